// Types for A60_REAL with the arithmetic of old machines.
#ifndef A60_MACHINE_REAL_HPP
#define A60_MACHINE_REAL_HPP

#include <a60/detail/reals/emulated.hpp>

#include <cmath>
#include <limits>

namespace a60 {

/// The real of the CDC 6000 and Cyber has 48 bits, and their rounding, range and comparisons.
using cdc_real = detail::emulated::Real<detail::emulated::Cdc>;

/// These binary reals have `Bits` bits apart from the sign, and stay below 2 to the power
/// `MaxExponent`.
template <int Bits, int MaxExponent = 1024>
using rounded_real = detail::emulated::Real<detail::emulated::Exact<Bits, true, MaxExponent>>;

template <int Bits, int MaxExponent = 1024>
using chopped_real = detail::emulated::Real<detail::emulated::Exact<Bits, false, MaxExponent>>;

// These compute in long double, and do not reproduce the machines' own algorithms. They are
// templates, so that overload resolution prefers a user's procedure of the same name.
namespace detail::emulated {

template <class A>
Real<A> fabs(Real<A> x) {
    return std::fabs(static_cast<long double>(x));
}
template <class A>
Real<A> floor(Real<A> x) {
    return std::floor(static_cast<long double>(x));
}
template <class A>
Real<A> sqrt(Real<A> x) {
    return std::sqrt(static_cast<long double>(x));
}
template <class A>
Real<A> cbrt(Real<A> x) {
    return std::cbrt(static_cast<long double>(x));
}
template <class A>
Real<A> exp(Real<A> x) {
    return std::exp(static_cast<long double>(x));
}
template <class A>
Real<A> log(Real<A> x) {
    return std::log(static_cast<long double>(x));
}
template <class A>
Real<A> sin(Real<A> x) {
    return std::sin(static_cast<long double>(x));
}
template <class A>
Real<A> cos(Real<A> x) {
    return std::cos(static_cast<long double>(x));
}
template <class A>
Real<A> tan(Real<A> x) {
    return std::tan(static_cast<long double>(x));
}
template <class A>
Real<A> asin(Real<A> x) {
    return std::asin(static_cast<long double>(x));
}
template <class A>
Real<A> atan(Real<A> x) {
    return std::atan(static_cast<long double>(x));
}
template <class A>
Real<A> pow(Real<A> base, Real<A> exponent) {
    return std::pow(static_cast<long double>(base), static_cast<long double>(exponent));
}

}  // namespace detail::emulated
}  // namespace a60

template <class Arithmetic>
class std::numeric_limits<a60::detail::emulated::Real<Arithmetic>> {
    using Real = a60::detail::emulated::Real<Arithmetic>;

    static constexpr Real scaled(std::uint64_t coefficient, int exponent) {
        return Real(a60::detail::emulated::Scaled{{coefficient}, exponent});
    }

public:
    static constexpr bool is_specialized = true;
    static constexpr bool is_signed = true;
    static constexpr bool is_integer = false;
    static constexpr bool is_exact = false;
    static constexpr bool is_bounded = true;
    static constexpr bool is_iec559 = false;
    static constexpr bool has_infinity = true;
    static constexpr bool has_quiet_NaN = true;
    static constexpr int radix = 2;
    static constexpr int digits = Arithmetic::bits;
    static constexpr int digits10 = (digits - 1) * 30103 / 100000;
    static constexpr int max_digits10 = digits * 30103 / 100000 + 2;
    static constexpr int min_exponent = Arithmetic::min_exponent;
    static constexpr int max_exponent = Arithmetic::max_exponent;

    // The parentheses keep a host's macros min and max from expanding here.
    static constexpr Real(min)() { return scaled(1, min_exponent - 1); }
    static constexpr Real(max)() {
        return scaled((std::uint64_t{1} << digits) - 1, max_exponent - digits);
    }
    static constexpr Real lowest() { return -(max)(); }
    static constexpr Real epsilon() { return scaled(1, 1 - digits); }
    static constexpr Real infinity() { return Real::infinity(); }
    static constexpr Real quiet_NaN() { return Real::indefinite(); }
};

#endif
