// Finds where the address of an array's element cannot stand for the element. An own array, which
// outlives its block, moves its elements when it gets new bounds. And taking an address checks the
// subscripts, which may be too early.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {

void find_moving_arrays(Facts& facts) {
    std::vector<const Quantity*> pending;
    const auto mark = [&](const Quantity& array) {
        if (!std::exchange(*facts[array].moves, true)) pending.push_back(&array);
    };
    for (const Quantity& quantity : facts.program->quantities) {
        if (may_be_resized(quantity)) mark(quantity);
    }
    if (pending.empty()) return;

    std::unordered_map<const Quantity*, std::vector<const Quantity*>> receivers;
    for (const Binding& binding : facts.bindings) {
        if (binding.actual->form == Expression::Form::name) {
            receivers[binding.actual->quantity].push_back(binding.formal);
        }
    }
    // A call that is checked at run time can hand the array to any formal of any kind.
    bool has_escaped = false;
    while (!pending.empty()) {
        const Quantity* const array = pending.back();
        pending.pop_back();
        for (const Quantity* formal : receivers[array]) {
            if (formal != nullptr) {
                if (formal->by_name() && !has_fixed_mode(*formal)) mark(*formal);
            } else if (!std::exchange(has_escaped, true)) {
                for (const Quantity& other : facts.program->quantities) {
                    if (other.kind == Kind::any) mark(other);
                }
            }
        }
    }
}

void find_early_places(Facts& facts) {
    std::vector<const Quantity*> pending;
    const auto mark = [&](const Expression& variable) {
        const Quantity* const formal = variable.quantity;
        if (variable.form == Expression::Form::name && facts.is_lambda(*formal) &&
            !std::exchange(*facts[*formal].located_early, true)) {
            pending.push_back(formal);
        }
    };
    const auto note_assignment = [&](const Statement& statement) {
        if (statement.form != Statement::Form::assignment) return;
        const auto lefts = statement.left_parts();
        if (std::any_of(lefts.begin(), lefts.end(),
                        [&](auto& left) { return facts.is_lambda(*left.quantity); }) &&
            !effects_of(facts, statement).is_quiet()) {
            std::for_each(lefts.begin(), lefts.end(), mark);
        }
    };
    const auto is_assigned_lambda = [&](const Quantity& formal) {
        return facts[formal].assigned && facts.is_lambda(formal);
    };
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->body != nullptr && procedure->sees_formal(is_assigned_lambda)) {
            for_each_statement(*procedure->body, note_assignment);
        }
    }
    for (const Binding& binding : facts.bindings) {
        if (binding.formal == nullptr || binding.formal->kind == Kind::any) mark(*binding.actual);
    }
    while (!pending.empty()) {
        const Quantity& formal = *pending.back();
        pending.pop_back();
        for (const std::size_t index : facts[formal].bindings) mark(*facts.bindings[index].actual);
    }
}

}  // namespace a60tocpp
