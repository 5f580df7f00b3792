// Ported from moments.alg by a60tocpp.

// THE DETERMINANT OF THE MATRIX 1 / (I + J + 1), BY WAY OF INTEGRALS

#include <numerics/cholesky.hpp>
#include <numerics/quadrature.hpp>

#include <a60/array.hpp>
#include <a60/cdc.hpp>
#include <a60/math.hpp>
#include <a60/run.hpp>

namespace {

using a60::integer, a60::real, a60::operator""_r, a60::Array, a60::cdc::output, a60::power;

void main_program() {
    Array<real, 2> h({1, 3}, {1, 3});
    real t = 0;
    integer panels = 0;
    for (integer i = 1; i <= 3; ++i) {
        for (integer j = 1; j <= i; ++j) {
            h[i][j] = numerics::simpson_rule(t, 0, 1, [&](real) { return power(t, i + j); },
                                             1e-10_r, panels);
        }
    }
    real det = 0;
    if (numerics::cholesky(h, 3, det)) {
        output(61, "`1 / DET = ',5ZD,/", 1 / det);
    }
}

}  // namespace

int main() { return a60::run(main_program); }
