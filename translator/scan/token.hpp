// The basic symbols of the reference language (Report 2), however they were spelled.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "source/source_file.hpp"

namespace a60tocpp {

enum class Symbol : std::uint8_t {
    // With a text
    identifier,
    integer_number,
    real_number,
    string_literal,
    // Operators
    plus,
    minus,
    times,
    divide,
    quotient,
    power,
    less,
    not_greater,
    equal,
    not_less,
    greater,
    not_equal,
    equivalent,
    implies,
    logical_or,
    logical_and,
    logical_not,
    // Punctuation
    comma,
    colon,
    semicolon,
    becomes,
    left_parenthesis,
    right_parenthesis,
    left_bracket,
    right_bracket,
    // Words
    begin,
    end,
    comment,
    go_to,
    if_,
    then,
    else_,
    for_,
    do_,
    step,
    until,
    while_,
    own,
    boolean,
    integer,
    real,
    array,
    switch_,
    procedure,
    string,
    label,
    value,
    true_,
    false_,
    // Words outside the Report
    code,
    end_of_unit,
    machine_stop,
    machine_pause,
    machine_library,
    // What the scanner has already reported
    invalid,
    end_of_file,
};

struct Token {
    Symbol symbol;
    Location at;
    std::uint32_t end;  // the offset just past it

    /// An identifier without its blanks, a number as C++ writes it, or the body of a string.
    std::string text;
};

/// As the Report writes it, in quotes; or what it is, such as "a number".
std::string describe(Symbol symbol);

}  // namespace a60tocpp
