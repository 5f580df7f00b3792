// A basic symbol, where it stands in a text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "dialect/symbol.hpp"
#include "source/source_file.hpp"

namespace a60tocpp {

struct Token {
    Symbol symbol;
    Location at;
    std::uint32_t end;  // the offset just past it

    /// An identifier without its blanks, a number as C++ writes it, or the body of a string.
    std::string text;
};

/// Names a symbol for a message: in quotes as the Report writes it, or in words such as "a number".
std::string describe(Symbol symbol);

}  // namespace a60tocpp
