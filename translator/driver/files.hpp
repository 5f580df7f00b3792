// Reading and writing, so that nothing is lost. Trouble is thrown as std::exception.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "source/decode.hpp"

namespace a60tocpp {

/// "-" is the standard input. Stops a little past the largest size that is accepted.
InputFile read_input(const std::string& path);

void write_standard_output(const std::string& text);

void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs);

/// The file has either its former contents or all of the new ones.
void replace_file(const std::filesystem::path& path, const std::string& text);

}  // namespace a60tocpp
