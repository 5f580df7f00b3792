// What evaluating an expression, or executing a statement, may do.
#pragma once

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <cstdint>

#include "semantics/program.hpp"

namespace a60tocpp {

/// A set that becomes "everything" when it grows large, which keeps the analysis linear.
class QuantitySet {
public:
    /// These ids stand for the data that a host passes in, and for the state that only its
    /// callables know about.
    static constexpr std::uint32_t host_data = UINT32_MAX - 1;
    static constexpr std::uint32_t host_state = UINT32_MAX;

    static QuantitySet everything();

    // These tell whether the set grew.
    bool insert(std::size_t id);
    bool merge(const QuantitySet& other);

    template <class Predicate>
    void erase_if(Predicate unwanted) {
        ids_.erase(std::remove_if(ids_.begin(), ids_.end(), unwanted), ids_.end());
    }

    [[nodiscard]] bool empty() const { return !all_ && ids_.empty(); }
    [[nodiscard]] bool is_everything() const { return all_; }
    [[nodiscard]] bool contains(const Quantity& quantity) const;
    [[nodiscard]] bool meets(const QuantitySet& other) const;
    [[nodiscard]] auto begin() const { return ids_.begin(); }
    [[nodiscard]] auto end() const { return ids_.end(); }

private:
    boost::container::small_vector<std::uint32_t, 4> ids_;  // ascending
    bool all_ = false;
};

struct Effects {
    QuantitySet reads;  // calling a formal procedure counts as reading it
    QuantitySet writes;
    bool acts = false;      // it may do input or output, or stop the program
    bool jumps = false;     // it may jump out of the procedure
    bool branches = false;  // it may execute a go to, even within the procedure
    bool faults = false;    // it may fault, or never end

    static Effects anything();

    /// Tells whether the effects grew.
    bool merge(const Effects& other);

    /// Whether it does no input or output and never jumps. It may still assign or fault.
    [[nodiscard]] bool is_quiet() const { return !acts && !jumps && !branches; }
    [[nodiscard]] bool is_pure() const { return is_quiet() && writes.empty(); }

    /// Whether leaving it out, or doing it needlessly, makes no difference.
    [[nodiscard]] bool is_harmless() const { return is_pure() && !faults; }
};

/// Whether the order of two evaluations can matter. Which of two faults comes first does not.
bool conflict(const Effects& a, const Effects& b);

struct Facts;

/// These give the effects as the source text has them: a read of a name parameter stands for
/// whatever evaluating its actual does.
Effects written_effects(const Facts& facts, const Expression& expression);
Effects written_effects(const Facts& facts, const Statement& statement);

/// Adds the effects of the actuals that the name parameters in `effects` may stand for.
Effects expanded(const Facts& facts, Effects effects);

template <class Node>
Effects effects_of(const Facts& facts, const Node& node) {
    return expanded(facts, written_effects(facts, node));
}

/// Gives the effects of finding a variable without reading it, such as evaluating the `i` of
/// `a[i]`.
Effects effects_of_locating(const Facts& facts, const Expression& variable);

/// Gives the effects of evaluating an expression and converting it to `wanted`.
Effects effects_as(const Facts& facts, const Expression& expression, Type wanted);

/// Whether applying the operator before operand `index` can fault.
bool operator_faults(const Expression& chain, std::size_t index);

/// What an assignment to the variable may change.
QuantitySet targets_of(const Facts& facts, const Quantity& variable);

/// Whether the value of a variable stays the same during something with these expanded effects.
bool is_stable(const Facts& facts, const Quantity& variable, const Effects& during);

}  // namespace a60tocpp
