// Puts each warning into a port at its line, where the owner will meet it.
#pragma once

#include "cpp/tree.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp::project {

/// Adds a comment `// FIXME: ...` above the statement that comes from the place of each warning.
void add_fixmes(cpp::Output& output, const Diagnostics& diagnostics);

}  // namespace a60tocpp::project
