// Writes numbers to channel 1 as Racket's ALGOL 60 does.
#ifndef A60_RACKET_HPP
#define A60_RACKET_HPP

#include <a60/detail/io/digits.hpp>
#include <a60/detail/io/items.hpp>
#include <a60/detail/io/reader.hpp>

#include <cmath>
#include <limits>
#include <string>

namespace a60 {
namespace detail::racket {

/// Rounds to the fewest digits that are read back as the same number, and gives their count.
inline int shorten(Digits& number, real size, Where where) {
    constexpr int enough = std::numeric_limits<real>::max_digits10;
    int count = 1;
    // Near the largest real, a rounded number could not be read at all.
    if (size > (std::numeric_limits<real>::max)() / 2) count = enough;
    for (; count < enough; ++count) {
        Digits rounded = number;
        rounded.keep(count);
        Decimal read_back;
        for (const char digit : rounded.slice(0, count)) read_back.add_digit(digit, true);
        read_back.exponent += rounded.exponent;
        if (read_back.value(false, where) == size) break;
    }
    number.keep(count);
    return count;
}

inline std::string real_text(real x, Where where) {
    if (!math::isfinite(x)) return math::isnan(x) ? "+nan.0" : non_finite_text(x) + ".0";
    Digits number(x);
    const int count = shorten(number, math::fabs(x), where);
    const std::string sign = math::signbit(x) ? "-" : "";
    const int exponent = number.exponent - 1;
    if (exponent <= -7 || exponent >= 21) {
        return sign + number.slice(0, 1) + (count > 1 ? "." : "") + number.slice(1, count - 1) +
               (exponent < 0 ? "e-" : "e") +
               padded_left(std::to_string(std::abs(exponent)), 2, '0');
    }
    return sign + padded_left(number.whole_part(), 1, '0') + "." +
           number.fraction(count > number.exponent && x != 0 ? count - number.exponent : 1);
}

}  // namespace detail::racket

namespace racket {

template <class Number>
void printn(const Number& number, Where where = Where::here()) {
    detail::visit_item(number, [&](const auto& item) {
        if constexpr (std::is_same_v<std::decay_t<decltype(item)>, Value>) {
            detail::write(1,
                          item.is_integer() ? std::to_string(item.to_integer())
                                            : detail::racket::real_text(item.to_real(where), where),
                          where);
        } else {
            detail::fail(where, "the actual parameter is not a number");
        }
    });
}

template <class Number>
void printnln(const Number& number, Where where = Where::here()) {
    printn(number, where);
    detail::write(1, "\n", where);
}

}  // namespace racket
}  // namespace a60

#endif
