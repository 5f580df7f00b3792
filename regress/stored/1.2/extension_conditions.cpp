// The types of these conditions are known only at run time

#include <a60/argument.hpp>
#include <a60/math.hpp>
#include <a60/output.hpp>
#include <a60/run.hpp>

#line 1 "extension_conditions.alg"
namespace {

#line 1
using a60::integer, a60::operator""_r, a60::is_true, a60::outstring, a60::power;

#line 4
void test(a60::Argument x) {
#line 4
    if (is_true(x())) {
#line 4
        outstring(1, "yes ");
#line 4
    } else {
#line 4
        outstring(1, "no ");
#line 4
    }
#line 4
}

#line 1
void main_program() {
#line 6
    test(true);
#line 6
    test(false);
#line 6
    test(2);
#line 6
    test(0);
#line 6
    test(0.25_r);
#line 6
    test(-1.5_r);
    for (const integer n : {-1, 1, 2}) {
        if (is_true(power(-2, n))) {
#line 8
            outstring(1, "positive ");
#line 8
        } else {
#line 8
            outstring(1, "negative ");
#line 8
        }
#line 8
    }
    outstring(1, "\n");
#line 9
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
