// Which stropping a text uses.
#include <algorithm>

#include "scan/stropping.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

/// Gives the keyword that follows one, if any.
std::optional<Keyword> keyword_after(const Keyword& keyword, std::u32string_view text,
                                     const Stropping& stropping) {
    std::size_t offset = keyword.end;
    while (offset < text.size() && is_blank(text[offset])) ++offset;
    return keyword_at(text, offset, stropping);
}

bool spells(const std::optional<Keyword>& keyword, Symbol symbol) {
    return keyword && keyword->word && keyword->word->symbol == symbol;
}

/// A library may start with an array. Its bounds tell it from a title such as `Array test`.
bool starts_array(const std::optional<Keyword>& keyword, std::u32string_view text) {
    if (!spells(keyword, Symbol::array)) return false;
    constexpr std::size_t longest_list = 200;
    const std::u32string_view rest = text.substr(keyword->end, longest_list);
    const std::size_t bounds = std::min(rest.find('['), rest.find(U"(/"));
    return bounds < rest.find_first_of(U";\n");
}

/// Tells whether a text in that stropping can start with the keyword. `Boolean` has its capital
/// even among keywords in lower case, so the `procedure` after it has to show the case.
bool can_start_in(const Stropping& stropping, const std::optional<Keyword>& keyword,
                  std::u32string_view text) {
    // Keywords in quotes may have underlined ones among them, but those do not show the stropping.
    if (keyword && stropping.mark == Stropping::Mark::enclosed &&
        text[keyword->end - 1] == U'\u0332') {
        return false;
    }
    if (!stropping.is_of_marst() || !spells(keyword, Symbol::boolean)) {
        return can_start_text(keyword) || starts_array(keyword, text);
    }
    Stropping any_case = stropping;
    any_case.letter_case = Stropping::Case::any;
    return keyword_after(*keyword, text, stropping) ||
           !spells(keyword_after(*keyword, text, any_case), Symbol::procedure);
}

