// What each setting of a dialect file means. docs/dialect-files.md lists them.
#include "intake/settings.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/split.hpp>

#include "dialect/internal_names.hpp"
#include "intake/value_slips.hpp"
#include "scan/stropping.hpp"
#include "source/suggest.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

using Value = SettingValue;
using Values = std::vector<Value>;

void require(bool condition, const Value& value, const std::string& complaint) {
    if (!condition) throw Mistake{value.at, quoted(to_utf8(value.text)) + " " + complaint};
}

/// Requires the value to be one of the words, and gives its index among them.
std::size_t one_of(const Value& value, const std::vector<std::string>& words) {
    const auto found = std::find(words.begin(), words.end(), to_utf8(value.text));
    require(found != words.end(), value, "is not one of " + boost::join(words, ", "));
    return static_cast<std::size_t>(found - words.begin());
}

bool is_alphanumeric(char32_t c) { return is_letter(c) || is_digit(c); }

bool is_word(std::u32string_view text) {
    return !text.empty() && is_letter(text[0]) &&
           std::all_of(text.begin(), text.end(), is_alphanumeric);
}

bool is_procedure_name(std::u32string_view text) {
    return is_word(text.substr(text.substr(0, 1) == U"#" ? 1 : 0));
}

std::u32string as_keyword(const Value& value) {
    require(is_word(value.text) && value.text.size() <= longest_keyword, value,
            "is no keyword, which has at most 16 letters and digits");
    return to_lower(value.text);
}

std::u32string as_text(const Value& value) {
    require(!value.text.empty(), value, "is empty");
    std::u32string text = value.text;
    std::transform(text.begin(), text.end(), text.begin(), ordinary_form);
    return text;
}

std::u32string as_sign(const Value& value) {
    std::u32string text = as_text(value);
    require((text[0] > 0x7F || !is_alphanumeric(text[0])) &&
                std::none_of(text.begin(), text.end(), is_blank),
            value, "is no sign, which has no blank, and starts with no letter or digit");
    return text;
}

std::optional<Symbol> symbol_of(const std::u32string& text) {
    for (const Sign& sign : signs_starting_with(text.empty() ? 0 : text[0])) {
        if (sign.spelling == text) return sign.symbol;
    }
    const auto word = find_word(to_lower(text), Language::english);
    return word && is_in_every_dialect(word->symbol) ? std::optional(word->symbol) : std::nullopt;
}

/// Keeps the items sorted, longest first. A new item goes before others of its length, so that the
/// later setting wins.
template <class Item>
void add_by_length(std::vector<Item>& items, Item item, std::u32string Item::*text) {
    const auto place = std::find_if(items.begin(), items.end(), [&](const Item& other) {
        return (other.*text).size() <= (item.*text).size();
    });
    items.insert(place, std::move(item));
}

void add_word(Dialect& dialect, Spelling word) {
    dialect.words.insert(dialect.words.begin(), std::move(word));
}

void set_keywords(Dialect& dialect, const Values& values) {
    dialect.stroppings.clear();
    for (const Value& value : values) {
        require(is_stropping(to_utf8(value.text)), value, "is no stropping; --help lists them");
        dialect.stroppings.push_back(to_utf8(value.text));
    }
}

void add_keyword_mark(Dialect& dialect, const Values& values) {
    const std::u32string sign = as_sign(values[0]);
    require(sign.size() == 1, values[0], "is more than one character");
    dialect.keyword_marks.push_back({sign[0], one_of(values[1], {"before", "around"}) == 1});
}

void add_word(Dialect& dialect, const Values& values) {
    const std::u32string& meaning = values[1].text;
    const auto symbol = symbol_of(meaning);
    require(symbol || is_procedure_name(meaning), values[1], "is no sign, keyword or name");
    add_word(dialect, Spelling{as_keyword(values[0]), symbol.value_or(Symbol::identifier),
                               to_utf8(meaning)});
}

void add_operator(Dialect& dialect, const Values& values) {
    require(is_procedure_name(values[1].text), values[1], "is no name");
    add_word(dialect,
             Spelling{as_keyword(values[0]), Symbol::prefix_operator, to_utf8(values[1].text)});
}

