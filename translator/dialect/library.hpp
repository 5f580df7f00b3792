// The types and functions of the support library that the translator itself writes or reasons
// about. A dialect file may name other functions; the translator knows only what that file says of
// them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace a60tocpp {

enum class Library : std::uint8_t {
    other,
    // These are types.
    argument,
    array,
    exit,
    for_list,
    function,
    jump,
    label,
    name,
    own_array,
    place,
    procedure,
    range,
    recursion_guard,
    stack_check,
    string,
    switch_,
    thread_array,
    value,
    value_or,
    view,
    // Only generated code can use these.
    any_rank,
    check,
    element,
    go_to,
    jumping,
    literal,
    recursive,
    run,
    // A dialect file can name these functions too.
    all_of,
    any_of,
    entier,
    integer_power,
    maxint,
    power,
    quotient,
    to_integer,
    undefined,
    within,
};

/// An item is called `a60::<name>`, and is declared in `a60/<header>.hpp`.
struct LibraryItem {
    Library item;
    std::string_view name;
    std::string_view header;

    /// A dialect that declares the function must agree with this ALGOL heading and these clauses.
    std::string_view heading = {};
    std::string_view clauses = {};
};

// clang-format off
inline constexpr std::array<LibraryItem, 39> library_items{{
    {Library::other, "", ""},
    {Library::argument, "Argument", "argument"},
    {Library::array, "Array", "array"},
    {Library::exit, "Exit", "exit"},
    {Library::for_list, "ForList", "for_list"},
    {Library::function, "Function", "function"},
    {Library::jump, "Jump", "exit"},
    {Library::label, "Label", "exit"},
    {Library::name, "Name", "name"},
    {Library::own_array, "OwnArray", "own_array"},
    {Library::place, "Place", "name"},
    {Library::procedure, "Procedure", "procedure"},
    {Library::range, "Range", "array"},
    {Library::recursion_guard, "RecursionGuard", "recursion"},
    {Library::stack_check, "StackCheck", "recursion"},
    {Library::string, "String", "types"},
    {Library::switch_, "Switch", "procedure"},
    {Library::thread_array, "ThreadArray", "thread_array"},
    {Library::value, "Value", "value"},
    {Library::value_or, "ValueOr", "function"},
    {Library::view, "View", "array"},
    {Library::any_rank, "any_rank", "any_rank"},
    {Library::check, "check", "array"},
    {Library::element, "element", "element"},
    {Library::go_to, "go_to", "exit"},
    {Library::jumping, "jumping", "exit"},
    {Library::literal, "literal", "types"},
    {Library::recursive, "recursive", "procedure"},
    {Library::run, "run", "run"},
    {Library::all_of, "all_of", "math",
     "Boolean procedure p(b); value b; Boolean b;", "pure, many"},
    {Library::any_of, "any_of", "math",
     "Boolean procedure p(b); value b; Boolean b;", "pure, many"},
    {Library::entier, "entier", "convert",
     "integer procedure p(x); value x; real x;", "faults"},
    {Library::integer_power, "integer_power", "math",
     "integer procedure p(a, b); value a, b; integer a, b;", "faults"},
    {Library::maxint, "maxint", "math",
     "integer procedure p;", "pure"},
    {Library::power, "power", "math",
     "real procedure p(a, b); value a, b; real a, b;", "faults"},
    {Library::quotient, "quotient", "math",
     "integer procedure p(a, b); value a, b; integer a, b;", "faults"},
    {Library::to_integer, "to_integer", "convert",
     "integer procedure p(x); value x; real x;", "faults"},
    {Library::undefined, "undefined", "fault",
     "procedure p(cause); string cause;", "ends"},
    {Library::within, "within", "math",
     "Boolean procedure p(v, c, b); value v, c, b; real v, c, b;", "pure"},
}};
// clang-format on

constexpr const LibraryItem& item_of(Library item) {
    return library_items[static_cast<std::size_t>(item)];
}

/// Gives `other` for a function that the translator does not know.
constexpr Library library_function_named(std::string_view name) {
    for (const LibraryItem& known : library_items) {
        if (known.name == name && !known.heading.empty()) return known.item;
    }
    return Library::other;
}

}  // namespace a60tocpp
