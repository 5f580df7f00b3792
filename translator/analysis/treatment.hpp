// In which order a procedure reads and sets its variables. For example, a parameter that is always
// set before it is read is a result, and a local variable that is read first is a mistake.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "semantics/program.hpp"

namespace a60tocpp {

struct Facts;

/// A cell is a variable, a whole array, or an element with a literal subscript such as aux[2].
struct Cell {
    const Quantity* quantity;
    std::optional<std::int64_t> element = {};

    bool operator<(const Cell& other) const {
        return std::pair(quantity->id, element) < std::pair(other.quantity->id, other.element);
    }
    bool operator==(const Cell& other) const {
        return quantity == other.quantity && element == other.element;
    }
};

enum class Certainty : std::uint8_t { never, perhaps, surely };

/// What a call of a procedure does to one cell that outlives the call.
struct Treatment {
    /// Whether a read gets the value that the cell had before the call. `surely` means that there
    /// is a read which no store can precede.
    Certainty reads_given = Certainty::never;
    Certainty sets = Certainty::never;  // `surely` means on every way to the procedure's end
    bool is_read = false;
    bool reads_given_always = false;    // a read of the given value stands under no condition
    bool is_passed_out = false;         // a callback gets it, and may read or set it
    bool has_other_subscripts = false;  // of a whole array: some subscript is no literal

    /// It may end with a value that no expression parameter was evaluated for, so it is a result.
    bool is_left_for_caller = false;

    /// For an expression or a procedure that is a parameter, these are set before each use of it.
    std::optional<std::vector<Cell>> set_before_use = {};

    bool operator==(const Treatment& other) const;
};

/// A local variable that is read before anything can have set it.
struct EarlyRead {
    const Quantity* variable;
    Location at;
};

struct Treatments {
    /// If the procedure touches too many cells to follow, `cells` is incomplete.
    bool is_complete = true;
    bool returns = true;
    std::map<Cell, Treatment> cells;
    std::vector<const Quantity*> labels;  // those outside the procedure that it may jump to
    std::vector<EarlyRead> early_reads;

    /// These parameters of callbacks get a local array that nothing has set yet, and that the
    /// procedure goes on to read.
    std::vector<const Quantity*> to_be_filled;

    [[nodiscard]] const Treatment& of(const Cell& cell) const;
};

using TreatmentsByProcedure = std::unordered_map<const Procedure*, Treatments>;

/// Follows every translated procedure that has a body.
TreatmentsByProcedure find_treatments(const Facts& facts);

}  // namespace a60tocpp
