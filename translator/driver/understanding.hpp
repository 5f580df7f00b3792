// From the symbols of all files to the program, and all that the analysis finds out about it.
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
