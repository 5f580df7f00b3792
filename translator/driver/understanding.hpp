// The middle of the pipeline: turns the symbols of all files into a checked program, with the facts
// that the analysis finds.
#pragma once

#include "driver/translate.hpp"

namespace a60tocpp {

/// The facts point into the program, so the two stay together and are never copied.
struct Understanding {
    Understanding() = default;
    Understanding(const Understanding&) = delete;
    Understanding& operator=(const Understanding&) = delete;

    Program program;
    Facts facts;
};

/// Parses, checks, rewrites and analyses. It uses up the tokens, and tells whether there was no
/// error.
bool understand(Understanding& known, ScannedText& text, const TranslateOptions& options,
                Translation& result);

}  // namespace a60tocpp
