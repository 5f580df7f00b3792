#include "semantics/constants.hpp"

#include <a60/math.hpp>

namespace a60tocpp {
namespace {

using Form = Expression::Form;

std::optional<std::int64_t> apply(std::int64_t left, Symbol joint, std::int64_t right) {
    std::int64_t result = 0;
    bool overflows = true;
    if (joint == Symbol::plus) overflows = __builtin_add_overflow(left, right, &result);
    if (joint == Symbol::minus) overflows = __builtin_sub_overflow(left, right, &result);
    if (joint == Symbol::times) overflows = __builtin_mul_overflow(left, right, &result);
    if (joint == Symbol::quotient && right > 0) return left / right;
    if (joint == Symbol::power && right > 0) {
        const a60::Value power = a60::power(left, right);
        if (power.is_integer()) return power.to_integer();
    }
    return overflows ? std::nullopt : std::optional(result);
}

}  // namespace

std::optional<std::int64_t> folded(const Expression& e) {
    if (e.form == Form::integer) return integer_constant(e);
    if (e.form == Form::chain) return folded_prefix(e, e.operands.size());
    if (e.form == Form::unary) {
        const auto operand = folded(e.operands[0]);
        return operand ? apply(0, e.sign, *operand) : std::nullopt;
    }
    if ((e.form != Form::name && e.form != Form::call) || !e.operands.empty()) return std::nullopt;
    const Procedure* const function = e.quantity->procedure;
    const bool is_maxint = function != nullptr && function->is(Library::maxint);
    return is_maxint ? std::optional(a60::maxint()) : std::nullopt;
}

std::optional<std::int64_t> folded_prefix(const Expression& chain, std::size_t count) {
    auto result = folded(chain.operands[0]);
    for (std::size_t i = 1; result && i < count; ++i) {
        const auto operand = folded(chain.operands[i]);
        result = operand ? apply(*result, chain.operands[i].joint, *operand) : std::nullopt;
    }
    return result;
}

}  // namespace a60tocpp
