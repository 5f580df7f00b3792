// A dialect is one compiler's variant of ALGOL 60. Its file says how it spells the symbols, which
// rules it changes, and which procedures and variables need no declaration.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "dialect/symbol.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

/// What a dialect can add to the grammar. The table in intake/settings.cpp has the same order.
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
    step_once,
    empty_parentheses,
    signed_operands,
};

/// A keyword or a sign of a dialect's own.
struct Spelling {
    std::u32string written;  // a keyword is in lower case
    Symbol symbol;
    std::string text = {};  // an identifier's name, or why a Symbol::invalid is refused
};

struct Quotes {
    std::u32string open;
    std::u32string close;
    bool has_escapes;  // a backslash starts an escape, as in C
};

struct Replacement {
    std::u32string written;
    std::string meaning;
};

/// A pattern of the `ignore` setting, split at each `*`. Any text of one line may stand between the
/// parts. Within a part, 9 is any digit and ? is any character.
using IgnoredPattern = std::vector<std::u32string>;

struct KeywordMark {
    char32_t sign;
    bool encloses;  // or else it only stands before the word
};

/// A variable that a program can use without declaring it.
struct DialectVariable {
    bool is_integer;
    std::vector<std::string> names;
};

/// What the settings of a dialect file say of one of its procedures.
struct ProcedureSettings {
    Location at = {};
    bool takes_many = false;
    bool labels_actuals = false;
    long code_number = 0;
    std::string caveat = {};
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
    std::vector<std::string> stroppings;  // ways to mark keywords: see scan/stropping.hpp
    std::vector<KeywordMark> keyword_marks;
    std::vector<Spelling> words;
    std::vector<Spelling> signs;       // longest first
    std::vector<std::u32string> tens;  // spellings of ⏨, which is the e of 1.5e3
    std::vector<Quotes> quotes;        // longest first
    std::vector<Replacement> in_strings;
    std::vector<Replacement> layouts;    // letters of an inner string, such as c for a new line
    char32_t code_layout = 0;            // the layout letter whose count is the code of a character
    bool counts_follow_layouts = false;  // three of c are written c3, and not 3c
    std::size_t least_layout_count = 0;
    std::vector<IgnoredPattern> ignored;
    std::u32string cancel_sign;  // a line that ends in it is ignored

    bool expects_title = false;
    bool expects_data = false;
    bool has_verbatim_data = false;  // `ignored` does not apply to the data
    bool has_job_cards = false;      // the data is the lines between the mark and the next job card
    std::vector<std::u32string> data_marks;

    bool folds_case = false;
    std::size_t significant_characters = 0;  // 0 for all
    bool integers_are_reals = false;
    std::set<Extension> extensions;

    std::vector<DialectVariable> variables;

    /// Keywords of the Report that the dialect also used as operators, as GIER did with `integer`.
    /// These have no translation, and each text says why.
    std::vector<Spelling> refused_operators;

    // The members below come from the dialect's own file, and are not inherited.
    std::optional<DialectText> text;
    bool is_builtin = false;
    std::vector<std::string> includes;
    std::vector<std::u32string> telltales;  // text that suggests a program is in this dialect
    std::string
        variant;  // a built-in dialect that replaces this one for a source with its telltales
    /// Each name is in lower case, and maps to whether the procedure gives a value.
    std::map<std::string, bool> procedure_names;
    std::map<std::string, ProcedureSettings> procedure_settings;  // by the name in lower case

    [[nodiscard]] bool has(Extension extension) const { return extensions.count(extension) != 0; }

    /// `key` is in lower case.
    [[nodiscard]] bool has_procedure(const std::string& key) const {
        return procedure_names.count(key) != 0 || (base != nullptr && base->has_procedure(key));
    }

    /// Tells whether the dialect has a procedure of that name that gives no value, so that only a
    /// statement can call it.
    [[nodiscard]] bool has_statement(const std::string& key) const {
        const auto own = procedure_names.find(key);
        return own != procedure_names.end() ? !own->second
                                            : base != nullptr && base->has_statement(key);
    }
};

}  // namespace a60tocpp
