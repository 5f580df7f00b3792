#include "intake/value_slips.hpp"

#include <algorithm>

#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

bool is_curly_quote(char32_t c) { return c >= U'‘' && c <= U'‟'; }

/// A curly quote by itself does not count, as it is a sign like any other.
bool has_curly_quotes(std::u32string_view text) {
    return text.size() > 1 && (is_curly_quote(text.front()) || is_curly_quote(text.back()));
}

bool has_escape(std::u32string_view text) {
    const auto holds = [&](const char32_t* escape) { return text.find(escape) != text.npos; };
    return holds(U"\\n") || holds(U"\\t") || holds(U"\\f");
}

void check_unquoted(const Setting& setting, const SettingValue& value, Diagnostics& diagnostics) {
    const std::u32string& text = value.text;
    const std::string shown = quoted(to_utf8(text));
    const std::string remedy = "; write it in straight double quotes";
    const bool is_pattern = setting.name == "ignore";
    // `ignore: “*”` drops quoted remarks, and `quotes: “(” “)”` is the CDC's pair.
    const bool spans_text = is_pattern && text.size() > 2 && text[1] == '*';
    if (has_curly_quotes(text) && !spans_text) {
        const std::string complaint = "the curly quotes are part of the value " + shown + remedy;
        if (setting.name != "quotes") throw Mistake{value.at, complaint};
        diagnostics.warning(value.at, complaint);
    }
    const bool is_string_text = setting.name == "layout" || setting.name == "in-string";
    if (is_string_text && has_escape(text)) {
        throw Mistake{value.at, "the backslash in " + shown + " starts no escape here" + remedy};
    }
    if (setting.name != "quotes" && text.size() > 2 && text.front() == '\'' &&
        text.back() == '\'' && setting.name != "detect") {
        diagnostics.warning(value.at, "the apostrophes are part of this value" + remedy);
    }
    const auto is_in_name = [](char32_t c) { return is_letter(c) || is_digit(c) || c == '?'; };
    if (is_pattern && std::all_of(text.begin(), text.end(), is_in_name)) {
        diagnostics.warning(value.at, shown +
                                          " is also dropped from names and numbers; if that is "
                                          "meant, write it in double quotes");
    }
}

}  // namespace

void refuse_slips(const Setting& setting, Diagnostics& diagnostics) {
    for (const SettingValue& value : setting.values) {
        if (!value.is_quoted) check_unquoted(setting, value, diagnostics);
    }
}

}  // namespace a60tocpp
