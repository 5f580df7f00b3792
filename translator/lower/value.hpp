// A lowered expression, with what is needed to combine it with others.
#pragma once

#include "cpp/build.hpp"
#include "semantics/program.hpp"

namespace a60tocpp::lower {

struct Value {
    cpp::Expression code;
    Type type = Type::none;
    /// If its C++ type is `int`, as that of a small literal is: the most that it can be in size.
    double narrow_size = -1;
    bool is_held = false;  // a constant temporary

    [[nodiscard]] bool is_narrow() const { return narrow_size >= 0; }

    operator cpp::Expression() &&;
};

/// A value that is not sure to be evaluated here, with the statements that it needs first.
struct Deferred {
    cpp::Block before;
    Value value;
    Location at;
};

/// Leaves to C++ only the conversion of a small literal, of which no compiler warns.
Value converted(Value value, Type wanted);

// These make sure of the C++ type.
Value as_real(Value value);
Value as_integer(Value value);

/// T(value), for a label or an a60::Value.
Value wrapped(Value value, Type type);

std::vector<cpp::Expression> code_of(std::vector<Value> values);

}  // namespace a60tocpp::lower
