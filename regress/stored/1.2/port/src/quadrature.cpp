#include <numerics/quadrature.hpp>

#include "prelude.hpp"

namespace numerics {

real simpson_rule(real& x, real a, real b, Function<real(real)> fx, const real& tol,
                  integer& panels) {
    x = a;
    real ends = fx(x);
    x = b;
    ends += fx(x);
    real even = 0, odd = 0, new_value = 0;
    panels = 1;
    while (true) {
        const real h = (b - a) / real(panels);
        even += odd;
        odd = 0;
        for (integer k = 1; k <= panels; ++k) {
            x = a + (real(k) - 0.5_r) * h;
            odd += fx(x);
        }
        const real old = new_value;
        new_value = (ends + 2 * even + 4 * odd) * h / 6;
        if (!(panels < 4 || abs(new_value - old) > tol)) break;
        panels *= 2;
    }
    return new_value;
}

}  // namespace numerics
