// Machine code, which is passed over as text.
#pragma once

#include <optional>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// Gives the offset past the keyword that closes the machine code, if there is one. The cursor is
/// past the keyword that opens it.
std::optional<std::size_t> end_of_machine_code(Cursor cursor);

/// Tells whether a procedure's heading follows the keyword that ends at the cursor, as in `code
/// procedure p`. The keyword then opens no machine code.
bool announces_heading(const Cursor& cursor);

}  // namespace a60tocpp
