// The properties of characters that the translator needs, independent of any locale.
#pragma once

#include <string>
#include <string_view>

namespace a60tocpp {

void append_utf8(std::string& text, char32_t c);
std::string to_utf8(std::u32string_view text);

/// A malformed byte becomes U+FFFD.
std::u32string from_utf8(std::string_view text);

/// Gives the length of the UTF-8 sequence that starts `bytes`, or 0 if it is malformed.
std::size_t utf8_sequence_length(std::string_view bytes);

constexpr bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }

/// Accepts a letter of any alphabet, provided that C++ takes it in an identifier.
bool is_letter(char32_t c);

/// A mark is a combining accent or vowel sign, which may follow a letter.
bool is_mark(char32_t c);

/// This replaces each character that is no part of the program, such as a tape's stop code or a
/// line number. It counts as a blank, except that a string leaves it out. Unicode reserves it for
/// such internal uses.
inline constexpr char32_t ignored_character = 0xFDD0;

bool is_blank(char32_t c);

/// Accepts the control and direction characters, which would garble a terminal or an editor.
bool is_invisible(char32_t c);

/// Gives the columns that the character takes on a terminal: 0, 1 or 2.
int display_width(char32_t c);

/// These change only letters of the Latin, Greek and Cyrillic alphabets.
char32_t to_lower(char32_t c);
std::string to_lower(std::string_view text);
std::u32string to_lower(std::u32string_view text);

}  // namespace a60tocpp
