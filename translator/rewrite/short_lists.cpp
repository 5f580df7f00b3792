// A for statement may list several ranges. This gives each a loop of its own, if the body is short.
#include <algorithm>

#include "rewrite/loops.hpp"

namespace a60tocpp {
namespace {

using ElementForm = ForElement::Form;

/// Only a body without labels and declarations is copied, as nothing points into it.
bool is_worth_splitting(const Statement& loop) {
    const auto& elements = loop.elements;
    const auto is_single = [](const ForElement& element) {
        return element.form == ElementForm::single;
    };
    // The lists `a, b, c` and `a, b while c` each become one loop without a copy.
    const bool has_own_form =
        std::all_of(elements.begin(), elements.end(), is_single) ||
        (elements.size() == 2 && is_single(elements[0]) && elements[1].form == ElementForm::while_);
    if (elements.size() < 2 || has_own_form) return false;

    BodySize size;
    bool can_be_copied = true;
    for_each_statement(loop.loop_body(), [&](const Statement& s) {
        can_be_copied = can_be_copied && s.labels.empty() && s.declarations.empty();
        if (s.form != Statement::Form::block && s.form != Statement::Form::dummy) ++size.statements;
    });
    for_each_part_within(loop.loop_body(), [&](const Expression&) { ++size.parts; });
    return can_be_copied && is_worth_copying(size, elements.size());
}

void split_within(Statement& statement) {
    for (Statement& inner : statement.body) split_within(inner);
    if (statement.form != Statement::Form::loop || !is_worth_splitting(statement)) return;
    const Statement body = std::move(statement.loop_body());
    statement.form = Statement::Form::block;
    statement.end = statement.at;
    statement.body.clear();
    for (ForElement& element : std::exchange(statement.elements, {})) {
        if (element.form == ElementForm::single && !statement.body.empty() &&
            statement.body.back().elements.back().form == ElementForm::single) {
            statement.body.back().elements.push_back(std::move(element));
            continue;
        }
        Statement& loop = statement.body.emplace_back();
        loop.form = Statement::Form::loop;
        loop.at = element.start().at;
        loop.elements.push_back(std::move(element));
        loop.body.push_back(body);
    }
}

}  // namespace

bool is_worth_copying(BodySize body, std::size_t elements) {
    // A body that jumps out cannot be shared as a lambda. It would need the general form of the
    // loop, which reads worse than a long copy, so its limits are higher.
    const std::size_t most_statements = body.jumps_out ? 8 : 4;
    const std::size_t most_parts_copied = body.jumps_out ? 120 : 48;
    return body.statements <= most_statements && (elements - 1) * body.parts <= most_parts_copied;
}

void split_for_lists(Program& program) {
    for (Procedure& procedure : program.procedures) {
        if (procedure.body != nullptr) split_within(*procedure.body);
    }
}

}  // namespace a60tocpp
