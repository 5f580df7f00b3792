cmake_minimum_required(VERSION 3.20)
project(embedding CXX)

find_package(a60tocpp REQUIRED)
a60_add_library(routines NAMESPACE num SOURCES routines.alg)  # provides routines.hpp

add_executable(host host.cpp)
target_link_libraries(host PRIVATE routines)

find_package(Eigen3 QUIET NO_MODULE)
if(Eigen3_FOUND)
    add_executable(with_eigen with_eigen.cpp)
    target_link_libraries(with_eigen PRIVATE routines Eigen3::Eigen)
endif()

a60_add_executable(basel SOURCES ../basel.alg)