void add_sign(Dialect& dialect, const Values& values) {
    if (values[1].text == U"⏨") return dialect.tens.push_back(as_sign(values[0]));
    const auto symbol = symbol_of(values[1].text);
    require(symbol.has_value(), values[1], "is no sign or keyword of the Report");
    add_by_length(dialect.signs, {as_sign(values[0]), *symbol}, &Spelling::written);
}

void add_quotes(Dialect& dialect, const Values& values) {
    const bool has_escapes = values.size() == 3 && one_of(values[2], {"escapes"}) == 0;
    add_by_length(dialect.quotes, {as_sign(values[0]), as_sign(values[1]), has_escapes},
                  &Quotes::open);
}

void add_in_string(Dialect& dialect, const Values& values) {
    add_by_length(dialect.in_strings, {as_text(values[0]), to_utf8(values[1].text)},
                  &Replacement::written);
}

void add_layout(Dialect& dialect, const Values& values) {
    require(is_word(values[0].text) && values[0].text.size() == 1, values[0], "is not one letter");
    if (dialect.code_layout == to_lower(values[0].text[0])) dialect.code_layout = 0;
    add_by_length(dialect.layouts, {to_lower(values[0].text), to_utf8(values[1].text)},
                  &Replacement::written);
}

void set_code_layout(Dialect& dialect, const Values& values) {
    add_layout(dialect, {values[0], {}});
    dialect.code_layout = to_lower(values[0].text[0]);
}

/// In `/* * */` and `(**)` the outer stars belong to the brackets of a comment.
bool is_comment_pattern(std::u32string_view text) {
    return text.size() >= 4 && text[1] == '*' && text[text.size() - 2] == '*' &&
           text.find_first_not_of(U"* ", 1) == text.size() - 1;
}

void add_ignored(Dialect& dialect, const Values& values) {
    for (const Value& value : values) {
        const std::u32string& text = value.text;
        require(as_text(value).front() != '*' && text.back() != '*', value,
                "cannot start or end with a *");
        IgnoredPattern& parts = dialect.ignored.emplace_back();
        if (is_comment_pattern(text)) {
            parts = {text.substr(0, 2), text.substr(text.size() - 2)};
        } else {
            boost::split(parts, text, [](char32_t c) { return c == '*'; });
        }
    }
}

long as_number(const Value& value, std::size_t most_digits) {
    const std::u32string& digits = value.text;
    require(!digits.empty() && digits.size() <= most_digits &&
                std::all_of(digits.begin(), digits.end(), is_digit),
            value, "is no number below 1" + std::string(most_digits, '0'));
    return std::stol(to_utf8(digits));
}

void set_significant(Dialect& dialect, const Values& values) {
    dialect.significant_characters = static_cast<std::size_t>(as_number(values[0], 3));
}

ProcedureSettings& settings_of(Dialect& dialect, const Value& name) {
    require(is_procedure_name(name.text), name, "is no name");
    ProcedureSettings& settings = dialect.procedure_settings[to_utf8(to_lower(name.text))];
    settings.at = name.at;
    return settings;
}

void add_variable(Dialect& dialect, const Values& values) {
    DialectVariable variable{one_of(values[0], {"real", "integer"}) == 1, {}};
    for (auto value = values.begin() + 1; value != values.end(); ++value) {
        require(is_word(value->text), *value, "is no name");
        variable.names.push_back(to_utf8(value->text));
    }
    dialect.variables.push_back(std::move(variable));
}

void set_data(Dialect& dialect, const Values& values) {
    const std::size_t kind = one_of(values[0], {"none", "follows", "verbatim", "cards"});
    dialect.expects_data = kind != 0;
    dialect.has_verbatim_data = kind == 2;
    dialect.has_job_cards = kind == 3;
    dialect.data_marks.clear();
    std::transform(values.begin() + 1, values.end(), std::back_inserter(dialect.data_marks),
                   as_text);
}

void add_machine_code(Dialect& dialect, const Values& values) {
    require(as_keyword(values[0]) != as_keyword(values[1]), values[1],
            "cannot both open and close it");
    add_word(dialect, Spelling{as_keyword(values[0]), Symbol::machine_code});
    add_word(dialect, Spelling{as_keyword(values[1]), Symbol::algol});
}

