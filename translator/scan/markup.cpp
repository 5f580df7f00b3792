#include "scan/markup.hpp"

#include <algorithm>
#include <vector>

#include "scan/html.hpp"
#include "scan/literals.hpp"
#include "source/typesetting.hpp"

namespace a60tocpp {
namespace {

std::size_t end_of_letters(std::u32string_view text, std::size_t offset) {
    while (offset < text.size() && (is_letter(text[offset]) || is_digit(text[offset]) ||
                                    is_mark(text[offset]) || text[offset] == soft_hyphen)) {
        ++offset;
    }
    return offset;
}

/// A word that may be a keyword, or a half of `go to`.
Keyword word_at(std::u32string_view text, std::size_t offset) {
    const std::size_t end = end_of_letters(text, offset);
    const std::u32string letters = to_lower(plain_word(text.substr(offset, end - offset)));
    const std::u32string whole = letters == U"go" || letters == U"to" ? U"goto" : letters;
    const auto english = find_word(whole, Language::english);
    return {english ? english : find_word(whole, std::nullopt), end, letters};
}

/// Gives the word whose bold starts with a mark at `offset`, if there is such a mark.
std::optional<Keyword> word_in_bold(std::u32string_view text, std::size_t offset) {
    constexpr std::size_t reach = 400;
    if (text[offset] != '*' && text[offset] != '_' && text[offset] != '<') return std::nullopt;
    std::u32string ahead(text.substr(offset, reach));
    if (ahead[0] != '<') {
        const std::size_t word = ahead.find_first_not_of(U"*_");
        const bool is_closed = ahead.find(ahead.substr(0, 2), word) != ahead.npos;
        return ahead[1] == ahead[0] && word <= 3 && is_closed ? word_at(ahead, word)
                                                              : std::optional<Keyword>();
    }
    HtmlReader html(ahead);
    std::size_t word = 0;
    while (word < ahead.size() && (html.read_tag(word) || (word > 0 && is_blank(ahead[word])))) {
        if (!html.is_bold()) return std::nullopt;
        ++word;
    }
    return html.is_bold() ? word_at(ahead, word) : std::optional<Keyword>();
}

/// Gives the offset of the first bold keyword, if that starts the ALGOL and is not the only one.
std::optional<std::size_t> start_of_markup(std::u32string_view text) {
    std::optional<std::size_t> first;
    for (std::size_t offset = 0; offset < std::min(text.size(), detection_reach); ++offset) {
        const auto word = word_in_bold(text, offset);
        if (!word || !word->word) continue;
        if (first) return first;
        if (!can_start_text(word)) continue;
        if (!is_before_algol(text, offset)) return std::nullopt;
        first = offset;
        offset += 2;
    }
    return std::nullopt;
}

/// Follows the ALGOL far enough to leave strings and comments alone, and to tell a `*` that marks
/// italics from one that multiplies.
class MarkupReader {
public:
    MarkupReader(std::u32string& text, std::size_t start)
        : text_(text), html_(text), start_(start), is_in_html_bold_(text.size()) {
        stropping_.mark = Stropping::Mark::bold;
        stropping_.rules = &without_additions_;
        // In HTML, a string too has to write '<' as an entity.
        is_html_ = text[start] == '<';
        for (std::size_t i = 0; is_html_ && i < text.size(); ++i) {
            if (!html_.read_tag(i)) html_.read_entity(i);
            is_in_html_bold_[i] = html_.is_bold();
        }
    }

    void read() {
        while (offset_ < text_.size()) read_next();
        // Unicode has bold letters only for English. Other keywords are left as reserved words.
        if (is_foreign_) return;
        constexpr char32_t bold_a = U'𝐚';
        for (const auto& [start, keyword] : keywords_) {
            // A ligature's letters take the room of the closing mark.
            std::size_t end = keyword.end;
            while (end - start < keyword.letters.size() && at(end) == ignored_character) ++end;
            if (end - start < keyword.letters.size()) continue;
            std::fill_n(&text_[start], end - start, ignored_character);
            std::transform(keyword.letters.begin(), keyword.letters.end(), &text_[start],
                           [](char32_t c) { return bold_a + (c - 'a'); });
        }
    }

private:
    enum class Place { code, comment, end_comment };

    [[nodiscard]] char32_t at(std::size_t offset) const {
        return offset < text_.size() ? text_[offset] : 0;
    }

    bool erase(std::size_t count) {
        std::fill_n(&text_[offset_], count, ignored_character);
        offset_ += count;
        return true;
    }

    void read_next() {
        if (!is_html_ && (html_.read_tag(offset_) || !html_.read_entity(offset_)) &&
            read_markdown()) {
            return;
        }
        const char32_t c = text_[offset_];
        if (is_letter(c) || is_digit(c)) return read_word();
        if (place_ == Place::code && offset_ > start_ && skip_string()) return;
        if (c == ';') place_ = Place::code;
        if (c == '\n') is_on_line_of_end_ = false;
        if (!is_blank(c)) after_operand_ = c == ')' || c == ']' || lowered(c) != 0;
        offset_ += c == '*' && at(offset_ + 1) == '*' ? 2 : 1;
    }

