// Numbers of twice the length of a real, as a head and a tail.
#ifndef A60_DETAIL_REALS_DOUBLE_LENGTH_HPP
#define A60_DETAIL_REALS_DOUBLE_LENGTH_HPP

#include <a60/types.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

namespace a60::detail {

/// The unevaluated sum head + tail (Dekker, 1971). It needs IEEE rounding, so no -ffast-math.
template <class T>
struct DoubleLength {
    T head;
    T tail = 0;

    static DoubleLength exact_sum(const T& a, const T& b) {
        const T sum = a + b;
        const T b_part = sum - a;
        return {sum, is_finite(sum) ? (a - (sum - b_part)) + (b - b_part) : 0};
    }

    DoubleLength operator-() const { return {-head, -tail}; }

    DoubleLength operator+(const DoubleLength& other) const {
        const DoubleLength heads = exact_sum(head, other.head);
        const DoubleLength tails = exact_sum(tail, other.tail);
        const DoubleLength partial = exact_sum(heads.head, heads.tail + tails.head);
        return exact_sum(partial.head, partial.tail + tails.tail);
    }

    DoubleLength operator*(const DoubleLength& other) const {
        const T product = head * other.head;
        if (!is_finite(product)) return {product};
        return exact_sum(
            product, error_of(product, head, other.head) + (head * other.tail + tail * other.head));
    }

    DoubleLength operator/(const DoubleLength& other) const {
        const T estimate = head / other.head;
        if (!is_finite(estimate)) return {estimate};
        const DoubleLength remainder = *this + -(other * DoubleLength{estimate});
        return exact_sum(estimate, remainder.head / other.head);
    }

private:
    static bool is_finite(const T& x) { return x * 0 == 0; }

    static T error_of(const T& product, const T& a, const T& b) {
        if constexpr (std::is_floating_point_v<T>) {
            return std::fma(a, b, -product);
        } else {
            const DoubleLength x = halves(a);
            const DoubleLength y = halves(b);
            return x.head * y.head - product + x.head * y.tail + x.tail * y.head + x.tail * y.tail;
        }
    }

    /// Splits x into two halves that are short enough for products of halves to be exact.
    static DoubleLength halves(const T& x) {
        static const T splitter = [] {
            using Limits = std::numeric_limits<T>;
            T power = 1;
            for (int digit = 0; digit < Limits::digits; digit += 2) power *= Limits::radix;
            return power + 1;
        }();
        const T shifted = splitter * x;
        const T upper = shifted - (shifted - x);
        return {upper, x - upper};
    }
};

/// Joins a head and a tail into a type that has arithmetic, and splits a result again.
template <class Real>
struct Pairs {
    static DoubleLength<Real> join(const Real& head, const Real& tail) { return {head, tail}; }
    static DoubleLength<Real> split(const DoubleLength<Real>& x) { return x; }
};

#ifdef A60_DETAIL_CLASS_REAL

/// Emulated reals do not round as Dekker's method needs, so their pairs are computed in long
/// double. As on the machines, the result is one coefficient of twice the length, which is chopped
/// and cut in two.
template <class Arithmetic>
struct Pairs<emulated::Real<Arithmetic>> {
    using Real = emulated::Real<Arithmetic>;
    using Long = DoubleLength<long double>;

    static Long join(Real head, Real tail) {
        return Long::exact_sum(static_cast<long double>(head), static_cast<long double>(tail));
    }

    static DoubleLength<Real> split(const Long& x) {
        if (x.head < 0) return -split(-x);
        if (x.head == 0 || !std::isfinite(x.head)) return {Real(x.head)};
        const bool is_just_below = x.tail < 0;
        const Real head =
            Real::converted(is_just_below ? std::nextafter(x.head, 0.0L) : x.head, false);
        if (head == 0 || !head.is_finite()) return {head};
        const int last_place = head.parts().exponent - Arithmetic::bits;
        const Long rest = Long::exact_sum(x.head - static_cast<long double>(head), x.tail);
        const long double units = std::ldexp(rest.head, -last_place);
        const long double whole = std::floor(units);
        return {head,
                Real(std::ldexp(whole == units && rest.tail < 0 ? whole - 1 : whole, last_place))};
    }
};

#endif

}  // namespace a60::detail

#endif
