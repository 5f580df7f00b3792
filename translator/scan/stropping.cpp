#include "scan/stropping.hpp"

#include <algorithm>
#include <array>

#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

using Mark = Stropping::Mark;
using Case = Stropping::Case;

constexpr std::size_t longest_keyword = 16;
constexpr char32_t low_line = 0x332;

char32_t at(std::u32string_view text, std::size_t offset) {
    return offset < text.size() ? plain(text[offset]) : 0;
}

/// The letter of one of Unicode's bold alphabets, or 0.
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
    return at(text, offset + 1) == '\b' ? of(at(text, offset + 2), 3) : of(at(text, offset + 1), 2);
}

/// Marked keywords may touch or hold blanks, so the longest one wins.
std::optional<Keyword> marked_keyword(std::u32string_view text, std::size_t offset, Mark mark) {
    const Marked first = marked_at(text, offset, mark);
    if (first.letter == 0 || first.letter == ' ') return std::nullopt;
    Keyword run{std::nullopt, offset, {}};
    std::optional<Keyword> longest;
    std::optional<Keyword> first_word;
    for (std::size_t next = offset; run.letters.size() < longest_keyword;) {
        const Marked marked = marked_at(text, next, mark);
        if (marked.letter == 0 || marked.letter == ' ') {
            if (!first_word) first_word = run;
            if (marked.letter == 0 && at(text, next) != ' ') break;
            next = marked.letter == 0 ? next + 1 : marked.end;
            continue;
        }
        run.letters += marked.letter;
        run.end = next = marked.end;
        run.word = find_word(run.letters, std::nullopt);
        if (run.word) longest = run;
    }
    return longest ? longest : first_word ? first_word : run;
}

std::optional<Keyword> enclosed_keyword(std::u32string_view text, std::size_t offset,
                                        const Stropping& stropping) {
    if (!stropping.encloses_with(at(text, offset))) return std::nullopt;
    std::u32string letters;
    std::size_t next = offset + 1;
    for (; !stropping.encloses_with(at(text, next)); ++next) {
        const char32_t c = at(text, next);
        const bool belongs = is_letter(c) || c == '/' || (is_digit(c) && !letters.empty());
        if (letters.size() > longest_keyword || !(belongs || is_blank(c))) return std::nullopt;
        if (belongs) letters += to_lower(c);
    }
    if (letters.empty()) return std::nullopt;
    return Keyword{find_word(letters == U"/" ? U"div" : letters, std::nullopt), next + 1, letters};
}

bool has_case(std::u32string_view word, Case wanted) {
    if (wanted == Case::any || (wanted == Case::lower && word == U"Boolean")) return true;
    return std::all_of(word.begin(), word.end(),
                       [&](char32_t c) { return (to_lower(c) == c) == (wanted == Case::lower); });
}

/// "go to", "tant que" and "jusqu'à" are two words.
std::optional<Keyword> reserved_keyword(std::u32string_view text, std::size_t offset,
                                        const Stropping& stropping) {
    std::optional<Keyword> found;
    std::u32string letters;
    for (int part = 0; part < 2; ++part) {
        const std::size_t end = end_of_word(text, offset, stropping);
        if (end == offset || end - offset > longest_keyword || is_digit(text[end - 1])) break;
        const std::u32string_view spelled = text.substr(offset, end - offset);
        for (const char32_t c : spelled) letters += to_lower(plain(c));
        const auto word = find_word(letters, stropping.language);
        const bool splits =
            word && (word->symbol == Symbol::go_to || word->language == Language::french) &&
            word->symbol >= Symbol::go_to && word->symbol <= Symbol::while_ &&
            word->symbol != Symbol::else_ && (!found || found->word->symbol == word->symbol);
        const bool right_case = has_case(spelled, stropping.letter_case);
        if (word && (part == 0 ? right_case || word->is_soft() : right_case && splits)) {
            found = Keyword{word, end, letters};
        }
        if (!right_case) break;
        for (offset = end; is_blank(at(text, offset));) ++offset;
        if (at(text, offset) == '\'' || at(text, offset) == U'’') ++offset;
    }
    return found;
}

