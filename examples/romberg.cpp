// Romberg integration: trapezoid sums, extrapolated to a step of zero

#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>

namespace {

using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::arctan, a60::exp, a60::outreal,
    a60::outstring, a60::sin, a60::sqrt, a60::stop;

// The integral of f over [a, b]. Gives up after 2 ^ 20 intervals
template <class F>
real romberg(F f, real a, real b, real tolerance, a60::Exit& noconvergence) {
    a60::Array<real, 1> row({0, 20});

    real h = b - a;
    integer intervals = 1;
    row[0] = h * (f(a) + f(b)) / 2;
    for (integer level = 1; level <= 20; ++level) {
        real midpoints = 0;
        for (integer i = 1; i <= intervals; ++i) {
            midpoints += f(a + (real(i) - 0.5_r) * h);
        }
        row[level] = (row[level - 1] + h * midpoints) / 2;
        h /= 2;
        intervals *= 2;

        // Each column removes one more even power of h from the error
        const real previous = row[0];
        real factor = 1;
        for (integer j = level - 1; j >= 0; --j) {
            factor *= 4;
            row[j] = row[j + 1] + (row[j + 1] - row[j]) / (factor - 1);
        }
        if (level > 2 && abs(row[0] - previous) <= tolerance) return row[0];
    }
    return noconvergence.take<real>();
}

inline real bell(real x) {
    return exp(-x * x);
}

inline real spike(real x) {
    return 1 / sqrt(x + 1e-30_r);
}

void main_program() {
    a60::Exit to_failed;

    outstring(1, "erf(1) = ");
    const real romberg_value = romberg(bell, 0, 1, 1e-13_r, to_failed);
    if (to_failed.landed()) {
        outstring(1, "no convergence\n");
        return;
    }
    outreal(1, romberg_value / sqrt(arctan(1)));
    outstring(1, "\nthe area under one arch of the sine = ");
    const real romberg_value_2 = romberg([](real x) { return sin(x); }, 0, 4 * arctan(1), 1e-13_r,
                                         to_failed);
    if (to_failed.landed()) {
        outstring(1, "no convergence\n");
        return;
    }
    outreal(1, romberg_value_2);
    outstring(1, "\na singular integrand: ");
    const real romberg_value_3 = romberg(spike, 0, 1, 1e-13_r, to_failed);
    if (to_failed.landed()) {
        outstring(1, "no convergence\n");
        return;
    }
    outreal(1, romberg_value_3);
    stop();
}

}  // namespace

int main() { return a60::run(main_program); }
