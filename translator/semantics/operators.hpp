// The types that operators give (Report 3.3.4, 3.4.5).
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// The function that the dialect puts in place of the operator before `right`, if any.
const StandardProcedure* operator_function(const Program& program, const Expression& right);

/// Gives the type of a chain up to and including its operand `index`. `left` is the type of all
/// before that operand, and `right` is its own.
Type chain_type(const Program& program, const Expression& chain, std::size_t index, Type left,
                Type right);

/// The type of a conditional expression with arms of these types; invalid if they do not agree.
Type either_type(Type a, Type b);

}  // namespace a60tocpp
