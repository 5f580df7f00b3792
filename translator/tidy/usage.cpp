#include "tidy/usage.hpp"

namespace a60tocpp::tidy {
namespace {

void note(Expression& e, Usages& usages) {
    auto* const store = e.as<Assignment>();
    const Variable* const target =
        store != nullptr && !(store->value && store->value->is<Assignment>())
            ? variable_in(*store->target)
            : nullptr;
    const auto visit = [&](Expression& part, auto& self) -> void {
        if (const auto* use = part.as<Use>()) {
            Usage& usage = usages[use->variable];
            usage.is_named = true;
            usage.is_changed = usage.is_changed || use->may_be_assigned;
            if (use->variable != target) {
                usage.is_needed = true;
            } else if (!usage.feeds_effects) {
                usage.feeds_effects = !is_harmless(*store->value);
            }
        }
        auto* const link = part.as<Assignment>();
        for_each_operand(part, [&](Expression& operand) {
            if (link == nullptr || &operand != &*link->target || !operand.is<Use>()) {
                return self(operand, self);
            }
            Usage& usage = usages[variable_in(operand)];
            usage.is_named = usage.is_changed = true;
        });
    };
    visit(e, visit);
}

}  // namespace

Usages usage_in(Function& outermost) {
    Usages usages;
    for_each_function(outermost, [&](Function& function) {
        for_each_statement(function.body, [&](Statement& s) {
            for_each_expression(s, [&](Expression& e) { note(e, usages); });
        });
    });
    return usages;
}

}  // namespace a60tocpp::tidy
