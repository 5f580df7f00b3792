#include "analysis/effects.hpp"

#include <algorithm>
#include <utility>

#include "analysis/facts.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

bool has_constant_subscripts_within_bounds(const Expression& element) {
    const Quantity& array = *element.quantity;
    if (array.bounds == nullptr) return false;
    for (std::size_t i = 0; i < element.operands.size(); ++i) {
        const auto subscript = integer_constant(element.operands[i]);
        const auto lower = integer_constant(array.lower_bound(i));
        const auto upper = integer_constant(array.upper_bound(i));
        if (!subscript || !lower || !upper || *subscript < *lower || *subscript > *upper) {
            return false;
        }
    }
    return true;
}

class Collector {
public:
    explicit Collector(const Facts& facts) : facts_(facts) {}

    Effects effects;

    void add(const Expression& e, Type wanted = Type::none) {
        if ((wanted == Type::integer && e.type != Type::integer) ||
            (e.quantity != nullptr && e.quantity->kind == Kind::any)) {
            effects.faults = true;
        }
        if (e.form == Form::call) return add_call(e);
        if (e.form == Form::element) add_subscripts(e);
        if (e.form == Form::name || e.form == Form::element) return add_use(*e.quantity);
        for (std::size_t i = 0; i < e.operands.size(); ++i) {
            add(e.operands[i]);
            if (e.form == Form::chain && i > 0 && operator_faults(e, i)) effects.faults = true;
        }
    }

    void add_subscripts(const Expression& element) {
        for (const Expression& subscript : element.operands) add(subscript, Type::integer);
        // A pass that runs before `place_subscript_checks` has to assume that no subscript is
        // proved.
        const bool is_proved =
            facts_.unchecked.is_known() && facts_.unchecked->count(&element) != 0;
        if (element.quantity->kind != Kind::switch_ && !is_proved &&
            !has_constant_subscripts_within_bounds(element)) {
            effects.faults = true;
        }
    }

    void add(const Statement& statement) {
        for (const Declaration& declaration : statement.declarations) add_declaration(declaration);
        if (statement.form == Statement::Form::assignment) return add_assignment(statement);
        for (const Expression& expression : statement.expressions) add(expression);
        if (statement.form == Statement::Form::go_to) add_jump(statement.destination());
        if (statement.form == Statement::Form::loop) effects.faults = true;
        for (const ForElement& element : statement.elements) {
            for (const Statement& assignment : element.assignments) add_assignment(assignment);
            if (element.test) add(*element.test);
        }
        for (const Statement& inner : statement.body) add(inner);
    }

private:
    void add_use(const Quantity& quantity) {
        if (quantity.is_formal() || quantity.procedure == nullptr) {
            if (quantity.role != Quantity::Role::label) effects.reads.insert(quantity.id);
        } else {
            effects.merge(facts_[*quantity.procedure].effects);
        }
    }

    void add_call(const Expression& call) {
        add_use(*call.quantity);
        const Procedure* callee = call.quantity->procedure;
        for (std::size_t i = 0; i < call.operands.size(); ++i) {
            const Expression& actual = call.operands[i];
            const Quantity* formal = callee != nullptr ? callee->formals[i] : nullptr;
            add(actual,
                formal != nullptr && formal->kind != Kind::procedure ? formal->type : Type::none);
            // A host's callable may jump to a label that it is given.
            if (call.quantity->is_formal() && actual.type == Type::label) effects.jumps = true;
            if (formal != nullptr && (formal->by_value || !facts_[*formal].assigned)) continue;
            if (is_variable(actual) || kind_of(actual) == Kind::array) {
                effects.writes.insert(actual.quantity->id);
            }
            effects.faults = true;
        }
        if (callee == nullptr || call.quantity->is_formal()) effects.faults = true;
    }

    void add_assignment(const Statement& assignment) {
        for (const Expression& left : assignment.left_parts()) {
            if (left.form == Form::element) add_subscripts(left);
            if (left.quantity->by_name()) add_use(*left.quantity);
            if (left.quantity->by_name() && left.quantity->kind != Kind::array) {
                effects.faults = true;
            }
            effects.writes.insert(left.quantity->id);
        }
        add(assignment.value(), assignment.left_parts().front().type);
    }

    void add_jump(const Expression& destination) {
        const Quantity* label = destination.form == Form::name ? destination.quantity : nullptr;
        effects.branches = true;
        effects.faults = true;
        if (label == nullptr || label->role != Quantity::Role::label || facts_[*label].captured) {
            effects.jumps = true;
        }
    }

    void add_declaration(const Declaration& declaration) {
        for (const Segment& segment : declaration.segments) {
            for (const Expression& bound : segment.expressions) add(bound, Type::integer);
            if (declaration.kind != Kind::array) continue;
            effects.faults = true;
            for (const Name& name : segment.names) {
                if (declaration.own) effects.writes.insert(name.quantity->id);
            }
        }
    }

