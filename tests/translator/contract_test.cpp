#include "translating.hpp"

namespace a60tocpp {
namespace {

TranslateOptions plain_header() {
    TranslateOptions options = as_header();
    options.link.plain = true;
    return options;
}

/// The lines of the Doxygen comments that the analysis wrote, without their dashes.
std::string contracts_in(const std::string& source) {
    std::istringstream lines(cpp_of(source, plain_header()));
    std::string found;
    for (std::string line; std::getline(lines, line);) {
        if (line.rfind("/// - ", 0) == 0) found += (found.empty() ? "" : " ") + line.substr(6);
    }
    return found;
}

std::string contract_of_loops(const std::string& body) {
    return contracts_in("procedure p(a, n); value n; array a; integer n; begin integer i, j, m; " +
                        body + " end;");
}

TEST_CASE("a comment says which numbers are read and which are set", "[contract]") {
    CHECK(contracts_in("procedure p(a, b, c, d, e); real a, b, c, d, e;"
                       "begin b := a; c := c + b; if a > 0 then d := 1; b := d end;") ==
          "a: read. b: set. c: read and set. d: changed. e: not used.");
    CHECK(contracts_in("procedure p(s, n); value n; real s; integer n; begin integer i;"
                       "for i := 1 step 1 until n do if i = 1 then s := 0 else s := s + i end;") ==
          "s: changed. n: read.");
    CHECK(contracts_in("procedure p(s); real s; begin procedure add; s := s + 1; s := 0; "
                       "L: add; if s < 9 then go to L end;") == "s: set.");
}

TEST_CASE("a result of routines that call each other is only set", "[contract]") {
    CHECK(
        contracts_in("procedure p(n, r); value n; real n, r; if n < 1 then r := 1 else begin q(n, "
                     "r); r := 2 * r end;"
                     "procedure q(n, r); value n; real n, r; begin p(n - 1, r); r := r + 1 end;") ==
        "n: read. r: set. n: read. r: set.");
}

TEST_CASE("a comment lists the elements of a control array, through calls", "[contract]") {
    CHECK(contracts_in("procedure q(o); array o; o[3] := o[2] + o[4];"
                       "procedure p(o); array o; begin o[4] := o[0]; q(o) end;") ==
          "o: reads (2) and (4); sets (3). o: reads (0) and (2); sets (3) and (4).");
    CHECK(contracts_in("procedure p(o, f); value f; array o; Boolean f;"
                       "begin if f then o[1] := 0; o[1] := o[1] + 1 end;") ==
          "o: may read (1); sets (1). f: read.");
}

TEST_CASE("a comment gives the range that loops surely need", "[contract]") {
    const auto needs = [](const std::string& body) {
        const std::string contract = contract_of_loops(body);
        const std::size_t start = contract.find("needs");
        return start == contract.npos ? ""
                                      : contract.substr(start, contract.find('.', start) - start);
    };
    CHECK(needs("for i := 1 step 1 until n do a[i] := a[i - 1]") == "needs [0:n]");
    CHECK(needs("m := 2 * n; for i := m step -1 until 1 do a[i] := 0") == "needs [1:2 * n]");
    CHECK(needs("for i := 1 step 1 until n do for j := i + 1 step 1 until n do a[i, j] := 0") ==
          "needs [1:n - 1, 2:n]");
    CHECK(needs("for i := 1 step 1 until n do a[i] := a[i * i]") == "needs at least [1:n]");
    CHECK(needs("for i := 1 step 1 until n do if i < n then a[i] := 0").empty());
    CHECK(needs("for i := 1 step 1 until n do begin if a[i] = 0 then go to L end; L:").empty());
    CHECK(holds(contracts_in("procedure z(l, u, v); value l, u; integer l, u; array v;"
                             "for l := l step 1 until u do v[l] := 0;"
                             "procedure p(a, n); value n; array a; integer n; z(0, n + 1, a);"),
                "a: set; needs [0:n + 1]."));
}

TEST_CASE("a comment tells of state, and of what a callback is to fill", "[contract]") {
    CHECK(contracts_in("integer procedure next; begin own integer k; next := k := k + 1 end;"
                       "procedure p; next;") ==
          "It keeps k between calls. That state is per thread. "
          "It calls next, which keeps state between calls, per thread.");
    CHECK(holds(contracts_in("procedure p(f, y); procedure f; array y;"
                             "begin array z, d[1:1]; z[1] := 0; f(z, d); y[1] := d[1] + z[1] end;"),
                "f: is to fill its parameter 2."));
}

TEST_CASE("the porter's text and the source's comments stay text", "[contract]") {
    TranslateOptions options = plain_header();
    options.find_companion = [](const std::string& source, const std::string& extension) {
        return InputFile{source + extension, "\r\nx: <real> */\r\n@endverbatim \\\r\n"};
    };
    CHECK(holds(cpp_of("comment Plain words; comment @see a<b; procedure p;;", options),
                "/// @verbatim\n/// x: <real> * /\n/// @ endverbatim \\ //\n/// @endverbatim\n"
                "/// Plain words\n/// @verbatim\n/// @see a<b\n/// @endverbatim\ninline void p("));
}

TEST_CASE("an overload leaves out a scratch variable, but no result", "[contract]") {
    const std::string heading =
        "real procedure p(x, fx); real x, fx; begin real s; integer i; "
        "for i := 1, 2 do begin x := i; s := s + fx end; p := s";
    CHECK(holds(on_one_line(cpp_of(heading + " end;", plain_header())),
                "inline real p(a60::Function<real(real)> fx) { real x = 0; return p(x, fx); }"));
    CHECK_FALSE(holds(cpp_of(heading + "; x := s end;", plain_header()), "The same without"));
    CHECK_FALSE(holds(cpp_of(heading + " end;", as_header()), "The same without"));
}

TEST_CASE("a routine's comment stays below the functions that were nested in it", "[contract]") {
    CHECK(holds(cpp_of("real procedure p(x); value x; real x; begin real procedure q(y); value y; "
                       "real y; q := x * y; p := q(1) + q(2) end;",
                       plain_header()),
                "/// - x: read.\ninline real p("));
}

TEST_CASE("a tolerance may be a number", "[contract]") {
    CHECK(holds(contracts_in("real procedure p(x, fx, tol); real x, fx, tol; begin real s;"
                             "for x := 1, 2 do s := s + fx + tol; p := s end;"),
                "fx: a function of x. tol: a value or a function of x."));
}

}  // namespace
}  // namespace a60tocpp
