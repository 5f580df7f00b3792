#include "semantics/exports.hpp"

#include <algorithm>

namespace a60tocpp {
namespace {

bool belongs_to_export(const Quantity& formal) {
    return formal.is_formal() && formal.owner->exported;
}

/// An a60::Exit is one label, never an expression that is evaluated later.
bool fits_exit(const Expression& actual) {
    return actual.operands.empty() && actual.quantity != nullptr &&
           (actual.quantity->role == Quantity::Role::label || belongs_to_export(*actual.quantity));
}

/// Like a host's callable, it must not see when and how often its arguments are evaluated.
bool fits_callable(const Expression& actual) {
    if (actual.form != Expression::Form::name || belongs_to_export(*actual.quantity)) return true;
    if (actual.quantity->is_formal()) return false;
    const Procedure* procedure = actual.quantity->procedure;
    return procedure == nullptr || std::all_of(procedure->formals.begin(), procedure->formals.end(),
                                               [](const Quantity* formal) {
                                                   return formal->by_value ||
                                                          formal->kind == Kind::array ||
                                                          formal->kind == Kind::string;
                                               });
}

}  // namespace

bool may_need_copy(const Procedure& exported) {
    return std::any_of(exported.formals.begin(), exported.formals.end(),
                       [](const Quantity* formal) {
                           return formal->kind == Kind::unspecified ||
                                  formal->kind == Kind::procedure || formal->is_label();
                       });
}

bool needs_copy(const Procedure& exported, const std::vector<Expression>& actuals) {
    for (std::size_t i = 0; i < std::min(actuals.size(), exported.formals.size()); ++i) {
        const Quantity& formal = *exported.formals[i];
        if (formal.kind == Kind::unspecified || (formal.is_label() && !fits_exit(actuals[i])) ||
            (formal.kind == Kind::procedure && !fits_callable(actuals[i]))) {
            return true;
        }
    }
    return false;
}

}  // namespace a60tocpp
