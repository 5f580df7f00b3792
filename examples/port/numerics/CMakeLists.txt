cmake_minimum_required(VERSION 3.18)
project(numerics LANGUAGES CXX)

string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" is_top_level)
option(A60_UNCHECKED "Leave out the checks of subscripts and operands" OFF)
set(A60_REAL "" CACHE STRING "The type of real, such as a60::cdc_real, if it is not double")
set(A60_REAL_HEADER "" CACHE STRING "The <header> that declares A60_REAL, if it needs one")
option(NUMERICS_UNITY "Compile the sources in a few large units, and not file by file" ON)
option(NUMERICS_INSTALL "Generate the install rules" ${is_top_level})
option(NUMERICS_PROGRAMS "Build the programs, and make a test of each" ${is_top_level})

if(is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/units.cmake)
find_package(Threads REQUIRED)

set(sources
    src/cholesky.cpp
    src/quadrature.cpp)
if(NUMERICS_UNITY)
    a60_join_sources(sources library)
endif()
add_library(numerics ${sources})
set_target_properties(numerics PROPERTIES
    POSITION_INDEPENDENT_CODE ON WINDOWS_EXPORT_ALL_SYMBOLS ON)
# Unrolling hides the cost of a view's strides, and the last flag lets one routine inline another
# in position-independent code. Clang does both unasked.
target_compile_options(numerics PRIVATE
    "$<$<CXX_COMPILER_ID:GNU>:-funroll-loops;--param=max-unroll-times=2;-fno-semantic-interposition>")
add_library(numerics::numerics ALIAS numerics)
target_compile_features(numerics PUBLIC cxx_std_17)
target_include_directories(numerics PUBLIC
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(numerics PUBLIC Threads::Threads)

# With this, a[i] checks its subscript too, unless NDEBUG is defined.
target_compile_definitions(numerics PUBLIC A60_ASSERT_SUBSCRIPTS)
if(A60_UNCHECKED)
    target_compile_definitions(numerics PUBLIC A60_UNCHECKED)
endif()
foreach(macro IN ITEMS A60_REAL A60_REAL_HEADER)
    if(${macro})
        target_compile_definitions(numerics PUBLIC "${macro}=${${macro}}")
    endif()
endforeach()

if(NUMERICS_PROGRAMS)
    set(programs
        moments)
    if(BUILD_SHARED_LIBS)  # an installed program has to find it
        file(RELATIVE_PATH way "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
        list(APPEND CMAKE_INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${way}")
    endif()
    a60_add_programs(numerics::numerics ${NUMERICS_INSTALL} ${programs})
    enable_testing()
    add_subdirectory(tests)
endif()

if(NUMERICS_INSTALL)
    set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/numerics)
    set_target_properties(numerics PROPERTIES EXPORT_NAME numerics)
    install(TARGETS numerics EXPORT numericsTargets)
    install(DIRECTORY include/ TYPE INCLUDE)
    install(EXPORT numericsTargets NAMESPACE numerics:: DESTINATION ${package_folder})
    install(FILES cmake/numericsConfig.cmake DESTINATION ${package_folder})
endif()
