// A paper often declares a variable only in its prose. So a library may have variables and arrays
// beside its procedures, which programs and hosts use by name.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

/// Gives each name of the declaration its quantity.
void declare_public_variables(Program& program, Declaration& declaration, Diagnostics& diagnostics);

}  // namespace a60tocpp
