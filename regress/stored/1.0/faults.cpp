// The input says which fault to commit

#include <a60/argument.hpp>
#include <a60/io.hpp>
#include <a60/math.hpp>
#include <a60/run.hpp>

#line 1 "faults.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::all_of, a60::fault, a60::ininteger, a60::ln,
#line 1
      a60::maxint, a60::outchar, a60::outreal, a60::outstring, a60::power, a60::quotient, a60::sqrt,
#line 1
      a60::stop, a60::to_integer, a60::undefined;

integer which = 0;

void set(a60::Name<real> v) {
#line 5
    v.set(1);
#line 5
}

#line 6
void twice(a60::Argument f) {
#line 6
    if (which == 12) {
#line 6
        f(1);
#line 6
    }
#line 6
    if (which == 13) {
#line 6
        f(1, 2);
#line 6
    }
#line 6
}

#line 7
void one([[maybe_unused]] bool b) {
#line 7
}

#line 8
inline void endless(integer n) {
#line 8
    const a60::RecursionGuard stack_check;
#line 8
    if (n >= 0) {
#line 8
        endless(n + 1);
#line 8
    }
#line 8
}

#line 1
void main_program() {
#line 3
    integer i = 0;
#line 3
    real x = 0;
#line 3
    a60::Array<real, 1> a({1, 3});
#line 3
    a60::Array<real, 2> m({1, 2}, {1, 2});
#line 9
    ininteger(0, which);
#line 9
    const integer zero = 0;
#line 9
    outstring(1, "before\n");
    if (which == 1) {
#line 10
        a(which + 3) = 0;
#line 10
    }
    if (which == 2) {
#line 11
        m.check(1, {1, 3});
#line 11
        for (i = 1; i <= 3; ++i) {
#line 11
            m[1][i] = 0;
#line 11
        }
#line 11
    }
    if (which == 3) {
#line 12
        for (i = 1; i <= 4; ++i) {
#line 12
            outreal(1, a(i));
#line 12
        }
#line 12
    }
    if (which == 4) {
#line 13
        i = quotient(which, zero);
#line 13
    }
    if (which == 5) {
#line 14
        x = sqrt(-which);
#line 14
    }
    if (which == 6) {
#line 15
        x = ln(zero);
#line 15
    }
    if (which == 7) {
#line 16
        x = power(zero, zero).to_real();
#line 16
    }
    if (which == 8) {
#line 17
        x = power(-which, 0.5_r);
#line 17
    }
    if (which == 9) {
#line 18
        i = to_integer(1e19_r);
#line 18
    }
    if (which == 10) {
#line 19
        set([&] { return x + 1; });
#line 19
    }
    if (which == 11) {
#line 20
        i = power(2, -which).exact_integer() / 2;
#line 20
    }
    twice([&](a60::Argument b) { one(b().to_boolean()); });
    if (which == 14) {
#line 22
        ininteger(0, i);
#line 22
    }
    if (which == 15) {
#line 23
        switch (1) {
#line 23
        case 1: undefined("go to a label inside a for statement, from outside");
#line 23
        default: break;
#line 23
        }
#line 23
    }
    if (which == 16) {
#line 24
        a60::Array<real, 2> huge({1, maxint()}, {1, 4});
#line 24
        huge(1, 1) = 0;
#line 24
    }
    if (which == 17) {
#line 25
        endless(0);
#line 25
    }
    if (which == 18) {
#line 26
        fault("my own reason", 2.5_r);
#line 26
    }
    if (which == 19) {
#line 27
        outreal(0, 1);
#line 27
    }
    if (which == 20) {
#line 28
        outchar(1, "ab", 3);
#line 28
    }
    if (all_of(which == 21, !all_of(false, a(which == 21 ? 21 : 1) > 0))) {
#line 29
        stop();
#line 29
    }
    for (const integer i_next : {1}) {
#line 30
        i = i_next;
#line 30
        outstring(1, "after\n");
#line 30
    }
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
