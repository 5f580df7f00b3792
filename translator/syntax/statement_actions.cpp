#include "syntax/statement_actions.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "scan/misspelling.hpp"
#include "source/internal_error.hpp"
#include "syntax/extensions.hpp"

namespace a60tocpp::grammar {
namespace {

using S = Symbol;

bool ends_statement(Symbol symbol) {
    return symbol == S::semicolon || symbol == S::end || symbol == S::end_of_file;
}

}  // namespace

Name name_of(Iterator token) { return {token->text, token->at}; }

Type type_of(Symbol symbol) {
    if (symbol == S::integer) return Type::integer;
    if (symbol == S::real) return Type::real;
    ensure(symbol == S::boolean, "a keyword for a type has no Type");
    return Type::boolean;
}

void add_left_part(Statement& assignment, Iterator becomes, State& state) {
    assignment.form = Statement::Form::assignment;
    Expression& left = assignment.expressions.back();
    if (left.form == Expression::Form::call &&
        state.file.dialect->has(Extension::round_subscripts)) {
        left.form = Expression::Form::element;
    }
    if (!left.parenthesised &&
        (left.form == Expression::Form::name || left.form == Expression::Form::element)) {
        return;
    }
    std::string message = "only a variable can stand before " + state.written(*becomes);
    if (left.form == Expression::Form::call) message += "; subscripts stand in square brackets";
    if (left.form == Expression::Form::chain && assignment.expressions.size() > 1) {
        message += state.respelled("; is a ';' missing?");
    }
    state.diagnostics.error(becomes->at, message);
    left.form = Expression::Form::invalid;
}

void finish_call(Statement& statement, Iterator next, State& /*state*/) {
    const Expression::Form form = statement.expressions.front().form;
    if (form == Expression::Form::element ||
        (form == Expression::Form::name && next->symbol == S::equal)) {
        throw SyntaxError{next, {{S::becomes}}};
    }
    statement.form = Statement::Form::call;
}

void add_then_part(Statement& conditional, Statement&& then_part, State& state) {
    if (then_part.form == Statement::Form::conditional) {
        state.diagnostics.error(then_part.at,
                                "a conditional statement after 'then' needs 'begin' and 'end'");
    }
    conditional.body.push_back(std::move(then_part));
}

void check_else(Statement& conditional, Iterator else_symbol, State& state) {
    if (conditional.body.back().form != Statement::Form::loop ||
        state.file.dialect->has(Extension::syntax_of_1960)) {
        return;
    }
    state.diagnostics.error(else_symbol->at,
                            "a for statement before 'else' needs 'begin' and 'end'; "
                            "the 1960 Report did without: --dialect=report1960");
}

void add_declaration(Statement& block, Declaration&& declaration, State& state) {
    const Declaration* previous = block.declarations.empty() ? nullptr : &block.declarations.back();
    const bool after_error =
        previous != nullptr && (previous->kind == Kind::invalid || previous->damaged);
    if (!after_error && !block.body.empty() && !is_machine_code(block.body.back()) &&
        (previous == nullptr || previous->at < block.body.back().at)) {
        const Statement& last = block.body.back();
        const bool is_empty = last.form == Statement::Form::dummy && last.labels.empty();
        // A declaration with a misspelt keyword reads as a call, which the checker explains.
        const bool misspelt =
            last.form == Statement::Form::call &&
            !misspelt_declarator(state.source, state.file.stropping, last.at).empty();
        if (!misspelt) {
            state.diagnostics
                .error(declaration.at, "a declaration must come before the statements of its block")
                .note(last.at,
                      is_empty ? "this extra ';' ends an empty statement" : "this is a statement");
        }
    }
    block.declarations.push_back(std::move(declaration));
}

void set_code_number(Declaration& procedure, Iterator number) {
    procedure.code_number = std::strtol(number->text.c_str(), nullptr, 10);
}

void skip_in_block(Statement& block, Iterator start, Iterator& at, State& state) {
    // The skipped text may have declared names or labels. All its names go into an invalid
    // declaration, so that their uses are not reported as undeclared.
    Declaration unknown;
    unknown.at = start->at;
    std::vector<Name>& names = unknown.segments.emplace_back().names;
    const auto pass = [&](Iterator token) {
        const bool is_name = token->symbol == S::identifier;
        if (is_name || (token->symbol == S::integer_number && token[1].symbol == S::colon)) {
            names.push_back(name_of(token));
        }
        const std::string keyword =
            is_name ? misspelt_declarator(state.source, state.file.stropping, token->at) : "";
        if (!keyword.empty()) names.push_back({token->text.substr(keyword.size()), token->at});
    };
    for (Iterator token = start; token != at; ++token) pass(token);
    // In `real begin, end;` these keywords were meant as names.
    bool in_list = false;
    const auto is_listed = [&] { return at != start && at[-1].symbol == S::comma; };
    while (!ends_statement(at->symbol) ||
           (at->symbol == S::end && is_listed() && std::exchange(in_list, false))) {
        in_list = in_list || (at->symbol == S::begin && is_listed());
        if (at->symbol == S::begin && !is_listed()) {
            block.body.push_back(parse_block(at, state));
        } else {
            pass(at++);
        }
    }
    block.declarations.push_back(std::move(unknown));
}

void skip_in_heading(Declaration& procedure, Iterator /*start*/, Iterator& at, State& /*state*/) {
    procedure.damaged = true;
    while (!ends_statement(at->symbol) && at->symbol != S::begin) ++at;
    if (at->symbol == S::semicolon) ++at;
}

void skip_rest_of_file(Unit& unit, Iterator start, Iterator& at, State& /*state*/) {
    unit.broken = true;
    if (at == start && at->symbol != S::end_of_file) ++at;
    while (at->symbol != S::end_of_file && at->symbol != S::end_of_unit) ++at;
}

}  // namespace a60tocpp::grammar
