// The library of the Mathematical Centre's Electrologica X1 and X8. The printer is channel 1.
#ifndef A60_MC_HPP
#define A60_MC_HPP

#include <a60/detail/clock.hpp>
#include <a60/detail/io/digits.hpp>
#include <a60/input.hpp>

#include <array>
#include <chrono>
#include <ctime>
#include <string>
#include <string_view>

namespace a60 {
namespace detail {

inline constexpr integer printer_width = 144;

/// Starts a new line if the field would not fit on this one.
inline void print_field(String field, Where where) {
    if (ports[1].column + count_characters(field) > printer_width) write(1, "\n", where);
    write(1, field, where);
}

inline std::string floating_field(integer digits, integer exponent_digits, real x) {
    if (!math::isfinite(x)) return non_finite_text(x) + " ";
    if (digits < 1 || digits > 13 || exponent_digits < 1 || exponent_digits > 3) {
        return floating_field(13, 3, x);
    }
    Digits number(x);
    number.keep(static_cast<int>(digits));
    const std::string exponent = std::to_string(std::abs(number.exponent));
    const auto width = static_cast<std::size_t>(exponent_digits);
    if (exponent.size() > width && width < 3) return floating_field(13, 3, x);
    return (x < 0 ? "-." : "+.") + number.slice(0, static_cast<int>(digits)) +
           (number.exponent < 0 ? "⏨-" : "⏨+") + padded_left(exponent, width) + " ";
}

inline std::string fixed_field(integer before, integer after, real x, char sign) {
    if (!math::isfinite(x) || before < 0 || after < 0 || before > 21 - after) {
        return floating_field(13, 3, x);
    }
    Digits number(x);
    number.keep(number.exponent + static_cast<int>(after));
    std::string whole = number.whole_part();
    const auto width = static_cast<std::size_t>(before);
    if (whole.size() > width) return floating_field(13, 3, x);
    if (whole.empty() && after == 0) whole = "0";
    const std::string fraction = after == 0 ? "" : "." + number.fraction(static_cast<int>(after));
    return padded_left(sign + whole, width + 1) + fraction + " ";
}

/// The codes of the Flexowriter, a typewriter that punched paper tape. Each character stands at the
/// position of its code, and a tilde marks an unused code.
inline constexpr std::string_view flexowriter_code =
    "0123456789abcdefghijklmnopqrstuvwxyz~ABCDEFGHIJKLMNOPQRSTUVWXYZ~"
    "+-×/÷↑>≥=≤<≠¬∧∨⊃≡~~~~~~,.⏨:;~ ~~~~()[]`'~~~~~~~~~~~~~~\t\n~\"?";

}  // namespace detail

namespace mc {

inline void nlcr(Where where = Where::here()) { detail::write(1, "\n", where); }

inline void space(integer count, Where where = Where::here()) {
    for (; count > 0; --count) detail::print_field(" ", where);
}

inline void tab(Where where = Where::here()) {
    const integer column = detail::ports[1].column;
    space((column + 9) / 8 * 8 - column, where);
}

inline void printtext(String text, Where where = Where::here()) {
    while (text.size() != 0) {
        const String character = detail::character_at(text, 1);
        if (*character.data() == '\n') {
            nlcr(where);
        } else {
            detail::print_field(character, where);
        }
        text = {text.data() + character.size(), text.size() - character.size()};
    }
}

inline void prsym(integer code, Where where = Where::here()) {
    if (code == 92) return printtext(":=", where);
    if (code == 118) return tab(where);
    const String symbol =
        code < 0 || code > 127 ? "" : detail::character_at(detail::flexowriter_code, code + 1);
    if (symbol.size() == 0 || *symbol.data() == '~') {
        detail::fail(where, "no symbol has code ", code);
    }
    printtext(symbol, where);
}

inline integer resym(Where where = Where::here()) {
    detail::Reader reader(0, where);
    const int c = reader.character();
    if (c == '*') return 66;
    if (c == '@') return 89;
    reader.put_back(c);
    integer position = 0;
    inchar(0, detail::flexowriter_code, position, where);
    if (position == 0 || c == '~' || c == 0) {
        detail::fail(where, "character number ", c, " has no code");
    }
    return position - 1;
}

inline void fixt(integer before, integer after, real x, Where where = Where::here()) {
    detail::print_field(detail::fixed_field(before, after, x, x < 0 ? '-' : '+'), where);
}

inline void absfixt(integer before, integer after, real x, Where where = Where::here()) {
    detail::print_field(detail::fixed_field(before, after, x, ' '), where);
}

inline void flot(integer digits, integer exponent_digits, real x, Where where = Where::here()) {
    detail::print_field(detail::floating_field(digits, exponent_digits, x), where);
}

inline void flot(integer digits, real x, Where where = Where::here()) { flot(digits, 2, x, where); }

inline void print(real x, Where where = Where::here()) {
    const real integer_capacity = 1099511627776.0_r;
    if (detail::math::fabs(x) >= integer_capacity || x != detail::math::floor(x)) {
        return flot(13, 3, x, where);
    }
    detail::print_field(detail::fixed_field(13, 0, x, x < 0 ? '-' : '+') + "      ", where);
}

template <class... More>
void print(real first, real second, More... more) {
    for (const real x : {first, second, static_cast<real>(more)...}) print(x);
}

inline real read(Where where = Where::here()) {
    return detail::NumberReader(0, where).read().to_real();
}

inline real sum(Name<integer> i, Name<integer> first, integer last, Name<real> term) {
    real total = 0;
    for (i.set(first()); i() <= last; i.set(i() + 1)) total += term();
    return total;
}

inline integer even(integer n) { return n % 2 == 0 ? 1 : -1; }

/// STOP only made the operator's console ask again, and there is no console.
inline void console_stop() {}

/// Gives the seconds since midnight, in local time.
inline real timeofday() {
    using Clock = std::chrono::system_clock;
    const auto now = Clock::now();
    const std::time_t seconds = Clock::to_time_t(now);
    const std::tm local = *std::localtime(&seconds);
    const std::chrono::duration<double> fraction = now - Clock::from_time_t(seconds);
    const int whole = (local.tm_hour * 60 + local.tm_min) * 60 + local.tm_sec;
    return static_cast<real>(detail::seconds_or_count(whole + fraction.count()));
}

}  // namespace mc
}  // namespace a60

#endif
