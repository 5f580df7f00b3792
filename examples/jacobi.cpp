// Eigenvalues of a symmetric matrix by Jacobi's rotations

#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>

namespace {

using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::iabs, a60::outinteger,
    a60::outreal, a60::outstring, a60::power, a60::sqrt;

void rotate(real& x, real& y, real c, real s) {
    const real t = x;
    x = c * t - s * y;
    y = s * t + c * y;
}

// The sum of the squares above the diagonal
real offdiagonal(const a60::Array<real, 2>& a, integer n) {
    real s = 0;
    for (integer i = 1; i <= n; ++i) {
        a.check(i, {i + 1, n});
        for (integer j = i + 1; j <= n; ++j) {
            s += power(a[i][j], 2);
        }
    }
    return s;
}

// Leaves the eigenvalues on the diagonal of a
void jacobi(a60::Array<real, 2>& a, /* order */ integer n, /* result */ integer& sweeps) {
    sweeps = 0;
    do {
        for (integer p = 1; p < n; ++p) {
            for (integer q = p + 1; q <= n; ++q) {
                if (a(p, q) != 0) {
                    // The smaller of the two angles that make a[p, q] zero
                    const real theta = (a(q, q) - a(p, p)) / (2 * a(p, q));
                    const real t = (theta < 0 ? -1 : 1) / (abs(theta) + sqrt(theta * theta + 1));
                    const real c = 1 / sqrt(t * t + 1);
                    a.check({1, n}, p);
                    a.check({1, n}, q);
                    for (integer k = 1; k <= n; ++k) {
                        rotate(a[k][p], a[k][q], c, t * c);
                    }
                    a.check(p, {1, n});
                    a.check(q, {1, n});
                    for (integer k = 1; k <= n; ++k) {
                        rotate(a[p][k], a[q][k], c, t * c);
                    }
                }
            }
        }
        ++sweeps;
    } while (offdiagonal(a, n) > 1e-28_r);
}

void main_program() {
    a60::Array<real, 2> a({1, 5}, {1, 5});

    // The second difference matrix, with the eigenvalues 2 - 2 cos(k pi / 6)
    for (integer i = 1; i <= 5; ++i) {
        for (integer j = 1; j <= 5; ++j) {
            a[i][j] = i == j ? 2 : iabs(i - j) == 1 ? -1 : 0;
        }
    }
    integer sweeps = 0;
    jacobi(a, 5, sweeps);
    for (integer i = 1; i <= 5; ++i) {
        outreal(1, a[i][i]);
    }
    outstring(1, "\nsweeps: ");
    outinteger(1, sweeps);
    outstring(1, "\n");
}

}  // namespace

int main() { return a60::run(main_program); }
