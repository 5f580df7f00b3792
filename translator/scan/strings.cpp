// Scans strings (Report 2.6). Where opening and closing quotes differ, strings nest: ‘a ‘b’ c’ is
// one string.
#include <algorithm>

#include "scan/curled_quotes.hpp"
#include "scan/literals.hpp"

namespace a60tocpp {
namespace {

/// Reads `prefix` and then `least` to `most` digits, and gives their value. The cursor moves only
/// on success.
std::optional<char32_t> scan_code(Cursor& cursor, std::u32string_view prefix, char32_t base,
                                  int least, int most) {
    constexpr std::u32string_view digits = U"0123456789abcdef";
    Cursor next = cursor;
    if (!next.accept_exactly(prefix)) return std::nullopt;
    char32_t code = 0;
    int count = 0;
    for (; count < most; ++count, ++next.offset) {
        const std::size_t digit = digits.find(to_lower(next.peek()));
        if (digit >= base) break;
        code = code * base + static_cast<char32_t>(digit);
    }
    if (count < least) return std::nullopt;
    cursor = next;
    return code;
}

/// Reads what follows a backslash, if that is an escape of C, and gives its bytes.
std::optional<std::string> scan_escape(Cursor& cursor) {
    constexpr std::u32string_view letters = U"abeEfnrtv\\\"'?”";
    constexpr std::u32string_view meanings = U"\a\b\x1B\x1B\f\n\r\t\v\\\"'?”";
    if (const std::size_t index = letters.find(cursor.peek()); index != letters.npos) {
        ++cursor.offset;
        return to_utf8(meanings.substr(index, 1));
    }
    Cursor next = cursor;
    auto code = scan_code(next, U"x", 16, 1, 2);
    if (!code) code = scan_code(next, U"", 8, 1, 3);
    const bool is_byte = code && *code < 0x100;
    if (!code) code = scan_code(next, U"u", 16, 4, 4);
    if (!code) code = scan_code(next, U"U", 16, 8, 8);
    if (!code || *code > 0x10FFFF || (*code >= 0xD800 && *code < 0xE000)) return std::nullopt;
    cursor = next;
    return is_byte ? std::string(1, static_cast<char>(*code)) : to_utf8({&*code, 1});
}

const char* what_escape_lacks(char32_t letter) {
    switch (letter) {
    case 'u': return " without the 4 hexadecimal digits of a character";
    case 'U': return " without the 8 hexadecimal digits of a character";
    case 'x': return " without a hexadecimal digit";
    default: return "";
    }
}

/// The cursor is past the backslash.
std::string unknown_escape_warning(const Cursor& cursor) {
    const char32_t c = cursor.peek();
    const char* const needs = what_escape_lacks(c);
    const std::string escape = c == '\n'
                                   ? "'\\' at the end of a line"
                                   : quoted("\\" + to_utf8(cursor.text.substr(cursor.offset, 1)));
    return escape + needs + " is an unknown escape, so the backslash stays; write '\\\\' for one";
}

/// Skips the ignored characters, and tells whether there were any.
bool skip_ignored(Cursor& cursor) {
    const std::size_t start = cursor.offset;
    while (cursor.peek() == ignored_character) ++cursor.offset;
    return cursor.offset != start;
}

/// Tells whether the closing quote was found.
bool scan_string_body(Cursor& cursor, const Quotes& quotes, std::string& body,
                      Diagnostics& warnings) {
    // Quotes of three characters, such as '(', come from punched cards. The end of a card is no
    // character, so these strings leave out line ends.
    const bool on_cards = quotes.open.size() == 3;
    // In a string for GNU MARST, a translator from ALGOL to C, every character but a backslash
    // stands for itself.
    const bool is_verbatim =
        cursor.stropping->is_of_marst() && cursor.text[cursor.offset - 1] == '"';
    const bool is_curled =
        on_cards && cursor.text[cursor.offset - 3] > 0x7F && quotes.open[0] < 0x80;
    const auto accept = [&](const std::u32string& quote) {
        return cursor.accept_exactly(quote) || (is_curled && accept_curled(cursor, quote));
    };
    for (int depth = 1; !cursor.at_end();) {
        const Location start = cursor.location();
        if (skip_ignored(cursor)) continue;
        if (is_verbatim && cursor.text[start.offset] > 0x7F) {
            append_utf8(body, cursor.text[cursor.offset++]);
            continue;
        }
        if (depth == 1 && is_miscurled_end(cursor, quotes)) {
            warnings.note(start, "this quote is taken to close the string, however it is curled");
            ++cursor.offset;
            return true;
        }
        const bool closes = accept(quotes.close);
        if (closes) {
            if (--depth == 0) return true;
        } else if (accept(quotes.open)) {
            ++depth;
        } else {
            const char32_t c = cursor.text[cursor.offset++];
            if (c == '\\' && quotes.has_escapes) {
                skip_ignored(cursor);
                const auto bytes = scan_escape(cursor);
                if (!bytes) warnings.warning(start, unknown_escape_warning(cursor));
                body += bytes.value_or("\\");
            } else if (c != '\n' || !on_cards) {
                if (c == '\\' && cursor.peek() == 'n' && quotes.open == U"`") {
                    warnings.warning(start,
                                     "in these quotes, '\\n' is two characters; it is a line end "
                                     "with --dialect=nase");
                }
                append_utf8(body, c == U'␣' || c == U'⊔' || c == U'\u00A0' ? ' ' : c);
            }
            continue;
        }
        // A machine's formats know only straight quotes around their inner strings.
        body += is_curled && cursor.dialect().base != nullptr
                    ? to_utf8(closes ? quotes.close : quotes.open)
                    : to_utf8(cursor.text.substr(start.offset, cursor.offset - start.offset));
    }
    return false;
}

bool accept_quote(Cursor& cursor, std::u32string Quotes::*side) {
    const auto& quotes = cursor.dialect().quotes;
    return std::any_of(quotes.begin(), quotes.end(), [&](const Quotes& pair) {
        return !pair.has_escapes && cursor.accept_exactly(pair.*side);
    });
}

/// Reads the count of a layout letter. Gives 1 if there is none, and SIZE_MAX if it is too large.
std::size_t scan_count(Cursor& cursor) {
    constexpr std::size_t largest = 1000;
    if (!is_digit(cursor.peek())) return 1;
    std::size_t count = 0;
    for (; is_digit(cursor.peek()) && count <= largest; ++cursor.offset) {
        count = 10 * count + cursor.peek() - '0';
    }
    return count <= largest ? count : SIZE_MAX;
}

/// In some dialects, an inner string such as ‘2c’ stands for layout, here two new lines. The cursor
/// is past its opening quote. If all of it is layout, this moves past it and gives its meaning.
std::optional<std::string> scan_layout(Cursor& cursor) {
    const Dialect& dialect = cursor.dialect();
    std::string text;
    Cursor next = cursor.past_blanks();
    for (; !accept_quote(next, &Quotes::close); next = next.past_blanks()) {
        std::size_t count = dialect.counts_follow_layouts ? 1 : scan_count(next);
        next = next.past_blanks();
        const auto layout = std::find_if(
            dialect.layouts.begin(), dialect.layouts.end(),
            [&](const Replacement& r) { return r.written[0] == to_lower(next.peek()); });
        if (layout == dialect.layouts.end()) return std::nullopt;
        ++next.offset;
        if (dialect.counts_follow_layouts) count = scan_count(next = next.past_blanks());
        if (count == SIZE_MAX) return std::nullopt;
        if (layout->written[0] == dialect.code_layout) text += static_cast<char>(count % 128);
        for (count = std::max(count, dialect.least_layout_count); count > 0; --count) {
            text += layout->meaning;
        }
    }
    cursor = next;
    return text;
}

/// Tells whether the closing quote was found.
bool scan_dialect_body(Cursor& cursor, std::string& body, Diagnostics& warnings) {
    const Dialect& dialect = cursor.dialect();
    const auto is_replaced = [&](const Replacement& replacement) {
        const bool matches = cursor.accept_exactly(replacement.written);
        if (matches) body += replacement.meaning;
        return matches;
    };
    for (int depth = 1; !cursor.at_end();) {
        const Location start = cursor.location();
        if (accept_quote(cursor, &Quotes::close)) {
            if (--depth == 0) return true;
        } else if (accept_quote(cursor, &Quotes::open)) {
            if (const auto layout = dialect.layouts.empty() ? std::nullopt : scan_layout(cursor)) {
                body += *layout;
                continue;
            }
            if (!dialect.layouts.empty()) {
                warnings.warning(
                    start, "this inner string is no layout of the dialect, so it stays as it is");
            }
            ++depth;
        } else if (std::any_of(dialect.in_strings.begin(), dialect.in_strings.end(), is_replaced) ||
                   cursor.text[cursor.offset++] == ignored_character) {
            continue;
        }
        body += to_utf8(cursor.text.substr(start.offset, cursor.offset - start.offset));
    }
    return false;
}

/// The cursor is past the opening quote.
Token finish_string(Cursor& cursor, Location start, const Quotes& quotes, bool is_of_dialect,
                    Diagnostics& diagnostics) {
    std::string body;
    Diagnostics warnings;  // worthless if the string has swallowed the rest of the text
    if (!(is_of_dialect ? scan_dialect_body(cursor, body, warnings)
                        : scan_string_body(cursor, quotes, body, warnings))) {
        diagnostics.error(start, "this string has no closing " + to_utf8(quotes.close));
        return cursor.token(Symbol::invalid, start);
    }
    diagnostics.take_from(warnings);
    return cursor.token(Symbol::string_literal, start, body);
}

}  // namespace

std::optional<Token> scan_string(Cursor& cursor, Diagnostics& diagnostics) {
    const Location start = cursor.location();
    if (const auto quotes = curled_quotes_at(cursor)) {
        cursor.offset += quotes->open.size();
        return finish_string(cursor, start, *quotes, false, diagnostics);
    }
    const char32_t first = cursor.peek();
    for (const Quotes& quotes : string_quotes()) {
        if (quotes.open[0] != first) continue;
        // "(" is a whole string, unless the text writes its keywords in double quotes too.
        const bool stropped = cursor.stropping->encloses_with(quotes.open[0]);
        const bool double_quoted = quotes.open[0] == '"' || quotes.open[0] == U'“';
        if (quotes.open.size() == 3 && double_quoted && !stropped) continue;
        if (cursor.accept_exactly(quotes.open)) {
            return finish_string(cursor, start, quotes, false, diagnostics);
        }
    }
    return std::nullopt;
}

std::optional<Token> scan_dialect_string(Cursor& cursor, Diagnostics& diagnostics) {
    const Location start = cursor.location();
    for (const Quotes& quotes : cursor.dialect().quotes) {
        if (cursor.accept_exactly(quotes.open)) {
            return finish_string(cursor, start, quotes, !quotes.has_escapes, diagnostics);
        }
    }
    return std::nullopt;
}

}  // namespace a60tocpp
