// A word processor curls each quote by the character before it. That suits prose, but in a program
// it turns many the wrong way: "x = " becomes “x = “, and '('a')' becomes ‘(‘a’)’.
#pragma once

#include <optional>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// Gives the quotes of a string that such a program has made to start at the cursor, if the table
/// of quotes would not find them.
std::optional<Quotes> curled_quotes_at(const Cursor& cursor);

/// Moves past a quote such as ')', however its ends are curled.
bool accept_curled(Cursor& cursor, std::u32string_view quote);

/// Tells whether the character at the cursor is meant to close the string, but is curled wrongly.
bool is_miscurled_end(const Cursor& cursor, const Quotes& quotes);

}  // namespace a60tocpp