    bool skip_string() {
        Cursor cursor{text_, &stropping_, 0, offset_};
        Diagnostics reported_later;
        if (!scan_string(cursor, reported_later)) return false;
        offset_ = cursor.offset;
        return true;
    }

    void read_word() {
        const Keyword keyword = word_at(text_, offset_);
        const std::size_t start = std::exchange(offset_, keyword.end);
        const bool is_bold = is_html_ ? is_in_html_bold_[start] : bold_ != 0 || html_.is_bold();
        after_operand_ = !is_bold || !keyword.word;
        if (after_operand_ || place_ == Place::comment || start < start_) return;
        const Symbol symbol = keyword.word->symbol;
        if (place_ == Place::end_comment) {
            if (is_one_of(symbol, Symbol::end, Symbol::else_)) {
                place_ = Place::code;
            } else if (is_on_line_of_end_) {
                return;
            }
        }
        if (symbol == Symbol::comment && place_ == Place::code) place_ = Place::comment;
        if (symbol == Symbol::end) place_ = Place::end_comment;
        is_on_line_of_end_ = symbol == Symbol::end;
        if (keyword.word->language == Language::english) {
            keywords_.emplace_back(start, keyword);
        } else if (can_start_text(keyword)) {
            is_foreign_ = true;
        }
    }

    /// Erases a mark of Markdown at the offset, and tells whether there was one.
    bool read_markdown() {
        const char32_t c = text_[offset_];
        const char32_t next = at(offset_ + 1);
        const bool is_double = next == c;
        if (c == bold_ && is_double) {
            bold_ = 0;
            return erase(2);
        }
        if (c == italic_ && !is_blank_before() && (c == '*' || !is_in_word(next))) {
            italic_ = 0;
            return erase(1);
        }
        if (place_ == Place::comment && !(is_double && at(offset_ + 2) == ';')) return false;
        if (c == '\\') return read_escape(next);
        if (text_.compare(offset_, 3, U"```") == 0) {
            return erase(text_.find('\n', offset_) - offset_);
        }
        if (c != '*' && c != '_') return false;
        if (c == '_' && offset_ > 0 && is_in_word(at(offset_ - 1))) return false;
        if (is_double && opens_bold()) {
            bold_ = c;
            return erase(2);
        }
        if (is_double || !opens_italics()) return false;
        italic_ = c;
        return erase(1);
    }

    bool read_escape(char32_t escaped) {
        if (std::u32string_view(U"*_[]<>#()+-.!|^~&\n").find(escaped) == text_.npos ||
            (offset_ > 0 && at(offset_ - 1) == '/' && escaped != '*')) {
            return false;
        }
        erase(1);
        after_operand_ = escaped == ')' || escaped == ']';
        ++offset_;
        return true;
    }

    static bool is_in_word(char32_t c) { return is_letter(c) || is_digit(c); }

    [[nodiscard]] bool is_blank_before() const {
        return at(offset_ - 1) == ' ' || at(offset_ - 1) == '\n';
    }

    /// After an operand, `**` is the sign for a power unless it marks a keyword.
    [[nodiscard]] bool opens_bold() const {
        const char32_t first = at(offset_ + 2);
        if (!after_operand_ || text_[offset_] == '_' || first == ';') return !is_blank(first);
        const auto word = word_in_bold(text_, offset_);
        if (!word || !word->word) return false;
        return word->word->is_soft() ? at(offset_ + word->end) == '*'
                                     : word->word->language == Language::english || is_foreign_;
    }

    /// After an operand, `*` multiplies, unless that would leave its partner without an operand.
    [[nodiscard]] bool opens_italics() const {
        if (italic_ != 0 || !is_in_word(at(offset_ + 1))) return false;
        if (!after_operand_ || text_[offset_] == '_') return true;
        std::size_t next = offset_ + 1;
        while (is_in_word(at(next)) || at(next) == ' ') ++next;
        if (at(next) != '*' || at(next - 1) == ' ' || at(next + 1) == '*') return false;
        for (++next; is_blank(at(next));) ++next;
        if (next < text_.size() && at(next) == '*') {
            const auto word = word_in_bold(text_, next);
            return word && word->word;
        }
        return !is_in_word(at(next)) && at(next) != '(' && at(next) != '.' && at(next) != '_' &&
               at(next) != '<';
    }

    std::u32string& text_;
    HtmlReader html_;
    std::size_t start_;  // what comes before it is a title
    std::vector<bool> is_in_html_bold_;
    Dialect without_additions_;
    Stropping stropping_;
    bool is_html_ = false;
    std::size_t offset_ = 0;
    Place place_ = Place::code;
    char32_t bold_ = 0;  // the character of the open mark, if any
    char32_t italic_ = 0;
    bool after_operand_ = false;
    bool is_on_line_of_end_ = false;
    bool is_foreign_ = false;
    std::vector<std::pair<std::size_t, Keyword>> keywords_;
};

}  // namespace

std::optional<std::size_t> read_markup(std::u32string& text) {
    const auto start = start_of_markup(text);
    if (start) MarkupReader(text, *start).read();
    return start;
}

}  // namespace a60tocpp
