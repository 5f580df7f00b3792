include(CMakeFindDependencyMacro)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/a60tocppTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/a60Functions.cmake")
