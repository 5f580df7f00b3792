// Procedure statements and function designators (Report 3.2, 4.7).
#pragma once

#include "lower/site.hpp"
#include "lower/value.hpp"

namespace a60tocpp::lower {

void add_call(Site& site, const Expression& call);
Value function_value(Site& site, const Expression& call);

/// Gives the expression that names a procedure, to call it or to pass it.
cpp::Expression callee_of(const Site& site, const Quantity& procedure);

}  // namespace a60tocpp::lower
