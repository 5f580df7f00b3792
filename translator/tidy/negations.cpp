// Applies De Morgan's rule where that leaves fewer negations: `!(!a && i < n)` becomes
// `a || i >= n`.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {

void spread_negations(Block& body) {
    for_each_part_within(body, [](Expression& e) {
        auto* const negation = e.as<Unary>();
        if (negation == nullptr || negation->sign != Operator::logical_not) return;
        Expression& operand = *negation->operand;
        const auto* const joint = operand.as<Binary>();
        if (joint == nullptr || is_comparison(joint->sign) || negations_added(operand) > 0) return;
        Expression opposite = negated(std::move(operand));
        e.form = std::move(opposite.form);
    });
}

}  // namespace a60tocpp::tidy
