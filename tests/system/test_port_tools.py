"""What a port gives its owner besides the code: tests, its options, a layout and a debugger."""

import difflib
import re
from pathlib import Path

from harness import COMPILERS, INCLUDE, ROOT, TRANSLATOR, WARNINGS
from test_port import SOURCES, PortCase, files_in

HALVE = "begin real x; inreal(0, x); outstring(1, \"half is \"); outreal(1, x / 2) end"
SUM = """real procedure sum(a, n); value n; array a; integer n;
begin integer i; real s; own integer calls;
  s := 0; for i := 1 step 1 until n do s := s + a[i]; calls := calls + 1; sum := s * calls
end;"""
USE = "begin array a[1:2], b[0:1, 3:4]; a[1] := b[1, 3] := 5; outreal(1, sum(a, 2) + b[1, 3]) end"


def edit(path: Path, old: str, new: str) -> None:
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


class Tests(PortCase):
    def ctest(self, build: Path, *options: str, status: int = 0) -> str:
        return self.call("ctest", "--output-on-failure", *options, cwd=build, status=status).stdout

    def test_a_program_is_skipped_until_recorded_and_then_guarded(self) -> None:
        self.write("kept.in", "3")
        self.write("kept.expected", 'half  is\n+.150000"+01')
        self.write("new.in", "1")
        sources = [self.write(f"{name}.alg", HALVE) for name in ("kept", "new", "starved")]
        project = self.port(*sources)
        build = self.make(project)
        self.assertRegex(self.ctest(build), r"kept \.+ +Passed(?s:.*)new \.+\*+Skipped")

        recording = self.call("cmake", "--build", build, "--target", "record")
        self.assertIn("starved failed", recording.stderr)
        expected = {path.stem: path.read_text() for path in project.glob("tests/*.expected")}
        self.assertEqual(expected, {"kept": 'half  is\n+.150000"+01', "new": "half is 0.5 "})

        edit(project / "programs/new.cpp", "x / 2", "x / 2.001")
        self.call("cmake", "--build", build)
        failure = self.ctest(build, status=8)
        self.assertIn("new.expected:1: expected 0.5\n    half is 0.5", failure)
        self.assertIn("printed 0.499750124938", failure)
        self.call("cmake", "-DNUMERICS_TOLERANCE_kept=1e-3", build)
        self.ctest(build, status=8)
        self.call("cmake", "-DNUMERICS_TOLERANCE_new=1e-3", build)
        self.ctest(build)

    def test_numbers_are_compared_in_every_spelling(self) -> None:
        compare = self.build((ROOT / "translator/project/assets/compare.cpp").read_text())
        alike = ["-.1234567890126", '-.123 456 789 012"+00', "- 1.23456789012⏨ -1",
                 "-12.3456789012@-2", "-1.23456789012'-01", '-1.23456789012" -1',
                 "-1.23456789012?-01", "-123456789012E-12"]
        unlike = ["0.123456789012", "-0.1234568", "-0.123456789012 0", "", "nan",
                  "y -0.123456789012"]
        self.write("expected", "x=-0.123456789012; 1.5 20\r\n")
        for text in alike + unlike:
            self.write("printed", f"x = {text};\n1.50 20\n")
            self.call(compare, "expected", "printed", "1e-9", "0", status=int(text in unlike))

    def test_many_programs_share_an_executable_and_their_data_becomes_input(self) -> None:
        timed = '"BEGIN" "ARRAY" A[1:9]; "PROCEDURE" P; A[1] := CLOCK + {};'
        timed += 'P; OUTREAL(61, A[1]) "END"'
        sources = [self.write(f"p-{n}.alg", timed.format(n)) for n in range(9)]
        build = self.make(self.port(*sources))
        self.call("cmake", "--build", build, "--target", "record")
        self.assertIn("7.01", (self.folder / "numerics/tests/p-7.expected").read_text())
        self.assertIn("100% tests passed, 0 tests failed out of 9", self.ctest(build))
        self.call("cmake", "--install", build, "--prefix", "installed")
        self.assertRegex(self.call(self.folder / "installed/bin/p-3").stdout, r"3(\.0| )")

        tape = self.write("tape.alg", 'T;\n"BEGIN" "REAL" X; "READ" X "END";\n2.5\n')
        project = self.port(tape, "--dialect=elliott903", folder="tape")
        self.assertEqual((project / "tests/tape.in").read_text().split(), ["2.5"])


