#include "semantics/exports.hpp"

#include <algorithm>

namespace a60tocpp {
namespace {

bool belongs_to_export(const Quantity& formal) {
    return formal.is_formal() && formal.owner->exported;
}

/// A routine takes a label as an a60::Exit. That holds one fixed label, so it cannot stand for an
/// expression that chooses the label later.
bool fits_exit(const Expression& actual) {
    return actual.operands.empty() && actual.quantity != nullptr &&
           (actual.quantity->role == Quantity::Role::label || belongs_to_export(*actual.quantity));
}

/// Whether the actual procedure can be passed as a host's callable would be. It must not be able to
/// tell when and how often its arguments are evaluated, nor that an integer was converted to a real
/// on the way.
bool fits_callable(const Expression& actual, bool arrays_move) {
    if (actual.form != Expression::Form::name || belongs_to_export(*actual.quantity)) return true;
    if (actual.quantity->is_formal()) return false;
    const Procedure* procedure = actual.quantity->procedure;
    if (procedure == nullptr) return true;
    std::size_t values = 0;
    for (const Quantity* formal : procedure->formals) {
        const bool fits = formal->by_value ? ++values == 1 && formal->type != Type::integer
                                           : formal->kind == Kind::string ||
                                                 (formal->kind == Kind::array && !arrays_move);
        if (!fits) return false;
    }
    return true;
}

/// A routine takes an array as a view of fixed rank, which would not follow an own array to its new
/// bounds.
bool fits_view(const Expression& actual) {
    const Quantity* array = actual.quantity;
    return array == nullptr ||
           (array->by_name() ? belongs_to_export(*array) && array->kind == Kind::array
                             : !may_be_resized(*array));
}

bool declares_moving_array(const Statement& body);

bool has_moving_array(const Declaration& declaration) {
    const auto has_varying_bounds = [](const Segment& segment) {
        return !std::all_of(segment.expressions.begin(), segment.expressions.end(),
                            [](const Expression& bound) { return integer_constant(bound); });
    };
    return std::any_of(declaration.body.begin(), declaration.body.end(), declares_moving_array) ||
           (declaration.own && std::any_of(declaration.segments.begin(), declaration.segments.end(),
                                           has_varying_bounds));
}

bool declares_moving_array(const Statement& body) {
    return std::any_of(body.declarations.begin(), body.declarations.end(), has_moving_array) ||
           std::any_of(body.body.begin(), body.body.end(), declares_moving_array);
}

}  // namespace

bool has_moving_arrays(const Program& program) {
    return std::any_of(program.units.begin(), program.units.end(), [](const Unit& unit) {
        return std::any_of(unit.procedures.begin(), unit.procedures.end(), has_moving_array) ||
               std::any_of(unit.programs.begin(), unit.programs.end(), declares_moving_array);
    });
}

bool may_need_copy(const Procedure& exported, bool arrays_move) {
    return std::any_of(
        exported.formals.begin(), exported.formals.end(), [&](const Quantity* formal) {
            return formal->kind == Kind::unspecified ||
                   (formal->kind == Kind::procedure && !exported.plain) || formal->is_label() ||
                   (formal->kind == Kind::array && arrays_move);
        });
}

bool needs_copy(const Procedure& exported, const std::vector<Expression>& actuals,
                bool arrays_move) {
    for (std::size_t i = 0; i < std::min(actuals.size(), exported.formals.size()); ++i) {
        const Quantity& formal = *exported.formals[i];
        const bool is_view = formal.kind == Kind::array && formal.by_name();
        if (formal.kind == Kind::unspecified || (formal.is_label() && !fits_exit(actuals[i])) ||
            (formal.kind == Kind::procedure && !exported.plain &&
             !fits_callable(actuals[i], arrays_move)) ||
            (is_view && arrays_move && !fits_view(actuals[i]))) {
            return true;
        }
    }
    return false;
}

}  // namespace a60tocpp
