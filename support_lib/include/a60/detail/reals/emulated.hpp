// A floating-point number whose arithmetic is done in integers, by the rules of some machine.
#ifndef A60_DETAIL_REALS_EMULATED_HPP
#define A60_DETAIL_REALS_EMULATED_HPP

#include <a60/detail/host_macros.hpp>
#include <a60/detail/reals/arithmetics.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

namespace a60::detail::emulated {

/// Overflow gives an infinity and underflow 0. There is no negative zero.
template <class Arithmetic>
class Real {
public:
    static constexpr int bits = Arithmetic::bits;

    constexpr Real() = default;

    template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
    constexpr Real(Integer i) : Real(scaled(i)) {}

    template <class Float, std::enable_if_t<std::is_floating_point_v<Float>, int> = 0>
    Real(Float x) : Real(converted(x, Arithmetic::rounds)) {}

    constexpr explicit Real(Scaled x, bool rounds = Arithmetic::rounds) {
        const int width = x.coefficient.width();
        if (width == 0) return;
        const int excess = width - bits;
        if (rounds && excess > 0) x.coefficient = x.coefficient + (Wide{1} << (excess - 1));
        const int shift = x.coefficient.width() - bits;
        const int size = x.exponent + shift + bits;
        if (size < Arithmetic::min_exponent - Arithmetic::underflow_exponents) return;
        is_negative_ = x.is_negative;
        if (size > Arithmetic::max_exponent) {
            kind_ = Kind::infinite;
            return;
        }
        coefficient_ = (shift > 0 ? x.coefficient >> shift : x.coefficient << -shift).low;
        exponent_ = x.exponent + shift;
    }

    static constexpr Real infinity(bool is_negative = false) {
        return {Kind::infinite, is_negative};
    }
    static constexpr Real indefinite() { return {Kind::indefinite, false}; }

    static Real converted(long double x, bool rounds) {
        if (!std::isfinite(x)) return std::isnan(x) ? indefinite() : infinity(x < 0);
        int exponent = 0;
        const long double fraction = std::frexp(std::fabs(x), &exponent);
        const auto coefficient = static_cast<std::uint64_t>(std::ldexp(fraction, 64));
        return Real(Scaled{Wide{coefficient}, exponent - 64, x < 0}, rounds);
    }

    template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
    explicit operator Number() const {
        using Limits = std::numeric_limits<long double>;
        const long double size =
            kind_ == Kind::indefinite ? Limits::quiet_NaN()
            : kind_ == Kind::infinite
                ? Limits::infinity()
                : std::ldexp(static_cast<long double>(coefficient_), exponent_);
        return static_cast<Number>(is_negative_ ? -size : size);
    }

    [[nodiscard]] constexpr bool is_finite() const { return kind_ == Kind::finite; }

    /// The number must be finite.
    [[nodiscard]] constexpr Scaled parts() const {
        return {Wide{coefficient_}, exponent_, is_negative_};
    }

    friend constexpr Real operator+(Real x) { return x; }
    friend constexpr Real operator-(Real x) {
        x.is_negative_ = !x.is_negative_ && !x.is_zero() && x.kind_ != Kind::indefinite;
        return x;
    }

    friend constexpr Real operator+(Real a, Real b) {
        if (!a.is_finite() && !b.is_finite()) {
            return a.kind_ == b.kind_ && a.is_negative_ == b.is_negative_ ? a : indefinite();
        }
        if (!a.is_finite() || b.is_zero()) return a;
        if (!b.is_finite() || a.is_zero()) return b;
        return Real(a.exponent_ < b.exponent_ ? Arithmetic::sum(b.parts(), a.parts())
                                              : Arithmetic::sum(a.parts(), b.parts()));
    }
    friend constexpr Real operator-(Real a, Real b) { return a + -b; }

