#include "page/algol_text.hpp"

#include <algorithm>
#include <utility>

#include "page/json.hpp"
#include "source/unicode.hpp"

namespace a60tocpp::page {
namespace {

// A colour is one of the letters that assets/colours.js knows.
constexpr char unmarked = ' ';
constexpr char comment = 'c';

char colour_of(Symbol symbol, std::u32string_view written) {
    if (is_number(symbol)) return 'n';
    if (symbol == Symbol::string_literal) return 's';
    if (is_declarator(symbol) || is_heading_word(symbol)) return 't';
    if (is_one_of(symbol, Symbol::identifier, Symbol::invalid, Symbol::end_of_file)) {
        return unmarked;
    }
    const bool is_word = std::any_of(written.begin(), written.end(), is_letter);
    return is_keyword(symbol) || is_word ? 'k' : unmarked;
}

/// Gives the line in UTF-8, and replaces each character that would reorder or hide the text around
/// it.
std::string shown(std::u32string_view line) {
    std::string text;
    for (const char32_t c : line) {
        if (c == '\t' || !is_invisible(c)) {
            append_utf8(text, c);
        } else {
            append_utf8(text, is_blank(c) ? U' ' : U'\uFFFD');
        }
    }
    return text;
}

/// Encodes the colours of a line as runs: "5k1 3n" is 5 of a keyword, 1 unmarked and 3 of a number.
/// The lengths are in UTF-16, as JavaScript counts.
std::string runs_of(std::u32string_view line, std::string_view colours) {
    std::string runs;
    std::size_t length = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        length += line[i] > 0xFFFF ? 2 : 1;
        if (i + 1 < line.size() && colours[i + 1] == colours[i]) continue;
        runs += std::to_string(std::exchange(length, 0)) + colours[i];
    }
    return runs;
}

std::string shared_folder(std::string_view a, std::string_view b) {
    const auto shared = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
    return std::string(a.substr(0, a.substr(0, shared).rfind('/') + 1));
}

}  // namespace

std::string shown_name(std::string_view path, std::string_view folder) {
    if (path.substr(0, folder.size()) == folder) path.remove_prefix(folder.size());
    return printable(path);
}

AlgolText::AlgolText(const Sources& sources, const ScannedText& text) : sources_(sources) {
    std::size_t lines = 0;
    for (const ScannedFile& scanned : text.files) {
        if (scanned.defines != nullptr) break;
        const SourceFile& source = sources[files_.size()];
        folder_ = shared_folder(source.name(), files_.empty() ? source.name() : folder_);
        File& file = files_.emplace_back(File{lines, {}});
        lines += source.line_of(source.text().size());
        for (const Token& token : scanned.tokens) {
            file.symbols.push_back({token.symbol, token.at.offset, token.end});
        }
    }
}

std::optional<std::size_t> AlgolText::line_of(Location at) const {
    if (at.file >= files_.size()) return std::nullopt;
    return files_[at.file].first_line + sources_[at.file].line_of(at.offset) - 1;
}

std::size_t AlgolText::last_line_from(Location start) const {
    const std::vector<Extent>& symbols = files_[start.file].symbols;
    auto next = std::partition_point(symbols.begin(), symbols.end(),
                                     [&](Extent symbol) { return symbol.end <= start.offset; });
    const std::u32string_view text = sources_[start.file].text();
    std::size_t last = start.offset;
    const bool starts_in_comment = next == symbols.end() || next->start > start.offset;
    if (starts_in_comment) {
        const std::size_t gap_end = next == symbols.end() ? text.size() : next->start;
        const std::size_t semicolon = text.substr(0, gap_end).find(';', last);
        for (last = std::min(semicolon, gap_end - 1);
             last > start.offset && is_blank(text[last]);) {
            --last;
        }
        return *line_of({start.file, static_cast<std::uint32_t>(last)});
    }
    // An 'if' after the first symbol starts a conditional expression, whose 'then' and 'else' do
    // not end the statement.
    int open_conditions = 0;
    for (const auto first = next; next->symbol != Symbol::end_of_file; ++next) {
        const Symbol symbol = next->symbol;
        const bool parts_arms = symbol == Symbol::then || symbol == Symbol::else_;
        if (symbol == Symbol::semicolon || symbol == Symbol::begin || symbol == Symbol::end ||
            symbol == Symbol::do_ || (parts_arms && open_conditions == 0)) {
            break;
        }
        if (symbol == Symbol::if_ && next != first) ++open_conditions;
        if (symbol == Symbol::else_) --open_conditions;
        last = next->end - 1;
    }
    return *line_of({start.file, static_cast<std::uint32_t>(last)});
}

/// Gives a colour for each character of the file. Text outside the symbols is a comment, a title or
/// data, and is all coloured as a comment.
std::string AlgolText::colours_of(std::size_t file) const {
    const std::u32string_view text = sources_[file].text();
    std::string colours(text.size(), comment);
    for (const auto [symbol, start, end] : files_[file].symbols) {
        if (start >= text.size()) break;
        const std::u32string_view written = text.substr(start, end - start);
        colours.replace(start, written.size(), written.size(), colour_of(symbol, written));
    }
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool is_in_comment = i > 0 && colours[i - 1] == comment && text[i] != '\n';
        if (colours[i] == comment && is_blank(text[i]) && !is_in_comment) colours[i] = unmarked;
    }
    return colours;
}

std::string AlgolText::parts() const {
    struct Part {
        SourceFile::Place place;
        std::vector<std::string> lines = {};
        std::vector<std::string> runs = {};
    };
    std::vector<Part> parts;
    for (std::size_t file = 0; file < files_.size(); ++file) {
        const SourceFile& source = sources_[file];
        const std::string colours = colours_of(file);
        for (std::size_t start = 0; start < source.text().size();) {
            const std::u32string_view line = source.line_around(start);
            const SourceFile::Place place = source.place_of(start);
            const bool goes_on = start != 0 && place.name == parts.back().place.name &&
                                 place.line == parts.back().place.line + parts.back().lines.size();
            if (!goes_on) parts.push_back({place});
            parts.back().lines.push_back(shown(line));
            parts.back().runs.push_back(runs_of(line, std::string_view(colours).substr(start)));
            start += line.size() + 1;
        }
    }
    return json::array(parts, [&](const Part& part) {
        return json::object({{"name", json::string(shown_name(part.place.name, folder_))},
                             {"firstNumber", std::to_string(part.place.line)},
                             {"lines", json::array(part.lines, json::string)},
                             {"colours", json::array(part.runs, json::string)}});
    });
}

}  // namespace a60tocpp::page
