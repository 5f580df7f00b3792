// The extension untyped-functions, in which `procedure f(x); f := x > 0` declares a function.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Gives the declared type of the result. With this extension, an untyped procedure that assigns to
/// its own name is taken as real at first.
Type result_type(const Program& program, const Declaration& procedure);

/// Tells whether it is the result of such a function. `quantity` may be null.
bool is_untyped_result(const Quantity* quantity);

/// Makes such a function Boolean or integer where its assignments show that. The names must have
/// been resolved.
void type_untyped_functions(Program& program);

}  // namespace a60tocpp
