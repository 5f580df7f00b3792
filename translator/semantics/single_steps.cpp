#include "semantics/single_steps.hpp"

#include <algorithm>

#include "syntax/made.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;
using Finder = std::function<Quantity*(const Expression&)>;

bool is_named(const Expression& e) {
    return e.form == Form::name || e.form == Form::element || e.form == Form::call;
}

/// Whether the step could have an effect, or another value once it has been added to the variable.
bool may_vary(const Expression& step, const Quantity* variable, const Finder& find) {
    bool varies = false;
    for_each_part(step, [&](const Expression& part) {
        const Quantity* const named = is_named(part) ? find(part) : nullptr;
        if (named == nullptr) return;
        const Procedure* const called = named->procedure;
        varies = varies || (called != nullptr ? called->standard == nullptr ||
                                                    called->has_trait(StandardProcedure::acts)
                                              : named == variable || named->by_name() ||
                                                    (variable != nullptr && variable->by_name()));
    });
    return varies;
}

bool is_integer(const Expression& step, const Finder& find) {
    if (is_named(step)) return find(step) != nullptr && find(step)->type == Type::integer;
    return step.form == Form::integer ||
           (!step.operands.empty() &&
            std::all_of(step.operands.begin(), step.operands.end(), [&](const Expression& e) {
                return !is_one_of(e.joint, Symbol::divide, Symbol::power) && is_integer(e, find);
            }));
}

Declaration variable_for(const Expression& step, const Finder& find) {
    Declaration declaration;
    declaration.kind = Kind::simple;
    declaration.type = is_integer(step, find) ? Type::integer : Type::real;
    declaration.at = step.at;
    const char* const name =
        declaration.type == Type::integer ? internal::step : internal::real_step;
    declaration.segments.push_back({{{name, step.at}}, {}});
    return declaration;
}

Statement loop_of(const Expression& variable, ForElement element, Statement body, Location at) {
    Statement loop = made(Statement::Form::loop, at, variable);
    loop.elements.push_back(std::move(element));
    loop.body.push_back(std::move(body));
    return loop;
}

// V := A; #step := B;
// for V := V while #within(V, C, #step) do begin S; #step := B; V := V + #step end
Statement block_for(const Expression& variable, const ForElement& element, Statement body,
                    const std::string& step, Location at) {
    const Expression held = made(Form::name, step, at);
    const Statement hold = made(Statement::Form::assignment, at, held, element.parts[1]);
    Expression added = held;
    added.joint = Symbol::plus;
    added.joint_at = at;

    Statement round = made(Statement::Form::block, at);
    round.body = {std::move(body), hold,
                  made(Statement::Form::assignment, at, variable,
                       made(Form::chain, "", at, variable, std::move(added)))};
    ForElement test{ForElement::Form::while_, {}, {}, {}};
    test.parts = {variable,
                  made(Form::call, internal::within, at, variable, element.parts[2], held)};

    Statement block = made(Statement::Form::block, at);
    block.end = round.end = at;
    block.body = {made(Statement::Form::assignment, at, variable, element.parts[0]), hold,
                  loop_of(variable, std::move(test), std::move(round), at)};
    return block;
}

/// Counts the statements that there are once each loop has a copy of its body for each element.
double size_in_copies(const Statement& statement) {
    double size = 1;
    for (const Statement& inner : statement.body) size += size_in_copies(inner);
    for (const Declaration& declaration : statement.declarations) {
        for (const Statement& inner : declaration.body) size += size_in_copies(inner);
    }
    return size * static_cast<double>(std::max<std::size_t>(statement.elements.size(), 1));
}

std::vector<Declaration> evaluate_step_once(Statement& loop, const Finder& find,
                                            Diagnostics& diagnostics) {
    constexpr double most_statements = 20'000;
    const Expression variable = loop.written_variable();
    const auto matters = [&](const ForElement& element) {
        return element.form == ForElement::Form::step_until &&
               may_vary(element.parts[1], find(variable), find);
    };
    if (std::none_of(loop.elements.begin(), loop.elements.end(), matters)) return {};
    if (loop.elements.size() > 1 && size_in_copies(loop) > most_statements) {
        diagnostics.error(loop.at, "this loop is too large for a list with a step that varies");
        return {};
    }
    std::vector<Declaration> steps;
    Statement loops = made(Statement::Form::block, loop.at);
    loops.end = loop.at;
    loops.labels = std::move(loop.labels);
    for (const ForElement& element : loop.elements) {
        if (matters(element)) {
            const Declaration& step = steps.emplace_back(variable_for(element.parts[1], find));
            loops.body.push_back(
                block_for(variable, element, loop.loop_body(), step.name().text, loop.at));
        } else {
            loops.body.push_back(loop_of(variable, element, loop.loop_body(), loop.at));
        }
    }
    loop = std::move(loops);
    return steps;
}

}  // namespace

std::vector<Declaration> evaluate_steps_once(Statement& block, const Finder& find,
                                             Diagnostics& diagnostics) {
    std::vector<Declaration> steps;
    const auto add = [&](std::vector<Declaration> more) {
        for (Declaration& step : more) {
            const auto is_same = [&](const Declaration& d) { return d.type == step.type; };
            if (std::none_of(steps.begin(), steps.end(), is_same)) steps.push_back(std::move(step));
        }
    };
    for (Statement& inner : block.body) {
        if (inner.declarations.empty()) add(evaluate_steps_once(inner, find, diagnostics));
    }
    if (block.form == Statement::Form::loop) add(evaluate_step_once(block, find, diagnostics));
    return steps;
}

}  // namespace a60tocpp
