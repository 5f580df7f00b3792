// The limit of ALGOL's `step ... until` is inclusive, so its programmers write `until n - 1`. This
// writes the test `i <= n - 1` as `i < n`, and `i >= k + 1` as `i > k`.
#include "tidy/passes.hpp"

namespace a60tocpp::tidy {
namespace {

/// Whether the limit depends on variables, but not on the counter. Otherwise compilers might work
/// out the comparison, and warn of it.
bool is_independent(const Expression& limit, const Variable& counter) {
    bool has_variable = false;
    bool has_counter = false;
    for_each_part(limit, [&](const Expression& part) {
        has_variable = has_variable || part.is<Use>();
        has_counter = has_counter || variable_in(part) == &counter;
    });
    return has_variable && !has_counter;
}

void make_strict(Expression& e) {
    auto* const test = e.as<Binary>();
    auto* const limit = test != nullptr ? test->right->as<Binary>() : nullptr;
    if (limit == nullptr) return;
    const bool rises = test->sign == Operator::not_greater && limit->sign == Operator::minus;
    const bool falls = test->sign == Operator::not_less && limit->sign == Operator::plus;
    const Variable* const counter = variable_in(*test->left);
    if ((rises || falls) && counter != nullptr && test->left->type == ValueType::integer &&
        limit->left->type == ValueType::integer && same(*limit->right, number(1)) &&
        is_independent(*limit->left, *counter)) {
        test->sign = rises ? Operator::less : Operator::greater;
        *test->right = Expression(std::move(*limit->left));
    }
}

}  // namespace

void use_strict_limits(Block& body) {
    for_each_statement(body, [](Statement& statement) {
        auto* const loop = statement.as<Loop>();
        if (loop != nullptr && loop->test) for_each_part(*loop->test, make_strict);
    });
}

}  // namespace a60tocpp::tidy
