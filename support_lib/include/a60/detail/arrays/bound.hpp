// Bounds as a host writes them, such as {1, data.size()}.
#ifndef A60_DETAIL_ARRAYS_BOUND_HPP
#define A60_DETAIL_ARRAYS_BOUND_HPP

#include <a60/fault.hpp>

#include <type_traits>
#include <utility>

namespace a60::detail {

/// Tells whether the integral type `To` can hold the value.
template <class To, class From>
constexpr bool fits(From value) {
    const auto converted = static_cast<To>(value);
    return static_cast<From>(converted) == value && (converted > 0) == (value > 0);
}

template <class From>
integer exact_integer(From value, Where where) {
    if (!fits<integer>(value)) fail(where, "the value ", value, " is too large for an integer");
    return static_cast<integer>(value);
}

template <class T, class = void>
inline constexpr bool is_exact = false;
template <class T>
inline constexpr bool is_exact<T, std::void_t<decltype(integer{std::declval<T>()})>> = true;

namespace classes {

struct Bound {
    template <class T, std::enable_if_t<is_exact<T>, int> = 0>
    Bound(T given) : value{given} {}

    template <class T, std::enable_if_t<!is_exact<T> && std::is_integral_v<T>, int> = 0>
    Bound(T given, Where where = Where::here()) : value(exact_integer(given, where)) {}

    integer value;
};

/// This is an aggregate like Bounds, so that it can be written in the same ways.
struct BoundPair {
    Bound lower;
    Bound upper;
};

}  // namespace classes

using classes::Bound;
using classes::BoundPair;

}  // namespace a60::detail

#endif
