// A listing may have a number in the margin of each line, or of every fifth.
#pragma once

#include <optional>
#include <string>

namespace a60tocpp {

/// If the text has such numbers, replaces them by `ignored_character`, and gives the offset of the
/// first. Numbers that can all be labels stay.
std::optional<std::size_t> erase_line_numbers(std::u32string& text);

}  // namespace a60tocpp
