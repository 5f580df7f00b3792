// A position in a text that is being scanned. Copy it to look ahead.
#pragma once

#include <utility>

#include "scan/stropping.hpp"
#include "source/diagnostics.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {

struct Cursor {
    std::u32string_view text;
    const Stropping* stropping;
    std::uint32_t file;
    std::size_t offset = 0;

    [[nodiscard]] const Dialect& dialect() const { return *stropping->rules; }
    [[nodiscard]] bool at_end() const { return offset >= text.size(); }
    [[nodiscard]] char32_t peek() const { return at_end() ? 0 : ordinary_form(text[offset]); }
    [[nodiscard]] Location location() const { return {file, static_cast<std::uint32_t>(offset)}; }

    [[nodiscard]] Cursor past_blanks() const {
        Cursor next = *this;
        while (is_blank(next.peek()) || next.underlines_blank()) ++next.offset;
        return next;
    }

    [[nodiscard]] std::optional<Keyword> keyword() const {
        return keyword_at(text, offset, *stropping);
    }
    [[nodiscard]] std::size_t word_end() const { return end_of_word(text, offset, *stropping); }

    /// Moves past `spelling` if that comes next. It may hold blanks, as in `: =`, because ALGOL
    /// ignores them outside strings.
    bool accept(std::u32string_view spelling) {
        Cursor next = *this;
        for (const char32_t c : spelling) {
            if (!is_mark(c)) next = next.past_blanks();
            if (next.peek() != c) return false;
            ++next.offset;
        }
        *this = next;
        return true;
    }

    bool accept_exactly(std::u32string_view spelling) {
        for (std::size_t i = 0; i < spelling.size(); ++i) {
            if (offset + i >= text.size() || ordinary_form(text[offset + i]) != spelling[i]) {
                return false;
            }
        }
        offset += spelling.size();
        return true;
    }

    /// Makes a token that reaches from `start` to the cursor.
    [[nodiscard]] Token token(Symbol symbol, Location start, std::string token_text = {}) const {
        return {symbol, start, location().offset, std::move(token_text)};
    }

private:
    [[nodiscard]] bool underlines_blank() const {
        return peek() == U'\u0332' && offset > 0 && text[offset - 1] == ' ';
    }
};

}  // namespace a60tocpp
