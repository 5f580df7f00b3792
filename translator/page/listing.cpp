#include "page/listing.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <set>

#include "page/json.hpp"
#include "page/routines.hpp"
#include "project/review.hpp"

namespace a60tocpp::page {
namespace {

std::string json_of(const Diagnostic& diagnostic, std::string_view kind, const Sources& sources,
                    std::string_view folder) {
    const Location at = diagnostic.at;
    const SourceFile& source = sources[at.file];
    const SourceFile::Place place = source.place_of(at.offset);
    const auto write_detail = [&](const Diagnostic& note) {
        return json_of(note, "note", sources, folder);
    };
    return json::object({{"kind", json::string(kind)},
                         {"file", json::string(shown_name(place.name, folder))},
                         {"number", std::to_string(place.line)},
                         {"column", std::to_string(source.column_of(at.offset))},
                         {"text", json::string(printable(diagnostic.message))},
                         {"details", json::array(diagnostic.notes, write_detail)}});
}

/// Gives the JSON of the notes. Besides the warnings, what a port's README would list has the kind
/// "review", and the rest of what --explain says has the kind "reason".
std::string review_notes(const Facts& facts, cpp::Output& output, const Diagnostics& diagnostics,
                         std::string_view folder) {
    std::multimap<Location, std::string> notes;
    const auto add = [&](const Diagnostic& note, std::string_view kind) {
        notes.emplace(note.at, json_of(note, kind, *facts.program->sources, folder));
    };
    for (const Diagnostic& diagnostic : diagnostics.sorted()) {
        if (diagnostic.severity == Severity::warning) add(diagnostic, "warning");
    }
    const project::Review review = project::review_of(output, facts, {});
    for (const auto* findings : {&review.misprints, &review.machine, &review.jumps}) {
        for (const auto& [at, text] : *findings) add({Severity::note, at, text, {}}, "review");
    }
    std::set<Location> guesses;
    for (const project::Finding& guess : review.guesses) guesses.insert(guess.at);
    Diagnostics reasons;
    explain(facts, reasons);
    for (const Diagnostic& reason : reasons.sorted()) {
        add(reason, guesses.count(reason.at) != 0 ? "review" : "reason");
    }
    return json::array(notes, [](const auto& note) { return note.second; });
}

std::string files_of(const AlgolText& algol, const cpp::Output& output,
                     const std::vector<print::Text>& texts,
                     const std::vector<OutlineEntry>& outline) {
    std::map<Location, Location> heading_ends;
    for (const OutlineEntry& entry : outline) heading_ends.emplace(entry.at, entry.heading_end);
    const auto write_origin = [&](const print::Origin& origin) {
        std::vector<std::size_t> ranges;
        for (const std::optional<Location>& start : {origin.first, origin.second}) {
            if (!start || !algol.line_of(*start)) continue;
            const auto heading = heading_ends.find(*start);
            ranges.push_back(*algol.line_of(*start));
            ranges.push_back(heading != heading_ends.end() ? *algol.line_of(heading->second)
                                                           : algol.last_line_from(*start));
        }
        return json::numbers(ranges);
    };

    // The files with the procedures' bodies come first, in the order of the sources.
    std::vector<std::size_t> order(texts.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(), [&](std::size_t i) {
        const cpp::File::Kind kind = output.files[i].kind;
        return kind != cpp::File::Kind::declarations && kind != cpp::File::Kind::prelude;
    });
    return json::array(order, [&](std::size_t i) {
        return json::object({{"name", json::string(output.files[i].path)},
                             {"text", json::string(texts[i].text)},
                             {"origins", json::array(texts[i].origins, write_origin)}});
    });
}

}  // namespace

std::string listing_of(const AlgolText& algol, const Facts& facts, cpp::Output& output,
                       const std::vector<print::Text>& texts, const Diagnostics& diagnostics) {
    const std::vector<OutlineEntry> outline = outline_of(facts, output);
    const auto write_entry = [&](const OutlineEntry& entry) {
        return json::object({{"name", json::string(printable(entry.name))},
                             {"cppName", json::string(entry.cpp_name)},
                             {"first", std::to_string(*algol.line_of(entry.at))},
                             {"last", std::to_string(*algol.line_of(entry.end))},
                             {"depth", std::to_string(entry.depth)},
                             {"isTranslated", json::boolean(entry.is_translated)}});
    };
    return json::object({{"algol", algol.parts()},
                         {"cpp", files_of(algol, output, texts, outline)},
                         {"routines", json::array(outline, write_entry)},
                         {"notes", review_notes(facts, output, diagnostics, algol.folder())}});
}

std::string listing_of(const AlgolText& algol) {
    return json::object(
        {{"algol", algol.parts()}, {"cpp", "[]"}, {"routines", "[]"}, {"notes", "[]"}});
}

std::string notes_of(const Diagnostics& diagnostics, const Sources& sources) {
    return json::array(diagnostics.sorted(), [&](const Diagnostic& diagnostic) {
        constexpr std::array kinds{"error", "warning", "note"};
        return json_of(diagnostic, kinds[static_cast<std::size_t>(diagnostic.severity)], sources,
                       "");
    });
}

}  // namespace a60tocpp::page
