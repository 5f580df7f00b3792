// Compilers warn of `i < 3 || i >= 3`, whose outcome does not depend on i. The lowering and the
// tidying both ask here before they join two comparisons.
#pragma once

#include "cpp/expression.hpp"

namespace a60tocpp::cpp {

/// This is `x sign number`, for some integer x.
struct Comparison {
    Operator sign;
    long double number;
    bool is_mirrored = false;  // the number stands on the left
    bool is_negated = false;

    [[nodiscard]] bool holds_at(long double x) const;
};

/// Whether `first joint second` has the same value for every x. `joint` is && or ||, and both
/// comparisons are of the same x.
bool have_one_outcome(const Comparison& first, Operator joint, const Comparison& second);

}  // namespace a60tocpp::cpp
