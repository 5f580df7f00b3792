#include "print/literals.hpp"
#include "translator/translating.hpp"

namespace a60tocpp {

using print::is_rounded_twice, print::line_comment, print::quoted_for_cpp;

TEST_CASE("a go to is written as what it is", "[codegen]") {
    const std::string cpp = cpp_of(
        "begin integer i; for i := 1 step 1 until 9 do begin if i = 1 then go to next; if i = 2 "
        "then go to out;"
        "if i = 3 then go to last; print(i); next: end; out: print(0); last: end");
    CHECK(holds(cpp, "if (i == 1) continue;"));
    CHECK(holds(cpp, "if (i == 2) break;"));
    CHECK(holds(cpp, "if (i == 3) return;"));
    CHECK_FALSE(holds(cpp, "next:"));
}

TEST_CASE("idioms of ALGOL become those of C++", "[codegen]") {
    const std::string cpp = cpp_of(
        "begin integer i, k; real x; ininteger(0, k); inreal(0, x);"
        "for i := 0 while k > 1 do k := k - k % 7 * 7; x := x + x ^ 2 / k; print(x) end");
    CHECK(holds(cpp, "while (k > 1) {"));
    CHECK(holds(cpp, "k %= 7;"));
    CHECK(holds(cpp, "x += x * x / real(k);"));
}

TEST_CASE("comments and paragraphs keep their places", "[codegen]") {
    const std::string cpp = cpp_of(
        "comment before;\nbegin comment title;\n\nprocedure p(a) with: (b); comment heading; real "
        "a, b;\n"
        "begin\n a := 1; comment trailing;\n\n comment two\n   lines;\n b := 2;\n comment "
        "last;\nend b is two;\n"
        "real x; p(x, x) end");
    CHECK(holds(cpp, "// before\n// title\n"));
    CHECK(holds(cpp,
                "// heading\nvoid p(real& a, /* with */ real& b) {\n    a = 1;  // trailing\n\n"
                "    // two\n    // lines\n    b = 2;\n    // last\n}  // b is two\n"));
}

TEST_CASE("text stays text", "[codegen]") {
    CHECK(quoted_for_cpp("a\"\\?\?/\x01\xFF") == R"("a\"\\?\?/\001\377")");
    const std::string direction_override{'\xE2', '\x80', '\xAE'};
    CHECK(quoted_for_cpp(direction_override) == R"("\342\200\256")");
    CHECK(line_comment("ends in \\ ") == "// ends in \\ //");
    TranslateOptions options;
    options.line_directives = true;
    CHECK(holds(translate({{"a\"\n\\.alg", "begin stop end"}}, options).cpp,
                "#line 1 \"a\\\"\uFFFD\\\\.alg\"\n"));
}

TEST_CASE("a literal is rounded once", "[codegen]") {
    CHECK(holds(cpp_of("begin print(0.1) end"), "0.1_r"));
    const std::string just_above_a_tie = "1.00000000000000011102230246251565404236316680908203126";
    CHECK(is_rounded_twice(just_above_a_tie) == (sizeof(long double) > sizeof(double)));
}

TEST_CASE("a real literal is written as people write it", "[codegen]") {
    for (const auto& [written, shown] : {std::pair{"0.25e1", "2.5"},
                                         {"0.690983e-1", "0.0690983"},
                                         {"12.5e2", "1250.0"},
                                         {"0.10e-11", "1e-12"},
                                         {"1e-3", "1e-3"},
                                         {"0.5e9", "5e8"},
                                         {"0.0e5", "0.0"},
                                         {"1e0", "1.0"},
                                         {"3.10", "3.10"}}) {
        CHECK(print::readable_real(written) == shown);
    }
}

TEST_CASE("a long conditional expression has one arm to a line", "[codegen]") {
    const std::string x(24, 'x');
    const std::string cpp =
        cpp_of("begin real " + x + "; inreal(0, " + x + "); outreal(1, if " + x +
               " < 0 then 1.5 else if " + x + " < 1 then 2.5 else " + x + " + " + x + ") end");
    CHECK(holds(cpp, " < 0 ? 1.5_r\n"));
    CHECK(holds(cpp, " : " + x + " < 1 ? 2.5_r\n"));
}

TEST_CASE("a numbered unit keeps its number", "[codegen]") {
    CHECK(
        holds(cpp_of("code 34010; procedure p; ;", as_header()), "// Code 34010\ninline void p()"));
}

TEST_CASE("long statements are broken within 100 columns", "[codegen]") {
    std::string sum = "alpha";
    for (int i = 0; i < 12; ++i) {
        sum.insert(0, "f(beta * alpha + beta, ").append(" + alpha / beta)");
    }
    std::istringstream lines(cpp_of(
        "begin real alpha, beta; real procedure f(x, y); real x, y; f := alpha := x + y; beta := " +
        sum + " end"));
    int count = 0;
    for (std::string line; std::getline(lines, line); ++count) CHECK(line.size() <= 100);
    CHECK(count > 30);
}

TEST_CASE("C++ that compilers would refuse for its depth is refused here", "[codegen]") {
    std::string source = "stop";
    for (int i = 0; i < 300; ++i) source.insert(0, "begin if maxint > 0 then ").append(" end");
    CHECK(holds(diagnostics_of(source), "would nest deeper than the limit"));
}

}  // namespace a60tocpp