/// Tells whether the text starts with a lower-case keyword such as `begin`, after any labels.
bool starts_with_reserved_word(std::u32string_view text) {
    const Stropping& reserved = stroppings().front();
    bool within_label = false;
    for (std::size_t offset = 0; offset < text.size();) {
        const std::size_t end = end_of_word(text, offset, reserved);
        if (end > offset) {
            const auto keyword = keyword_at(text, offset, reserved);
            if (keyword && !keyword->word->is_soft()) {
                // `procedure` is French too, so only the later keywords can tell the language.
                return !within_label && can_start_in(reserved, keyword, text) &&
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

/// Gives the offset of the first keyword that could start a text, or `limit` if none comes sooner.
std::size_t first_keyword(std::u32string_view text, const Stropping& stropping, std::size_t limit) {
    for (std::size_t offset = 0; offset < limit;) {
        if (can_start_in(stropping, keyword_at(text, offset, stropping), text)) return offset;
        offset = std::max(end_of_word(text, offset, stropping), offset + 1);
    }
    return limit;
}

/// `procedure` is left out, as it tells nothing about the language.
std::size_t count_keywords(std::u32string_view text, const Stropping& stropping) {
    std::size_t count = 0;
    for (std::size_t offset = 0; offset < text.size();) {
        const auto keyword = keyword_at(text, offset, stropping);
        if (keyword && keyword->word && !keyword->word->is_soft() &&
            !spells(keyword, Symbol::procedure)) {
            ++count;
        }
        offset = std::max(end_of_word(text, offset, stropping), offset + 1);
    }
    return count;
}

const Stropping& with_first_keyword(std::u32string_view text,
                                    const std::vector<Stropping>& candidates) {
    const Stropping* best = nullptr;
    std::size_t earliest = text.size();
    for (const Stropping& candidate : candidates) {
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
    return *best;
}

/// Skips a title such as `Real roots` on the lines before 'begin'. A procedure has a ';' before its
/// 'begin', so words that reach a 'begin' without one cannot be a heading. Before a procedure, a
/// title is skipped only if none of its lines starts with a keyword.
std::u32string_view past_title(std::u32string_view text, const std::vector<Stropping>& candidates) {
    std::size_t semicolon =
        std::min({text.find(';'), text.find(U".,"), text.find(U'；'), text.size()});
    if (const Dialect* const dialect = candidates[0].rules) {
        for (const Spelling& sign : dialect->signs) {
            if (sign.symbol == Symbol::semicolon) {
                semicolon = std::min(semicolon, text.find(sign.written));
            }
        }
    }
    std::optional<std::size_t> heading;
    bool may_be_title = true;
    for (std::size_t line = 0; line < semicolon;
         line = std::min(text.find('\n', line), semicolon) + 1) {
        const std::size_t start = text.find_first_not_of(U" \t", line);
        const bool follows_title = line > 0 && may_be_title;
        for (const Stropping& candidate : candidates) {
            const auto keyword =
                start < semicolon ? keyword_at(text, start, candidate) : std::nullopt;
            if (!keyword || !keyword->word) continue;
            if (keyword->word->symbol == Symbol::begin) {
                return line == 0 ? text : text.substr(start);
            }
            if (keyword->word->symbol == Symbol::comment) return text;
            may_be_title = may_be_title && !can_start_text(keyword);
            if (follows_title && can_start_text(keyword) &&
                (spells(keyword, Symbol::procedure) ||
                 spells(keyword_after(*keyword, text, candidate), Symbol::procedure))) {
                heading = start;
            }
        }
    }
    return text.substr(heading.value_or(0));
}

std::vector<Stropping> candidates_for(const std::string& name, const Dialect* rules) {
    std::vector<std::string> names =
        rules != nullptr ? rules->stroppings : std::vector<std::string>();
    if (!name.empty()) names = {name};
    std::vector<Stropping> candidates;
    if (names.empty() && rules != nullptr && !rules->keyword_marks.empty()) {
        candidates.push_back({"", "keywords with the dialect's mark", Stropping::Mark::enclosed});
    } else {
        std::copy_if(stroppings().begin(), stroppings().end(), std::back_inserter(candidates),
                     [&](const Stropping& s) {
                         return names.empty() ||
                                std::find(names.begin(), names.end(), s.name) != names.end();
                     });
    }
    for (Stropping& candidate : candidates) candidate.rules = rules;
    return candidates;
}

}  // namespace

bool has_first_keyword(std::u32string_view text, const Stropping& stropping) {
    return first_keyword(text, stropping, text.size()) < text.size();
}

bool is_before_algol(std::u32string_view text, std::size_t offset) {
    const std::u32string_view head = text.substr(0, std::min(offset, detection_reach));
    const Stropping stropping = detect_stropping(head);
    const std::size_t first = first_keyword(head, stropping, head.size());
    if (first == head.size()) return true;
    // A title may have a word such as `real`, but it has lines of its own and no semicolon.
    const auto keyword = keyword_at(head, first, stropping);
    return !spells(keyword, Symbol::begin) && !spells(keyword, Symbol::comment) &&
           head.find(';', first) == head.npos && head.find('\n', first) != head.npos;
}

Stropping detect_stropping(std::u32string_view text, const std::string& name,
                           const Dialect* rules) {
    const std::vector<Stropping> candidates = candidates_for(name, rules);
    if (candidates[0].is_of_marst() && starts_with_reserved_word(text)) return candidates[0];
    text = text.substr(0, detection_reach);
    const Stropping& first = with_first_keyword(text, candidates);
    const std::size_t offset = first_keyword(text, first, text.size());
    const auto keyword = keyword_at(text, offset, first);
    const bool may_be_in_title =
        keyword && keyword->word && is_keyword(keyword->word->symbol) &&
        !is_one_of(keyword->word->symbol, Symbol::begin, Symbol::end, Symbol::comment);
    return may_be_in_title ? with_first_keyword(past_title(text, candidates), candidates) : first;
}

}  // namespace a60tocpp
