#include "intake/scan_slips.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "scan/names.hpp"

namespace a60tocpp {
namespace {

bool is_cross(char32_t c) { return c == 'X' || c == 'x'; }
bool is_dash(char32_t c) { return ordinary_form(c) == '-'; }

/// Gives the digit that the letter looks like, or else the character itself.
char32_t as_digit(char32_t c) {
    if (c == 'l' || c == 'I') return '1';
    return c == 'O' || c == 'o' ? '0' : c;
}

/// Gives the same text for words that differ only in characters that OCR confuses.
std::string blurred(const std::string& word) {
    std::string text = to_lower(word);
    for (const std::string_view pair : {"ce", "1i", "li", "0o"}) {
        std::replace(text.begin(), text.end(), pair[0], pair[1]);
    }
    return text;
}

/// Replaces the hint that the error has, and its notes, which all come from a wrong reading.
void explain_by(Diagnostic& error, const std::string& guess) {
    error.message = error.message.substr(0, error.message.find("; ")) + "; " + guess;
    error.notes.clear();
}

class SlipFinder {
public:
    SlipFinder(const SourceFile& source, const ScannedFile& file, const DeclaredNames& declared)
        : source_(source), text_(source.text()), file_(file), declared_(declared) {
        for (const Token& token : file.tokens) {
            if (token.symbol == Symbol::identifier) names_.emplace(token.text);
        }
        for (const std::string& name : names_) {
            if (!is_digit(static_cast<char32_t>(name[0]))) by_shape_.emplace(blurred(name), name);
        }
    }

    void explain(Diagnostic& error) const {
        const Token* const token = token_at(error.at.offset);
        const Token* const before = token == file_.tokens.data() ? token : token - 1;
        if (guess_broken_name(error, *token) || guess_times(error, *before, token) ||
            guess_in_word(error, *before, token)) {
            return;
        }
        const std::u32string_view near =
            text_.substr(before->at.offset, token->end + 2 - before->at.offset);
        const auto are_dashes = [](char32_t a, char32_t b) { return is_dash(a) && is_dash(b); };
        if (before->symbol != Symbol::string_literal && token->symbol != Symbol::identifier &&
            near.size() < 40 &&
            std::adjacent_find(near.begin(), near.end(), are_dashes) != near.end()) {
            explain_by(
                error,
                "is the minus doubled by mistake? If not, the signed operand needs parentheses");
        }
    }

    /// A keyword that is lost can cause an error far away. `errors` are in the order of the text.
    void explain_lost_keywords(const std::vector<Diagnostic*>& errors) const {
        const auto blame = [&](std::size_t offset, const std::string& guess) {
            const std::size_t line = source_.line_of(offset);
            const auto next = std::partition_point(errors.begin(), errors.end() - 1, [&](auto* e) {
                return source_.line_of(e->at.offset) < line;
            });
            Diagnostic& error = **next;
            if (source_.line_of(error.at.offset) == line) return explain_by(error, guess);
            constexpr std::size_t most_notes = 4;
            if (error.notes.size() < most_notes) {
                error.note({error.at.file, static_cast<std::uint32_t>(offset)}, guess);
            }
        };
        for (std::size_t end = text_.find('\n'); end != text_.npos;
             end = text_.find('\n', end + 1)) {
            const auto broken = word_broken_at(end);
            if (!broken || !is_in_code(broken->start) ||
                names_.count(to_utf8(broken->joined)) != 0) {
                continue;
            }
            const auto keyword = keyword_at(broken->joined, 0, file_.stropping);
            if (keyword && keyword->word && !keyword->word->is_soft() &&
                broken->start + keyword->end > broken->hyphen &&
                !is_known(to_utf8(broken->joined.substr(broken->hyphen - broken->start)))) {
                blame(broken->start, "is the keyword " + quoted(to_utf8(keyword->letters)) +
                                         " broken by a hyphen at the end of the line?");
            }
        }
        if (file_.stropping.mark != Stropping::Mark::none) return;
        for (const Token& token : file_.tokens) {
            if (token.symbol != Symbol::identifier || is_known(token.text)) continue;
            for (std::size_t start = token.at.offset; start < token.end; ++start) {
                const std::size_t end = end_of_word(text_, start, file_.stropping);
                const std::string word = to_utf8(text_.substr(start, end - start));
                for (const std::string keyword : {"begin", "end"}) {
                    if (blurred(word) == keyword && to_lower(word) != keyword && !is_known(word)) {
                        blame(start,
                              "is " + quoted(word) + " meant to be " + quoted(keyword) + "?");
                    }
                }
                start = end;
            }
        }
    }

private:
    struct BrokenWord {
        std::size_t start;
        std::size_t hyphen;
        std::size_t end;
        std::u32string joined;  // with the marks of a keyword, if it has any
    };

    /// Gives the token that holds the offset, or else the next one.
    [[nodiscard]] const Token* token_at(std::size_t offset) const {
        return &*std::partition_point(file_.tokens.begin(), file_.tokens.end() - 1,
                                      [&](const Token& t) { return t.end <= offset; });
    }

