// What the dialects' extensions of the grammar become: ordinary ALGOL, with calls of procedures
// whose names start with '#'.
#pragma once

#include "syntax/state.hpp"

namespace a60tocpp::grammar {

/// One call that holds the whole list. Only the declarations tell what each item is.
void start_list(Statement& list, Iterator keyword);
void add_to_list(Statement& list, Expression&& item);

void replace_mod(Expression& term, Iterator next);

/// Its operands are the index and the alternatives.
void finish_case_expression(Expression& choice, Iterator closing);

/// Its expression is the index.
void finish_case_statement(Statement& choice, Statement&& cases, State& state);

/// Makes `L: if B then begin S; go to L end` of `while B do S`. The loop's expression is B.
void finish_while_statement(Statement& loop, Statement&& body);

void make_machine_code(Statement& statement, Iterator code, State& state);
bool is_machine_code(const Statement& statement);

}  // namespace a60tocpp::grammar
