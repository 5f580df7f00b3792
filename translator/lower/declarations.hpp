// Variables and arrays (Report 5.1, 5.2).
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// Adds the declarations of a block, except those that belong at namespace scope.
void add_declarations(Site& site, const Statement& block);

/// Finds the data at namespace scope: outermost variables that functions use, and own (static)
/// variables that two functions share. A library's public variables are not among them.
std::vector<const Quantity*> find_globals(const Facts& facts, Diagnostics& diagnostics);
void add_globals(Site& site, const std::vector<const Quantity*>& globals);

/// Declares one variable, or one array with constant bounds, at namespace scope.
void add_global(Site& site, const Quantity& variable, const Segment& segment);

}  // namespace a60tocpp::lower
