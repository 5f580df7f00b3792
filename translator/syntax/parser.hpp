// From basic symbols to a tree for each file.
#pragma once

#include <vector>

#include "scan/scanner.hpp"
#include "syntax/tree.hpp"

namespace a60tocpp {

/// Statements, blocks and expressions may be nested this deep.
inline constexpr int deepest_nesting = 1500;

/// Gives a unit for each file, and frees the tokens. After an error, parsing goes on at the next
/// ';' or 'end'.
std::vector<Unit> parse(const Sources& sources, ScannedText& text, Diagnostics& diagnostics);

}  // namespace a60tocpp
