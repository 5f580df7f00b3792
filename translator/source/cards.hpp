// Punched cards carried a sequence number in columns 73 to 80.
#pragma once

#include <string>

namespace a60tocpp {

/// Removes those columns and the padding before them, if the text is a deck of numbered cards.
/// Tells whether it is one.
bool remove_sequence_numbers(std::u32string& text);

}  // namespace a60tocpp
