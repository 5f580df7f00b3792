#include "intake/catalogue.hpp"

#include "dialect/builtin.hpp"
#include "intake/settings.hpp"
#include "source/suggest.hpp"
#include "source/unicode.hpp"
#include "syntax/parser.hpp"

namespace a60tocpp {
namespace {

const SettingValue* extended_by(const Settings& settings) {
    const bool extends = !settings.lines.empty() && settings.lines[0].name == "extends" &&
                         settings.lines[0].values.size() == 1;
    return extends ? settings.lines[0].values.data() : nullptr;
}

/// The diagnostics give the dialect file the index 0, and the caller may move them to another.
Dialect make_dialect(std::string name, SourceFile source, const Settings& settings,
                     const Dialect* base, Diagnostics& diagnostics) {
    Dialect dialect = base != nullptr ? *base : Dialect();
    dialect.name = std::move(name);
    dialect.base = base;
    dialect.is_builtin = false;
    dialect.includes.clear();
    dialect.telltales.clear();
    dialect.procedure_settings.clear();
    dialect.variant.clear();
    dialect.procedure_names.clear();
    dialect.text = {std::move(source), settings.procedures_start};
    for (const Setting& setting : settings.lines) {
        const bool names_base =
            !setting.values.empty() && setting.values.data() == extended_by(settings);
        if (!names_base) apply_setting(setting, dialect, diagnostics);
    }

    dialect.text->warnings = diagnostics;
    const Sources sources{dialect.text->source};
    ScannedText text = scan(sources, {reading_of_procedures(dialect)}, diagnostics);
    const Unit unit = std::move(parse(sources, text, diagnostics).front());
    for (const Declaration& procedure : unit.procedures) {
        dialect.procedure_names.emplace(to_lower(procedure.name().text),
                                        procedure.type != Type::none);
    }
    if (!unit.programs.empty()) {
        diagnostics.error(unit.programs[0].at, "a dialect file holds no program");
    }
    if (!unit.variables.empty()) {
        diagnostics.error(
            unit.variables[0].at,
            "a dialect file declares its variables among its settings, as in 'variable: real x'");
    }
    if (!diagnostics.has_errors()) check_extensions(settings, dialect, diagnostics);
    for (const auto& [key, described] : dialect.procedure_settings) {
        if (dialect.procedure_names.count(key) == 0) {
            diagnostics.error(described.at, "this file declares no procedure " + quoted(key));
        }
    }
    return dialect;
}

/// Holds a place for each built-in dialect, in the order of their files. A dialect has no `text`
/// until it is read.
std::deque<Dialect>& builtin_places() {
    static std::deque<Dialect> places(builtin_dialect_files().size());
    return places;
}

/// Reads a dialect only when it is first needed, as most runs need only the default.
const Dialect& builtin_dialect(std::size_t index) {
    Dialect& dialect = builtin_places()[index];
    if (dialect.text) return dialect;
    const auto& [name, text] = builtin_dialect_files()[index];
    Diagnostics diagnostics;
    SourceFile source(std::string(name) + ".dialect", from_utf8(text));
    const Settings settings = split_settings(source, 0, diagnostics);
    const SettingValue* const extended = extended_by(settings);
    const Dialect* base = nullptr;
    if (extended != nullptr) {
        base = find_builtin_dialect(to_utf8(extended->text));
    } else if (index != 0) {
        base = &builtin_dialect(0);
    }
    dialect = make_dialect(std::string(name), std::move(source), settings, base, diagnostics);
    dialect.is_builtin = true;
    return dialect;
}

class Reader {
public:
    Reader(const IntakeOptions& options, std::deque<Dialect>& dialects, Sources& sources,
           Diagnostics& diagnostics)
        : options_(options), dialects_(dialects), sources_(sources), diagnostics_(diagnostics) {}

    /// Gives null if the file, or one that it extends, has a mistake.
    const Dialect* read(const InputFile& file, int depth) {
        Diagnostics mistakes;
        const SourceFile source =
            decode(file, encoding_beside(file, options_.encoding), 0, mistakes);
        const Settings settings = split_settings(source, 0, mistakes);
        const SettingValue* const extended = extended_by(settings);
        const Dialect* const base = extended != nullptr
                                        ? base_named(*extended, file.name, depth, mistakes)
                                        : &builtin_dialect(0);
        if (base != nullptr) {
            dialects_.push_back(make_dialect(file.name, source, settings, base, mistakes));
        }
        if (!mistakes.has_errors()) return base != nullptr ? &dialects_.back() : nullptr;
        mistakes.move_to_file(static_cast<std::uint32_t>(sources_.size()));
        diagnostics_.take_from(mistakes);
        sources_.push_back(source);
        return nullptr;
    }

private:
    const Dialect* base_named(const SettingValue& value, const std::string& beside, int depth,
                              Diagnostics& mistakes) {
        constexpr int deepest = 16;
        const std::string name = to_utf8(value.text);
        if (const Dialect* builtin = find_builtin_dialect(name)) return builtin;
        const auto file = options_.find_file ? options_.find_file(name, beside) : std::nullopt;
        if (file && depth < deepest) return read(*file, depth + 1);
        Suggester suggester(name);
        for (const BuiltinDialect& builtin : builtin_dialect_files()) {
            suggester.consider(builtin.name);
        }
        mistakes.error(value.at, file ? "these dialect files extend one another in a circle"
                                      : quoted(name) +
                                            " is no built-in dialect, and no file in this folder" +
                                            suggester.hint());
        return nullptr;
    }

    const IntakeOptions& options_;
    std::deque<Dialect>& dialects_;
    Sources& sources_;
    Diagnostics& diagnostics_;
};

}  // namespace

const std::deque<Dialect>& builtin_dialects() {
    for (std::size_t index = 0; index < builtin_places().size(); ++index) builtin_dialect(index);
    return builtin_places();
}

const Dialect* find_builtin_dialect(std::string_view name) {
    const std::vector<BuiltinDialect>& files = builtin_dialect_files();
    for (std::size_t index = 0; index < files.size(); ++index) {
        if (files[index].name == name) return &builtin_dialect(index);
    }
    return nullptr;
}

Reading reading_of_procedures(const Dialect& dialect) {
    static const Dialect no_dialect;
    Stropping reserved = stroppings().front();
    reserved.rules = &no_dialect;
    return {reserved, dialect.text->procedures_start};
}

void read_dialect(const InputFile& file, const IntakeOptions& options,
                  std::deque<Dialect>& dialects, Sources& sources, Diagnostics& diagnostics) {
    Reader(options, dialects, sources, diagnostics).read(file, 0);
}

}  // namespace a60tocpp
