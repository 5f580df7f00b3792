// Writes the CMake files that build and install a port.
#pragma once

#include "cpp/tree.hpp"

namespace a60tocpp::project {

std::string cmake_lists(const cpp::Output& output);

/// Gives the text of NAMEConfig.cmake, which find_package reads.
std::string cmake_config(const cpp::Output& output);

}  // namespace a60tocpp::project
