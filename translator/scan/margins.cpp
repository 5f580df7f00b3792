#include "scan/margins.hpp"

#include <algorithm>

namespace a60tocpp {
namespace {

bool is_reserved(const Cursor& cursor) { return cursor.stropping->mark == Stropping::Mark::none; }

/// Gives the keyword that starts at the cursor, or Symbol::invalid if none does.
Symbol keyword_symbol(const Cursor& cursor) {
    const auto keyword = cursor.keyword();
    return keyword && keyword->word && !(is_reserved(cursor) && keyword->word->is_soft())
               ? keyword->word->symbol
               : Symbol::invalid;
}

/// Underlining also marks the words of a title, such as _P_e_r_f_o_r_m. If the marked letters at
/// the cursor are not all keywords, this gives the offset past them, and otherwise the cursor's.
std::size_t end_of_marked_prose(Cursor cursor) {
    const std::size_t start = cursor.offset;
    if (is_reserved(cursor) || cursor.stropping->mark == Stropping::Mark::enclosed) return start;
    bool is_prose = false;
    for (auto keyword = cursor.keyword(); keyword; keyword = cursor.keyword()) {
        is_prose = is_prose || !keyword->word;
        cursor.offset = keyword->end;
    }
    return is_prose ? cursor.offset : start;
}

Cursor past_labels(Cursor cursor) {
    for (Cursor next = cursor; !next.at_end() && keyword_symbol(next) == Symbol::invalid;) {
        if (next.word_end() > next.offset) {
            next.offset = next.word_end();
        } else if (next.offset > cursor.offset && (next.accept(U":") || next.accept(U".."))) {
            cursor = next.past_blanks();
        } else {
            break;
        }
        next = next.past_blanks();
    }
    return cursor;
}

bool starts_algol(const Cursor& cursor) {
    const Cursor first = past_labels(cursor);
    if (end_of_marked_prose(first) > first.offset) return false;
    return cursor.peek() == ';' || can_start_text(first.keyword()) ||
           keyword_symbol(first) == Symbol::end_of_unit;
}

/// Calls visit(cursor, leads) at each word and sign, and stops where that gives true. `leads` helps
/// to tell a keyword from the same word in prose. It holds at the start of a line and after a
/// semicolon, and everywhere if keywords are marked.
template <class Visit>
Cursor find_word_if(Cursor cursor, Visit visit) {
    const auto& signs = cursor.dialect().signs;
    for (bool leads = true; !cursor.at_end();) {
        cursor.offset = end_of_marked_prose(cursor);
        const char32_t c = cursor.peek();
        if (!is_blank(c) && visit(cursor, leads || !is_reserved(cursor))) break;
        const bool is_semicolon =
            c == ';' || std::any_of(signs.begin(), signs.end(), [&](const Spelling& s) {
                return s.symbol == Symbol::semicolon && s.written.back() == c;
            });
        leads = c == '\n' || is_semicolon || (leads && is_blank(c));
        const auto keyword = is_reserved(cursor) ? std::nullopt : cursor.keyword();
        cursor.offset = keyword && keyword->word ? keyword->end
                                                 : std::max(cursor.word_end(), cursor.offset + 1);
    }
    cursor.offset = std::min(cursor.offset, cursor.text.size());
    return cursor;
}

bool precedes_name(Cursor keyword) {
    keyword.offset = keyword.keyword()->end;
    return is_letter(keyword.past_blanks().peek());
}

/// A slip in the first keyword must not turn a heading into a title.
bool is_misspelt_start(const Cursor& cursor) {
    const auto marked = is_reserved(cursor) ? std::nullopt : cursor.keyword();
    const std::u32string_view word =
        marked ? marked->letters
               : cursor.text.substr(cursor.offset, cursor.word_end() - cursor.offset);
    if (word.size() < 4 || (marked && marked->word)) return false;
    const std::string nearest = nearest_word(to_utf8(word), cursor.stropping->language);
    return can_start_text(Keyword{find_word(from_utf8(nearest), std::nullopt), 0, {}});
}

}  // namespace

std::string text_between(const Cursor& from, std::size_t end) {
    std::size_t start = from.offset;
    while (start < end && is_blank(from.text[start])) ++start;
    while (start < end && is_blank(from.text[end - 1])) --end;
    std::u32string text(from.text.substr(start, end - start));
    text.erase(std::remove(text.begin(), text.end(), ignored_character), text.end());
    return to_utf8(text);
}

std::optional<std::size_t> end_of_title(const Cursor& start) {
    if (starts_algol(start)) return std::nullopt;
    bool has_declarator = false;
    bool is_algol = false;
    const Cursor end = find_word_if(start, [&](const Cursor& word, bool leads) {
        const Cursor first = leads && is_reserved(word) ? past_labels(word) : word;
        const bool is_on_this_line =
            word.text.substr(word.offset, first.offset - word.offset).find('\n') == word.text.npos;
        const Symbol symbol = keyword_symbol(is_on_this_line ? first : word);
        if (leads && (symbol == Symbol::begin || symbol == Symbol::comment ||
                      symbol == Symbol::code || is_declarator(symbol))) {
            return true;
        }
        has_declarator = has_declarator || is_declarator(symbol);
        const bool is_telling =
            symbol == Symbol::end || (is_control_word(symbol) && !word.dialect().expects_title);
        is_algol = word.text.substr(word.offset, 2) == U":=" ||
                   (!is_reserved(word) && is_telling) ||
                   (word.peek() == ';' && !start.dialect().expects_title &&
                    (has_declarator || is_misspelt_start(start)));
        return is_algol;
    });
    if (is_algol || end.at_end() || end.offset == start.offset ||
        (start.keyword() && !is_reserved(start) && is_misspelt_start(start))) {
        return std::nullopt;
    }
    return end.offset;
}

bool is_tail(const Cursor& start) {
    if (starts_algol(start)) return false;
    bool has_statement = false;
    const bool is_marked = data_mark_length(start) != 0;
    const auto looks_like_algol = [&](const Cursor& word, bool leads) {
        const Symbol symbol = keyword_symbol(word);
        if (is_marked) return leads && is_declarator(symbol) && precedes_name(word);
        has_statement =
            has_statement || word.peek() == '(' || word.text.substr(word.offset, 2) == U":=";
        const bool is_bracket = symbol == Symbol::begin || symbol == Symbol::end;
        const bool starts_heading = symbol == Symbol::procedure &&
                                    word.text.substr(word.offset, 200).find(';') != word.text.npos;
        return ((is_bracket || is_declarator(symbol)) && leads) || (is_bracket && has_statement) ||
               starts_heading;
    };
    return find_word_if(start, looks_like_algol).at_end();
}

std::size_t data_mark_length(const Cursor& cursor) {
    for (const std::u32string& mark : cursor.dialect().data_marks) {
        if (Cursor(cursor).accept_exactly(mark)) return mark.size();
    }
    return 0;
}

std::size_t start_of_data_mark(Cursor cursor) {
    while (!cursor.at_end() && data_mark_length(cursor) == 0) ++cursor.offset;
    return cursor.offset;
}

Span find_data(Cursor tail) {
    const Dialect& dialect = tail.dialect();
    const std::size_t size = tail.text.size();
    Cursor mark = tail;
    mark.offset = start_of_data_mark(tail);
    if (dialect.has_job_cards) {
        const std::size_t line_end = std::min(tail.text.find('\n', mark.offset), size);
        const std::size_t card =
            std::min(tail.text.find(U"\n/*", line_end), tail.text.find(U"\n//", line_end));
        return {std::min(line_end + 1, size), card < size ? card + 1 : size};
    }
    if (!mark.at_end()) {
        tail.offset = mark.offset + data_mark_length(mark);
        if (!dialect.has_verbatim_data) tail.accept_exactly(U"\n");
    }
    Cursor first = tail.past_blanks();
    for (; data_mark_length(first) != 0; first = first.past_blanks()) {
        first.offset += data_mark_length(first);
    }
    return {first.at_end() ? size : tail.offset, size};
}

std::optional<Location> find_line_of_numbers(Cursor cursor, std::size_t end) {
    const auto is_in_numbers = [](char32_t c) {
        return is_blank(c) || is_digit(c) ||
               std::u32string_view(U"+-.,;'@~#eE⏨º").find(ordinary_form(c)) !=
                   std::u32string_view::npos;
    };
    const std::u32string_view text = cursor.text.substr(0, end);
    while (cursor.offset < end) {
        const std::u32string_view line =
            text.substr(cursor.offset, text.find('\n', cursor.offset) - cursor.offset);
        if (std::all_of(line.begin(), line.end(), is_in_numbers) &&
            std::any_of(line.begin(), line.end(), is_digit)) {
            return cursor.past_blanks().location();
        }
        cursor.offset += line.size() + 1;
    }
    return std::nullopt;
}

void Outline::add(Symbol symbol) {
    const bool starts_part = depth_ == 0 && (is_empty() || previous_ == Symbol::semicolon ||
                                             previous_ == Symbol::end_of_unit);
    if (starts_part) part_before_ = std::exchange(part_start_, symbol);
    if (symbol == Symbol::begin && depth_++ == 0) {
        const bool follows_heading = is_heading_word(part_before_);
        is_in_program_ = !follows_heading && (starts_part || previous_ == Symbol::colon);
    }
    const bool ends_program =
        symbol == Symbol::end && depth_ > 0 && --depth_ == 0 && is_in_program_;
    is_after_program_ = ends_program || (is_after_program_ && symbol == Symbol::semicolon);
    previous_ = symbol;
}

}  // namespace a60tocpp
