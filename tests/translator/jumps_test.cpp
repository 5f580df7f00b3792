// Each check is a few statements before and after the passes of translator/tidy.
#include "translator/translating.hpp"

namespace a60tocpp {
namespace {

std::string tidied(const std::string& body) {
    return body_of(
        "procedure A; code; procedure B; code; procedure C; code;procedure p(i, n, x); value i, n, "
        "x; integer i, n; real x;",
        body);
}

std::string tidied_function(const std::string& body) {
    return body_of("procedure A; code; real procedure p(n, v); value n; integer n; array v;", body);
}

}  // namespace

TEST_CASE("a jump back becomes a loop", "[tidy]") {
    CHECK(tidied("L: x := x / 2; if x > 1 then go to L; A") ==
          "do { x /= 2; } while (x > 1); A();");
    CHECK(tidied("L: if i < n then begin A; i := i + 2; go to L end; B") ==
          "while (i < n) { A(); i += 2; } B();");
    CHECK(tidied("L: A; if i = n then go to M; B; go to L; M: C") ==
          "while (true) { A(); if (i == n) break; B(); } C();");
    CHECK(tidied("L: A; if i = 1 then go to L; B; if i = 2 then go to L; C") ==
          "while (true) { A(); if (i == 1) continue; B(); if (i != 2) break; } C();");
}

TEST_CASE("a jump to the test at a loop's foot becomes a while", "[tidy]") {
    CHECK(tidied("go to T; L: A; x := x / 2; T: if x > 1 then go to L; B") ==
          "while (x > 1) { A(); x /= 2; } B();");
    CHECK(tidied("go to T; L: A; T: B; if i < n then go to L; C") ==
          "while (true) { B(); if (i >= n) break; A(); } C();");
}

TEST_CASE("jumps forward become if, else and else if", "[tidy]") {
    CHECK(tidied("if i = 0 then go to L; A; L: B") == "if (i != 0) { A(); } B();");
    CHECK(tidied("if i = 0 then go to L; A; go to M; L: B; M: C") ==
          "if (i == 0) { B(); } else { A(); } C();");
    CHECK(tidied("if i < 0 then go to K; if i > n then go to L; A; go to M; K: B; go to M; L: C; "
                 "M: A") == "if (i < 0) { B(); } else if (i > n) { C(); } else { A(); } A();");
    CHECK(tidied("if i < 0 then begin if n < 0 then go to L end; A; L: B") ==
          "if (i >= 0 || n >= 0) { A(); } B();");
}

TEST_CASE("the opposite of a comparison of reals holds for a NaN", "[tidy]") {
    CHECK(tidied("if x < 1 then go to L; A; L: B") == "if (!(x < 1)) { A(); } B();");
    CHECK(tidied("if x = 1 then go to L; A; L: B") == "if (x != 1) { A(); } B();");
}

TEST_CASE("the statements of a switch's labels become its cases", "[tidy]") {
    CHECK(tidied("switch s := K, L; go to s[i]; K: A; go to M; L: B; M: C") ==
          "switch (i) { case 1: default: A(); break; case 2: B(); break; } C();");
}

TEST_CASE("a jump to a short ending is a return, with no else after it", "[tidy]") {
    CHECK(tidied_function("if n = 0 then begin p := 1; go to E end; p := 1 / n; E:") ==
          "if (n == 0) return 1; return 1 / real(n);");
    CHECK(tidied_function("if n = 0 then p := 1 else if n = 1 then p := 2") ==
          "if (n == 0) return 1; if (n == 1) return 2; return 0;");
    CHECK(tidied_function("integer k; for k := 1 step 1 until n do if v[k] < 0 then go to "
                          "negative; A; k := 0; negative: p := k") ==
          "for (integer k = 1; k <= n; ++k) { if (v(k) < 0) return real(k); } A(); const "
          "integer k = 0; return real(k);");
}

TEST_CASE("a goto stays where only a flag or a long copy would do", "[tidy]") {
    CHECK(tidied("for i := 1 step 1 until n do if x < i then go to L; A; L: B; C; B; C") ==
          "for (integer ii = 1; ii <= n; ++ii) { if (x < real(ii)) goto L; } A(); L: B(); C(); "
          "B(); C();");
    CHECK(tidied("if i = 0 then go to M; L: A; M: B; if i < n then go to L") ==
          "if (i == 0) goto M; do { A(); M: B(); } while (i < n);");
}

TEST_CASE("dead code goes, and its comments stay", "[tidy]") {
    CHECK(tidied("A; go to L; comment never; B; L: stop; C") == "A(); // never stop();");
}

TEST_CASE("a counter with a test and a jump back is a for statement", "[tidy]") {
    const std::string loop =
        "v.check({1, n}); for (integer k = 1; k <= n; ++k) { v[k] = 0; } return 0;";
    CHECK(tidied_function(
              "integer k; k := 1; L: if k > n then go to M; v[k] := 0; k := k + 1; go to L; M:") ==
          loop);
    CHECK(tidied_function(
              "integer k; k := 1; L: if k <= n then begin v[k] := 0; k := k + 1; go to L end") ==
          loop);
    CHECK(tidied_function(
              "integer k; k := 1; go to T; L: v[k] := 0; k := k + 1; T: if k <= n then go to L") ==
          loop);
    // This one runs at least once, whatever n is.
    CHECK(tidied_function("integer k; k := 1; L: v[k] := 0; k := k + 1; if k <= n then go to L") ==
          "integer k = 1; do { v(k) = 0; ++k; } while (k <= n); return 0;");
}

TEST_CASE("tests are joined, unless compilers would see one outcome in them", "[tidy]") {
    CHECK(tidied("if i < 1 then go to L; if i > 5 then go to L; A; L: B") ==
          "if (i >= 1 && i <= 5) { A(); } B();");
    CHECK(tidied("if i > 0 then go to L; if !(i > 0) then go to L; A; L: B") ==
          "if (i <= 0) { if (i > 0) { A(); } } B();");
    CHECK(tidied("if i < 0 then go to K; if n < 0 then go to L; K: A; go to M; L: B; M: C") ==
          "if (i >= 0 && n < 0) { B(); } else { A(); } C();");
}

TEST_CASE("two ways round a loop become if and else", "[tidy]") {
    CHECK(tidied(
              "L: if i = n then go to M; if i > n then go to K; A; go to L; K: B; go to L; M: C") ==
          "while (i != n) { if (i > n) { B(); } else { A(); } } C();");
}

TEST_CASE("a value is returned where it is worked out", "[tidy]") {
    CHECK(tidied_function("real s; s := v[1]; A; s := s * s; p := s") ==
          "const real s = v(1); A(); return s * s;");
    CHECK(!holds(tidied_function("A; p := if n = 0 then 1 else p(n - 1, v) - p(n - 2, v)"),
                 "chosen"));
}

TEST_CASE("what follows a successful search moves into it", "[tidy]") {
    CHECK(
        tidied(
            "for i := 1 step 1 until n do if i > x then go to L; A; go to M; L: B; C; B; C; M:") ==
        "for (integer ii = 1; ii <= n; ++ii) { if (real(ii) > x) { B(); C(); B(); C(); return; } } "
        "A();");
}

TEST_CASE("calls that may jump to many labels do not test them all", "[tidy]") {
    const auto size_with = [](int count) {
        std::string choices;
        std::string body;
        for (int i = 0; i < count; ++i) {
            choices += "if n = " + std::to_string(i) + " then go to L" + std::to_string(i) + ";";
            body += "L" + std::to_string(i) + ": p;";
        }
        return cpp_of("begin integer n; procedure p; begin ininteger(0, n);" + choices + "end;" +
                      body + "end")
            .size();
    };
    CHECK(size_with(200) < 3 * size_with(100));
}

TEST_CASE("a for list becomes plain loops", "[tidy]") {
    const std::string list = "integer k; for k := 1 step 1 until i, n step -1 until 5 do ";
    CHECK(tidied(list + "A") ==
          "for (integer k = 1; k <= i; ++k) { A(); } for (integer k = n; k >= 5; --k) { A(); }");
    CHECK(tidied(list + "begin A; B; C; A; outinteger(1, k) end") ==
          "for (integer k = 1; k <= i; ++k) { p_detail::k_round(k); } "
          "for (integer k = n; k >= 5; --k) { p_detail::k_round(k); }");
    CHECK(tidied(list + "begin if k = n then go to M; if k > 7 then go to L; M: end; A; L:") ==
          "for (integer k = 1; k <= i; ++k) { if (k != n && k > 7) return; } for (integer k = n; k "
          ">= 5; --k) { if (k != n && k > 7) return; } A();");
    CHECK(tidied(list + "begin real t; t := x * k; outreal(1, t) end") ==
          "for (integer k = 1; k <= i; ++k) { const real t = x * real(k); outreal(1, t); } for "
          "(integer "
          "k = n; k >= 5; --k) { const real t = x * real(k); outreal(1, t); }");
    CHECK(holds(tidied(list + "begin A; B; C; A; B; C; A; B; if k = n then go to L end; A; L: B"),
                "ForList"));
}

TEST_CASE("--literal catches a jump that an inner procedure throws on", "[jumps]") {
    TranslateOptions options = as_header();
    options.analysis.literal = true;
    const std::string cpp = cpp_of(
        "procedure leave(l); label l; go to l;"
        "procedure p; begin procedure q; leave(done); q; outstring(1, \"no\"); done: end;",
        options);
    CHECK(holds(cpp.substr(cpp.find("to_done.jump()")), "catch (const a60::Jump&)"));
}

}  // namespace a60tocpp
