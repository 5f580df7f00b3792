// The period of a pendulum at large angles, found by integrating its motion,
// and checked against the arithmetic-geometric mean

#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>

namespace {

using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::arctan, a60::cos, a60::outreal,
    a60::outstring, a60::sin, a60::sqrt;

// y[1] is the angle and y[2] its rate, in units where g equals the length
inline void swing(const a60::Array<real, 1>& y, a60::Array<real, 1>& slope) {
    slope(1) = y(2);
    slope(2) = -sin(y(1));
}

// Advances y[1:n] by one classical step of size h
template <class F>
void rungekutta(F f, a60::Array<real, 1>& y, integer n, real h) {
    a60::Array<real, 1> k1({1, n}), k2({1, n}), k3({1, n}), k4({1, n}), trial({1, n});

    const auto probe = [&](const a60::Array<real, 1>& along, real distance,
                           a60::Array<real, 1>& slope) {
        a60::check({1, n}, y, along);
        for (integer i = 1; i <= n; ++i) {
            trial[i] = y[i] + distance * along[i];
        }
        f(trial, slope);
    };

    f(y, k1);
    probe(k1, h / 2, k2);
    probe(k2, h / 2, k3);
    probe(k3, h, k4);
    y.check({1, n});
    for (integer i = 1; i <= n; ++i) {
        y[i] += h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]);
    }
}

real period(real angle) {
    a60::Array<real, 1> y({1, 2});
    y[1] = angle;
    real t = 0;
    y[2] = 0;
    // A quarter swing. Near the bottom the steps become those of Newton's method
    real h = 0.001_r;
    do {
        rungekutta(swing, y, 2, h);
        t += h;
        h = y[1] > -0.001_r * y[2] ? 0.001_r : -y[1] / y[2];
    } while (abs(h) > 1e-14_r);
    return 4 * t;
}

inline real agm(real a, real b) {
    if (abs(a - b) < 1e-15_r) return a;
    const a60::StackCheck stack_check{};
    return agm((a + b) / 2, sqrt(a * b));
}

void main_program() {
    for (real degrees : {10, 90, 170}) {
        const real angle = degrees * arctan(1) / 45;
        outreal(1, degrees);
        outreal(1, period(angle));
        outreal(1, 8 * arctan(1) / agm(1, cos(angle / 2)));
        outstring(1, "\n");
    }
}

}  // namespace

int main() { return a60::run(main_program); }
