// The lines of a dialect file that come before its procedures.
#pragma once

#include <string>
#include <vector>

#include "dialect/dialect.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

struct SettingValue {
    std::u32string text;
    Location at;
    bool is_quoted = false;
};

struct Setting {
    std::string name;
    Location at;
    std::vector<SettingValue> values;
};

struct Settings {
    std::vector<Setting> lines;
    std::size_t procedures_start;  // the end of the text if it has none
};

Settings split_settings(const SourceFile& source, std::uint32_t file, Diagnostics& diagnostics);

/// What it takes to tell the values of a setting from a remark after them.
struct SettingShape {
    std::size_t fewest_values = 0;
    bool lists_signs = false;
};
SettingShape shape_of_setting(const std::string& name);

/// Applies any setting but `extends`, which the caller has to handle first.
void apply_setting(const Setting& setting, Dialect& dialect, Diagnostics& diagnostics);

/// An extension such as `mod` becomes a call of a procedure. Reports each extension whose procedure
/// the dialect lacks.
void check_extensions(const Settings& settings, const Dialect& dialect, Diagnostics& diagnostics);

}  // namespace a60tocpp
