// A shape is what the calls of a formal procedure agree on. The calls f(1, a) and f(x, a), with a
// real x, give the shape (real, array). A fixed shape becomes a signature.
#pragma once

#include <functional>
#include <vector>

#include "semantics/program.hpp"

namespace a60tocpp {

struct Shape {
    struct Parameter {
        Kind kind;
        Type type;
        /// Some call passes an integer that is no literal, and that a real may not hold exactly.
        bool has_integer = false;
        /// Some call passes an integer literal.
        bool has_literal = false;
        /// If the parameter is a procedure, these are its own parameters.
        std::vector<Parameter> takes = {};
    };

    enum class State { uncalled, fixed, varies } state = State::uncalled;
    std::vector<Parameter> parameters;

    /// Widens the shape to cover `other` too, and tells whether it changed.
    bool merge(const Shape& other);
};

/// Gives the shape of one call. `shape_of_actual` says how a procedure among the actuals is to be
/// called.
Shape shape_of(const Expression& call,
               const std::function<Shape(const Quantity&)>& shape_of_actual);

/// Gives the shape of the formals in a heading. Its state is `varies` unless that shape can carry
/// every valid call of the procedure.
Shape shape_of_heading(const Procedure& procedure);

enum class Literals { count, ignored };

/// Whether the shape would convert an integer to a real, although the actual procedure does not
/// take a real there. `actual` is null if that procedure is unknown.
bool loses_integer(const Shape& shape, const Procedure* actual, Literals literals);

}  // namespace a60tocpp
