// A lowered expression, with what is needed to combine it with others.
#pragma once

#include "cpp/build.hpp"
#include "semantics/program.hpp"

namespace a60tocpp::lower {

struct Value {
    cpp::Expression code;
    Type type = Type::none;
    /// If its C++ type is `int`, as that of a small literal is, this bounds its absolute value.
    /// Otherwise it is negative.
    double narrow_size = -1;
    bool is_held = false;  // it is already in a const temporary

    [[nodiscard]] bool is_narrow() const { return narrow_size >= 0; }

    operator cpp::Expression() &&;
};

/// A value that is not sure to be evaluated here, with the statements that it needs first.
struct Deferred {
    cpp::Block before;
    Value value;
    Location at;
};

/// Converts a value. Only the conversion of a small literal is left implicit, since no compiler
/// warns of it.
Value converted(Value value, Type wanted);

// These give the value exactly that C++ type, even if it is a small literal.
Value as_real(Value value);
Value as_integer(Value value);

/// Gives `T(value)`, as a label or an a60::Value needs.
Value wrapped(Value value, Type type);

std::vector<cpp::Expression> code_of(std::vector<Value> values);

}  // namespace a60tocpp::lower
