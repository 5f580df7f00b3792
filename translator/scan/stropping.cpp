#include "scan/stropping.hpp"

#include <algorithm>
#include <array>

#include "source/typesetting.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

using Mark = Stropping::Mark;
using Case = Stropping::Case;

constexpr char32_t low_line = 0x332;

char32_t at(std::u32string_view text, std::size_t offset) {
    return offset < text.size() ? ordinary_form(text[offset]) : 0;
}

/// Gives the ASCII letter, in lower case, for a letter of one of Unicode's bold alphabets, or 0.
char32_t from_bold(char32_t c) {
    for (const char32_t first : {0x1D400U, 0x1D468U, 0x1D5D4U, 0x1D63CU}) {
        if (c >= first && c < first + 52) return 'a' + (c - first) % 26;
    }
    return 0;
}

struct Marked {
    char32_t letter = 0;  // 0 if there is no marked letter or blank
    std::size_t end = 0;
};

Marked marked_at(std::u32string_view text, std::size_t offset, Mark mark) {
    const auto of = [&](char32_t c, std::size_t length) {
        return Marked{is_letter(c) || c == ' ' ? to_lower(c) : 0, offset + length};
    };
    if (mark == Mark::bold) return of(from_bold(at(text, offset)), 1);
    if (mark == Mark::underline && at(text, offset + 1) == low_line) {
        return of(at(text, offset), at(text, offset + 2) == low_line ? 3 : 2);
    }
    if (mark != Mark::underscore || at(text, offset) != '_') return {};
    // On a typewriter the underline did not move the carriage, so it could be struck twice.
    std::size_t length = 1;
    while (length < longest_keyword &&
           std::u32string_view(U"_\b\uFDD0").find(at(text, offset + length)) != text.npos) {
        ++length;
    }
    return of(at(text, offset + length), length + 1);
}

/// Marked keywords may touch or hold blanks, so the longest one wins.
std::optional<Keyword> marked_keyword(std::u32string_view text, std::size_t offset,
                                      const Stropping& stropping) {
    const Mark mark = stropping.mark;
    const Marked first = marked_at(text, offset, mark);
    if (first.letter == 0 || first.letter == ' ') return std::nullopt;
    Keyword run{std::nullopt, offset, {}};
    std::optional<Keyword> longest;
    std::optional<Keyword> first_word;
    for (std::size_t next = offset; run.letters.size() < longest_keyword;) {
        next = past_soft_hyphen(text, next);
        while (run.letters == U"go" && is_blank(at(text, next)) &&
               marked_at(text, next, mark).letter == 0) {
            ++next;
        }
        const Marked marked = marked_at(text, next, mark);
        if (marked.letter == 0 || marked.letter == ' ') {
            if (!first_word) first_word = run;
            if (marked.letter == 0 && at(text, next) != ' ') break;
            next = marked.letter == 0 ? next + 1 : marked.end;
            continue;
        }
        run.letters += marked.letter;
        run.end = next = marked.end;
        run.word = find_word(run.letters, std::nullopt, stropping.rules);
        if (run.word) longest = run;
    }
    if (longest) return longest;
    return first_word ? first_word : run;
}

std::optional<Keyword> enclosed_word(std::u32string_view text, std::size_t offset,
                                     const Stropping& stropping) {
    if (!stropping.encloses_with(at(text, offset))) return std::nullopt;
    std::u32string letters;
    std::size_t next = offset + 1;
    for (; !stropping.encloses_with(at(text, next)); ++next) {
        const char32_t c = at(text, next);
        const bool belongs = is_letter(c) || c == '/' ||
                             ((is_digit(c) || (is_mark(c) && c != low_line)) && !letters.empty());
        if (letters.size() > longest_keyword || !(belongs || is_blank(c))) return std::nullopt;
        if (belongs) letters += to_lower(c);
    }
    if (letters.empty()) return std::nullopt;
    letters = plain_word(letters);
    return Keyword{find_word(letters == U"/" ? U"div" : letters, std::nullopt, stropping.rules),
                   next + 1, letters};
}

/// `go to` is one symbol, but a typist may enclose each of its words.
std::optional<Keyword> enclosed_keyword(std::u32string_view text, std::size_t offset,
                                        const Stropping& stropping) {
    auto first = enclosed_word(text, offset, stropping);
    if (!first || first->word || first->letters != U"go") return first;
    for (offset = first->end; is_blank(at(text, offset));) ++offset;
    const auto second = enclosed_word(text, offset, stropping);
    if (!second || second->letters != U"to") return first;
    return Keyword{find_word(U"goto", std::nullopt, stropping.rules), second->end, U"goto"};
}

