// The part of Scanner that deals with what a dialect adds, and with the text around a program.
#include <algorithm>

#include "scan/file_scanner.hpp"
#include "scan/literals.hpp"
#include "scan/machine_code.hpp"
#include "scan/stray_statements.hpp"

namespace a60tocpp {

/// Reports a statement in the text from the cursor up to `end`, which is about to be skipped.
bool Scanner::refuse_statement_before(std::size_t end, bool is_expected) {
    const auto statement = find_statement(source_, cursor_, end, tokens, is_expected);
    if (statement) diagnostics.error(*statement, outside_program(outline_.is_after_program()));
    return statement.has_value();
}

bool Scanner::accept_title() {
    const auto end = outline_.is_empty() ? end_of_title(cursor_) : std::nullopt;
    if (!end) return false;
    const bool is_expected = cursor_.dialect().expects_title;
    if (!refuse_statement_before(*end, is_expected) && !is_expected) {
        diagnostics.warning(
            cursor_.location(),
            "the text before the program is taken for a title, and kept as a comment");
    }
    waiting_.push_back(comment_from(std::exchange(cursor_.offset, *end)));
    has_margins = true;
    return true;
}

/// The tail is the text after the program, which some dialects take for its input data.
bool Scanner::accept_tail() {
    if (!outline_.is_after_program() || semicolon_length() != 0 || has_refused_tail_) return false;
    if (keyword_symbol_is(Symbol::comment)) return false;
    if (cursor_.dialect().expects_data && keyword_symbol_is(Symbol::end)) {
        diagnostics.warning(cursor_.location(),
                            "this 'end' comes after that of the program, and is ignored");
        cursor_.offset = cursor_.keyword()->end;
        scan_end_comment();
        has_margins = true;
        return true;
    }
    has_refused_tail_ = !is_tail(cursor_);
    if (has_refused_tail_) return false;
    const bool is_expected = cursor_.dialect().expects_data;
    const bool is_refused = refuse_statement_before(start_of_data_mark(cursor_), is_expected);
    if (!is_expected) {
        if (!is_refused) {
            diagnostics.warning(cursor_.location(),
                                "the text after the end of the program is not translated");
        }
    } else {
        take_data();
    }
    cursor_.offset = cursor_.text.size();
    has_margins = true;
    return true;
}

void Scanner::take_data() {
    const auto [start, end] = find_data(start_of_line());
    const bool is_verbatim = cursor_.dialect().has_verbatim_data;
    std::u32string text((is_verbatim ? source_.text() : cursor_.text).substr(start, end - start));
    text.erase(std::remove(text.begin(), text.end(), ignored_character), text.end());
    data = to_utf8(text);
    data_start = {cursor_.file, static_cast<std::uint32_t>(start)};
    if (!data.empty()) {
        waiting_.push_back({"In the source, the data for the standard input follows here."});
    }
    note_lost_data(cursor_.offset, start);
    note_lost_data(end, cursor_.text.size());
}

/// This is only a note, as the Report allows any text in a comment.
void Scanner::note_lost_data(std::size_t start, std::size_t end) {
    Cursor first = cursor_;
    first.offset = start;
    if (const auto at = find_line_of_numbers(first, end)) {
        diagnostics.note(*at,
                         "this looks like data, but the program does not get it; give it on the "
                         "standard input");
    }
}

bool Scanner::keyword_symbol_is(Symbol symbol) const {
    const auto keyword = cursor_.keyword();
    return keyword && keyword->word && keyword->word->symbol == symbol;
}

/// Gives the cursor as it was before the blanks that were just skipped on this line.
Cursor Scanner::start_of_line() const {
    Cursor start = cursor_;
    while (start.text[start.offset - 1] == ' ' || start.text[start.offset - 1] == '\t') {
        --start.offset;
    }
    return start;
}

bool Scanner::accept_dialect_symbol() {
    const Location start = cursor_.location();
    for (const Spelling& sign : cursor_.dialect().signs) {
        if (cursor_.peek() != sign.written[0] || !cursor_.accept(sign.written)) continue;
        add_spelling(sign, start);
        return true;
    }
    for (const std::u32string& ten : cursor_.dialect().tens) {
        auto number =
            Cursor(cursor_).accept(ten) ? scan_number(cursor_, diagnostics) : std::nullopt;
        if (!number) continue;
        add(std::move(*number));
        return true;
    }
    auto string = scan_dialect_string(cursor_, diagnostics);
    if (string) add_string(std::move(*string));
    return string.has_value();
}

void Scanner::add_spelling(const Spelling& spelling, Location start) {
    if (is_one_of(spelling.symbol, Symbol::identifier, Symbol::prefix_operator)) {
        return add(cursor_.token(spelling.symbol, start, spelling.text));
    }
    if (spelling.symbol != Symbol::invalid) {
        return is_sign(spelling.symbol) ? add_sign({{}, spelling.symbol}, start)
                                        : add_word(spelling.symbol, start);
    }
    // Only the first refusal is reported, as the rest of such a construct is seldom ALGOL either.
    if (!has_refused_) diagnostics.error(start, spelling.text);
    has_refused_ = true;
    add(cursor_.token(Symbol::invalid, start));
}

void Scanner::scan_machine_code(Location start) {
    if (announces_heading(cursor_)) return add(cursor_.token(Symbol::code, start));
    const auto end = end_of_machine_code(cursor_);
    if (!end) diagnostics.error(start, "this machine code has no keyword to end it");
    cursor_.offset = end.value_or(cursor_.text.size());
    waiting_.push_back(comment_from(start.offset));
    add(cursor_.token(end ? Symbol::machine_code : Symbol::invalid, start));
}

void Scanner::scan_copy(Location start) {
    const std::size_t end = cursor_.text.find_first_of(U"<;\n", cursor_.offset);
    const std::string name = text_between(cursor_, std::min(end, cursor_.text.size()));
    if (name.empty() || end == cursor_.text.npos || cursor_.text[end] != '<') {
        diagnostics.error(start, "'copy' needs the name of a file, and then '<'");
        return add(cursor_.token(Symbol::invalid, start));
    }
    cursor_.offset = end + 1;
    copies.push_back({start, cursor_.offset, name});
}

}  // namespace a60tocpp
