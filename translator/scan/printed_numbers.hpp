// Numbers that come from a printed page, and may not be what they seem.
#pragma once

#include <vector>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// British journals print 0.5 as 0·5, and others print 2 × 5 as 2·5. The scanner reads each dot
/// between digits as a point. This parts the numbers in which the rest of the file shows it to be a
/// sign for times, and announces the guess. `file` may be at any offset.
void settle_raised_dots(Cursor file, std::vector<Token>& tokens, Diagnostics& diagnostics);

/// Blanks and line ends within a number mean nothing in ALGOL. This warns where a page number, or
/// a ⏨ that was copied as 10, seems to have become part of one.
void warn_of_joined_numbers(std::u32string_view text, const std::vector<Token>& tokens,
                            Diagnostics& diagnostics);

}  // namespace a60tocpp
