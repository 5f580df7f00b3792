// Detects the dialect. The sources are translated without one first. Dialects are tried only if
// that gives errors or skips text around the program, so that no valid program changes its meaning.
#include "driver/large_stack.hpp"
#include "driver/translate.hpp"
#include "intake/other_languages.hpp"
#include "intake/recognition.hpp"

namespace a60tocpp {
namespace {

Translation translate_as(const Dialect& dialect, const std::vector<InputFile>& files,
                         TranslateOptions options) {
    options.dialect = &dialect;
    return translate_as_given(files, options);
}

bool is_better(const Translation& other, const Translation& first) {
    if (!other.diagnostics.has_errors()) return true;
    if (!first.diagnostics.has_errors() || (first.is_well_formed && !other.is_well_formed)) {
        return false;
    }
    return other.diagnostics.error_count() < first.diagnostics.error_count() ||
           (other.is_well_formed && !first.is_well_formed);
}

/// Whether the input is so small that translating it several more times takes no noticeable time.
bool is_small(const std::vector<InputFile>& files) {
    constexpr std::size_t most_bytes = 500'000;
    std::size_t bytes = 0;
    for (const InputFile& file : files) bytes += file.bytes.size();
    return bytes <= most_bytes;
}

Location first_error_in(const Diagnostics& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics.sorted()) {
        if (diagnostic.severity == Severity::error) return diagnostic.at;
    }
    return {};
}

/// If a source with an error is in another language, replaces all the errors by one that says so.
bool name_other_language(Translation& failed, std::size_t count) {
    std::set<std::uint32_t> files;
    for (const Diagnostic& diagnostic : failed.diagnostics.sorted()) {
        if (diagnostic.severity == Severity::error && diagnostic.at.file < count) {
            files.insert(diagnostic.at.file);
        }
    }
    for (const std::uint32_t file : files) {
        const auto language = other_language_of(failed.sources[file]);
        if (!language) continue;
        failed.diagnostics = {};
        failed.diagnostics.error({file, language->offset},
                                 "this seems to be " + std::string(language->name) +
                                     ", but only ALGOL 60 can be translated; to see its errors as "
                                     "ALGOL 60, give --dialect=revised");
        return true;
    }
    return false;
}

}  // namespace

Translation translate_on_this_stack(const std::vector<InputFile>& files,
                                    const TranslateOptions& options) {
    Translation first = translate_as_given(files, options);
    const bool has_errors = first.diagnostics.has_errors();
    if (options.dialect != nullptr || options.dialect_file || first.spellings.empty()) return first;
    if (!has_errors && first.is_program) note_lookalike(first.sources[0], first.diagnostics);
    if (!has_errors && !first.has_margins) return first;

    // A telltale is the place where a source shows a mark of the dialect. A dialect without one is
    // never chosen, only suggested in a note.
    std::optional<Translation> best;
    for (const auto& [dialect, telltale] : candidate_dialects(first.sources, files.size())) {
        if (!telltale && (best || first.is_well_formed || !is_small(files))) break;
        Translation other = translate_as(*dialect, files, options);
        if (!telltale) {
            if (other.diagnostics.has_errors()) continue;
            first.diagnostics.note(first_error_in(first.diagnostics),
                                   "there is no error with --dialect=" + dialect->name);
            return first;
        }
        const bool is_error_free = !other.diagnostics.has_errors();
        if (!is_better(other, best ? *best : first)) continue;
        other.diagnostics.note(is_error_free ? *telltale : first_error_in(other.diagnostics),
                               "by its marks, this is read with --dialect=" + dialect->name);
        if (is_error_free) return other;
        best = std::move(other);
    }
    if (name_other_language(first, files.size())) return first;
    if (best) return std::move(*best);
    if (const auto at = has_errors
                            ? burroughs_telltale(first.sources, files.size(), first.is_well_formed)
                            : std::nullopt) {
        first.diagnostics = {};
        first.diagnostics.error(*at,
                                "this is Burroughs Extended ALGOL, whose defines, files, formats "
                                "and partial words have no translation");
    }
    return first;
}

Translation translate(const std::vector<InputFile>& files, const TranslateOptions& options) {
    Translation result;
    on_large_stack([&] { result = translate_on_this_stack(files, options); });
    return result;
}

}  // namespace a60tocpp
