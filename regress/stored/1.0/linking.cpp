#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/run.hpp>

#line 1 "linking.alg"
namespace {

#line 1
using a60::real, a60::operator""_r, a60::abs, a60::outstring, a60::print;

#line 8 "linking.units"
real SCALE();

#line 2
real SQUARE(real X) {
#line 2
    return X * X;
#line 2
}

// THE PROGRAM HAS A VARIABLE OF THIS NAME
real HYPOT(real R) {
#line 5
    return SCALE() * SQUARE(R);
#line 5
}

#line 8
real SCALE() {
#line 8
    return 3;
#line 8
}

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
}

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
}

#line 1 "linking.alg"
real cube(real x) {
#line 1
    return x * SQUARE(x);
#line 1
}

#line 6
real scale() {
#line 6
    return 10;
#line 6
}

#line 2
void main_program() {
#line 7
    const real HYPOT_local = 1;
    expect("a code body, by number", HYPOT(2), 12 * HYPOT_local);
    expect("a code body, by name", cube(2), 8);
    expect("an undeclared name, in another case", SQUARE(3), 9);
    expect("the program's names hide the library's", scale(), 10);
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
