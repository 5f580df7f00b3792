// The errors for a text that was scanned or retyped from a paper.
#include "translating.hpp"

namespace a60tocpp {
namespace {

std::string errors_in(const std::string& statements) {
    return diagnostics_of("begin real a, b, alpha, x; integer n, low; array v[1:9];\n" +
                          statements + "\nend");
}

/// Gives the declaration that ends the first note with that lead.
std::string offered_after(const std::string& lead, const std::string& messages) {
    INFO(messages);
    REQUIRE(holds(messages, lead));
    const std::size_t start = messages.find(lead) + lead.size();
    return messages.substr(start, messages.find('\n', start) - start);
}

TEST_CASE("an X may be a multiplication sign", "[scan errors]") {
    for (const std::string product :
         {"a X b", "a x b", "aXb", "2 X n", "2Xn", "2 x 3", "(a) X (b)", "(a) x (b)", "a X (b)",
          "v[1] X b", "a X v[1]", "a X 2.5", "x X x X sqrt(a)", "a X unknown"}) {
        INFO(product);
        CHECK(holds(errors_in("a := " + product), "meant to be the multiplication sign"));
    }
    for (const char* other : {"a := 2\nx := 3", "a := max(a, b)", "a := delta x", "a := 2 x"}) {
        INFO(other);
        CHECK_FALSE(holds(errors_in(other), "multiplication"));
    }
}

TEST_CASE("letters and digits are confused", "[scan errors]") {
    CHECK(holds(errors_in("n := l0"), "did you mean the number '10'?"));
    CHECK(holds(errors_in("n := n + I"), "the number '1'?"));
    CHECK(holds(errors_in("n := 1O"), "is '1O' meant to be the number '10'?"));
    CHECK(holds(errors_in("a := O.5"), "the number '0.5'?"));
    CHECK(holds(errors_in("a := 2.O"), "the number '2.0'?"));
    CHECK(holds(errors_in("n := 1ow"), "is '1ow' meant to be 'low'?"));
    CHECK(holds(errors_in("n := l0w"), "did you mean 'low'?"));
    CHECK(holds(errors_in("1 := 2"), "the letter l or I?"));
    CHECK(holds(errors_in("a := cxp(b)"), "did you mean 'exp'?"));
    CHECK(holds(errors_in("begin a := 1 cnd;\nb := 2"), "is 'cnd' meant to be 'end'?"));
    CHECK_FALSE(holds(errors_in("l := 2"), "number"));
}

TEST_CASE("a minus may be doubled, and a word broken", "[scan errors]") {
    CHECK(holds(errors_in("a := a -- b"), "is the minus doubled"));
    CHECK_FALSE(holds(errors_in("a := a * -b"), "doubled"));
    CHECK(holds(errors_in("a := al-\n  pha"), "is 'alpha' broken by a hyphen"));
    CHECK(holds(errors_in("al-\npha := 1"), "is 'alpha' broken by a hyphen"));
    CHECK(holds(errors_in("if a > b then be-\ngin a := b end"), "'begin' broken by a hyphen"));
    CHECK(holds(diagnostics_of("'BEGIN' 'INTE-\nGER' N; N := 1 'END'"),
                "'integer' broken by a hyphen"));
    CHECK(holds(diagnostics_of("real pro-\ncedure f; f := 1;"), "'procedure' broken by a hyphen"));
    CHECK_FALSE(holds(errors_in("comment the proce-\ndure; a := b -\nc"), "hyphen"));
}

TEST_CASE("a suggestion is of the right kind", "[scan errors]") {
    CHECK(holds(errors_in("go to ext; exit:"), "did you mean 'exit'?"));
    CHECK_FALSE(holds(errors_in("go to ext"), "did you mean"));
    CHECK_FALSE(holds(errors_in("ext := 1; a := ext"), "did you mean"));
    CHECK_FALSE(holds(errors_in("a := alphe[1]"), "did you mean"));
    CHECK_FALSE(holds(errors_in("alphe(1)"), "did you mean"));
    CHECK(holds(errors_in("a := V[1]"), "did you mean 'v'?"));
    CHECK(holds(diagnostics_of("real procedure area(r); real r; arca := r;"),
                "did you mean 'area'?"));
}

TEST_CASE("another language gets one error", "[scan errors]") {
    const std::pair<std::string, const char*> texts[]{
        {"ALGOL W", "begin long real x; while x < 3 do x := x + 1; write(x) end."},
        {"ALGOL W", "REAL PROCEDURE F(REAL VALUE X); X * X;"},
        {"ALGOL 68", "BEGIN INT n := 3; FOR i TO n DO print((i, newline)) OD END"},
        {"ALGOL 68", "PROC twice = (REAL x) REAL: 2 * x; print(twice(1))"},
        {"ALGOL 58", "procedure half(a) =: (b) begin half: b := a / 2; return end"},
        {"Simula", "begin outtext(\"Hello\"); outimage end"},
        {"Simula", "begin class point(x); real x;; ref(point) p; p :- new point(1) end"},
        {"Pascal", "program p; var i: integer; begin for i := 1 to 3 do writeln(i) end."},
        {"Pascal", "function twice(x: real): real; begin twice := 2 * x end;"}};
    for (const auto& [language, text] : texts) {
        const Translation translation = translate({{"t.alg", text}}, {});
        INFO(text);
        CHECK(translation.diagnostics.error_count() == 1);
        CHECK(holds(shown(translation), "this seems to be " + language + ","));
    }
    for (const char* text :
         {"begin real fi, od; fi := 1; od := fi; x := od end.",
          "begin integer i; for i := 1 until 3 do i := i end.",
          "begin procedure outimage;; procedure outtext(s);; outtext(1); outimage; x end",
          "begin comment long real x, real value y, writeon(x); z := 1 end"}) {
        CHECK_FALSE(holds(diagnostics_of(text), "seems to be"));
    }
}

TEST_CASE("the heading that calls imply makes the file pass", "[scan errors]") {
    const std::pair<std::string, const char*> cases[]{
        {"real procedure norm(a, b, n); array a, b; integer n; norm := sqrt(dot(a, b, n));",
         "real procedure dot(a, b, n); array a, b; integer n; code;"},
        {"procedure p(x); real x; begin if odd(1) then fail(\"p\", x, out); if odd(x) then "
         "fail(\"q\", 1, out); out: end; procedure fail(s, x, l); string s; real x; label l;;",
         "Boolean procedure odd(p1); real p1; code;"},
        {"begin integer i; i := 1 + size(i, i) div 2 end",
         "integer procedure size(i, p2); integer i, p2; code;"},
        {"begin real x; quit(\"x\", sin, x > 0, out); out: end",
         "procedure quit(p1, sin, p3, out); string p1; real procedure sin; Boolean p3; label out; "
         "code;"},
        {"procedure p(a); array a; begin show(a); show(1) end;", "procedure show(a); code;"},
        {"'PROCEDURE' P; TICK;", "'PROCEDURE' TICK; 'CODE';"},
        {"\"PROCEDURE\" P; TICK(1);", R"("PROCEDURE" TICK(P1); "INTEGER" P1; "CODE";)"},
        {"b̲e̲g̲i̲n̲ tick e̲n̲d̲", "p̲r̲o̲c̲e̲d̲u̲r̲e̲ tick; c̲o̲d̲e̲;"},
        {"НАЧАЛО ТАКТ(1) КОНЕЦ", "ПРОЦЕДУРА ТАКТ(P1); ЦЕЛ P1; КОД;"}};
    for (const auto& [text, heading] : cases) {
        CHECK(offered_after("its calls imply: ", diagnostics_of(text)) == heading);
        CHECK_FALSE(holds(diagnostics_of(heading + ("\n" + text)), "error"));
    }
    CHECK_FALSE(holds(diagnostics_of("begin f(1); f(1, 2) end"), "imply"));
}

TEST_CASE("a library's undeclared variable can stand beside its procedures", "[scan errors]") {
    const std::string lead = "beside the procedures, as in: ";
    CHECK(offered_after(lead, diagnostics_of("procedure p; if first then first := false;")) ==
          "Boolean first;");
    CHECK(offered_after(lead, diagnostics_of("procedure p; work[1, 2] := 0.5;")) ==
          "real array work[1:100, 1:100];");
    CHECK_FALSE(holds(diagnostics_of("procedure p; go to out;"), lead));
    CHECK_FALSE(holds(diagnostics_of("begin first := true end"), lead));
}

}  // namespace
}  // namespace a60tocpp
