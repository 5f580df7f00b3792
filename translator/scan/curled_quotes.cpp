#include "scan/curled_quotes.hpp"

#include <algorithm>

namespace a60tocpp {
namespace {

char32_t straightened(char32_t c) {
    if (c == U'‘' || c == U'’') return '\'';
    return c == U'“' || c == U'”' ? '"' : c;
}

}  // namespace

std::optional<Quotes> curled_quotes_at(const Cursor& cursor) {
    const char32_t first = cursor.peek();
    const char32_t straight = straightened(first);
    if (straight == first) return std::nullopt;
    const std::u32string open{straight, '(', straight};
    if (Cursor next = cursor; cursor.stropping->encloses_with(first) && accept_curled(next, open)) {
        return Quotes{open, {straight, ')', straight}, false};
    }
    const bool follows_comma = cursor.offset > 0 && cursor.text[cursor.offset - 1] == ',';
    if (!follows_comma || (first != U'’' && first != U'”')) return std::nullopt;
    return Quotes{{first}, {first}, straight == '"'};
}

bool accept_curled(Cursor& cursor, std::u32string_view quote) {
    const std::u32string_view ahead = cursor.text.substr(cursor.offset, quote.size());
    const bool matches = std::equal(quote.begin(), quote.end(), ahead.begin(), ahead.end(),
                                    [](char32_t q, char32_t c) { return q == straightened(c); });
    if (matches) cursor.offset += quote.size();
    return matches;
}

bool is_miscurled_end(const Cursor& cursor, const Quotes& quotes) {
    const char32_t c = cursor.peek();
    if (c == straightened(c) || quotes.close.size() != 1 || c == quotes.close[0] ||
        straightened(c) != straightened(quotes.close[0]) || quotes.open == U"'" ||
        quotes.open == U"\"" || quotes.open == U"„") {
        return false;
    }
    Cursor after = cursor;
    ++after.offset;
    const char32_t follower = after.past_blanks().peek();
    if (follower != ')' && follower != ',') return false;
    if (quotes.open == quotes.close) return true;
    // If the next quote closes, this one has opened an inner string, or is mere text. But after a
    // comma, a quote that opens is curled like one that closes.
    const std::size_t next =
        cursor.text.find_first_of(quotes.open + quotes.close + c, after.offset);
    return next == cursor.text.npos || cursor.text[next] != quotes.close[0] ||
           (cursor.text[next - 1] == ',' && next > after.offset + 1);
}

}  // namespace a60tocpp
