// Finds subscripts that are surely outside the bounds of their array, such as a[n + 1] for a[1:n].
#include <algorithm>

#include "analysis/passes.hpp"

namespace a60tocpp {
namespace {

using Form = Expression::Form;

class StraySubscripts {
public:
    StraySubscripts(const Facts& facts, Diagnostics& notes) : facts_(facts), notes_(notes) {}

    void walk(const Statement& statement) {
        const bool is_conditional = statement.form == Statement::Form::conditional;
        const bool is_loop = statement.form == Statement::Form::loop;
        if (!is_conditional && !is_loop) {
            for_each_expression(statement, [&](const Expression& e) { look_at(e); });
            for (const Statement& inner : statement.body) walk(inner);
            return;
        }
        const std::vector<Count> outer = counts_;
        if (is_conditional) look_at(statement.conditions().front());
        if (is_conditional || !enter(statement)) counts_.clear();
        for (const Statement& inner : statement.body) walk(inner);
        counts_ = outer;
    }

private:
    /// A loop whose counter surely gets both of these values at the statement at hand.
    struct Count {
        const Quantity* counter;
        Affine first;
        Affine last;
    };

    [[nodiscard]] bool is_steady(const Affine& sum, const Effects& during) const {
        return std::all_of(sum.terms.begin(), sum.terms.end(), [&](Affine::Term term) {
            return is_stable(facts_, *term.variable, during);
        });
    }

    bool enter(const Statement& loop) {
        const ForElement& element = loop.elements.front();
        if (loop.elements.size() > 1 || element.form != ForElement::Form::step_until ||
            element.variable().form != Form::name) {
            return false;
        }
        const auto first = Affine::of(element.first_value());
        const auto last = Affine::of(element.limit());
        const Effects effects = effects_of(facts_, loop.loop_body());
        const Quantity& counter = *element.variable().quantity;
        if (!first || !last || std::abs(integer_constant(element.step()).value_or(0)) != 1 ||
            effects.branches || effects.jumps || !is_steady(*last, effects) ||
            !is_stable(facts_, counter, effects)) {
            return false;
        }
        const auto rounds = last->plus(*first, -1);
        if (!rounds ||
            (rounds->terms.empty() && rounds->constant * *integer_constant(element.step()) < 0)) {
            return false;
        }
        // This loop may be empty in the first or last round of one whose counter it uses.
        const auto is_used = [&](const Count& outer) {
            return rounds->factor_of(*outer.counter) != 0;
        };
        counts_.erase(std::remove_if(counts_.begin(), counts_.end(), is_used), counts_.end());
        counts_.push_back({&counter, *first, *last});
        return true;
    }

    void look_at(const Expression& e) {
        if (e.form == Form::element && e.quantity->bounds != nullptr) {
            for (std::size_t d = 0; d < e.operands.size(); ++d) look_at_subscript(e, d);
        }
        for (std::size_t i = 0; i < e.operands.size(); ++i) {
            // An arm, or an actual that is called by name, may not be evaluated in every round.
            const bool is_sure = e.form != Form::call && (e.form != Form::conditional || i == 0);
            const Procedure* const callee = e.form == Form::call ? e.quantity->procedure : nullptr;
            const std::vector<Count> outer = counts_;
            if (!is_sure && (callee == nullptr || callee->formals[i]->by_name())) counts_.clear();
            look_at(e.operands[i]);
            counts_ = outer;
        }
    }

    void look_at_subscript(const Expression& element, std::size_t dimension) {
        const Quantity& array = *element.quantity;
        const auto subscript = Affine::of(element.operands[dimension]);
        for (const int side : {-1, 1}) {
            const auto bound =
                Affine::of(side < 0 ? array.lower_bound(dimension) : array.upper_bound(dimension));
            if (!subscript || !bound) continue;
            // `excess` is how far the subscript lies beyond that bound, at the worst.
            std::optional<Affine> excess =
                (side < 0 ? *bound : *subscript).plus(side < 0 ? *subscript : *bound, -1);
            if (excess && exceeds(*excess, counts_.size()) &&
                is_steady(*bound, effects_of(facts_, *array.block))) {
                notes_.note(
                    element.operands[dimension].at,
                    "this subscript " +
                        std::string(side < 0 ? "falls below the lower" : "passes the upper") +
                        " bound of " + quoted(array.name));
            }
        }
    }

    /// Whether the sum is a positive constant at some ends of the first `loops` loops.
    [[nodiscard]] bool exceeds(const Affine& sum, std::size_t loops) const {
        if (loops == 0 || sum.terms.empty()) return sum.terms.empty() && sum.constant > 0;
        const Count& count = counts_[loops - 1];
        if (sum.factor_of(*count.counter) == 0) return exceeds(sum, loops - 1);
        const auto exceeds_at = [&](const Affine& end) {
            const auto there = sum.with(*count.counter, end);
            return there && exceeds(*there, loops - 1);
        };
        constexpr std::size_t most_terms = 6;  // each may double the work
        return sum.terms.size() <= most_terms &&
               (exceeds_at(count.first) || exceeds_at(count.last));
    }

    const Facts& facts_;
    Diagnostics& notes_;
    std::vector<Count> counts_;
};

}  // namespace

void note_stray_subscripts(const Facts& facts, const Procedure& procedure, Diagnostics& notes) {
    StraySubscripts(facts, notes).walk(*procedure.body);
}

}  // namespace a60tocpp
