// In a dialect that holds integers as reals, no arithmetic is done in integers.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Turns integer literals into real ones. It needs resolved names, and runs before any typing. A
/// literal stays an integer where that changes no result (as a subscript, as a bound or beside a
/// real), and where it may be a label.
void make_literals_real(Program& program);

}  // namespace a60tocpp