    /// A broken first keyword makes a title, so the text's first word counts too.
    [[nodiscard]] bool is_in_code(std::size_t offset) const {
        const Token& token = *token_at(offset);
        return token.at.offset == offset ||
               (token.at.offset < offset && token.symbol == Symbol::identifier) ||
               text_.find_first_not_of(U" \t\r\n") == offset;
    }

    [[nodiscard]] bool is_known(const std::string& name) const {
        return declared_.count(to_lower(name)) != 0 || file_.dialect->has_procedure(to_lower(name));
    }

    [[nodiscard]] std::optional<BrokenWord> word_broken_at(std::size_t line_end) const {
        const auto is_in_word = [](char32_t c) {
            return is_letter(c) || is_digit(c) || is_mark(c) || c == '_';
        };
        if (line_end >= text_.size()) return std::nullopt;
        const std::size_t hyphen =
            line_end == 0 ? text_.npos : text_.find_last_not_of(U" \t\r", line_end - 1);
        if (hyphen == text_.npos || !is_dash(text_[hyphen])) return std::nullopt;
        std::size_t start = hyphen;
        while (start > 0 && is_in_word(text_[start - 1])) --start;
        const std::size_t rest =
            std::min(text_.find_first_not_of(U" \t\r\n", line_end), text_.size());
        std::size_t end = rest;
        while (end < text_.size() && is_in_word(text_[end])) ++end;
        if (start == hyphen || end == rest) return std::nullopt;
        if (start > 0 && end < text_.size() && file_.stropping.encloses_with(text_[start - 1]) &&
            file_.stropping.encloses_with(text_[end])) {
            --start;
            ++end;
        }
        std::u32string joined(text_.substr(start, hyphen - start));
        return BrokenWord{start, hyphen, end, joined.append(text_.substr(rest, end - rest))};
    }

    /// The error may be at either half of the name, or just after it.
    bool guess_broken_name(Diagnostic& error, const Token& token) const {
        constexpr std::size_t reach = 80;
        const std::size_t offset = token.at.offset;
        const std::size_t from = offset - std::min(offset, reach);
        for (std::size_t end = from; end < std::min(offset + reach, text_.size()); ++end) {
            const auto broken = text_[end] == '\n' ? word_broken_at(end) : std::nullopt;
            if (!broken || token.end <= broken->start || offset > broken->end ||
                !is_in_code(broken->start)) {
                continue;
            }
            const std::string name = to_utf8(broken->joined);
            if (!is_known(name) && names_.count(name) == 0) continue;
            explain_by(error, "is " + quoted(name) + " broken by a hyphen at the end of the line?");
            return true;
        }
        return false;
    }

    /// Whether the text is known names and numbers, with an X between each two.
    [[nodiscard]] bool is_product(const std::string& text) const {
        constexpr std::size_t longest = 60;
        if (text.size() > longest) return false;
        std::vector<std::size_t> starts{0};
        for (std::size_t end = 1; end <= text.size(); ++end) {
            if (end < text.size() && !is_cross(static_cast<char32_t>(text[end]))) continue;
            const auto starts_factor = [&](std::size_t start) {
                const std::string factor = text.substr(start, end - start);
                return !factor.empty() &&
                       (is_known(factor) || factor.find_first_not_of("0123456789") == factor.npos);
            };
            if (std::any_of(starts.begin(), starts.end(), starts_factor)) starts.push_back(end + 1);
        }
        return !text.empty() && starts.back() == text.size() + 1;
    }

    /// Blanks in a name mean nothing, so an X joins its neighbours. Gives the X, or "".
    [[nodiscard]] std::string cross_in(const Token& before, const Token* name) const {
        if (name->symbol != Symbol::identifier ||
            is_one_of(name[1].symbol, Symbol::becomes, Symbol::colon)) {
            return "";
        }
        const std::string& text = name->text;
        const bool is_led = &before != name && (is_number(before.symbol) ||
                                                is_one_of(before.symbol, Symbol::right_parenthesis,
                                                          Symbol::right_bracket));
        const bool is_followed =
            name[1].symbol == Symbol::left_parenthesis || is_number(name[1].symbol);
        if (is_known(text) && !(is_led && text.size() == 1)) return "";
        for (std::size_t i = name->at.offset; i < name->end; ++i) {
            const bool is_first = i == name->at.offset;
            const bool is_last = i + 1 == name->end;
            if (is_cross(text_[i]) && (is_first ? is_led : is_blank(text_[i - 1])) &&
                (is_last ? is_followed : is_blank(text_[i + 1])) &&
                (is_first || text_[i] == 'X' ||
                 is_known(to_utf8(text_.substr(name->at.offset, i - 1 - name->at.offset))))) {
                return to_utf8(text_.substr(i, 1));
            }
        }
        const std::size_t cross = text.find('X') != text.npos ? text.find('X') : text.find('x');
        const bool may_end = is_followed && text.back() == 'X';
        if (cross == text.npos || !is_product((is_led ? "1" : "") + text + (may_end ? "1" : ""))) {
            return "";
        }
        return text.substr(cross, 1);
    }

