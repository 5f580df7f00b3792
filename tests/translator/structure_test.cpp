// Nested procedures, the counters of loops, and calls that may jump.
#include "translator/translating.hpp"

namespace a60tocpp {
namespace {

const std::string structure_heading =
    "procedure use(x); value x; real x; code;"
    "procedure p(n, v); value n; integer n; array v;";

std::string structured(const std::string& body) { return body_of(structure_heading, body); }

}  // namespace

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

}  // namespace a60tocpp
