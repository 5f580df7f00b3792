// Sums of integer variables with constant factors: the subscripts that can be reasoned about.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "semantics/program.hpp"

namespace a60tocpp {

struct Affine {
    struct Term {
        const Quantity* variable;
        std::int64_t factor;  // never 0
    };

    std::vector<Term> terms;  // in order of appearance
    std::int64_t constant = 0;

    /// Gives nothing if the expression is no such sum, or if its numbers are so large that they
    /// might overflow.
    static std::optional<Affine> of(const Expression& expression);

    [[nodiscard]] std::int64_t factor_of(const Quantity& variable) const;

    /// Gives `*this + times * other`, or nothing if that is too large.
    [[nodiscard]] std::optional<Affine> plus(const Affine& other, std::int64_t times) const;

    /// Substitutes `value` for the variable.
    [[nodiscard]] std::optional<Affine> with(const Quantity& variable, const Affine& value) const;

    bool operator==(const Affine& other) const;
};

}  // namespace a60tocpp
