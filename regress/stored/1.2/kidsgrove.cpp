// A1

#include <a60/convert.hpp>
#include <a60/kdf9.hpp>
#include <a60/run.hpp>

#line 1 "kidsgrove.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::kdf9::format, a60::kdf9::keep_long_lines, a60::kdf9::read,
#line 1
    a60::to_integer, a60::kdf9::write;

#line 1
void main_program() {
    keep_long_lines();
#line 2
    const integer n = to_integer(read(20));
    for (integer k = 1; k <= n; ++k) {
#line 3
        write(30, format("sddddddddd"), real(k));
#line 3
    }
#line 3
}
// In the source, the data for the standard input follows here.

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
