// Writes `s = s + x` as `s += x`, and `i = i + 1` as `++i`. The target is then evaluated once, and
// last. That is safe because the order of operands never matters in this tree.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

bool is_one(const Expression& e) { return e.is<Literal>() && e.as<Literal>()->text == "1"; }

void make_compound(Expression& e) {
    auto* const assignment = e.as<Assignment>();
    Binary* const value = assignment != nullptr && assignment->sign == Operator::none
                              ? assignment->value->as<Binary>()
                              : nullptr;
    if (value == nullptr || !(is_additive(value->sign) || is_multiplicative(value->sign))) return;
    const bool commutes = value->sign == Operator::plus || value->sign == Operator::times;
    const bool is_left = same(*assignment->target, *value->left);
    if (!is_left && !(commutes && same(*assignment->target, *value->right))) return;

    // Where `real` is a class, clang takes x -= x and x /= x for assignments to itself.
    const Expression& other = is_left ? *value->right : *value->left;
    const bool is_negated = value->sign == Operator::plus && other.is<Unary>();
    if (assignment->target->type == ValueType::real && (!commutes || is_negated) &&
        same(*assignment->target, is_negated ? *other.as<Unary>()->operand : other)) {
        return;
    }

    assignment->sign = value->sign;
    Box<Expression> change = std::move(is_left ? value->right : value->left);
    if (is_negated) {
        assignment->sign = Operator::minus;
        change = std::move(change->as<Unary>()->operand);
    }
    const bool counts = is_additive(assignment->sign) &&
                        assignment->target->type == ValueType::integer && is_one(*change);
    assignment->value = counts ? Box<Expression>() : std::move(change);
}

/// Clang warns of a ++i at the end of a loop's body if the loop's head has one too, so this writes
/// it as `i += 1`.
void spell_out_last_increment(Loop& loop) {
    Statement* const last = last_code(loop.body);
    Assignment* const last_store = last != nullptr && last->is<Evaluate>()
                                       ? last->as<Evaluate>()->expression.as<Assignment>()
                                       : nullptr;
    if (last_store != nullptr && !last_store->value && loop.advance &&
        same(last->as<Evaluate>()->expression, *loop.advance)) {
        last_store->value = number(1);
    }
}

}  // namespace

void make_compound_assignments(Block& body) {
    for_each_block_within(body, [](Block& block) {
        for (Statement& statement : block) {
            if (auto* evaluate = statement.as<Evaluate>()) make_compound(evaluate->expression);
            if (auto* loop = statement.as<Loop>(); loop != nullptr && loop->advance) {
                make_compound(*loop->advance);
                spell_out_last_increment(*loop);
            }
        }
    });
}

}  // namespace a60tocpp::tidy
