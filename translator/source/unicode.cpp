#include "source/unicode.hpp"

#include <algorithm>
#include <array>

#include "source/unicode_ranges.hpp"

namespace a60tocpp {
namespace {

/// `limits` alternates the first character of a range and the first one past it.
template <class Limits>
bool lies_in(const Limits& limits, char32_t c) {
    return (std::upper_bound(limits.begin(), limits.end(), c) - limits.begin()) % 2 == 1;
}

char32_t decode(std::string_view sequence) {
    const auto first = static_cast<unsigned char>(sequence[0]);
    char32_t c = sequence.size() == 1 ? first : first & (0x7FU >> sequence.size());
    for (const char byte : sequence.substr(1)) c = c << 6 | (static_cast<char32_t>(byte) & 0x3F);
    return c;
}

}  // namespace

void append_utf8(std::string& text, char32_t c) {
    if (c < 0x80) return text.push_back(static_cast<char>(c));
    int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    text.push_back(static_cast<char>(0xFF80U >> following | c >> (6 * following)));
    while (following-- > 0) text.push_back(static_cast<char>(0x80 | (c >> (6 * following) & 0x3F)));
}

std::string to_utf8(std::u32string_view text) {
    std::string bytes;
    for (const char32_t c : text) append_utf8(bytes, c);
    return bytes;
}

std::size_t utf8_sequence_length(std::string_view bytes) {
    const auto first = static_cast<unsigned char>(bytes[0]);
    if (first < 0x80) return 1;
    const std::size_t length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    if (first < 0xC2 || first > 0xF4 || bytes.size() < length) return 0;
    for (const char byte : bytes.substr(1, length - 1)) {
        if ((static_cast<unsigned char>(byte) & 0xC0) != 0x80) return 0;
    }
    constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    const char32_t c = decode(bytes.substr(0, length));
    return c >= least[length] && c <= 0x10FFFF && (c < 0xD800 || c > 0xDFFF) ? length : 0;
}

std::u32string from_utf8(std::string_view text) {
    std::u32string characters;
    characters.reserve(text.size());
    while (!text.empty()) {
        const std::size_t length = utf8_sequence_length(text);
        characters.push_back(length == 0 ? U'\uFFFD' : decode(text.substr(0, length)));
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return characters;
}

bool is_letter(char32_t c) {
    if (c < 0x80) return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    return lies_in(unicode::letters, c);
}

bool is_mark(char32_t c) { return c >= 0x300 && lies_in(unicode::marks, c); }

bool is_blank(char32_t c) {
    if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
    return c == 0xA0 || c == 0xAD || (c >= 0x2000 && c <= 0x200F) || (c >= 0x202A && c <= 0x202F) ||
           c == 0x205F || c == 0x2060 || c == 0x3000 || c == 0xFEFF || c == ignored_character;
}

bool is_invisible(char32_t c) {
    return c < ' ' || (c >= 0x7F && c < 0xA0) || c == 0x61C || c == 0x200E || c == 0x200F ||
           (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069) || c == 0xFEFF;
}

int display_width(char32_t c) {
    if (is_mark(c) || (c >= 0x200B && c <= 0x200D)) return 0;
    return c >= 0x1100 && lies_in(unicode::wide, c) ? 2 : 1;
}

char32_t to_lower(char32_t c) {
    const auto among = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
    if (among('A', 'Z') || (among(U'À', U'Þ') && c != U'×') || among(U'Α', U'Ω') ||
        among(U'А', U'Я')) {
        return c + 0x20;
    }
    return among(U'Ѐ', U'Џ') ? c + 0x50 : c;
}

std::string to_lower(std::string_view text) {
    std::string lower;
    for (const char32_t c : from_utf8(text)) append_utf8(lower, to_lower(c));
    return lower;
}

std::u32string to_lower(std::u32string_view text) {
    std::u32string lower(text);
    for (char32_t& c : lower) c = to_lower(c);
    return lower;
}

}  // namespace a60tocpp
