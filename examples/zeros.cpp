// The zeros of a polynomial, in the manner of 1962. Newton's method finds one, which is
// then divided out, and the results are sorted and described

#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>

namespace {

using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::fault, a60::outreal,
    a60::outstring, a60::sign;

real newton(const a60::Array<real, 1>& a, integer n, real x) {
    integer tries = 0;
    real dx = 0;
    do {
        real p = a(0);
        real slope = 0;
        a.check({1, n});
        for (integer k = 1; k <= n; ++k) {
            slope = slope * x + p;
            p = p * x + a[k];
        }
        if (p == 0) break;
        if (slope != 0) {
            dx = p / slope;
        } else {
            dx = 1;
        }
        x -= dx;
        ++tries;
        if (tries > 100) fault("no real zero near", x);
    } while (abs(dx) > 1e-13_r * abs(x));
    return x;
}

void sort(a60::Array<real, 1>& z, integer n) {
    for (integer i = 2; i <= n; ++i) {
        const real w = z(i);
        integer j = i;
        while (z(j - 1) > w) {
            z(j) = z(j - 1);
            --j;
            if (j == 1) break;
        }
        z(j) = w;
    }
}

void main_program() {
    a60::Array<real, 1> a({0, 4}), z({1, 4});
    a[0] = 1;
    a[1] = -4.5_r;
    a[2] = -1;
    a[3] = 12;
    a[4] = 0;
    integer n = 4;
    do {
        z(n) = newton(a, n, 0);
        a.check({1, n - 1});
        a.check(a60::Range(1, n - 1) - 1);
        for (integer i = 1; i < n; ++i) {
            a[i] += a[i - 1] * z(n);
        }
        --n;
    } while (n > 0);

    sort(z, 4);
    for (integer i = 1; i <= 4; ++i) {
        outreal(1, z[i]);
        switch (sign(z[i]) + 2) {
        case 1:
        default:
            // negative
            outstring(1, "lies to the left");
            break;
        case 2:
            // nought
            outstring(1, "is the origin");
            break;
        case 3:
            // positive
            outstring(1, "lies to the right");
            break;
        }
        outstring(1, "\n");
    }
}

}  // namespace

int main() { return a60::run(main_program); }
