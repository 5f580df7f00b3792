// Spells a user's numbers, strings and comments in C++, so that none of them can be taken for code.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "print/document.hpp"

namespace a60tocpp::print {

/// Gives the text as one string literal, however long it is.
std::string quoted_for_cpp(std::string_view text);

/// Writes a string literal, or several adjacent ones if one would be too long for a line.
void write_string(Document& out, std::string_view text);

/// Spells the number as people write it: 0.25e1 becomes 2.5.
std::string readable_real(const std::string& number);

/// Whether rounding the number to long double and then to double gives the wrong double.
bool is_rounded_twice(const std::string& number);

/// Gives "// text". A final backslash is followed by " //", or it would continue the comment on the
/// next line.
std::string line_comment(std::string_view text);

/// Splits a comment into lines, removes their common indentation, and replaces invisible
/// characters.
std::vector<std::string> lines_of(std::string_view comment, std::size_t first_column);

}  // namespace a60tocpp::print
