// Strings hold UTF-8, and ALGOL counts their characters.
#ifndef A60_DETAIL_UTF8_HPP
#define A60_DETAIL_UTF8_HPP

#include <a60/types.hpp>

namespace a60::detail {

constexpr bool continues_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// The bytes of the character at a position from 1; none past the end.
constexpr String character_at(String text, integer position) {
    for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
        for (++end; end < text.size() && continues_character(text.data()[end]);) ++end;
        if (--position == 0) return {text.data() + start, end - start};
    }
    return "";
}

constexpr integer count_characters(String text) {
    integer count = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (i == 0 || !continues_character(text.data()[i])) ++count;
    }
    return count;
}

/// A byte that starts no sequence stands for itself, as in Latin-1.
template <class NextByte>
int decode_character(int first, NextByte next) {
    if (first < 0xC2 || first > 0xF4) return first;
    const int following = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
    int code = first & (0x3F >> following);
    for (int i = 0; i < following; ++i) code = code << 6 | (next() & 0x3F);
    return code;
}

}  // namespace a60::detail

#endif
