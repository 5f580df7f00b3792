// ALGOL lets a heading leave out the kind and the type of a formal (Report 5.4.5). This infers them
// from the actuals where those are known, and else from the uses of the formal. Where the actuals
// disagree, the kind is `any`, which is checked at run time.
#pragma once

#include "semantics/program.hpp"

namespace a60tocpp {

void infer_unspecified_formals(Program& program);

}  // namespace a60tocpp
