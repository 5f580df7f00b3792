"""The support library under a host's warnings, macros and compiler options."""

import re
from pathlib import Path

from harness import COMPILERS, INCLUDE, ROOT, WARNINGS, Case

HERE = Path(__file__).parent
HEADERS = sorted(Path(INCLUDE, "a60").glob("*.hpp"))
ALL_INCLUDES = "".join(f"#include <a60/{path.name}>\n" for path in HEADERS)

SYSTEM_MACROS = """#include <complex.h>
#include <curses.h>
#include <sys/param.h>
#include <termios.h>
"""

OWN_MACROS = """#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define I 1.0iF
"""

ROUTINES = """integer procedure ticket; begin own integer last; ticket := last := last + 1 end;
real procedure root(x); value x; real x; root := sqrt(x);
procedure leave(out); label out; go to out;
"""


class HostSettings(Case):
    def check_syntax(self, before: str, *flags: str, after: str = "") -> None:
        source = before + ALL_INCLUDES + (HERE / "strict_host.cpp").read_text() + after
        for compiler in COMPILERS:
            command = [compiler, "-std=gnu++17", *WARNINGS, *flags, "-I", INCLUDE]
            self.call(*command, "-fsyntax-only", self.write("host.cpp", source))

    def test_strict_warnings(self) -> None:
        for choice in ("-DA60_REAL=double", "-DA60_REAL=float", "-DA60_UNCHECKED"):
            self.check_syntax("", "-Wshadow", "-Wconversion", choice)

    def test_the_macros_of_system_headers(self) -> None:
        self.check_syntax(SYSTEM_MACROS)

    def test_min_and_max_are_survived_and_kept(self) -> None:
        self.check_syntax(OWN_MACROS, after="static_assert(min(1, 2) + max(1, 2) == 3);\n")

    def test_a_main_stack_that_the_c_library_understates(self) -> None:
        routine = (HERE / "deep.alg").read_text()
        self.write("deep.hpp", self.translate(routine, "--header", "--namespace=deep"))
        self.assertEqual(self.output_of((HERE / "small_stack_host.cpp").read_text()), "20000 fault")

    def test_extensions_of_the_compiler_stand_in_one_header(self) -> None:
        extension = re.compile(r"__builtin|__attribute|__asm|__int128|__restrict|gnu::")
        headers = Path(INCLUDE).rglob("*.hpp")
        users = [path.name for path in headers if extension.search(path.read_text())]
        self.assertEqual(users, ["compiler.hpp"])

    def test_the_standard_fallbacks(self) -> None:
        cpp = self.translate(
            """begin integer n;
            integer procedure endless(k); value k; integer k;
              endless := if k < 0 then 0 else endless(k);
            ininteger(0, n); outinteger(1, (-2) ^ n); endless(n) end"""
        )
        flags = ["-O2", "-DA60_DETAIL_STANDARD_ONLY", "-DA60_STACK_MEGABYTES=16"]
        self.check_syntax("", *flags)
        for compiler, standard, place in (("g++", 20, "built.cpp"), ("clang++", 17, "unknown")):
            program = self.build(cpp, *flags, f"-std=c++{standard}", compiler=compiler)
            done = self.call(program, input="63", status=1)
            self.assertEqual(done.stdout, f"{-2**63} ")
            self.assertRegex(done.stderr, f"{place}:.*the stack is exhausted")
            self.assertEqual(self.call(program, input="64", status=1).stdout, "")

    def test_square_brackets_are_checked_unless_checks_are_off(self) -> None:
        host = """#include <a60/view.hpp>
            int main() {
                double data[] = {1, 2};
                try { return int(a60::view(data + 1, {1, 1})[0]); } catch (const a60::Fault&) {}
            }"""
        self.call(self.build(host), status=0)
        self.call(self.build(host, "-DA60_UNCHECKED"), status=1)

    def test_without_exceptions_a_fault_aborts(self) -> None:
        self.write("routines.hpp", self.translate(ROUTINES, "--header"))
        host = """#include "routines.hpp"
            int main() { a60::Exit out; algol::leave(out); if (out.taken()) algol::root(-1); }"""
        for compiler in COMPILERS:
            done = self.call(self.build(host, "-fno-exceptions", compiler=compiler), status=-6)
            self.assertRegex(done.stderr, r"^fault: .*routines.hpp:\d+: ")

    def test_without_exceptions_a_program_can_stop_but_not_catch_a_jump(self) -> None:
        cpp = self.translate("begin outinteger(1, 1); stop; outinteger(1, 2) end")
        self.assertEqual(self.output_of(cpp, "-fno-exceptions"), "1 ")
        folder = ROOT / "regress"
        jumps = self.translate("", f"{folder}/programs/jumps.alg", f"{folder}/expect.alg")
        command = ["g++", "-std=c++17", "-I", INCLUDE, "-fno-exceptions", "-fsyntax-only"]
        done = self.call(*command, self.write("jumps.cpp", jumps), status=1)
        self.assertIn("exception handling disabled", done.stderr)

    def test_hidden_visibility_gives_a_shared_library_its_own_state(self) -> None:
        self.write("routines.hpp", self.translate(ROUTINES, "--header"))
        library = self.write(
            "library.cpp",
            """#include "routines.hpp"
            [[gnu::visibility("default")]] void use() { algol::ticket(); algol::root(-1); }""",
        )
        host = """#include "routines.hpp"
            void use();
            int main() {
                try { use(); }
                catch (const a60::Fault&) { std::printf("Fault "); }
                catch (const std::exception&) { std::printf("exception "); }
                std::printf("%d", int(algol::ticket()));
            }"""
        for compiler, option, visibility, expected in (
            ("g++", "-O2", "default", "Fault 2"),
            ("g++", "-O2", "hidden", "Fault 1"),
            ("clang++", "-stdlib=libc++", "hidden", "exception 1"),
        ):
            flags = ["-std=c++17", option, "-I", INCLUDE, f"-fvisibility={visibility}"]
            self.call(compiler, *flags, "-shared", "-fPIC", library, "-o", "library.so")
            output = self.output_of(host, option, "./library.so", compiler=compiler)
            self.assertEqual(output, expected)
