// The values that one subscript takes during a loop, so that they can be checked once before it.
#ifndef A60_DETAIL_ARRAYS_RANGE_HPP
#define A60_DETAIL_ARRAYS_RANGE_HPP

#include <a60/types.hpp>

namespace a60 {
namespace detail {

constexpr integer wrapping_sum(integer a, integer b) {
    return static_cast<integer>(static_cast<std::uint64_t>(a) + static_cast<std::uint64_t>(b));
}

constexpr integer wrapping_product(integer a, integer b) {
    return static_cast<integer>(static_cast<std::uint64_t>(a) * static_cast<std::uint64_t>(b));
}

}  // namespace detail

namespace types {

/// Holds one value, or all from first to last. Range(1, n) + k stands for the subscript i + k of a
/// loop from 1 to n. That sum wraps around instead of overflowing, since the loop might never get
/// as far as n.
struct Range {
    Range(integer only) : first(only), last(only) {}
    Range(integer from, integer to) : first(from), last(to), is_empty(to < from) {}

    /// One of the two operands must be a single value.
    friend Range operator+(Range a, Range b) {
        a.first = detail::wrapping_sum(a.first, b.first);
        a.last = detail::wrapping_sum(a.last, b.last);
        a.is_empty = a.is_empty || b.is_empty;
        return a;
    }

    friend Range operator-(Range a) {
        const integer lowest = detail::wrapping_product(-1, a.last);
        a.last = detail::wrapping_product(-1, a.first);
        a.first = lowest;
        return a;
    }

    friend Range operator-(Range a, Range b) { return a + -b; }

    /// The factor must be positive.
    friend Range operator*(integer factor, Range a) {
        const auto length = static_cast<std::uint64_t>(detail::wrapping_sum(a.last, (-a).last));
        const bool is_endless = length > UINT64_MAX / static_cast<std::uint64_t>(factor);
        a.first = detail::wrapping_product(factor, a.first);
        a.last = is_endless ? detail::wrapping_sum(a.first, -1)
                            : detail::wrapping_product(factor, a.last);
        return a;
    }

    integer first;
    integer last;
    bool is_empty = false;
};

}  // namespace types

using types::Range;

}  // namespace a60

#endif
