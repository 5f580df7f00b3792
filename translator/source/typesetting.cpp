#include "source/typesetting.hpp"

#include <array>

#include "source/unicode.hpp"
#include "source/unicode_accents.hpp"

namespace a60tocpp {
namespace {

/// Gives the one character for a letter with an accent, or 0 if there is none.
char32_t with_accent(char32_t letter, char32_t mark) {
    for (const unicode::Accent& accent : unicode::accents) {
        if (accent.mark != mark) continue;
        for (std::size_t i = 0; i < accent.pairs.size(); i += 2) {
            if (accent.pairs[i] == letter) return accent.pairs[i + 1];
        }
    }
    return 0;
}

}  // namespace

std::size_t past_soft_hyphen(std::u32string_view text, std::size_t offset) {
    if (offset >= text.size() || text[offset] != soft_hyphen) return offset;
    int line_ends = 0;
    std::size_t next = offset + 1;
    for (; next < text.size() && is_blank(text[next]) && text[next] != soft_hyphen; ++next) {
        if (text[next] == '\n') ++line_ends;
    }
    return line_ends > 0 ? next : offset + 1;
}

std::u32string plain_word(std::u32string_view word) {
    constexpr char32_t first_ligature = U'ﬀ';
    constexpr std::array ligatures{U"ff", U"fi", U"fl", U"ffi", U"ffl", U"st", U"st"};
    std::u32string plain;
    for (const char32_t c : word) {
        const char32_t accented = is_mark(c) && !plain.empty() ? with_accent(plain.back(), c) : 0;
        if (accented != 0) {
            plain.back() = accented;
        } else if (c >= first_ligature && c < first_ligature + ligatures.size()) {
            plain += ligatures.at(c - first_ligature);
        } else if (!is_blank(c)) {
            plain += c;
        }
    }
    return plain;
}

char32_t lowered(char32_t c) {
    constexpr std::u32string_view raised =
        U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵅᵝᵞᵟᵋᶿᵠᵡ";
    constexpr std::u32string_view ordinary =
        U"0123456789+-()/abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWαβγδεθφχ";
    static_assert(raised.size() == ordinary.size());
    const std::size_t index = c < U'²' ? raised.npos : raised.find(c);
    return index == raised.npos ? 0 : ordinary[index];
}

bool is_raised_dot(char32_t c) {
    constexpr std::u32string_view dots = U"\u00B7\u0387\u2022\u2027\u2219\u22C5\u2E31\u30FB\uFF65";
    return c >= dots.front() && dots.find(c) != dots.npos;
}

}  // namespace a60tocpp
