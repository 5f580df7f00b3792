// A program in Markdown or HTML, which has its keywords in bold as the Report does.
#pragma once

#include <optional>
#include <string>

namespace a60tocpp {

/// If the text's first keyword is in such bold, this replaces the markup by `ignored_character` and
/// the keywords' letters by Unicode's bold ones, and gives the offset of that keyword's mark.
std::optional<std::size_t> read_markup(std::u32string& text);

}  // namespace a60tocpp
