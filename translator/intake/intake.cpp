#include "intake/intake.hpp"

#include <algorithm>

#include "intake/catalogue.hpp"
#include "scan/cursor.hpp"
#include "scan/ignored.hpp"
#include "scan/listing.hpp"
#include "scan/markup.hpp"

namespace a60tocpp {
namespace {

/// Tells whether the text starts, after any comments, with `"CODE" n`. That is how CDC ALGOL
/// numbers a separately compiled procedure.
bool is_cdc_unit(Cursor cursor) {
    for (cursor = cursor.past_blanks(); cursor.stropping->encloses_with('"');
         cursor = cursor.past_blanks()) {
        const auto keyword = cursor.keyword();
        if (!keyword || !keyword->word) return false;
        cursor.offset = keyword->end;
        if (keyword->word->symbol != Symbol::comment) {
            return keyword->word->symbol == Symbol::code && is_digit(cursor.past_blanks().peek());
        }
        cursor.offset = std::min(cursor.text.find(';', cursor.offset), cursor.text.size() - 1) + 1;
    }
    return false;
}

/// Takes off what a listing or a web page has put around the ALGOL.
void unwrap(SourceFile& source, std::uint32_t file, Diagnostics& diagnostics) {
    std::u32string text(source.text());
    const auto announce = [&](std::optional<std::size_t> offset, const char* message) {
        if (!offset) return;
        diagnostics.note({file, static_cast<std::uint32_t>(*offset)}, message);
        source.read_as(text);
    };
    announce(erase_line_numbers(text),
             "the numbers in the margin are taken for line numbers, and dropped");
    announce(read_markup(text), "this is read as Markdown or HTML, with its keywords in bold");
}

Reading reading_of(const SourceFile& source, const Dialect* dialect,
                   const std::string& stropping_name) {
    Stropping stropping = detect_stropping(source.text(), stropping_name);
    // A file of a CDC library keeps its own dialect, even beside a main program in another one.
    if (dialect == nullptr || is_cdc_unit({source.text(), &stropping, 0})) {
        stropping.rules = find_builtin_dialect(stropping.dialect);
        return {stropping};
    }
    const std::u32string head =
        without_ignored(source.text().substr(0, detection_reach), *dialect).text;
    const Stropping of_dialect = detect_stropping(head, stropping_name, dialect);
    // A file that a user adds to an old program seldom has the dialect's stropping. It keeps its
    // own if only that finds a keyword.
    stropping.rules = dialect;
    return {has_first_keyword(head, of_dialect) || !has_first_keyword(head, stropping) ? of_dialect
                                                                                       : stropping};
}

/// One note serves for all the files, as a library may have hundreds.
void announce_implied_dialect(const std::vector<Reading>& readings, const Dialect* chosen,
                              Diagnostics& diagnostics) {
    for (std::uint32_t file = 0; file < readings.size(); ++file) {
        const Dialect* const dialect = readings[file].stropping.rules;
        if (dialect == chosen || dialect->base == nullptr) continue;
        diagnostics.note(
            {file, 0},
            "by its keywords in double quotes, this is read with --dialect=" + dialect->name);
        return;
    }
}

/// Replaces each `copy` by the file that it names, and tells whether any source has changed.
bool make_copies(Sources& sources, const ScannedText& text, const IntakeOptions& options,
                 bool may_go_on, Diagnostics& diagnostics) {
    constexpr std::size_t most_copies = 1000;
    std::vector<std::pair<std::size_t, SourceFile>> joined;
    for (std::size_t index = 0; index < text.files.size(); ++index) {
        const SourceFile& source = sources[index];
        std::deque<SourceFile> copied;
        std::vector<SourceFile::Copy> copies;
        std::size_t size = source.text().size();
        for (const CopyRequest& request : text.files[index].copies) {
            const auto file =
                options.find_file ? options.find_file(request.name, source.name()) : std::nullopt;
            Diagnostics decoding;
            if (file) copied.push_back(decode(*file, options.encoding, 0, decoding));
            if (!file) {
                diagnostics.error(
                    request.at,
                    "there is no file " + quoted(request.name) +
                        " to copy in the source's folder; name another with --copy-from");
            } else if (decoding.has_errors()) {
                diagnostics.error(request.at,
                                  "in " + file->name + ", " + decoding.sorted()[0].message);
            } else if (size += copied.back().text().size();
                       size > largest_file || !may_go_on || copies.size() == most_copies) {
                diagnostics.error(request.at,
                                  "the copies here are too many, too deep or too large; does a "
                                  "file copy itself?");
                break;
            } else {
                copies.push_back({request.at.offset, request.end, &copied.back()});
            }
        }
        if (!copies.empty() && !diagnostics.has_errors()) {
            joined.emplace_back(index, source.with_copies(copies));
        }
    }
    if (diagnostics.has_errors()) return false;
    for (auto& [index, source] : joined) sources[index] = std::move(source);
    return !joined.empty();
}

}  // namespace

ScannedText take_in(Sources& sources, const Dialect* dialect, const IntakeOptions& options,
                    Diagnostics& diagnostics) {
    std::vector<Reading> readings;
    std::vector<const Dialect*> defined(sources.size());
    for (SourceFile& source : sources) {
        unwrap(source, static_cast<std::uint32_t>(readings.size()), diagnostics);
        readings.push_back(reading_of(source, dialect, options.stropping));
    }
    announce_implied_dialect(readings, dialect, diagnostics);
    for (std::size_t index = 0, count = sources.size(); index < count; ++index) {
        for (const Dialect* used = readings[index].stropping.rules; used != nullptr;
             used = used->base) {
            if (std::find(defined.begin() + static_cast<std::ptrdiff_t>(count), defined.end(),
                          used) != defined.end()) {
                continue;
            }
            Diagnostics warnings = used->text->warnings;
            warnings.move_to_file(static_cast<std::uint32_t>(sources.size()));
            diagnostics.take_from(warnings);
            defined.push_back(used);
            sources.push_back(used->text->source);
            readings.push_back(reading_of_procedures(*used));
        }
    }

    constexpr int deepest_copies = 16;
    for (int depth = 0;; ++depth) {
        Diagnostics of_scan;
        ScannedText text = scan(sources, readings, of_scan);
        Diagnostics of_copies;
        if (make_copies(sources, text, options, depth < deepest_copies, of_copies)) continue;
        text.lacks_copies = of_copies.has_errors();
        diagnostics.take_from(of_scan);
        diagnostics.take_from(of_copies);
        for (std::size_t index = 0; index < defined.size(); ++index) {
            text.files[index].defines = defined[index];
        }
        text.builtin_dialects = builtin_dialects;
        return text;
    }
}

}  // namespace a60tocpp
