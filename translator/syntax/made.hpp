// Builds the nodes that the translator makes up, which stand in no source.
#pragma once

#include <utility>

#include "dialect/internal_names.hpp"
#include "syntax/tree.hpp"

namespace a60tocpp {

/// A print or read statement is a call of one of these names, until its items are known.
inline constexpr const char* print_list_name = "#print list";
inline constexpr const char* read_list_name = "#read list";

template <class... Operands>
Expression made(Expression::Form form, std::string text, Location at, Operands&&... operands) {
    Expression e;
    e.form = form;
    e.text = std::move(text);
    e.at = at;
    (e.operands.push_back(std::forward<Operands>(operands)), ...);
    return e;
}

inline Expression made_relation(Expression left, Symbol sign, std::size_t number) {
    const Location at = left.at;
    Expression right = made(Expression::Form::integer, std::to_string(number), at);
    right.joint = sign;
    right.joint_at = at;
    return made(Expression::Form::chain, "", at, std::move(left), std::move(right));
}

/// Makes `name(a × b, c) × d` of the operands of the chain `a × b sign c × d`.
inline Expression with_calls_for(Symbol sign, const char* name, std::vector<Expression> operands,
                                 Location at) {
    std::vector<Expression> left;
    const auto take_left = [&] {
        if (left.size() == 1) return std::move(std::exchange(left, {})[0]);
        Expression chain = made(Expression::Form::chain, "", at);
        chain.operands = std::exchange(left, {});
        return chain;
    };
    for (Expression& operand : operands) {
        if (operand.joint == sign) {
            operand.joint = Symbol::invalid;
            operand = made(Expression::Form::call, name, operand.joint_at, take_left(),
                           std::move(operand));
        }
        left.push_back(std::move(operand));
    }
    return take_left();
}

template <class... Parts>
Statement made(Statement::Form form, Location at, Parts&&... parts) {
    Statement s;
    s.form = form;
    s.at = at;
    (s.expressions.push_back(std::forward<Parts>(parts)), ...);
    return s;
}

inline Statement made_fault(const char* cause, Location at) {
    return made(Statement::Form::call, at,
                made(Expression::Form::call, internal::undefined, at,
                     made(Expression::Form::string, cause, at)));
}

}  // namespace a60tocpp
