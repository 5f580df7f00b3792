// The overload of a routine that leaves out its scratch variables.
#pragma once

#include "lower/site.hpp"

namespace a60tocpp::lower {

/// In `area(x, 0, 1, f)`, the routine sets x only so that ALGOL's f can be an expression in it. A
/// C++ function gets x as its argument, so this adds `area(0, 1, f)`. Other routines get nothing.
void add_overload(Site& site, const Procedure& routine);

}  // namespace a60tocpp::lower
