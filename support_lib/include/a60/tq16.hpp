// The operators and built-in functions that ALGOL on the TQ-16 computer has beyond the Report. The
// names of the functions start with #.
#ifndef A60_TQ16_HPP
#define A60_TQ16_HPP

#include <a60/channel.hpp>
#include <a60/math.hpp>
#include <a60/random.hpp>

#include <cmath>
#include <cstdio>

namespace a60 {
namespace detail {

inline constexpr int word_bits = 48;
inline constexpr std::uint64_t sign_bit = std::uint64_t{1} << (word_bits - 1);

inline real radians_per_second() { return a60::arctan(1) / (45 * 3600); }

inline integer whole(real x, const char* role, Where where) {
    if (x != math::floor(x)) fail(where, role, " must be a whole number, and is ", x);
    return entier(x, where);
}

inline std::uint64_t to_word(real x, Where where) {
    const integer value = whole(x, "a bit pattern", where);
    if (value < -integer{sign_bit} || value >= 2 * integer{sign_bit}) {
        fail(where, value, " does not fit 48 bits");
    }
    return static_cast<std::uint64_t>(value) % (2 * sign_bit);
}

inline real from_word(std::uint64_t word) {
    return static_cast<real>(static_cast<integer>(word % sign_bit) -
                             static_cast<integer>(word & sign_bit));
}

inline std::uint64_t bit(real position, Where where) {
    if (!(math::fabs(position) < word_bits)) {
        fail(where, "a word has no bit ", math::fabs(position));
    }
    return std::uint64_t{1} << truncated(math::fabs(position));
}

/// Splits off whole units, where the value may lie a rounding error below the next one.
inline real take_units(real& value, real unit) {
    const real units = math::floor(value / unit + 1e-10_r);
    value -= units * unit;
    if (value < 0) value = 0;
    return units;
}

}  // namespace detail

namespace tq16 {

inline real quotient(real a, real b, Where where = Where::here()) {
    if (detail::checked && b == 0) detail::fail(where, "integer division of ", a, " by 0");
    return detail::math::trunc(a / b) + 0;  // adding 0 turns -0 into 0
}

inline real power(real base, real exponent, Where where = Where::here()) {
    return a60::power(base, detail::whole(exponent, "an exponent", where), where);
}

inline void pause(Where where = Where::here()) {
    detail::flush_channels();
    std::fprintf(stderr, "%s:%d: PAUSE\n", where.file, where.line);
}

inline real arcsin(real x, Where where = Where::here()) {
    if (detail::checked && detail::math::fabs(x) > 1) detail::fail(where, "#ARCSIN of ", x);
    return detail::math::asin(x);
}

inline real axp(real base, real exponent, Where where = Where::here()) {
    if (detail::checked && base <= 0) detail::undefined_power(base, exponent, where);
    return detail::math::pow(base, exponent);
}

inline real entier(real x) { return detail::math::floor(x) + 0; }
inline real cubrt(real x) { return detail::math::cbrt(x); }
inline real tg(real x) { return detail::math::tan(x); }
inline real ranum(real /*ignored*/) { return random(); }

inline real ranump(real /*ignored*/) {
    setrandom(0);
    return random();
}

/// Converts radians to degrees, minutes and seconds, written D.MMSS.
inline real wg(real radians) {
    real seconds = detail::math::fabs(radians) / detail::radians_per_second();
    const real degrees = detail::take_units(seconds, 3600);
    const real minutes = detail::take_units(seconds, 60);
    return detail::math::copysign(degrees + minutes / 100 + seconds / 10000, radians);
}

inline real gw(real angle) {
    real seconds = detail::math::fabs(angle) * 10000;
    const real degrees = detail::take_units(seconds, 10000);
    const real minutes = detail::take_units(seconds, 100);
    return detail::math::copysign(
        (degrees * 3600 + minutes * 60 + seconds) * detail::radians_per_second(), angle);
}

/// This is #BO. It gives -1 if the bit is set, and otherwise 1.
inline real test_bit(real word, real position, Where where = Where::here()) {
    return (detail::to_word(word, where) & detail::bit(position, where)) != 0 ? -1 : 1;
}

/// This is #EW. It shifts to the left, or to the right for a negative count, and zeros come in.
inline real shift(real word, real count, Where where = Where::here()) {
    const std::uint64_t bits = detail::to_word(word, where);
    if (!(detail::math::fabs(count) < detail::word_bits)) return 0;
    const integer places = detail::truncated(detail::math::fabs(count));
    return detail::from_word(count < 0 ? bits >> places : bits << places);
}

// These are #A, #V and #F. They combine one bit of the word with 1 if the position is negative, and
// otherwise with 0.

inline real and_bit(real word, real position, Where where = Where::here()) {
    const std::uint64_t bit = detail::bit(position, where);
    return detail::from_word(detail::to_word(word, where) & ~(position < 0 ? 0 : bit));
}

inline real or_bit(real word, real position, Where where = Where::here()) {
    const std::uint64_t bit = detail::bit(position, where);
    return detail::from_word(detail::to_word(word, where) | (position < 0 ? bit : 0));
}

inline real xor_bit(real word, real position, Where where = Where::here()) {
    const std::uint64_t bit = detail::bit(position, where);
    return detail::from_word(detail::to_word(word, where) ^ (position < 0 ? bit : 0));
}

}  // namespace tq16
}  // namespace a60

#endif
