// The result describes ordinary calls, in which sizes are large enough for the loops to run. So
// n counts as greater than 2. It only goes into comments, and no translated code depends on it.
#include "analysis/extents.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "analysis/facts.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

/// One subscript runs from `low` to `high`, provided that none of the guards is negative.
struct Need {
    const Quantity* array;
    std::size_t dimension;
    std::optional<Affine> low;  // empty if the subscript cannot be followed
    std::optional<Affine> high;
    bool is_sure;  // every call gets there
    std::vector<Affine> guards = {};

    bool operator==(const Need& other) const {
        return std::tie(array, dimension, low, high, is_sure, guards) ==
               std::tie(other.array, other.dimension, other.low, other.high, other.is_sure,
                        other.guards);
    }
};

using NeedsByProcedure = std::unordered_map<const Procedure*, std::vector<Need>>;

/// Gives the sign of a - b for large sizes. There is none for n - m.
std::optional<int> order_of(const Affine& a, const Affine& b) {
    const std::optional<Affine> difference = a.plus(b, -1);
    if (!difference) return std::nullopt;
    const auto sign = [](std::int64_t i) {
        return static_cast<int>(i > 0) - static_cast<int>(i < 0);
    };
    const auto& terms = difference->terms;
    if (terms.empty()) return sign(difference->constant);
    const int first = sign(terms.front().factor);
    const bool agree = std::all_of(terms.begin(), terms.end(),
                                   [&](Affine::Term term) { return sign(term.factor) == first; });
    return agree ? std::optional(first) : std::nullopt;
}

/// Replaces each variable by what `value_of` gives for it.
template <class ValueOf>
std::optional<Affine> substituted(const std::optional<Affine>& sum, ValueOf value_of) {
    if (!sum) return std::nullopt;
    std::optional<Affine> result = Affine{{}, sum->constant};
    for (const Affine::Term term : sum->terms) {
        const std::optional<Affine> value = value_of(*term.variable);
        result = result && value ? result->plus(*value, term.factor) : std::nullopt;
    }
    return result;
}

/// Turns the need of one round of a loop into that of all rounds.
void widen(Need& need, const Quantity& counter, Affine least, Affine greatest) {
    // In `for i := 1 step 1 until n do for j := i + 1 step 1 until n do`, the guard of the inner
    // loop stops i at n - 1.
    std::vector<Affine> others;
    for (const Affine& guard : need.guards) {
        const std::int64_t factor = guard.factor_of(counter);
        if (factor == 0) {
            others.push_back(guard);
            continue;
        }
        Affine& end = factor > 0 ? least : greatest;
        const std::optional<Affine> at_end = guard.with(counter, end);
        const std::optional<int> sign = at_end ? order_of(*at_end, {}) : std::nullopt;
        if (sign == -1 && std::abs(factor) == 1) {
            end = end.plus(*at_end, -factor).value_or(end);
        } else if (sign.value_or(-1) < 0) {
            need.is_sure = false;
        }
    }
    need.guards = std::move(others);
    const std::optional<Affine> rounds = greatest.plus(least, -1);
    if (rounds && std::find(need.guards.begin(), need.guards.end(), *rounds) == need.guards.end()) {
        need.guards.push_back(*rounds);
    }
    if (need.low) {
        need.low = need.low->with(counter, need.low->factor_of(counter) > 0 ? least : greatest);
    }
    if (need.high) {
        need.high = need.high->with(counter, need.high->factor_of(counter) > 0 ? greatest : least);
    }
}

/// Goes through a body with the value of each integer variable, in terms of the values at entry.
class NeedFinder {
public:
    NeedFinder(const Facts& facts, const Procedure& procedure, const NeedsByProcedure& known)
        : facts_(facts), procedure_(procedure), known_(known) {}

    std::vector<Need> run() {
        written_ = written_effects(facts_, *procedure_.body).writes;
        walk(*procedure_.body);
        // Each call repeats its callee's needs, so a limit keeps the analysis linear.
        constexpr std::size_t most_needs = 200;
        std::vector<Need> needs;
        for (Need& need : needs_) {
            if (needs.size() > most_needs) need = {need.array, 0, {}, {}, false};
            if (std::find(needs.begin(), needs.end(), need) == needs.end()) {
                needs.push_back(std::move(need));
            }
        }
        return needs;
    }

private:
    [[nodiscard]] std::optional<Affine> value_of_variable(const Quantity& variable) const {
        if (const auto found = counters_.find(&variable); found != counters_.end()) {
            return Affine{{{found->second, 1}}};
        }
        if (written_.is_everything()) return std::nullopt;
        if (const auto found = values_.find(&variable); found != values_.end()) {
            return found->second;
        }
        const bool is_local = variable.owner == &procedure_ && !variable.is_formal();
        const bool is_expression =
            facts_.is_lambda(variable) && facts_.expression_form(variable) != nullptr;
        if (is_local || is_expression || variable.own) return std::nullopt;
        return Affine{{{&variable, 1}}};
    }

