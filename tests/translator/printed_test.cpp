// Texts that were retyped or pasted from a printed page.
#include <boost/algorithm/string/replace.hpp>

#include "translator/translating.hpp"

namespace a60tocpp {
namespace {

std::string printing(const std::string& expression) {
    return "begin real x; integer n; inreal(0, x); ininteger(0, n);\nprint(" + expression + ") end";
}

void check_reads_as(const std::string& printed, const std::string& typed) {
    INFO(printed);
    CHECK(cpp_of(printed) == cpp_of(typed));
}

void check_value(const std::string& printed, const std::string& typed) {
    check_reads_as(printing(printed), printing(typed));
}

bool draws_warning(const std::string& expression) {
    return holds(diagnostics_of(printing(expression)), "warning");
}

TEST_CASE("groups of digits that stand equally far apart are one number", "[printed]") {
    CHECK(diagnostics_of("begin outreal(1, 0.31830   98861   8379) end").empty());
    CHECK(holds(diagnostics_of("begin outreal(1, 0.31830 98861   8379) end"), "join the number"));
}

}  // namespace

TEST_CASE("a raised dot is a point where another sign multiplies", "[printed]") {
    for (const std::string dot : {"·", "⋅", "∙", "•", "‧", "\u0387"}) {
        check_value(boost::replace_all_copy(std::string("2@5 × x + @25"), "@", dot),
                    "2.5 * x + .25");
        check_value("x" + dot + "2", "x * 2");
    }
    check_value("1·5₁₀-3 × x", "1.5e-3 * x");
    check_value("2·3.5", "2 * 3.5");
    CHECK(holds(diagnostics_of(printing("2·5 × x")), "2:8: note: a raised dot"));
    CHECK_FALSE(draws_warning("2·5 × x"));
}

TEST_CASE("a raised dot in doubt gets a warning", "[printed]") {
    for (const auto& [printed, typed] : {std::pair{"2·5·x", "2 * 5 * x"},
                                         {"0·5·x", "0.5 * x"},
                                         {"2·5", "2.5"},
                                         {"2 · 5", "2 * 5"},
                                         {"2·5 × x + 1.5", "2.5 * x + 1.5"}}) {
        check_value(printed, typed);
        CHECK(draws_warning(printed));
    }
}

TEST_CASE("a raised exponent is a power", "[printed]") {
    check_value("-x² + (x + 1)³ / xⁿ", "-x^2 + (x + 1)^3 / x^n");
    check_value("2ⁿ⁺¹ × x⁻¹ + x⁰·⁵", "2^(n + 1) * x^(-1) + x^0.5");
    check_value("10⁻⁸ + 5₁₀⁻¹ + 6 × 10²³ + 10²", "1e-8 + 5e-1 + 6 * 1e23 + 10^2");
    check_value("x ↑ abs(n)² + x²↑3", "x^(abs(n)^2) + x^2^3");
    CHECK(draws_warning("x ↑ n²"));
    check_reads_as("begin real x; x := 1; if x² > xˣ and x < 2 then print(x) end",
                   "begin real x; x := 1; if x^2 > x^x & x < 2 then print(x) end");
    CHECK(holds(cpp_of("begin real xⁿ; xⁿ := 1; print(xⁿ) end"), "xⁿ = 1;"));
    CHECK(holds(diagnostics_of(printing("1 + ²")), "2:11: error: a raised exponent"));
    CHECK(holds(diagnostics_of(printing("sin² x")), "missing after the raised exponent"));
    CHECK(holds(diagnostics_of(printing("x⁽²")), "do not match"));
}

TEST_CASE("the signs and jumps of typeset texts", "[printed]") {
    check_value("if n > 1 ⋀ n < 3 ⋁ n = 7 then x ⭡ 2 else 0",
                "if n > 1 & n < 3 | n = 7 then x ^ 2 else 0");
    for (const std::string jump : {"'GO' 'TO'", "'go'\n'to'", "go to", "GOTO", "g̲o̲ t̲o̲"}) {
        check_reads_as("'BEGIN' " + jump + " l; print(1); l: print(2) 'END'",
                       "'BEGIN' 'GOTO' l; print(1); l: print(2) 'END'");
    }
    CHECK(holds(cpp_of("'BEGIN' 'REAL' go to l; go to l := 1; print(gotol) 'END'"), "gotol = 1;"));
}

TEST_CASE("ligatures, soft hyphens and accents do not change a word", "[printed]") {
    check_reads_as(
        "begin inte\u00ADger ﬁrst, e\u0301té; for first := 1 ﬅep 1 un\u00AD\n  til 2 do "
        "été := ﬁr\u00ADst; print(éte\u0301) end",
        "begin integer first, été; for first := 1 step 1 until 2 do été := first; print(été) end");
    CHECK(holds(cpp_of("'DE\u0301BUT' outstring(1, `ﬁe\u0301') 'ﬁN'"), "\"ﬁe\u0301\""));
}

TEST_CASE("quotes as a word processor curls them", "[printed]") {
    CHECK(holds(cpp_of("‘BEGIN’ OUTSTRING(1,’(‘A ‘(‘B’)’ ‘)’) ‘END’"), "\"A ‘(‘B’)’ \""));
    check_reads_as("begin outstring(1, “x = “); outstring(1,”y”); outstring(1, `z’) end",
                   R"(begin outstring(1, "x = "); outstring(1, "y"); outstring(1, "z") end)");
    CHECK(holds(cpp_of("begin outstring(1, ‘a ‘,’ ‘);’’) end"), "\"a ‘,’ ‘);’\""));
}

TEST_CASE("keywords in the bold of Markdown or HTML", "[printed]") {
    const std::string typed =
        "'begin' 'real' 'procedure' f(step); 'value' step; 'real' step; f := step^2 * step;\n"
        "'if' f(2) < 9 'then' 'go to' l; outstring(1, \"**do** <\"); l: 'end'";
    for (const char* printed :
         {"**begin** **real procedure** *f*(*step*); **value** step; **real** step; "
          "f := step**2 * *step*;\n**if** f(2) < 9 **then go to** l; "
          "outstring(1, \"**do** <\"); l: **end**",
          "__begin__ __real__ __procedure__ _f_(step); __value__ step; __real__ step; "
          "f := step² \\* step;\n__if__ f(2) &lt; 9 __then__ __go__ __to__ l; "
          "outstring(1, \"**do** <\"); l: __end__",
          "<pre><b>begin</b> <strong>real procedure</strong> <i>f</i>(step); <B>value</B> step; "
          "<b>real</b>&nbsp;step; f := step<sup>2</sup> &times; step;<br>\n<b>if</b> f(2) &#60; 9 "
          "<b>then go to</b> l; outstring(1, &quot;**do** &lt;&quot;); l: <b>end</b></pre>"}) {
        check_reads_as(printed, typed);
        CHECK(holds(diagnostics_of(printed), "note: this is read as Markdown or HTML"));
    }
    CHECK(holds(cpp_of("**begin** **comment** a*b **if** c; print(1) **end**"), "// a*b **if** c"));
    CHECK(holds(diagnostics_of("<b>begin</b> y := 1 <b>end</b>"), "1:14: error: 'y'"));
    CHECK(diagnostics_of("begin outstring(1, \"<b>begin</b> <b>end</b>\") end").empty());
}

TEST_CASE("line numbers are dropped, and labels are not", "[printed]") {
    for (const std::string margin : {"\t", " ", ": ", ". ", " | "}) {
        const std::string listing =
            "1@begin integer i;\n2@i := 1 +\n3@2; 7: if i < 3 then go to 7\n4@end";
        check_reads_as(boost::replace_all_copy(listing, "@", margin),
                       "begin integer i;\ni := 1 +\n2; 7: if i < 3 then go to 7\nend");
    }
    const std::string four = "print(1);\nprint(2);\nprint(3);\n";
    check_reads_as("begin\n" + four + "5 print(4);\n" + four + "print(5);\n10 end",
                   "begin\n" + four + "print(4);\n" + four + "print(5);\nend");
    CHECK_FALSE(holds(diagnostics_of("1: begin\n2: go to 3;\n3: print(1) end"), "margin"));
    CHECK(holds(diagnostics_of("1 begin\n2 y := 1 end"), "2:3: error: 'y'"));
}

TEST_CASE("digits that have joined a number get a warning", "[printed]") {
    for (const char* joined : {"1.010-8", "1.0 10-8", "5 10 - 3", "1.0 106", "x × 10-8",
                               "10\n\n  17\n", "1.5\n23 + x", "10      17\n"}) {
        INFO(joined);
        CHECK(draws_warning(joined));
    }
    for (const char* grouped : {"3.14159 26535 89793", "1 000 000", ".26180\n  3398874989", "110-8",
                                "0.10-1", "1.010 - x"}) {
        INFO(grouped);
        CHECK_FALSE(draws_warning(grouped));
    }
}

}  // namespace a60tocpp
