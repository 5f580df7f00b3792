// Copies the support library into the output, for --standalone and --port.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "driver/output_file.hpp"

namespace a60tocpp {

/// Gives the text of a header such as a60/array.hpp.
using HeaderReader = std::function<std::string(const std::string& name)>;

/// Replaces each #include <a60/...> by that header, once.
std::string with_headers_inlined(const std::string& cpp, const HeaderReader& read);

/// Adds to a project each header that it includes, under include/a60.
void add_support_headers(std::vector<OutputFile>& project, const HeaderReader& read);

/// Copies the headers that the project includes and that lie beside the dialect file.
void add_headers_beside(const std::string& dialect_file, std::vector<OutputFile>& project);

}  // namespace a60tocpp
