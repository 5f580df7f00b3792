// Checks what a user's dialect file says about a function of the support library. The translator
// cannot read C++, so it knows those functions from the headings in the built-in dialects.
#pragma once

#include "semantics/standard.hpp"

namespace a60tocpp {

/// Reports a function that does not exist, or a heading that does not fit it, and then gives false.
/// Otherwise it fills in what the heading leaves out, such as that the function may fault.
bool fit_to_support_function(StandardProcedure& declared, Location at, Diagnostics& diagnostics);

}  // namespace a60tocpp
