#include "source/diagnostics.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <ostream>
#include <utility>

#include "source/unicode.hpp"

namespace a60tocpp {
namespace {

/// Gives the line as a message shows it, and the caret's column in that. Tabs are expanded, and a
/// long line is cut down to what is near the caret.
std::pair<std::string, std::size_t> excerpt(std::u32string_view line, std::size_t caret) {
    constexpr std::size_t reach = 120;
    constexpr std::size_t tab_stop = 8;
    const std::size_t first = caret > reach ? caret - reach / 2 : 0;
    const std::size_t last = std::min(line.size(), caret + reach);
    std::string text = first > 0 ? "..." : "";
    std::size_t width = text.size();
    std::size_t caret_width = width;
    for (std::size_t i = first; i < last; ++i) {
        if (line[i] == '\t') {
            text.append(tab_stop - width % tab_stop, ' ');
            width += tab_stop - width % tab_stop;
        } else {
            append_utf8(text, is_invisible(line[i]) ? U'\uFFFD' : line[i]);
            width += static_cast<std::size_t>(display_width(line[i]));
        }
        if (i < caret) caret_width = width;
    }
    return {last < line.size() ? text + "..." : text, caret_width};
}

void show(std::ostream& out, const Diagnostic& diagnostic, const Sources& sources, bool colour) {
    constexpr std::array names{"error", "warning", "note"};
    constexpr std::array tints{"\033[1;31m", "\033[1;35m", "\033[1;36m"};
    const auto paint = [&](const char* code) { return colour ? code : ""; };
    const auto severity = static_cast<std::size_t>(diagnostic.severity);
    const SourceFile& file = sources[diagnostic.at.file];
    const std::size_t offset = diagnostic.at.offset;
    const SourceFile::Place place = file.place_of(offset);
    const std::size_t column = file.column_of(offset);
    const auto [line, caret] = excerpt(file.line_around(offset), column - 1);

    out << paint("\033[1m") << printable(place.name) << ':' << place.line << ':' << column << ": "
        << paint(tints[severity]) << names[severity] << ": " << paint("\033[0m")
        << printable(diagnostic.message) << '\n'
        << line << '\n'
        << std::string(caret, ' ') << paint("\033[1;32m") << '^' << paint("\033[0m") << '\n';
    for (const Diagnostic& note : diagnostic.notes) show(out, note, sources, colour);
}

}  // namespace

Diagnostic& Diagnostic::note(Location where, std::string text) {
    notes.push_back({Severity::note, where, std::move(text), {}});
    return *this;
}

Diagnostic& Diagnostics::error(Location at, std::string message) {
    ++errors_;
    return all_.emplace_back(Diagnostic{Severity::error, at, std::move(message), {}});
}

Diagnostic& Diagnostics::warning(Location at, std::string message) {
    return all_.emplace_back(Diagnostic{Severity::warning, at, std::move(message), {}});
}

Diagnostic& Diagnostics::note(Location at, std::string message) {
    return all_.emplace_back(Diagnostic{Severity::note, at, std::move(message), {}});
}

void Diagnostics::move_to_file(std::uint32_t file) {
    for (Diagnostic& diagnostic : all_) {
        diagnostic.at.file = file;
        for (Diagnostic& note : diagnostic.notes) note.at.file = file;
    }
}

void Diagnostics::take_from(Diagnostics& other) {
    std::move(other.all_.begin(), other.all_.end(), std::back_inserter(all_));
    errors_ += other.errors_;
    other = {};
}

void Diagnostics::drop_warnings() {
    const auto is_warning = [](const Diagnostic& d) { return d.severity == Severity::warning; };
    all_.erase(std::remove_if(all_.begin(), all_.end(), is_warning), all_.end());
}

void Diagnostics::make_warnings_errors() {
    for (Diagnostic& diagnostic : all_) {
        if (diagnostic.severity != Severity::warning) continue;
        diagnostic.severity = Severity::error;
        ++errors_;
    }
}

std::vector<Diagnostic> Diagnostics::sorted() const {
    std::vector<Diagnostic> list = all_;
    std::stable_sort(list.begin(), list.end(), [](auto& a, auto& b) { return a.at < b.at; });
    std::stable_partition(list.begin(), list.end(),
                          [&](const Diagnostic& d) { return d.at.file >= leading_file_; });
    // A second error at one place follows from the first.
    const auto repeats = [](const Diagnostic& a, const Diagnostic& b) {
        return a.at == b.at && a.severity == b.severity &&
               (a.severity == Severity::error || a.message == b.message);
    };
    list.erase(std::unique(list.begin(), list.end(), repeats), list.end());
    return list;
}

void report(std::ostream& out, const Diagnostics& diagnostics, const Sources& sources,
            ReportStyle style) {
    std::size_t errors = 0;
    for (const Diagnostic& diagnostic : diagnostics.sorted()) {
        if (diagnostic.severity == Severity::error && style.most_errors != 0 &&
            ++errors > style.most_errors) {
            out << "a60tocpp: stopped after " << counted(style.most_errors, "error")
                << "; --max-errors=0 shows them all\n";
            return;
        }
        show(out, diagnostic, sources, style.colour);
    }
}

std::string quoted(std::string_view text) {
    constexpr std::size_t longest = 60;
    const std::u32string characters = from_utf8(text);
    return "'" + to_utf8(characters.substr(0, longest)) +
           (characters.size() > longest ? "...'" : "'");
}

std::string counted(std::size_t count, std::string_view noun) {
    return (count == 0 ? "no" : std::to_string(count)) + " " + std::string(noun) +
           (count == 1 ? "" : "s");
}

std::string printable(std::string_view text) {
    std::u32string characters = from_utf8(text);
    std::replace_if(characters.begin(), characters.end(), is_invisible, U'\uFFFD');
    return to_utf8(characters);
}

}  // namespace a60tocpp
