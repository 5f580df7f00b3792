// Short ways to make and to compare nodes.
#pragma once

#include "cpp/tree.hpp"

namespace a60tocpp::cpp {

/// Makes a list by moving the items, which a braced list would copy.
template <class... Items>
std::vector<Expression> list_of(Items&&... items) {
    std::vector<Expression> list;
    list.reserve(sizeof...(items));
    (list.push_back(std::forward<Items>(items)), ...);
    return list;
}

template <class Form>
Expression expression(Form form, ValueType type = ValueType::other, Location at = {}) {
    return {{std::move(form), at}, type};
}

template <class Form>
Statement statement(Form form, Location at) {
    return {{std::move(form), at}};
}

Block block_of(Statement only);

ValueType value_type(const Type& type);

Expression use(Variable& variable);
Expression number(std::int64_t value);
Expression call(Expression callee, std::vector<Expression> arguments = {});
Expression call(LibraryName function, std::vector<Expression> arguments);
Expression standard_call(LibraryName function, std::vector<Expression> arguments);
Expression method(Expression object, std::string_view name, std::vector<Expression> arguments = {});
Expression typed_method(Expression object, std::string_view name, Type template_argument);
Expression binary(Expression left, Operator sign, Expression right, ValueType type);
Expression logical_not(Expression operand);
Expression assignment(Expression target, Expression value);
Expression braces(std::vector<Expression> items);
Expression conversion(Type type, std::vector<Expression> arguments);

/// Gives the variable if the expression is just its name, and otherwise null.
Variable* variable_in(const Expression& e);

/// Gives the lambda in `auto f = [&] {...}` or `auto f = a60::recursive([&] {...})`, and null for
/// any other declaration.
template <class D>
auto* lambda_in(D& declare) {
    const bool names_one = declare.value && declare.variable->type.form == Type::Form::deduced;
    auto* const wrapper = names_one ? declare.value->template as<Call>() : nullptr;
    return names_one ? (wrapper != nullptr ? wrapper->arguments.front() : *declare.value)
                           .template as<Lambda>()
                     : nullptr;
}

/// Whether two expressions have the same shape and use the same variables. Two lambdas are never
/// the same.
bool same(const Expression& a, const Expression& b);

}  // namespace a60tocpp::cpp