bool has_case(std::u32string_view word, Case wanted) {
    if (wanted == Case::any || (wanted == Case::lower && word == U"Boolean")) return true;
    return std::all_of(word.begin(), word.end(),
                       [&](char32_t c) { return (to_lower(c) == c) == (wanted == Case::lower); });
}

bool is_logical_value(std::u32string_view spelled) {
    const auto word = find_word(to_lower(spelled), std::nullopt);
    return word && (word->symbol == Symbol::true_ || word->symbol == Symbol::false_);
}

/// Finds an unmarked keyword. It may be written as two words, as "go to", "tant que" and "jusqu'à"
/// are.
std::optional<Keyword> reserved_keyword(std::u32string_view text, std::size_t offset,
                                        const Stropping& stropping) {
    std::optional<Keyword> found;
    thread_local std::u32string letters;  // reused, to save an allocation for each word of the text
    letters.clear();
    for (int part = 0; part < 2; ++part) {
        std::size_t end = end_of_word(text, offset, stropping);
        // In true_=b, the underscore belongs to the sign for ≡.
        if (end > offset && text[end - 1] == '_' &&
            (at(text, end) == '=' || at(text, end) == U'¬') &&
            is_logical_value(text.substr(offset, end - 1 - offset))) {
            --end;
        }
        if (end == offset || is_digit(text[end - 1])) break;
        std::u32string_view spelled = text.substr(offset, end - offset);
        std::u32string plain;
        if (std::any_of(spelled.begin(), spelled.end(), [](char32_t c) { return c > 0x7F; })) {
            plain = plain_word(spelled);
            spelled = plain;
        }
        if (spelled.size() > longest_keyword) break;
        for (const char32_t c : spelled) letters += to_lower(ordinary_form(c));
        const auto word = find_word(letters, stropping.language, stropping.rules);
        const bool may_be_two_words =
            word && (word->symbol == Symbol::go_to || word->language == Language::french) &&
            is_control_word(word->symbol) && word->symbol != Symbol::else_ &&
            (!found || found->word->symbol == word->symbol);
        const bool right_case = has_case(spelled, stropping.letter_case);
        if (word && (part == 0 ? right_case || word->is_soft() : right_case && may_be_two_words)) {
            found = Keyword{word, end, letters};
        }
        const bool has_only_english_words =
            stropping.language == Language::english &&
            (stropping.rules == nullptr || stropping.rules->words.empty());
        if (!right_case || (has_only_english_words && letters != U"go")) break;
        for (offset = end; is_blank(at(text, offset));) ++offset;
        if (at(text, offset) == '\'' || at(text, offset) == U'’') ++offset;
    }
    return found;
}

/// A word ends at its first digit, unless it is known with its digits.
std::optional<Keyword> prefixed_keyword(std::u32string_view text, std::size_t offset,
                                        const Dialect& dialect) {
    std::u32string letters;
    std::size_t next = offset + 1;
    for (; is_letter(at(text, next)) && letters.size() <= longest_keyword; ++next) {
        letters += to_lower(at(text, next));
    }
    if (letters.empty()) return std::nullopt;
    Keyword letters_only{find_word(letters, std::nullopt, &dialect), next, letters};
    for (; is_digit(at(text, next)) && letters.size() <= longest_keyword; ++next) {
        letters += at(text, next);
    }
    const auto numbered =
        letters_only.word ? std::nullopt : find_word(letters, std::nullopt, &dialect);
    return numbered ? Keyword{numbered, next, letters} : letters_only;
}

std::optional<Keyword> keyword_with_own_mark(std::u32string_view text, std::size_t offset,
                                             const Dialect& dialect) {
    for (const KeywordMark& mark : dialect.keyword_marks) {
        if (at(text, offset) != mark.sign) continue;
        if (!mark.encloses) return prefixed_keyword(text, offset, dialect);
        Stropping enclosing{"", "", Mark::enclosed, {&mark.sign, 1}};
        enclosing.rules = &dialect;
        return enclosed_keyword(text, offset, enclosing);
    }
    return std::nullopt;
}

