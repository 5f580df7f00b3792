// The characters that typesetting brings into a text: ligatures, hyphens, raised signs and dots.
#pragma once

#include <string>
#include <string_view>

namespace a60tocpp {

/// It marks where a word may be broken, and is invisible elsewhere.
inline constexpr char32_t soft_hyphen = 0xAD;

/// Gives the offset past a soft hyphen at `offset`, and past the line end that it announces, if
/// any. If there is no such hyphen, it gives `offset`.
std::size_t past_soft_hyphen(std::u32string_view text, std::size_t offset);

/// Gives one form for all the ways to set a word. It has no blanks or soft hyphens, its ligatures
/// are spelt out, and each accent is joined to its letter.
std::u32string plain_word(std::u32string_view word);

/// Gives the ordinary character for a raised one, such as 2 for ², or 0 for any other.
char32_t lowered(char32_t c);

/// Accepts the characters that look like ·, which is a sign for times or a decimal point.
bool is_raised_dot(char32_t c);

}  // namespace a60tocpp
