// The input and output of the interpreter NASE A60. It writes channel 1 and reads channel 0,
// whichever channel a call names.
#ifndef A60_NASE_HPP
#define A60_NASE_HPP

#include <a60/detail/io/digits.hpp>
#include <a60/detail/io/items.hpp>
#include <a60/input.hpp>
#include <a60/output.hpp>

#include <algorithm>
#include <array>
#include <cstdio>
#include <string>

namespace a60 {
namespace detail::nase {

inline std::string real_text(real x, RealStyle style, integer precision) {
    constexpr integer most_digits = 60;
    const auto digits = static_cast<int>(std::clamp(precision, integer{0}, most_digits));
    std::array<char, most_digits + 32> text{};
    return {text.data(), write_real(x, style, digits, text.data(), &text.back())};
}

inline void put_item(String text, Where where) { write(1, text, where); }

inline void put_item(Value value, Where where) {
    if (value.kind() == Value::Kind::boolean) {
        return write(1, value.to_boolean() ? " T " : " F ", where);
    }
    const std::string number = value.is_integer()
                                   ? std::to_string(value.to_integer())
                                   : real_text(value.to_real(where), RealStyle::scientific, 7);
    write(1, "  " + padded_left(number, 15) + " ", where);
}

inline std::string utf8_of(integer code) {
    if (code < 0x80) return {static_cast<char>(code)};
    const int trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    std::string text{static_cast<char>((0xFF80 >> trailing & 0xFF) | code >> 6 * trailing)};
    for (int i = trailing; i-- > 0;) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
    return text;
}

}  // namespace detail::nase

namespace nase {

inline void outstring(integer /*channel*/, String text, Where where = Where::here()) {
    detail::write(1, text, where);
}

inline void outinteger(integer /*channel*/, integer i, Where where = Where::here()) {
    detail::write(1, " " + std::to_string(i) + " ", where);
}

inline void outreal(integer /*channel*/, real x, Where where = Where::here()) {
    detail::write(1, " ", where);
    a60::outreal(1, x == 0 ? 0 : x, where);
}

/// Writes the character at `position`, counting from 0. A negative position is a character's code,
/// negated, so -65 writes A.
inline void outsymbol(integer /*channel*/, String text, integer position,
                      Where where = Where::here()) {
    if (position < -0x10FFFF) detail::fail(where, "no character has the negated code ", position);
    if (position < 0) return detail::write(1, detail::nase::utf8_of(-position), where);
    if (position < length(text)) detail::write(1, detail::character_at(text, position + 1), where);
}

inline void print(real x, integer width, integer digits, Where where = Where::here()) {
    namespace own = detail::nase;
    if (width <= 0 && digits <= 0) {
        return detail::write(1, own::real_text(x, detail::RealStyle::general, 6), where);
    }
    const std::string text = own::real_text(x, detail::RealStyle::general, digits);
    for (; width > length(text); --width) detail::write(1, " ", where);
    detail::write(1, text + "  ", where);
}

template <class... Items>
void vprint(const Items&... items) {
    const Where where = Where::here();
    [[maybe_unused]] const auto put = [&](const auto& item) {
        if constexpr (detail::is_array<std::decay_t<decltype(item)>>) {
            detail::fail(where, "vprint cannot show an array");
        } else {
            detail::nase::put_item(item, where);
        }
    };
    (detail::visit_item(items, put), ...);
    detail::write(1, "\n", where);
}

/// Reads a character and sets `position` to its place in `alphabet`, counting from 0, or else to
/// its code negated. It is 0 at the end of the input.
inline void insymbol(integer /*channel*/, String alphabet, Name<integer> position,
                     Where where = Where::here()) {
    const int wanted = detail::Reader(0, where).next_as_typed();
    integer count = 0;
    for (std::size_t offset = 0; offset < alphabet.size(); ++count) {
        const detail::Character c = detail::character_from(alphabet, offset);
        if (c.code == wanted) return position.set(count, where);
        offset += c.size;
    }
    position.set(wanted < 0 ? 0 : -wanted, where);
}

/// Leaves the character after the number unread, and reads 0 at the end of the input.
inline void inreal(integer /*channel*/, Name<real> variable, Where where = Where::here()) {
    detail::Reader reader(0, where);
    int c = reader.next();
    while (c >= 0 && c <= ' ') c = reader.next();
    reader.put_back(c);
    variable.set(c < 0 ? 0 : detail::NumberReader(0, where).read_leaving_separator().to_real(),
                 where);
}

}  // namespace nase
}  // namespace a60

#endif
