#include "syntax/extensions.hpp"

#include <algorithm>

#include "syntax/made.hpp"
#include "syntax/parser.hpp"

namespace a60tocpp::grammar {
namespace {

using Form = Expression::Form;

}  // namespace

void start_list(Statement& list, Iterator keyword) {
    list =
        made(Statement::Form::call, keyword->at,
             made(Form::call, keyword->symbol == Symbol::print ? print_list_name : read_list_name,
                  keyword->at));
}

void add_to_list(Statement& list, Expression&& item) {
    list.call().operands.push_back(std::move(item));
}

void replace_mod(Expression& term, Iterator next) {
    const auto is_mod = [](const Expression& e) { return e.joint == Symbol::modulo; };
    const auto count = std::count_if(term.operands.begin(), term.operands.end(), is_mod);
    if (count == 0) return;
    if (count > deepest_nesting) throw TooDeep{next};
    term = with_calls_for(Symbol::modulo, internal::mod, std::move(term.operands), term.at);
    int depth = 0;
    for (const Expression* first = &term; !first->operands.empty();
         first = first->operands.data()) {
        if (++depth > 2 * deepest_nesting) throw TooDeep{next};
    }
}

void finish_case_expression(Expression& choice, Iterator /*closing*/) {
    std::vector<Expression> parts = std::exchange(choice.operands, {});
    const Location at = choice.at;
    const std::size_t count = parts.size() - 1;
    for (std::size_t i = 1; i < count; ++i) {
        Expression index = i > 1 ? made(Form::name, internal::chosen, at)
                                 : made(Form::call, internal::choose, at, std::move(parts[0]),
                                        made(Form::integer, std::to_string(count), at));
        choice.operands.push_back(made_relation(std::move(index), Symbol::equal, i));
        choice.operands.push_back(std::move(parts[i]));
    }
    choice.operands.push_back(std::move(parts.back()));
}

// An ALGOL switch is a list of labels. This block later becomes a switch of C++:
//     begin switch #cases := #case_1, #case_2;
//       go to #cases[#case(i, 2)]; go to #case_done;
//       #case_1: S1; go to #case_done;
//       #case_2: S2; go to #case_done;
//       #case_done:
//     end
void finish_case_statement(Statement& choice, Statement&& cases, State& state) {
    const Location at = choice.at;
    const auto is_written = [](const Declaration& d) { return d.kind != Kind::invalid; };
    if (const auto first =
            std::find_if(cases.declarations.begin(), cases.declarations.end(), is_written);
        first != cases.declarations.end()) {
        state.diagnostics.error(first->at, "only statements can stand among the cases");
    }
    const Name done{"#case_done", cases.end};
    Statement block = made(Statement::Form::block, at);
    block.end = cases.end;
    block.declarations = std::move(cases.declarations);
    Declaration& list = block.declarations.emplace_back();
    list.kind = Kind::switch_;
    list.at = at;
    Segment& labels = list.segments.emplace_back(Segment{{{"#cases", at}}, {}});
    Expression index = made(Form::call, internal::case_, at, std::move(choice.expressions[0]),
                            made(Form::integer, std::to_string(cases.body.size()), at));
    const Statement leave = made(Statement::Form::go_to, at, made(Form::name, done.text, at));
    block.body.push_back(
        made(Statement::Form::go_to, at, made(Form::element, "#cases", at, std::move(index))));
    block.body.push_back(leave);
    for (Statement& branch : cases.body) {
        const Name label{"#case_" + std::to_string(labels.expressions.size() + 1), branch.at};
        labels.expressions.push_back(made(Form::name, label.text, at));
        branch.labels.insert(branch.labels.begin(), label);
        block.body.push_back(std::move(branch));
        block.body.push_back(leave);
    }
    block.body.emplace_back(made(Statement::Form::dummy, cases.end)).labels.push_back(done);
    choice = std::move(block);
}

void finish_while_statement(Statement& loop, Statement&& body, State& state) {
    const Location at = loop.at;
    const Name again{internal::while_ + std::to_string(++state.while_statements), at};
    Statement test = made(Statement::Form::conditional, at, std::move(loop.expressions[0]));
    test.labels.push_back(again);
    Statement& round = test.body.emplace_back(made(Statement::Form::block, at));
    round.body.push_back(std::move(body));
    round.body.push_back(made(Statement::Form::go_to, at, made(Form::name, again.text, at)));
    loop = made(Statement::Form::block, at);
    loop.end = round.end = at;
    loop.body.push_back(std::move(test));
}

// The machine code is kept as a comment. The fault gets a block of its own, so that the comment
// stays with it wherever it stands.
void make_machine_code(Statement& statement, Iterator code, State& state) {
    state.diagnostics
        .warning(code->at, "machine code has no translation, so reaching this is a fault")
        .concerns_machine = true;
    statement = made(Statement::Form::block, code->at);
    statement.body.push_back(made_fault("machine code was reached", code->at));
}

bool is_machine_code(const Statement& statement) {
    if (statement.form != Statement::Form::block || statement.body.size() != 1 ||
        statement.body[0].form != Statement::Form::call) {
        return false;
    }
    return statement.body[0].call().text == internal::undefined;
}

}  // namespace a60tocpp::grammar
