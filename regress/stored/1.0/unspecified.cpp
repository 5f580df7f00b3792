#include <a60/argument.hpp>
#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/procedure.hpp>
#include <a60/run.hpp>

#line 1 "unspecified.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::go_to, a60::outstring, a60::print,
#line 1
      a60::sqrt;

#line 1
a60::Exit to_one, to_two;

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

#line 3 "unspecified.alg"
a60::Label s(integer switch_index) {
#line 3
    switch (switch_index) {
#line 3
    case 1: return to_one;
#line 3
    case 2: return to_two;
#line 3
    default: return {};
#line 3
    }
#line 3
}

#line 4
void exchange(real& p, real& q) {
#line 4
    const real t = p;
#line 4
    p = q;
#line 4
    q = t;
#line 4
}

#line 5
void copy(a60::Argument from, a60::Argument to) {
#line 5
    to.set(from());
#line 5
}

#line 6
integer half(integer k) {
#line 6
    return k / 2;
#line 6
}

#line 7
template <class F>
#line 7
real apply(F f, integer v) {
#line 7
    return f(v);
#line 7
}

#line 8
real first(a60::Argument a, integer rank) {
#line 8
    return rank == 1 ? a.at({1}).get().to_real() : a.at({1, 1}).get().to_real();
#line 8
}

#line 9
void leave(a60::Exit& l) {
#line 9
    return l.take();
#line 9
}

#line 10
void choose(a60::Switch w, integer k) {
#line 10
    go_to(w(k));
#line 10
}

#line 11
void say(a60::Argument text) {
#line 11
    verdict(text.string(), true);
#line 11
}

#line 12
void anything(integer kind, a60::Argument it) {
    if (kind == 1) {
#line 13
        expect("a number", it().to_real(), 5);
    } else if (kind == 2) {
#line 14
        verdict("a Boolean", it().to_boolean());
    } else if (kind == 3) {
#line 15
        say(it);
    } else if (kind == 4) {
#line 16
        expect("a procedure", it(-2).to_real(), 2);
    } else if (kind == 5) {
#line 17
        it.at({2}).set(8);
    } else if (kind == 6) {
#line 18
        go_to(it.at({1}).get().to_label());
#line 18
    } else {
        go_to(it().to_label());
#line 19
    }
#line 19
}

#line 1
void main_program() {
    integer i = 0, j = 0;
#line 2
    real x = 0, y = 0;
#line 2
    bool b = false;
#line 2
    a60::Array<real, 1> r({1, 2});
#line 2
    a60::Array<integer, 2> n({1, 2}, {1, 2});
#line 12
    a60::Exit to_17, to_18;
#line 12
after_jump:
#line 12
    try {
#line 12
        if (to_one.landed()) goto one;
#line 12
        if (to_two.landed()) goto two;
#line 12
        if (to_18.landed()) goto label_18;

#line 21
        x = 1;
#line 21
        y = 2;
#line 21
        exchange(x, y);
#line 21
        expect("reals", x - y, 1);
        copy(9007199254740993, i);
#line 22
        verdict("an integer stays one", i == 9007199254740993);
        copy(2.5_r, j);
#line 23
        expect("a real into an integer", j, 3);
        copy(true, b);
#line 24
        verdict("a Boolean through the same formals", b);
        expect("integer division", half(9), 4);
        expect("a standard function", apply([](integer x) { return sqrt(x); }, 9), 3);
        r[1] = 1.5_r;
#line 27
        n[1][1] = 4;
#line 27
        expect("arrays of two types and ranks", first(r, 1) + first(n, 2), 5.5_r);
        anything(1, 5);
#line 28
        anything(2, [&] { return x > y; });
#line 28
        anything(3, "a string");
#line 28
        anything(4, [&](a60::Argument x) { return abs(x().to_real()); });
        anything(5, r);
#line 29
        expect("an array", r[2], 8);
        anything(6, s);
#line 30
        verdict("a switch", false);
    one:
#line 31
        verdict("a switch", true);
        choose(s, 2);
#line 32
        verdict("a specified switch", false);
    two:
#line 33
        leave(to_17);
#line 33
        if (to_17.landed()) goto label_17;
#line 33
        verdict("an integer label", false);
    label_17:
#line 34
        anything(7, a60::Value(18, to_18));
#line 34
        verdict("an integer label of any kind", false);
    label_18:
#line 35
        verdict("labels", true);
#line 35
    } catch (const a60::Jump&) {
#line 35
        if (to_one.taken()) goto after_jump;
#line 35
        if (to_two.taken()) goto after_jump;
#line 35
        if (to_18.taken()) goto after_jump;
#line 35
        throw;
#line 35
    }
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
