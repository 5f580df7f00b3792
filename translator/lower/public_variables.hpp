// The variables and arrays that a library declares beside its procedures.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// Declares them with their comments, and gives those that it has declared. A program gets only
/// those that it reaches.
std::vector<const Quantity*> add_public_variables(Site& site);

}  // namespace a60tocpp::lower
