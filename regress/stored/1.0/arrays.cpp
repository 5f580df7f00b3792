#include <a60/any_rank.hpp>
#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/run.hpp>

#line 1 "arrays.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::maxint, a60::outstring, a60::print,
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

#line 3 "arrays.alg"
integer ticket() {
#line 3
    static integer last = 0;
#line 3
    return last = last + 1;
#line 3
}

#line 4
inline integer depth(integer k, [[maybe_unused]] real unused) {
#line 4
    const a60::RecursionGuard stack_check;
    static integer calls = 0;
#line 5
    ++calls;
#line 5
    return k == 0 ? calls : depth(k - 1, k);
#line 5
}

#line 6
integer store(integer low, integer high, integer at, integer it) {
#line 8
    static a60::Array<integer, 2> kept;
#line 8
    kept.resize({low, high}, {1, 2});
    kept(at, 2) = it;
#line 9
    integer total = 0;
    for (integer k = low; k <= high; ++k) {
#line 10
        total += kept(k, 2);
#line 10
    }
    return total;
}

#line 13
inline void grow(integer top) {
#line 13
    const a60::RecursionGuard stack_check;
#line 15
    static a60::Array<real, 1> g;
#line 15
    g.resize({1, top});
    const auto use = [&](a60::View<real, a60::any_rank> b) {
#line 16
        grow(100);
#line 16
        b.at({100}) = 5;
#line 16
    };
    if (top == 1) {
#line 17
        use(g);
#line 17
        expect("a formal follows an own array that grows", g(100), 5);
#line 17
    }
}

#line 1
void main_program() {
#line 20
    ticket();
#line 20
    ticket();
#line 20
    expect("an own variable starts at zero and lasts", ticket(), 3);
    depth(2, 0);
#line 21
    expect("and there is one for all activations", depth(0, 1.5_r), 4);
    store(1, 3, 1, 1);
#line 22
    store(1, 3, 3, 30);
    expect("an own array keeps the overlap of its bounds", store(2, 5, 5, 500), 530);
    expect("and no more", store(1, 5, 2, 0), 530);
    grow(1);
    integer n = 0;
    {
        a60::Array<real, 1> empty({1, n});
#line 28
        a60::Array<real, 2> flat({1, 3}, {5, n});
        integer s = 0;
#line 29
        flat.check(1, {1, n});
#line 29
        for (integer i = 1; i <= n; ++i) {
#line 29
            s = to_integer(s + empty[i] + flat[1][i]);
#line 29
        }
        expect("an array may be empty", s, 0);
    }
    n = 2;
    {
        a60::Array<bool, 3> cube({-n, n}, {0, 1}, {to_integer(1.5_r), to_integer(2.5_r)});
#line 34
        a60::Array<integer, 1> far({maxint() - 1, maxint()});
        n = 0;
        cube(-2, 1, to_integer(2.6_r)) = true;
#line 36
        verdict("bounds are fixed on entry, and rounded", cube(-2, 1, 3));
        far(maxint()) = 7;
#line 37
        expect("bounds may be large", far(maxint()), 7);
    }
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
