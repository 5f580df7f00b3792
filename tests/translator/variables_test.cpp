// Each check is a few statements before and after the passes of translator/tidy.
#include "translator/translating.hpp"

namespace a60tocpp {
namespace {

std::string declared(const std::string& body) {
    return body_of(
        "procedure use(x); value x; real x; code; real procedure f; code;"
        "procedure p(n, v); value n; integer n; array v;",
        body);
}

}  // namespace

TEST_CASE("a variable is declared where it is first set, const if it can be", "[tidy]") {
    CHECK(declared("real s, t; s := t := f; s := s * t; use(s)") ==
          "real s = f(); const real t = s; s *= t; use(s);");
    CHECK(declared("real t; if n > 0 then begin t := f; use(t) end; t := 2; use(t)") ==
          "if (n > 0) { const real t = f(); use(t); } const real t = 2; use(t);");
}

TEST_CASE("a value that is carried round a loop is declared before it", "[tidy]") {
    CHECK(declared("real t; use(1); L: use(t); t := f; if t > 0 then go to L") ==
          "use(1); real t = 0; do { use(t); t = f(); } while (t > 0);");
}

TEST_CASE("a const does not make compilers see an overflow", "[tidy]") {
    CHECK(declared("integer k; k := 100000; if f > 0 then outinteger(1, k * k * k * k)") ==
          "integer k = 100000; if (f() > 0) { outinteger(1, k * k * k * k); }");
    CHECK(declared("integer k; k := 100000; outinteger(1, k * k)") ==
          "const integer k = 100000; outinteger(1, k * k);");
}

TEST_CASE("no goto passes a declaration", "[tidy]") {
    CHECK(declared("real t; for n := 1 step 1 until 2 do if f > 0 then go to L; t := f; use(t); L: "
                   "use(1); use(2); use(3); use(4)") ==
          "real t = 0; for (integer nn = 1; nn <= 2; ++nn) { if (f() > 0) goto L; } t = f(); "
          "use(t); L: "
          "use(1); use(2); use(3); use(4);");
}

TEST_CASE("a lambda follows what it captures, and owns what only it uses", "[tidy]") {
    CHECK(declared("real h, t; real procedure g; begin t := f; n := 1; g := t * h end; h := f; "
                   "use(g); use(n)") ==
          "const real h = f(); const auto g = [&] { const real t = f(); n = 1; return t * h; }; "
          "use(g()); use(real(n));");
    CHECK(declared("real t; procedure g; begin use(t); t := f end; g; g") ==
          "real t = 0; const auto g = [&] { use(t); t = f(); }; g(); g();");
}

TEST_CASE("what is never read goes, but its effects stay", "[tidy]") {
    CHECK(declared("real a, b, c, d; array w[1:n]; a := 1; b := f; c := v[n]; d := d + a") ==
          "f(); static_cast<void>(v(n));");
    CHECK(declared("integer k; n := k := n; use(n)") == "use(real(n));");
    CHECK(declared("real t; t := 1; t := f; use(t)") == "const real t = f(); use(t);");
    CHECK(holds(cpp_of("procedure p(n); value n; integer n; n := 1;", as_header()),
                "p(integer /*n*/) {\n}"));
}

TEST_CASE("a comment beside a declaration stays with it", "[tidy]") {
    CHECK(declared("real t; comment time;\n use(1); t := f; use(t)") ==
          "use(1); const real t = f(); // time use(t);");
}

TEST_CASE("an assignment is compound where that is the same", "[tidy]") {
    CHECK(declared("v[1] := v[2] + v[1]; v[1] := 2 * v[1]; n := n % 2; v[n] := 2 - v[n]; v[1] := "
                   "v[1] + v[2] + v[3]") ==
          "v(1) += v(2); v(1) *= 2; n /= 2; v(n) = 2 - v(n); v(1) = v(1) + v(2) + v(3);");
}

TEST_CASE("a check is repeated only if it may have been passed or outdated", "[tidy]") {
    const std::string loop = "for k := 1 step 1 until n do v[k] := 0;";
    const std::string cpp = "for (integer k = 1; k <= n; ++k) { v[k] = 0; }";
    const std::string checked = "v.check({1, n}); " + cpp;
    CHECK(declared("integer k;" + loop + loop) == checked + " " + cpp);
    CHECK(declared("integer k;" + loop + "n := n + 1;" + loop) == checked + " ++n; " + checked);
    CHECK(declared("integer k; if n > 5 then begin " + loop + " end;" + loop) ==
          "if (n > 5) { " + checked + " } " + checked);
}

TEST_CASE("a name is changed only where it would find the wrong thing", "[print]") {
    CHECK(declared("begin real t; t := f; use(t) end; begin real t; t := f; use(t) end") ==
          "{ const real t = f(); use(t); } const real t = f(); use(t);");
    CHECK(
        declared(
            "real t; t := f; begin real t; t := f; if t > 0 then go to L end; use(t); L: use(1)") ==
        "const real t = f(); { const real t_local = f(); if (!(t_local > 0)) { use(t); } } "
        "use(1);");
}

}  // namespace a60tocpp
