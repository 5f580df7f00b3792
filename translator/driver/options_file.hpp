// `a60tocpp @FILE` reads more of its command line from a file. A port keeps such a file, so that it
// can be made again.
#pragma once

#include <string>
#include <vector>

#include "driver/command_line.hpp"

namespace a60tocpp {

/// Splits the file as a shell would, but expands nothing. A line that starts with # is a comment.
std::vector<std::string> words_in_file(const std::string& path);

/// Gives the options file of a port, and the copies of the user's dialect files that it refers to.
std::vector<OutputFile> record_of(const CommandLine& command,
                                  const std::vector<InputFile>& dialect_files);

}  // namespace a60tocpp