void add_refusals(Dialect& dialect, const Values& values) {
    const std::string reason = to_utf8(as_text(values[0]));
    for (auto value = values.begin() + 1; value != values.end(); ++value) {
        if (!is_word(value->text)) {
            add_by_length(dialect.signs, {as_sign(*value), Symbol::invalid, reason},
                          &Spelling::written);
        } else if (const auto symbol = symbol_of(value->text); symbol && is_keyword(*symbol)) {
            dialect.refused_operators.push_back({value->text, *symbol, reason});
        } else {
            add_word(dialect, Spelling{as_keyword(*value), Symbol::invalid, reason});
        }
    }
}

struct ExtensionFacts {
    std::string name;
    std::vector<Spelling> words = {};
    std::vector<std::string> procedures = {};
};

/// The entries are in the order of the enumeration Extension.
const std::vector<ExtensionFacts>& extensions() {
    static const std::vector<ExtensionFacts> all{
        {"syntax-of-1960"},
        {"print-and-read",
         {{U"print", Symbol::print}, {U"read", Symbol::read}},
         {internal::print, internal::read}},
        {"round-subscripts"},
        {"numeric-conditions"},
        {"boolean-relations"},
        {"label-switches"},
        {"untyped-functions"},
        {"code-declarations", {{U"code", Symbol::machine_code}, {U"algol", Symbol::algol}}},
        {"mod", {{U"mod", Symbol::modulo}}, {internal::mod}},
        {"case", {{U"case", Symbol::case_}, {U"of", Symbol::of}}},
        {"conditional-strings"},
        {"copy", {{U"copy", Symbol::copy}}},
        {"while-do"},
        {"step-once"},
        {"empty-parentheses"},
        {"signed-operands"},
    };
    return all;
}

void add_extensions(Dialect& dialect, const Values& values) {
    std::vector<std::string> names;
    for (const ExtensionFacts& extension : extensions()) names.push_back(extension.name);
    for (const Value& value : values) {
        const std::size_t index = one_of(value, names);
        dialect.extensions.insert(static_cast<Extension>(index));
        for (const Spelling& word : extensions()[index].words) add_word(dialect, word);
    }
}

void add_includes(Dialect& dialect, const Values& values) {
    const auto is_in_path = [](char32_t c) {
        return is_alphanumeric(c) ||
               std::u32string_view(U"_-+./").find(c) != std::u32string_view::npos;
    };
    for (const Value& value : values) {
        const std::u32string& text = value.text;
        const bool is_system = text.size() > 2 && text.front() == '<' && text.back() == '>';
        const std::u32string path = is_system ? text.substr(1, text.size() - 2) : text;
        require(!path.empty() && std::all_of(path.begin(), path.end(), is_in_path), value,
                "is no header, such as <cmath> or plotter.hpp");
        dialect.includes.push_back(is_system ? to_utf8(text) : '"' + to_utf8(text) + '"');
    }
}

void drop_inherited(Dialect& dialect, const Values& values) {
    for (const Value& value : values) {
        switch (one_of(
            value, {"keyword-mark", "sign", "quotes", "in-string", "layout", "cancel", "ignore"})) {
        case 0: dialect.keyword_marks.clear(); break;
        case 1:
            dialect.signs.clear();
            dialect.tens.clear();
            break;
        case 2: dialect.quotes.clear(); break;
        case 3: dialect.in_strings.clear(); break;
        case 4: dialect.layouts.clear(); break;
        case 5: dialect.cancel_sign.clear(); break;
        default: dialect.ignored.clear(); break;
        }
    }
}

struct Rule {
    std::string_view name;
    std::size_t fewest_values;
    std::size_t most_values;
    void (*apply)(Dialect&, const Values&);
    bool lists_signs = false;
};

constexpr std::size_t many = 100;

