// A flow graph that shows in which order a procedure reads and assigns a few chosen quantities. It
// is rough: every loop runs at least once, and a nested procedure returns to any of its calls. So
// it only serves to guess what the author meant, and nothing that must be right depends on it.
#pragma once

#include <bitset>
#include <functional>
#include <unordered_map>
#include <vector>

#include "analysis/facts.hpp"

namespace a60tocpp {

struct Sketch {
    using Set = std::bitset<128>;  // bit i stands for watched[i]

    /// A node of the graph. Its reads come before its stores.
    struct Point {
        Set reads;
        Set tests;              // the reads that are only compared, or that bound a loop
        bool is_limit = false;  // this is the test at the `until` of a loop
        Set stores;             // a store into an element counts for its array
        Set updates;            // the stores that use the former value; that use is not in `reads`
        Set controls;           // the stores that a for statement makes into its variable
        Set releases;           // the controlled variable of a loop that has just ended
        std::vector<std::size_t> next;
    };

    std::vector<const Quantity*> watched;
    std::vector<Point> points;  // the first is the entry

    /// Maps each call of a formal procedure to its point.
    std::unordered_map<const Expression*, std::size_t> callbacks;

    [[nodiscard]] Set set_of(const Quantity* quantity) const;

    /// Gives, for each point, the quantities that may be read after it before they are stored into.
    [[nodiscard]] std::vector<Set> live_after() const;
};

/// What a callback is assumed to do with a variable that it is given.
enum class Callbacks : bool { read, store };

/// `choice_for` tells what the formal of another procedure is meant to be, or gives null.
Sketch sketch_of(const Facts& facts, const Procedure& procedure,
                 std::vector<const Quantity*> watched, Callbacks callbacks,
                 const std::function<const Choice*(const Quantity&)>& choice_for);

}  // namespace a60tocpp
