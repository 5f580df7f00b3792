// Every spelling of every basic symbol, as tables.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "dialect/dialect.hpp"
#include "scan/token.hpp"

namespace a60tocpp {

enum class Language { english, russian, french };

struct Word {
    Symbol symbol;
    Language language;
    const Spelling* of_dialect = nullptr;

    /// A soft word, such as `and`, is not reserved. Where it stands unmarked, it is a keyword only
    /// if it is not part of a declared name.
    [[nodiscard]] bool is_soft() const;
};

/// `letters` are in lower case, without blanks. Without a language, any will do.
std::optional<Word> find_word(std::u32string_view letters, std::optional<Language> language);

/// This overload looks among the dialect's own words first.
std::optional<Word> find_word(std::u32string_view letters, std::optional<Language> language,
                              const Dialect* dialect);

/// Gives the keyword that `text` is probably a misspelling of, or "".
std::string nearest_word(std::string_view text, std::optional<Language> language);

struct Sign {
    std::u32string_view spelling;
    Symbol symbol;
};

/// Gives the operators and punctuation that start with a character, longest first.
const std::vector<Sign>& signs_starting_with(char32_t first);

const std::vector<Quotes>& string_quotes();

/// Maps full-width forms and typeset dashes to the ordinary characters, such as ； to ; and – to -.
/// Any other character stays as it is.
char32_t ordinary_form(char32_t c);

}  // namespace a60tocpp
