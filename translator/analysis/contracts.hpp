// What a caller has to know about a routine, as far as the analysis is sure of it.
#pragma once

#include "analysis/extents.hpp"
#include "analysis/treatment.hpp"

namespace a60tocpp {

struct ParameterContract {
    /// `changed` says that it is set, and that the value which it is given may matter.
    enum class Use : std::uint8_t { unknown, unused, read, set, read_and_set, changed };

    Use use = Use::unknown;
    bool is_passed_out = false;  // a callback gets it, and may set it

    /// The routine sets it only for the sake of an expression, so a caller can do without it.
    bool is_scratch = false;

    // A control array holds settings and results, and has only literal subscripts. These are its
    // elements.
    std::vector<std::int64_t> reads = {};
    std::vector<std::int64_t> may_read = {};
    std::vector<std::int64_t> sets = {};

    Extent extent = {};
    std::vector<std::size_t> fills = {};  // of a callback: the positions of its arrays, from 0

    [[nodiscard]] bool is_control_array() const {
        return !reads.empty() || !may_read.empty() || !sets.empty();
    }
};

struct Contract {
    std::vector<ParameterContract> parameters;

    /// These are the variables that the routine itself keeps between calls.
    std::vector<const Quantity*> state;
    const Procedure* callee_with_state = nullptr;

    // These are public variables of the library. One counts as read only if its value before the
    // call may matter.
    std::vector<const Quantity*> reads;
    std::vector<const Quantity*> sets;
    bool may_use_any_variable = false;  // the routine is too large to follow

    bool is_called_as_statement = false;

    [[nodiscard]] bool has_scratch() const;
    [[nodiscard]] bool has_state() const { return !state.empty() || callee_with_state != nullptr; }
};

}  // namespace a60tocpp