    [[nodiscard]] std::optional<Affine> value_of(const Expression& e) const {
        return substituted(Affine::of(e), [&](const Quantity& q) { return value_of_variable(q); });
    }

    void forget(const QuantitySet& written) {
        const auto& quantities = facts_.program->quantities;
        for (const std::uint32_t id : written) {
            if (id < quantities.size()) values_[&quantities[id]].reset();
        }
    }

    void walk(const Statement& statement) {
        if (!statement.labels.empty()) forget(written_);
        if (statement.form == Statement::Form::loop) return walk_loop(statement);
        if (statement.form == Statement::Form::conditional) return walk_conditional(statement);
        for_each_expression(statement, [&](const Expression& e) { note(e); });
        for (const Statement& inner : statement.body) walk(inner);
        if (statement.form == Statement::Form::block) return;
        const bool is_assignment = statement.form == Statement::Form::assignment;
        const std::optional<Affine> value =
            is_assignment ? value_of(statement.value()) : std::nullopt;
        pass(written_effects(facts_, statement));
        if (!is_assignment) return;
        for (const Expression& left : statement.left_parts()) {
            if (left.form == Form::name) values_[left.quantity] = value;
        }
    }

    void pass(const Effects& effects) {
        forget(effects.writes);
        is_sure_ = is_sure_ && !effects.branches && !effects.jumps;
    }

    void walk_conditional(const Statement& conditional) {
        note(conditional.conditions().front());
        const bool was_sure = std::exchange(is_sure_, false);
        const Effects effects = written_effects(facts_, conditional);
        for (const Expression& condition : conditional.conditions()) note(condition);
        for (const Statement& branch : conditional.branches()) {
            forget(effects.writes);
            walk(branch);
        }
        is_sure_ = was_sure;
        pass(effects);
    }

    void walk_loop(const Statement& loop) {
        const ForElement& element = loop.elements.front();
        const std::optional<Affine> first = value_of(element.first_value());
        const Effects effects = written_effects(facts_, loop);
        pass(effects);
        const Quantity& variable = *element.variable().quantity;
        const bool counts =
            loop.elements.size() == 1 && element.form == ForElement::Form::step_until &&
            element.variable().form == Form::name && variable.type == Type::integer &&
            !written_effects(facts_, loop.loop_body()).writes.contains(variable);
        const std::int64_t step = counts ? integer_constant(element.step()).value_or(0) : 0;
        const std::optional<Affine> last = counts ? value_of(element.limit()) : std::nullopt;
        const bool is_followed = first && last && std::abs(step) == 1;

        const bool was_sure = std::exchange(is_sure_, is_sure_ && is_followed);
        for_each_expression(loop, [&](const Expression& e) { note(e); });
        const std::size_t outer_needs = needs_.size();
        const Quantity& counter = stand_ins_.emplace_back();
        if (is_followed) counters_[&variable] = &counter;
        walk(loop.loop_body());
        counters_.erase(&variable);
        for (std::size_t i = outer_needs; is_followed && i < needs_.size(); ++i) {
            widen(needs_[i], counter, step > 0 ? *first : *last, step > 0 ? *last : *first);
        }
        is_sure_ = was_sure;
        forget(effects.writes);
    }

    void note(const Expression& e) {
        if (e.form == Form::element && e.quantity->kind == Kind::array) {
            for (std::size_t d = 0; d < e.operands.size(); ++d) {
                const std::optional<Affine> subscript = value_of(e.operands[d]);
                add({e.quantity, d, subscript, subscript, is_sure_});
            }
        }
        if (e.quantity != nullptr && e.quantity->procedure != nullptr) note_callee(e);
        for (std::size_t i = 0; i < e.operands.size(); ++i) {
            const Quantity* const formal =
                e.form == Form::call ? facts_.binding(e, i).formal : nullptr;
            if (formal != nullptr && formal->by_name()) forget(written_effects(facts_, e).writes);
            const bool may_be_skipped =
                (e.form == Form::conditional && i != 0) || (formal != nullptr && formal->by_name());
            const bool was_sure = std::exchange(is_sure_, is_sure_ && !may_be_skipped);
            note(e.operands[i]);
            is_sure_ = was_sure;
        }
    }

