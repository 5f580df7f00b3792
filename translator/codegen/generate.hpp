// From the typed tree and the facts about it to C++ text.
#pragma once

#include <string>

#include "analysis/facts.hpp"
#include "scan/scanner.hpp"

namespace a60tocpp {

struct OutputOptions {
    bool header = false;
    std::string name_space = "algol";  // of a library, or of a program's 'code' procedures
    bool line_directives = false;
};

std::string generate(const Facts& facts, const Sources& sources, const Remarks& remarks,
                     const OutputOptions& options, Diagnostics& diagnostics);

/// Whether C++ or a header that generated code includes has a use for the name.
bool is_reserved(std::string_view name);

}  // namespace a60tocpp
