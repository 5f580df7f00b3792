// The sources as a page shows them: in lines that count on through all files, and in colours.
#pragma once

#include <optional>

#include "scan/scanner.hpp"

namespace a60tocpp::page {

/// Gives the path without the sources' common folder. A page may be passed to other people, so it
/// should not reveal that folder.
std::string shown_name(std::string_view path, std::string_view folder);

/// This keeps its own record of the symbols, because parsing uses them up. The dialects' files are
/// left out.
class AlgolText {
public:
    AlgolText(const Sources& sources, const ScannedText& text);

    /// Gives the folder that holds all the files, with its last slash.
    [[nodiscard]] const std::string& folder() const { return folder_; }

    /// Gives the line, counted from 0 through all files, or nothing in a dialect's file.
    [[nodiscard]] std::optional<std::size_t> line_of(Location at) const;

    /// Gives the last line of the comment or statement that starts at `start`. If the statement
    /// holds others, only its head counts, such as `if c then`.
    [[nodiscard]] std::size_t last_line_from(Location start) const;

    /// Gives the JSON of the sources, with a part for each file. A `copy`, which includes another
    /// file, splits that part into the text before it, the included text and the text after it.
    [[nodiscard]] std::string parts() const;

private:
    struct Extent {
        Symbol symbol;
        std::uint32_t start;
        std::uint32_t end;
    };

    struct File {
        std::size_t first_line;
        std::vector<Extent> symbols;
    };

    [[nodiscard]] std::string colours_of(std::size_t file) const;

    const Sources& sources_;
    std::vector<File> files_;
    std::string folder_;
};

}  // namespace a60tocpp::page