    friend constexpr Real operator*(Real a, Real b) {
        if (a.kind_ == Kind::indefinite || b.kind_ == Kind::indefinite) return indefinite();
        const bool is_negative = a.is_negative_ != b.is_negative_;
        const bool vanishes = a.counts_as_zero() || b.counts_as_zero();
        if (!a.is_finite() || !b.is_finite()) {
            return vanishes ? indefinite() : infinity(is_negative);
        }
        if (vanishes) return {};
        const Scaled x = Arithmetic::product(a.coefficient_, b.coefficient_);
        return Real(Scaled{x.coefficient, x.exponent + a.exponent_ + b.exponent_, is_negative});
    }

    friend constexpr Real operator/(Real a, Real b) {
        if (a.kind_ == Kind::indefinite || b.kind_ == Kind::indefinite) return indefinite();
        const bool is_negative = a.is_negative_ != b.is_negative_;
        const bool vanishes = a.counts_as_zero() || !b.is_finite();
        if (!a.is_finite() || b.counts_as_zero()) {
            return vanishes ? indefinite() : infinity(is_negative);
        }
        if (vanishes) return {};
        const Scaled x = Arithmetic::quotient(a.coefficient_, b.coefficient_);
        return Real(Scaled{x.coefficient, x.exponent + a.exponent_ - b.exponent_, is_negative});
    }

    constexpr Real& operator+=(Real other) { return *this = *this + other; }
    constexpr Real& operator-=(Real other) { return *this = *this - other; }
    constexpr Real& operator*=(Real other) { return *this = *this * other; }
    constexpr Real& operator/=(Real other) { return *this = *this / other; }

    friend constexpr bool operator<(Real a, Real b) { return order(a, b) == Order::less; }
    friend constexpr bool operator==(Real a, Real b) { return order(a, b) == Order::equal; }
    friend constexpr bool operator>(Real a, Real b) { return b < a; }
    friend constexpr bool operator<=(Real a, Real b) { return a < b || a == b; }
    friend constexpr bool operator>=(Real a, Real b) { return b <= a; }
    friend constexpr bool operator!=(Real a, Real b) { return !(a == b); }

private:
    enum class Kind : std::uint8_t { finite, infinite, indefinite };
    enum class Order { less, equal, other };

    constexpr Real(Kind kind, bool is_negative) : kind_(kind), is_negative_(is_negative) {}

    template <class Integer>
    static constexpr Scaled scaled(Integer i) {
        const auto pattern = static_cast<std::uint64_t>(i);
        if constexpr (std::is_signed_v<Integer>) {
            if (i < 0) return {Wide{0 - pattern}, 0, true};
        }
        return {Wide{pattern}};
    }

    [[nodiscard]] constexpr bool is_zero() const { return is_finite() && coefficient_ == 0; }
    [[nodiscard]] constexpr bool counts_as_zero() const {
        return is_zero() || (is_finite() && exponent_ + bits < Arithmetic::min_exponent);
    }

    static constexpr Order order(Real a, Real b) {
        if (a.kind_ == Kind::indefinite || b.kind_ == Kind::indefinite) return Order::other;
        if (a.kind_ == b.kind_ && a.is_negative_ == b.is_negative_ && a.exponent_ == b.exponent_ &&
            a.coefficient_ == b.coefficient_) {
            return Order::equal;
        }
        const Real difference = a - b;
        if (!difference.is_zero()) return difference.is_negative_ ? Order::less : Order::other;
        if (Arithmetic::compares_by_subtracting) return Order::equal;
        // The difference has underflowed.
        const bool is_smaller = a.exponent_ != b.exponent_ ? a.exponent_ < b.exponent_
                                                           : a.coefficient_ < b.coefficient_;
        return is_smaller != a.is_negative_ ? Order::less : Order::other;
    }

    std::uint64_t coefficient_ = 0;  // has `bits` bits, unless it is 0
    int exponent_ = 0;
    Kind kind_ = Kind::finite;
    bool is_negative_ = false;
};

}  // namespace a60::detail::emulated

#endif
