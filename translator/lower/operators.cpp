#include "lower/operators.hpp"

#include <algorithm>
#include <climits>

#include "lower/expressions.hpp"
#include "lower/order.hpp"
#include "lower/suspicion.hpp"
#include "lower/types.hpp"
#include "semantics/operators.hpp"

namespace a60tocpp::lower {
namespace {

using cpp::Operator;

/// Compilers recurse over the operands of one expression, so a very long one is cut up.
constexpr std::size_t longest_chain = 200;

Value infix(Value left, Operator sign, Value right, Type type) {
    return {cpp::binary(std::move(left), sign, std::move(right), {}), type};
}

Value apply(cpp::LibraryName function, Value left, Value right, Type type) {
    return {cpp::call(function, cpp::list_of(std::move(left), std::move(right))), type};
}

Value logical_not(Value operand) { return {cpp::logical_not(std::move(operand)), Type::boolean}; }

/// Gives the type to ask of an operand, so that a conditional operand can convert each arm by
/// itself.
Type wanted_of(const Expression& chain, std::size_t index) {
    const Expression& right = chain.operands[std::max<std::size_t>(index, 1)];
    if (is_logical(right.joint)) return Type::boolean;
    if (right.joint == Symbol::power && index > 0) return Type::none;
    const bool in_reals = is_relational(right.joint)
                              ? chain.operands[0].type == Type::real || right.type == Type::real
                              : right.type_so_far == Type::real;
    return in_reals ? Type::real : Type::none;
}

/// For `i - i ÷ n × n`, which is how ALGOL writes a remainder, gives the literal n.
const Expression* modulus_of(const Expression& chain) {
    const auto is_chain_of = [](const Expression& e, std::initializer_list<Symbol> joints) {
        return e.form == Expression::Form::chain &&
               std::equal(
                   joints.begin(), joints.end(), e.operands.begin() + 1, e.operands.end(),
                   [](Symbol joint, const Expression& operand) { return operand.joint == joint; });
    };
    if (!is_chain_of(chain, {Symbol::minus}) ||
        !is_chain_of(chain.operands[1], {Symbol::quotient, Symbol::times})) {
        return nullptr;
    }
    const auto& product = chain.operands[1].operands;
    const auto is_dividend = [&](const Expression& e) {
        return e.form == Expression::Form::name && e.quantity == product[0].quantity;
    };
    const bool matches = chain.type == Type::integer && is_dividend(chain.operands[0]) &&
                         is_dividend(product[0]) && integer_constant(product[1]) > 0 &&
                         integer_constant(product[1]) == integer_constant(product[2]);
    return matches ? &product[1] : nullptr;
}

Value power(const Facts& facts, Value base, const Expression& chain, std::size_t index,
            Value exponent) {
    const Expression& first = chain.operands[0];
    const Type type = chain.operands[index].type_so_far;
    const std::int64_t count = integer_constant(chain.operands[index]).value_or(0);
    const bool is_ordinary_variable =
        index == 1 && first.form == Expression::Form::name && !facts.is_lambda(*first.quantity);
    if (is_ordinary_variable && (count == 2 || count == 3) && !facts.literal) {
        Value square = infix(base, Operator::times, base, type);
        return count == 2 ? std::move(square)
                          : infix(std::move(square), Operator::times, std::move(base), type);
    }
    if (type == Type::real && exponent.type != Type::real) base = as_real(std::move(base));
    return apply(type == Type::integer ? Library::integer_power : Library::power, std::move(base),
                 std::move(exponent), type);
}

/// Lowers + − × /, and ÷ (integer division) by a positive literal, to C++'s operators. It converts
/// the operands so that the result has the right type.
Value built_in_arithmetic(Value left, const Expression& operand, Value right) {
    const Symbol joint = operand.joint;
    const Type type = operand.type_so_far;
    const bool is_literal = operand.form == Expression::Form::integer;
    if (joint == Symbol::divide && right.type == Type::integer &&
        ((right.is_narrow() && !is_literal) || may_fold_to_zero(operand))) {
        right = as_real(std::move(right));
    }
    if (type == Type::real && left.type == Type::integer && right.type == Type::integer) {
        Value& side = is_literal && !left.is_narrow() ? right : left;
        side = as_real(std::move(side));
    }
    if (type == Type::dynamic && left.type != type && right.type != type) {
        left = wrapped(std::move(left), type);
    }
    double size = -1;
    if (left.is_narrow() && right.is_narrow()) {
        size = joint == Symbol::plus || joint == Symbol::minus
                   ? left.narrow_size + right.narrow_size
                   : left.narrow_size * std::max(right.narrow_size, 1.0);
        if (size > INT_MAX) left = as_integer(std::move(left));
    }
    Value result = infix(std::move(left), operator_of(joint), std::move(right), type);
    result.narrow_size = size > INT_MAX ? -1 : size;
    return result;
}

Value arithmetic(const Facts& facts, Value left, const Expression& chain, std::size_t index,
                 Value right) {
    const Expression& operand = chain.operands[index];
    const Symbol joint = operand.joint;
    const Type type = operand.type_so_far;
    const StandardProcedure* const special = operator_function(*facts.program, operand);
    if (special != nullptr ? special->type == Type::real : type == Type::real) {
        const bool is_large = left.type == Type::integer && is_inexact(folded_prefix(chain, index));
        left = is_large ? as_real(std::move(left)) : converted(std::move(left), Type::real);
        if (joint != Symbol::power || special != nullptr) {
            right = converted(std::move(right), Type::real);
        }
    } else if (joint == Symbol::quotient) {
        for (Value* side : {&left, &right}) {
            if (side->type == Type::dynamic) {
                *side = {cpp::method(std::move(*side), "exact_integer"), Type::integer};
            }
        }
    }
    if (special != nullptr) {
        return apply({special->function, special->header}, std::move(left), std::move(right), type);
    }
    if (joint == Symbol::power) {
        return power(facts, std::move(left), chain, index, std::move(right));
    }
    if (joint == Symbol::quotient && integer_constant(operand).value_or(0) <= 0) {
        return apply(Library::quotient, std::move(left), std::move(right), type);
    }
    return built_in_arithmetic(std::move(left), operand, std::move(right));
}

Value comparison(Site& site, Value left, const Expression& chain, std::size_t index, Value right) {
    const Expression& operand = chain.operands[index];
    if (left.type != Type::real && (cpp::same(left.code, right.code) ||
                                    (index == 1 && are_alike(chain.operands[0], operand)))) {
        site.context.has_suspect_text = true;
    }
    return infix(std::move(left), operator_of(operand.joint), std::move(right), Type::boolean);
}

Value implication(Value left, Value right, bool can_skip) {
    return can_skip ? infix(logical_not(std::move(left)), Operator::logical_or, std::move(right),
                            Type::boolean)
                    : apply(Library::any_of, logical_not(std::move(left)), std::move(right),
                            Type::boolean);
}

/// ALGOL evaluates every operand of ∧ and ∨, so && and || serve only where skipping an operand
/// makes no difference.
Value logical_chain(Site& site, const Expression& chain) {
    const Facts& facts = site.facts();
    const Symbol joint = chain.operands[1].joint;
    std::vector<Operand> operands;
    for (const Expression& part : chain.operands) {
        operands.push_back(operand(facts, part, Type::boolean));
    }
    if (has_overlapping_comparisons(chain)) site.context.has_suspect_text = true;
    const bool can_skip = !facts.literal && std::all_of(operands.begin() + 1, operands.end(),
                                                        [](const Operand& next) {
                                                            return next.effects.is_harmless();
                                                        });
    std::vector<Value> values = in_order(site, operands);

    Value result = std::move(values[0]);
    for (std::size_t next = 1; next < values.size();) {
        if (next > 1) result = hold_start(site, std::move(result), chain, next);
        if (!can_skip) {
            result = {cpp::call(joint == Symbol::logical_and ? Library::all_of : Library::any_of,
                                cpp::list_of(std::move(result))),
                      Type::boolean};
        }
        for (const std::size_t end = std::min(values.size(), next + longest_chain); next < end;
             ++next) {
            if (can_skip) {
                result = infix(std::move(result), operator_of(joint), std::move(values[next]),
                               Type::boolean);
            } else {
                result.code.as<cpp::Call>()->arguments.push_back(std::move(values[next]));
            }
        }
    }
    return result;
}

std::optional<Value> remainder(Site& site, const Expression& chain) {
    const Facts& facts = site.facts();
    const Expression* const modulus = facts.literal ? nullptr : modulus_of(chain);
    if (modulus == nullptr || facts.is_lambda(*chain.operands[0].quantity) ||
        operator_function(*facts.program, *modulus) != nullptr) {
        return std::nullopt;
    }
    return infix(value_of(site, chain.operands[0]), Operator::remainder, value_of(site, *modulus),
                 Type::integer);
}

Value step_test(Site& site, const Expression& test) {
    const Type wanted = test.operands[0].type == Type::real ? Type::real : Type::none;
    std::vector<Operand> operands;
    for (const Expression& part : test.operands) {
        operands.push_back(operand(site.facts(), part, wanted));
    }
    return {cpp::call(Library::within, code_of(in_order(site, operands))), Type::boolean};
}

}  // namespace

Operator operator_of(Symbol joint) {
    switch (joint) {
    case Symbol::plus: return Operator::plus;
    case Symbol::minus: return Operator::minus;
    case Symbol::times: return Operator::times;
    case Symbol::less: return Operator::less;
    case Symbol::not_greater: return Operator::not_greater;
    case Symbol::equal:
    case Symbol::equivalent: return Operator::equal;
    case Symbol::not_less: return Operator::not_less;
    case Symbol::greater: return Operator::greater;
    case Symbol::not_equal: return Operator::not_equal;
    case Symbol::logical_and: return Operator::logical_and;
    case Symbol::logical_or: return Operator::logical_or;
    case Symbol::divide:
    case Symbol::quotient: return Operator::divide;
    default: unhandled("Symbol");
    }
}

Value unary(Site& site, const Expression& unary, Type wanted) {
    if (unary.sign == Symbol::logical_not) {
        return logical_not(value_of(site, unary.operands[0], Type::boolean));
    }
    // An integer is negated first, since it has no negative zero.
    const bool in_reals = wanted == Type::real && unary.type != Type::integer;
    Value operand = value_of(site, unary.operands[0], in_reals ? wanted : Type::none);
    if (unary.sign == Symbol::plus) return operand;
    Value negative{{}, operand.type, operand.narrow_size};
    negative.code =
        cpp::expression(cpp::Unary{Operator::minus, cpp::Expression(std::move(operand))});
    return negative;
}

Value chain(Site& site, const Expression& chain) {
    const Facts& facts = site.facts();
    const Symbol kind = chain.operands[1].joint;
    if (kind == Symbol::until) return step_test(site, chain);
    if (kind == Symbol::logical_and || kind == Symbol::logical_or) {
        return logical_chain(site, chain);
    }
    if (auto idiom = remainder(site, chain)) return std::move(*idiom);

    Effects so_far = effects_of(facts, chain.operands[0]);
    Value result = value_of(site, chain.operands[0], wanted_of(chain, 0));
    for (std::size_t i = 1; i < chain.operands.size(); ++i) {
        const Expression& right = chain.operands[i];
        const Effects effects = effects_of(facts, right);
        const bool nests = !result.code.is<cpp::Binary, cpp::Unary, cpp::Conditional>() ||
                           is_logical(kind) || result.type != right.type_so_far;
        if (conflict(so_far, effects) || i % (nests ? longest_chain / 10 : longest_chain) == 0) {
            result = hold_start(site, std::move(result), chain, i);
            so_far = {};
        }
        Value next = value_of(site, right, wanted_of(chain, i));
        if (kind == Symbol::implies) {
            result = implication(std::move(result), std::move(next), effects.is_harmless());
        } else if (is_relational(kind) || kind == Symbol::equivalent) {
            result = comparison(site, std::move(result), chain, i, std::move(next));
        } else {
            result = arithmetic(facts, std::move(result), chain, i, std::move(next));
        }
        so_far.merge(effects);
        so_far.faults = so_far.faults || operator_faults(chain, i);
    }
    return result;
}

}  // namespace a60tocpp::lower
