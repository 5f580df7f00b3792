#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/name.hpp>
#include <a60/print.hpp>
#include <a60/run.hpp>

#line 1 "jumps.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::go_to, a60::outstring, a60::print,
#line 1
      a60::stop;

#line 2
integer i = 0, trace = 0;
#line 19
a60::Exit to_afterapply, to_first, to_second, to_positive, to_negative;

#line 4
[[maybe_unused]] a60::Label plain(integer switch_index);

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

#line 3 "jumps.alg"
a60::Label lazy(integer switch_index) {
#line 3
    switch (switch_index) {
#line 3
    case 1: return i > 0 ? a60::Label(to_positive) : a60::Label(to_negative);
#line 3
    case 2: return plain(i);
#line 3
    default: return {};
#line 3
    }
#line 3
}

#line 4
[[maybe_unused]] a60::Label plain(integer switch_index) {
#line 4
    switch (switch_index) {
#line 4
    case 1: return to_first;
#line 4
    case 2: return to_second;
#line 4
    default: return {};
#line 4
    }
#line 4
}

#line 5
void note(integer digit) {
#line 5
    trace = 10 * trace + digit;
#line 5
}

#line 6
integer escape(a60::Exit& l) {
#line 6
    return l.take<integer>();
#line 6
    return 0;
#line 6
}

#line 7
template <class X>
#line 7
void evaluate(X x) {
#line 7
    note(x());
#line 7
}

#line 8
void byname(a60::Name<a60::Label> l) {
#line 8
    i = 2;
#line 8
    go_to(l());
#line 8
    note(9);
#line 8
}

#line 9
void bycopy(a60::Label l) {
#line 9
    i = 2;
#line 9
    go_to(l);
#line 9
}

#line 10
inline void descend(integer depth, a60::Label out) {
#line 10
    const a60::RecursionGuard stack_check;
#line 10
    a60::Exit to_here;
#line 10
after_jump:
#line 10
    try {
#line 10
        if (to_here.landed()) goto here;
#line 12
        if (depth == 3) {
#line 12
            go_to(out);
#line 12
        }
        descend(depth + 1, depth == 0 ? a60::Label(to_here) : a60::Label(out));
        note(9);
    here:
#line 15
        note(depth + 1);
    } catch (const a60::Jump&) {
#line 16
        if (to_here.taken()) goto after_jump;
#line 16
        throw;
#line 16
    }
#line 16
}

#line 17
template <class P>
#line 17
void apply(P p) {
#line 17
    p();
#line 17
    note(9);
#line 17
}

#line 18
inline void winddown(integer n) {
#line 18
    const a60::RecursionGuard stack_check;
#line 18
    if (n == 0) {
#line 18
        stop();
#line 18
    }
#line 18
    winddown(n - 1);
#line 18
}

#line 19
inline void quit() {
#line 19
    return to_afterapply.take();
#line 19
}

