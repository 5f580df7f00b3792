// How a text tells its keywords from its identifiers.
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

    /// The dialect whose spelling this is, used unless another one is asked for.
    std::string_view dialect = "revised";

    /// Adds its own words and keyword marks.
    const Dialect* rules = nullptr;

    [[nodiscard]] bool is_of_marst() const {
        return mark == Mark::none && language == Language::english && letter_case == Case::lower;
    }

    [[nodiscard]] bool encloses_with(char32_t c) const {
        return delimiters.find(c) != std::u32string_view::npos;
    }
};

const std::vector<Stropping>& stroppings();

bool is_stropping(std::string_view name);

inline constexpr std::size_t detection_reach = 20000;

/// Goes by the first keyword, among those that the dialect uses or that have the name. Whatever
/// starts as a program for GNU MARST does is taken as one.
Stropping detect_stropping(std::u32string_view text, const std::string& name = "",
                           const Dialect* rules = nullptr);

/// Whether a text can start anywhere in it, in that stropping.
bool has_first_keyword(std::u32string_view text, const Stropping& stropping);

inline constexpr std::size_t longest_keyword = 16;

struct Keyword {
    std::optional<Word> word;  // none if it is marked as a keyword but is no known one
    std::size_t end;
    std::u32string letters;
};

/// Whether a program, a procedure or a comment can start with it.
bool can_start_text(const std::optional<Keyword>& keyword);

/// The keyword that starts at `offset`. A reserved word must start at the start of a word.
std::optional<Keyword> keyword_at(std::u32string_view text, std::size_t offset,
                                  const Stropping& stropping);

/// The offset past the letters and digits at `offset` that are not marked as a keyword.
std::size_t end_of_word(std::u32string_view text, std::size_t offset, const Stropping& stropping);

}  // namespace a60tocpp
