#include "tidy/expressions.hpp"

#include <array>

#include "cpp/comparisons.hpp"

namespace a60tocpp::tidy {
namespace {

bool is_exact(const Expression& e) {
    return e.type != ValueType::real && e.type != ValueType::other;
}

Operator opposite(Operator comparison) {
    switch (comparison) {
    case Operator::less: return Operator::not_less;
    case Operator::not_less: return Operator::less;
    case Operator::greater: return Operator::not_greater;
    case Operator::not_greater: return Operator::greater;
    case Operator::equal: return Operator::not_equal;
    case Operator::not_equal: return Operator::equal;
    default: unhandled("Operator");
    }
}

bool is_not(const Expression& e) {
    return e.is<Unary>() && e.as<Unary>()->sign == Operator::logical_not;
}

/// Whether the condition can be negated without writing `!(...)`. A real `a < b` cannot become `a
/// >= b`, as both are false for a NaN.
bool flips(const Expression& e) {
    const auto* const binary = e.as<Binary>();
    if (binary == nullptr) return !e.is<Conditional>();
    if (!is_comparison(binary->sign)) return flips(*binary->left) && flips(*binary->right);
    return binary->sign == Operator::equal || binary->sign == Operator::not_equal ||
           (is_exact(*binary->left) && is_exact(*binary->right));
}

/// A comparison of something with an `int`.
struct IntegerTest {
    const Expression* operand;
    std::optional<Comparison> comparison;  // none unless the `int` is a literal without a sign
};

std::optional<IntegerTest> integer_test_in(const Expression& e, bool is_negated = false) {
    if (const auto* negation = e.as<Unary>()) {
        return integer_test_in(*negation->operand, !is_negated);
    }
    const auto* const test = e.as<Binary>();
    if (test == nullptr || !is_comparison(test->sign)) return std::nullopt;
    const bool is_mirrored = test->left->type == ValueType::int_;
    const Expression& number = is_mirrored ? *test->left : *test->right;
    if (number.type != ValueType::int_) return std::nullopt;
    IntegerTest found{is_mirrored ? &*test->right : &*test->left, std::nullopt};
    if (const auto* literal = number.as<Literal>()) {
        found.comparison = {test->sign, std::stold(literal->text), is_mirrored, is_negated};
    }
    return found;
}

bool may_have_one_outcome(const Expression& first, Operator joint, const Expression& second) {
    const auto a = integer_test_in(first);
    const auto b = integer_test_in(second);
    if (!a || !b || !same(*a->operand, *b->operand)) return false;
    return !a->comparison || !b->comparison ||
           have_one_outcome(*a->comparison, joint, *b->comparison);
}

const Expression& without_not(const Expression& e) {
    return e.is<Unary>() ? without_not(*e.as<Unary>()->operand) : e;
}

/// Whether the function gives exactly `real` or `integer`, and does nothing else but perhaps fault.
bool is_mathematical(const LibraryFunction& function) {
    constexpr std::array<std::string_view, 14> names{
        "abs", "arctan", "cos",      "entier", "exp", "iabs", "integer_power",
        "ln",  "power",  "quotient", "sign",   "sin", "sqrt", "to_integer"};
    if (function.is_foreign) return false;
    return function.is_standard ? function.name.header == "algorithm"
                                : std::count(names.begin(), names.end(), function.name.name) != 0;
}

}  // namespace

bool is_element(const Expression& e) {
    const Call* const call = e.as<Call>();
    const Variable* const callee = call != nullptr ? variable_in(*call->callee) : nullptr;
    return e.is<Index>() || (callee != nullptr && callee->type.is_array());
}

bool only_computes(const Expression& e) {
    if (const Variable* variable = variable_in(e)) {
        return variable->type.is_number_or_bool() || variable->type.is_array();
    }
    if (const auto* function = e.as<LibraryFunction>()) return is_mathematical(*function);
    bool computes = e.is<Literal, Index>() ||
                    (e.is<Unary, Binary, Call, Conversion, Braces>() && e.type != ValueType::other);
    for_each_operand(
        e, [&](const Expression& operand) { computes = computes && only_computes(operand); });
    return computes;
}

bool look_redundant(const Expression& first, Operator joint, const Expression& second) {
    return may_have_one_outcome(first, joint, second) ||
           same(without_not(first), without_not(second));
}

Assignment* store_in(Statement& statement) {
    auto* const evaluate = statement.as<Evaluate>();
    auto* const store = evaluate != nullptr ? evaluate->expression.as<Assignment>() : nullptr;
    return store != nullptr && store->sign == Operator::none ? store : nullptr;
}

Assignment* sole_store(Block& block) {
    return block.size() == 1 ? store_in(block.front()) : nullptr;
}

bool is_harmless(const Expression& e) {
    if (e.is_known_harmless) return true;
    // An operator of a60::Value faults if it is given no number.
    bool harmless = !e.is<Call, Assignment>();
    for_each_operand(e, [&](const Expression& operand) {
        harmless = harmless && is_harmless(operand) &&
                   !(e.is<Unary, Binary>() && operand.type == ValueType::other);
    });
    return harmless;
}

bool can_be_copied(const Expression& e) {
    constexpr std::size_t most_parts = 12;
    std::size_t parts = 0;
    for_each_part(e,
                  [&](const Expression& part) { parts += part.is<Lambda>() ? most_parts + 1 : 1; });
    return parts <= most_parts;
}

int negations_added(const Expression& condition) {
    const auto* const binary = condition.as<Binary>();
    if (binary == nullptr) return is_not(condition) ? -1 : 1;
    if (is_comparison(binary->sign)) return flips(condition) ? 0 : 1;
    if (look_redundant(*binary->left, binary->sign, *binary->right)) return 1;
    return std::min(1, negations_added(*binary->left) + negations_added(*binary->right));
}

Expression negated(Expression condition) {
    if (is_not(condition)) return std::move(*condition.as<Unary>()->operand);
    auto* const binary = condition.as<Binary>();
    if (binary == nullptr || (!flips(condition) && negations_added(condition) > 0)) {
        return logical_not(std::move(condition));
    }
    if (is_comparison(binary->sign)) {
        binary->sign = opposite(binary->sign);
    } else {
        binary->sign =
            binary->sign == Operator::logical_and ? Operator::logical_or : Operator::logical_and;
        binary->left = negated(std::move(*binary->left));
        binary->right = negated(std::move(*binary->right));
    }
    return condition;
}

bool stores(Statement& statement, const Variable& variable) {
    bool found = false;
    if (auto* evaluate = statement.as<Evaluate>()) {
        for_each_stored_variable(evaluate->expression, [&](const Variable& stored) {
            found = found || &stored == &variable;
        });
    }
    return found;
}

Expression& stored_value(Expression& e) {
    return e.is<Assignment>() ? stored_value(*e.as<Assignment>()->value) : e;
}

void unlink(Expression& e, const Variable& variable) {
    auto* const link = e.as<Assignment>();
    if (link == nullptr) return;
    unlink(*link->value, variable);
    const Variable* const target = variable_in(*link->target);
    const bool is_idle =
        target != nullptr && link->sign == Operator::none && target == variable_in(*link->value);
    if (target == &variable || is_idle) e = Expression(std::move(*link->value));
}

std::optional<Expression> remains_of(Expression e) {
    if (is_harmless(e)) return std::nullopt;
    const Call* const call = e.as<Call>();
    const Variable* const callee = call != nullptr ? variable_in(*call->callee) : nullptr;
    if (e.is<Assignment>() || (callee != nullptr && !is_element(e))) return e;
    return conversion({}, list_of(std::move(e)));
}

Position drop_store(Block& block, Position position, const Variable& variable) {
    Expression& store = position->as<Evaluate>()->expression;
    unlink(store, variable);
    auto remains = remains_of(std::move(store));
    if (!remains) return erase(block, position);
    store = std::move(*remains);
    return std::next(position);
}

void drop_store(Box<Expression>& advance, const Variable& variable) {
    unlink(*advance, variable);
    auto remains = remains_of(std::move(*advance));
    advance = remains ? Box<Expression>(std::move(*remains)) : Box<Expression>();
}

}  // namespace a60tocpp::tidy
