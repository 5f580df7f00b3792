"""What --run does for an old program, and a dialect with a header of its own."""

import os

from harness import TRANSLATOR, Case

CALLS_TWO = """begin integer i;
  real procedure given(x); value x; real x; code;
  procedure missing; code;
  outreal(1, given(2)); ininteger(0, i);
  if i > 0 then missing
end
"""
GIVEN = """#include <a60/types.hpp>
namespace algol { a60::real given(a60::real x) { return 2 * x; } }
"""
OWN_HEADER = """#include <a60/output.hpp>
namespace mine {
inline void one(a60::integer) { a60::outstring(1, "integer "); }
inline void one(a60::real) { a60::outstring(1, "real "); }
inline void one(bool) { a60::outstring(1, "Boolean "); }
inline void one(a60::String) { a60::outstring(1, "string "); }
template <class... Items>
void all(Items... items) { (one(items), ...); }
}
"""
OWN_DIALECT = """procedures:
procedure out(x); value x; code "mine::all, in mine.hpp, many";
"""


class Running(Case):
    def run_program(self, *words: str, flags: str = "", data: str = "", status: int = 0) -> str:
        settings = {**os.environ, "CXXFLAGS": f"-O0 {flags}"}
        done = self.call(TRANSLATOR, "--run", *words, input=data, status=status, env=settings)
        return done.stdout + (done.stderr if status else "")

    def test_a_code_procedure_that_nothing_provides_is_a_fault_when_reached(self) -> None:
        self.write("two.alg", CALLS_TWO)
        self.write("given.cpp", GIVEN)
        told = self.run_program("two.alg", flags="given.cpp", data="1", status=1)
        self.assertRegex(told, "^4 fault: two.alg:3: 'missing' has yet to be written")
        self.assertNotIn("undefined", self.translate(CALLS_TWO))

    def test_a_library_in_the_flags_provides_a_code_procedure(self) -> None:
        self.write("two.alg", CALLS_TWO.replace("procedure missing; code", "procedure missing; "))
        self.write("given.cpp", GIVEN)
        folder = self.call(TRANSLATOR, "--include-dir").stdout.strip()
        self.call("g++", "-c", "-std=c++17", "-I", folder, "given.cpp")
        self.call("ar", "rc", "libgiven.a", "given.o")
        self.assertEqual(self.run_program("two.alg", flags="-L. -lgiven", data="1"), "4 ")

    def test_the_standard_input_follows_the_data(self) -> None:
        program = '"BEGIN" "INTEGER" I, J; "READ" I, J; "PRINT" 10 * I + J "END";\n4'
        self.write("sum.alg", "SUM;\n" + program)
        printed = self.run_program("--dialect=elliott903", "sum.alg", data="2\n")
        self.assertEqual(printed.strip(), "42")

    def test_a_dialect_with_its_own_header_runs_and_ports(self) -> None:
        (self.folder / "machine").mkdir()
        self.write("machine/mine.hpp", OWN_HEADER)
        self.write("machine/mine.dialect", OWN_DIALECT)
        self.write("p.alg", 'begin out(1, 2.5, true, "text") end')
        options = ("--dialect=machine/mine.dialect", "p.alg")
        self.assertEqual(self.run_program(*options), "integer real Boolean string ")
        self.call(TRANSLATOR, *options, "--port", "port")
        self.assertEqual((self.folder / "port/include/mine.hpp").read_text(), OWN_HEADER)

    def test_a_missing_dialect_file_is_called_missing(self) -> None:
        told = self.call(TRANSLATOR, "--dialect=lost.dialect", status=2).stderr
        self.assertIn("there is no file 'lost.dialect'", told)
