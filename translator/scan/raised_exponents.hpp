// In print, ALGOL raises an exponent as mathematics does: x² stands for x↑2, and 2ⁿ⁺¹ for 2↑(n+1).
#pragma once

#include <vector>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// Reads the raised characters at the cursor, and gives the symbols that they stand for, from ↑ on.
std::vector<Token> scan_raised_exponent(Cursor& cursor, Diagnostics& diagnostics);

/// Gives the offset of the first raised letter within a name, or the name's end.
std::size_t start_of_raised_part(std::u32string_view text, const Token& name);

/// Makes the symbols mean what the eye reads: a↑b² is a↑(b²), and 10²³ is a real number.
void bind_raised_exponents(std::u32string_view text, std::vector<Token>& tokens,
                           Diagnostics& diagnostics);

}  // namespace a60tocpp
