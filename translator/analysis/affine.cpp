#include "analysis/affine.hpp"

#include <algorithm>
#include <cstdlib>

namespace a60tocpp {
namespace {

constexpr std::int64_t largest_number = std::int64_t{1} << 30;
constexpr std::size_t most_terms = 8;

std::optional<Affine> combine(const Affine& left, Symbol joint, const Affine& right) {
    if (joint == Symbol::plus || joint == Symbol::minus) {
        return left.plus(right, joint == Symbol::plus ? 1 : -1);
    }
    if (joint != Symbol::times) return std::nullopt;
    if (left.terms.empty()) return Affine().plus(right, left.constant);
    return right.terms.empty() ? Affine().plus(left, right.constant) : std::nullopt;
}

}  // namespace

std::optional<Affine> Affine::of(const Expression& e) {
    if (e.type != Type::integer) return std::nullopt;
    switch (e.form) {
    case Expression::Form::name: return Affine{{{e.quantity, 1}}, 0};
    case Expression::Form::integer:
        if (*integer_constant(e) > largest_number) return std::nullopt;
        return Affine{{}, *integer_constant(e)};
    case Expression::Form::unary: {
        const auto operand = of(e.operands[0]);
        return operand ? combine({}, e.sign, *operand) : std::nullopt;
    }
    case Expression::Form::chain: {
        auto result = of(e.operands[0]);
        for (std::size_t i = 1; result && i < e.operands.size(); ++i) {
            const auto operand = of(e.operands[i]);
            result = operand ? combine(*result, e.operands[i].joint, *operand) : std::nullopt;
        }
        return result;
    }
    default: return std::nullopt;
    }
}

std::int64_t Affine::factor_of(const Quantity& variable) const {
    const auto found = std::find_if(terms.begin(), terms.end(),
                                    [&](Term term) { return term.variable == &variable; });
    return found == terms.end() ? 0 : found->factor;
}

std::optional<Affine> Affine::plus(const Affine& other, std::int64_t times) const {
    Affine sum{{}, constant + times * other.constant};
    for (const Term term : terms) {
        sum.terms.push_back({term.variable, term.factor + times * other.factor_of(*term.variable)});
    }
    for (const Term term : other.terms) {
        if (factor_of(*term.variable) == 0) {
            sum.terms.push_back({term.variable, times * term.factor});
        }
    }
    sum.terms.erase(std::remove_if(sum.terms.begin(), sum.terms.end(),
                                   [](Term term) { return term.factor == 0; }),
                    sum.terms.end());
    const bool is_small =
        sum.terms.size() <= most_terms && std::abs(sum.constant) <= largest_number &&
        std::all_of(sum.terms.begin(), sum.terms.end(),
                    [](Term term) { return std::abs(term.factor) <= largest_number; });
    return is_small ? std::optional(sum) : std::nullopt;
}

std::optional<Affine> Affine::with(const Quantity& variable, const Affine& value) const {
    const std::int64_t factor = factor_of(variable);
    return plus({{{&variable, 1}}, 0}, -factor)->plus(value, factor);
}

bool Affine::operator==(const Affine& other) const {
    return constant == other.constant && terms.size() == other.terms.size() &&
           std::all_of(terms.begin(), terms.end(),
                       [&](Term term) { return other.factor_of(*term.variable) == term.factor; });
}

}  // namespace a60tocpp