// clang-format off
const std::array<Rule, 31> rules{{
    {"without", 1, many, drop_inherited},
    {"keywords", 1, many, set_keywords},
    {"keyword-mark", 2, 2, add_keyword_mark},
    {"word", 2, 2, add_word},
    {"operator", 2, 2, add_operator},
    {"sign", 2, 2, add_sign},
    {"quotes", 2, 3, add_quotes},
    {"in-string", 2, 2, add_in_string},
    {"layout", 2, 2, add_layout},
    {"layout-code", 1, 1, set_code_layout},
    {"layout-count", 1, 1, [](Dialect& d, const Values& v) { d.counts_follow_layouts = one_of(v[0], {"before", "after"}) == 1; }},
    {"layout-zero", 1, 1, [](Dialect& d, const Values& v) { d.least_layout_count = one_of(v[0], {"none", "one"}); }},
    {"cancel", 1, 1, [](Dialect& d, const Values& v) { d.cancel_sign = as_sign(v[0]); }},
    {"ignore", 1, many, add_ignored, true},
    {"case", 1, 1, [](Dialect& d, const Values& v) { d.folds_case = one_of(v[0], {"kept", "folded"}) == 1; }},
    {"significant", 1, 1, set_significant},
    {"integers", 1, 1, [](Dialect& d, const Values& v) { d.integers_are_reals = one_of(v[0], {"exact", "real"}) == 1; }},
    {"variable", 2, many, add_variable},
    {"title", 1, 1, [](Dialect& d, const Values& v) { d.expects_title = one_of(v[0], {"unexpected", "expected"}) == 1; }},
    {"data", 1, many, set_data, true},
    {"machine-code", 2, 2, add_machine_code},
    {"refuse", 2, many, add_refusals, true},
    {"extension", 1, many, add_extensions},
    {"include", 1, many, add_includes},
    {"many", 1, many, [](Dialect& d, const Values& v) { for (const Value& name : v) settings_of(d, name).takes_many = true; }},
    {"labels", 1, many, [](Dialect& d, const Values& v) { for (const Value& name : v) settings_of(d, name).labels_actuals = true; }},
    {"number", 2, 2, [](Dialect& d, const Values& v) { settings_of(d, v[0]).code_number = as_number(v[1], 9); }},
    {"warns", 2, 2, [](Dialect& d, const Values& v) { settings_of(d, v[0]).caveat = to_utf8(as_text(v[1])); }},
    {"detect", 1, many, [](Dialect& d, const Values& v) { for (const Value& value : v) d.telltales.push_back(to_lower(as_text(value))); }, true},
    {"variant", 1, 1, [](Dialect& d, const Values& v) { d.variant = to_utf8(v[0].text); }},
    {"extends", 0, 0, nullptr},
}};
// clang-format on

const Rule* find_rule(const std::string& name) {
    return std::find_if(rules.begin(), rules.end(), [&](const Rule& r) { return r.name == name; });
}

void apply(const Setting& setting, Dialect& dialect, Diagnostics& diagnostics) {
    const Rule* const rule = find_rule(setting.name);
    if (rule == rules.end()) {
        Suggester suggester(setting.name);
        for (const Rule& known : rules) suggester.consider(known.name);
        suggester.consider("procedures");
        throw Mistake{setting.at, quoted(setting.name) + " is no setting" + suggester.hint()};
    }
    if (rule->apply == nullptr) throw Mistake{setting.at, "'extends' comes first, with one name"};
    refuse_slips(setting, diagnostics);
    const std::size_t count = setting.values.size();
    if (count < rule->fewest_values) {
        throw Mistake{setting.at,
                      quoted(setting.name) + " needs " + counted(rule->fewest_values, "value")};
    }
    if (count > rule->most_values) {
        throw Mistake{
            setting.values[rule->most_values].at,
            quoted(setting.name) + " takes at most " + counted(rule->most_values, "value")};
    }
    rule->apply(dialect, setting.values);
}

}  // namespace

SettingShape shape_of_setting(const std::string& name) {
    const Rule* const rule = find_rule(name);
    return rule != rules.end() ? SettingShape{rule->fewest_values, rule->lists_signs}
                               : SettingShape{};
}

void apply_setting(const Setting& setting, Dialect& dialect, Diagnostics& diagnostics) {
    try {
        apply(setting, dialect, diagnostics);
    } catch (const Mistake& mistake) {
        diagnostics.error(mistake.at, mistake.message);
    }
}

void check_extensions(const Settings& settings, const Dialect& dialect, Diagnostics& diagnostics) {
    for (const Setting& setting : settings.lines) {
        for (const Value& value : setting.name == "extension" ? setting.values : Values()) {
            for (const ExtensionFacts& extension : extensions()) {
                const auto missing = std::find_if(
                    extension.procedures.begin(), extension.procedures.end(),
                    [&](const std::string& name) { return !dialect.has_procedure(name); });
                if (extension.name != to_utf8(value.text) ||
                    missing == extension.procedures.end()) {
                    continue;
                }
                diagnostics.error(value.at, "this extension needs a procedure " + quoted(*missing));
            }
        }
    }
}

}  // namespace a60tocpp
