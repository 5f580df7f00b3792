#include <a60/array.hpp>
#include <a60/for_list.hpp>
#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/run.hpp>

#line 1 "loops.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::outstring, a60::print,
#line 1
      a60::to_integer, a60::within;

#line 2
integer n = 0;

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

#line 3 "loops.alg"
integer limit() {
#line 3
    ++n;
#line 3
    return 3;
#line 3
}

#line 1
void main_program() {
    integer i = 0;
#line 2
    a60::Array<integer, 1> a({1, 4});
#line 4
    for (i = 1; i <= 3; ++i) {
#line 4
    }
#line 4
    expect("the variable keeps its last value", i, 4);
    for (i = 5; i <= 4; ++i) {
#line 5
        i = 99;
#line 5
    }
#line 5
    expect("even with no round", i, 5);
    n = 0;
#line 6
    for (i = 1; i <= limit(); ++i) {
#line 6
    }
#line 6
    expect("the limit is evaluated each round", n, 4);
    integer s = 0;
#line 7
    integer size = 1;
    for (i = 1; within(i, 20, size); i += size) {
#line 8
        s += i;
#line 8
        size = 2 * size;
#line 8
    }
    expect("and so is the step", s, 26);
    s = 0;
#line 10
    size = -2;
#line 10
    for (i = 5; within(i, 0, size); i += size) {
#line 10
        s = 10 * s + i;
#line 10
    }
    expect("the step's sign sets the direction", s, 531);
    s = 0;
#line 12
    size = 0;
#line 12
    for (i = 9; within(i, 0, size); i += size) {
#line 12
        ++s;
#line 12
        if (s == 3) {
#line 12
            size = 1;
#line 12
        }
#line 12
    }
    expect("a step of zero never ends a loop", s, 3);
    s = 0;
#line 14
    for (i = 1; i <= 6; i = to_integer(i + 1.6_r)) {
#line 14
        s = 10 * s + i;
#line 14
    }
#line 14
    expect("a real step is rounded in", s, 135);
    s = 0;
#line 15
    for (real x = 0; x <= 1; x += 0.25_r) {
#line 15
        ++s;
#line 15
    }
#line 15
    expect("a real variable", s, 5);
    s = 0;
#line 16
    for (a60::ForList i_list(4); i_list.more();) {
#line 16
        switch (i_list.element()) {
#line 16
        case 1:
#line 16
            i = 1;
#line 16
            i_list.next();
#line 16
            break;
#line 16
        case 2:
#line 16
            i += 2;
#line 16
            i_list.next();
#line 16
            break;
#line 16
        case 3:
#line 16
            if (i_list.starting()) {
#line 16
                i = 4;
#line 16
            } else {
#line 16
                i += 2;
#line 16
            }
#line 16
            if (i <= 7) break;
#line 16
            i_list.next();
#line 16
            continue;
#line 16
        case 4:
#line 16
            --i;
#line 16
            if (i > 5) break;
#line 16
            i_list.next();
#line 16
            continue;
#line 16
        }
#line 16
        s = 10 * s + i;
#line 16
    }
    expect("a list of every kind", s, 134676);
    s = 0;
#line 18
    i = 1;
#line 18
    do {
#line 18
        s += i;
#line 18
        i = 2 * i;
#line 18
    } while (i < 9);
#line 18
    expect("a first value, then while", s, 15);
    s = 0;
#line 19
    for (i = 1; i <= 9; ++i) {
#line 19
        s += i;
#line 19
        i = 2 * i;
#line 19
    }
    expect("the body may change the variable", s, 11);
    i = 1;
#line 21
    for (a60::ForList a_list(3); a_list.more();) {
#line 21
        switch (a_list.element()) {
#line 21
        case 1:
#line 21
            a(i) = 10;
#line 21
            a_list.next();
#line 21
            break;
#line 21
        case 2:
#line 21
            a(i) = 20;
#line 21
            a_list.next();
#line 21
            break;
#line 21
        case 3:
#line 21
            a(i) = 30;
#line 21
            a_list.next();
#line 21
            break;
#line 21
        }
#line 21
        ++i;
#line 21
    }
    expect("a subscripted variable is found afresh", a[1] + a[2] + a[3], 60);
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
