// Statements in text that is not translated: a title, what follows the program, or the comment
// after an 'end'. To drop one would change what the program does.
#pragma once

#include <optional>
#include <vector>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// Finds the first statement between `start` and the offset `end`. `program` has the symbols that
/// came before. Where the dialect expects free text, a call counts only if its procedure is known.
std::optional<Location> find_statement(const SourceFile& source, const Cursor& start,
                                       std::size_t end, const std::vector<Token>& program,
                                       bool expects_free_text);

/// Tells whether a call of one of the dialect's procedures starts here, as in `outreal(`.
bool starts_standard_call(const Cursor& cursor);

/// Words the error for a statement that stands before or after the program.
std::string outside_program(bool is_after);

}  // namespace a60tocpp
