// The values of integer expressions that are known before the run.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Gives the value of a constant integer expression. Gives nothing for any other expression, and
/// for one that would overflow or fault.
std::optional<std::int64_t> folded(const Expression& expression);

/// Folds only the first `count` operands of a chain: with 2, a + b + c gives a + b.
std::optional<std::int64_t> folded_prefix(const Expression& chain, std::size_t count);

/// Whether the value is too large to be sure that a real of any precision holds it exactly.
inline bool is_inexact(std::optional<std::int64_t> value) {
    constexpr std::int64_t exact_in_a_float = 1 << 24;
    return value && (*value > exact_in_a_float || *value < -exact_in_a_float);
}

}  // namespace a60tocpp
