// Ported from quadrature.alg by a60tocpp.

#pragma once

#include <a60/function.hpp>

namespace numerics {

using a60::integer, a60::real, a60::Function;

/// THE INTEGRAL OF FX OVER X FROM A TO B, BY SIMPSON'S RULE. THE STEP IS HALVED
/// UNTIL TWO ESTIMATES DIFFER BY LESS THAN TOL
/// The procedure SIMPSON RULE.
/// - x, panels: set.
/// - a, b, tol: read.
/// - fx: a function of x.
[[nodiscard]] real simpson_rule(real& x, real a, real b, Function<real(real)> fx, const real& tol,
                                integer& panels);

/// The same without x, which the function gets as an argument.
[[nodiscard]] inline real simpson_rule(real a, real b, Function<real(real)> fx, const real& tol,
                                       integer& panels) {
    real x = 0;
    return simpson_rule(x, a, b, fx, tol, panels);
}

}  // namespace numerics
