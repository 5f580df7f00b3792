cmake_minimum_required(VERSION 3.20)
project(a60tocpp
    VERSION 1.2.0
    DESCRIPTION "Translates ALGOL 60 into readable C++"
    LANGUAGES CXX)

string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" A60_TOP_LEVEL)
option(A60_INSTALL "Generate the install rules" ${A60_TOP_LEVEL})

if(A60_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Flags for a release build" FORCE)
endif()

include(GNUInstallDirs)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(A60_WARNINGS -Wall -Wextra -Wpedantic)

if(EMSCRIPTEN)  # for the playground, which is then all that is built
    add_subdirectory(translator)
    return()
endif()

add_subdirectory(support_lib)
add_subdirectory(translator)
include(translator/packaging/a60Functions.cmake)
if(A60_INSTALL)
    include(translator/packaging/install.cmake)
endif()

if(A60_TOP_LEVEL)
    option(BUILD_TESTING "Build the tests, which need Catch2" ON)
    if(BUILD_TESTING)
        enable_testing()
        add_subdirectory(tests)
        add_subdirectory(regress)
    endif()
endif()
