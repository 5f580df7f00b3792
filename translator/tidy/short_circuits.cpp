// ALGOL's ∧ and ∨ evaluate both operands, so its programmers write `if c then d else false` to
// skip one. This writes `c ? d : false` as `c && d`, and likewise the three other such forms.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

std::optional<bool> truth_of(const Expression& e) {
    const auto* const literal = e.as<Literal>();
    if (literal == nullptr || literal->kind != Literal::Kind::boolean) return std::nullopt;
    return literal->text == "true";
}

/// Gives `left sign right` without parentheses around a right side that has the same sign. Gives
/// nothing if compilers would warn of it.
std::optional<Expression> joined(Expression left, Operator sign, Expression right) {
    if (auto* chain = right.as<Binary>(); chain != nullptr && chain->sign == sign) {
        auto start = joined(std::move(left), sign, std::move(*chain->left));
        if (!start) return std::nullopt;
        return binary(std::move(*start), sign, std::move(*chain->right), ValueType::boolean);
    }
    if (look_redundant(left, sign, right)) return std::nullopt;
    return binary(std::move(left), sign, std::move(right), ValueType::boolean);
}

/// Gives `condition ? chosen : other` with && or ||, if just one of the arms is a literal.
std::optional<Expression> as_logic(const Expression& condition, const Expression& chosen,
                                   const Expression& other) {
    const std::optional<bool> first = truth_of(chosen);
    const std::optional<bool> second = truth_of(other);
    const Expression& rest = first ? other : chosen;
    if (first.has_value() == second.has_value() || rest.type != ValueType::boolean ||
        rest.is<Conditional>() || condition.is<Conditional>()) {
        return std::nullopt;
    }
    const bool outcome = first.value_or(second.value_or(false));
    return joined(outcome == first.has_value() ? condition : negated(condition),
                  outcome ? Operator::logical_or : Operator::logical_and, rest);
}

void shorten(Expression& e) {
    const auto* const choice = e.as<Conditional>();
    if (choice == nullptr || e.type != ValueType::boolean) return;
    std::optional<Expression> result;
    for (std::size_t i = choice->values.size(); i-- > 0;) {
        result = as_logic(choice->conditions[i], choice->values[i],
                          result ? *result : *choice->otherwise);
        if (!result) return;
    }
    if (result) e.form = std::move(result->form);
}

/// Writes `i < n ? true : false` as `i < n`. Within a larger expression, or for a bare variable,
/// that could give a form that compilers warn of, such as `b = b`.
void drop_literal_arms(Expression& whole) {
    Expression& e = whole.is<Assignment>() && whole.as<Assignment>()->value
                        ? *whole.as<Assignment>()->value
                        : whole;
    auto* const choice = e.as<Conditional>();
    if (choice == nullptr || choice->values.size() != 1) return;
    const std::optional<bool> first = truth_of(choice->values.front());
    const std::optional<bool> second = truth_of(*choice->otherwise);
    Expression& condition = choice->conditions.front();
    if (!first || !second || first == second || !condition.is<Binary>()) return;
    Expression test = *first ? std::move(condition) : negated(std::move(condition));
    e.form = std::move(test.form);
}

}  // namespace

void use_short_circuits(Block& body) {
    for_each_statement(body, [](Statement& statement) {
        for_each_expression(statement, [](Expression& e) {
            for_each_part(e, shorten);
            drop_literal_arms(e);
        });
    });
}

}  // namespace a60tocpp::tidy
