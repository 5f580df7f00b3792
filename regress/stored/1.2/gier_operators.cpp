// _B_e_g_i_n_n_e_r_s _n_o_t_e_s _f_o_r _v_e_r_i_f_i_c_a_t_i_o_n

#include <a60/gier.hpp>
#include <a60/math.hpp>
#include <a60/run.hpp>

#line 1 "gier_operators.alg"
namespace {

#line 1
using a60::integer, a60::real, a60::operator""_r, a60::gier::clock_count, a60::entier, a60::iabs,
#line 1
    a60::gier::ininteger, a60::integer_power, a60::gier::lastchar, a60::gier::setchar, a60::sign,
#line 1
    a60::to_integer, a60::gier::write, a60::gier::writecr;

#line 84 "gier.dialect"
integer char_ = 0;

#line 52
integer round(real x) {
#line 52
    return to_integer(x);
#line 52
}

// Blanks in the input mean nothing, so 1 2 is twelve. Any other character that is no part of a
// number ends it, and is left in char, with 128 added in upper case. The next number starts there
#line 83
integer readinteger() {
    setchar(char_);
#line 84
    integer result = ininteger();
#line 84
    char_ = lastchar();
#line 84
    return result;
#line 84
}

#line 3 "gier_operators.alg"
void main_program() {
    // _c_o_d_e clock count; 1, 37; zl _e
    const integer k = -7;
#line 5
    const real x = -2.75_r;
#line 5
    const integer abs = 1;
    clock_count();
    (a60::detail::CallSite(), write("-ddd.dd", a60::abs(x) + real(abs),
#line 7
                                    [&] { return real(entier(x)); }, [&] {
#line 7
                                        return real(
#line 7
                                            integer_power((a60::detail::CallSite(), round(x)), 2));
#line 7
                                    }, real(iabs(k) / 2), [&] { return real(iabs(entier(x - 1))); },
#line 7
                                    [&] { return real(sign(clock_count() + 1)); }));
#line 9
    writecr();
    (a60::detail::CallSite(), readinteger());
#line 10
}

#line 1
}  // namespace

#line 1
int main() { return a60::run(main_program); }
