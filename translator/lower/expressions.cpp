#include "lower/expressions.hpp"

#include <algorithm>
#include <climits>

#include "lower/branches.hpp"
#include "lower/calls.hpp"
#include "lower/jumps.hpp"
#include "lower/operators.hpp"
#include "lower/order.hpp"
#include "lower/suspicion.hpp"
#include "lower/types.hpp"

namespace a60tocpp::lower {
namespace {

using Form = Expression::Form;

Value integer_literal(Site& site, const Expression& e, Type wanted) {
    const std::int64_t number = *integer_constant(e);
    if (e.type == Type::dynamic && !is_arithmetic(wanted)) {  // it may be a label too
        return {cpp::conversion(type_of(e.type),
                                cpp::list_of(cpp::number(number), site.use(*e.quantity))),
                e.type};
    }
    return {cpp::number(number), Type::integer,
            number <= INT_MAX ? static_cast<double>(number) : -1};
}

Value string_value(const std::string& text) {
    if (text.find('\0') == std::string::npos) return {string_literal(text), Type::string};
    const auto size = static_cast<std::int64_t>(text.size());
    return {cpp::conversion(type_of(Type::string),
                            cpp::list_of(string_literal(text), cpp::number(size))),
            Type::string};
}

Value variable(Site& site, const Expression& name) {
    const Quantity& quantity = *name.quantity;
    const Type type = quantity.kind == Kind::any ? Type::dynamic : name.type;
    if (!site.facts().is_lambda(quantity)) return {site.use(quantity), type};
    std::vector<cpp::Expression> arguments;
    if (const Choice* choice = site.facts().expression_form(quantity)) {
        for (const Quantity* other : choice->receives) arguments.push_back(site.use(*other));
    }
    return tested(site, name, {cpp::call(site.use(quantity), std::move(arguments)), type});
}

std::vector<cpp::Expression> subscripts_of(Site& site, const Expression& element,
                                           const Effects& afterwards) {
    std::vector<Operand> operands;
    operands.reserve(element.operands.size());
    for (const Expression& subscript : element.operands) {
        operands.push_back(operand(site.facts(), subscript, Type::integer));
        operands.back().stem = stem_of(subscript, "subscript");
    }
    return code_of(in_order(site, operands, afterwards));
}

Value ternary(std::vector<Deferred> conditions, std::vector<Deferred> arms, Type type) {
    cpp::Conditional choice;
    Value result{{}, Type::integer, 0};
    for (Deferred& condition : conditions) choice.conditions.push_back(std::move(condition.value));
    for (Deferred& next : arms) {
        Value arm = std::move(next.value);
        if (type == Type::label || (type == Type::dynamic && arm.type != type)) {
            arm = wrapped(std::move(arm), type);
        }
        if (arm.type != Type::integer) result.type = type;
        result.narrow_size = arm.is_narrow() && result.is_narrow()
                                 ? std::max(result.narrow_size, arm.narrow_size)
                                 : -1;
        if (&next == &arms.back()) {
            choice.otherwise = cpp::Expression(std::move(arm));
        } else {
            choice.values.push_back(std::move(arm));
        }
    }
    result.code = cpp::expression(std::move(choice));
    return result;
}

Value conditional(Site& site, const Expression& conditional, Type wanted) {
    constexpr std::size_t most_in_one_expression = 30;
    if (const auto arm = site.facts().decided->find(&conditional);
        arm != site.facts().decided->end()) {
        return value_of(site, *arm->second, wanted);
    }
    const Type type =
        conditional.type == Type::dynamic && wanted != Type::none ? wanted : conditional.type;
    std::vector<Deferred> conditions;
    std::vector<Deferred> arms;
    bool is_simple = conditional.arm_count() <= most_in_one_expression;
    for (const Expression& operand : conditional.operands) {
        const bool is_condition = conditional.is_condition(operand);
        auto& list = is_condition ? conditions : arms;
        list.push_back(deferred(site, operand, is_condition ? Type::boolean : type));
        // Only the first condition is sure to be evaluated, so only it may need statements.
        is_simple =
            is_simple && (&operand == &conditional.condition(0) || list.back().before.empty());
    }
    if (is_simple) {
        site.append(std::move(conditions[0].before));
        return ternary(std::move(conditions), std::move(arms), type);
    }

    cpp::Variable& chosen = site.made_up("chosen", "value", type_of(type));
    site.add(cpp::Declare{&chosen});
    add_branches(site, {std::move(conditions), true}, [&](Site& branch, std::size_t index) {
        branch.append(std::move(arms[index].before));
        branch.add(cpp::Evaluate{cpp::assignment(cpp::use(chosen), std::move(arms[index].value))});
    });
    return {cpp::use(chosen), type};
}

Value unconverted(Site& site, const Expression& e, Type wanted) {
    using Literal = cpp::Literal;
    switch (e.form) {
    case Form::integer: return integer_literal(site, e, wanted);
    case Form::real: return {cpp::expression(Literal{Literal::Kind::real, e.text}), Type::real};
    case Form::logical:
        return {cpp::expression(
                    Literal{Literal::Kind::boolean, e.sign == Symbol::true_ ? "true" : "false"}),
                Type::boolean};
    case Form::string: return string_value(e.text);
    case Form::name: return variable(site, e);
    case Form::element: {
        Value value = element(site, e);
        if (e.quantity->kind == Kind::any) value.code = cpp::method(std::move(value.code), "get");
        return value;
    }
    case Form::call: return converted(function_value(site, e), e.type);
    case Form::unary: return unary(site, e, wanted);
    case Form::chain: return chain(site, e);
    case Form::conditional: return conditional(site, e, wanted);
    case Form::invalid: break;
    }
    unhandled("Expression::Form");
}

}  // namespace

Value value_of(Site& site, const Expression& expression, Type wanted) {
    // A temporary now and then keeps very deep nesting within what C++ compilers accept.
    constexpr int deepest_in_one_statement = 40;
    const bool cut_here =
        ++site.depth % deepest_in_one_statement == 0 && !expression.operands.empty();
    Value value = converted(unconverted(site, expression, wanted),
                            wanted == Type::none ? expression.type : wanted);
    if (wanted == Type::real && value.type == Type::integer && is_inexact_constant(expression)) {
        value = as_real(std::move(value));
    }
    --site.depth;
    value.code.at = expression.at;
    return cut_here ? hold(site, std::move(value), "inner") : std::move(value);
}

Deferred deferred(const Site& site, const Expression& expression, Type wanted) {
    Deferred result{{}, {}, site.at};
    Site apart = site.into(result.before);
    result.value = value_of(apart, expression, wanted);
    return result;
}

Value element(Site& site, const Expression& element, const Effects& afterwards) {
    std::vector<cpp::Expression> subscripts = subscripts_of(site, element, afterwards);
    const Quantity& array = *element.quantity;
    cpp::Expression code = site.use(array);
    if (array.kind == Kind::any ||
        (array.kind == Kind::array && site.facts().rank_of(array) == any_rank)) {
        code = cpp::method(std::move(code), "at", cpp::list_of(cpp::braces(std::move(subscripts))));
    } else if (site.facts().unchecked->count(&element) != 0) {
        for (cpp::Expression& subscript : subscripts) {
            code = cpp::expression(cpp::Index{std::move(code), std::move(subscript)});
        }
    } else {
        code = cpp::call(std::move(code), std::move(subscripts));
    }
    code.at = element.at;
    return {std::move(code), element.type};
}

Value late_element(Site& site, const Expression& element) {
    return {cpp::call(
        cpp::expression(cpp::LibraryFunction{Library::element, false}),
        cpp::list_of(site.use(*element.quantity), cpp::braces(subscripts_of(site, element, {}))))};
}

cpp::Expression string_literal(std::string text) {
    return cpp::expression(cpp::Literal{cpp::Literal::Kind::string, std::move(text)});
}

}  // namespace a60tocpp::lower