bool can_start_text(const std::optional<Keyword>& keyword) {
    constexpr std::array starters{Symbol::begin,   Symbol::comment,   Symbol::real, Symbol::integer,
                                  Symbol::boolean, Symbol::procedure, Symbol::code};
    return keyword && keyword->word &&
           std::find(starters.begin(), starters.end(), keyword->word->symbol) != starters.end();
}

/// Whether there are only labels before a lower-case keyword that can start a text.
bool starts_with_reserved_word(std::u32string_view text) {
    const Stropping& reserved = stroppings().front();
    bool within_label = false;
    for (std::size_t offset = 0; offset < text.size();) {
        const std::size_t end = end_of_word(text, offset, reserved);
        if (end > offset) {
            const auto keyword = keyword_at(text, offset, reserved);
            if (keyword && !keyword->word->is_soft()) {
                // French shares this word, and tells itself apart by those that follow.
                return !within_label && can_start_text(keyword) &&
                       keyword->word->symbol != Symbol::procedure;
            }
            within_label = true;
        } else if (text[offset] == ':') {
            within_label = false;
        } else if (!is_blank(text[offset])) {
            return false;
        }
        offset = std::max(end, offset + 1);
    }
    return false;
}

/// The offset of the first keyword that could start a text, looking no further than `limit`.
std::size_t first_keyword(std::u32string_view text, const Stropping& stropping, std::size_t limit) {
    for (std::size_t offset = 0; offset < limit;) {
        if (can_start_text(keyword_at(text, offset, stropping))) return offset;
        offset = std::max(end_of_word(text, offset, stropping), offset + 1);
    }
    return limit;
}

std::size_t count_keywords(std::u32string_view text, const Stropping& stropping) {
    std::size_t count = 0;
    for (std::size_t offset = 0; offset < text.size();) {
        const auto keyword = keyword_at(text, offset, stropping);
        if (keyword && keyword->word && !keyword->word->is_soft()) ++count;
        offset = std::max(end_of_word(text, offset, stropping), offset + 1);
    }
    return count;
}

template <class Admits>
const Stropping* best_stropping(std::u32string_view text, Admits admits) {
    text = text.substr(0, 20000);
    const Stropping* best = nullptr;
    std::size_t earliest = text.size();
    for (const Stropping& candidate : stroppings()) {
        if (!admits(candidate)) continue;
        const std::size_t offset =
            first_keyword(text, candidate, std::min(earliest + 1, text.size()));
        const bool tied = best != nullptr && offset == earliest && offset < text.size();
        if (best == nullptr || offset < earliest ||
            (tied && candidate.language != best->language &&
             count_keywords(text, candidate) > count_keywords(text, *best))) {
            best = &candidate;
            earliest = offset;
        }
    }
    return best;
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

const Stropping* find_stropping(std::string_view name, std::u32string_view text) {
    return best_stropping(text, [&](const Stropping& s) { return s.name == name; });
}

const Stropping& detect_stropping(std::u32string_view text) {
    if (starts_with_reserved_word(text)) return stroppings().front();
    return *best_stropping(text, [](const Stropping&) { return true; });
}

std::optional<Keyword> keyword_at(std::u32string_view text, std::size_t offset,
                                  const Stropping& stropping) {
    if (stropping.mark == Mark::none) return reserved_keyword(text, offset, stropping);
    if (stropping.mark == Mark::enclosed) return enclosed_keyword(text, offset, stropping);
    return marked_keyword(text, offset, stropping.mark);
}

std::size_t end_of_word(std::u32string_view text, std::size_t offset, const Stropping& stropping) {
    const std::size_t start = offset;
    for (;; ++offset) {
        const char32_t c = at(text, offset);
        const bool continues =
            is_letter(c) || is_digit(c) || (offset > start && is_mark(c) && c != low_line);
        if (!continues) return offset;
        if (stropping.mark == Mark::none) continue;
        if (stropping.encloses_with(c) || marked_at(text, offset, stropping.mark).letter != 0) {
            return offset;
        }
    }
}

}  // namespace a60tocpp
