#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/run.hpp>

#line 1 "arithmetic.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::entier, a60::integer_power,
#line 1
      a60::length, a60::maxint, a60::outstring, a60::power, a60::print, a60::quotient, a60::sign,
#line 1
      a60::to_integer;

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

#line 1 "arithmetic.alg"
void main_program() {
#line 3
    integer i = to_integer(2.5_r);
#line 3
    expect("a half rounds up", i, 3);
    i = to_integer(-2.5_r);
#line 4
    expect("a negative half rounds up too", i, -2);
    i = to_integer(0.49999999999999994_r);
#line 5
    expect("just below a half rounds down", i, 0);
    expect("entier rounds down", entier(-0.1_r), -1);
    i = -7;
#line 7
    integer j = 2;
    expect("integer division truncates", quotient(i, j), -3);
    expect("a remainder has the sign of the dividend", i % 4, -3);
    expect("/ gives a real", real(i) / j, -3.5_r);
    expect("a sign binds less tightly than a power", -integer_power(2, 2), -4);
    expect("powers group to the left", integer_power(integer_power(2, 3), 2), 64);

    integer big = 9007199254740993;
    verdict("integers have 64 bits", big - 9007199254740992 == 1);
    const integer same_value = big;
#line 16
    verdict("entier keeps all of an integer", same_value == big);
    verdict("small literals multiply in 64 bits", integer{100000} * 100000 == 10000000000);
    verdict("maxint", maxint() == 9223372036854775807);
    j = 39;
#line 19
    big = power(3, j).to_integer();
    verdict("an integer power is exact", big == 4052555153018976267);
    verdict("and can be divided", power(3, j).exact_integer() / 3 == 1350851717672992089);
    j = -2;
#line 22
    expect("a negative exponent gives a real", power(2, j).to_real(), 0.25_r);
    expect("a power too large for an integer is a real", power(10.0_r, 20), 1e20_r);
    expect("a negative base takes an integer exponent", power(-2.0_r, 3), -8);
    expect("a conditional exponent keeps its type",
#line 25
           power(-2, j < 0 ? a60::Value(2) : a60::Value(0.5_r)).to_real(), 4);
    big = j < 0 ? 9007199254740993 : to_integer(0.5_r);
    verdict("a conditional keeps the type of its arm", big == 9007199254740993);
    const real x = 0.0000000000000000123456789123456789_r;
    verdict("blanks in a number mean nothing", x == 1.23456789123456789e-17_r);

    const bool p = true;
#line 31
    const bool q = false;
    verdict("implication", (!q || q) && (!q || p) && !(!p || q));
    verdict("equivalence binds least", q == (q || (q && p)));
    expect("sign", sign(-0.5_r) + 10 * sign(0) + 100 * sign(3), 99);
    expect("length counts characters", length("πr²"), 3);
    {
        const auto sin = [&]([[maybe_unused]] real x) -> real {
#line 37
            return 42;
#line 37
        };
        expect("a standard function can be redeclared", sin(0), 42);
    }
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