/// Tells whether the underscore at `offset`, which follows a letter or a digit, is part of the
/// name. Three in a row are not. `scan_name` later takes a final underscore off the name if it
/// starts a sign, such as _< for ≤.
bool belongs_to_name(std::u32string_view text, std::size_t offset, const Stropping& stropping) {
    return stropping.mark != Mark::underscore && text.substr(offset, 3) != U"___";
}

}  // namespace

const std::vector<Stropping>& stroppings() {
    using L = Language;
    static const std::vector<Stropping> all{
        {"reserved", "reserved words in lower case", Mark::none, {}, L::english, Case::lower},
        {"capitals", "reserved words in capitals", Mark::none, {}, L::english, Case::upper},
        {"any-case", "reserved words in any case", Mark::none, {}, L::english, Case::any},
        {"russian",
         "Russian reserved words in lower case",
         Mark::none,
         {},
         L::russian,
         Case::lower},
        {"russian", "Russian reserved words in capitals", Mark::none, {}, L::russian, Case::upper},
        {"russian", "Russian reserved words in any case", Mark::none, {}, L::russian, Case::any},
        {"french", "French reserved words in lower case", Mark::none, {}, L::french, Case::lower},
        {"french", "French reserved words in capitals", Mark::none, {}, L::french, Case::upper},
        {"french", "French reserved words in any case", Mark::none, {}, L::french, Case::any},
        {"apostrophes", "keywords in apostrophes", Mark::enclosed, U"'‘’′´"},
        {"quotes", "keywords in double quotes", Mark::enclosed, U"\"“”", {}, Case::any, "cdc"},
        {"epsilon", "keywords between epsilons", Mark::enclosed, U"εϵ∈"},
        {"underlined", "underlined keywords", Mark::underline},
        {"underscores", "keywords with an underscore before each letter", Mark::underscore},
        {"bold", "keywords in bold letters", Mark::bold},
    };
    return all;
}

bool is_stropping(std::string_view name) {
    return std::any_of(stroppings().begin(), stroppings().end(),
                       [&](const Stropping& s) { return s.name == name; });
}

bool can_start_text(const std::optional<Keyword>& keyword) {
    constexpr std::array starters{Symbol::begin,   Symbol::comment,   Symbol::real, Symbol::integer,
                                  Symbol::boolean, Symbol::procedure, Symbol::code};
    return keyword && keyword->word &&
           std::find(starters.begin(), starters.end(), keyword->word->symbol) != starters.end();
}

std::optional<Keyword> keyword_at(std::u32string_view text, std::size_t offset,
                                  const Stropping& stropping) {
    if (stropping.rules != nullptr && !stropping.rules->keyword_marks.empty()) {
        // If the text has reserved words, a marked word that is unknown is not taken for a misspelt
        // keyword.
        auto keyword = keyword_with_own_mark(text, offset, *stropping.rules);
        if (keyword && (keyword->word || stropping.mark != Mark::none)) return keyword;
    }
    if (stropping.mark == Mark::none) return reserved_keyword(text, offset, stropping);
    if (stropping.mark != Mark::enclosed) return marked_keyword(text, offset, stropping);
    if (at(text, offset + 1) != low_line) return enclosed_keyword(text, offset, stropping);
    // A text that was converted from underlined keywords may have some left.
    Stropping underlined = stropping;
    underlined.mark = Mark::underline;
    return marked_keyword(text, offset, underlined);
}

std::size_t end_of_word(std::u32string_view text, std::size_t offset, const Stropping& stropping) {
    const std::size_t start = offset;
    for (;; ++offset) {
        if (offset > start && at(text, offset) == soft_hyphen) {
            const std::size_t rest = past_soft_hyphen(text, offset);
            if (is_letter(at(text, rest))) offset = rest;
        }
        const char32_t c = at(text, offset);
        const bool continues =
            is_letter(c) || is_digit(c) || (offset > start && is_mark(c) && c != low_line);
        if (!continues &&
            (c != '_' || offset == start || !belongs_to_name(text, offset, stropping))) {
            return offset;
        }
        if (stropping.mark == Mark::none) continue;
        const Mark mark = stropping.mark == Mark::enclosed ? Mark::underline : stropping.mark;
        if (stropping.encloses_with(c) || marked_at(text, offset, mark).letter != 0) {
            return offset;
        }
    }
}

}  // namespace a60tocpp
