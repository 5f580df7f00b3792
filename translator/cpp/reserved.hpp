// The names that C++, its libraries or a host have a use for.
#pragma once

#include <string_view>

namespace a60tocpp::cpp {

/// Whether C++ or a header that generated code includes has a use for the name.
bool is_reserved(std::string_view name);

/// Whether a system header that a host may have included defines it as a macro.
bool is_host_macro(std::string_view name);

/// Whether the C library declares it outside any namespace. Only names that someone might choose
/// for a namespace are known.
bool is_global_name(std::string_view name);

/// Whether a class that serves as `real` is likely to come with a function of that name.
bool is_numeric_function(std::string_view name);

/// Whether CMake has a use for it, as a target, as a keyword or in a build folder.
bool is_cmake_name(std::string_view name);

/// Whether Windows takes a file that is named so, in lower case, for a device.
bool is_device_name(std::string_view name);

}  // namespace a60tocpp::cpp
