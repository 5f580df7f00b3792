// A subscript is proved from the ranges of the loops around it and the bounds of its array.
// Failing that, an innermost loop that surely uses it in every round checks it once, beforehand.
// Such a loop has no output and no jump, so a fault still follows the same output.
#include <algorithm>
#include <utility>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

struct Loop {
    const Statement* statement;
    const Quantity* counter;
    Affine lowest;
    Affine highest;
    Effects effects;   // the effects of the whole for statement
    bool range_holds;  // the ends of its range mean the same inside it as before it
    std::vector<std::pair<const Quantity*, std::vector<Affine>>> checked;
};

class Subscripts {
public:
    Subscripts(Facts& facts, const Procedure& procedure,
               std::unordered_map<const Statement*, Effects>& block_effects)
        : facts_(facts), procedure_(procedure), block_effects_(block_effects) {}

    void walk(const Statement& statement) {
        for_each_expression(statement, [&](const Expression& e) { mark(e); });
        for (const ForElement& element : statement.elements) {
            for (const Statement& assignment : element.assignments) walk(assignment);
        }
        const bool entered = statement.form == Statement::Form::loop && enter(statement);
        for (const Statement& inner : statement.body) walk(inner);
        if (entered) loops_.pop_back();
    }

private:
    [[nodiscard]] bool is_invariant(const Affine& value, const Effects& during,
                                    const Quantity* except = nullptr) const {
        return std::all_of(value.terms.begin(), value.terms.end(), [&](Affine::Term term) {
            return term.variable == except || is_stable(facts_, *term.variable, during);
        });
    }

    bool enter(const Statement& statement) {
        const ForElement& element = statement.elements.front();
        if (statement.elements.size() > 1 || element.form != ForElement::Form::step_until) {
            return false;
        }
        const Expression& variable = element.variable();
        const auto first = Affine::of(element.first_value());
        const auto limit = Affine::of(element.limit());
        const auto step = integer_constant(element.step());
        if (variable.form != Form::name || variable.type != Type::integer || !first || !limit ||
            !step || *step == 0) {
            return false;
        }

        Effects effects = effects_of(facts_, statement);
        if (!is_invariant(*limit, effects) || !is_invariant(*first, {}) ||
            !is_stable(facts_, *variable.quantity, effects_of(facts_, statement.loop_body()))) {
            return false;
        }
        const bool range_holds = is_invariant(*first, effects);
        loops_.push_back({&statement,
                          variable.quantity,
                          *step > 0 ? *first : *limit,
                          *step > 0 ? *limit : *first,
                          std::move(effects),
                          range_holds,
                          {}});
        bool is_innermost = true;
        for_each_statement(statement.loop_body(), [&](const Statement& s) {
            is_innermost = is_innermost && s.elements.empty();
        });
        if (is_innermost && std::abs(*step) == 1 && loops_.back().effects.is_quiet() &&
            !is_slow_anyway(statement.loop_body())) {
            hoist_from(statement.loop_body());
        }
        return true;
    }

    /// Whether the body calls something slow, such as a sine or a procedure with a loop. A check
    /// then costs nothing in comparison, and reads better where the subscript stands.
    [[nodiscard]] bool is_slow_anyway(const Statement& body) const {
        if (body.form == Statement::Form::conditional) return false;
        bool is_slow = std::any_of(body.body.begin(), body.body.end(),
                                   [&](const Statement& s) { return is_slow_anyway(s); });
        for_each_expression(body, [&](const Expression& whole) {
            for_each_part(whole, [&](const Expression& e) {
                const Procedure* callee = e.form == Form::call ? e.quantity->procedure : nullptr;
                if (callee == nullptr) return;
                is_slow =
                    is_slow || (callee->standard != nullptr
                                    ? (callee->standard->traits & StandardProcedure::slow) != 0
                                    : facts_[*callee].has_loop);
            });
        });
        return is_slow;
    }

