// What the grammar's actions share, and how they report a syntax error.
#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "scan/names.hpp"
#include "scan/scanner.hpp"
#include "syntax/tree.hpp"

namespace a60tocpp::grammar {

using Iterator = const Token*;

enum class Construct : std::uint8_t { other, expression, actual_parameter };

/// What the grammar needed at the place of an error.
struct Expected {
    std::vector<Symbol> symbols = {};  // any of these would have done
    std::string words = {};            // for the message, which otherwise lists the symbols
    Construct construct = Construct::other;

    [[nodiscard]] bool has(Symbol symbol) const {
        return std::find(symbols.begin(), symbols.end(), symbol) != symbols.end();
    }
};

struct SyntaxError {
    Iterator at;
    Expected expected;
};

struct TooDeep {
    Iterator at;
};

struct State {
    const SourceFile& source;
    const ScannedFile& file;
    const DeclaredNames& declared;  // in any file
    Diagnostics& diagnostics;
    int depth = 0;
    int while_statements = 0;  // those parsed so far, which numbers their labels
    mutable std::map<Symbol, Iterator> first_signs =
        {};  // each sign's first use; filled at an error

    /// `start` is where the statement or declaration began.
    void report(const SyntaxError& error, Iterator start) const;

    /// Gives the sign in quotes, spelt as it is at that place in the file.
    [[nodiscard]] std::string written(const Token& sign) const;

    /// Advice quotes signs as the Report spells them. This gives them the file's spelling, such as
    /// '.=' for ':='.
    [[nodiscard]] std::string respelled(std::string advice) const;
};

}  // namespace a60tocpp::grammar
