// Assignments (Report 4.2.3). In `a[i] := b := e`, a[i] and b are the left parts. ALGOL first finds
// them, then evaluates e, and then stores the value.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// Gives the last store as an expression, and adds any others to the site.
cpp::Expression last_store(Site& site, const Statement& assignment);

}  // namespace a60tocpp::lower
