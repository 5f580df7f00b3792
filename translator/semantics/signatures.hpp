// ALGOL does not say what parameters a formal procedure takes, so its calls have to.
#pragma once

#include "semantics/program.hpp"
#include "source/diagnostics.hpp"

namespace a60tocpp {

/// Gives each formal procedure the signature that all its calls agree on, or else the kind `any`.
/// Then replaces each procedure that is an actual by an adaptor, which calls it.
void fit_formal_procedures(Program& program, Diagnostics& diagnostics);

}  // namespace a60tocpp
