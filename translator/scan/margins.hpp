// What a file holds besides ALGOL: a title before the program, and data after it.
#pragma once

#include <optional>
#include <string>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// Gives the text up to `end`, without outer blanks and without what the dialect ignores.
std::string text_between(const Cursor& from, std::size_t end);

/// Gives the offset past a title that starts here. Text that looks like ALGOL is no title, even if
/// it has mistakes.
std::optional<std::size_t> end_of_title(const Cursor& start);

/// Tells whether the rest of a file, after its program, has nothing that looks like ALGOL.
bool is_tail(const Cursor& start);

/// A dialect may have a mark that announces the data. Gives the length of such a mark at the
/// cursor, or 0.
std::size_t data_mark_length(const Cursor& cursor);

/// Gives the offset of the next such mark, or the end of the text.
std::size_t start_of_data_mark(Cursor cursor);

struct Span {
    std::size_t start;
    std::size_t end;
};

/// Finds the data in the text after the program. It is empty if that holds only blanks and marks.
Span find_data(Cursor tail);

/// Finds the first line from the cursor up to `end` that has numbers and no words.
std::optional<Location> find_line_of_numbers(Cursor cursor, std::size_t end);

/// Follows the symbols of a file, to tell the 'end' of a program from that of a procedure.
class Outline {
public:
    void add(Symbol symbol);

    [[nodiscard]] bool is_empty() const { return previous_ == Symbol::end_of_file; }

    /// Tells whether a program has ended, and only semicolons have followed its last 'end'.
    [[nodiscard]] bool is_after_program() const { return is_after_program_; }

private:
    std::size_t depth_ = 0;
    Symbol previous_ = Symbol::end_of_file;
    // A ';' outside all blocks starts a new part. These are the first symbols of the last two.
    Symbol part_start_ = Symbol::end_of_file;
    Symbol part_before_ = Symbol::end_of_file;
    bool is_in_program_ = false;
    bool is_after_program_ = false;
};

}  // namespace a60tocpp
