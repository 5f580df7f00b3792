// Puts each warning and likely misprint into a port at its line, where the owner will meet it.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"

namespace a60tocpp::project {

/// Adds a comment `// FIXME: ...` above the statement that comes from the place of each.
void add_fixmes(cpp::Output& output, const Facts& facts, const Diagnostics& diagnostics);

}  // namespace a60tocpp::project
