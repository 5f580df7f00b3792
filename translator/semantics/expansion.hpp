// Spells out a for statement as assignments and tests, which is how Report 4.6.4 defines it.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Replaces the checked parts of a for list's element by its assignments and its test. With a
/// positive B, `for V := A step B until C` gets V := A, V ≤ C and V := V + B. If the sign of B is
/// unknown, the test is the chain `V until C step B`.
void expand(const Program& program, ForElement& element, const Expression& variable);

}  // namespace a60tocpp
