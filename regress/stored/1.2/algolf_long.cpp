// //THIRD EXEC ALGOFCLG,PARM.ALGOL='LONG'
// //ALGOL.SYSIN DD *

#include <a60/algolf.hpp>
#include <a60/array.hpp>
#include <a60/run.hpp>

#line 1 "algolf_long.alg"
namespace {

#line 1
using a60::real, a60::operator""_r, a60::algolf::outarray_long, a60::algolf::outreal_long;

void main_program() {
#line 3
    a60::Array<real, 1> X({1, 2});
    outreal_long(1, 1.0_r / 3);
#line 4
    X[1] = 0;
#line 4
    X[2] = -1024;
#line 4
    outarray_long(1, X);
    // /*
    // //
#line 4
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
