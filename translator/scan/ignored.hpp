// The marks of a medium, such as a tape's stop code, which a dialect's `ignore` setting drops.
#pragma once

#include <vector>

#include "scan/cursor.hpp"

namespace a60tocpp {

struct CleanText {
    /// Each dropped character is replaced by `ignored_character`, so that no offset changes.
    std::u32string text;
    /// Where a pattern has matched what looks like part of an expression, as `/*/` does in
    /// `8 / 2 + 4 / 2`.
    std::vector<std::size_t> doubtful_matches;
};

CleanText without_ignored(std::u32string_view text, const Dialect& dialect);

/// Reports each doubtful match that has joined two operands into one name or number.
void refuse_joined_operands(const CleanText& clean, const std::vector<Token>& tokens,
                            Diagnostics& diagnostics);

}  // namespace a60tocpp
