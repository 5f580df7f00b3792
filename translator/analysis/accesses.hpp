// A procedure's reads and stores as a flow graph, with those of its calls written out in place.
#pragma once

#include "analysis/treatment.hpp"

namespace a60tocpp {

struct Accesses {
    struct Access {
        /// `pass_out` gives the cell to a callback.
        enum class Kind : std::uint8_t { read, store, pass_out };

        Kind kind;
        std::size_t cell;  // an index into `cells`
        Location at;

        /// For a read, whether it gets the value that the cell has here; a callee may set the cell
        /// first. For a store, whether it happens.
        Certainty certainty;

        /// A condition may keep a read from happening in the first round of a loop.
        bool may_be_put_off = false;
        bool is_conditional = false;
        bool is_up_to_callee =
            false;  // the condition is a callee's, and may never hold in this call
        bool is_for_expression = false;      // a store that is not meant for the caller
        const Quantity* receiver = nullptr;  // the callback's parameter

        /// The callee that makes this read has set these cells by then.
        std::vector<std::size_t> set_by_callee = {};
    };

    struct Edge {
        std::size_t to;
        bool goes_back;
    };

    struct Point {
        std::vector<Access> accesses;
        std::vector<Edge> next;
    };

    std::vector<Cell> cells;
    std::vector<Point> points;  // the first is the entry
    std::size_t end = 0;
    std::vector<const Quantity*> with_other_subscripts;  // see Treatment::has_other_subscripts
    std::vector<const Quantity*> outer_labels;
    bool is_complete = true;
};

/// A callee that is not `known` counts as never returning. That happens only within a recursion,
/// where later sweeps add the ways that pass through the call.
Accesses accesses_of(const Facts& facts, const Procedure& procedure,
                     const TreatmentsByProcedure& known);

}  // namespace a60tocpp