class Editing(PortCase):
    def test_an_edit_that_overruns_is_a_fault_in_a_debug_build(self) -> None:
        project = self.port(self.write("sums.alg", SUM), self.write("use.alg", USE))
        edit(project / "src/sums.cpp", "i <= n;", "i <= n + 1;")
        build = self.make(project, "-DNUMERICS_UNITY=OFF")
        fault = self.call(build / "use", status=1).stderr
        self.assertRegex(fault, r"sums.cpp:\d+: subscript 1 is 3, .* 1:2 \(in sum\)")

        # The library also goes into a shared one.
        self.call("g++", "-shared", "-Wl,--whole-archive", build / "libnumerics.a",
                  "-Wl,--no-whole-archive", "-o", "plugin.so")

        commands = ["break sum", "run", "print a", *["step"] * 5, "up", "info locals"]
        words = [word for command in commands for word in ("-ex", command)]
        script = project / "debug.py"
        session = self.call("gdb", "-batch", "-x", script, *words, build / "use").stdout
        self.assertIn("View [1:2] = {(1) = 5, (2) = 0}", session)
        self.assertIn("Array [0:1, 3:4] = {(0, 3) = 0, (0, 4) = 0, (1, 3) = 5,", session)
        self.assertIn("s += a[i];", session)
        self.assertNotIn("include/a60/", session)

    def test_a_fault_names_its_routine(self) -> None:
        cpp = self.translate("""begin
            procedure outer(n); value n; integer n;
            begin real procedure inner; inner := sqrt(n); outreal(1, inner + sqrt(n - 5)) end;
            integer n; ininteger(0, n); outer(n) end""")
        for compiler in COMPILERS:
            program = self.build(cpp, compiler=compiler)
            self.assertIn("(in outer)\n", self.call(program, input="1", status=1).stderr)
            self.assertNotIn("(in", self.call(program, status=1).stderr)
        self.assertIn("(in inner)\n", self.call(self.build(cpp), input="-1", status=1).stderr)

    def test_the_layout_is_that_of_its_clang_format(self) -> None:
        project = self.port(*SOURCES, *sorted(ROOT.glob("regress/bench/library/lib/*.alg")))
        lines = changed = 0
        for path in [*project.glob("*/*.cpp"), *project.glob("include/numerics/*")]:
            ours = path.read_text().splitlines()
            theirs = self.call("clang-format", path).stdout.splitlines()
            lines += len(ours)
            changed += sum(line[0] == "-" for line in difflib.ndiff(ours, theirs))
        self.assertLess(changed, lines / 100)


class Headers(PortCase):
    def test_doxygen_takes_any_description_as_text(self) -> None:
        text = '@param x <b> #y ::z "\n\\cond @code @endverbatim /* \\\nlast words\n'
        self.write("sums.txt", text)
        project = self.port(self.write("sums.alg", SUM), *SOURCES)
        settings = "INPUT=include/numerics\nEXTRACT_ALL=YES\nGENERATE_HTML=NO\nGENERATE_LATEX=NO\n"
        settings += "GENERATE_XML=YES\nHAVE_DOT=NO\n"
        done = self.call("doxygen", "-", input=settings, cwd=project)
        self.assertEqual(done.stderr, "")
        page = (project / "xml/namespacenumerics.xml").read_text()
        self.assertRegex(page, r"@param x &lt;b&gt;(?s:.*)last words(?s:.*)a: read; needs \[1:n\]")

    def test_clang_warns_of_what_outlives_its_source(self) -> None:
        lines = [
            "a60::Function<double()> f = [] { return 1.0; };",
            "auto v = a60::view(std::vector<double>(2));",
            "a60::View<double, 1> v = a60::Array<double, 1>({1, 2});",
        ]
        harmless = ["std::vector<double> x(2); a60::View<const double, 1> v = a60::view(x);"]
        cpp = "".join(f"void f{n}() {{ {line} }}\n" for n, line in enumerate(lines + harmless))
        includes = ["a60/function.hpp", "a60/view.hpp", "vector"]
        options = [word for header in includes for word in ("-include", header)]
        done = self.call("clang++", "-std=c++17", "-fsyntax-only", "-I", INCLUDE, *options,
                         self.write("kept.cpp", cpp))
        self.assertEqual(re.findall(r"kept.cpp:(\d):.*-Wdangling", done.stderr), ["1", "2", "3"])

    def test_suspect_text_draws_a_warning_but_no_error(self) -> None:
        cpp = self.translate("begin integer i; ininteger(0, i); i := i; if i = i then stop end")
        source = self.write("suspect.cpp", cpp)
        for compiler in COMPILERS:
            done = self.call(compiler, "-std=c++17", *WARNINGS, f"-I{INCLUDE}", "-c", source)
            self.assertIn("self-comparison", done.stderr)
        self.assertIn("to itself", done.stderr)


class Options(PortCase):
    def test_the_options_file_gives_the_same_port_and_holds_no_path(self) -> None:
        self.write("base.dialect", "sign: ± ≠\n")
        dialect = self.write("mine.dialect", "extends: base\n")
        source = self.write('a "b" #.alg', "Boolean procedure odd(x); real x; odd := x ± 1;")
        first = files_in(self.port(source, f"--dialect={dialect}", "--pass", "o d d.x=name"))
        self.assertNotIn(str(self.folder), "".join(first.values()))
        for path in self.folder.glob("*.dialect"):
            path.unlink()
        for folder, count in (("second", 0), ("third", 1)):
            sources = [source] * count
            self.call(TRANSLATOR, "@numerics/a60tocpp.options", "--port", folder, *sources)
            self.assertEqual(files_in(self.folder / folder), first)

    def test_the_command_line_comes_before_the_file(self) -> None:
        self.write("options", "\ufeff# a remark\r\n--header --namespace=one\r\n")
        self.write("@p.alg", "procedure p;;")
        self.assertIn("namespace two", self.translate("", "@options", "--namespace=two", "@p.alg"))
        self.assertIn("cannot read none", self.call(TRANSLATOR, "@none", status=2).stderr)
