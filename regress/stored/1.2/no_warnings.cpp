// Correct ALGOL that compilers would warn of, were it written down word for word

#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/run.hpp>
#include <a60/suspect.hpp>

#line 1 "no_warnings.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::maxint, a60::outstring, a60::print;

A60_BEGIN_SUSPECT_TEXT

// Linked with every regression program, so that each states the right values itself

#line 3 "../expect.alg"
void verdict(a60::String what, bool holds) {
#line 5
    if (holds) {
#line 5
        outstring(1, "ok    ");
#line 5
    } else {
#line 5
        outstring(1, "WRONG ");
#line 5
    }
    outstring(1, what);
#line 6
    outstring(1, "\n");
#line 6
}

#line 9
void expect(a60::String what, real got, real right) {
#line 11
    verdict(what, abs(got - right) <= 1e-12_r * abs(right));
    if (abs(got - right) > 1e-12_r * abs(right)) {
#line 12
        print("got", got);
#line 12
        print("right", right);
#line 12
    }
#line 12
}

#line 4 "no_warnings.alg"
template <class F>
#line 4
void large(F f) {
#line 4
    f(1152921504606846977);
#line 4
}

#line 5
inline void positive(real y) {
#line 5
    verdict("a large literal as a real", y > 0);
#line 5
}

#line 1
void main_program() {
#line 6
    large([&](integer y) { positive(real(y)); });
    integer most = maxint() - 1;
#line 3
    integer i = 0, rounds = 0;
#line 9
    for (i = 9; i >= 1; --i) {
#line 9
        ++rounds;
#line 9
        i -= 1;
#line 9
    }
    expect("a counter that the body changes too", real(rounds), 5);
    const real x = 9007199254740993.0_r;
#line 11
    verdict("large integers beside reals",
#line 11
            x < real(maxint()) && real(maxint() - 1) + x > real(most) &&
#line 11
            x < real(i < 0 ? maxint() : 0));
#line 14
    integer j = 4;
#line 14
    j += rounds;
    verdict("comparisons with one outcome",
#line 15
            i * j == j * i && i + 2 - j <= 2 + i - j && (j < 3 || j >= 3) && !(j == 1 && j == 2));
#line 15
}

A60_END_SUSPECT_TEXT

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
