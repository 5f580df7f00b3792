#include "scan/names.hpp"

#include "source/typesetting.hpp"

namespace a60tocpp {
namespace {

/// Gives the next word of a name, or nothing at a keyword or a sign. The `word` of the result is
/// set only if this could also be an operator, such as `and`, or `code`.
std::optional<Keyword> next_word(const Cursor& cursor) {
    const std::size_t end = cursor.word_end();
    if (end == cursor.offset) return std::nullopt;
    const bool reserved = cursor.stropping->mark == Stropping::Mark::none;
    // A marked keyword may touch the word, and would seem a part of it without its stropping.
    auto keyword =
        reserved ? cursor.keyword()
                 : keyword_at(cursor.text.substr(0, end), cursor.offset, stroppings().front());
    const bool soft = keyword && keyword->word->is_soft();
    if (keyword && reserved && !soft) return std::nullopt;
    // A text with keywords in double quotes, as for the CDC, has no unmarked operators. Its
    // libraries have names such as ZERO IN.
    const bool is_bare_operator =
        soft && is_in_every_dialect(keyword->word->symbol) && !cursor.stropping->encloses_with('"');
    return Keyword{is_bare_operator ? keyword->word : std::nullopt, end, {}};
}

void append_word(std::string& name, const Cursor& cursor, std::size_t end) {
    for (const char32_t c : plain_word(cursor.text.substr(cursor.offset, end - cursor.offset))) {
        append_utf8(name, ordinary_form(c));
    }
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
/// No statement starts with `l ÷`, so there `l_:` is a label.
bool may_end_in_sign(const std::string& name, const Cursor& after, NamePlace place) {
    if (place == NamePlace::after_switch ||
        (place == NamePlace::statement_start && after.peek() == ':')) {
        return false;
    }
    return name.size() > 1 && name.back() == '_' && !Cursor(after).accept(U":=") &&
           std::u32string_view(U":<>=¬").find(after.peek()) != std::u32string_view::npos;
}

/// Tells whether the name without its last character is declared, or is a procedure of the dialect.
bool has_known_stem(const std::string& name, const Dialect& dialect,
                    const DeclaredNames& declared) {
    const std::string stem = to_lower(name.substr(0, name.size() - 1));
    return declared.count(stem) != 0 || dialect.has_procedure(stem);
}

}  // namespace

void NamePlaces::add(Symbol symbol) {
    const bool is_first = next_ == NamePlace::statement_start;
    if (symbol == Symbol::semicolon) open_expressions_ = 0;
    if (symbol == Symbol::if_ && !is_first) ++open_expressions_;
    const bool statement_follows =
        is_one_of(symbol, Symbol::semicolon, Symbol::begin, Symbol::do_, Symbol::end_of_unit) ||
        (symbol == Symbol::colon && may_be_after_label_) ||
        (is_one_of(symbol, Symbol::then, Symbol::else_) && open_expressions_ == 0);
    if (symbol == Symbol::else_ && open_expressions_ > 0) --open_expressions_;
    may_be_after_label_ = is_first && is_name_or_number(symbol);
    if (statement_follows) {
        next_ = NamePlace::statement_start;
    } else if (is_name_or_number(symbol) || is_logical_value(symbol) ||
               is_one_of(symbol, Symbol::right_parenthesis, Symbol::right_bracket)) {
        next_ = NamePlace::after_operand;
    } else {
        next_ = symbol == Symbol::switch_ ? NamePlace::after_switch : NamePlace::other;
    }
}

bool could_end_before_underscore(const Token& name, const Cursor& after, NamePlace place,
                                 const DeclaredNames& declared) {
    return may_end_in_sign(name.text, after, place) &&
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
        if (brackets == 0 && (declaring || tokens[i + 1].symbol == Symbol::colon)) {
            names.emplace(to_lower(tokens[i].text), tokens[i].at);
        }
    }
}

std::optional<std::size_t> end_of_bare_go_to(Cursor cursor) {
    std::u32string letters;
    for (; letters.empty() || letters == U"go"; cursor = cursor.past_blanks()) {
        const std::size_t end = cursor.word_end();
        if (end == cursor.offset || to_lower(cursor.peek()) != (letters.empty() ? U'g' : U't')) {
            break;
        }
        letters += to_lower(cursor.text.substr(cursor.offset, end - cursor.offset));
        if (letters == U"goto") return end;
        cursor.offset = end;
    }
    return std::nullopt;
}

Token scan_name(Cursor& cursor, const DeclaredNames* declared, NamePlace place,
                bool& has_soft_words) {
    const bool after_operand = place == NamePlace::after_operand;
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
    if (may_end_in_sign(name, cursor, place)) {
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
