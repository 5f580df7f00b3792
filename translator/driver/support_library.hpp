// Finds and reads the support library's headers.
#pragma once

#include <filesystem>
#include <string>

#include "driver/bundling.hpp"

namespace a60tocpp {

/// Finds the headers relative to this program, so that an installation can be moved.
std::filesystem::path include_directory(const std::string& program_name);

HeaderReader headers_in(const std::filesystem::path& directory);

}  // namespace a60tocpp