    void hoist_from(const Statement& statement) {
        if (statement.form == Statement::Form::conditional) {
            return hoist_from(statement.conditions().front());
        }
        for_each_expression(statement, [&](const Expression& e) { hoist_from(e); });
        for (const Statement& inner : statement.body) hoist_from(inner);
    }

    void hoist_from(const Expression& e) {
        if (e.form == Form::conditional) return hoist_from(e.condition(0));
        const Procedure* callee = e.form == Form::call ? e.quantity->procedure : nullptr;
        for (std::size_t i = 0; i < e.operands.size(); ++i) {
            if (e.form != Form::call ||
                (callee != nullptr && !facts_.is_lambda(*callee->formals[i]))) {
                hoist_from(e.operands[i]);
            }
        }
        if (const auto subscripts = subscripts_of(e);
            subscripts && !is_safe(*e.quantity, *subscripts)) {
            hoist(*e.quantity, *subscripts);
        }
    }

    void hoist(const Quantity& array, const std::vector<Affine>& subscripts) {
        Loop& loop = loops_.back();
        const auto is_inside = [&](const Quantity& q) {
            return q.owner == &procedure_ && !q.is_formal() && loop.statement->at < q.at;
        };
        HoistedCheck check{&array, subscripts, {}};
        bool varies = false;
        for (const Affine& subscript : subscripts) {
            const std::int64_t factor = subscript.factor_of(*loop.counter);
            const auto low = subscript.with(*loop.counter, factor > 0 ? loop.lowest : loop.highest);
            const auto high =
                subscript.with(*loop.counter, factor > 0 ? loop.highest : loop.lowest);
            if (!low || !high || !is_invariant(subscript, loop.effects, loop.counter) ||
                std::any_of(subscript.terms.begin(), subscript.terms.end(),
                            [&](auto term) { return is_inside(*term.variable); })) {
                return;
            }
            varies = varies || factor != 0;
            check.ranges.emplace_back(*low, *high);
        }
        // A subscript must vary with the counter. Its range is then empty if the loop does not run,
        // which is how the check knows not to fault.
        if (!varies || is_inside(array)) return;
        loop.checked.emplace_back(&array, subscripts);
        check.steady = steady_among(check);
        (*facts_.hoisted)[loop.statement].push_back(std::move(check));
    }

    std::vector<const Quantity*> steady_among(const HoistedCheck& check) {
        std::vector<const Quantity*> steady;
        const Loop& loop = loops_.back();
        std::vector<Affine> parts = check.subscripts;
        parts.insert(parts.end(), {loop.lowest, loop.highest});
        for (const Affine& part : parts) {
            for (const Affine::Term term : part.terms) {
                if (is_stable(facts_, *term.variable, effects_of_block(*procedure_.body))) {
                    steady.push_back(term.variable);
                }
            }
        }
        return steady;
    }

    /// Whether a comparison holds in every round, or in none.
    [[nodiscard]] std::optional<bool> truth_of(const Expression& e) const {
        if (e.form != Form::chain || e.operands.size() != 2 || loops_.empty()) return std::nullopt;
        const auto left = Affine::of(e.operands[0]);
        const auto right = Affine::of(e.operands[1]);
        if (!left || !right || !is_invariant(*left, {}) || !is_invariant(*right, {})) {
            return std::nullopt;
        }
        const auto exceeds = [&](const Affine& a, const Affine& b, std::int64_t by) {
            const auto difference = a.plus(b, -1);
            return difference && is_never_negative(difference->plus({{}, by}, -1));
        };
        const Symbol sign = e.operands[1].joint;
        const bool is_less = sign == Symbol::less || sign == Symbol::not_less;
        if (!is_less && sign != Symbol::greater && sign != Symbol::not_greater) return std::nullopt;
        const bool is_strict = sign == Symbol::less || sign == Symbol::greater;
        const Affine& small = is_less ? *left : *right;
        const Affine& large = is_less ? *right : *left;
        if (exceeds(large, small, 1)) return is_strict;
        if (exceeds(small, large, 0)) return !is_strict;
        return std::nullopt;
    }

