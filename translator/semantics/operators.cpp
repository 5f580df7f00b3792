#include "semantics/operators.hpp"

#include "semantics/constants.hpp"

namespace a60tocpp {
namespace {

Type power_type(const Expression& chain, std::size_t index, Type base, Type exponent) {
    if (base == Type::real || exponent == Type::real) return Type::real;
    const auto constant = integer_constant(chain.operands[index]);
    // 2 ↑ n is an integer if n ≥ 0, and a real otherwise (Report 3.3.4.3).
    if (!constant) return Type::dynamic;
    if (*constant < 0) return Type::real;
    // A constant power that overflows is real, as 10 ↑ 20 was a common way to write a large real.
    const bool overflows =
        *constant > 0 && folded_prefix(chain, index) && !folded_prefix(chain, index + 1);
    return overflows ? Type::real : base;
}

}  // namespace

const StandardProcedure* operator_function(const Program& program, const Expression& right) {
    if (right.joint == Symbol::quotient) return program.environment.quotient_at(right.joint_at);
    if (right.joint == Symbol::power) return program.environment.power_at(right.joint_at);
    return nullptr;
}

Type chain_type(const Program& program, const Expression& chain, std::size_t index, Type left,
                Type right) {
    const Symbol joint = chain.operands[index].joint;
    if (is_relational(joint) || is_logical(joint)) return Type::boolean;
    if (left == Type::invalid || right == Type::invalid) return Type::invalid;
    if (const StandardProcedure* function = operator_function(program, chain.operands[index])) {
        return function->type;
    }
    if (joint == Symbol::quotient) return Type::integer;
    if (joint == Symbol::power) return power_type(chain, index, left, right);
    if (joint == Symbol::divide || left == Type::real || right == Type::real) return Type::real;
    return left == Type::integer && right == Type::integer ? Type::integer : Type::dynamic;
}

Type either_type(Type a, Type b) {
    if (a == b) return a;
    if (is_arithmetic(a) && is_arithmetic(b)) return Type::dynamic;
    if (a != Type::dynamic && b != Type::dynamic) return Type::invalid;
    const Type other = a == Type::dynamic ? b : a;
    return is_arithmetic(other) ? Type::dynamic : other;
}

}  // namespace a60tocpp
