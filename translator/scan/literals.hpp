// Numbers (Report 2.5) and strings (2.6).
#pragma once

#include <optional>

#include "scan/cursor.hpp"

namespace a60tocpp {

/// If no such literal starts at the cursor, these give nothing and do not move it.
/// A raised dot before a digit is read as a decimal point; see `settle_raised_dots`.
std::optional<Token> scan_number(Cursor& cursor, Diagnostics& diagnostics);
std::optional<Token> scan_string(Cursor& cursor, Diagnostics& diagnostics);

/// Works like `scan_string`, but with the quotes that the dialect's file defines.
std::optional<Token> scan_dialect_string(Cursor& cursor, Diagnostics& diagnostics);

}  // namespace a60tocpp
