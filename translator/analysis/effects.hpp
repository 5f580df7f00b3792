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
    /// What a C++ host passes in, and what only its callables know about.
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
    bool acts = false;      // input, output, stop
    bool jumps = false;     // out of the procedure
    bool branches = false;  // a go to within the procedure
    bool faults = false;    // or does not end

    static Effects anything();

    /// Tells whether these grew.
    bool merge(const Effects& other);

    /// Nothing outside could tell when it ran, but for a fault.
    [[nodiscard]] bool is_quiet() const { return !acts && !jumps && !branches; }
    [[nodiscard]] bool is_pure() const { return is_quiet() && writes.empty(); }

    /// Leaving it out, or doing it needlessly, makes no difference.
    [[nodiscard]] bool is_harmless() const { return is_pure() && !faults; }
};

/// Whether the order of two evaluations can matter. Which of two faults comes first does not.
bool conflict(const Effects& a, const Effects& b);

struct Facts;

/// These speak of formals as they are written: reading one stands for evaluating its actual.
Effects written_effects(const Facts& facts, const Expression& expression);
Effects written_effects(const Facts& facts, const Statement& statement);

/// Adds what the formals may stand for.
Effects expanded(const Facts& facts, Effects effects);

template <class Node>
Effects effects_of(const Facts& facts, const Node& node) {
    return expanded(facts, written_effects(facts, node));
}

/// Of finding a variable, without reading it.
Effects effects_of_locating(const Facts& facts, const Expression& variable);

/// Of an expression and of its conversion.
Effects effects_as(const Facts& facts, const Expression& expression, Type wanted);

/// Whether applying the operator before operand `index` can fault.
bool operator_faults(const Expression& chain, std::size_t index);

/// What an assignment to the variable may change.
QuantitySet targets_of(const Facts& facts, const Quantity& variable);

/// Whether the value of a variable stays the same during something with these expanded effects.
bool is_stable(const Facts& facts, const Quantity& variable, const Effects& during);

}  // namespace a60tocpp
