// Finds which quantities are read, assigned to, captured, or needed at namespace scope.
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

class Usage {
public:
    Usage(Facts& facts, const Procedure& procedure)
        : facts_(facts), procedure_(procedure), top_(&procedure.function()) {}

    void note(const Statement& statement) {
        if (statement.form == Statement::Form::loop) facts_[procedure_].has_loop = true;
        if (statement.form != Statement::Form::assignment) {
            return for_each_expression(statement,
                                       [&](const Expression& e) { note_reads(e, nullptr); });
        }
        const Expression& first = statement.left_parts().front();
        for (const Expression& left : statement.left_parts()) {
            mention(*left.quantity).assigned = true;
            for (const Expression& subscript : left.operands) note_reads(subscript, nullptr);
        }
        const Expression& value = statement.value();
        const bool accumulates =
            value.form == Form::chain && value.operands[0].quantity == first.quantity;
        note_reads(value, first.form == Form::name && accumulates ? first.quantity : nullptr);
    }

private:
    QuantityFacts& mention(const Quantity& quantity) {
        QuantityFacts& known = facts_[quantity];
        if (quantity.owner != &procedure_) known.captured = true;
        if (quantity.owner == nullptr ||
            (quantity.outermost && top_->role != Procedure::Role::program)) {
            known.global = true;
        }
        return known;
    }

    void note_reads(const Expression& expression, const Quantity* except) {
        for_each_part(expression, [&](const Expression& part) {
            if (part.quantity == nullptr) return;
            QuantityFacts& known = mention(*part.quantity);
            if (part.quantity != except) known.read = true;
        });
    }

    Facts& facts_;
    const Procedure& procedure_;
    const Procedure* top_;
};

/// If a formal is assigned to, a host's lambda for it only finds a variable. It may change its own
/// state, say to count its calls, but is assumed not to change the host's data.
void narrow_host_variables(Facts& facts, const Procedure& procedure) {
    for (const Quantity* formal : procedure.formals) {
        QuantityFacts& known = facts[*formal];
        if (!formal->by_name() || formal->kind != Kind::simple || !known.assigned) continue;
        known.evaluation.draft() = {};
        known.evaluation.draft().writes.insert(QuantitySet::host_state);
        known.evaluation.draft().reads.merge(facts.host_data);
    }
}

}  // namespace

void pass_assignments_back(Facts& facts) {
    std::vector<const Binding*> pending;
    for (const Binding& binding : facts.bindings) {
        if (binding.formal == nullptr ||
            (binding.formal->by_name() && facts[*binding.formal].assigned)) {
            pending.push_back(&binding);
        }
    }
    while (!pending.empty()) {
        const Expression& actual = *pending.back()->actual;
        pending.pop_back();
        if (!is_variable(actual) && kind_of(actual) != Kind::array) continue;
        QuantityFacts& known = facts[*actual.quantity];
        if (std::exchange(*known.assigned, true) || !actual.quantity->by_name()) continue;
        for (const std::size_t index : known.bindings) pending.push_back(&facts.bindings[index]);
    }
}

void find_usage(Facts& facts) {
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->body == nullptr) continue;
        Usage usage(facts, *procedure);
        for_each_statement(*procedure->body,
                           [&](const Statement& statement) { usage.note(statement); });
    }
    for (const Quantity& quantity : facts.program->quantities) {
        if (!quantity.is_public) continue;
        facts[quantity].read = facts[quantity].assigned = true;
        if (facts.program->is_library) facts[quantity].global = true;
    }
    pass_assignments_back(facts);
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->has_fixed_interface()) narrow_host_variables(facts, *procedure);
        if (procedure->original != nullptr) {
            facts[*procedure].copied = facts[*procedure->original].copied = true;
        }
    }
    for (const Quantity& quantity : facts.program->quantities) {
        if (quantity.own && quantity.owner != nullptr && facts[quantity.owner->function()].copied) {
            facts[quantity].global = true;
        }
    }
}

}  // namespace a60tocpp
