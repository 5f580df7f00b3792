// What a file holds besides ALGOL: a title before the program, and data after it.
#pragma once

#include <optional>
#include <string>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// Trimmed, and without what is ignored.
std::string text_between(const Cursor& from, std::size_t end);

/// The offset past a title that starts here. There is none where ALGOL starts, even faulty ALGOL.
std::optional<std::size_t> end_of_title(const Cursor& start);

/// Whether the rest of a file, after its program, has nothing that looks like ALGOL.
bool is_tail(const Cursor& start);

/// The length of the mark of the data that starts here, or 0.
std::size_t data_mark_length(const Cursor& cursor);

/// Gives the offset of the next such mark, or the end of the text.
std::size_t start_of_data_mark(Cursor cursor);

/// Empty if the tail holds nothing but blanks and marks.
std::string data_in(Cursor tail, std::u32string_view as_written);

/// Follows the symbols of a file, to tell the 'end' of a program from that of a procedure.
class Outline {
public:
    void add(Symbol symbol);

    [[nodiscard]] bool is_empty() const { return previous_ == Symbol::end_of_file; }

    /// Since the last 'end' of a program, there have only been semicolons.
    [[nodiscard]] bool is_after_program() const { return is_after_program_; }

private:
    std::size_t depth_ = 0;
    Symbol previous_ = Symbol::end_of_file;
    Symbol part_start_ = Symbol::end_of_file;  // of what stands since the last outer ';'
    Symbol part_before_ = Symbol::end_of_file;
    bool is_in_program_ = false;
    bool is_after_program_ = false;
};

}  // namespace a60tocpp
