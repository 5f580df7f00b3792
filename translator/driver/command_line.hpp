// Parses the command line, and refuses options that do not go together.
#pragma once

#include <string>
#include <vector>

#include "driver/translate.hpp"

namespace a60tocpp {

struct CommandLine {
    enum class Action { translate, check, run, help, version, include_dir, print_dialect };
    enum class Warnings { show, hide, as_errors };

    Action action = Action::translate;
    std::vector<std::string> inputs;  // "-" is the standard input
    std::string output;               // empty for the standard output
    std::string project;              // the folder to port to, if any
    std::optional<std::string> dialect_file;
    std::vector<std::string> copy_folders;
    TranslateOptions options;
    std::vector<std::string> recorded_options;  // those that shape a port, unless they name a file
    bool standalone = false;
    bool verbose = false;
    Warnings warnings = Warnings::show;
    std::size_t most_errors = 0;
};

/// Throws std::exception with a message for the user.
CommandLine parse_command_line(const std::vector<std::string>& arguments);

}  // namespace a60tocpp
