// ALGOL was printed with its keywords in bold, and each compiler had its own way to type them:
// 'BEGIN', "BEGIN", _b_e_g_i_n, or reserved words as in C++. Such a convention is a stropping.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "scan/vocabulary.hpp"

namespace a60tocpp {

struct Stropping {
    enum class Mark { none, enclosed, underline, underscore, bold };
    enum class Case { lower, upper, any };

    std::string_view name;
    std::string_view description;
    Mark mark = Mark::none;
    std::u32string_view delimiters = {};  // of an enclosed keyword

    // Reserved words have one language and case; marked ones may have any.
    std::optional<Language> language = {};
    Case letter_case = Case::any;

    /// This stropping implies the dialect named here, unless another one is asked for.
    std::string_view dialect = "revised";

    /// The dialect in force, which adds its own words and keyword marks. It may be null.
    const Dialect* rules = nullptr;

    /// GNU MARST, a translator from ALGOL to C, has reserved English words in lower case.
    [[nodiscard]] bool is_of_marst() const {
        return mark == Mark::none && language == Language::english && letter_case == Case::lower;
    }

    [[nodiscard]] bool encloses_with(char32_t c) const {
        return delimiters.find(c) != std::u32string_view::npos;
    }
};

const std::vector<Stropping>& stroppings();

bool is_stropping(std::string_view name);

/// Detection looks at this many characters from the start of a text.
inline constexpr std::size_t detection_reach = 20000;

/// Chooses the stropping in which a keyword appears first. It tries the ones called `name` or, if
/// that is empty, those that the dialect uses. A text that starts like a program for GNU MARST is
/// taken as one.
Stropping detect_stropping(std::u32string_view text, const std::string& name = "",
                           const Dialect* rules = nullptr);

/// Tells whether the text has, in that stropping, a keyword that `can_start_text` accepts.
bool has_first_keyword(std::u32string_view text, const Stropping& stropping);

/// Tells whether the text before `offset` is at most a title, in any stropping.
bool is_before_algol(std::u32string_view text, std::size_t offset);

inline constexpr std::size_t longest_keyword = 16;

struct Keyword {
    std::optional<Word> word;  // none if it is marked as a keyword but is no known one
    std::size_t end;
    std::u32string letters;
};

/// Tells whether a program, a procedure or a comment can start with the keyword.
bool can_start_text(const std::optional<Keyword>& keyword);

/// Gives the keyword that starts at `offset`, if any. For reserved words, `offset` must be the
/// start of a word.
std::optional<Keyword> keyword_at(std::u32string_view text, std::size_t offset,
                                  const Stropping& stropping);

/// Gives the offset past the letters and digits at `offset` that are not marked as a keyword.
std::size_t end_of_word(std::u32string_view text, std::size_t offset, const Stropping& stropping);

}  // namespace a60tocpp
