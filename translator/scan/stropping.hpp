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

    [[nodiscard]] bool is_of_marst() const { return name == "reserved"; }

    [[nodiscard]] bool encloses_with(char32_t c) const {
        return delimiters.find(c) != std::u32string_view::npos;
    }
};

const std::vector<Stropping>& stroppings();

/// `text` decides between entries of one name, which differ in case.
const Stropping* find_stropping(std::string_view name, std::u32string_view text = {});

/// Goes by the first keyword. Whatever starts as a program for GNU MARST does is taken as one.
const Stropping& detect_stropping(std::u32string_view text);

struct Keyword {
    std::optional<Word> word;  // none if it is marked as a keyword but is no known one
    std::size_t end;
    std::u32string letters;
};

/// The keyword that starts at `offset`. A reserved word must start at the start of a word.
std::optional<Keyword> keyword_at(std::u32string_view text, std::size_t offset,
                                  const Stropping& stropping);

/// The offset past the letters and digits at `offset` that are not marked as a keyword.
std::size_t end_of_word(std::u32string_view text, std::size_t offset, const Stropping& stropping);

}  // namespace a60tocpp
