// Finds the strict formals, which a procedure surely evaluates before any output or jump. Only for
// those may an actual that can fault, such as `a[i]`, be evaluated early, at the call.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

/// Walks a body up to the first possible output or jump, and collects the name parameters that are
/// surely evaluated by then.
class Prefix {
public:
    Prefix(const Facts& facts, const Procedure& procedure) : facts_(facts), procedure_(procedure) {}

    QuantitySet evaluated;

    /// Tells whether execution surely and quietly goes on past the statement.
    bool walk(const Statement& statement) {
        switch (statement.form) {
        case Statement::Form::conditional: return walk_conditional(statement, 0);
        case Statement::Form::loop: {
            const ForElement& first = statement.elements.front();
            return walk(first.start()) && (!first.test || walk(*first.test)) && is_quiet(statement);
        }
        case Statement::Form::assignment: return walk_assignment(statement);
        case Statement::Form::go_to: return false;
        default: break;
        }
        bool goes_on = true;
        for_each_expression(statement, [&](const Expression& e) { goes_on = goes_on && walk(e); });
        return goes_on && std::all_of(statement.body.begin(), statement.body.end(),
                                      [&](auto& s) { return walk(s); });
    }

private:
    /// The variables to the left of `:=` have their subscripts evaluated first, but are checked
    /// only once the value is known.
    bool walk_assignment(const Statement& assignment) {
        const auto lefts = assignment.left_parts();
        const auto passes = [&](const Expression& e) { return walk(e); };
        const auto finds = [&](const Expression& left) {
            return left.operands.empty()
                       ? is_quiet(left)
                       : std::all_of(left.operands.begin(), left.operands.end(), passes);
        };
        return std::all_of(lefts.begin(), lefts.end(), finds) && walk(assignment.value()) &&
               std::all_of(lefts.begin(), lefts.end(), passes);
    }

    bool walk_conditional(const Statement& conditional, std::size_t arm) {
        constexpr std::size_t most_arms = 16;
        if (arm == conditional.conditions().size()) {
            return !conditional.has_else() || walk(conditional.branches()[arm]);
        }
        if (arm > most_arms || !walk(conditional.conditions()[arm])) return false;
        Prefix then_part(facts_, procedure_);
        Prefix else_part(facts_, procedure_);
        const bool then_goes_on = then_part.walk(conditional.branches()[arm]);
        const bool else_goes_on = else_part.walk_conditional(conditional, arm + 1);
        for (const std::uint32_t id : then_part.evaluated) {
            if (std::binary_search(else_part.evaluated.begin(), else_part.evaluated.end(), id)) {
                evaluated.insert(id);
            }
        }
        return then_goes_on && else_goes_on;
    }

    bool walk(const Expression& expression) {
        if (is_quiet(expression)) {
            note(expression);
            return true;
        }
        const Procedure* callee =
            expression.form == Form::call ? expression.quantity->procedure : nullptr;
        for (std::size_t i = 0; callee != nullptr && i < expression.operands.size(); ++i) {
            if (callee->formals[i]->by_value && !walk(expression.operands[i])) break;
            if (callee->has_trait(StandardProcedure::labels_actuals)) break;  // prints each in turn
        }
        return false;
    }

    void note(const Expression& e) {
        if (e.form == Form::name && e.quantity->by_name()) evaluated.insert(e.quantity->id);
        if (e.form == Form::conditional) return note(e.condition(0));
        const Procedure* const callee = e.form == Form::call ? e.quantity->procedure : nullptr;
        if (e.form == Form::call && callee == nullptr) return;
        for (std::size_t i = 0; i < e.operands.size(); ++i) {
            if (callee == nullptr || callee->formals[i]->by_value ||
                facts_[*callee->formals[i]].strict) {
                note(e.operands[i]);
            }
        }
    }

    /// Whether the node surely does no output and no jump. The actuals of the procedure's own
    /// formals are judged at each call, but a formal of an enclosing procedure might do anything.
    template <class Node>
    [[nodiscard]] bool is_quiet(const Node& node) const {
        const Effects effects = written_effects(facts_, node);
        const auto& quantities = facts_.program->quantities;
        return effects.is_quiet() && !effects.reads.is_everything() &&
               std::none_of(effects.reads.begin(), effects.reads.end(), [&](std::uint32_t id) {
                   return id < quantities.size() && quantities[id].by_name() &&
                          quantities[id].kind != Kind::array && quantities[id].owner != &procedure_;
               });
    }

    const Facts& facts_;
    const Procedure& procedure_;
};

}  // namespace

void find_strict_formals(Facts& facts) {
    for (const Procedure* procedure : facts.callees_first) {
        const auto is_candidate = [](const Quantity* formal) {
            return formal->by_name() && formal->kind == Kind::simple;
        };
        if (procedure->role != Procedure::Role::declared ||
            std::none_of(procedure->formals.begin(), procedure->formals.end(), is_candidate)) {
            continue;
        }
        Prefix prefix(facts, *procedure);
        prefix.walk(*procedure->body);
        for (const std::uint32_t id : prefix.evaluated) {
            if (facts.program->quantities[id].owner == procedure) {
                facts.quantities[id].strict = true;
            }
        }
    }
    // A signature's formal is strict if it is so in every procedure behind it.
    std::vector<const Binding*> to_lazy_formals;
    for (const Binding& binding : facts.bindings) {
        if (binding.caller->role != Procedure::Role::adaptor) continue;
        const Quantity* formal = binding.formal;
        const bool is_strict = formal != nullptr && (formal->by_value || facts[*formal].strict);
        if (!is_strict) to_lazy_formals.push_back(&binding);
    }
    for (const Procedure& signature : facts.program->procedures) {
        if (signature.role != Procedure::Role::signature) continue;
        for (const Quantity* formal : signature.formals) facts[*formal].strict = true;
    }
    for (const Binding* binding : to_lazy_formals) {
        if (binding->actual->quantity != nullptr) facts[*binding->actual->quantity].strict = false;
    }
}

}  // namespace a60tocpp
