// From the sources to their basic symbols, with the files that they copy and those of their
// dialects.
#pragma once

#include "scan/scanner.hpp"
#include "source/decode.hpp"

namespace a60tocpp {

struct IntakeOptions {
    std::string encoding;   // empty to detect it
    std::string stropping;  // empty to detect it
    FileFinder find_file;
};

/// Without a dialect, each file has the one that its stropping implies. The dialects' files are
/// added to the sources.
ScannedText take_in(Sources& sources, const Dialect* dialect, const IntakeOptions& options,
                    Diagnostics& diagnostics);

}  // namespace a60tocpp
