add_library(a60_support INTERFACE)
add_library(a60::support ALIAS a60_support)
set_target_properties(a60_support PROPERTIES EXPORT_NAME support)
target_compile_features(a60_support INTERFACE cxx_std_17)
target_include_directories(a60_support INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# Only C libraries from before glibc 2.34 have anything to link here.
find_package(Threads REQUIRED)
target_link_libraries(a60_support INTERFACE Threads::Threads)
