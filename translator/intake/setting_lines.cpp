// Splits the settings of a dialect file into names and values.
#include <algorithm>

#include "intake/settings.hpp"
#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

class LineReader {
public:
    LineReader(std::u32string_view text, std::uint32_t file, std::size_t start,
               Diagnostics& diagnostics)
        : text_(text.substr(0, text.find('\n', start))),
          file_(file),
          offset_(start),
          diagnostics_(diagnostics) {}

    /// Gives nothing for a blank line, a comment or a mistake.
    std::optional<Setting> setting() {
        if (!skip_blanks() || text_[offset_] == '#') return std::nullopt;
        Setting setting{"", location(), {}};
        for (; offset_ < text_.size() && text_[offset_] != ':' && !is_blank(text_[offset_]);
             ++offset_) {
            append_utf8(setting.name, text_[offset_]);
        }
        if (offset_ == text_.size() || text_[offset_++] != ':') {
            diagnostics_.error(
                setting.at,
                "expected a setting, as in 'case: folded'; ALGOL comes after a line 'procedures:'");
            return std::nullopt;
        }
        while (skip_blanks() && !starts_remark(setting)) {
            SettingValue& value = setting.values.emplace_back(SettingValue{{}, location()});
            if (!(text_[offset_] == '"' ? read_quoted(value) : read_unquoted(value))) {
                return std::nullopt;
            }
        }
        return setting;
    }

private:
    [[nodiscard]] Location location() const { return {file_, static_cast<std::uint32_t>(offset_)}; }

    bool skip_blanks() {
        while (offset_ < text_.size() && is_blank(text_[offset_])) ++offset_;
        return offset_ < text_.size();
    }

    /// A # is also a sign, as in `sign: # ≠` and `ignore: #99`. So it starts a remark only after
    /// the values that the setting needs and, in a list of signs, only if words follow it.
    bool starts_remark(const Setting& setting) {
        const SettingShape shape = shape_of_setting(setting.name);
        if (text_[offset_] != '#' || setting.values.size() < shape.fewest_values) return false;
        if (!shape.lists_signs) return true;
        for (std::size_t i = offset_ + 1; i + 1 < text_.size(); ++i) {
            if (!is_blank(text_[i]) || !is_letter(text_[i + 1])) continue;
            diagnostics_.note(location(), R"(this is taken for a remark; a sign # is written "#")");
            return true;
        }
        return false;
    }

    bool read_unquoted(SettingValue& value) {
        while (offset_ < text_.size() && !is_blank(text_[offset_])) value.text += text_[offset_++];
        return true;
    }

    bool read_quoted(SettingValue& value) {
        constexpr std::u32string_view letters = U"ntf\"\\";
        constexpr std::u32string_view meanings = U"\n\t\f\"\\";
        value.is_quoted = true;
        for (++offset_; offset_ < text_.size();) {
            const Location start = location();
            const char32_t c = text_[offset_++];
            if (c == '"') return true;
            const std::size_t escape =
                c == '\\' && offset_ < text_.size() ? letters.find(text_[offset_++]) : letters.npos;
            if (c == '\\' && escape == letters.npos) {
                diagnostics_.error(start, R"(the escapes are \n, \t, \f, \" and \\)");
                return false;
            }
            value.text += c == '\\' ? meanings[escape] : c;
        }
        diagnostics_.error(value.at,
                           R"(this value has no closing "; one by itself is written "\"")");
        return false;
    }

    std::u32string_view text_;  // up to the end of the line
    std::uint32_t file_;
    std::size_t offset_;
    Diagnostics& diagnostics_;
};

}  // namespace

Settings split_settings(const SourceFile& source, std::uint32_t file, Diagnostics& diagnostics) {
    const std::u32string_view text = source.text();
    Settings settings{{}, text.size()};
    for (std::size_t start = 0; start < text.size() && !diagnostics.flooded();
         start = text.find('\n', start) + 1) {
        auto setting = LineReader(text, file, start, diagnostics).setting();
        if (setting && setting->name == "procedures") {
            // Only blanks or a remark follow the colon, unless a procedure starts on this line.
            settings.procedures_start =
                setting->values.empty() ? text.find('\n', start) : text.find(':', start) + 1;
            break;
        }
        if (setting) settings.lines.push_back(std::move(*setting));
    }
    return settings;
}

}  // namespace a60tocpp
