#include <boost/algorithm/string/erase.hpp>

#include "driver/pass_option.hpp"
#include "translating.hpp"

namespace a60tocpp {
namespace {

TranslateOptions plain(std::initializer_list<std::string> wishes = {}) {
    TranslateOptions options = as_header();
    options.link.plain = true;
    for (const std::string& wish : wishes) {
        options.analysis.overrides.push_back(parse_override(wish));
    }
    return options;
}

/// The parameters of p, on one line.
std::string parameters(const std::string& source, const TranslateOptions& options = plain()) {
    std::string cpp = cpp_of(source, options);
    boost::erase_all(cpp, "a60::");
    const std::size_t start = cpp.find(" p(") + 3;
    return on_one_line(cpp.substr(start, cpp.find(") {", start) - start));
}

const char* const midpoint =
    "real procedure p(x, fx, n); real x, fx; integer n; begin integer k; real s;"
    "for k := 1 step 1 until n do begin x := k; s := s + fx end; p := s end;";

const char* const search =
    "procedure p(x, fx); real x, fx; begin real f; L: f := fx; if f > x then begin x := f / 2; go "
    "to L end end;";

TEST_CASE("inputs are values, and results references", "[plain]") {
    CHECK(
        parameters("procedure p(x, y, r, c); real x, y, r, c; begin r := x + y; c := x / r end;") ==
        "real x, real y, real& r, real& c");
    CHECK(parameters("procedure p(t, te, h); real t, te, h; begin L: t := t + h; if t < te then go "
                     "to L end;") == "real& t, real te, real h");
    CHECK(parameters("procedure p(n, d, e); integer n; real d, e; begin integer k; d := 1; e := 0;"
                     "for k := 1 step 1 until n do begin d := d * k; e := 1 / k end end;") ==
          "integer n, real& d, real& e");
}

TEST_CASE("an input that a callback may change is a const reference", "[plain]") {
    CHECK(parameters("procedure p(h, out); real h; procedure out; begin out; outreal(1, h) end;") ==
          "const real& h, Function<void()> out");
}

TEST_CASE("a store that nothing reads makes an expression a function", "[plain]") {
    CHECK(parameters(midpoint) == "real& x, Function<real(real)> fx, const integer& n");
    CHECK(parameters("procedure p(f, j, x, a); real f, x; integer j; array a;"
                     "for j := 1, 2 do begin x := j; a[1] := f end;") ==
          "Function<real(integer, real)> f, integer& j, real& x, View<real, 1> a");
}

TEST_CASE("in doubt it takes a number or a function, and a call settles the doubt", "[plain]") {
    const std::string source = search;
    CHECK(parameters(source) == "real& x, ValueOr<real(real)> fx");
    const std::string dependent = "procedure q; begin real t; p(t, t * t) end;";
    CHECK(parameters(source + dependent) == "real& x, Function<real(real)> fx");
    CHECK(parameters(source + dependent + "procedure r; begin real t; p(t, 0) end;") ==
          "real& x, ValueOr<real(real)> fx");
}

TEST_CASE("so it does where a variable is set before each of a few uses", "[plain]") {
    const std::string heading = "real procedure p(x, fx); real x, fx; begin real s;";
    CHECK(parameters(heading + "x := 1; s := fx; x := 2 * x; p := s + x * fx end;") ==
          "real& x, ValueOr<real(real)> fx");
    CHECK(parameters("procedure p(i, h, f); integer i; real h; procedure f;"
                     "begin i := 1; f(i, h / 2); i := i + 1; f(i, h / 3) end;") ==
          "integer& i, const real& h, Function<void(integer, real)> f");
    CHECK(parameters(heading + "s := fx; x := s; p := s + fx end;") == "real& x, real fx");
}

TEST_CASE("a call in the sources keeps its meaning", "[plain]") {
    const std::string twice = "procedure p(a, b); real a, b; begin b := a; b := b + a end;";
    CHECK(parameters(twice) == "real a, real& b");
    CHECK(parameters(twice + "procedure q(x); value x; real x; p(x, x);").find("real a") ==
          std::string::npos);
    CHECK(parameters(twice + "procedure q; begin integer i; p(1, i) end;") ==
          "real a, Name<real> b");
}

TEST_CASE("a callback gets by value what it is lent, and has a real signature", "[plain]") {
    CHECK(parameters("procedure p(n, f); value n; integer n; procedure f; begin real y; f(n, y); "
                     "outreal(1, y) end;") == "integer n, Function<void(integer, real&)> f");
    CHECK(parameters("procedure p(f); procedure f; begin real procedure g(x); value x; real x; g "
                     ":= x; f(g) end;") == "Function<void(Function<real(real)>)> f");
    CHECK(parameters("procedure p(f, h); procedure f, h; begin array a[1:2]; procedure g(b); array "
                     "b; h(b); g(a); f(g) end;") ==
          "Function<void(Function<void(View<real, 1>)>)> f, Function<void(View<real, 1>)> h");
}

TEST_CASE("twins in snake case stay apart in a prototype and a template", "[plain]") {
    TranslateOptions options;
    options.snake_case = true;
    const std::string cpp = cpp_of(
        "begin integer i; procedure draw(AB, Ab); value AB, Ab; real AB, Ab; code;"
        "procedure twice(FX, Fx); real FX, Fx; for i := 1, 2 do draw(FX, Fx);"
        "twice(i, 2 * i); twice(-i, i / 2) end",
        options);
    CHECK(holds(cpp, "void draw(real ab, real ab_local);"));
    CHECK(holds(cpp, "template <class Fx, class Fx_2>"));
}

TEST_CASE("--pass overrides a choice", "[plain]") {
    CHECK(parameters(search, plain({"P.FX=function(x)"})) == "real& x, Function<real(real)> fx");
    CHECK(parameters(search, plain({"p.fx=value", "p.x=name"})) == "Name<real> x, real fx");
    CHECK(parameters("procedure p(f); procedure f; begin real y; f(y); outreal(1, y) end;",
                     plain({"p.f.1=value"})) == "Function<void(real)> f");
}

TEST_CASE("a call that an override cannot serve goes to a copy", "[plain]") {
    const std::string source = std::string(search) + "procedure q; begin real t; p(t, t * t) end;";
    CHECK(parameters(source, plain({"p.fx=value"})) == "real& x, real fx");
    CHECK(holds(cpp_of(source, plain({"p.fx=value"})), "p_general(t, [&] { return t * t; });"));
}

TEST_CASE("a wrong --pass is an error", "[plain]") {
    CHECK(holds(diagnostics_of(search, plain({"p.x=value"})), "'x' of 'p' is assigned to"));
    CHECK(holds(diagnostics_of(midpoint, plain({"p.fxx=value"})), "'p' has no parameter 'fxx'"));
    CHECK(holds(diagnostics_of(midpoint, plain({"p.fx=function(n)"})),
                "'n' of 'p' is not a variable"));
    CHECK(holds(diagnostics_of(midpoint, plain({"q.x=value"})), "no exported procedure 'q'"));
    for (const char* text : {"p", "p.x", "p=value", "p.x=values", "p.x=value(y)", "p.f.0=value"}) {
        CHECK_THROWS_AS(parse_override(text), std::invalid_argument);
    }
}

TEST_CASE("--explain gives each choice its reason", "[plain]") {
    TranslateOptions options = plain();
    options.explain = true;
    const std::string notes = diagnostics_of(midpoint, options);
    CHECK(holds(notes, "'x' of 'p' is a reference: it may be assigned to"));
    CHECK(holds(notes, "'fx' of 'p' is a function of 'x': the routine sets that for it"));
}

TEST_CASE("snake case keeps the breaks between words, and names apart", "[names]") {
    TranslateOptions options = as_header();
    options.snake_case = true;
    CHECK(holds(cpp_of("'PROCEDURE' NEXT GRID\n POINT(NEW, X 1); 'VALUE' NEW, X1; 'REAL' NEW, X1; "
                       "OUTREAL(1, NEW + X1);",
                       options),
                "next_grid_point(real new_, real x_1)"));
    CHECK(
        holds(cpp_of("procedure LUSolve(A, a); value A, a; real A, a; outreal(1, A + a);", options),
              "lu_solve(real a_upper, real a)"));
    const std::string twins =
        cpp_of("procedure stepSize; ; procedure StepSize; stepSize;", options);
    CHECK(holds(twins, "void step_size_2() {\n    step_size();"));
}

}  // namespace
}  // namespace a60tocpp
