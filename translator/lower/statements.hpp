// Blocks and the statements in them (Report 4).
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// Adds a statement that stands alone within C++ braces. If it is a block, it needs no braces of
/// its own.
void add_inner(Site& site, const Statement& statement);

/// Adds a statement that others may follow, with the comments before it.
void add_statement(Site& site, const Statement& statement);

}  // namespace a60tocpp::lower
