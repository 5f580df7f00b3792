// Each check is a few statements, and the idiom of C++ that they become or must not become.
#include "translator/translating.hpp"

namespace a60tocpp {
namespace {

std::string idiom(const std::string& body) {
    return body_of(
        "procedure use(x); value x; real x; code; real procedure f; code;"
        "procedure p(x, y, i, j, v, k); value x, y, i, j; real x, y; integer i, j;"
        "array v; integer array k;",
        body);
}

bool has(const std::string& cpp, const std::string& part) { return cpp.find(part) != cpp.npos; }

}  // namespace

TEST_CASE("max and min get first the operand that stays if there is a NaN", "[tidy]") {
    CHECK(idiom("if y > x then x := y; use(x)") == "x = (std::max)(x, y); use(x);");
    CHECK(idiom("if x < y then x := y; use(x)") == "x = (std::max)(x, y); use(x);");
    CHECK(idiom("if x > y then x := y; use(x)") == "x = (std::min)(x, y); use(x);");
    CHECK(idiom("if abs(x) < v[i] then v[i] := abs(x)") == "v(i) = (std::min)(v(i), abs(x));");
    CHECK(idiom("use(if x > y then x else y)") == "use((std::max)(y, x));");
    CHECK(idiom("use(if x > y then y else x)") == "use((std::min)(x, y));");
    CHECK(idiom("if x < y then v[i] := x else v[i] := y") == "v(i) = (std::min)(y, x);");
}

TEST_CASE("both arguments of max and min have one type", "[tidy]") {
    CHECK(idiom("if x < -1 then x := -1; use(x)") == "x = (std::max)(x, -1.0_r); use(x);");
    CHECK(idiom("if x < -0 then x := -0; use(x)") == "x = (std::max)(x, real(-0)); use(x);");
    CHECK(idiom("if i > x then x := i; use(x)") == "x = (std::max)(x, real(i)); use(x);");
    CHECK(idiom("if k[i] >= 9 then k[i] := 9") == "k(i) = (std::min)(k(i), integer{9});");
    CHECK_FALSE(has(idiom("if x > k[i] then k[i] := x"), "std::"));
}

TEST_CASE("what only looks like max stays", "[tidy]") {
    CHECK(idiom("if y >= x then x := y; use(x)") == "if (y >= x) { x = y; } use(x);");
    CHECK(idiom("if f > x then x := f; use(x)") == "if (f() > x) { x = f(); } use(x);");
    CHECK(idiom("if x > 1 then x := 1 else if x < y then x := y; use(x)") ==
          "if (x > 1) { x = 1; } else if (x < y) { x = y; } use(x);");
}

TEST_CASE("a program includes what its idioms need", "[tidy]") {
    const std::string cpp = cpp_of(
        "begin real max, std, t; inreal(0, max); inreal(0, std); if std > max then max := std;"
        "t := max; max := std; std := t; outreal(1, max - std) end");
    CHECK(has(cpp, "#include <algorithm>\n#include <utility>\n"));
    CHECK(has(cpp, "max = std::max(max, std_);\n    std::swap(max, std_);"));
}

TEST_CASE("an exchange is a swap if its spare is dead", "[tidy]") {
    CHECK(idiom("real t; t := x; x := y; y := t; use(x - y)") == "std::swap(x, y); use(x - y);");
    CHECK(idiom("real t; t := v[i]; v[i] := v[k[j]]; v[k[j]] := t; t := f; use(t)") ==
          "std::swap(v(i), v(k(j))); const real t = f(); use(t);");
    CHECK_FALSE(has(idiom("real t; t := x; x := y; y := t; use(x - y); use(t)"), "swap"));
    CHECK_FALSE(has(idiom("integer t; t := v[i]; v[i] := v[j]; v[j] := t"), "swap"));
}

TEST_CASE("an exchange that moves its own subscript is no swap", "[tidy]") {
    CHECK_FALSE(has(idiom("integer t; t := i; i := k[i]; k[i] := t"), "swap"));
    CHECK_FALSE(has(idiom("integer t; t := k[i]; k[i] := k[k[j]]; k[k[j]] := t"), "swap"));
    CHECK_FALSE(has(idiom("integer t; t := k[i]; k[i] := k[t]; k[t] := t"), "swap"));
}

TEST_CASE("a first value is chosen in the declaration", "[tidy]") {
    CHECK(idiom("real w; if i > 0 then w := f else w := 1; use(w)") ==
          "const real w = i > 0 ? f() : 1; use(w);");
    CHECK(idiom("real w; if i > 0 then w := x else if j > 0 then w := y; use(w)") ==
          "const real w = i > 0 ? x : j > 0 ? y : 0; use(w);");
    CHECK(idiom("real w; if i > 0 then w := w + x else w := y; use(w)") ==
          "real w = 0; if (i > 0) { w += x; } else { w = y; } use(w);");
}

TEST_CASE("each arm of a first value may fill a line", "[tidy]") {
    const std::string arm = "x * y + x * x + y * y + x / y";
    CHECK(idiom("real w; if i > 0 then w := " + arm + " else if j > 0 then w := " + arm +
                " else w := " + arm + "; use(w)") ==
          "const real w = i > 0 ? " + arm + " : j > 0 ? " + arm + " : " + arm + "; use(w);");
}

TEST_CASE("a branch that only sets a simple value gives the first value", "[tidy]") {
    CHECK(idiom("real w; if x > 0 then begin use(1); w := f end else w := y; use(w)") ==
          "real w = y; if (x > 0) { use(1); w = f(); } use(w);");
    CHECK(idiom("real w; if i > 0 then w := -1 else begin use(1); w := f end; use(w)") ==
          "real w = -1; if (i <= 0) { use(1); w = f(); } use(w);");
}

TEST_CASE("a branch stays if its value could differ, fault or be seen", "[tidy]") {
    const auto stays = [](const std::string& test, const std::string& then,
                          const std::string& last) {
        return has(
            idiom("real w; real procedure g; g := y := f; if " + test + " then begin use(1); " +
                  then + " end else w := " + last + "; use(2); done: use(w)"),
            "} else { w = ");
    };
    CHECK_FALSE(stays("i > 0", "w := f", "y"));
    CHECK(stays("g > 0", "w := f", "y"));
    CHECK(stays("w < x", "w := f", "y"));
    CHECK(stays("i > 0", "w := f", "v[i]"));
    CHECK(stays("i > 0", "w := w + f", "y"));
    CHECK(stays("i > 0", "if j > 0 then w := f", "y"));
    CHECK(stays("i > 0", "if j > 0 then go to done; w := f", "y"));
}

TEST_CASE("a branch does not store the first value again", "[tidy]") {
    CHECK(idiom("Boolean b; if x > 0 then begin use(1); b := true end else b := false;"
                "if b then use(2)") ==
          "bool b = false; if (x > 0) { use(1); b = true; } if (b) { use(2); }");
    CHECK(idiom("real w; if x > 0 then begin w := 0; use(w) end else w := f; use(w)") ==
          "real w = 0; if (x > 0) { use(w); } else { w = f(); } use(w);");
    CHECK(has(idiom("real w; if x > 0 then begin w := f; use(w); w := 0 end else w := f; use(w)"),
              "use(w); w = 0; }"));
}

TEST_CASE("an integer limit that is off by one becomes strict", "[tidy]") {
    const auto loop = [](const std::string& head) {
        return idiom("integer n; for n := " + head + " do use(n)");
    };
    CHECK(has(loop("1 step 1 until i + j - 1"), "; n < i + j;"));
    CHECK(has(loop("i step -1 until j + 1"), "; n > j;"));
    CHECK(has(loop("1 step 1 until j + 1"), "; n <= j + 1;"));
    CHECK(has(loop("1 step 1 until j - 2"), "; n <= j - 2;"));
    CHECK(has(loop("1 step 1 until x - 1"), " <= x - 1;"));
    CHECK(has(loop("1 step 1 until n - 1"), " <= n - 1;"));
}

TEST_CASE("a negation is spread where that leaves fewer", "[tidy]") {
    const auto test = [](const std::string& condition) {
        return idiom("Boolean b; b := f > 0; if not (" + condition + ") then use(1)");
    };
    CHECK(has(test("not b and x < y"), "if (b || !(x < y))"));
    CHECK(has(test("i = 3 or j < 7"), "if (i != 3 && j >= 7)"));
    CHECK(has(test("i < j and x < y"), "if (!(i < j && x < y))"));
    CHECK(has(test("b or x < y"), "if (!(b || x < y))"));
}

TEST_CASE("a literal arm makes a short circuit", "[tidy]") {
    const auto test = [](const std::string& arms) {
        return idiom("if (if i > 0 then " + arms + ") then use(1)");
    };
    CHECK(test("v[i] > x else false") == "if (i > 0 && v(i) > x) { use(1); }");
    CHECK(test("v[i] > x else true") == "if (i <= 0 || v(i) > x) { use(1); }");
    CHECK(test("true else v[i] > x") == "if (i > 0 || v(i) > x) { use(1); }");
    CHECK(test("false else v[i] > x") == "if (i <= 0 && v(i) > x) { use(1); }");
    CHECK(test("false else true") == "if (i <= 0) { use(1); }");
    CHECK(test("i < 0 else false") == "if (i > 0 ? i < 0 : false) { use(1); }");
    CHECK(idiom("if (if x < y then false else f > 0) then use(1)") ==
          "if (!(x < y) && f() > 0) { use(1); }");
}

TEST_CASE("a test that comes to a loop's head is the loop's own", "[tidy]") {
    CHECK(idiom("integer n; for n := 1 while x > y do x := f; n := 2; use(n)") ==
          "while (x > y) { x = f(); } const integer n = 2; use(real(n));");
    CHECK(idiom("real t; for t := x / 2 while x > y do x := t") ==
          "while (x > y) { const real t = x / 2; x = t; }");
    CHECK(has(idiom("real t; for t := f while x > y do x := t"), "while (true)"));
}

TEST_CASE("a for list does not store its variable into itself", "[codegen]") {
    CHECK(idiom("for i := j, i while i > 2 do i := k[i]") ==
          "i = j; do { i = k(i); } while (i > 2);");
    CHECK(idiom("for i := i, i - 1 while i > 0 do use(i)") ==
          "do { use(real(i)); --i; } while (i > 0);");
}

TEST_CASE("a label that is gone leaves nothing", "[tidy]") {
    CHECK(idiom("if i = 0 then go to converged; use(1); converged: use(2)") ==
          "if (i != 0) { use(1); } use(2);");
}

TEST_CASE("a label that names a case stays as its comment", "[tidy]") {
    CHECK(has(
        idiom("switch s := low, high; go to s[i]; low: use(1); go to done; high: use(2); done:"),
        "case 2: // high use(2);"));
}

TEST_CASE("a comment after end stays only if it says something", "[codegen]") {
    const auto ended = [](const std::string& comment) {
        return idiom("scan: if i > 0 then begin use(1); use(2) end " + comment + "; use(3)");
    };
    for (const char* comment : {"scan", "OF SEARCH", "of the loop", "while i", "procedure p"}) {
        CHECK(ended(comment) == ended(""));
    }
    for (const char* comment : {"pivoting", "i > 0", "of a single step"}) {
        CHECK(has(ended(comment), std::string("} // ") + comment));
    }
    CHECK_FALSE(has(cpp_of("procedure difference(x); real x; begin x := 1 end diff;", as_header()),
                    "// diff"));
}

TEST_CASE("a comment after end does not repeat an earlier one", "[codegen]") {
    CHECK(idiom("use(0); comment next step; if i > 0 then begin use(1); use(2) end Next step;"
                "use(3)") == "use(0); // next step if (i > 0) { use(1); use(2); } use(3);");
}

TEST_CASE("a comment after a body does not respell the procedure's name", "[codegen]") {
    const auto stays = [](const std::string& comment) {
        return has(cpp_of("procedure newtstep(x); real x; if x > 0 then x := 1 else begin x := 2 "
                          "end " +
                              comment + ";",
                          as_header()),
                   "// " + comment);
    };
    for (const char* comment : {"newton step", "n.s.1", "step"}) CHECK_FALSE(stays(comment));
    for (const char* comment : {"negative", "newton iteration with step"}) CHECK(stays(comment));
}

TEST_CASE("the end comment of a block without braces goes above it", "[codegen]") {
    CHECK(idiom("if i > 0 then begin use(1); begin use(2); use(3) end second phase end") ==
          "if (i > 0) { use(1); // second phase use(2); use(3); }");
}

TEST_CASE("a temporary is named for its role", "[codegen]") {
    CHECK(has(idiom("use((f + 1) * f)"), "const real first_factor = f() + 1;"));
    CHECK(has(idiom("use(x * f + f)"), "const real first_term = x * f();"));
    CHECK(has(idiom("use(1 + f + f)"), "const real partial_sum = 1 + f();"));
}

}  // namespace a60tocpp
