// Operands, subscripts and value parameters are evaluated from left to right

#include <a60/array.hpp>
#include <a60/math.hpp>
#include <a60/print.hpp>
#include <a60/run.hpp>

#line 1 "order.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::abs, a60::all_of, a60::any_of,
#line 1
      a60::outstring, a60::print;

integer trace = 0, i = 0;
#line 3
a60::Array<integer, 1> v({0, 9});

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

#line 4 "order.alg"
integer note(integer digit) {
    trace = 10 * trace + digit;
#line 5
    return digit;
#line 5
}

#line 6
bool truth(integer digit, bool it) {
    note(digit);
#line 7
    return it;
#line 7
}

#line 8
integer bump() {
#line 8
    return i = i + 1;
#line 8
}

#line 9
void three([[maybe_unused]] integer x, [[maybe_unused]] integer y, [[maybe_unused]] integer z) {
#line 9
}

#line 10
void later(a60::Array<integer, 1> copy, [[maybe_unused]] integer n) {
    expect("an array is copied in its turn", copy(0), 0);
#line 11
}

#line 12
integer spoil() {
#line 12
    return v[0] = 5;
#line 12
}

#line 1
void main_program() {
#line 3
    a60::Array<integer, 2> a({0, 9}, {0, 9});

#line 14
    trace = 0;
#line 14
    const integer note_value = note(1);
#line 14
    const integer note_value_2 = note(2);
#line 14
    i = note_value + note_value_2 * note(3);
#line 14
    expect("operands", trace, 123);
    trace = 0;
#line 15
    const integer note_value_3 = note(1);
#line 15
    const integer note_value_4 = note(2);
#line 15
    three(note_value_3, note_value_4, note(3));
#line 15
    expect("value parameters", trace, 123);
    trace = 0;
#line 16
    const integer note_value_5 = note(1);
#line 16
    const integer note_value_6 = note(2);
#line 16
    const integer note_value_7 = note(3);
#line 16
    a(note_value_5, note_value_6) = v(note_value_7) = note(4);
#line 16
    expect("left parts first", trace, 1234);
    trace = 0;
#line 17
    const bool truth_value = truth(1, false);
#line 17
    [[maybe_unused]] bool b = all_of(truth_value, truth(2, true));
#line 17
    expect("both operands of and", trace, 12);
    trace = 0;
#line 18
    const bool truth_value_2 = truth(1, true);
#line 18
    b = any_of(truth_value_2, truth(2, true));
#line 18
    expect("both operands of or", trace, 12);
    trace = 0;
#line 19
    const bool truth_value_3 = truth(1, false);
#line 19
    b = any_of(!truth_value_3, truth(2, true));
#line 19
    expect("of implication", trace, 12);
    trace = 0;
#line 20
    integer chosen_value{};
#line 20
    if (note(1) == 0) {
#line 20
        const integer note_value_8 = note(2);
#line 20
        chosen_value = note_value_8 + note(3);
#line 20
    } else {
#line 20
        const integer note_value_9 = note(4);
#line 20
        chosen_value = note_value_9 - note(5);
#line 20
    }
#line 20
    i = chosen_value;
    expect("only the chosen arm", trace, 145);
    i = 1;
#line 22
    const integer i_value = i;
#line 22
    expect("a variable is read before a call changes it", i_value + bump() * 10, 21);
    i = 1;
#line 23
    const integer i_value_2 = i;
#line 23
    v(i_value_2) = i = 7;
#line 23
    expect("a subscript is found before any store", v[1], 7);
    trace = 0;
#line 24
    {
#line 24
        const integer note_value_10 = note(1);
#line 24
        const integer note_value_11 = note(2);
#line 24
        a60::Array<real, 1> x({note_value_10, note_value_11}), y({note_value_10, note_value_11});
#line 24
    }
#line 24
    expect("shared bounds, once", trace, 12);
    v[0] = 0;
#line 25
    const a60::Array<integer, 1> v_value = v;
#line 25
    later(v_value, spoil());
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
