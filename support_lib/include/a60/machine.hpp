// The procedures that the numerical library NUMAL had in CDC assembler, and its constants that
// describe the machine. Here they follow the type of `real`.
#ifndef A60_MACHINE_HPP
#define A60_MACHINE_HPP

#include <a60/detail/reals/double_length.hpp>
#include <a60/math.hpp>
#include <a60/name.hpp>

namespace a60 {
namespace detail {

inline auto joined(real head, real tail) { return Pairs<real>::join(head, tail); }

template <class Pair>
void store_pair(const Pair& result, Name<real> c, Name<real> cc) {
    const DoubleLength<real> parts = Pairs<real>::split(result);
    c.set(parts.head);
    cc.set(parts.tail);
}

}  // namespace detail

namespace machine {

A60_DETAIL_REAL_CONSTEXPR real arreb() { return epsilon(); }
A60_DETAIL_REAL_CONSTEXPR real dwarf() { return minreal(); }
A60_DETAIL_REAL_CONSTEXPR real giant() { return maxreal(); }

/// Gives the largest n such that every integer up to n + 1 is exact as a real and fits an integer.
constexpr integer intcap() {
    return (integer{1} << (detail::real_bits < 62 ? detail::real_bits : 62)) - 2;
}

inline bool overflow(real x) { return !detail::math::isfinite(x); }

/// The product is tested too because a CDC compares by subtracting. That cannot tell the tiniest
/// numbers from dwarf(), but they become 0 in a product.
inline bool underflow(real x) { return x != 0 && (abs(x) < minreal() || x * 1 == 0); }

inline void lng_add(real a, real aa, real b, real bb, Name<real> c, Name<real> cc) {
    detail::store_pair(detail::joined(a, aa) + detail::joined(b, bb), c, cc);
}
inline void lng_sub(real a, real aa, real b, real bb, Name<real> c, Name<real> cc) {
    lng_add(a, aa, -b, -bb, c, cc);
}
inline void lng_mul(real a, real aa, real b, real bb, Name<real> c, Name<real> cc) {
    detail::store_pair(detail::joined(a, aa) * detail::joined(b, bb), c, cc);
}
inline void lng_div(real a, real aa, real b, real bb, Name<real> c, Name<real> cc) {
    detail::store_pair(detail::joined(a, aa) / detail::joined(b, bb), c, cc);
}

inline void dp_add(real a, real b, Name<real> c, Name<real> cc) { lng_add(a, 0, b, 0, c, cc); }
inline void dp_sub(real a, real b, Name<real> c, Name<real> cc) { lng_sub(a, 0, b, 0, c, cc); }
inline void dp_mul(real a, real b, Name<real> c, Name<real> cc) { lng_mul(a, 0, b, 0, c, cc); }
inline void dp_div(real a, real b, Name<real> c, Name<real> cc) { lng_div(a, 0, b, 0, c, cc); }

}  // namespace machine
}  // namespace a60

#endif
