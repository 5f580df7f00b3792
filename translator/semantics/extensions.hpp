// The parts of the dialects' extensions that have to know what the names are.
#pragma once

#include <functional>

#include "semantics/program.hpp"

namespace a60tocpp {

/// Puts a call of the dialect's #start, if it has one, before the statements of a main program.
void add_start(const Program& program, Statement& main);

/// Whether it is a print or a read statement, which has a list of items.
bool is_transfer_list(const Statement& statement);

/// Turns such a statement into a compound one, with a statement for each item. The result is still
/// to be resolved. `find` gives null for an unknown name.
void expand_transfer_list(Statement& list,
                          const std::function<Quantity*(const std::string&, Location)>& find);

/// f(if c then 'a' else 'b') becomes if c then f('a') else f('b').
void lift_choice_of_strings(Expression& call, Diagnostics& diagnostics);

/// If the lifted call was a statement, this turns the conditional expression that has replaced it
/// into a conditional statement.
void choose_among_calls(Statement& statement);

/// Where the dialect allows it, a = b becomes a ≡ b, and a ≠ b becomes a ≡ ¬b.
void compare_booleans(const Program& program, Expression& chain);

/// Whether what was parsed as a call a(i) is really a[i], in a dialect that allows round brackets
/// for subscripts.
bool has_round_subscripts(const Program& program, const Expression& call);

/// The parser turns a case expression into a chain of tests, of which the first saves the index for
/// the others. Tells whether the index is short and free of effects, so that each test may evaluate
/// it instead.
bool has_repeatable_case_index(const Expression& expression);
/// Makes each test evaluate the index. The first also checks its range.
void repeat_case_index(Expression& choice, Quantity& range_check);

}  // namespace a60tocpp
