// Nested procedures, the counters of loops, and calls that may jump.
#include "translator/translating.hpp"

namespace a60tocpp {
namespace {

const std::string structure_heading =
    "procedure use(x); value x; real x; code;"
    "procedure p(n, v); value n; integer n; array v;";

std::string structured(const std::string& body) { return body_of(structure_heading, body); }

std::string structured_header(const std::string& body) {
    return on_one_line(cpp_of(structure_heading + " begin " + body + " end;", as_header()));
}

}  // namespace

TEST_CASE("a nested procedure that captures little is a function of its own", "[tidy]") {
    const std::string cpp = structured_header(
        "real procedure at(i); value i; integer i; at := v[i + n]; use(at(1)); use(at(2))");
    CHECK(holds(cpp,
                "namespace p_detail { inline real at(integer i, View<const real, 1> v, "
                "integer n) { return v(i + n); } }"));
    CHECK(holds(cpp, "use(p_detail::at(1, v, n));"));
}

TEST_CASE("a lifted function sees a variable change while it runs", "[tidy]") {
    CHECK(holds(structured_header("procedure q(x); real x; begin x := 2; use(t) end; real t;"
                                  "t := 1; q(t)"),
                "void q(real& x, const real& t)"));
}

TEST_CASE("a lifted function takes a name that is free", "[tidy]") {
    const std::string cpp =
        on_one_line(cpp_of("begin procedure a; begin procedure q; outinteger(1, 1); q end;"
                           "procedure b; begin procedure q; outinteger(1, 2); q end; a; b end"));
    CHECK(holds(cpp, "void a() { q(); }"));
    CHECK(holds(cpp, "void b() { b_q(); }"));
}

TEST_CASE("a procedure that is passed on, or calls the one around it, stays", "[tidy]") {
    CHECK(holds(structured("procedure q; if n > 0 then p(n - 1, v); q"), "const auto q = [&]"));
    CHECK(holds(structured("procedure q; use(n); procedure r(f); procedure f; f; r(q)"),
                "const auto q = [&]"));
}

TEST_CASE("a lambda captures what every call would pass under the same name", "[tidy]") {
    const std::string q = "real s; procedure q(n); value n; integer n; s := s + n;";
    CHECK(structured(q + "q(n); q(n); use(s)") ==
          "real s = 0; const auto q = [&] { s += real(n); }; q(); q(); use(s);");
    CHECK(holds(structured(q + "q(n); q(2); use(s)"), "[&](integer n_local)"));
    CHECK(holds(structured("procedure r; n := 0; procedure q(n); value n; integer n;"
                           "begin r; use(n) end; q(n)"),
                "[&](integer n_local)"));
}

TEST_CASE("a parameter is no counter, unless its last value is read", "[tidy]") {
    const std::string loop = "for n := n step -1 until 1 do use(n)";
    CHECK(structured(loop) == "for (integer i = n; i >= 1; --i) { use(real(i)); }");
    CHECK(holds(structured(loop + "; use(n)"), "for (; n >= 1; --n)"));
}

TEST_CASE("a counter that procedures share is declared in each loop that allows it", "[tidy]") {
    const std::string loop = "for i := 1 step 1 until n do ";
    const std::string q = "integer i; real s; procedure q; " + loop + "s := s + i;";
    CHECK(holds(structured(q + "q; i := 7; use(i + s)"), "for (integer i = 1;"));
    CHECK(holds(structured(q + "q; use(i + s)"), "for (i = 1;"));
    CHECK(holds(structured("integer i; real s; procedure q; s := s + i;" + loop + "q; use(s)"),
                "for (i = 1;"));
}

TEST_CASE("only the loop of Jensen's device needs the shared counter", "[tidy]") {
    const std::string loop = "for i := 1 step 1 until n do ";
    const std::string cpp = structured("integer i; procedure each(x); real x;" + loop + "use(x);" +
                                       loop + "use(1); each(v[i])");
    CHECK(holds(cpp, "for (i = 1; i <= n; ++i) { use(x()); }"));
    CHECK(holds(cpp, "for (integer ii = 1; ii <= n; ++ii) { use(1); }"));
}

TEST_CASE("calls that may jump to one label do not nest", "[tidy]") {
    const std::string q = "procedure q; if v[1] > 0 then go to done;";
    const std::string guard = "p_detail::q(v, to_done); if (to_done.landed()) ";
    CHECK(holds(structured(q + "q; q; use(1); done:"), guard + "return; " + guard + "return;"));
    CHECK(holds(structured(q + "q; q; use(1); done: use(2); use(3); use(4)"),
                guard + "goto done; " + guard + "goto done;"));
    CHECK(holds(structured(q + "q; done: use(1)"), "to_done.reset(); use(1);"));
}

}  // namespace a60tocpp
