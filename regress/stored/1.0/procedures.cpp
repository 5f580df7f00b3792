#include <a60/argument.hpp>
#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/procedure.hpp>
#include <a60/run.hpp>

#line 1 "procedures.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::all_of, a60::cos, a60::length,
#line 1
      a60::outstring, a60::print, a60::to_integer;

#line 2
integer i = 0, total = 0;
#line 2
real x = 0;

bool odd(integer n);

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

#line 3 "procedures.alg"
inline bool even(integer n) {
#line 3
    const a60::RecursionGuard stack_check;
#line 3
    return n == 0 ? true : odd(n - 1);
#line 3
}

#line 4
bool odd(integer n) {
#line 4
    return n == 0 ? false : even(n - 1);
#line 4
}

#line 5
integer call(integer k, a60::Argument f) {
    return k == 0 ? f().to_integer() : k == 1 ? f(7).to_integer() : f(true, "text").to_integer();
#line 6
}

#line 7
integer none() {
#line 7
    return 1;
#line 7
}

#line 8
inline integer one(integer n) {
#line 8
    return n;
#line 8
}

#line 9
template <class B>
#line 9
integer two(B b, a60::String s) {
#line 9
    return b() ? length(s) : 0;
#line 9
}

#line 10
template <class F>
#line 10
real at(F f, real t) {
#line 10
    return f(t) / 2;
#line 10
}

#line 11
template <class P>
#line 11
void drive(P p) {
#line 11
    p(i, [&] { return i * i; });
#line 11
}

#line 12
template <class Term>
#line 12
inline void jensen(integer& k, Term term) {
#line 12
    for (const integer k_next : {1, 2, 3}) {
#line 12
        k = k_next;
#line 12
        total += term();
#line 12
    }
#line 12
}

#line 13
inline integer self(a60::Argument f, integer n) {
#line 13
    const a60::RecursionGuard stack_check;
    integer chosen_value{};
#line 14
    if (n == 0) {
#line 14
        chosen_value = 1;
#line 14
    } else {
#line 14
        const integer n_value = n;
#line 14
        chosen_value = n_value * f(f, [&] { return n - 1; }).to_integer();
#line 14
    }
#line 14
    return chosen_value;
#line 14
}

#line 15
void spoil(a60::Array<real, 1> a) {
#line 15
    a(1) = 99;
#line 15
    x = a(2);
#line 15
}

#line 16
real round(a60::Array<integer, 1> a) {
#line 16
    return a(2);
#line 16
}

#line 17
real corner(a60::Array<real, a60::any_rank> a, integer rank) {
    return rank == 1 ? a.at({1}) : a.at({1, 1});
#line 18
}

#line 19
integer outer(integer n) {
#line 19
    integer outer_result = 0;
#line 23
    a60::Procedure<integer(integer)> down;
#line 22
    const auto up = [&](integer k) -> integer {
#line 22
        return down(k) + 1;
#line 22
    };
#line 21
    const auto down_body = [&](integer k) -> integer {
#line 21
        const a60::RecursionGuard stack_check;
#line 21
        return k == 0 ? n : up(k - 1);
#line 21
    };
#line 21
    down = down_body;
#line 23
    const auto finish = [&]() {
#line 23
        outer_result = down(3);
#line 23
    };
    finish();
    return outer_result;
#line 25
}

#line 26
void hides([[maybe_unused]] integer n) {
#line 26
    {
#line 26
        const real n = 0.5_r;
#line 26
        expect("a local hides a formal", n, 0.5_r);
#line 26
    }
#line 26
}

#line 1
void main_program() {
    a60::Array<real, 1> v({1, 2});
#line 2
    a60::Array<integer, 2> m({1, 1}, {1, 1});

#line 28
    verdict("mutual recursion, used before it is declared", all_of(even(10), odd(7)));
    expect("one formal procedure, three signatures", call(0, none) + call(1,
#line 29
        [&](a60::Argument n) { return one(n().to_integer()); }) +
#line 29
                                                     call(2, [&](a60::Argument b, a60::Argument s) {
#line 29
                                                         return two([&] {
#line 29
                                                             return b().to_boolean();
#line 29
                                                         }, s.string());
#line 29
                                                     }), 12);
    expect("an integer function for a real one",
#line 30
           at([&](real n) -> real { return one(to_integer(n)); }, 4.6_r), 2.5_r);
    expect("a standard function as an actual", at([](real x) { return cos(x); }, 0), 0.5_r);
    total = 0;
#line 32
    drive([&](integer& k, a60::Name<integer> term) { jensen(k, term); });
#line 32
    expect("call by name through a formal procedure", total, 14);
    expect("a procedure passed to itself",
#line 33
           self([&](a60::Argument f, a60::Argument n) { return self(f, n().to_integer()); }, 5),
#line 33
           120);
    v[1] = 1;
#line 34
    v[2] = 2.5_r;
#line 34
    spoil(v);
#line 34
    verdict("an array by value is a copy", v[1] == 1 && x == 2.5_r);
    expect("and is converted", round(v), 3);
    m[1][1] = 6;
#line 36
    expect("and may have any rank", corner(v, 1) + corner(m, 2), 7);
    expect("nested mutual recursion, and a result set from within", outer(10), 13);
    hides(1);
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
