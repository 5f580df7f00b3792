// The kinds of token, which ALGOL calls basic symbols, and the groups that they fall into. Their
// order means nothing: a new symbol joins a group by being listed in it. "The Report" is the
// Revised Report, which defines the language; its section 2 lists the symbols.
#pragma once

#include <cstdint>

namespace a60tocpp {

enum class Symbol : std::uint8_t {
    // Symbols whose token has a text
    identifier,
    integer_number,
    real_number,
    string_literal,
    // Operators
    plus,
    minus,
    times,
    divide,
    modulo,    // an extension, which the parser turns into a call
    quotient,  // ÷, the division of integers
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
    becomes,  // :=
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
    machine_code,  // one token for a whole piece of machine code
    // Words of the extensions
    print,
    read,
    case_,
    of,
    copy,
    prefix_operator,  // its token's text is the name of the procedure that it calls
    algol,            // ends machine code, or the heading of a procedure that is machine code
    // The scanner has already reported an error for an invalid token.
    invalid,
    end_of_file,
};

template <class... Symbols>
constexpr bool is_one_of(Symbol symbol, Symbols... wanted) {
    return ((symbol == wanted) || ...);
}

constexpr bool is_number(Symbol s) {
    return is_one_of(s, Symbol::integer_number, Symbol::real_number);
}
constexpr bool is_name_or_number(Symbol s) { return s == Symbol::identifier || is_number(s); }
constexpr bool is_logical_value(Symbol s) { return is_one_of(s, Symbol::true_, Symbol::false_); }

constexpr bool is_adding(Symbol s) { return is_one_of(s, Symbol::plus, Symbol::minus); }
constexpr bool is_multiplying(Symbol s) {
    return is_one_of(s, Symbol::times, Symbol::divide, Symbol::modulo, Symbol::quotient);
}
constexpr bool is_arithmetic(Symbol s) {
    return is_adding(s) || is_multiplying(s) || s == Symbol::power;
}
constexpr bool is_relational(Symbol s) {
    return is_one_of(s, Symbol::less, Symbol::not_greater, Symbol::equal, Symbol::not_less,
                     Symbol::greater, Symbol::not_equal);
}
constexpr bool is_logical(Symbol s) {
    return is_one_of(s, Symbol::equivalent, Symbol::implies, Symbol::logical_or,
                     Symbol::logical_and, Symbol::logical_not);
}
constexpr bool is_operator(Symbol s) {
    return is_arithmetic(s) || is_relational(s) || is_logical(s);
}

/// A sign is an operator or punctuation. The Report writes it without letters.
constexpr bool is_sign(Symbol s) {
    return is_operator(s) ||
           is_one_of(s, Symbol::comma, Symbol::colon, Symbol::semicolon, Symbol::becomes,
                     Symbol::left_parenthesis, Symbol::right_parenthesis, Symbol::left_bracket,
                     Symbol::right_bracket);
}

/// These keywords make up the jumps, conditionals and loops.
constexpr bool is_control_word(Symbol s) {
    return is_one_of(s, Symbol::go_to, Symbol::if_, Symbol::then, Symbol::else_, Symbol::for_,
                     Symbol::do_, Symbol::step, Symbol::until, Symbol::while_);
}

constexpr bool is_type(Symbol s) {
    return is_one_of(s, Symbol::boolean, Symbol::integer, Symbol::real);
}

/// A declarator can start a declaration, as `own` does in `own real x`.
constexpr bool is_declarator(Symbol s) {
    return is_type(s) ||
           is_one_of(s, Symbol::own, Symbol::array, Symbol::switch_, Symbol::procedure);
}

/// These keywords describe the formals in a procedure's heading, as in `value x; real x;`.
constexpr bool is_heading_word(Symbol s) {
    return (is_declarator(s) && s != Symbol::own) ||
           is_one_of(s, Symbol::string, Symbol::label, Symbol::value);
}

constexpr bool is_keyword_of_report(Symbol s) {
    return is_one_of(s, Symbol::begin, Symbol::end, Symbol::comment) || is_control_word(s) ||
           is_declarator(s) || is_heading_word(s) || is_logical_value(s);
}

/// This also holds for the keywords that only some dialects have.
constexpr bool is_keyword(Symbol s) {
    return !is_name_or_number(s) && !is_sign(s) &&
           !is_one_of(s, Symbol::string_literal, Symbol::invalid, Symbol::end_of_file);
}

/// Every dialect knows these symbols, and a dialect file can give them another spelling.
constexpr bool is_in_every_dialect(Symbol s) {
    return is_sign(s) || is_keyword_of_report(s) || s == Symbol::code;
}

}  // namespace a60tocpp
