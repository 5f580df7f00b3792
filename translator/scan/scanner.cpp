#include "scan/scanner.hpp"

#include <deque>

#include "scan/file_scanner.hpp"
#include "scan/ignored.hpp"

namespace a60tocpp {

ScannedText scan(const Sources& sources, const std::vector<Reading>& readings,
                 Diagnostics& diagnostics) {
    std::vector<CleanText> cleaned(readings.size());
    std::vector<Cursor> starts;
    std::vector<Scanner> first_passes;
    for (const auto& [stropping, start] : readings) {
        const SourceFile& source = sources[starts.size()];
        const Dialect& dialect = *stropping.rules;
        CleanText& clean = cleaned[starts.size()];
        const bool ignores = !dialect.ignored.empty() || !dialect.cancel_sign.empty();
        if (ignores) clean = without_ignored(source.text(), dialect);
        const std::u32string_view text = ignores ? clean.text : source.text();
        starts.push_back({text, &stropping, static_cast<std::uint32_t>(starts.size()), start});
        first_passes.emplace_back(source, starts.back(), nullptr, start == 0);
    }
    // A file with soft words is scanned again, once the declared names are known. The sources form
    // one group that shares its names. Each dialect file, where scanning starts past the settings,
    // is a group of its own.
    const auto group_of = [](const Cursor& start) { return start.offset == 0 ? 0 : start.file; };
    std::map<std::size_t, DeclaredNames> declared;
    for (const Cursor& start : starts) {
        if (first_passes[start.file].has_soft_words) declared[group_of(start)];
    }
    for (const Cursor& start : starts) {
        const auto names = declared.find(group_of(start));
        if (names != declared.end()) {
            collect_declared_names(first_passes[start.file].tokens, names->second);
        }
    }

    ScannedText text;
    for (const Cursor& start : starts) {
        Scanner& first = first_passes[start.file];
        if (first.has_soft_words) first.tokens = std::vector<Token>();
        Scanner pass = first.has_soft_words ? Scanner(sources[start.file], start,
                                                      &declared[group_of(start)], start.offset == 0)
                                            : std::move(first);
        refuse_joined_operands(cleaned[start.file], pass.tokens, diagnostics);
        text.files.push_back({*start.stropping, &start.dialect(), std::move(pass.tokens),
                              std::move(pass.copies), pass.has_margins, std::move(pass.data),
                              pass.data_start});
        text.remarks.before.merge(pass.remarks.before);
        text.remarks.after_end.merge(pass.remarks.after_end);
        text.remarks.paragraphs.merge(pass.remarks.paragraphs);
        diagnostics.take_from(pass.diagnostics);
    }
    return text;
}

}  // namespace a60tocpp
