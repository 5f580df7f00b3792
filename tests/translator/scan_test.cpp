#include "translator/translating.hpp"

namespace a60tocpp {

TEST_CASE("detection leaves a program for GNU MARST as it is", "[scan]") {
    CHECK(holds(cpp_of("BEGIN: debut: begin real END, black and white, div; END := black and white "
                       ":= div := 1; print(END + black and white + div) end"),
                "END + blackandwhite + div"));
    CHECK(holds(cpp_of("begin comment 'BEGIN' i.e., not the end; outstring(1, \"(\") end"),
                "outstring(1, \"(\");"));
    CHECK(holds(cpp_of("begin real e1; e1 := 1; print(2e1 + e1) end"), "20.0_r + e1"));
}

TEST_CASE("and its comments and strings too", "[scan]") {
    const std::string cpp = cpp_of("begin comment 一；二; outstring(1, \"␣＂\"); end");
    CHECK(holds(cpp, "// 一；二\n"));
    CHECK(holds(cpp, "\"␣＂\""));
}

TEST_CASE("stropped keywords leave their words free", "[scan]") {
    CHECK(holds(cpp_of("'BEGIN' 'REAL' STEP, end; STEP := end := 1; print(STEP + end) 'END'"),
                "STEP = 1, end = 1;"));
    CHECK(holds(cpp_of("BEGIN REAL step, end; step := end := 1; print(step + end) END"),
                "step = 1, end = 1;"));
    CHECK(holds(cpp_of("b̲e̲g̲i̲n̲r̲e̲a̲l̲a̲r̲r̲a̲y̲array[1:2]; array[1] := 1e̲n̲d̲"), "array[1] = 1;"));
}

TEST_CASE("keywords of two words, with accents, or in curly quotes", "[scan]") {
    CHECK(holds(cpp_of("DÉBUT ENTIER A; POUR A := 1 PAS 1 JUSQU'À 2 FAIRE ALLER A L; L: FIN"),
                "A <= 2"));
    CHECK(holds(cpp_of("начало целый к; к := 1; перейти к м; м: print(к) конец"), "к = 1;"));
    CHECK(holds(cpp_of("‘BEGIN’ ‘GO TO’ L; L: OUTSTRING(1, ‘(’A␣B‘)’) ‘END’"), "\"A B\""));
    CHECK(holds(cpp_of("Begin Integer i; i := 1; print(i) End"), "i = 1;"));
}

TEST_CASE("--stropping overrides detection, and a message names it", "[scan]") {
    const std::string mixed = "begin INTEGER i; i := 1; print(i) end";
    CHECK(holds(diagnostics_of(mixed), "--stropping=any-case"));
    TranslateOptions options;
    options.intake.stropping = "any-case";
    CHECK(holds(cpp_of(mixed, options), "integer i = 1;"));
}

TEST_CASE("strings nest, join and take escapes", "[scan]") {
    CHECK(holds(cpp_of("begin outstring(1, `a `b' c\\n') end"), R"("a `b' c\\n")"));
    CHECK(holds(cpp_of(R"(begin outstring(1, "a\x41\101" "\"\n") end)"), R"("aAA\"\n")"));
    CHECK(holds(diagnostics_of("begin outstring(1, \"a) end"),
                "1:20: error: this string has no closing"));
}

TEST_CASE("adjacent strings join in any quotes", "[scan]") {
    for (const char* strings : {"`x' `y'", "‘x’\n‘y’", "{x}{y}", "«x» \"y\"", "'x' 'y'"}) {
        CHECK(holds(cpp_of("begin outstring(1, " + std::string(strings) + ") end"), "\"xy\""));
    }
    for (const char* strings : {"'('x')' '('y')'", "'('x')''('y')'", "'x' 'y'", "`x' `y'"}) {
        CHECK(holds(cpp_of("'BEGIN' outstring(1, " + std::string(strings) + ") 'END'"), "\"xy\""));
    }
    CHECK(holds(cpp_of(R"-("BEGIN" OUTSTRING(1, "("x")" "("y")") "END")-"), "\"xy\""));
    CHECK(holds(diagnostics_of("begin outstring(1, 'it''s') end"), "error"));
}

TEST_CASE("an escape names a character, or gets a warning", "[scan]") {
    const auto program = [](const std::string& text) {
        return "begin outstring(1, \"" + text + "\") end";
    };
    CHECK(holds(cpp_of(program("\\u00F1a\\u20ac\\U0001F600\\xF1")), "\"ña€😀\\361\""));
    CHECK(diagnostics_of(program("\\u00F1\\\\d\\0")).empty());
    for (const std::string text : {"\\d", "\\u12", "\\uD800", "\\U00110000", "\\xg", "\\8"}) {
        CHECK(holds(diagnostics_of(program(text)), "1:21: warning: '" + text.substr(0, 2) + "'"));
        CHECK(holds(cpp_of(program(text)), "\"\\" + text + "\""));
    }
}

TEST_CASE("pow is an operator, unless it is declared", "[scan]") {
    CHECK(holds(cpp_of("'BEGIN' 'REAL' POW; print(POW 'POW' 5) 'END'"), "power(POW, 5)"));
    CHECK(holds(cpp_of("begin real pow, x, x pow; x pow := pow; x := x pow; print(x) end"),
                "x = xpow;"));
}

TEST_CASE("a bare operator may precede a name that ends in an underscore", "[scan]") {
    CHECK(holds(cpp_of("begin Boolean procedure x_; x_ := true; print(not x_) end"), "!x_()"));
    CHECK(diagnostics_of("begin Boolean a, b_; a := b_ := true; print(a and b_) end").empty());
}

TEST_CASE("an underscore and a colon divide only within an expression", "[scan]") {
    for (const std::string before : {"", "l: ", "if x > 0 then ", "if x > 0 then x := 1 else ",
                                     "for x := 1 do ", "if if x > 0 then true else false then "}) {
        CHECK(diagnostics_of("begin integer x; x := 1; " + before + "x_: print(x) end").empty());
    }
    CHECK(holds(cpp_of("begin integer x; ininteger(0, x); print(if x > 0 then x_:2 else x_:3) end"),
                "x / 2 : x / 3"));
}

TEST_CASE("a bare operator may touch a marked keyword", "[scan]") {
    for (const char* source : {"εbeginε print(notεfalseε) εendε", "b̲e̲g̲i̲n̲ print(notf̲a̲l̲s̲e̲) e̲n̲d̲",
                               "_b_e_g_i_n print(not_f_a_l_s_e) _e_n_d"}) {
        CHECK(diagnostics_of(source).empty());
    }
}

TEST_CASE("the French for 'if not' is 'else' only where no 'if' can stand", "[scan]") {
    CHECK(holds(on_one_line(cpp_of("d̲e̲b̲u̲t̲ s̲i̲ n̲o̲n̲ maxint > 0 a̲l̲o̲r̲s̲ print(1) s̲i̲ n̲o̲n̲ print(2) f̲i̲n̲")),
                "} else {"));
}

TEST_CASE("a library's stropping is not told by words that several have", "[scan]") {
    for (const char* source :
         {"procedure p(Procedure); Procedure(Procedure);", "Boolean Procedure p; p := True;",
          "BOOLEAN PROCEDURE p; p := TRUE;", "Boolean procedure p; p := true;"}) {
        CHECK(holds(cpp_of(source, as_header()), " p("));
    }
}

TEST_CASE("a bound pair is not taken for a parameter delimiter", "[scan]") {
    CHECK(holds(cpp_of("begin array a[if (true) then maxint else maxint : (2)]; end"),
                "a({true ? maxint() : maxint(), 2})"));
}

}  // namespace a60tocpp
