// The parts of the dialects' extensions that have to know what the names are.
#pragma once

#include <functional>

#include "semantics/program.hpp"

namespace a60tocpp {

/// A print or a read statement.
bool is_transfer_list(const Statement& statement);

/// Makes it a compound statement, which is still to be resolved. `find` gives null for an unknown
/// name.
void expand_transfer_list(Statement& list,
                          const std::function<Quantity*(const std::string&, Location)>& find);

/// f(if c then 'a' else 'b') becomes if c then f('a') else f('b').
void lift_choice_of_strings(Expression& call, Diagnostics& diagnostics);

/// Turns a statement that is now such a conditional expression into a conditional statement.
void choose_among_calls(Statement& statement);

/// Where the dialect allows it, a = b becomes a ≡ b, and a ≠ b becomes a ≡ ¬b.
void compare_booleans(const Program& program, Expression& chain);

/// Whether what was parsed as a call is a subscripted variable.
bool has_round_subscripts(const Program& program, const Expression& call);

/// Whether it is a case expression whose index is so plain that each test may evaluate it.
bool has_plain_case_index(const Expression& expression);
void repeat_case_index(Expression& choice, Quantity& range_check);

}  // namespace a60tocpp
