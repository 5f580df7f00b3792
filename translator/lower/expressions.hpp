// Expressions (Report 3), other than operators and calls.
#pragma once

#include "lower/site.hpp"
#include "lower/value.hpp"

namespace a60tocpp::lower {

/// Lowers an expression, and converts it to `wanted` unless that is `Type::none`.
Value value_of(Site& site, const Expression& expression, Type wanted = Type::none);

/// Lowers an expression, but returns the statements that it needs instead of adding them to the
/// site.
Deferred deferred(const Site& site, const Expression& expression, Type wanted);

/// Lowers a subscripted variable. `afterwards` is what happens between finding it and using it.
Value element(Site& site, const Expression& element, const Effects& afterwards = {});

/// Lowers a subscripted variable to an a60::Place, which checks the subscripts only when it is
/// used.
Value late_element(Site& site, const Expression& element);

cpp::Expression string_literal(std::string text);

}  // namespace a60tocpp::lower
