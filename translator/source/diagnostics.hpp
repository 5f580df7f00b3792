// Errors and warnings: collected by every phase, shown by the driver.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "source/internal_error.hpp"
#include "source/source_file.hpp"

namespace a60tocpp {

enum class Severity { error, warning, note };

struct Diagnostic {
    Severity severity;
    Location at;
    std::string message;
    std::vector<Diagnostic> notes;
    bool concerns_machine = false;  // something of the original machine has been replaced

    Diagnostic& note(Location where, std::string text);
};

/// Thrown by a reader that stops at its first error, for its caller to report.
struct Mistake {
    Location at;
    std::string message;
};

class Diagnostics {
public:
    /// Each gives a reference to add notes through. It is valid until the next diagnostic is added.
    Diagnostic& error(Location at, std::string message);
    Diagnostic& warning(Location at, std::string message);
    Diagnostic& note(Location at, std::string message);

    [[nodiscard]] bool has_errors() const { return errors_ != 0; }

    [[nodiscard]] std::size_t error_count() const { return errors_; }

    /// Tells whether there are so many errors that looking for more, or for suggestions, is not
    /// worth the time.
    [[nodiscard]] bool flooded() const { return errors_ >= 1000; }

    /// Points all diagnostics at `file`. This is for a file that was checked before it had its
    /// index among the sources.
    void move_to_file(std::uint32_t file);

    /// Sorts the files from this index on before the others. They are those of the dialects, whose
    /// errors may be the cause of others.
    void lead_with_file(std::uint32_t file) { leading_file_ = file; }

    void take_from(Diagnostics& other);
    void drop_warnings();
    void make_warnings_errors();

    /// Gives the diagnostics in source order, without repetitions.
    [[nodiscard]] std::vector<Diagnostic> sorted() const;

private:
    std::vector<Diagnostic> all_;
    std::size_t errors_ = 0;
    std::uint32_t leading_file_ = 0;
};

struct ReportStyle {
    bool colour = false;
    std::size_t most_errors = 0;  // 0 for no limit
};

void report(std::ostream& out, const Diagnostics& diagnostics, const Sources& sources,
            ReportStyle style);

/// Puts the text in apostrophes, and shortens it if it is long.
std::string quoted(std::string_view text);

/// Gives a phrase such as "no subscripts", "1 subscript" or "2 subscripts".
std::string counted(std::size_t count, std::string_view noun);

/// Replaces what a terminal or an editor would not show as it is.
std::string printable(std::string_view text);

}  // namespace a60tocpp
