// Where the support library is, and how to take it along.
#pragma once

#include <filesystem>
#include <string>

namespace a60tocpp {

/// Found relative to this program, so that an installation can be moved.
std::filesystem::path include_directory(const std::string& program_name);

/// Replaces each #include <a60/...> by that header, once.
std::string with_headers_inlined(const std::string& cpp,
                                 const std::filesystem::path& include_directory);

}  // namespace a60tocpp
