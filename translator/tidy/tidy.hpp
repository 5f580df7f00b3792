// From a C++ tree that is right to one that reads well.
#pragma once

#include <optional>

#include "tidy/pass_table.hpp"

namespace a60tocpp::tidy {

struct Options {
    /// The tree is checked after each pass. The tests do that, and the command line does not.
    bool verifies = true;
    /// These run in place of the usual passes.
    std::optional<PassTable> passes;
};

/// With `literal`, it runs only the passes without which compilers would warn.
void tidy(cpp::Output& output, bool literal, const Options& options);

}  // namespace a60tocpp::tidy
