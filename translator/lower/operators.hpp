// Arithmetic, relational and logical operators.
#pragma once

#include "lower/site.hpp"
#include "lower/value.hpp"

namespace a60tocpp::lower {

cpp::Operator operator_of(Symbol joint);

Value unary(Site& site, const Expression& unary, Type wanted);
Value chain(Site& site, const Expression& chain);

}  // namespace a60tocpp::lower
