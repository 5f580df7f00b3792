"""A host's wrong argument is refused in a few lines."""

from harness import INCLUDE, Case

MOST_LINES = 40

PRELUDE = """#include <a60/argument.hpp>
#include <a60/function.hpp>
#include <a60/view.hpp>
#include <list>
#include <string>
#include <vector>
using Vector = a60::View<double, 1>;
void vector(Vector);
void matrix(a60::View<const double, 2>);
void integers(a60::View<a60::integer, 1>);
void any_rank(a60::View<double, a60::any_rank>);
void by_value(a60::Array<double, 1>);
void name(a60::Name<double>);
void procedure(a60::Procedure<double(Vector, a60::Name<double>)>);
void function(a60::Function<double(double)>);
void value_or(a60::ValueOr<double(double)>);
double truncating(long);
void argument(a60::Argument);
extern std::vector<double> v;
extern const std::vector<int> constant;
"""

CALLS = """
vector(a60::view(1.5))
vector(a60::view({1, 2, 3}))
vector(a60::view(std::list<double>()))
vector(a60::view(std::vector<float>()))
vector(a60::view(std::vector<bool>()))
matrix(a60::view(std::vector<std::vector<double>>(), {1, 2}, {1, 2}))
vector(a60::view(v.data()))
vector(a60::view(v, {1, 2.5}))
vector(a60::view(v, 1, 2))
vector(v)
any_rank(v)
by_value(v)
matrix(a60::view(v))
integers(a60::view(constant))
name(v)
name([](double x) { return x; })
procedure([](std::vector<double>& y, double) { return y[0]; })
procedure([](auto y, auto) { return y.size(); })
procedure([](Vector, int t) { return t; })
procedure([](auto y, const long& t) { return y(t); })
function([](int t) { return t; })
function(truncating)
value_or([](bool t) { return t ? 1 : 0; })
argument([](Vector, double) {})
argument([](auto y, auto dy) { dy[0] = y[0]; })
argument([](a60::Argument) { return v; })
argument(v)
""".strip().splitlines()


class WrongArguments(Case):
    def check(self, compiler: str, precompiled: str) -> None:
        command = [compiler, "-std=c++17", "-I", INCLUDE]
        prelude = self.write("prelude.hpp", PRELUDE)
        self.call(*command, prelude, "-o", precompiled)
        for call in CALLS:
            with self.subTest(call):
                source = self.write("wrong.cpp", f"void f() {{ {call}; }}")
                done = self.call(*command, "-include", prelude, "-fsyntax-only", source, status=1)
                self.assertLessEqual(done.stderr.count("\n"), MOST_LINES, done.stderr[:3000])
                self.assertLessEqual(len(done.stderr), MOST_LINES * 250, done.stderr[:3000])

    def test_with_gcc(self) -> None:
        self.check("g++", "prelude.hpp.gch")

    def test_with_clang(self) -> None:
        self.check("clang++", "prelude.hpp.pch")
