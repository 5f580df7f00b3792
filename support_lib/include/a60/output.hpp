// The output procedures of the Modified Report, the revision of ALGOL 60 that added input and
// output.
#ifndef A60_OUTPUT_HPP
#define A60_OUTPUT_HPP

#include <a60/channel.hpp>
#include <a60/detail/reals/number_text.hpp>
#include <a60/detail/utf8.hpp>

#include <array>
#include <charconv>

namespace a60 {
namespace detail {

/// Formats a number as outinteger and outreal write it, with one character after it.
class Printed {
public:
    Printed(integer i, char after) {
        finish(std::to_chars(text_.data(), &text_.back(), i).ptr, after);
    }
    Printed(real x, char after) {
        finish(write_real(x, RealStyle::general, 12, text_.data(), &text_.back()), after);
    }

    [[nodiscard]] String text() const { return {text_.data(), size_}; }

private:
    void finish(char* end, char after) {
        *end = after;
        size_ = static_cast<std::size_t>(end - text_.data()) + (after != '\0' ? 1 : 0);
    }

    std::array<char, 40> text_{};
    std::size_t size_ = 0;
};

}  // namespace detail

inline integer length(String text) { return detail::count_characters(text); }

inline void outstring(integer channel, String text, Where where = Where::here()) {
    detail::write(channel, text, where);
}

inline void outterminator(integer channel, Where where = Where::here()) {
    detail::write(channel, " ", where);
}

inline void outchar(integer channel, String text, integer position, Where where = Where::here()) {
    const String character = position < 1 ? "" : detail::character_at(text, position);
    if (character.size() == 0) {
        detail::fail(where, "a string of ", length(text), " characters has no character ",
                     position);
    }
    detail::write(channel, character, where);
}

inline void outinteger(integer channel, integer i, Where where = Where::here()) {
    detail::write(channel, detail::Printed(i, ' ').text(), where);
}

inline void outreal(integer channel, real x, Where where = Where::here()) {
    detail::write(channel, detail::Printed(x, ' ').text(), where);
}

}  // namespace a60

#endif
