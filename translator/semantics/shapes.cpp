#include "semantics/shapes.hpp"

#include <algorithm>

namespace a60tocpp {
namespace {

bool take_alike(const Shape::Parameter& a, const Shape::Parameter& b) {
    return std::equal(a.takes.begin(), a.takes.end(), b.takes.begin(), b.takes.end(),
                      [](auto& x, auto& y) { return x.kind == y.kind && x.type == y.type; });
}

}  // namespace

bool Shape::merge(const Shape& other) {
    if (other.state == State::uncalled || state == State::varies) return false;
    if (state == State::uncalled || other.state == State::varies) {
        *this = other;
        return true;
    }
    if (parameters.size() != other.parameters.size()) return merge({State::varies, {}});
    bool changed = false;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        Parameter& known = parameters[i];
        const Parameter& given = other.parameters[i];
        const bool numbers =
            known.kind == Kind::simple && is_arithmetic(known.type) && is_arithmetic(given.type);
        if (known.kind != given.kind || (known.type != given.type && !numbers) ||
            !take_alike(known, given)) {
            return merge({State::varies, {}});
        }
        changed = changed || (given.type == Type::real && known.type != Type::real) ||
                  (given.has_integer && !known.has_integer) ||
                  (given.has_literal && !known.has_literal);
        if (given.type == Type::real) known.type = Type::real;
        known.has_integer = known.has_integer || given.has_integer;
        known.has_literal = known.has_literal || given.has_literal;
    }
    return changed;
}

Shape shape_of_heading(const Procedure& procedure) {
    if (procedure.declaration == nullptr) return {Shape::State::varies, {}};
    Shape shape{Shape::State::fixed, {}};
    for (const Quantity* formal : procedure.formals) {
        const bool is_view = formal->kind == Kind::array && formal->by_name();
        if (formal->kind != Kind::simple && formal->kind != Kind::string && !is_view) {
            return {Shape::State::varies, {}};
        }
        shape.parameters.push_back({formal->kind, formal->type});
    }
    return shape;
}

Shape shape_of(const Expression& call,
               const std::function<Shape(const Quantity&)>& shape_of_actual) {
    Shape shape{Shape::State::fixed, {}};
    for (const Expression& actual : call.operands) {
        const Kind kind = kind_of(actual);
        if (kind == Kind::procedure) {
            Shape inner = shape_of_actual(*actual.quantity);
            if (inner.state != Shape::State::fixed) return {Shape::State::varies, {}};
            shape.parameters.push_back(
                {kind, actual.quantity->type, false, false, std::move(inner.parameters)});
            continue;
        }
        if ((kind != Kind::simple && kind != Kind::array && kind != Kind::string) ||
            actual.type == Type::dynamic) {
            return {Shape::State::varies, {}};
        }
        Type type = actual.type;
        if (kind == Kind::array) type = actual.quantity->type;
        if (kind == Kind::string) type = Type::none;
        const bool is_integer = kind == Kind::simple && type == Type::integer;
        const bool is_literal = is_integer && integer_constant(actual);
        shape.parameters.push_back({kind, type, is_integer && !is_literal, is_literal});
    }
    return shape;
}

bool loses_integer(const Shape& shape, const Procedure* actual, Literals literals) {
    for (std::size_t i = 0; i < shape.parameters.size(); ++i) {
        const Shape::Parameter& parameter = shape.parameters[i];
        const bool converts =
            parameter.type == Type::real &&
            (parameter.has_integer || (parameter.has_literal && literals == Literals::count));
        if (converts && (actual == nullptr ||
                         (i < actual->formals.size() && actual->formals[i]->type != Type::real))) {
            return true;
        }
    }
    return false;
}

}  // namespace a60tocpp
