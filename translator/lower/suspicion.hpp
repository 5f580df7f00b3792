// Recognises correct ALGOL whose most direct C++ would make a compiler warn.
#pragma once

#include "semantics/constants.hpp"

namespace a60tocpp::lower {

/// Whether the expression has an integer constant as a value that converting to a real, of any
/// precision, may visibly change.
bool is_inexact_constant(const Expression& expression);

/// Whether a compiler might simplify an integer divisor to 0.
bool may_fold_to_zero(const Expression& e);

/// Whether the two are the same but for the order of operands.
bool are_alike(const Expression& a, const Expression& b);

/// Whether a chain of ∧ or ∨ compares one variable with two numbers so that the outcome is always
/// the same, as in `i < 1 ∧ i > 2`.
bool has_overlapping_comparisons(const Expression& chain);

}  // namespace a60tocpp::lower
