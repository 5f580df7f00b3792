// Specifies the formals that the text leaves unspecified (Report 5.4.5): from their actuals where
// those are known, and else from their uses. Where the actuals disagree, the kind is `any`.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

void infer_unspecified_formals(Program& program);

}  // namespace a60tocpp
