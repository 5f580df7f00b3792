#include <map>

#include "translating.hpp"

namespace a60tocpp {
namespace {

using Files = std::map<std::string, std::string>;

Files ported(const std::vector<InputFile>& sources, std::vector<std::string> exports = {}) {
    TranslateOptions options;
    options.link.as_project = options.link.plain = options.snake_case = true;
    options.link.exports = std::move(exports);
    options.output.name_space = "num";
    const Translation translation = translate(sources, options);
    INFO(shown(translation));
    REQUIRE_FALSE(translation.diagnostics.has_errors());
    Files files;
    for (const OutputFile& file : translation.project) {
        REQUIRE(files.emplace(file.path, file.text).second);
    }
    return files;
}

std::string paths_in(const Files& files, const std::string& folder) {
    std::string paths;
    for (const auto& [path, text] : files) {
        if (path.rfind(folder, 0) == 0) paths += path.substr(folder.size()) + " ";
    }
    return paths;
}

TEST_CASE("files get names that suit every tool, each once", "[project]") {
    const Files files = ported({{"a/num.alg", "procedure a;;"},
                                {"a/x y;$(z).alg", "procedure b;;"},
                                {"a/LU.alg", "procedure c;;"},
                                {"b/lu.alg", "procedure d;;"},
                                {"aux.alg", "procedure e;;"},
                                {"лу.alg", "procedure f;;"},
                                {"test.alg", "begin a end"},
                                {"p.alg", "begin b end; begin c end"}});
    CHECK(paths_in(files, "include/num/") ==
          "LU.hpp lu_2.hpp num.hpp routines_aux.hpp routines_num.hpp source.hpp x_y_z.hpp ");
    CHECK(paths_in(files, "programs/") == "p.cpp p_2.cpp run_test.cpp ");
}

TEST_CASE("programs have names of their own, beside the library's", "[project]") {
    const char* const program = "begin real x; procedure f; x := g(x); f; outreal(1, x) end";
    const Files files = ported(
        {{"l.alg",
          "procedure f;; real procedure g(y); real y; begin own real z; g := z := sin(y) end;"},
         {"p.alg", program},
         {"q.alg", program}});
    CHECK(holds(files.at("programs/q.cpp"), "void f() {\n    x = num::g(x);"));
    CHECK(holds(files.at("src/l.cpp"), " = sin(y);"));
    CHECK_FALSE(holds(files.at("include/num/l.hpp"), "a60::sin"));
}

TEST_CASE("a loop's range is checked once", "[project]") {
    const Files files = ported({{"l.alg",
                                 "procedure p(a, n); value n; array a; integer n; begin integer i; "
                                 "for i := 1 step 1 until n do a[i] := 0 end;"}});
    CHECK(holds(on_one_line(files.at("include/num/l.hpp")),
                "a.check({1, n}); for (integer i = 1; i <= n; ++i) { a[i] = 0; }"));
}

TEST_CASE("a small routine is defined in its header", "[project]") {
    const Files files =
        ported({{"a.alg",
                 "real procedure size(x); value x; real x; size := abs(x);"
                 "real procedure back(x); value x; real x; back := twice(x);"},
                {"b.alg", "real procedure twice(x); value x; real x; twice := 2 * size(x);"},
                {"c.alg", "real procedure next; begin own real n; next := n := n + 1 end;"},
                {"d.alg", "real procedure top; top := back(next);"}});
    CHECK(holds(files.at("include/num/a.hpp"),
                "inline real size(real x) {\n    return a60::abs(x);"));
    CHECK(holds(files.at("include/num/b.hpp"), "#include <num/a.hpp>"));
    // The two headers cannot include each other, so `back` stays in its source.
    CHECK(holds(files.at("src/a.cpp"), "real back(real x) {"));
    CHECK(paths_in(files, "src/") == "a.cpp c.cpp d.cpp prelude.hpp ");
}

TEST_CASE("a function's result has to be used, unless the sources discard it", "[project]") {
    const Files files = ported({{"l.alg",
                                 "real procedure f; f := read; real procedure g; g := read;"
                                 "real procedure read; begin real x; inreal(0, x); read := x end;"
                                 "procedure p; begin real unused; g; unused := f end;"}});
    CHECK(holds(files.at("include/num/l.hpp"), "\n[[nodiscard]] real f();"));
    CHECK(holds(files.at("include/num/l.hpp"), "\nreal g();"));
    CHECK(holds(on_one_line(files.at("src/l.cpp")), "g(); static_cast<void>(f());"));
}

TEST_CASE("a warning stands at its line, and suspect text stays as it is", "[project]") {
    const Files files = ported({{"l.alg",
                                 "procedure p(w); value w; real w; begin real a, b; a := w; w := "
                                 "w; outreal(1, a + w); outreal(1, b) end;"}});
    CHECK(holds(on_one_line(files.at("src/l.cpp")),
                "// FIXME: 'b' is read but never assigned; it holds 0 const real b = 0;"));
    CHECK(holds(files.at("src/l.cpp"), "w = w;"));
}

TEST_CASE("the README lists state, and inputs that may be meant as expressions", "[project]") {
    const std::string readme =
        ported({{"l.alg",
                 "procedure p(t, last, f); real t, last; procedure f; begin own real k;"
                 "L: t := t + k; k := t; f; if t < last then go to L end;"}})
            .at("README.md");
    CHECK(holds(readme, "- 'p' has 1 own variable"));
    CHECK(holds(
        readme,
        "'last' of 'p' is a const reference: it is read again after the routine has set 't'"));
}

TEST_CASE("--export takes a library out of a program", "[project]") {
    const InputFile program{
        "p.alg", "begin integer calls; procedure f; calls := calls + 1; procedure g;; f; g end"};
    CHECK(paths_in(ported({program}), "src/").empty());
    const Files files = ported({program}, {"f"});
    CHECK(paths_in(files, "programs/").empty());
    CHECK(holds(files.at("src/p.cpp"), "thread_local integer calls = 0;"));
    CHECK_FALSE(holds(files.at("include/num/p.hpp"), "g()"));
}

TEST_CASE("the README says what to review, with file names as text", "[project]") {
    const std::string readme =
        ported({{"old/*a*_<b>.alg",
                 "procedure plot(x); value x; real x; code;\n"
                 "procedure p(i, term); integer i; real term; begin real unset; for i := 1, 2 do "
                 "plot(term + unset) end;\n"
                 "procedure q(n); value n; integer n; begin integer i, j; for i := 1 step 1 until "
                 "n do for j := 1 step 1 until n do if i * j = 6 then go to L; plot(0);"
                 "L: plot(1); plot(2); plot(3); plot(4); plot(5) end;"}})
            .at("README.md");
    CHECK(holds(readme, R"('unset' is read but never assigned; it holds 0 (\*a\*\_\<b\>.alg:2))"));
    CHECK(holds(readme, "- 'term' of 'p' is a function of 'i'"));
    CHECK(holds(readme, "- 'plot' has a 'code' body"));
    CHECK(holds(readme, "- 'q' in src/a_b.cpp has 1 goto"));
    CHECK(holds(readme, "| [`q`](include/num/a_b.hpp) | q |"));
    CHECK_FALSE(holds(readme, "old/"));
}

}  // namespace
}  // namespace a60tocpp
