// A C++ expression as text, with what is needed to combine it with others.
#pragma once

#include <string>

#include "codegen/code.hpp"

namespace a60tocpp {

/// From the tightest to the loosest.
enum class Precedence : std::uint8_t {
    primary,
    unary,
    product,
    sum,
    relation,
    conjunction,
    disjunction,
    conditional
};

struct Fragment {
    std::string text;
    Type type = Type::none;
    Precedence precedence = Precedence::primary;

    /// If its C++ type is `int`, as that of a small literal is: the most that it can be in size.
    double narrow_size = -1;

    bool is_held = false;  // a constant temporary

    [[nodiscard]] bool is_narrow() const { return narrow_size >= 0; }

    /// In parentheses if it binds less tightly than `loosest`.
    [[nodiscard]] std::string within(Precedence loosest) const {
        if (precedence == Precedence::primary) return text;
        return precedence <= loosest ? group(text) : "(" + group(text) + ")";
    }
    [[nodiscard]] std::string whole() const { return within(Precedence::conditional); }
};

inline Fragment call_fragment(const std::string& function,
                              const std::vector<std::string>& arguments, Type type) {
    return {function + "(" + comma_list(arguments) + ")", type};
}

inline Fragment negation(const Fragment& condition) {
    return {"!" + condition.within(Precedence::primary), Type::boolean, Precedence::unary};
}

}  // namespace a60tocpp
