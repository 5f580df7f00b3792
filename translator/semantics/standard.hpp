// A procedure of a dialect that the support library implements.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dialect/library.hpp"
#include "source/diagnostics.hpp"
#include "syntax/tree.hpp"

namespace a60tocpp {

struct StandardProcedure {
    enum Trait : unsigned {
        pure = 0,
        faults = 1,
        acts = 2,  // input, output or hidden state: its place among other such calls matters
        never_returns = 4,
        repeats = 8,         // evaluates the actuals passed by name any number of times
        slow = 16,           // takes far longer than a subscript check
        labels_actuals = 32  // is called once for each actual, with that actual's identifier
    };

    struct Formal {
        Kind kind = Kind::any;  // stays `any` if `is_procedure` is set
        Type type = Type::none;
        bool by_value = false;
        bool is_assigned = false;
        bool is_procedure = false;
        bool is_format = false;
    };

    std::string name;
    Type type = Type::none;
    std::vector<Formal> formals = {};
    std::string function = {};  // in namespace a60
    std::string header = {};
    unsigned traits = acts;
    Library known = Library::other;
    bool is_foreign = false;        // it is in a header of the user's, and both names are in full
    bool takes_any_number = false;  // its last formal takes any number of actuals

    /// If it stands in for a procedure of the original machine, these are the number by which
    /// programs refer to that procedure, and the warning for the user.
    long code_number = 0;
    std::string caveat = {};

    [[nodiscard]] std::size_t formals_for(std::size_t actuals) const {
        return takes_any_number ? std::max({actuals, formals.size() - 1, std::size_t{1}})
                                : formals.size();
    }
    [[nodiscard]] const Formal& formal(std::size_t position) const {
        return formals[std::min(position, formals.size() - 1)];
    }
};

/// Reads a heading whose 'code' body names a function of the support library. If there is a
/// mistake, it reports that and gives nothing.
std::optional<StandardProcedure> standard_procedure(const Declaration& declaration,
                                                    Diagnostics& diagnostics);

/// Gives the procedure that faults, with its one actual as the cause.
const StandardProcedure& undefined_procedure();

/// Gives the absolute value of an integer.
const StandardProcedure& iabs_procedure();

/// Gives the function that tests a condition which may be a Boolean value or a number.
const StandardProcedure& is_true_procedure();

}  // namespace a60tocpp
