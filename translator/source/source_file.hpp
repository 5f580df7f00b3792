// Decoded source text, and positions in it.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace a60tocpp {

struct Location {
    std::uint32_t file = 0;
    std::uint32_t offset = 0;  // in characters

    friend bool operator<(Location a, Location b) {
        return std::tie(a.file, a.offset) < std::tie(b.file, b.offset);
    }
    friend bool operator==(Location a, Location b) { return !(a < b) && !(b < a); }
};

class SourceFile {
public:
    /// Every line of `text` ends in '\n'.
    SourceFile(std::string name, std::u32string text);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] std::u32string_view text() const { return text_; }

    /// Replaces the text by one of the same length and lines, such as one without its markup.
    /// `line_around` still gives the lines as they were written.
    void read_as(std::u32string text);

    /// The file and line where some text was written. Text that a dialect's `copy` has brought in,
    /// as #include would, was written in another file.
    struct Place {
        std::string name;
        std::size_t line;
    };
    [[nodiscard]] Place place_of(std::size_t offset) const;

    /// `file` replaces the text from `start` to `end`, and gets lines of its own.
    struct Copy {
        std::size_t start;
        std::size_t end;
        const SourceFile* file;
    };
    [[nodiscard]] SourceFile with_copies(const std::vector<Copy>& ascending) const;

    /// Lines and columns count from 1.
    [[nodiscard]] std::size_t line_of(std::size_t offset) const;
    [[nodiscard]] std::size_t column_of(std::size_t offset) const;
    [[nodiscard]] std::u32string_view line_around(std::size_t offset) const;

private:
    [[nodiscard]] std::u32string_view written() const {
        return written_.empty() ? text_ : written_;
    }

    std::string name_;
    std::u32string text_;
    std::u32string written_;  // empty unless it differs from the text
    std::vector<std::size_t> line_starts_{0};
    std::map<std::size_t, Place> origins_;  // by the offset at which each piece starts
};

inline std::string base_name(const std::string& path) { return path.substr(path.rfind('/') + 1); }

/// Indexed by Location::file.
using Sources = std::vector<SourceFile>;

}  // namespace a60tocpp
