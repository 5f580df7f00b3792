// TAPE;

#include <a60/elliott.hpp>
#include <a60/math.hpp>
#include <a60/run.hpp>

#line 1 "elliott903_tape.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::elliott::digits, a60::elliott::print,
#line 1
    a60::elliott::sameline, a60::within;

#line 2
integer N = 0;

#line 3
integer GROW() {
#line 3
    ++N;
#line 3
    return N;
#line 3
}

#line 2
void main_program() {
#line 5
    sameline();
#line 5
    digits(2);
    integer K = 1;
#line 6
    integer step = GROW();
#line 6
    while (within(real(K), 10, real(step))) {
#line 6
        print(K);
#line 6
        step = GROW();
#line 6
        K += step;
#line 6
    }
#line 6
    K = 40;
#line 6
    print(K);
#line 6
    K = 3;
#line 6
    step = -GROW();
#line 6
    while (within(real(K), -9, real(step))) {
#line 6
        print(K);
#line 6
        step = -GROW();
#line 6
        K += step;
#line 6
    }
    print(N);
#line 7
    print("\n");
    K = 1;
#line 8
    step = K;
#line 8
    while (within(real(K), 20, real(step))) {
        if (K != 4) {
#line 9
            print(K);
#line 9
        }
#line 8
        step = K;
#line 8
        K += step;
#line 8
    }
#line 11
    real X = 0.5_r;
#line 11
    real real_step = X;
#line 11
    while (within(X, 3, real_step)) {
#line 11
        print("X ");
#line 11
        real_step = X;
#line 11
        X += real_step;
#line 11
    }
#line 11
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
