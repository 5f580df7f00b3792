#include <a60/array.hpp>
#include <a60/io.hpp>
#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/run.hpp>

#line 1 "input_output.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::inchar, a60::ininteger,
#line 1
      a60::inreal, a60::outchar, a60::outinteger, a60::outreal, a60::outstring, a60::outterminator,
#line 1
      a60::print;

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

#line 1 "input_output.alg"
void main_program() {
    integer i = 0;
#line 2
    real x = 0;
#line 2
    a60::Array<integer, 2> a({1, 2}, {0, 0});
#line 2
    a60::Array<real, 1> none({1, 0});
    for (i = 1; i <= 8; ++i) {
#line 3
        inreal(0, x);
#line 3
        outreal(1, x);
#line 3
    }
    ininteger(0, i);
#line 4
    outinteger(1, i);
    inchar(0, "aπc", i);
#line 5
    outinteger(1, i);
#line 5
    inchar(0, "abc", i);
#line 5
    outinteger(1, i);
    outchar(1, "aπc", 2);
#line 6
    outterminator(1);
#line 6
    outstring(1, "tab\there, \"quoted\" and joined\n");
    outreal(2, 1.0_r / 3);
#line 7
    outinteger(2, 42);
    inreal(2, x);
#line 8
    ininteger(2, i);
#line 8
    expect("a file is written, then read", x + i, 42.333333333333_r);
    const bool b = true;
#line 9
    a[2][0] = 5;
    print("i", i);
#line 10
    print("", x * 0);
#line 10
    print("b", b);
#line 10
    print("a", a);
#line 10
    print("none", none);
#line 10
    print("", "a\tb");
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
