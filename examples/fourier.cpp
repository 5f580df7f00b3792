// The fast Fourier transform, by recursion on the even and the odd samples

#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>

namespace {

using a60::integer, a60::real, a60::operator""_r, a60::arctan, a60::cos, a60::outinteger,
    a60::outreal, a60::outstring, a60::power, a60::sin, a60::sqrt;

real pi = 0;

// In place, for re and im[0:n - 1]. n is a power of 2
void transform(a60::Array<real, 1>& re, a60::Array<real, 1>& im, integer n) {
    if (n > 1) {
        const a60::StackCheck stack_check{};
        a60::Array<real, 1> evenre({0, n / 2 - 1}), evenim({0, n / 2 - 1}), oddre({0, n / 2 - 1}),
                            oddim({0, n / 2 - 1});

        const integer half = n / 2;
        a60::check({0, half - 1}, evenre, oddre, evenim, oddim);
        a60::check(2 * a60::Range(0, half - 1), re, im);
        a60::check(2 * a60::Range(0, half - 1) + 1, re, im);
        for (integer k = 0; k < half; ++k) {
            evenre[k] = re[2 * k];
            oddre[k] = re[2 * k + 1];
            evenim[k] = im[2 * k];
            oddim[k] = im[2 * k + 1];
        }
        transform(evenre, evenim, half);
        transform(oddre, oddim, half);

        for (integer k = 0; k < half; ++k) {
            const real c = cos(pi * real(k) / real(half));
            const real s = -sin(pi * real(k) / real(half));
            const real x = c * oddre(k) - s * oddim(k);
            const real y = s * oddre(k) + c * oddim(k);
            re(k) = evenre(k) + x;
            re(k + half) = evenre(k) - x;
            im(k) = evenim(k) + y;
            im(k + half) = evenim(k) - y;
        }  // butterfly
    }
}

void main_program() {
    a60::Array<real, 1> re({0, 63}), im({0, 63});

    pi = 4 * arctan(1);
    for (integer k = 0; k <= 63; ++k) {
        re[k] = 3 * sin(real(5 * k) * pi / 32) + 0.5_r * cos(real(12 * k) * pi / 32);
        im[k] = 0;
    }
    transform(re, im, 64);
    for (integer k = 0; k <= 32; ++k) {
        const real amplitude = sqrt(power(re[k], 2) + power(im[k], 2)) / 32;
        if (amplitude > 1e-9_r) {
            outstring(1, "frequency ");
            outinteger(1, k);
            outstring(1, "has amplitude ");
            outreal(1, amplitude);
            outstring(1, "\n");
        }
    }
}

}  // namespace

int main() { return a60::run(main_program); }
