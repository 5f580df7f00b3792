// Finds the misprints that leave a variable without its first value, or without a use.
#include <algorithm>
#include <functional>
#include <unordered_set>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

/// Where a variable is set.
struct Stores {
    std::size_t count = 0;              // being passed by name counts too
    const Expression* first = nullptr;  // the first left part that gets more than a call's result
    bool is_counter = false;
};

using StoresByVariable = std::unordered_map<const Quantity*, Stores>;

StoresByVariable stores_in(const Facts& facts) {
    StoresByVariable all;
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->body == nullptr) continue;
        for_each_statement(std::as_const(*procedure->body), [&](const Statement& statement) {
            if (statement.form == Statement::Form::loop) {
                all[statement.controlled_variable().quantity].is_counter = true;
            }
            if (statement.form != Statement::Form::assignment) return;
            for (const Expression& left : statement.left_parts()) {
                Stores& stores = all[left.quantity];
                ++stores.count;
                // `dummy := f(x)` is the usual way to call a function for what else it does.
                if (stores.first == nullptr &&
                    !(statement.value().form == Form::call &&
                      !written_effects(facts, statement.value()).is_pure())) {
                    stores.first = &left;
                }
            }
        });
    }
    for (const Binding& binding : facts.bindings) {
        if (binding.formal == nullptr ||
            (binding.formal->by_name() && facts[*binding.formal].assigned)) {
            ++all[binding.actual->quantity].count;
        }
    }
    return all;
}

bool is_private_variable(const Facts& facts, const Quantity& quantity) {
    return quantity.role == Quantity::Role::declared && quantity.owner != nullptr &&
           (quantity.kind == Kind::simple || quantity.kind == Kind::array) &&
           facts[*quantity.owner].translated && quantity.name[0] != '#';
}

/// Finds `if c then x := 1; y := x`, where nothing else sets x.
void note_half_set(const Facts& facts, const Statement& block, const StoresByVariable& stores,
                   Diagnostics& notes) {
    std::unordered_set<const Quantity*> half_set;
    for (const Statement& statement : block.body) {
        if (!statement.labels.empty() || written_effects(facts, statement).branches) {
            half_set.clear();
        }
        if (statement.form == Statement::Form::assignment ||
            statement.form == Statement::Form::call) {
            const std::function<void(const Expression&)> read = [&](const Expression& e) {
                if (half_set.erase(e.quantity) != 0) {
                    notes.note(
                        e.at,
                        quoted(e.quantity->name) +
                            " may be read before it is set: only one branch of an 'if' sets it");
                }
                if (e.form == Form::conditional) return read(e.condition(0));
                for (const Expression& operand : e.operands) read(operand);
            };
            read(statement.expressions.back());
        }
        if (statement.form != Statement::Form::conditional ||
            written_effects(facts, statement).branches) {
            continue;
        }
        for_each_statement(statement, [&](const Statement& inner) {
            if (inner.form != Statement::Form::assignment) return;
            for (const Expression& left : inner.left_parts()) {
                const Quantity& variable = *left.quantity;
                if (variable.block == &block && variable.kind == Kind::simple && !variable.own &&
                    is_private_variable(facts, variable) && stores.at(&variable).count == 1) {
                    half_set.insert(&variable);
                }
            }
        });
    }
}

}  // namespace

void note_idle_variables(const Facts& facts, Diagnostics& notes) {
    const StoresByVariable stores = stores_in(facts);
    for (const auto& [variable, found] : stores) {
        if (found.first != nullptr && !found.is_counter && is_private_variable(facts, *variable) &&
            !facts[*variable].read) {
            notes.note(found.first->at, quoted(variable->name) + " is set but never read");
        }
    }
    for (const auto& [procedure, treatments] : *facts.treatments) {
        for (const auto& [variable, at] : treatments.early_reads) {
            // A number that is never set at all has a warning.
            if (variable->kind == Kind::array || facts[*variable].assigned) {
                notes.note(at, quoted(variable->name) + " is read before it is set");
            }
        }
        for_each_statement(std::as_const(*procedure->body), [&](const Statement& statement) {
            if (!statement.declarations.empty()) note_half_set(facts, statement, stores, notes);
        });
    }
}

}  // namespace a60tocpp
