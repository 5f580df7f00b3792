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

}  // namespace a60tocpp
