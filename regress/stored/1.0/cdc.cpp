#include <a60/argument.hpp>
#include <a60/cdc.hpp>
#include <a60/machine.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>

#line 1 "cdc.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::machine::arreb, a60::machine::dp_mul,
#line 1
      a60::cdc::format, a60::cdc::input, a60::outchar, a60::cdc::outlist, a60::cdc::output,
#line 1
      a60::power;

#line 1
integer I = 0, END = 0;
#line 1
a60::Array<real, 2> A({1, 2}, {1, 2});

#line 2
void LAYOUT() {
#line 2
    format("X(+ZD.D),/", END);
#line 2
}

#line 3
template <class ITEM_type>
#line 3
void LIST(ITEM_type ITEM) {
    for (const integer I_next : {1, 2}) {
#line 4
        I = I_next;
#line 4
        ITEM([&]() -> real& { return A(I, I); });
#line 4
    }
#line 4
}

#line 5
void SHOW(a60::String F) {
#line 5
    output(61, F, 7);
#line 5
}

#line 1
void main_program() {
#line 1
    real X = 0, XX = 0;
#line 1
    bool B = false;

#line 8
    input(60, "2D,B,-DVD,/,4(N),/,F", END, X, A, B);
    output(61, "`READ: ',D,B,-D.D,B,5F,/,2(2(ZD),/)", END, X, B, A);
    outlist(61, LAYOUT, [&](a60::Argument ITEM) {
#line 10
        LIST([&](a60::Name<real> an_argument) { ITEM(an_argument); });
#line 10
    });
    SHOW("3D, /");
    output(61, "`TOO WIDE: ',ZD,B,D,/", 12345, -3);
    output(61, "3S,/", "ABCDE", 1e-1_r);
    outchar(61, "XYZ", 2);
#line 14
    output(71, "/");
    if (!B || (END != 2 && true)) return;
    dp_mul(1 + arreb(), 1 - arreb(), X, XX);
    output(61, "D,B,+D,/", X, XX / power(arreb(), 2));
#line 19
}  // OF THE PROGRAM.

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