    const Facts& facts_;
};

bool is_by_name(const Facts& facts, std::uint32_t id) {
    return id < facts.program->quantities.size() && facts.program->quantities[id].by_name();
}

}  // namespace

QuantitySet QuantitySet::everything() {
    QuantitySet set;
    set.all_ = true;
    return set;
}

bool QuantitySet::insert(std::size_t id) {
    constexpr std::size_t largest = 400;
    const auto place = std::lower_bound(ids_.begin(), ids_.end(), id);
    if (all_ || (place != ids_.end() && *place == id)) return false;
    ids_.insert(place, static_cast<std::uint32_t>(id));
    if (ids_.size() > largest) merge(everything());
    return true;
}

bool QuantitySet::merge(const QuantitySet& other) {
    if (all_ || this == &other) return false;
    if (other.all_ || ids_.empty()) {
        *this = other;
        ids_.shrink_to_fit();
        return !empty();
    }
    bool grew = false;
    for (const std::uint32_t id : other) grew = insert(id) || grew;
    return grew;
}

bool QuantitySet::contains(const Quantity& quantity) const {
    return all_ || std::binary_search(ids_.begin(), ids_.end(), quantity.id);
}

bool QuantitySet::meets(const QuantitySet& other) const {
    if (empty() || other.empty()) return false;
    if (all_ || other.all_) return true;
    if (other.ids_.size() < ids_.size()) return other.meets(*this);
    return std::any_of(begin(), end(),
                       [&](auto id) { return std::binary_search(other.begin(), other.end(), id); });
}

Effects Effects::anything() {
    return {QuantitySet::everything(), QuantitySet::everything(), true, true, false, true};
}

bool Effects::merge(const Effects& other) {
    bool grew = reads.merge(other.reads);
    grew = writes.merge(other.writes) || grew;
    for (const auto flag :
         {&Effects::acts, &Effects::jumps, &Effects::branches, &Effects::faults}) {
        if (other.*flag && !std::exchange(this->*flag, true)) grew = true;
    }
    return grew;
}

bool conflict(const Effects& a, const Effects& b) {
    const auto disturbs = [](const Effects& x, const Effects& y) {
        return x.writes.meets(y.reads) || x.writes.meets(y.writes) ||
               (!x.is_quiet() && (!y.is_quiet() || y.faults)) || (x.jumps && !y.writes.empty());
    };
    return disturbs(a, b) || disturbs(b, a);
}

bool operator_faults(const Expression& chain, std::size_t index) {
    const Expression& right = chain.operands[index];
    const auto constant = integer_constant(right);
    const Type left = chain.operands[index - 1].type_so_far;
    if (right.joint == Symbol::quotient) {
        return left == Type::dynamic || !constant || *constant <= 0;
    }
    if (right.joint != Symbol::power) return false;
    return !constant || *constant <= 0 || right.type_so_far != Type::real;
}

Effects written_effects(const Facts& facts, const Expression& expression) {
    Collector collector(facts);
    collector.add(expression);
    return std::move(collector.effects);
}

Effects written_effects(const Facts& facts, const Statement& statement) {
    Collector collector(facts);
    collector.add(statement);
    return std::move(collector.effects);
}

Effects expanded(const Facts& facts, Effects effects) {
    if (effects.reads.is_everything() || effects.writes.is_everything()) return Effects::anything();
    Effects through_formals;
    for (const std::uint32_t id : effects.reads) {
        if (is_by_name(facts, id)) through_formals.merge(facts.quantities[id].evaluation);
    }
    for (const std::uint32_t id : effects.writes) {
        if (is_by_name(facts, id)) through_formals.writes.merge(facts.quantities[id].targets);
    }
    effects.merge(through_formals);
    return effects;
}

Effects effects_of_locating(const Facts& facts, const Expression& variable) {
    Collector collector(facts);
    const Quantity& quantity = *variable.quantity;
    for (const Expression& subscript : variable.operands) collector.add(subscript, Type::integer);
    if (facts.is_lambda(quantity)) collector.effects.reads.insert(quantity.id);
    return expanded(facts, std::move(collector.effects));
}

Effects effects_as(const Facts& facts, const Expression& expression, Type wanted) {
    Collector collector(facts);
    collector.add(expression, wanted);
    return expanded(facts, std::move(collector.effects));
}

QuantitySet targets_of(const Facts& facts, const Quantity& variable) {
    QuantitySet targets = facts[variable].targets;
    targets.insert(variable.id);
    return targets;
}

bool is_stable(const Facts& facts, const Quantity& variable, const Effects& during) {
    return !facts.is_lambda(variable) && !during.writes.contains(variable) &&
           !during.writes.meets(facts[variable].evaluation->reads);
}

}  // namespace a60tocpp
