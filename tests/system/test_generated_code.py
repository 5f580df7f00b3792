"""What holds of any generated C++: it builds, at any precision, and stays short."""

import re
from pathlib import Path

from harness import COMPILERS, INCLUDE, ROOT, WARNINGS, Case

HEADERS = sorted(path.name for path in Path(INCLUDE, "a60").glob("*.hpp"))
ALL_INCLUDES = "".join(f"#include <a60/{name}>\n" for name in HEADERS)
ALL_RIGHT = r"\A(ok .*\n)+\Z"


def counted_lines(text: str) -> int:
    return sum(not re.fullmatch(r"\s*[{}]*[);]*\s*", line) for line in text.splitlines())


class GeneratedCode(Case):
    def regression(self, name: str) -> str:
        folder = ROOT / "regress"
        return self.translate("", f"{folder}/programs/{name}.alg", f"{folder}/expect.alg")

    def test_a_recursion_that_only_a_computed_jump_ends_draws_no_warning(self) -> None:
        cpp = self.translate("""
            begin integer n; switch ways := far;
                procedure up(l); value l; label l;
                begin n := n + 1; if n > 3 then go to l; up(l) end;
                procedure on(s); switch s; begin n := n + 1; go to s[7 - n]; on(s) end;
                n := 0; up(if n = 0 then near else far);
            near: on(ways);
            far: outinteger(1, n)
            end""")
        for compiler in COMPILERS:
            self.assertEqual(self.output_of(cpp, compiler=compiler), "6 ")

    def test_no_macro_of_the_headers_can_clash_with_a_name(self) -> None:
        for command in (["g++"], ["clang++"], ["clang++", "-stdlib=libc++"]):
            flags = ["-std=gnu++17", "-I", INCLUDE, "-xc++", "-"]
            macros = self.call(*command, "-dM", "-E", *flags, input=ALL_INCLUDES).stdout
            names = re.findall(r"^#define ([A-Za-z](?:_?[A-Za-z0-9])*)\b", macros, re.M)
            self.assertIn("EOF", names)
            uses = "".join(f"'begin' 'procedure' {name}; ; {name} 'end';" for name in names)
            cpp = self.translate(f"'begin' {uses} 'end'")
            self.call(*command, "-fsyntax-only", *flags, input=ALL_INCLUDES + cpp)

    def test_each_header_stands_alone(self) -> None:
        for name in HEADERS:
            flags = ["-std=c++17", *WARNINGS, "-I", INCLUDE, "-fsyntax-only", "-xc++", "-"]
            self.call("g++", *flags, input=f"#include <a60/{name}>\n")

    def test_the_precision_can_be_chosen(self) -> None:
        cpp = self.translate(
            """begin real e; integer bits; bits := 0;
            for e := 1, e * 0.5 while 1.0 + e > 1.0 do bits := bits + 1;
            outinteger(1, bits);
            outinteger(1, sign(abs(0.1 - 1 / 10) + abs(sqrt(2) - 1.41421356237309504880))) end"""
        )
        self.assertEqual(self.output_of(cpp), "53 0 ")
        self.assertEqual(self.output_of(cpp, "-DA60_REAL=float"), "24 0 ")
        self.assertIn(self.output_of(cpp, "-DA60_REAL=long double"), ("64 0 ", "113 0 "))
        for real in ("float", "long double"):
            self.build(ALL_INCLUDES + "int main() {}", f"-DA60_REAL={real}")

    def test_no_compiler_warns_of_correct_algol(self) -> None:
        cpp = self.regression("no_warnings")
        for compiler in COMPILERS:
            self.assertRegex(self.output_of(cpp, compiler=compiler), ALL_RIGHT)

    def test_moving_arrays_and_huge_ranges_under_the_sanitizers(self) -> None:
        flags = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
        for name in ("own_arrays", "huge_ranges"):
            program = self.build(self.regression(name), *flags)
            self.assertRegex(self.call(program, input="0").stdout, ALL_RIGHT)

    def test_endless_recursion_stays_a_fault_where_an_optimiser_could_make_it_a_loop(self) -> None:
        cpp = self.translate(
            """begin integer k;
            integer procedure f(n); value n; integer n; f := if n = 0 then 1 else n * f(n - 1);
            procedure p(n); value n; integer n; if n != 0 then p(n - 1);
            procedure q(n); value n; integer n;
            begin procedure r; if n > 0 then r else q(n - 1); if n != 0 then r end;
            ininteger(0, k); outinteger(1, k);
            if k = 1 then outinteger(1, f(-k)) else if k = 2 then p(-k) else q(-k) end"""
        )
        for compiler in COMPILERS:
            program = self.build(cpp, "-O2", "-DA60_STACK_MEGABYTES=16", compiler=compiler)
            for kind in "123":
                done = self.call(program, input=kind, status=1)
                self.assertEqual(done.stdout, f"{kind} ")
                self.assertRegex(done.stderr, r":\d+: the stack is exhausted")

    def test_a_formal_that_is_only_jumped_to_may_also_get_a_variable(self) -> None:
        cpp = self.translate(
            """begin integer k;
            procedure p(to, jumps); value jumps; Boolean jumps; if jumps then go to to;
            k := 3; p(k, false); p(3, true); outinteger(1, 0); 3: outinteger(1, k) end"""
        )
        self.assertEqual(self.output_of(cpp), "3 ")

    def test_the_optimiser_does_not_take_a_lambda_for_a_variable(self) -> None:
        cpp = self.translate(
            """begin
              Boolean b; real x; switch s := done, done; integer n;
              integer procedure p(w, y); switch w; real y;
              begin
                procedure show(z); real z; begin outinteger(1, 1); outreal(1, z) end;
                again: show(y);
                if b then go to again;
                b := y != 1.25;
                begin own integer array a[1 : n]; x := x end
              end;
              outinteger(1, p(s, x * x));
            done:
            end"""
        )
        self.assertEqual(self.output_of(cpp, "-O2"), "1 0 0 ")

    def test_checks_can_be_compiled_out(self) -> None:
        cpp = self.translate("begin real x; x := -1; outreal(1, sign(sqrt(x))) end")
        self.call(self.build(cpp), status=1)
        self.assertEqual(self.output_of(cpp, "-DA60_UNCHECKED"), "0 ")

    def test_integer_overflow_can_be_trapped(self) -> None:
        cpp = self.translate("begin integer i; ininteger(0, i); outinteger(1, i * i) end")
        flags = ["-fsanitize=signed-integer-overflow", "-fno-sanitize-recover=all"]
        for compiler in COMPILERS:
            program = self.build(cpp, *flags, compiler=compiler)
            self.assertIn("overflow", self.call(program, input="4294967296", status=1).stderr)

    def test_the_benchmarks_come_out_short_and_plain(self) -> None:
        algol_lines = cpp_lines = 0
        for path in (ROOT / "regress/bench").glob("*.alg"):
            cpp = self.translate(source := path.read_text())
            algol_lines += counted_lines(source)
            cpp_lines += counted_lines(cpp)
            for comment in re.findall(r"comment (.*?);", source):
                self.assertIn(comment, cpp)
            if path.stem in ("matmul", "gauss", "stencil", "escape"):
                self.assertNotRegex(cpp, r"\[&?\]|Name<")
        self.assertLessEqual(cpp_lines / algol_lines, 1.6)
