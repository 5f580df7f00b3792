// From the typed tree and the facts about it to a C++ tree that is right, but not yet tidy.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"
#include "scan/scanner.hpp"

namespace a60tocpp::lower {

struct Options {
    bool header = false;
    std::string name_space = "algol";  // holds a library, or a program's 'code' procedures
};

/// The result points into `remarks`, which must outlive it.
cpp::Output lower(const Facts& facts, const Remarks& remarks, const Options& options,
                  Diagnostics& diagnostics);

}  // namespace a60tocpp::lower
