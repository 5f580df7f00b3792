// Writes `if (t > top) top = t;` as `top = std::max(top, t);`, and `a < b ? b : a` as
// `std::max(a, b)`. Both functions give their first argument unless the other one wins a strict
// comparison. So the order of the arguments keeps the result for a NaN, and for zeros of two signs.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// Whether the expression is made of literals alone, so that its C++ type may be any integer type.
bool is_made_of_literals(const Expression& e) {
    bool only_literals = true;
    for_each_part(e, [&](const Expression& part) {
        only_literals = only_literals && part.is<Literal, Unary, Binary>();
    });
    return only_literals;
}

/// Gives the number that very C++ type, since both arguments must have the same.
Expression with_type(Expression e, ValueType type) {
    constexpr std::size_t most_exact_digits = 4;
    if (type == ValueType::integer) {
        if (e.type == type && !is_made_of_literals(e)) return e;
        return expression(Braces{list_of(std::move(e)), Type{Type::Form::integer}}, type);
    }
    if (e.type == type) return e;
    Expression& size = e.is<Unary>() ? *e.as<Unary>()->operand : e;
    auto* const literal = size.as<Literal>();
    // The integer -0 is no negative zero.
    if (literal == nullptr || literal->text.size() > most_exact_digits ||
        (e.is<Unary>() && literal->text == "0")) {
        return conversion({Type::Form::real}, list_of(std::move(e)));
    }
    *literal = {Literal::Kind::real, literal->text + ".0"};
    e.type = size.type = type;
    return e;
}

/// Gives a call with the value of `condition ? chosen : other`, if there is one.
std::optional<Expression> extremum(const Expression& condition, const Expression& chosen,
                                   const Expression& other) {
    const auto* const test = condition.as<Binary>();
    if (test == nullptr) return std::nullopt;
    const ValueType type = chosen.type == ValueType::int_ ? other.type : chosen.type;
    const bool is_strict = test->sign == Operator::less || test->sign == Operator::greater;
    const bool is_weak = test->sign == Operator::not_greater || test->sign == Operator::not_less;
    const bool suits =
        type == ValueType::real ? is_strict : type == ValueType::integer && (is_strict || is_weak);
    if (!suits || (other.type != type && other.type != ValueType::int_)) return std::nullopt;

    const bool chooses_left = same(chosen, *test->left);
    if (!same(other, chooses_left ? *test->right : *test->left) ||
        (!chooses_left && !same(chosen, *test->right)) || same(chosen, other) ||
        !only_computes(chosen) || !only_computes(other)) {
        return std::nullopt;
    }
    const bool left_is_greater =
        test->sign == Operator::greater || test->sign == Operator::not_less;
    Expression result =
        standard_call({chooses_left == left_is_greater ? "max" : "min", "algorithm"},
                      list_of(with_type(other, type), with_type(chosen, type)));
    result.type = type;
    result.at = condition.at;
    return result;
}

void replace_statement(Statement& statement) {
    If* const choice = statement.as<If>();
    Assignment* const store = choice != nullptr ? sole_store(choice->then) : nullptr;
    if (store == nullptr || !only_computes(*store->target)) return;
    const Assignment* const other = sole_store(choice->otherwise);
    if (other != nullptr ? !same(*other->target, *store->target) : !choice->otherwise.empty()) {
        return;
    }
    auto value = extremum(choice->condition, *store->value,
                          other != nullptr ? *other->value : *store->target);
    if (value) statement.form = Evaluate{assignment(std::move(*store->target), std::move(*value))};
}

/// `else if` stays, as it reads better beside the test before it.
void replace_statements(Block& block, bool is_else) {
    const Statement* const chained = is_else ? only_code(block) : nullptr;
    for (Statement& statement : block) {
        if (&statement != chained) replace_statement(statement);
        const If* const choice = statement.as<If>();
        for_each_block(statement, [&](Block& inner) {
            replace_statements(inner, choice != nullptr && &inner == &choice->otherwise);
        });
    }
}

void replace_expression(Expression& e) {
    const auto* const choice = e.as<Conditional>();
    if (choice == nullptr || choice->values.size() != 1) return;
    auto value = extremum(choice->conditions.front(), choice->values.front(), *choice->otherwise);
    if (!value) return;
    e.type = value->type;
    e.form = std::move(value->form);
}

}  // namespace

void use_min_and_max(Block& body) {
    replace_statements(body, false);
    for_each_statement(body, [](Statement& statement) {
        // The result may refer to a temporary, so no declared reference may be bound to it.
        const auto* const declare = statement.as<Declare>();
        if (declare != nullptr && declare->value && !declare->variable->type.is_scalar()) return;
        for_each_expression(statement, [](Expression& e) { for_each_part(e, replace_expression); });
    });
}

}  // namespace a60tocpp::tidy
