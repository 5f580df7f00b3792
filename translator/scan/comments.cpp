// The part of Scanner that deals with comments (Report 2.3). One kind runs from the keyword
// `comment` to the next ';'. The other, an end comment, is any text after an `end`, up to the next
// ';', `end` or `else`.
#include <algorithm>

#include "scan/file_scanner.hpp"
#include "scan/stray_statements.hpp"

namespace a60tocpp {

std::size_t Scanner::semicolon_length() const {
    for (const Spelling& sign : cursor_.dialect().signs) {
        if (sign.symbol == Symbol::semicolon && Cursor(cursor_).accept_exactly(sign.written)) {
            return sign.written.size();
        }
    }
    if (cursor_.peek() == ';') {
        return cursor_.text[cursor_.offset] == ';' || wide_semicolons_ ? 1 : 0;
    }
    return card_semicolons_ && Cursor(cursor_).accept_exactly(U".,") ? 2 : 0;
}

Comment Scanner::comment_from(std::size_t start) const {
    Cursor first = cursor_;
    for (first.offset = start;
         first.offset < cursor_.offset && is_blank(first.text[first.offset]);) {
        ++first.offset;
    }
    Comment comment{text_between(first, cursor_.offset), source_.column_of(first.offset)};
    comment.at = first.location();
    return comment;
}

/// Tells whether the program's data starts here. It ends the last end comment, which needs no ';'.
bool Scanner::is_at_data() const {
    const Dialect& dialect = cursor_.dialect();
    return outline_.is_after_program() && dialect.expects_data &&
           (dialect.data_marks.empty() ? cursor_.peek() == '\n' : data_mark_length(cursor_) != 0);
}

void Scanner::scan_comment(Location start) {
    if (previous() != Symbol::semicolon && previous() != Symbol::begin &&
        previous() != Symbol::end_of_unit && previous() != Symbol::invalid) {
        diagnostics.error(start, "a comment can follow only ';' or 'begin'");
    }
    const std::size_t first = cursor_.offset;
    for (; !cursor_.at_end() && semicolon_length() == 0; ++cursor_.offset) {
        if (cursor_.peek() == ';' || Cursor(cursor_).accept_exactly(U".,")) {
            doubtful_comment_ends_.push_back(cursor_.location());
        }
    }
    if (cursor_.at_end()) diagnostics.error(start, "this comment has no ';' to end it");
    Comment comment = comment_from(first);
    comment.after_blank_line = line_ends_ > 1;
    comment.trails = line_ends_ == 0 && waiting_.empty() && previous() == Symbol::semicolon &&
                     !tokens.empty() && comment.text.find('\n') == std::string::npos;
    cursor_.offset += semicolon_length();
    if (!comment.text.empty()) waiting_.push_back(std::move(comment));
}

/// Punched cards spell ';' as ".,", which also occurs in prose: "e.g., x". If the text mostly has
/// ';', such a spelling ends no comment. But if the code uses one too, the writer may have meant it
/// to.
void Scanner::warn_of_doubtful_comment_ends() {
    if (!has_other_semicolon_) return;
    for (const Location at : doubtful_comment_ends_) {
        diagnostics.warning(
            at, "this does not end the comment, as the text mostly has ';' for its semicolons");
    }
}

void Scanner::scan_end_comment() {
    const std::size_t first = cursor_.offset;
    bool on_later_line = false;
    bool looks_like_statement = false;
    while (!cursor_.at_end() && semicolon_length() == 0 && !is_at_data()) {
        const auto keyword = cursor_.keyword();
        const bool known =
            keyword && keyword->word &&
            !(keyword->word->is_soft() && cursor_.stropping->mark == Stropping::Mark::none);
        const Symbol symbol = known ? keyword->word->symbol : Symbol::invalid;
        if (symbol == Symbol::end || symbol == Symbol::else_ || symbol == Symbol::end_of_unit) {
            break;
        }
        on_later_line = on_later_line || cursor_.peek() == '\n';
        looks_like_statement = looks_like_statement ||
                               cursor_.text.substr(cursor_.offset, 2) == U":=" ||
                               symbol == Symbol::go_to || starts_standard_call(cursor_) ||
                               (on_later_line && (cursor_.peek() == '(' || known));
        cursor_.offset = known ? keyword->end : std::max(cursor_.word_end(), cursor_.offset + 1);
    }
    const Comment comment = comment_from(first);
    Cursor text = cursor_;
    text.offset = first;
    const auto stray =
        is_whole_source_ && outline_.is_after_program()
            ? find_statement(source_, text, cursor_.offset + semicolon_length(), tokens, true)
            : std::nullopt;
    if (stray && source_.line_of(stray->offset) > source_.line_of(first)) {
        diagnostics.error(*stray, outside_program(true));
    } else if (stray || (looks_like_statement && !cursor_.at_end())) {
        diagnostics.warning(
            text.past_blanks().location(),
            "this looks like a statement, but it is a comment after 'end'; is a ';' missing?");
    }
    if (is_whole_source_ && outline_.is_after_program()) {
        note_lost_data(std::min(cursor_.text.find('\n', first), cursor_.offset), cursor_.offset);
    }
    if (!comment.text.empty() && comment.text != ".") {
        remarks.after_end.emplace(tokens.back().at, comment);
    }
}

}  // namespace a60tocpp
