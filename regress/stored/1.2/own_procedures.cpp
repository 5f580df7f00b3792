#include <a60/argument.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>
#include <algorithm>
#include <cctype>
#include <string>

#line 1 "own_procedures.alg"
namespace algol {

#line 1
using a60::integer, a60::real;

#line 21 "own_procedures.dialect"
inline void put(integer channel, a60::Argument x) {
    const std::string text = x.is_string() ? "text " : x().is_integer() ? "whole " : "other ";
    a60::outstring(channel, text);
#line 21
}

#line 1 "own_procedures.alg"
}  // namespace algol

#line 1
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::entier, a60::integer_power, a60::is_boolean,
#line 1
    a60::is_integer, a60::is_string, a60::outinteger, a60::outstring, a60::power;

#line 2
integer i = 0;

#line 36 "own_procedures.dialect"
void outreal_2(integer channel, real x);

#line 11
void out(a60::Argument x) {
    if (is_string(x)) {
#line 12
        outstring(1, x.string());
    } else if (is_boolean(x)) {
#line 13
        if (x().to_boolean()) {
#line 13
            outstring(1, "yes ");
#line 13
        } else {
#line 13
            outstring(1, "no ");
#line 13
        }
    } else if (is_integer(x)) {
#line 14
        outstring(1, "i");
#line 14
        outinteger(1, x().to_integer());
#line 14
    } else {
        outstring(1, "r");
#line 15
        outreal_2(1, x().to_real());
#line 15
    }
#line 15
}

#line 16
void out_2() {
#line 16
    outstring(1, "\n");
#line 16
}

void print(a60::Argument x) {
#line 18
    out(x);
#line 18
}

#line 19
void endprint() {
#line 19
    out_2();
#line 19
}

#line 26
void show(a60::String name, a60::Argument x) {
#line 26
    print(name);
#line 26
    print("=");
#line 26
    print(x);
#line 26
    endprint();
#line 26
}

#line 27
real largest(real a, real b) {
#line 27
    return (std::max)(b, a);
#line 27
}

#line 28
real grain() {
#line 28
    return 0.5_r;
#line 28
}

#line 29
integer double_(integer i_local) {
#line 29
    return 2 * i_local;
#line 29
}

#line 30
integer quotient(integer a, integer b) {
#line 30
    return entier(real(a) / real(b));
#line 30
}

real sqrt(real x) {
#line 32
    return x < 0 ? 0 : a60::sqrt(x);
#line 32
}

#line 33
real exp(real x) {
#line 33
    return x > 0 ? a60::exp(0) : -1;
#line 33
}

#line 34
integer sign(real x) {
#line 34
    return 10 * a60::sign(x - 1);
#line 34
}

#line 35
void outreal(real x) {
#line 35
    outreal_2(1, x);
#line 35
}

#line 36
void outreal_2(integer channel, real x) {
#line 36
    a60::outreal(channel, x);
#line 36
}

#line 39
real ln(real x) {
#line 39
    return a60::ln(x - 1);
#line 39
}

#line 3 "own_procedures.alg"
integer next() {
#line 3
    ++i;
#line 3
    return i;
#line 3
}

#line 4
void pass(a60::Argument anything) {
#line 4
    (a60::detail::CallSite(), out(anything));
#line 4
}

#line 1
void main_program() {
#line 7
    i = 3;
#line 7
    const real x = 2.5_r;
    (a60::detail::CallSite(), out(i));
#line 8
    (a60::detail::CallSite(), out(x));
#line 8
    (a60::detail::CallSite(), out("text "));
#line 8
    (a60::detail::CallSite(), out(i > 2));
#line 8
    (a60::detail::CallSite(), out(next()));
#line 8
    (a60::detail::CallSite(), out(next()));
#line 8
    (a60::detail::CallSite(), out_2());
    pass(1);
#line 9
    pass("passed");
#line 9
    (a60::detail::CallSite(), out_2());
    (a60::detail::CallSite(), print(1));
#line 10
    (a60::detail::CallSite(), print(" and "));
#line 10
    (a60::detail::CallSite(), print(2.5_r));
#line 10
    (a60::detail::CallSite(), print(x + 1));
#line 10
    (a60::detail::CallSite(), print(false));
#line 10
    (a60::detail::CallSite(), endprint());
#line 10
    (a60::detail::CallSite(), endprint());
    (a60::detail::CallSite(), algol::put(1, "a"));
#line 11
    (a60::detail::CallSite(), algol::put(1, i));
#line 11
    (a60::detail::CallSite(), algol::put(1, x));
#line 11
    (a60::detail::CallSite(), endprint());
    (a60::detail::CallSite(), show("i", i));
#line 12
    (a60::detail::CallSite(), show("", x + 1));
    (a60::detail::CallSite(), print(
#line 13
        (a60::detail::CallSite(), largest(
#line 13
            (a60::detail::CallSite(), largest((a60::detail::CallSite(), largest(1, 7)), 3)), 5))));
#line 13
    (a60::detail::CallSite(), print(integer_power((a60::detail::CallSite(), double_(3)), 2)));
#line 13
    (a60::detail::CallSite(), print((a60::detail::CallSite(), double_(i - 1))));
#line 13
    (a60::detail::CallSite(), print((a60::detail::CallSite(), quotient(-7, 2)) * 3));
#line 13
    (a60::detail::CallSite(), print((a60::detail::CallSite(), grain())));
#line 13
    (a60::detail::CallSite(), endprint());
    (a60::detail::CallSite(), print((a60::detail::CallSite(), sqrt(16))));
#line 14
    (a60::detail::CallSite(), print((a60::detail::CallSite(), sqrt(-4))));
#line 14
    (a60::detail::CallSite(), print((a60::detail::CallSite(), exp(5))));
#line 14
    (a60::detail::CallSite(), print((a60::detail::CallSite(), exp(-5))));
#line 14
    (a60::detail::CallSite(), print((a60::detail::CallSite(), sign(0.5_r))));
#line 14
    (a60::detail::CallSite(), print(integer(::std::toupper(integer{97}))));
#line 14
    (a60::detail::CallSite(), endprint());
    (a60::detail::CallSite(), print(2 * (-3)));
#line 15
    (a60::detail::CallSite(), print(2 - (-3)));
#line 15
    (a60::detail::CallSite(), print(power(power(2.0_r, -1), 2)));
#line 15
    (a60::detail::CallSite(), print(8 / real(-2) * 2));
#line 15
    (a60::detail::CallSite(), print(2 * (-integer_power(3, 2))));
#line 15
    (a60::detail::CallSite(), endprint());
    (a60::detail::CallSite(), outreal(0.25_r));
    // The fault names this program's line, and not the dialect's
    (a60::detail::CallSite(), out((a60::detail::CallSite(), ln(0))));
#line 18
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