    /// Gives the arm of a conditional subscript that the loops around it decide, or else the
    /// subscript. For example, a for list that skips column k has a loop for each side, and each
    /// needs only one arm of `if j < k then j else j - 1`.
    const Expression& chosen_arm(const Expression& subscript) {
        const bool is_choice = subscript.form == Form::conditional && subscript.arm_count() == 2 &&
                               subscript.type == Type::integer;
        const std::optional<bool> truth =
            is_choice ? truth_of(subscript.condition(0)) : std::nullopt;
        return truth ? *((*facts_.decided)[&subscript] = &subscript.arm(*truth ? 0 : 1))
                     : subscript;
    }

    std::optional<std::vector<Affine>> subscripts_of(const Expression& e) {
        if (e.form != Form::element || e.quantity->kind != Kind::array ||
            facts_[*e.quantity].moves || facts_.rank_of(*e.quantity) != e.operands.size()) {
            return std::nullopt;
        }
        std::vector<Affine> subscripts;
        for (const Expression& operand : e.operands) {
            auto subscript = Affine::of(chosen_arm(operand));
            if (!subscript || !is_invariant(*subscript, {})) return std::nullopt;
            subscripts.push_back(std::move(*subscript));
        }
        return subscripts;
    }

    void mark(const Expression& expression) {
        for_each_part(expression, [&](const Expression& e) {
            const auto subscripts = subscripts_of(e);
            if (subscripts && is_safe(*e.quantity, *subscripts)) facts_.unchecked->insert(&e);
        });
    }

    bool is_safe(const Quantity& array, const std::vector<Affine>& subscripts) {
        if (!loops_.empty()) {
            const auto& checked = loops_.back().checked;
            if (std::find(checked.begin(), checked.end(), std::pair(&array, subscripts)) !=
                checked.end()) {
                return true;
            }
        }
        if (array.bounds == nullptr) return false;
        const auto steady_value = [&](const Expression& bound) {
            const auto value = Affine::of(bound);
            const bool is_steady = value && (value->terms.empty() ||
                                             is_invariant(*value, effects_of_block(*array.block)));
            return is_steady ? value : std::nullopt;
        };
        for (std::size_t i = 0; i < subscripts.size(); ++i) {
            const auto lower = steady_value(array.lower_bound(i));
            const auto upper = steady_value(array.upper_bound(i));
            if (!lower || !upper || !is_never_negative(subscripts[i].plus(*lower, -1)) ||
                !is_never_negative(upper->plus(subscripts[i], -1))) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] bool is_never_negative(std::optional<Affine> value) const {
        for (auto loop = loops_.rbegin(); value && loop != loops_.rend(); ++loop) {
            const std::int64_t factor = value->factor_of(*loop->counter);
            if (factor != 0 && loop->range_holds) {
                value = value->with(*loop->counter, factor > 0 ? loop->lowest : loop->highest);
            }
        }
        return value && value->terms.empty() && value->constant >= 0;
    }

    const Effects& effects_of_block(const Statement& block) {
        const auto found = block_effects_.find(&block);
        return found != block_effects_.end() ? found->second
                                             : block_effects_[&block] = effects_of(facts_, block);
    }

    Facts& facts_;
    const Procedure& procedure_;
    std::unordered_map<const Statement*, Effects>& block_effects_;
    std::vector<Loop> loops_;
};

}  // namespace

void place_subscript_checks(Facts& facts) {
    std::unordered_map<const Statement*, Effects> block_effects;
    for (const Procedure* procedure : facts.callees_first) {
        if (procedure->body == nullptr) continue;
        bool has_elements = false;
        for_each_part_within(std::as_const(*procedure->body), [&](const Expression& e) {
            has_elements = has_elements || e.form == Form::element;
        });
        if (has_elements) Subscripts(facts, *procedure, block_effects).walk(*procedure->body);
    }
}

}  // namespace a60tocpp
