// The declaration that the uses of an undeclared name imply, for the user to paste.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// What the text around an expression needs it to be.
struct Demand {
    enum class Place : std::uint8_t { value, left_part, statement, array, procedure, any };

    Place place;
    Type type = Type::none;
    bool needs_integer = false;  // a real would be an error, and not be rounded
};

struct UndeclaredUse {
    const Expression* name;
    Expression::Form form;  // as it was written
    Demand demand;
};

bool is_call(const UndeclaredUse& use);

/// Guesses the type of a resolved expression that may hold undeclared names.
Type apparent_type(const Expression& expression);

/// Gives a heading with a 'code' body, in the stropping of `file`. Gives "" if no heading would fit
/// all the uses.
std::string implied_heading(const Program& program, const std::vector<UndeclaredUse>& uses,
                            std::uint32_t file);

/// Gives the declaration of a variable or an array, or "" if the name is used as something else.
std::string implied_variable(const Program& program, const std::vector<UndeclaredUse>& uses);

}  // namespace a60tocpp
