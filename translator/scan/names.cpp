#include "scan/names.hpp"

namespace a60tocpp {
namespace {

/// Gives the next word of a name, or nothing at a keyword or a sign. The `word` of the result is
/// set only if this could also be an operator, such as `and`, or `code`.
std::optional<Keyword> next_word(const Cursor& cursor) {
    const std::size_t end = cursor.word_end();
    if (end == cursor.offset) return std::nullopt;
    const bool reserved = cursor.stropping->mark == Stropping::Mark::none;
    auto keyword =
        keyword_at(cursor.text, cursor.offset, reserved ? *cursor.stropping : stroppings().front());
    const bool soft = keyword && keyword->word->is_soft();
    if (keyword && reserved && !soft) return std::nullopt;
    // A text with keywords in double quotes, as for the CDC, has no unmarked operators. Its
    // libraries have names such as ZERO IN.
    const bool is_bare_operator =
        soft && is_in_every_dialect(keyword->word->symbol) && !cursor.stropping->encloses_with('"');
    return Keyword{is_bare_operator ? keyword->word : std::nullopt, end, {}};
}

void append_word(std::string& name, const Cursor& cursor, std::size_t end) {
    for (std::size_t i = cursor.offset; i < end; ++i)
        append_utf8(name, ordinary_form(cursor.text[i]));
}

/// Gives the end of the longest declared name that starts here. It must take all the words, or stop
/// before one that could be an operator.
std::optional<std::size_t> declared_extent(Cursor cursor, const DeclaredNames& declared) {
    constexpr int most_words = 12;
    std::optional<std::size_t> longest;
    std::string name;
    auto word = next_word(cursor);
    for (int count = 0; word && count < most_words; ++count) {
        append_word(name, cursor, word->end);
        cursor.offset = word->end;
        const std::size_t end = cursor.offset;
        cursor = cursor.past_blanks();
        word = next_word(cursor);
        if ((!word || word->word) && declared.count(to_lower(name)) != 0) longest = end;
    }
    return longest;
}

/// Tells whether the name's last underscore could instead start a sign, such as _< for ≤.
bool may_end_in_sign(const std::string& name, const Cursor& after) {
    return name.size() > 1 && name.back() == '_' && !Cursor(after).accept_exactly(U":=") &&
           std::u32string_view(U":<>=¬").find(after.peek()) != std::u32string_view::npos;
}

/// Tells whether the name without its last character is declared, or is a procedure of the dialect.
bool has_known_stem(const std::string& name, const Dialect& dialect,
                    const DeclaredNames& declared) {
    const std::string stem = to_lower(name.substr(0, name.size() - 1));
    return declared.count(stem) != 0 || dialect.has_procedure(stem);
}

}  // namespace

bool could_end_before_underscore(const Token& name, const Cursor& after,
                                 const DeclaredNames& declared) {
    return may_end_in_sign(name.text, after) &&
           has_known_stem(name.text, after.dialect(), declared);
}

void collect_declared_names(const std::vector<Token>& tokens, DeclaredNames& names) {
    bool declaring = false;
    int brackets = 0;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Symbol symbol = tokens[i].symbol;
        if (is_heading_word(symbol)) declaring = true;
        if (symbol == Symbol::semicolon || symbol == Symbol::becomes) declaring = false;
        if (symbol == Symbol::semicolon) brackets = 0;
        if (symbol == Symbol::left_bracket) ++brackets;
        if (symbol == Symbol::right_bracket) --brackets;
        if (symbol != Symbol::identifier) continue;
        // `_:` also spells ÷, so the first pass reads the label in `l_: ...` as `l ÷`. Any use of a
        // name that ends in an underscore therefore counts as its declaration.
        const bool ends_in_underscore = !tokens[i].text.empty() && tokens[i].text.back() == '_';
        if (ends_in_underscore ||
            (brackets == 0 && (declaring || tokens[i + 1].symbol == Symbol::colon))) {
            names.emplace(to_lower(tokens[i].text), tokens[i].at);
        }
    }
}

Token scan_name(Cursor& cursor, const DeclaredNames* declared, bool after_operand,
                bool& has_soft_words) {
    const Location start = cursor.location();
    std::size_t keep_until = cursor.offset;
    if (declared != nullptr) {
        const auto first = next_word(cursor);
        keep_until = declared_extent(cursor, *declared).value_or(cursor.offset);
        if (first && first->word && (after_operand || keep_until == cursor.offset)) {
            const Symbol symbol = first->word->symbol;
            if (after_operand || symbol == Symbol::logical_not || symbol == Symbol::code) {
                cursor.offset = first->end;
                return cursor.token(symbol, start);
            }
            keep_until = first->end;
        }
    }
    std::string name;
    for (Cursor next = cursor; const auto word = next_word(next); next = cursor.past_blanks()) {
        if (word->word) has_soft_words = true;
        if (word->word && declared != nullptr && next.offset >= keep_until) break;
        append_word(name, next, word->end);
        cursor.offset = word->end;
    }
    if (may_end_in_sign(name, cursor)) {
        has_soft_words = true;
        if (declared == nullptr || (declared->count(to_lower(name)) == 0 &&
                                    has_known_stem(name, cursor.dialect(), *declared))) {
            name.pop_back();
            --cursor.offset;
        }
    }
    return cursor.token(Symbol::identifier, start, name);
}

}  // namespace a60tocpp
