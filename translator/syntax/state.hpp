// What the grammar's actions share, and how they report a syntax error.
#pragma once

#include <string>

#include "scan/scanner.hpp"
#include "syntax/tree.hpp"

namespace a60tocpp::grammar {

using Iterator = const Token*;

struct SyntaxError {
    Iterator at;
    std::string expected;
};

struct TooDeep {
    Iterator at;
};

struct State {
    const SourceFile& source;
    const ScannedFile& file;
    Diagnostics& diagnostics;
    int depth = 0;

    /// `start` is where the statement or declaration began.
    void report(const SyntaxError& error, Iterator start) const;
};

}  // namespace a60tocpp::grammar
