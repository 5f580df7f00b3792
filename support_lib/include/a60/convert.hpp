// Conversion from real to integer. ALGOL rounds to the nearest integer where C++ would truncate
// (Report 3.2.5 and 4.2.4).
#ifndef A60_CONVERT_HPP
#define A60_CONVERT_HPP

#include <a60/fault.hpp>

#include <limits>

namespace a60 {
namespace detail {

/// A real holds every integer of this many bits exactly.
inline constexpr int real_bits = std::numeric_limits<real>::radix == 2
                                     ? std::numeric_limits<real>::digits
                                     : 3 * std::numeric_limits<real>::digits10;

}  // namespace detail

/// Gives the largest integer that is not above x.
inline integer entier(real x, Where where = Where::here()) {
    const real limit = 9223372036854775808.0_r;
    if (detail::checked && !(x >= -limit && x < limit)) {
        detail::fail(where, "the real value ", x, " is too large for an integer");
    }
    const auto truncated = detail::truncated(x);
    return static_cast<real>(truncated) > x ? truncated - 1 : truncated;
}

/// Gives entier(x + 0.5), without the rounding error of that sum.
inline integer to_integer(real x, Where where = Where::here()) {
    const integer below = entier(x, where);
    return x - static_cast<real>(below) >= 0.5_r ? below + 1 : below;
}

}  // namespace a60

#endif
