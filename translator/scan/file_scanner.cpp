#include "scan/file_scanner.hpp"

#include <algorithm>

#include "dialect/internal_names.hpp"
#include "scan/literals.hpp"
#include "scan/printed_numbers.hpp"
#include "scan/raised_exponents.hpp"
#include "source/suggest.hpp"
#include "source/typesetting.hpp"

namespace a60tocpp {
namespace {

/// Another spelling of ';' ends a comment only in a text that mostly uses it. Elsewhere it is just
/// punctuation within one.
bool is_usual_semicolon(std::u32string_view text, std::u32string_view spelling) {
    std::ptrdiff_t count = 0;
    for (std::size_t i = text.find(spelling); i != text.npos; i = text.find(spelling, i + 1)) {
        ++count;
    }
    return count > 0 && count > std::count(text.begin(), text.end(), U';');
}

}  // namespace

Scanner::Scanner(const SourceFile& source, Cursor start, const DeclaredNames* declared,
                 bool is_whole_source)
    : source_(source),
      cursor_(start),
      declared_(declared),
      is_whole_source_(is_whole_source),
      card_semicolons_(is_usual_semicolon(start.text, U".,")),
      wide_semicolons_(!start.stropping->is_of_marst() || is_usual_semicolon(start.text, U"；")) {
    tokens.reserve((start.text.size() - start.offset) / 2);

    while (skip_blanks() && !diagnostics.flooded()) {
        if (!is_whole_source || !(accept_title() || accept_tail())) scan_symbol();
    }
    warn_of_doubtful_comment_ends();
    const std::size_t last = tokens.empty() ? 0 : tokens.back().end;
    cursor_.offset = std::min(last, start.text.size() - 1);
    add(cursor_.token(Symbol::end_of_file, cursor_.location()));
    settle_raised_dots(cursor_, tokens, diagnostics);
    if (is_whole_source) warn_of_joined_numbers(start.text, tokens, diagnostics);
    bind_raised_exponents(start.text, tokens, diagnostics);
}

Symbol Scanner::previous() const {
    return tokens.empty() ? Symbol::semicolon : tokens.back().symbol;
}

bool Scanner::after_operand() const { return places_.next() == NamePlace::after_operand; }

bool Scanner::skip_blanks() {
    const Cursor next = cursor_.past_blanks();
    const auto gap = cursor_.text.substr(cursor_.offset, next.offset - cursor_.offset);
    line_ends_ = std::count(gap.begin(), gap.end(), U'\n');
    if (line_ends_ == 0 && !waiting_.empty()) waiting_.back().trails = false;
    cursor_ = next;
    return !cursor_.at_end();
}

void Scanner::add(Token token) {
    if (token.symbol != Symbol::end_of_unit) {
        for (Comment& comment : waiting_) remarks.before.emplace(token.at, std::move(comment));
        waiting_.clear();
    }
    if (line_ends_ > 1) remarks.paragraphs.insert(remarks.paragraphs.end(), token.at);
    line_ends_ = 0;
    outline_.add(token.symbol);
    places_.add(token.symbol);
    tokens.push_back(std::move(token));
}

/// Joins adjacent strings, as C++ does (Modified Report 2.6.3). 'it''s' is not joined, and so stays
/// an error, because its writer wanted an apostrophe.
void Scanner::add_string(Token string) {
    const std::size_t start = string.at.offset;
    if (previous() != Symbol::string_literal || string.symbol != Symbol::string_literal ||
        (cursor_.text.substr(start - 1, 2) == U"''" && cursor_.text[start + 1] != '(')) {
        return add(std::move(string));
    }
    tokens.back().text += string.text;
    tokens.back().end = string.end;
}

void Scanner::scan_symbol() {
    const Location start = cursor_.location();
    const bool reserved = cursor_.stropping->mark == Stropping::Mark::none;
    if (auto keyword = cursor_.keyword(); keyword && !(reserved && keyword->word->is_soft())) {
        return add_keyword(parted_if_two(*keyword));
    }
    if (accept_dialect_symbol()) return;
    if (after_operand() && lowered(cursor_.peek()) != 0) return scan_exponent();
    if (is_letter(cursor_.peek()) && cursor_.word_end() > cursor_.offset) return scan_word();
    const bool is_punctuation =
        std::u32string_view(U"()[],;:+-*=<>").find(cursor_.peek()) != std::u32string_view::npos ||
        (after_operand() && is_raised_dot(cursor_.peek()));
    if (auto number = is_punctuation ? std::nullopt : scan_number(cursor_, diagnostics)) {
        return add(std::move(*number));
    }
    if (auto string = scan_string(cursor_, diagnostics)) return add_string(std::move(*string));
    if (cursor_.accept_exactly(U"#")) return scan_marked_name(start);
    for (const Sign& sign : signs_starting_with(cursor_.peek())) {
        if (cursor_.accept(sign.spelling)) return add_sign(sign, start);
    }
    reject_character();
}

/// Scans a name, or what looks like one. Unless they are declared, xⁿ is a power and `go to l` is a
/// jump, even where the other keywords are marked.
void Scanner::scan_word() {
    const Cursor start = cursor_;
    const NamePlace place = places_.next();
    Token name = scan_name(cursor_, declared_, place, has_soft_words);
    const bool is_marked = cursor_.stropping->mark != Stropping::Mark::none;
    const auto jump =
        is_marked && place == NamePlace::statement_start ? end_of_bare_go_to(start) : std::nullopt;
    const std::size_t raised = start_of_raised_part(cursor_.text, name);
    if (jump || raised < name.end) has_soft_words = true;
    if (jump && is_unknown(name)) {
        cursor_.offset = *jump;
        return add(cursor_.token(Symbol::go_to, start.location()));
    }
    if (raised < name.end && is_unknown(name)) {
        Cursor base = start;
        base.text = base.text.substr(0, raised);
        name = scan_name(base, declared_, place, has_soft_words);
        cursor_.offset = base.offset;
    }
    if (declared_ != nullptr && could_end_before_underscore(name, cursor_, place, *declared_)) {
        diagnostics.warning(name.at,
                            "the '_' is taken for the end of this name, and not for part of "
                            "the sign after it; a blank before or after it would tell");
    }
    // In the first pass, the name may still turn out to be an operator.
    const bool follows_exponent =
        after_operand() && lowered(cursor_.text[tokens.back().end - 1]) != 0;
    if (follows_exponent && name.symbol == Symbol::identifier &&
        (declared_ != nullptr || !has_soft_words)) {
        diagnostics.error(name.at, "an operator or a ';' is missing after the raised exponent");
    }
    add(std::move(name));
}

/// Only the second pass can tell.
bool Scanner::is_unknown(const Token& name) const {
    const std::string lower = to_lower(name.text);
    return declared_ != nullptr && declared_->count(lower) == 0 &&
           !cursor_.dialect().has_procedure(lower);
}

void Scanner::scan_exponent() {
    for (Token& token : scan_raised_exponent(cursor_, diagnostics)) add(std::move(token));
}

/// Scans a name that starts with #, such as #SIN in a program for the TQ-16 computer. The names
/// that the translator makes up start with # too, and a program may not use those.
void Scanner::scan_marked_name(Location start) {
    cursor_ = cursor_.past_blanks();
    const std::string name =
        "#" + scan_name(cursor_, nullptr, NamePlace::other, has_soft_words).text;
    const bool is_refused = is_whole_source_ && is_internal_name(to_lower(name));
    if (is_refused) {
        diagnostics.error(
            start, quoted(name) + " is a name of the translator's own, which a program cannot use");
    }
    add(cursor_.token(is_refused ? Symbol::invalid : Symbol::identifier, start, name));
}

void Scanner::reject_character() {
    const Location start = cursor_.location();
    const char32_t c = cursor_.text[cursor_.offset++];
    std::string message = quoted(to_utf8({&c, 1})) + " is not a symbol of ALGOL 60";
    if (c == '.') message = "a '.' can stand only in a number, before a digit";
    if (c == '_' && after_operand()) {
        message = "a '_' cannot start an identifier, nor stand three times in a row";
    }
    if (lowered(c) != 0) {
        message = "a raised exponent can stand only after an operand";
    } else if (c > 0x7F || is_invisible(c)) {
        message = "character number " + std::to_string(c) + ", " + message +
                  "; if the text looks garbled, give its --encoding";
    }
    if (previous() != Symbol::invalid && !has_refused_) diagnostics.error(start, message);
    add(cursor_.token(Symbol::invalid, start));
}

void Scanner::add_sign(const Sign& sign, Location start) {
    Symbol symbol = sign.symbol;
    // CDC ALGOL, whose keywords are in double quotes, has ^ for "not" and ! for "or". They are read
    // so only where their usual meanings, "power" and "not", would make no sense.
    if (cursor_.stropping->encloses_with('"')) {
        if (sign.spelling == U"^" && !after_operand()) symbol = Symbol::logical_not;
        if (sign.spelling == U"!" && after_operand()) symbol = Symbol::logical_or;
    }
    if (symbol == Symbol::semicolon) {
        open_brackets_.clear();
        has_other_semicolon_ = has_other_semicolon_ || cursor_.text[start.offset] != ';';
    }
    if (symbol == Symbol::left_parenthesis || symbol == Symbol::left_bracket) {
        open_brackets_.push_back(symbol);
    }
    if (symbol == Symbol::right_parenthesis && accept_letter_string(start)) return;
    if ((symbol == Symbol::right_parenthesis || symbol == Symbol::right_bracket) &&
        !open_brackets_.empty()) {
        open_brackets_.pop_back();
    }
    add(cursor_.token(symbol, start));
}

/// ALGOL lets `f(a, b)` be written `f(a) times: (b)`, so `) letters: (` is scanned as a comma
/// (Report 3.2.1). That must not happen in the bounds of an array, as in `[if f(x) then a else b:
/// (c)]`.
bool Scanner::accept_letter_string(Location start) {
    const bool in_bounds = open_brackets_.size() == 2 && open_brackets_[0] == Symbol::left_bracket;
    const Cursor first = cursor_.past_blanks();
    Cursor next = first;
    std::size_t end = first.offset;
    bool has_digits = false;
    for (; is_letter(next.peek()) && next.word_end() > next.offset; next = next.past_blanks()) {
        if (in_bounds && next.keyword()) return false;
        for (end = next.word_end(); next.offset < end; ++next.offset) {
            has_digits = has_digits || is_digit(next.peek());
        }
        if (has_digits && first.keyword()) return false;  // as in `) then l1: (`
    }
    if (end == first.offset || !(next.accept(U":") || next.accept(U"..")) || !next.accept(U"(")) {
        return false;
    }
    if (has_digits) {
        diagnostics.error(first.location(), "a parameter delimiter holds only letters");
    }
    cursor_ = next;
    const std::string letters = text_between(first, end);
    add(cursor_.token(Symbol::comma, start, letters));
    waiting_.push_back({letters, 0, false, false, true});
    return true;
}

/// A keyword of marked letters may hold blanks, so the French `si non` ("if not") also spells
/// `sinon` ("else"). It is two keywords wherever an `if` can stand.
Keyword Scanner::parted_if_two(Keyword keyword) const {
    if (keyword.letters != U"sinon" || after_operand() ||
        is_one_of(previous(), Symbol::then, Symbol::end, Symbol::string_literal,
                  Symbol::machine_code)) {
        return keyword;
    }
    Cursor word = cursor_;
    word.text = word.text.substr(0, keyword.end);
    word.text = word.text.substr(0, word.text.find(' ', word.offset));
    const auto first = word.keyword();
    return first && first->letters == U"si" && first->end == word.text.size() ? *first : keyword;
}

void Scanner::add_keyword(Keyword keyword) {
    const Location start = cursor_.location();
    if (!keyword.word && accept_string_instead(keyword)) return;
    cursor_.offset = keyword.end;
    if (keyword.word && keyword.word->of_dialect != nullptr) {
        return add_spelling(*keyword.word->of_dialect, start);
    }
    if (!keyword.word && has_refused_) return add(cursor_.token(Symbol::invalid, start));
    if (!keyword.word) {
        const std::string nearest = nearest_word(to_utf8(keyword.letters), std::nullopt);
        diagnostics.error(start, quoted(to_utf8(keyword.letters)) + " is not a keyword" +
                                     Suggester::hint_for(nearest));
        keyword.word = find_word(from_utf8(nearest), std::nullopt);
    }
    add_word(keyword.word ? keyword.word->symbol : Symbol::invalid, start);
}

void Scanner::add_word(Symbol symbol, Location start) {
    switch (symbol) {
    case Symbol::machine_code: return scan_machine_code(start);
    case Symbol::copy: return scan_copy(start);
    case Symbol::comment: return scan_comment(start);
    case Symbol::machine_stop: return add(cursor_.token(Symbol::identifier, start, "#STOP"));
    case Symbol::machine_pause: return add(cursor_.token(Symbol::identifier, start, "#PAUSE"));
    case Symbol::machine_library:
        diagnostics.error(start,
                          "KU, the TQ-16's library, is not available; give the procedure "
                          "as ALGOL text, or declare it with a 'code' body");
        return add(cursor_.token(Symbol::invalid, start));
    case Symbol::end: add(cursor_.token(symbol, start)); return scan_end_comment();
    default: return add(cursor_.token(symbol, start));
    }
}

/// Where keywords stand in quotes, the 'abc' of `f(1, 'abc')` looks like an unknown keyword. It is
/// taken for a string if it makes up a whole actual, alone or with adjacent strings.
bool Scanner::accept_string_instead(const Keyword& keyword) {
    Cursor after = cursor_;
    after.offset = keyword.end;
    after = after.past_blanks();
    const auto next = after.keyword();
    const bool string_follows =
        !(next && next->word) &&
        std::any_of(string_quotes().begin(), string_quotes().end(),
                    [&](const Quotes& quotes) { return quotes.open[0] == after.peek(); });
    if ((previous() != Symbol::comma && previous() != Symbol::left_parenthesis &&
         previous() != Symbol::string_literal) ||
        !(string_follows || after.peek() == ')' || after.peek() == ',')) {
        return false;
    }
    auto string = scan_string(cursor_, diagnostics);
    if (string) add_string(std::move(*string));
    return string.has_value();
}

}  // namespace a60tocpp
