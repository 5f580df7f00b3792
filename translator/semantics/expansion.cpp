#include "semantics/expansion.hpp"
#include "semantics/operators.hpp"

namespace a60tocpp {
namespace {

Statement assignment_of(const Expression& variable, Expression value) {
    Statement assignment;
    assignment.form = Statement::Form::assignment;
    assignment.at = value.at;
    assignment.expressions = {variable};
    assignment.expressions.push_back(std::move(value));
    return assignment;
}

void extend(const Program& program, Expression& chain, Symbol joint, Expression operand) {
    operand.joint = joint;
    operand.joint_at = operand.at;
    chain.operands.push_back(std::move(operand));
    Expression& added = chain.operands.back();
    chain.type = joint == Symbol::plus ? chain_type(program, chain, 1, chain.type, added.type)
                                       : Type::boolean;
    added.type_so_far = chain.type;
}

Expression chain_of(const Program& program, const Expression& variable, Symbol joint,
                    Expression operand) {
    Expression chain;
    chain.form = Expression::Form::chain;
    chain.at = operand.at;
    chain.operands = {variable};
    chain.type = chain.operands[0].type_so_far = variable.type;
    extend(program, chain, joint, std::move(operand));
    return chain;
}

}  // namespace

void expand(const Program& program, ForElement& element, const Expression& variable) {
    std::vector<Expression> parts = std::exchange(element.parts, {});
    element.assignments.push_back(assignment_of(variable, std::move(parts[0])));
    if (element.form == ForElement::Form::while_) element.test = std::move(parts[1]);
    if (element.form != ForElement::Form::step_until) return;

    const Expression& step = parts[1];
    const int direction = constant_sign(step).value_or(0);
    const Symbol test = direction > 0   ? Symbol::not_greater
                        : direction < 0 ? Symbol::not_less
                                        : Symbol::until;
    element.test = chain_of(program, variable, test, std::move(parts[2]));
    if (direction == 0) extend(program, *element.test, Symbol::step, step);
    element.assignments.push_back(
        assignment_of(variable, chain_of(program, variable, Symbol::plus, step)));
}

}  // namespace a60tocpp
