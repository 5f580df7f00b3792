// If `p(x)` calls `p(x + 1)` and x is called by name, each level makes a lambda that calls the
// lambda of the level before. Using x then runs down that whole chain without entering p, whose
// stack check would catch an overflow. So the links need checks of their own. Procedures that are
// passed as actuals can form such chains too.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

bool is_closure(const Facts& facts, const Quantity& quantity) {
    return quantity.is_formal() && (facts.is_lambda(quantity) || quantity.kind == Kind::procedure ||
                                    quantity.kind == Kind::switch_);
}

/// Whether the expression may use a closure that a recursion made, with no stack check on the way
/// there. The formals of `user` do not count, because each call passes them afresh.
bool extends_chain(const Facts& facts, const std::vector<bool>& is_reentered, const Expression& e,
                   const Procedure* user) {
    const Quantity* const used = e.quantity;
    if (used != nullptr && is_closure(facts, *used) && used->owner != user &&
        is_reentered[used->owner->id]) {
        return true;
    }
    if (used != nullptr && used->procedure != nullptr && facts[*used->procedure].checks_stack) {
        return false;
    }
    return std::any_of(e.operands.begin(), e.operands.end(), [&](const Expression& operand) {
        return extends_chain(facts, is_reentered, operand, user);
    });
}

std::vector<bool> find_reentered(const Facts& facts) {
    std::vector<bool> is_reentered(facts.procedures.size());
    std::vector<bool> runs_in_recursion(facts.procedures.size());
    for (auto next = facts.callees_first.rbegin(); next != facts.callees_first.rend(); ++next) {
        const Procedure& procedure = **next;
        const ProcedureFacts& known = facts[procedure];
        const bool recurs = known.recursive || known.checks_stack;
        const bool calls_back =
            std::any_of(procedure.formals.begin(), procedure.formals.end(), [](auto* formal) {
                return formal->kind == Kind::procedure || formal->kind == Kind::any;
            });
        if (!recurs && !runs_in_recursion[procedure.id]) continue;
        is_reentered[procedure.id] = recurs || calls_back;
        for (const Procedure* used : known.mentions) runs_in_recursion[used->id] = true;
    }
    return is_reentered;
}

}  // namespace

void check_stack_in_chains(Facts& facts) {
    const std::vector<bool> is_reentered = find_reentered(facts);
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->role == Procedure::Role::adaptor || procedure->body == nullptr ||
            procedure->at_namespace_scope()) {
            continue;
        }
        bool& checks_stack = facts[*procedure].checks_stack;
        for_each_statement(*procedure->body, [&](const Statement& statement) {
            for_each_expression(statement, [&](const Expression& e) {
                checks_stack = checks_stack || extends_chain(facts, is_reentered, e, procedure);
            });
        });
    }
    for (Binding& binding : facts.bindings) {
        const bool is_deferred = binding.formal == nullptr || facts.is_lambda(*binding.formal);
        binding.checks_stack =
            is_deferred && extends_chain(facts, is_reentered, *binding.actual, nullptr);
    }
}

}  // namespace a60tocpp
