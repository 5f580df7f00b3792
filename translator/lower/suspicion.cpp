#include "lower/suspicion.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>

#include "analysis/affine.hpp"
#include "semantics/operators.hpp"

namespace a60tocpp::lower {
namespace {

using Form = Expression::Form;

/// Errs toward equality: it ignores the order of a chain's operands, and which way a relation
/// faces.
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
        boost::hash_combine(print, is_relational(joint)     ? Symbol::equal
                                   : joint == Symbol::minus ? Symbol::plus
                                                            : joint);
    }
    return print + unordered;
}

/// `variable relation number`, either way round.
struct Comparison {
    const Expression* variable;
    Symbol relation;
    long double number;
    bool is_mirrored;

    [[nodiscard]] bool holds_at(long double value) const {
        const long double excess = is_mirrored ? number - value : value - number;
        if (excess == 0) return relation >= Symbol::not_greater && relation <= Symbol::not_less;
        return relation == Symbol::not_equal ||
               (excess < 0 ? relation < Symbol::equal : relation > Symbol::equal);
    }
};

std::optional<Comparison> comparison_in(const Expression& e) {
    if (e.form != Form::chain || !is_relational(e.operands[1].joint)) return std::nullopt;
    for (const std::size_t side : {1, 0}) {
        const Expression& other = e.operands[1 - side];
        if (const auto number = folded(e.operands[side]); number && other.type == Type::integer) {
            return Comparison{&other, e.operands[1].joint, static_cast<long double>(*number),
                              side == 0};
        }
    }
    return std::nullopt;
}

bool have_one_outcome(const Comparison& a, const Comparison& b, bool outcome) {
    for (const long double number : {a.number, b.number}) {
        for (const long double value : {number - 1, number, number + 1}) {
            if (a.holds_at(value) != outcome && b.holds_at(value) != outcome) return false;
        }
    }
    return true;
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
    const auto first = comparison_in(chain.operands[0]);
    const auto second = comparison_in(chain.operands[1]);
    return first && second && are_alike(*first->variable, *second->variable) &&
           have_one_outcome(*first, *second, chain.operands[1].joint == Symbol::logical_or);
}

}  // namespace a60tocpp::lower
