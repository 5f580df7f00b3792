// What the grammar of statements and declarations does with the parts that it has matched.
#pragma once

#include "syntax/state.hpp"

namespace a60tocpp::grammar {

Name name_of(Iterator token);
Type type_of(Symbol symbol);

void add_left_part(Statement& assignment, Iterator becomes, State& state);
void finish_call(Statement& statement, Iterator next, State& state);
void add_then_part(Statement& conditional, Statement&& then_part, State& state);
void check_else(Statement& conditional, Iterator else_symbol, State& state);
void add_declaration(Statement& block, Declaration&& declaration, State& state);
void set_code_number(Declaration& procedure, Iterator number);

/// After a syntax error, these move `at` on to where parsing can resume.
void skip_in_block(Statement& block, Iterator start, Iterator& at, State& state);
void skip_in_heading(Declaration& procedure, Iterator start, Iterator& at, State& state);
void skip_rest_of_file(Unit& unit, Iterator start, Iterator& at, State& state);

/// Parses the block at `at`. The grammar defines this, so that recovery can parse a block in the
/// text that it skips.
Statement parse_block(Iterator& at, State& state);

}  // namespace a60tocpp::grammar