    void note_callee(const Expression& use) {
        const auto& formals = use.quantity->procedure->formals;
        const auto actual_for = [&](const Quantity& q) -> const Expression* {
            const auto position = static_cast<std::size_t>(
                std::find(formals.begin(), formals.end(), &q) - formals.begin());
            return use.form == Form::call && position < use.operands.size()
                       ? &use.operands[position]
                       : nullptr;
        };
        const auto in_our_terms = [&](const Quantity& q) -> std::optional<Affine> {
            if (const Expression* actual = actual_for(q)) return value_of(*actual);
            return q.owner == use.quantity->procedure ? std::nullopt : value_of_variable(q);
        };
        const auto found = known_.find(use.quantity->procedure);
        if (found == known_.end()) return;
        for (const Need& inner : found->second) {
            const Expression* const actual = actual_for(*inner.array);
            if (actual == nullptr && std::count(formals.begin(), formals.end(), inner.array) != 0) {
                continue;
            }
            Need need{actual != nullptr ? actual->quantity : inner.array, inner.dimension,
                      substituted(inner.low, in_our_terms), substituted(inner.high, in_our_terms),
                      inner.is_sure && is_sure_ && use.form == Form::call};
            for (const Affine& guard : inner.guards) {
                const std::optional<Affine> ours = substituted(guard, in_our_terms);
                if (ours) need.guards.push_back(*ours);
                need.is_sure = need.is_sure && ours;
            }
            add(std::move(need));
        }
    }

    void add(Need need) {
        if (need.array != nullptr && need.array->is_formal()) needs_.push_back(std::move(need));
    }

    const Facts& facts_;
    const Procedure& procedure_;
    const NeedsByProcedure& known_;
    QuantitySet written_;  // by the whole body
    std::unordered_map<const Quantity*, std::optional<Affine>> values_;

    /// A loop's counter gets a stand-in, since it may be a formal whose value at entry matters too.
    std::deque<Quantity> stand_ins_;
    std::unordered_map<const Quantity*, const Quantity*> counters_;
    bool is_sure_ = true;
    std::vector<Need> needs_;
};

bool can_happen(const Need& need) {
    return std::none_of(need.guards.begin(), need.guards.end(),
                        [](const Affine& guard) { return order_of(guard, {}) == -1; });
}

/// Gives the range of the sure needs of one dimension, unless another need may lie outside it.
std::optional<std::pair<Affine, Affine>> range_of(const std::vector<const Need*>& needs) {
    std::optional<std::pair<Affine, Affine>> range;
    for (const Need* need : needs) {
        if (!need->is_sure) continue;
        if (!range) range.emplace(*need->low, *need->high);
        if (order_of(*need->low, range->first) == -1) range->first = *need->low;
        if (order_of(*need->high, range->second) == 1) range->second = *need->high;
    }
    const auto is_within = [&](const Need* need) {
        return order_of(*need->low, range->first).value_or(-1) >= 0 &&
               order_of(*need->high, range->second).value_or(1) <= 0;
    };
    return range && std::all_of(needs.begin(), needs.end(), is_within) ? range : std::nullopt;
}

Extent extent_of(const Quantity& array, std::size_t rank, const std::vector<Need>& needs) {
    const auto is_of_formals = [&](const std::optional<Affine>& sum) {
        return sum && std::all_of(sum->terms.begin(), sum->terms.end(), [&](Affine::Term term) {
                   return term.variable->is_formal() && term.variable->owner == array.owner;
               });
    };
    Extent extent;
    extent.lowest.resize(rank);
    std::vector<std::vector<const Need*>> by_dimension(rank);
    for (const Need& need : needs) {
        if (need.array != &array || need.dimension >= rank || !can_happen(need)) continue;
        std::optional<std::int64_t>& lowest = extent.lowest[need.dimension];
        // A condition may keep the subscript of `if i > 1 then a[i - 1]` from reaching 0.
        if (need.low && need.low->terms.empty() && (need.is_sure || need.low == need.high) &&
            need.low->constant < lowest.value_or(1)) {
            lowest = need.low->constant;
        }
        if (is_of_formals(need.low) && is_of_formals(need.high)) {
            by_dimension[need.dimension].push_back(&need);
        } else {
            extent.may_need_more = true;
        }
    }
    for (const auto& of_dimension : by_dimension) {
        if (const auto range = range_of(of_dimension)) extent.ranges.push_back(*range);
    }
    if (extent.ranges.size() != rank) extent.ranges.clear();
    return extent;
}

}  // namespace

std::unordered_map<const Quantity*, Extent> find_extents(const Facts& facts) {
    NeedsByProcedure known;
    std::unordered_map<const Quantity*, Extent> extents;
    const auto is_array = [](const Quantity& formal) { return formal.kind == Kind::array; };
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->body == nullptr || !procedure->sees_formal(is_array)) continue;
        const std::vector<Need>& needs = known[procedure] =
            NeedFinder(facts, *procedure, known).run();
        for (const Quantity* formal : procedure->formals) {
            if (procedure->exported && is_array(*formal)) {
                extents[formal] = extent_of(*formal, facts.rank_of(*formal), needs);
            }
        }
    }
    return extents;
}

}  // namespace a60tocpp
