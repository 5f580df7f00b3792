#include "semantics/real_literals.hpp"

#include <algorithm>
#include <limits>

namespace a60tocpp {
namespace {

using Form = Expression::Form;

void make_real(Expression& e, bool may_be_label) {
    if (e.form == Form::integer && !(may_be_label && e.quantity != nullptr)) {
        e.form = Form::real;
        e.text += ".0";
        e.quantity = nullptr;
    } else if (e.form == Form::unary) {
        make_real(e.operands[0], false);
    } else if (e.form == Form::conditional) {
        for (std::size_t i = 0; i < e.arm_count(); ++i) make_real(e.arm(i), may_be_label);
    }
}

bool is_evidently_real(const Expression& e) {
    // An arithmetic chain is real once `visit_chain` has seen it.
    if (e.form == Form::chain) return is_arithmetic(e.operands[1].joint);
    return e.form == Form::real || (e.quantity != nullptr && e.quantity->type == Type::real);
}

void visit_chain(Expression& chain) {
    const Symbol joint = chain.operands[1].joint;
    if (!(is_adding(joint) || is_multiplying(joint)) || is_evidently_real(chain.operands[0]) ||
        is_evidently_real(chain.operands[1])) {
        return;
    }
    for (Expression& operand : chain.operands) make_real(operand, false);
}

/// An unspecified formal takes the type of its actual, so a literal that is passed to one must be
/// real. So must one that is passed to a formal procedure, which may have such a formal.
void visit_call(Expression& call) {
    const Procedure* const callee = call.quantity->procedure;
    for (std::size_t i = 0; i < call.operands.size(); ++i) {
        if (callee == nullptr ||
            (i < callee->formals.size() && callee->formals[i]->kind == Kind::unspecified)) {
            make_real(call.operands[i], true);
        }
    }
}

}  // namespace

void make_literals_real(Program& program) {
    if (std::none_of(program.dialects.begin(), program.dialects.end(),
                     [](const Dialect* dialect) { return dialect->integers_are_reals; })) {
        return;
    }
    constexpr std::size_t exact_digits = std::numeric_limits<double>::digits10;
    for (Procedure& procedure : program.procedures) {
        if (procedure.body == nullptr) continue;
        for_each_part_within(*procedure.body, [&](Expression& e) {
            if (!program.dialect_at(e.at).integers_are_reals) return;
            if (e.form == Form::chain) visit_chain(e);
            if (e.form == Form::call) visit_call(e);
            if (e.form == Form::integer && e.text.size() > exact_digits) make_real(e, true);
        });
    }
}

}  // namespace a60tocpp
