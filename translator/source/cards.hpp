// Punched cards carried a sequence number in columns 73 to 80.
#pragma once

#include <string>

namespace a60tocpp {

/// If the text is a deck of numbered cards, removes columns 73 to 80 and the padding before them.
/// Tells whether it was such a deck.
bool remove_sequence_numbers(std::u32string& text);

}  // namespace a60tocpp
