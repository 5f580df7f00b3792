// A word processor turns a minus into a dash, and a blank into a no-break space. Every reader of
// data and of layouts undoes that here, so that they all take the same texts.
#ifndef A60_DETAIL_IO_TYPOGRAPHY_HPP
#define A60_DETAIL_IO_TYPOGRAPHY_HPP

#include <a60/detail/utf8.hpp>

#include <string>

namespace a60::detail {

constexpr bool is_typeset_blank(int c) {
    return c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F || c == 0x3000;
}

constexpr bool is_typeset_minus(int c) {
    return c == U'−' || (c >= 0x2010 && c <= 0x2015) || c == 0x2D7 || c == 0xFE58 || c == 0xFE63;
}

/// Gives the ASCII character that `c` is a typeset form of, or else `c` itself.
constexpr int in_ascii(int c) {
    if (c < 0x80) return c;
    if (c > 0xFF00 && c < 0xFF5F) return c - 0xFEE0;  // the full-width forms
    if (c == 0x85 || c == 0x2028 || c == 0x2029) return '\n';
    return is_typeset_minus(c) ? '-' : is_typeset_blank(c) ? ' ' : c;
}

/// Applies in_ascii to each character of a layout (a pattern for printing numbers), and replaces ₁₀
/// by ⏨.
inline std::string in_ascii(String text) {
    std::string folded;
    for (std::size_t offset = 0; offset < text.size();) {
        const Character c = character_from(text, offset);
        const std::size_t next = offset + c.size;
        if (c.code == U'₁' && character_from(text, next).code == U'₀') {
            folded += "⏨";
            offset += c.size;
        } else if (in_ascii(c.code) != c.code) {
            folded += static_cast<char>(in_ascii(c.code));
        } else {
            folded.append(text.data() + offset, c.size);
        }
        offset += c.size;
    }
    return folded;
}

}  // namespace a60::detail

#endif
