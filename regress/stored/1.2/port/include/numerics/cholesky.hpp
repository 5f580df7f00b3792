// Ported from cholesky.alg by a60tocpp.

#pragma once

#include <a60/array.hpp>

namespace numerics {

using a60::integer, a60::real, a60::View;

/// REPLACES THE LOWER TRIANGLE OF A[1:N,1:N] BY ITS CHOLESKY FACTOR, AND SETS
/// DET. GIVES FALSE IF A IS NOT POSITIVE DEFINITE
/// The procedure CHOLESKY.
/// - a: changed.
/// - n: read.
/// - det: set.
[[nodiscard]] bool cholesky(View<real, 2> a, integer n, real& det);

}  // namespace numerics