    bool guess_times(Diagnostic& error, const Token& before, const Token* token) const {
        std::string cross = cross_in(before, token);
        // In `a X 2.5` the name takes the 2, and the error is at the rest of the number.
        if (cross.empty() && is_number(token->symbol)) cross = cross_in(before, &before);
        if (!cross.empty()) {
            explain_by(error,
                       "is " + quoted(cross) + " meant to be the multiplication sign, '×' or '*'?");
        }
        return !cross.empty();
    }

    /// Looks for letters in a number, and for digits that start a word.
    bool guess_in_word(Diagnostic& error, const Token& before, const Token* token) const {
        const auto belongs = [](char32_t c) {
            return is_letter(c) || is_digit(c) || c == '.' || c == U'⏨';
        };
        constexpr std::size_t reach = 40;
        std::size_t start = token->at.offset;
        std::size_t end = start;
        while (start > 0 && token->at.offset - start < reach && belongs(text_[start - 1])) --start;
        while (end < text_.size() && end - start < reach && belongs(text_[end])) ++end;
        if (token->symbol == Symbol::end_of_file || end == token->at.offset) return false;
        std::u32string number(text_.substr(start, end - start));
        const std::string word = to_utf8(number);
        std::transform(number.begin(), number.end(), number.begin(), as_digit);
        const bool is_one_token = start == token->at.offset && end == token->end;
        const bool is_place_of_name = is_one_of(token[1].symbol, Symbol::becomes,
                                                Symbol::left_bracket, Symbol::left_parenthesis) ||
                                      boost::starts_with(error.message, "expected an identifier");
        if (std::none_of(number.begin(), number.end(), is_letter) && to_utf8(number) != word) {
            if (!is_one_token) {
                explain_by(error, "is " + quoted(word) + " meant to be the number " +
                                      quoted(to_utf8(number)) + "?");
            } else if (!is_place_of_name && before.symbol != Symbol::go_to &&
                       boost::contains(error.message, " is not declared")) {
                offer_number(error, word, to_utf8(number));
            }
            return true;
        }
        if (word[0] != '0' && word[0] != '1') return false;
        const std::string meant = word_like(word);
        if (!meant.empty() && (!is_one_token || is_place_of_name)) {
            explain_by(error, "is " + quoted(word) + " meant to be " + quoted(meant) + "?");
        } else if (word.size() == 1 && is_place_of_name) {
            explain_by(error, word == "1" ? "is it meant to be the letter l or I?"
                                          : "is it meant to be the letter O?");
        }
        return false;
    }

    /// The word may also be a slip for a declared name, so the error keeps that suggestion.
    static void offer_number(Diagnostic& error, const std::string& word,
                             const std::string& number) {
        if (boost::contains(error.message, "; did you mean ")) {
            error.message.insert(error.message.size() - 1, ", or the number " + quoted(number));
        } else {
            error.message = error.message.substr(0, error.message.find("; ")) +
                            "; did you mean the number " + quoted(number) + "?";
        }
        if (word.find_first_of("0123456789") != word.npos) error.notes.clear();
    }

    /// Gives a name of the text, or a keyword, that looks like the word. Gives "" if there is none.
    [[nodiscard]] std::string word_like(const std::string& word) const {
        for (const char* keyword : {"if", "integer", "label", "own"}) {
            if (blurred(word) == blurred(keyword)) return keyword;
        }
        const auto name = by_shape_.find(blurred(word));
        return name != by_shape_.end() ? name->second : "";
    }

    const SourceFile& source_;
    std::u32string_view text_;
    const ScannedFile& file_;
    const DeclaredNames& declared_;
    std::set<std::string> names_;  // all that the file uses
    std::map<std::string, std::string> by_shape_;
};

}  // namespace

void guess_at_slips(const Sources& sources, const ScannedText& text, Diagnostics& diagnostics) {
    if (diagnostics.flooded()) return;
    // The parser has used up the tokens. Scanning again costs nothing where there is no error.
    std::vector<Reading> readings;
    for (const ScannedFile& file : text.files) {
        if (file.defines == nullptr) readings.push_back({file.stropping});
    }
    Diagnostics ignored;
    const ScannedText again = scan(sources, readings, ignored);
    DeclaredNames declared;
    for (const ScannedFile& file : again.files) collect_declared_names(file.tokens, declared);

    std::map<std::uint32_t, std::vector<Diagnostic*>> by_file;
    std::vector<Diagnostic> all = diagnostics.sorted();
    for (Diagnostic& found : all) {
        if (found.severity == Severity::error && found.at.file < again.files.size()) {
            by_file[found.at.file].push_back(&found);
        }
    }
    for (const auto& [file, errors] : by_file) {
        const SlipFinder finder(sources[file], again.files[file], declared);
        for (Diagnostic* error : errors) finder.explain(*error);
        finder.explain_lost_keywords(errors);
    }
    diagnostics = {};
    for (Diagnostic& found : all) {
        (found.severity == Severity::error ? diagnostics.error({}, "") : diagnostics.note({}, "")) =
            std::move(found);
    }
}

}  // namespace a60tocpp