#line 1
void main_program() {
    integer n = 0;
#line 19
    a60::Exit to_half, to_thunk, to_next, to_outside, to_wrong;
#line 19
after_jump:
#line 19
    try {
#line 19
        if (to_thunk.landed()) goto thunk;
#line 19
        if (to_afterapply.landed()) goto afterapply;
#line 19
        if (to_first.landed()) goto first;
#line 19
        if (to_second.landed()) goto second;
#line 19
        if (to_positive.landed()) goto positive;
#line 19
        if (to_negative.landed()) goto negative;
#line 19
        if (to_wrong.landed()) goto wrong;

        trace = 0;
#line 21
        goto inside;
        if (false) {
#line 22
            note(9);
#line 22
        inside:
#line 22
            note(1);
#line 22
        } else {
#line 22
            note(9);
#line 22
        }
        goto otherpart;
#line 23
        if (true) {
#line 23
            note(9);
#line 23
        } else {
#line 23
        otherpart:
#line 23
            note(2);
#line 23
        }
        expect("into compound and conditional statements", trace, 12);

        trace = 0;
#line 26
        {
#line 26
            const integer escape_value = escape(to_half);
#line 26
            if (to_half.landed()) goto half;
#line 26
            note(1 + escape_value);
#line 26
        }
#line 26
        note(9);
    half:
#line 27
        evaluate([&] {
#line 27
            const integer escape_value_2 = escape(to_thunk);
#line 27
            if (to_thunk.taken()) to_thunk.jump();
#line 27
            return escape_value_2;
#line 27
        });
#line 27
        note(9);
    thunk:
#line 28
        apply([&]() {
#line 28
            quit();
#line 28
            if (to_afterapply.taken()) to_afterapply.jump();
#line 28
        });
#line 28
        note(9);
    afterapply:
#line 29
        expect("out of an expression, a name parameter and a formal procedure", trace, 0);

        descend(0, to_wrong);
#line 31
        expect("to the right activation", trace, 1);

        trace = 0;
#line 33
        i = 7;
#line 33
        switch (i) {
#line 33
        case 1: goto first;
#line 33
        case 2: goto second;
#line 33
        default: break;
#line 33
        }
#line 33
        go_to(lazy(2));
#line 33
        note(1);
        byname([&]() -> a60::Label { return plain(i + 5); });
        expect("an undefined switch designator does nothing", trace, 19);
        trace = 0;
#line 36
        i = 1;
#line 36
        byname([&]() -> a60::Label { return plain(i); });
    first:
#line 37
        note(1);
#line 37
        if (trace > 1) goto checked;
    second:
#line 38
        note(2);
#line 38
        i = 1;
#line 38
        if (trace == 2) {
#line 38
            bycopy(plain(i));
#line 38
        }
    checked:
#line 39
        expect("a label by name is found late, and by value early", trace, 21);

        i = -1;
#line 41
        go_to(lazy(1));
    positive:
#line 42
        goto wrong;
    negative:
#line 43
        if (i < 0) {
#line 43
            goto label_7;
#line 43
        } else {
#line 43
            goto wrong;
#line 43
        }
        note(9);
    label_7:
#line 45
        n = 0;
        for (i = 1; i <= 5; ++i) {
#line 46
        after_jump_2:
#line 46
            try {
#line 46
                if (to_next.landed()) continue;
#line 48
                if (i == 2) {
#line 48
                    evaluate([&] {
#line 48
                        const integer escape_value_3 = escape(to_next);
#line 48
                        if (to_next.taken()) to_next.jump();
#line 48
                        return escape_value_3;
#line 48
                    });
#line 48
                }
                if (i == 4) break;
                n += i;
#line 52
            } catch (const a60::Jump&) {
#line 52
                if (to_next.taken()) goto after_jump_2;
#line 52
                throw;
#line 52
            }
#line 52
        }
        expect("within a loop, and out of it", 10 * n + i, 44);
        {
#line 54
            a60::Array<real, 1> big({1, 1000});
#line 54
            {
#line 54
                const integer escape_value_4 = escape(to_outside);
#line 54
                if (to_outside.landed()) goto outside;
#line 54
                [[maybe_unused]] const integer k = escape_value_4;
#line 54
            }
#line 54
        }
    outside:
#line 55
        verdict("out of blocks", true);
        winddown(3);
    wrong:
#line 57
        verdict("no jump goes here", false);
#line 57
    } catch (const a60::Jump&) {
#line 57
        if (to_thunk.taken()) goto after_jump;
#line 57
        if (to_afterapply.taken()) goto after_jump;
#line 57
        if (to_first.taken()) goto after_jump;
#line 57
        if (to_second.taken()) goto after_jump;
#line 57
        if (to_positive.taken()) goto after_jump;
#line 57
        if (to_negative.taken()) goto after_jump;
#line 57
        if (to_wrong.taken()) goto after_jump;
#line 57
        throw;
#line 57
    }
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
