// Strings hold UTF-8, and ALGOL's procedures count characters in them, not bytes.
#ifndef A60_DETAIL_UTF8_HPP
#define A60_DETAIL_UTF8_HPP

#include <a60/types.hpp>

namespace a60::detail {

struct Character {
    int code;
    std::size_t size;  // in bytes
};

constexpr int from_windows_1252(int byte) {
    constexpr const char16_t* from_0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/// Decodes one character. A byte that starts no well-formed sequence is taken as Windows-1252.
/// byte_at(i) must be negative past the end, and is asked for no more bytes than it takes to
/// decide.
template <class ByteAt>
constexpr Character decode_character(ByteAt byte_at) {
    const int first = byte_at(0);
    if (first < 0x80) return {first, 1};
    const Character stray{from_windows_1252(first), 1};
    if (first < 0xC2 || first > 0xF4) return stray;
    const std::size_t size = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    int code = first & (0x7F >> size);
    for (std::size_t i = 1; i < size; ++i) {
        const int byte = byte_at(i);
        if (byte < 0x80 || byte > 0xBF) return stray;
        code = code << 6 | (byte & 0x3F);
    }
    const int least = size == 2 ? 0x80 : size == 3 ? 0x800 : 0x10000;
    const bool is_surrogate = code >= 0xD800 && code < 0xE000;
    return code < least || code > 0x10FFFF || is_surrogate ? stray : Character{code, size};
}

constexpr Character character_from(String text, std::size_t offset) {
    return decode_character([&](std::size_t i) {
        return offset + i < text.size() ? static_cast<unsigned char>(text.data()[offset + i]) : -1;
    });
}

/// Gives the bytes of the character at `position`, counting from 1, or an empty string past the
/// end.
constexpr String character_at(String text, integer position) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t size = character_from(text, start).size;
        if (--position == 0) return {text.data() + start, size};
        start += size;
    }
    return "";
}

constexpr integer count_characters(String text) {
    integer count = 0;
    for (std::size_t i = 0; i < text.size(); i += character_from(text, i).size) ++count;
    return count;
}

}  // namespace a60::detail

#endif
