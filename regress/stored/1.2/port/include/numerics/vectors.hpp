// Ported from vectors.alg by a60tocpp.

#pragma once

#include <a60/array.hpp>

namespace numerics {

using a60::integer, a60::real, a60::View;

/// THE INNER PRODUCT OF ROWS I AND J OF A, OVER THE COLUMNS L TO U
/// The procedure ROW DOT ROW.
/// - l, u, i, j, a: read.
[[nodiscard]] inline real row_dot_row(integer l, integer u, integer i, integer j,
                                      View<const real, 2> a) {
    real s = 0;
    a.check(i, {l, u});
    a.check(j, {l, u});
    for (integer k = l; k <= u; ++k) {
        s += a[i][k] * a[j][k];
    }
    return s;
}

}  // namespace numerics
