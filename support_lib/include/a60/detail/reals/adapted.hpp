// Generated code treats a real as it would a double. Adapted wraps a class that does not allow
// that, because it has expression templates or explicit constructors, or lacks mixed operators.
#ifndef A60_DETAIL_REALS_ADAPTED_HPP
#define A60_DETAIL_REALS_ADAPTED_HPP

#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

namespace a60::detail {

template <class T, class Other>
auto try_mixing(T& x, Other y)
    -> std::enable_if_t<std::is_convertible_v<Other, T> && std::is_same_v<decltype(x + y), T> &&
                            std::is_same_v<decltype(y - x), T>,
                        decltype(x * y, y / x, -x, x += y, x -= y, x *= y, x /= y, x <= y, y > x,
                                 x >= y, x != y, x == y ? y : x, void())>;

template <class T, class Other, class = void>
inline constexpr bool mixes_with = false;
template <class T, class Other>
inline constexpr bool
    mixes_with<T, Other, decltype(detail::try_mixing(std::declval<T&>(), std::declval<Other>()))> =
        true;

template <class T>
inline constexpr bool acts_like_double = std::is_floating_point_v<T> ||
                                         (mixes_with<T, T> && mixes_with<T, int> &&
                                          mixes_with<T, std::int64_t> &&
                                          std::is_convertible_v<double, T>);

namespace classes {

/// T needs only the operators + - * / < and == between two T, and a constructor from double.
template <class T>
class Adapted {
public:
    Adapted() : value_(0.0) {}
    Adapted(T value) : value_(std::move(value)) {}

    /// The number is converted in two parts, since one double may not hold it exactly.
    template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
    Adapted(Number number) : value_(static_cast<double>(number)) {
        const long double rest = static_cast<long double>(number) - static_cast<double>(number);
        if (rest < 0 || rest > 0) value_ = T(value_ + T(static_cast<double>(rest)));
    }

    /// This is explicit, or the templates of T would take an Adapted for one of their own types.
    explicit operator const T&() const { return value_; }

    friend Adapted operator-(const Adapted& x) { return x * -1; }
    friend Adapted operator+(const Adapted& a, const Adapted& b) { return T(a.value_ + b.value_); }
    friend Adapted operator-(const Adapted& a, const Adapted& b) { return T(a.value_ - b.value_); }
    friend Adapted operator*(const Adapted& a, const Adapted& b) { return T(a.value_ * b.value_); }
    friend Adapted operator/(const Adapted& a, const Adapted& b) { return T(a.value_ / b.value_); }

    Adapted& operator+=(const Adapted& other) { return *this = *this + other; }
    Adapted& operator-=(const Adapted& other) { return *this = *this - other; }
    Adapted& operator*=(const Adapted& other) { return *this = *this * other; }
    Adapted& operator/=(const Adapted& other) { return *this = *this / other; }

    friend bool operator<(const Adapted& a, const Adapted& b) { return a.value_ < b.value_; }
    friend bool operator==(const Adapted& a, const Adapted& b) { return a.value_ == b.value_; }
    friend bool operator>(const Adapted& a, const Adapted& b) { return b < a; }
    friend bool operator<=(const Adapted& a, const Adapted& b) { return a < b || a == b; }
    friend bool operator>=(const Adapted& a, const Adapted& b) { return b <= a; }
    friend bool operator!=(const Adapted& a, const Adapted& b) { return !(a == b); }

private:
    T value_;
};

}  // namespace classes
}  // namespace a60::detail

/// The inherited functions, such as max(), give a T and not an Adapted<T>.
template <class T>
class std::numeric_limits<a60::detail::classes::Adapted<T>> : public std::numeric_limits<T> {};

#endif
