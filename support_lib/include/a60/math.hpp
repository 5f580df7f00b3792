// Operators that C++ lacks, and the standard functions (Report 3.2.4, 3.3.4, 3.4.5).
#ifndef A60_MATH_HPP
#define A60_MATH_HPP

#include <a60/convert.hpp>
#include <a60/value.hpp>

#include <cmath>
#include <limits>

namespace a60 {
namespace detail {

inline integer sign_of(const real& x) {
    return static_cast<integer>(x > 0) - static_cast<integer>(x < 0);
}

struct SquareRoot {
    real operator()(const real& x, Where where = Where::here()) const {
        if (checked && x < 0) fail(where, "sqrt of the negative number ", x);
        return math::sqrt(x);
    }
};

template <class Result, Result (*Function)(const real&)>
struct Standard {
    Result operator()(const real& x) const { return Function(x); }
};

}  // namespace detail

#ifdef A60_DETAIL_CLASS_REAL

// These are objects, so that a call does not also find the class's function of the same name.
inline constexpr detail::Standard<real, detail::math::fabs> abs;
inline constexpr detail::Standard<integer, detail::sign_of> sign;
inline constexpr detail::Standard<real, detail::math::sin<real>> sin;
inline constexpr detail::Standard<real, detail::math::cos<real>> cos;
inline constexpr detail::Standard<real, detail::math::exp<real>> exp;
inline constexpr detail::SquareRoot sqrt;

#else

inline real abs(real x) { return std::fabs(x); }
inline integer sign(real x) { return detail::sign_of(x); }
inline real sin(real x) { return std::sin(x); }
inline real cos(real x) { return std::cos(x); }
inline real exp(real x) { return std::exp(x); }
inline real sqrt(real x, Where where = Where::here()) { return detail::SquareRoot()(x, where); }

#endif

inline integer iabs(integer i) { return i < 0 ? -i : i; }
inline real arctan(real x) { return detail::math::atan(x); }

inline real ln(real x, Where where = Where::here()) {
    if (detail::checked && x <= 0) detail::fail(where, "ln of ", x, ", which is not positive");
    return detail::math::log(x);
}

// The parentheses keep a host's macros min and max from expanding here.
A60_DETAIL_REAL_CONSTEXPR real maxreal() { return (std::numeric_limits<real>::max)(); }
A60_DETAIL_REAL_CONSTEXPR real minreal() { return (std::numeric_limits<real>::min)(); }
A60_DETAIL_REAL_CONSTEXPR real epsilon() { return std::numeric_limits<real>::epsilon(); }
constexpr integer maxint() { return INT64_MAX; }

/// Divides as ALGOL's ÷ does, truncating toward zero.
inline integer quotient(integer a, integer b, Where where = Where::here()) {
    if (detail::checked && (b == 0 || (b == -1 && a < -maxint()))) {
        detail::fail(where, "integer division of ", a, " by ", b);
    }
    return a / b;
}

/// Divides and rounds down.
inline integer floor_quotient(integer a, integer b, Where where = Where::here()) {
    const integer truncated = quotient(a, b, where);
    return a % b != 0 && (a < 0) != (b < 0) ? truncated - 1 : truncated;
}

namespace detail {

template <class Base, class Exponent>
[[noreturn]] void undefined_power(Base base, Exponent exponent, Where where) {
    fail(where, base, " to the power ", exponent, " is undefined");
}

inline real whole_power(real base, integer exponent, Where where) {
    if (checked && exponent <= 0 && base == 0) undefined_power(base, exponent, where);
    constexpr integer longest_product = 64;
    if (exponent > longest_product || exponent < -longest_product) {
        const real size = math::pow(math::fabs(base), static_cast<real>(exponent));
        return base < 0 && exponent % 2 != 0 ? -size : size;
    }
    real product = exponent == 0 ? 1 : base;
    for (integer factors = iabs(exponent); factors > 1; --factors) product *= base;
    return exponent < 0 ? 1 / product : product;
}

inline real real_power(real base, real exponent, Where where) {
    if (checked && (base < 0 || (base == 0 && exponent <= 0))) {
        undefined_power(base, exponent, where);
    }
    return math::pow(base, exponent);
}

/// Gives an integer if the exponent is not negative and the result fits one, and otherwise a real.
inline Value exact_power(integer base, integer exponent, Where where) {
    if (exponent < 0 || base == 0) {
        const real result = whole_power(static_cast<real>(base), exponent, where);
        return exponent < 0 ? Value(result) : Value(0);
    }
    if (base == 1 || base == -1) return exponent % 2 == 0 ? 1 : base;
    integer product = 1;
    for (integer factors = exponent; factors > 0; --factors) {
        if (multiplying_overflows(product, base)) {
            return whole_power(static_cast<real>(base), exponent, where);
        }
    }
    return product;
}

}  // namespace detail

/// Raises to a power, which ALGOL writes base ↑ exponent. The result is a real if either operand is
/// one, and otherwise a Value.
template <class Base, class Exponent>
auto power(Base base, Exponent exponent, Where where = Where::here()) {
    if constexpr (detail::is_real<Exponent>) {
        return detail::real_power(detail::convert<real>(base, where), static_cast<real>(exponent),
                                  where);
    } else if constexpr (std::is_same_v<Exponent, Value>) {
        using Result = decltype(power(base, 1));
        if (exponent.is_integer()) return Result(power(base, exponent.to_integer(), where));
        return Result(power(base, exponent.to_real(where), where));
    } else if constexpr (detail::is_real<Base>) {
        return detail::whole_power(static_cast<real>(base), exponent, where);
    } else if constexpr (std::is_same_v<Base, Value>) {
        if (base.is_integer()) return detail::exact_power(base.to_integer(), exponent, where);
        return Value(detail::whole_power(base.to_real(where), exponent, where));
    } else {
        return detail::exact_power(base, exponent, where);
    }
}

/// Raises to a power whose exponent is known not to be negative.
inline integer integer_power(integer base, integer exponent, Where where = Where::here()) {
    return detail::exact_power(base, exponent, where).to_integer(where);
}

/// all_of and any_of replace && and || where every operand has to be evaluated, as it is for
/// ALGOL's ∧ and ∨.
template <class... Operands>
constexpr bool all_of(Operands... operands) {
    return (operands && ...);
}

template <class... Operands>
constexpr bool any_of(Operands... operands) {
    return (operands || ...);
}

/// Tells whether `for variable := ... step step until limit` goes on. It is needed where the sign
/// of the step is known only at run time (Report 4.6.4.2).
template <class Variable, class Limit, class Step>
constexpr bool within(Variable variable, Limit limit, Step step) {
    if constexpr (std::is_arithmetic_v<Variable> && std::is_arithmetic_v<Limit> &&
                  !std::is_same_v<Variable, Limit>) {
        using Common = std::common_type_t<Variable, Limit>;
        return a60::within(static_cast<Common>(variable), static_cast<Common>(limit), step);
    } else {
        return step > 0 ? !(variable > limit) : !(step < 0 && variable < limit);
    }
}

}  // namespace a60

#endif
