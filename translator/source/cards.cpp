#include "source/cards.hpp"

#include <algorithm>
#include <string_view>
#include <vector>

#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

constexpr std::size_t text_columns = 72;
constexpr std::size_t card_columns = 80;

std::u32string_view trimmed(std::u32string_view line) {
    return line.substr(0, line.find_last_not_of(U' ') + 1);
}

bool is_numbered(std::u32string_view line) {
    if (line.size() <= text_columns || line.size() > card_columns || !is_digit(line.back())) {
        return false;
    }
    return std::all_of(line.begin() + text_columns, line.end(),
                       [](char32_t c) { return is_digit(c) || is_letter(c) || c == ' '; });
}

}  // namespace

bool remove_sequence_numbers(std::u32string& text) {
    std::vector<std::u32string_view> lines;
    std::size_t numbered = 0;
    std::size_t unnumbered = 0;
    for (std::u32string_view rest = text; !rest.empty();) {
        const std::size_t end = rest.find('\n');
        const std::u32string_view line = lines.emplace_back(trimmed(rest.substr(0, end)));
        rest.remove_prefix(end + 1);
        if (is_numbered(line)) {
            ++numbered;
        } else if (line.size() > text_columns) {
            return false;
        } else if (!line.empty()) {
            ++unnumbered;
        }
    }
    // A deck may hold corrections without a number, but its first or last card is numbered. In a
    // free-form program, neither of those lines would have a number beyond column 72.
    if (numbered <= unnumbered || !(is_numbered(lines.front()) || is_numbered(lines.back()))) {
        return false;
    }
    if (numbered < 3 && unnumbered > 0) return false;
    std::u32string deck;
    for (const std::u32string_view line : lines) {
        (deck += trimmed(line.substr(0, text_columns))) += '\n';
    }
    text = std::move(deck);
    return true;
}

}  // namespace a60tocpp
