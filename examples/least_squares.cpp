// Fits a polynomial by the normal equations and Cholesky's method

#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>

namespace {

using a60::integer, a60::real, a60::operator""_r, a60::entier, a60::outreal, a60::outstring,
    a60::power, a60::sqrt;

// x and y are expressions in k
template <class X, class Y>
real innerproduct(integer& k, integer first, integer last, X x, Y y) {
    real s = 0;
    for (k = first; k <= last; ++k) {
        s += x() * y();
    }
    return s;
}

// Replaces b by the solution of a x = b, for a positive definite a[0:n, 0:n]
void solve(a60::Array<real, 2>& a, a60::Array<real, 1>& b, integer n, a60::Exit& singular) {
    integer k = 0;
    for (integer i = 0; i <= n; ++i) {
        for (integer j = 0; j <= i; ++j) {
            const real rest = a(i, j) - innerproduct(k, 0, j - 1, [&] { return a(i, k); },
                                                     [&] { return a(j, k); });
            if (j < i) {
                a(i, j) = rest / a(j, j);
            } else if (rest > 0) {
                a(i, i) = sqrt(rest);
            } else {
                return singular.take();
            }
        }
    }

    for (integer i = 0; i <= n; ++i) {
        b(i) = (b(i) - innerproduct(k, 0, i - 1, [&] { return a(i, k); }, [&] { return b(k); })) /
               a(i, i);
    }
    for (integer i = n; i >= 0; --i) {
        b(i) = (b(i) - innerproduct(k, i + 1, n, [&] { return a(k, i); }, [&] { return b(k); })) /
               a(i, i);
    }
}

void main_program() {
    a60::Array<real, 1> t({1, 6}), height({1, 6});
    a60::Array<real, 2> normal({0, 2}, {0, 2});
    a60::Array<real, 1> fit({0, 2});
    a60::Exit to_singular;

    integer k = 0;
    // A stone thrown upward from 2 metres at 15 metres a second
    for (k = 1; k <= 6; ++k) {
        t[k] = real(k) / 2;
        height[k] = 2 + 15 * t[k] - 4.905_r * power(t[k], 2);
    }

    for (const integer i : {0, 1, 2}) {
        for (const integer j : {0, 1, 2}) {
            normal(i, j) = innerproduct(k, 1, 6, [&] { return power(t(k), i); },
                                        [&] { return power(t(k), j); });
        }
        fit(i) = innerproduct(k, 1, 6, [&] { return power(t(k), i); }, [&] { return height(k); });
    }
    solve(normal, fit, 2, to_singular);
    if (to_singular.landed()) {
        outstring(1, "too few distinct points");
    } else {
        for (const integer i : {0, 1, 2}) {
            outreal(1, real(entier(fit(i) * 1e6_r + 0.5_r)) / 1e6_r);
        }
    }
    outstring(1, "\n");
}

}  // namespace

int main() { return a60::run(main_program); }
