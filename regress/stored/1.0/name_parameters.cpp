#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/procedure.hpp>
#include <a60/run.hpp>

#line 1 "name_parameters.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::outstring, a60::print,
#line 1
      a60::quotient, a60::to_integer;

#line 2
integer i = 0, calls = 0;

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

#line 3 "name_parameters.alg"
template <class Term>
#line 3
real sum(integer& k, integer low, integer high, Term term) {
    real s = 0;
#line 4
    for (k = low; k <= high; ++k) {
#line 4
        s += term();
#line 4
    }
#line 4
    return s;
#line 4
}

#line 5
void swap(integer& p, a60::Name<integer> q) {
#line 5
    const integer t = p;
#line 5
    p = q();
#line 5
    q.set(t);
#line 5
}

#line 6
void putfraction(a60::Name<real> r) {
#line 6
    r.set(2.6_r);
#line 6
}

#line 7
void putwhole(a60::Name<integer> n) {
#line 7
    n.set(to_integer(2.6_r));
#line 7
}

#line 8
integer aswhole(integer n) {
#line 8
    return n;
#line 8
}

#line 9
template <class N>
#line 9
integer twice(N n) {
#line 9
    const integer n_value = n();
#line 9
    return n_value + n();
#line 9
}

#line 10
integer counted() {
#line 10
    return calls = calls + 1;
#line 10
}

#line 11
template <class N>
#line 11
void ignore([[maybe_unused]] N n) {
#line 11
}

#line 12
template <class N>
#line 12
void watch(N n) {
#line 12
    i = 5;
#line 12
    expect("it sees a global change", n(), 6);
#line 12
}

#line 13
void alias(integer& p, const integer& q) {
#line 13
    p = 9;
#line 13
    expect("two formals, one actual", q, 9);
#line 13
}

#line 14
inline real A(integer k, a60::Name<real> x1, a60::Name<real> x2, a60::Name<real> x3,
#line 14
              a60::Name<real> x4, a60::Name<real> x5) {
#line 14
    const a60::RecursionGuard stack_check;
#line 14
    real A_result = 0;
#line 16
    const auto B = a60::recursive([&](const auto& B) -> real {
#line 16
        const a60::RecursionGuard stack_check;
#line 16
        --k;
#line 16
        return A_result = A(k, B, x1, x2, x3, x4);
#line 16
    });
    if (k <= 0) {
#line 17
        const real x4_value = x4();
#line 17
        return x4_value + x5();
#line 17
    } else {
#line 17
        B();
#line 17
    }
    return A_result;
#line 18
}

#line 19
void place(a60::Name<integer> v, /* at */ integer& n) {
#line 19
    n = 2;
#line 19
    v.set(7);
#line 19
}

#line 1
void main_program() {
    integer j = 0;
#line 2
    real x = 0;
#line 2
    a60::Array<integer, 1> a({1, 3});

#line 21
    expect("Jensen's device",
#line 21
           sum(i, 1, 3, [&] { return sum(j, 1, i, [&]() -> real { return i * j; }); }), 25);
    i = 1;
#line 22
    a[1] = 3;
#line 22
    a[3] = 0;
#line 22
    swap(i, [&]() -> integer& { return a(i); });
    verdict("swap(i, a[i]) stores into the new a[i]", i == 3 && a[1] == 3 && a[3] == 1);
    putfraction(i);
#line 24
    expect("a real formal rounds into an integer", i, 3);
    putwhole(x);
#line 25
    expect("an integer formal rounds into a real", x, 3);
    expect("a real actual is rounded when read", aswhole(to_integer(x / 2)), 2);
    calls = 0;
#line 27
    expect("an actual is evaluated at each use", twice(counted), 3);
    ignore([&] { return quotient(a(99), 0); });
#line 28
    verdict("an unused actual cannot fault", true);
    watch([&] { return i + 1; });
#line 29
    alias(j, j);
    place([&]() -> integer& { return a(i); }, /* at */ i);
#line 30
    expect("a subscripted actual is found when assigned", a[2], 7);
    expect("man or boy", A(10, 1, -1, -1, 1, 0), -67);
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
