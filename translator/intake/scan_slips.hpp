// OCR confuses some characters, and a printed page breaks words. Nothing here repairs a text: it
// only tells the user what an error may come from.
#pragma once

#include "scan/scanner.hpp"

namespace a60tocpp {

/// Adds a guess to each error that such a slip would explain. `text` tells how the sources were
/// read; its tokens are not needed.
void guess_at_slips(const Sources& sources, const ScannedText& text, Diagnostics& diagnostics);

}  // namespace a60tocpp
