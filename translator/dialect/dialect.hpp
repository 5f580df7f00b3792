// A dialect, as its file describes it: a spelling, switches for the rules, and an environment.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "dialect/symbol.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

/// Of the grammar.
enum class Extension : std::uint8_t {
    syntax_of_1960,
    print_and_read,
    round_subscripts,
    numeric_conditions,
    boolean_relations,
    label_switches,
    untyped_functions,
    code_declarations,
    mod,
    case_,
    conditional_strings,
    copy,
    while_do,
};

/// A keyword or a sign of a dialect's own.
struct Spelling {
    std::u32string written;  // a keyword is in lower case
    Symbol symbol;
    std::string text = {};  // of an identifier; for Symbol::invalid, why it is refused
};

struct Quotes {
    std::u32string open;
    std::u32string close;
    bool has_escapes;  // as in C
};

struct Replacement {
    std::u32string written;
    std::string meaning;
};

/// The parts of a pattern, between which any text of one line may stand. Within a part, 9 is any
/// digit and ? is any character.
using IgnoredPattern = std::vector<std::u32string>;

struct KeywordMark {
    char32_t sign;
    bool encloses;  // or else it only stands before the word
};

/// One that needs no declaration.
struct DialectVariable {
    bool is_integer;
    std::vector<std::string> names;
};

/// The name of a dialect file, and its text.
struct DialectText {
    SourceFile source;
    std::size_t procedures_start = 0;
    Diagnostics warnings = {};  // about its settings, which are read only once
};

struct Dialect {
    std::string name;
    const Dialect* base = nullptr;  // none for the Revised Report's

    // The settings below include those of the base.
    std::vector<std::string> stroppings;
    std::vector<KeywordMark> keyword_marks;
    std::vector<Spelling> words;
    std::vector<Spelling> signs;  // longest first
    std::vector<std::u32string> tens;
    std::vector<Quotes> quotes;  // longest first
    std::vector<Replacement> in_strings;
    std::vector<Replacement> layouts;
    char32_t code_layout = 0;  // the letter whose number is the code of a character
    bool counts_follow_layouts = false;
    std::vector<IgnoredPattern> ignored;

    bool expects_title = false;
    bool expects_data = false;
    bool has_verbatim_data = false;  // nothing in it is ignored
    std::vector<std::u32string> data_marks;

    bool folds_case = false;
    std::size_t significant_characters = 0;  // 0 for all
    bool integers_are_reals = false;
    std::set<Extension> extensions;

    std::vector<DialectVariable> variables;

    /// Why a keyword of the Report cannot start an operand, if the dialect had it do so.
    std::vector<Spelling> refused_operators;

    // These are of its own file alone.
    std::optional<DialectText> text;
    bool is_builtin = false;
    std::vector<std::string> includes;
    std::vector<std::u32string> telltales;
    /// Each name is in lower case, and maps to whether the procedure gives a value.
    std::map<std::string, bool> procedure_names;

    [[nodiscard]] bool has(Extension extension) const { return extensions.count(extension) != 0; }

    /// `key` is in lower case.
    [[nodiscard]] bool has_procedure(const std::string& key) const {
        return procedure_names.count(key) != 0 || (base != nullptr && base->has_procedure(key));
    }

    /// Tells whether it has such a procedure without a value, which only a statement can call.
    [[nodiscard]] bool has_statement(const std::string& key) const {
        const auto own = procedure_names.find(key);
        return own != procedure_names.end() ? !own->second
                                            : base != nullptr && base->has_statement(key);
    }
};

}  // namespace a60tocpp
