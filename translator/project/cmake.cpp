#include "project/cmake.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/replace.hpp>

#include "cpp/reserved.hpp"

namespace a60tocpp::project {
namespace {

constexpr std::string_view lists = R"cmake(cmake_minimum_required(VERSION 3.16)
project(@name@ LANGUAGES CXX)

string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" is_top_level)
option(A60_UNCHECKED "Leave out the checks of subscripts and operands" OFF)
set(A60_REAL "" CACHE STRING "The type of real, such as a60::cdc_real, if it is not double")
set(A60_REAL_HEADER "" CACHE STRING "The <header> that declares A60_REAL, if it needs one")
option(@NAME@_INSTALL "Generate the install rules" ${is_top_level})
@programs_option@
if(is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(GNUInstallDirs)
find_package(Threads REQUIRED)

add_library(@target@ @sources@)
add_library(@name@::@name@ ALIAS @target@)
target_compile_features(@target@ @scope@ cxx_std_17)
target_include_directories(@target@ @scope@
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(@target@ @scope@ Threads::Threads)
if(A60_UNCHECKED)
    target_compile_definitions(@target@ @scope@ A60_UNCHECKED)
endif()
foreach(macro IN ITEMS A60_REAL A60_REAL_HEADER)
    if(${macro})
        target_compile_definitions(@target@ @scope@ "${macro}=${${macro}}")
    endif()
endforeach()
@unrolling@@programs@
if(@NAME@_INSTALL)
    set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/@name@)
    set_target_properties(@target@ PROPERTIES EXPORT_NAME @name@)
    install(TARGETS @target@ EXPORT @name@Targets)
    install(DIRECTORY include/ TYPE INCLUDE)
    install(EXPORT @name@Targets NAMESPACE @name@:: DESTINATION ${package_folder})
    install(FILES cmake/@name@Config.cmake DESTINATION ${package_folder})
endif()
)cmake";

constexpr std::string_view unrolling = R"cmake(
# Unrolling hides the cost of a view's strides. Clang does it unasked.
target_compile_options(@target@ PRIVATE $<$<CXX_COMPILER_ID:GNU>:-funroll-loops>)
)cmake";

constexpr std::string_view programs_option =
    R"cmake(option(@NAME@_PROGRAMS "Build the programs" ${is_top_level})
)cmake";

constexpr std::string_view programs = R"cmake(
if(@NAME@_PROGRAMS)
    foreach(program IN ITEMS@names@)
        add_executable(${program} programs/${program}.cpp)
        target_link_libraries(${program} PRIVATE @name@::@name@)
        if(@NAME@_INSTALL)
            install(TARGETS ${program})
        endif()
    endforeach()
endif()
)cmake";

constexpr std::string_view config = R"cmake(include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/@name@Targets.cmake")
)cmake";

using Fields = std::initializer_list<std::pair<const char*, std::string_view>>;

/// Replaces the fields in the order given, so a value may itself hold a later field.
std::string filled(std::string_view form, Fields fields) {
    std::string text(form);
    for (const auto& [field, value] : fields) boost::replace_all(text, field, value);
    return text;
}

}  // namespace

std::string cmake_lists(const cpp::Output& output) {
    std::string sources;
    std::string names;
    for (const cpp::File& file : output.files) {
        if (file.kind == cpp::File::Kind::definitions) sources += "\n    " + file.path;
        if (file.kind == cpp::File::Kind::program) names += "\n            " + file.stem();
    }
    const std::string& name = output.project;
    const bool is_taken = cpp::is_cmake_name(name);
    return filled(lists, {{"@programs_option@", names.empty() ? "" : programs_option},
                          {"@programs@", names.empty() ? "" : programs},
                          {"@unrolling@", sources.empty() ? "" : unrolling},
                          {"@names@", names},
                          {"@sources@", sources.empty() ? "INTERFACE" : "STATIC" + sources},
                          {"@scope@", sources.empty() ? "INTERFACE" : "PUBLIC"},
                          {"@target@", is_taken ? name + "_library" : name},
                          {"@name@", name},
                          {"@NAME@", boost::to_upper_copy(name)}});
}

std::string cmake_config(const cpp::Output& output) {
    return filled(config, {{"@name@", output.project}});
}

}  // namespace a60tocpp::project
