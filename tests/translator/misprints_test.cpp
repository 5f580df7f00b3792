#include "translating.hpp"

namespace a60tocpp {
namespace {

/// The notes of --review on a body in which everything else is in order.
std::string review_of(const std::string& body) {
    TranslateOptions options = as_header();
    options.review = true;
    const std::string source =
        "procedure p(n, x, y, v); value n; integer n; real x, y; array v;"
        "begin integer i, j; real s; array a[1:n]; " +
        body + " end;";
    std::string notes;
    for (const Diagnostic& note : translate({{"t.alg", source}}, options).diagnostics.sorted()) {
        REQUIRE(note.severity == Severity::note);
        notes += (notes.empty() ? "" : "; ") + note.message;
    }
    return notes;
}

TEST_CASE("a variable that is read before it is set", "[review]") {
    const std::string sum = "for i := 1 step 1 until n do s := s + v[i]; x := s";
    CHECK(review_of(sum) == "'s' is read before it is set");
    CHECK(review_of("s := 0; " + sum).empty());
    CHECK(review_of("x := a[1]; a[1] := 0") == "'a' is read before it is set");
    CHECK(holds(review_of("if x > 0 then s := 1; y := s"), "'s' may be read before it is set"));
    CHECK(review_of("if x > 0 then s := 1; if x > 0 then y := s").empty());
    CHECK(review_of("for i := 1, 2 do begin if i > 1 then x := s; s := i end").empty());
    CHECK(review_of("begin procedure q; if i > 1 then x := s else s := 1; for i := 1, 2 do q end")
              .empty());
    CHECK(review_of("inreal(0, s); x := s").empty());
}

TEST_CASE("a variable that is set and never read", "[review]") {
    CHECK(review_of("s := x * y") == "'s' is set but never read");
    CHECK(review_of("for i := 1, 2 do x := x + 1").empty());
}

TEST_CASE("a thing that is assigned to, or compared with, itself", "[review]") {
    CHECK(review_of("v[n] := v[n]") == "'v' is assigned to itself");
    CHECK(review_of("if v[n] < v[n] then x := 1") == "this compares something with itself");
    CHECK(review_of("v[n] := -v[n]; for n := n step 1 until 9 do x := x + n").empty());
}

TEST_CASE("equal branches", "[review]") {
    CHECK(holds(review_of("if x > 0 then y := x + 1 else y := x + 1"), "the same is done"));
    CHECK(holds(review_of("y := if x > 0 then x else x"), "the same value"));
    CHECK(review_of("if x > 0 then y := x + 1 else y := x - 1").empty());
    CHECK(holds(review_of("if x > 0 then y := 1 else if x > 0 then y := 2"), "repeats the one"));
}

TEST_CASE("a statement that cannot be reached", "[review]") {
    CHECK(review_of("go to L; x := 1; L:") == "this statement cannot be reached");
    CHECK(review_of("if x > 0 then go to K; go to L; K: x := 1; L:").empty());
}

TEST_CASE("a subscript that is surely out of bounds", "[review]") {
    const auto notes = [](const std::string& body) { return review_of(body + "; x := a[1]"); };
    CHECK(notes("a[n + 1] := 0") == "this subscript passes the upper bound of 'a'");
    CHECK(notes("for i := 1 step 1 until n do a[i - 1] := 0") ==
          "this subscript falls below the lower bound of 'a'");
    CHECK(notes("for i := 1 step 1 until n do if i > 1 then a[i - 1] := 0").empty());
    CHECK(notes("for i := 1 step 1 until n do for j := i + 1 step 1 until n do a[i + 1] := j")
              .empty());
    CHECK(notes("n := n - 1; a[n + 1] := 0").empty());
}

TEST_CASE("an inner loop that takes over the outer one's variable", "[review]") {
    const std::string outer = "for i := 1 step 1 until n do ";
    CHECK(review_of(outer + "for i := 1 step 1 until 3 do x := x + i") ==
          "this loop takes over 'i' from the loop around it");
    CHECK(review_of(outer + "for i := i + 1 step 1 until 3 do x := x + i").empty());
}

TEST_CASE("misprints are reported on request, and always on the page", "[review]") {
    const std::string source = "begin real x; x := 1; x := x; outreal(1, x) end";
    CHECK(diagnostics_of(source).empty());
    TranslateOptions options;
    options.listing = true;
    CHECK(holds(translate({{"t.alg", source}}, options).listing, "is assigned to itself"));
}

}  // namespace
}  // namespace a60tocpp
