#include "translator/translating.hpp"

namespace a60tocpp {

TEST_CASE("an unspecified formal is specified by its actuals, or else by its uses", "[semantics]") {
    const std::string routine = "procedure p(a, i, f, l); if f(a[i]) then go to l;";
    CHECK(holds(cpp_of(routine, as_header()),
                "a60::View<const real, 1> a, a60::Name<integer> i, a60::Procedure<bool(real)> f,"));
    CHECK(holds(cpp_of("begin integer k; procedure p(x); x := 1; p(k) end"), "void p(integer& x)"));
    CHECK(holds(cpp_of("begin integer k; real y; procedure p(x); x := 1; p(k); p(y) end"),
                "void p(a60::Argument x)"));
}

TEST_CASE("a formal procedure has the signature that its calls agree on", "[semantics]") {
    const auto header = [](const std::string& body) {
        return cpp_of("procedure p(f); procedure f; begin real x; " + body + " end", as_header());
    };
    CHECK(holds(header("f(1, x); f(0.5, x)"), "a60::Procedure<void(real, real&)> f"));
    CHECK(holds(header("f(1); f(1, 2)"), "a60::Argument f"));
}

TEST_CASE("only what the program reaches is taken from a library", "[semantics]") {
    const InputFile library{
        "lib.alg", "procedure used; helper; procedure helper; ; procedure unused; missing;"};
    const std::string cpp =
        translate({{"main.alg", "begin procedure spare; ; used end"}, library}, {}).cpp;
    CHECK(holds(cpp, "void helper()"));
    CHECK(holds(cpp, "void spare()"));
    CHECK_FALSE(holds(cpp, "void unused"));
    CHECK(holds(shown(translate({library}, {})), "'missing' is not declared"));
}

TEST_CASE("a code body is left to C++ only in the main program", "[semantics]") {
    CHECK(holds(cpp_of("begin procedure p(x); value x; real x; code; p(1) end"), "algol::p(1);"));
    const std::string text = shown(translate(
        {{"main.alg", "begin q end"}, {"lib.alg", "procedure q; p; procedure p; code;"}}, {}));
    CHECK(holds(text, "lib.alg:1:14: error: no file defines the procedure 'p'"));
    CHECK(holds(text, "lib.alg:1:27: note:"));
    CHECK(holds(diagnostics_of("begin end; begin end"), "second main program"));
}

TEST_CASE("a unit that describes the CDC gives way, with a warning", "[semantics]") {
    const Translation translation =
        translate({{"main.alg", "begin print(GIANT) end"},
                   {"lib.alg", R"("CODE" 30004; "REAL" "PROCEDURE" GIANT; GIANT:= 1; "EOP")"}},
                  {});
    CHECK(holds(translation.cpp, "return giant();"));
    CHECK(holds(shown(translation), "warning: 'GIANT' depends on the machine"));
}

TEST_CASE("--export keeps what the named procedures reach", "[semantics]") {
    TranslateOptions options = as_header();
    options.link.exports = {"a"};
    const std::string source =
        "begin real g; procedure a; b; procedure b; g := 1; procedure c; go to l; a; l: end";
    const std::string cpp = cpp_of(source, options);
    CHECK(holds(cpp, "inline void b()"));
    CHECK(holds(cpp, "inline thread_local real g = 0;"));
    CHECK_FALSE(holds(cpp, "void c()"));
    CHECK(holds(diagnostics_of(source, as_header()), "cannot stand alone"));
    options.link.exports = {"z"};
    CHECK(holds(diagnostics_of(source, options), "no outermost procedure 'z'"));
}

TEST_CASE("an exported signature does not depend on the callers", "[semantics]") {
    const std::string routine =
        "procedure p(f, a, n, l); procedure f; array a; integer n; label l; begin f(n + 1, a); go "
        "to l end;\n";
    const std::string callers =
        "procedure q; begin array m[1:2, 1:2]; switch s := e; integer k;\n"
        "procedure g(x, v); integer x; array v; begin k := 2; v[x, x] := 1 end;\n"
        "p(g, m, k, s[k]); e: end;\n"
        "procedure r(h, b); procedure h; array b; begin h(0.5, b); p(h, b, 1, e); e: b[1] := 0 end";
    const auto signature = [](const std::string& source) {
        const std::string cpp = cpp_of(source, as_header());
        const std::size_t start = cpp.find("inline void p(");
        return cpp.substr(start, cpp.find('{', start) - start);
    };
    CHECK(signature(routine) == signature(routine + callers));
    CHECK(holds(cpp_of(routine + callers, as_header()), "p_general([&]"));
}

}  // namespace a60tocpp
