#include <a60/mc.hpp>
#include <a60/random.hpp>
#include <a60/run.hpp>

#line 1 "mc.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::mc::absfixt, a60::mc::even, a60::mc::fixt,
#line 1
      a60::mc::flot, a60::mc::nlcr, a60::mc::print, a60::mc::printtext, a60::mc::prsym, a60::random,
#line 1
      a60::mc::read, a60::mc::resym, a60::setrandom, a60::mc::space, a60::mc::sum, a60::mc::tab;

#line 1
void main_program() {
#line 1
    integer i = 0;
    real x = read();
#line 2
    print(read());
#line 2
    print(x);
#line 2
    nlcr();
    fixt(2, 1, x);
#line 3
    absfixt(2, 0, x);
#line 3
    fixt(1, 0, 9.5_r);
#line 3
    flot(3, 1, 0);
#line 3
    nlcr();
    printtext("a `nested' text");
#line 4
    tab();
#line 4
    prsym(resym());
#line 4
    prsym(92);
#line 4
    space(2);
#line 4
    prsym(37);
#line 4
    nlcr();
    absfixt(2, 0, sum(i, 1, 4, [&]() -> real { return i * even(i); }));
#line 5
    nlcr();
    setrandom(0.5_r);
#line 6
    x = random();
#line 6
    setrandom(0.5_r);
    if (x == random() && x > 0 && x < 1) {
#line 7
        printtext("repeatable");
#line 7
    }
#line 7
    nlcr();
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
