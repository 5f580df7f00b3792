// What the dialects' extensions of the grammar become: ordinary ALGOL, with calls of procedures
// whose names start with '#'.
#pragma once

#include "syntax/state.hpp"

namespace a60tocpp::grammar {

/// `print a, b` and `read a, b` become one call that holds the whole list. It is taken apart later,
/// as only the declarations tell what each item is.
void start_list(Statement& list, Iterator keyword);
void add_to_list(Statement& list, Expression&& item);

/// Makes `#mod(a × b, c)` of `a × b mod c`.
void replace_mod(Expression& term, Iterator next);

/// Makes `if #choose(i, 3) = 1 then a else if #chosen = 2 then b else c` of `case i of (a, b, c)`.
/// On entry, the operands of `choice` are i, a, b and c.
void finish_case_expression(Expression& choice, Iterator closing);

/// Makes a jump through a switch of `case i of begin S1; S2 end`. On entry, the expression of
/// `choice` is i.
void finish_case_statement(Statement& choice, Statement&& cases, State& state);

/// Makes `L: if B then begin S; go to L end` of `while B do S`. The loop's expression is B.
void finish_while_statement(Statement& loop, Statement&& body, State& state);

/// Makes a statement that raises a fault if it is reached, and warns of it.
void make_machine_code(Statement& statement, Iterator code, State& state);
bool is_machine_code(const Statement& statement);

}  // namespace a60tocpp::grammar
