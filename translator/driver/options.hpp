// The one description of the options. `--help` prints it, and `./dev update` copies that text into
// the man page and the manual.
#pragma once

#include <string>
#include <vector>

namespace a60tocpp {

struct Option {
    const char* key;          // as Boost.Program_options takes it: "output,o"
    std::string value;        // its name in the help, if the option takes one
    std::string description;  // a hidden option has none
    bool may_repeat = false;
};

const std::vector<Option>& options();

std::string builtin_dialect_names();
std::string stropping_names();
std::string help_text();

}  // namespace a60tocpp
