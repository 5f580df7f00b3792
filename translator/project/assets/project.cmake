cmake_minimum_required(VERSION 3.18)
project(@name@ LANGUAGES CXX)

string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" is_top_level)
option(A60_UNCHECKED "Leave out the checks of subscripts and operands" OFF)
set(A60_REAL "" CACHE STRING "The type of real, such as a60::cdc_real, if it is not double")
set(A60_REAL_HEADER "" CACHE STRING "The <header> that declares A60_REAL, if it needs one")
option(@NAME@_UNITY "Compile the sources in a few large units, and not file by file" ON)
option(@NAME@_INSTALL "Generate the install rules" ${is_top_level})
#if programs
option(@NAME@_PROGRAMS "Build the programs, and make a test of each" ${is_top_level})
#endif
#if python
option(@NAME@_PYTHON "Build the Python module" ${is_top_level})
#endif

if(is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/units.cmake)
find_package(Threads REQUIRED)

#if sources
set(sources@sources@)
if(@NAME@_UNITY)
    a60_join_sources(sources library)
endif()
add_library(@target@ ${sources})
set_target_properties(@target@ PROPERTIES
    POSITION_INDEPENDENT_CODE ON WINDOWS_EXPORT_ALL_SYMBOLS ON)
# Unrolling hides the cost of a view's strides, and the last flag lets one routine inline another
# in position-independent code. Clang does both unasked.
target_compile_options(@target@ PRIVATE
    "$<$<CXX_COMPILER_ID:GNU>:-funroll-loops;--param=max-unroll-times=2;-fno-semantic-interposition>")
#else
add_library(@target@ INTERFACE)
#endif
add_library(@name@::@name@ ALIAS @target@)
target_compile_features(@target@ @scope@ cxx_std_17)
target_include_directories(@target@ @scope@
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(@target@ @scope@ Threads::Threads)

# With this, a[i] checks its subscript too, unless NDEBUG is defined.
target_compile_definitions(@target@ @scope@ A60_ASSERT_SUBSCRIPTS)
if(A60_UNCHECKED)
    target_compile_definitions(@target@ @scope@ A60_UNCHECKED)
endif()
foreach(macro IN ITEMS A60_REAL A60_REAL_HEADER)
    if(${macro})
        target_compile_definitions(@target@ @scope@ "${macro}=${${macro}}")
    endif()
endforeach()
#if programs

if(@NAME@_PROGRAMS)
    set(programs@programs@)
    if(BUILD_SHARED_LIBS)  # an installed program has to find it
        file(RELATIVE_PATH way "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
        list(APPEND CMAKE_INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${way}")
    endif()
#if many_programs
    if(@NAME@_UNITY AND NOT WIN32)
        a60_add_joined_programs(@name@::@name@ ${@NAME@_INSTALL} ${programs})
    else()
        a60_add_programs(@name@::@name@ ${@NAME@_INSTALL} ${programs})
    endif()
#else
    a60_add_programs(@name@::@name@ ${@NAME@_INSTALL} ${programs})
#endif
    enable_testing()
    add_subdirectory(tests)
endif()
#endif
#if python

if(@NAME@_PYTHON)
    add_subdirectory(python)
endif()
#endif

if(@NAME@_INSTALL)
    set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/@name@)
    set_target_properties(@target@ PROPERTIES EXPORT_NAME @name@)
    install(TARGETS @target@ EXPORT @name@Targets)
    install(DIRECTORY include/ TYPE INCLUDE)
    install(EXPORT @name@Targets NAMESPACE @name@:: DESTINATION ${package_folder})
    install(FILES cmake/@name@Config.cmake DESTINATION ${package_folder})
endif()
