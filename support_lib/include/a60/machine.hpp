// IEEE counterparts of what NUMAL had in CDC assembler, or had to know about that machine.
#ifndef A60_MACHINE_HPP
#define A60_MACHINE_HPP

#include <a60/math.hpp>
#include <a60/name.hpp>

#include <cmath>
#include <limits>

namespace a60 {
namespace detail {

/// The unevaluated sum head + tail (Dekker, 1971). It needs IEEE rounding, so no -ffast-math.
struct DoubleLength {
    real head;
    real tail = 0;

    static DoubleLength exact_sum(real a, real b) {
        const real sum = a + b;
        const real b_part = sum - a;
        return {sum, std::isfinite(sum) ? (a - (sum - b_part)) + (b - b_part) : 0};
    }

    DoubleLength operator-() const { return {-head, -tail}; }

    DoubleLength operator+(DoubleLength other) const {
        const DoubleLength heads = exact_sum(head, other.head);
        const DoubleLength tails = exact_sum(tail, other.tail);
        const DoubleLength partial = exact_sum(heads.head, heads.tail + tails.head);
        return exact_sum(partial.head, partial.tail + tails.tail);
    }

    DoubleLength operator*(DoubleLength other) const {
        const real product = head * other.head;
        if (!std::isfinite(product)) return {product};
        const real error = std::fma(head, other.head, -product);
        return exact_sum(product, error + (head * other.tail + tail * other.head));
    }

    DoubleLength operator/(DoubleLength other) const {
        const real estimate = head / other.head;
        if (!std::isfinite(estimate)) return {estimate};
        const DoubleLength remainder = *this + -(other * DoubleLength{estimate});
        return exact_sum(estimate, remainder.head / other.head);
    }

    void store(Name<real> c, Name<real> cc) const {
        c.set(head);
        cc.set(tail);
    }
};

}  // namespace detail

namespace machine {

constexpr real arreb() { return epsilon(); }
constexpr real dwarf() { return minreal(); }
constexpr real giant() { return maxreal(); }

/// The largest n such that every integer up to n + 1 is exact as a real and fits an integer.
constexpr integer intcap() {
    constexpr int digits = std::numeric_limits<real>::digits;
    return (integer{1} << (digits < 62 ? digits : 62)) - 2;
}

inline bool overflow(real x) { return !std::isfinite(x); }
inline bool underflow(real x) { return x != 0 && std::fabs(x) < minreal(); }

inline void lng_add(real a, real aa, real b, real bb, Name<real> c, Name<real> cc) {
    (detail::DoubleLength{a, aa} + detail::DoubleLength{b, bb}).store(c, cc);
}
inline void lng_sub(real a, real aa, real b, real bb, Name<real> c, Name<real> cc) {
    lng_add(a, aa, -b, -bb, c, cc);
}
inline void lng_mul(real a, real aa, real b, real bb, Name<real> c, Name<real> cc) {
    (detail::DoubleLength{a, aa} * detail::DoubleLength{b, bb}).store(c, cc);
}
inline void lng_div(real a, real aa, real b, real bb, Name<real> c, Name<real> cc) {
    (detail::DoubleLength{a, aa} / detail::DoubleLength{b, bb}).store(c, cc);
}

inline void dp_add(real a, real b, Name<real> c, Name<real> cc) { lng_add(a, 0, b, 0, c, cc); }
inline void dp_sub(real a, real b, Name<real> c, Name<real> cc) { lng_sub(a, 0, b, 0, c, cc); }
inline void dp_mul(real a, real b, Name<real> c, Name<real> cc) { lng_mul(a, 0, b, 0, c, cc); }
inline void dp_div(real a, real b, Name<real> c, Name<real> cc) { lng_div(a, 0, b, 0, c, cc); }

}  // namespace machine
}  // namespace a60

#endif
