// Defines `real` where A60_REAL is a class, and asks as little of that class as it can.
#ifndef A60_DETAIL_REALS_CLASS_REAL_HPP
#define A60_DETAIL_REALS_CLASS_REAL_HPP

#include <a60/detail/reals/adapted.hpp>
#include <a60/machine_real.hpp>

#ifdef A60_REAL_HEADER
#include A60_REAL_HEADER
#endif

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

// This alias is outside namespace a60, whose names would hide those that A60_REAL uses.
using A60_DETAIL_CHOSEN_REAL = A60_REAL;

namespace a60 {
namespace detail {

using ChosenReal = A60_DETAIL_CHOSEN_REAL;

static_assert(std::numeric_limits<ChosenReal>::is_specialized &&
                  !std::numeric_limits<ChosenReal>::is_integer &&
                  std::numeric_limits<ChosenReal>::is_bounded,
              "A60_REAL has to be a real type of fixed precision, with std::numeric_limits");

}  // namespace detail

using real = std::conditional_t<detail::acts_like_double<detail::ChosenReal>, detail::ChosenReal,
                                detail::classes::Adapted<detail::ChosenReal>>;

/// The functions of <cmath> that the support library uses. Most are templates, so the class has to
/// supply only those that a program calls.
namespace detail::math {

inline const ChosenReal& chosen(const real& x) { return static_cast<const ChosenReal&>(x); }

template <class Real>
Real floor(const Real& x) {
    using std::floor;
    return ChosenReal(floor(chosen(x)));
}

template <class Real>
Real sqrt(const Real& x) {
    using std::sqrt;
    return ChosenReal(sqrt(chosen(x)));
}

template <class Real>
Real cbrt(const Real& x) {
    using std::cbrt;
    return ChosenReal(cbrt(chosen(x)));
}

template <class Real>
Real exp(const Real& x) {
    using std::exp;
    return ChosenReal(exp(chosen(x)));
}

template <class Real>
Real log(const Real& x) {
    using std::log;
    return ChosenReal(log(chosen(x)));
}

template <class Real>
Real sin(const Real& x) {
    using std::sin;
    return ChosenReal(sin(chosen(x)));
}

template <class Real>
Real cos(const Real& x) {
    using std::cos;
    return ChosenReal(cos(chosen(x)));
}

template <class Real>
Real tan(const Real& x) {
    using std::tan;
    return ChosenReal(tan(chosen(x)));
}

template <class Real>
Real asin(const Real& x) {
    using std::asin;
    return ChosenReal(asin(chosen(x)));
}

template <class Real>
Real atan(const Real& x) {
    using std::atan;
    return ChosenReal(atan(chosen(x)));
}

template <class Real>
Real pow(const Real& base, const Real& exponent) {
    using std::pow;
    return ChosenReal(pow(chosen(base), chosen(exponent)));
}

inline bool isnan(const real& x) { return !(x <= 0 || x > 0); }
inline real fabs(const real& x) { return x < 0 ? -x : x + 0; }  // adding 0 turns -0 into 0
inline bool isfinite(const real& x) { return math::fabs(x) <= (std::numeric_limits<real>::max)(); }
inline bool signbit(const real& x) { return std::signbit(static_cast<double>(chosen(x))); }
inline real trunc(const real& x) { return x < 0 ? -math::floor(-x) : math::floor(x); }
inline real copysign(const real& size, const real& x) { return math::signbit(x) ? -size : size; }

}  // namespace detail::math

namespace detail {

inline double to_double(const real& x) { return static_cast<double>(math::chosen(x)); }

/// Converts to an integer toward zero. It goes through double, in two halves of 32 bits that a
/// double holds exactly.
inline std::int64_t truncated(const real& x) {
    constexpr std::int64_t part = std::int64_t{1} << 32;
    const auto exact = [](const real& whole) {
        return static_cast<std::uint64_t>(to_double(whole));
    };
    const real whole = math::floor(math::fabs(x));
    const real high = whole < part ? real(0) : math::floor(whole / part);
    const std::uint64_t size = exact(high) * std::uint64_t{part} + exact(whole - high * part);
    return static_cast<std::int64_t>(x < 0 ? 0 - size : size);
}

}  // namespace detail
}  // namespace a60

#endif
