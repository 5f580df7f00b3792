#include "lower/suspicion.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>

#include "analysis/affine.hpp"
#include "cpp/comparisons.hpp"
#include "lower/operators.hpp"

namespace a60tocpp::lower {
namespace {

using Form = Expression::Form;

/// Hashes an expression. It errs toward equality: it ignores the order of a chain's operands, and
/// which way a relation faces.
std::size_t fingerprint(const Expression& e) {
    if (e.form == Form::unary && e.sign == Symbol::plus) return fingerprint(e.operands[0]);
    std::size_t print = e.quantity != nullptr ? e.quantity->id : boost::hash_value(e.text);
    boost::hash_combine(print, e.sign);
    std::size_t unordered = 0;
    for (const Expression& operand : e.operands) {
        std::size_t part = fingerprint(operand);
        boost::hash_combine(part, e.form == Form::chain && operand.joint == Symbol::minus);
        if (e.form == Form::chain) {
            unordered += std::hash<std::string>()(std::to_string(part));
        } else {
            boost::hash_combine(print, part);
        }
    }
    if (e.form == Form::chain) {
        const Symbol joint = e.operands[1].joint;
        const Symbol minus_as_plus = joint == Symbol::minus ? Symbol::plus : joint;
        boost::hash_combine(print, is_relational(joint) ? Symbol::equal : minus_as_plus);
    }
    return print + unordered;
}

struct VariableTest {
    const Expression* variable;
    cpp::Comparison comparison;
};

std::optional<VariableTest> test_in(const Expression& e) {
    if (e.form != Form::chain || !is_relational(e.operands[1].joint)) return std::nullopt;
    for (const std::size_t side : {1, 0}) {
        const Expression& other = e.operands[1 - side];
        if (const auto number = folded(e.operands[side]); number && other.type == Type::integer) {
            return VariableTest{
                &other,
                {operator_of(e.operands[1].joint), static_cast<long double>(*number), side == 0}};
        }
    }
    return std::nullopt;
}

}  // namespace

bool is_inexact_constant(const Expression& expression) {
    bool found = false;
    for_each_alternative(expression, [&](const Expression& alternative) {
        found = found || is_inexact(folded(alternative));
    });
    return found;
}

bool are_alike(const Expression& a, const Expression& b) {
    const auto first = Affine::of(a);
    const auto second = Affine::of(b);
    if (first && second) return !first->terms.empty() && *first == *second;
    return fingerprint(a) == fingerprint(b);
}

bool may_fold_to_zero(const Expression& e) {
    if (const auto value = folded(e)) return *value == 0;
    if (const auto sum = Affine::of(e)) return sum->terms.empty();
    if (e.quantity != nullptr) return false;
    const auto& operands = e.operands;
    const bool is_sum = e.form == Form::chain && is_adding(operands[1].joint);
    for (auto next = operands.begin(); next != operands.end(); ++next) {
        constexpr std::ptrdiff_t nearby = 8;
        const auto cancels = [&](const Expression& earlier) { return are_alike(earlier, *next); };
        const auto first = next - std::min(next - operands.begin(), nearby);
        if (may_fold_to_zero(*next) || (is_sum && std::any_of(first, next, cancels))) return true;
    }
    return false;
}

bool has_overlapping_comparisons(const Expression& chain) {
    // Compilers look at the two operands of one operator, so only at the start of a chain.
    const auto first = test_in(chain.operands[0]);
    const auto second = test_in(chain.operands[1]);
    return first && second && are_alike(*first->variable, *second->variable) &&
           cpp::have_one_outcome(first->comparison, operator_of(chain.operands[1].joint),
                                 second->comparison);
}

}  // namespace a60tocpp::lower
