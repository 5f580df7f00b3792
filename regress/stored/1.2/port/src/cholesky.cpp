#include <numerics/cholesky.hpp>

#include <numerics/vectors.hpp>

#include "prelude.hpp"

namespace numerics {

bool cholesky(View<real, 2> a, integer n, real& det) {
    det = 1;
    for (integer j = 1; j <= n; ++j) {
        const real pivot = a(j, j) - row_dot_row(1, j - 1, j, j, a);
        if (pivot <= 0) return false;
        det *= pivot;
        a(j, j) = sqrt(pivot);
        for (integer i = j + 1; i <= n; ++i) {
            a(i, j) = (a(i, j) - row_dot_row(1, j - 1, i, j, a)) / a(j, j);
        }
    }
    return true;
}

}  // namespace numerics
