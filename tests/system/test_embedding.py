"""Translated routines as guests in a C++ program."""

from pathlib import Path

from harness import INCLUDE, ROOT, TRANSLATOR, Case

HERE = Path(__file__).parent


class Embedding(Case):
    def header(self, source: Path, *options: str) -> None:
        text = self.translate(source.read_text(), "--header", *options)
        self.write(source.stem + ".hpp", text)

    def test_with_each_compiler_standard_and_library(self) -> None:
        self.header(ROOT / "regress/embed/routines.alg", "--namespace=num")
        other_unit = self.write("other.cpp", '#include "routines.hpp"\n')
        host = (ROOT / "regress/embed/host.cpp").read_text()
        for compiler, *flags in (
            ("g++", "-std=c++17", "-O2"),
            ("g++", "-std=c++20"),
            ("clang++", "-std=c++20"),
            ("clang++", "-std=c++17", "-stdlib=libc++"),
        ):
            self.call(self.build(host, *flags, other_unit, compiler=compiler))

    def test_as_a_good_guest(self) -> None:
        self.header(HERE / "guest.alg", "--namespace=guest")
        host = (HERE / "guest_host.cpp").read_text()
        for sanitizer in ("address,undefined", "thread"):
            flags = ["-std=c++20", "-O1", f"-fsanitize={sanitizer}", "-fno-sanitize-recover=all"]
            # ThreadSanitizer cannot start under every randomised layout of memory.
            done = self.call("setarch", "-R", self.build(host, *flags))
            self.assertEqual(done.stdout + done.stderr, "all is well\n")

    def test_a_host_uses_the_variables_of_a_library(self) -> None:
        source = """
            real eps; array w[1:2];
            real procedure aliased(a); array a;
            begin real procedure late(x); real x; begin a[1] := 7; late := x end;
              aliased := late(w[1])
            end;
            real procedure across(f); procedure f;
            begin real procedure late(x); real x; begin f; late := x end;
              eps := 1; across := late(eps); eps := 2
            end;"""
        host = """
            #include <cstdio>
            #include <thread>
            int main() {
                std::printf("%g ", algol::aliased(algol::w));
                std::printf("%g ", algol::across([] { algol::eps += 4; }));
                std::thread([] { std::printf("%g ", algol::eps + algol::w(1)); }).join();
                std::printf("%g", algol::eps + algol::w(1));
            }"""
        cpp = self.translate(source, "--header").replace("#pragma once", "") + host
        self.assertEqual(self.output_of(cpp, "-pthread"), "7 5 0 9")

    def test_algol_calls_keep_their_meaning_beside_fixed_signatures(self) -> None:
        source = """
            procedure order(f); procedure f;
            begin integer k; integer procedure next; next := k := k + 1; f(k, next) end;
            procedure pair(a, b); value a, b; integer a, b; outinteger(1, 10 * a + b);
            procedure mixed(f); procedure f; begin f(maxint); f(0.5) end;
            procedure whole(k); value k; integer k; outinteger(1, k);
            procedure poke(v); array v; begin keeper(900); v[900] := v[1] + 1 end;
            procedure keeper(n); value n; integer n;
            begin own array a[1:n];
              if n = 50 then begin a[1] := 2; poke(a); outreal(1, a[900]) end
            end;
            procedure flag(c, v); if v then c := v;
            procedure test; begin order(pair); mixed(whole); keeper(50) end;"""
        host = "int main() { bool b = false; algol::test(); algol::flag(b, true); return !b; }"
        cpp = self.translate(source, "--header").replace("#pragma once", "") + host
        self.assertEqual(self.output_of(cpp, "-fsanitize=address"), f"1 {2**63 - 1} 1 3 ")

    def test_algol_calls_keep_their_meaning_in_the_plain_interface(self) -> None:
        source = """
            procedure apply(f, x); procedure f; integer x; f(x);
            procedure late(y); integer y;
            begin procedure show(z); real z; begin y := 1; outreal(1, z) end; apply(show, y) end;
            procedure sum(i, term); integer i; real term; for i := 1, 2 do outreal(1, term);
            procedure mixed;
            begin integer k; procedure pass(t); sum(k, t); pass(k); pass(0.5); sum(k, 3) end;"""
        cpp = self.translate(source, "--header", "--interface=plain", "--pass=sum.term=either(i)")
        host = "int main() { a60::integer y = 0; algol::late(y); algol::mixed(); }"
        printed = self.output_of(cpp.replace("#pragma once", "") + host)
        self.assertEqual(printed, "1 1 2 0.5 0.5 3 3 ")

    def test_a_wrong_argument_gives_a_short_error(self) -> None:
        self.header(ROOT / "regress/embed/routines.alg", "--namespace=num")
        for call in (
            'num::sum(i, 1, 2, "text")',
            "num::dot(1, 2, a60::view(v, {1, 1}, {1, 2}), a60::view(v))",
            "num::bisect([] { return 1; }, 0, 1, 0.1, v[0], out)",
        ):
            prelude = '#include "routines.hpp"\nlong i; double v[2]; a60::Exit out;\n'
            source = self.write("wrong.cpp", f"{prelude}void f() {{ {call}; }}")
            done = self.call("g++", "-std=c++17", "-I", INCLUDE, "-fsyntax-only", source, status=1)
            self.assertIn("could not convert", done.stderr)
            self.assertLess(done.stderr.count("\n"), 12)

    def test_two_headers_in_one_namespace_keep_their_own_functions(self) -> None:
        for name, value in (("one", 1), ("two", 2)):
            source = f"integer procedure k; k := {value}; integer procedure {name}; {name} := k;"
            self.write(f"{name}.hpp", self.translate(source, "--header"))
        other = self.write("two.cpp", '#include "two.hpp"\nlong two() { return algol::two(); }')
        host = "long two();\nint main() { return algol::one() == 1 && two() == 2 ? 0 : 1; }"
        self.output_of(f'#include "one.hpp"\n{host}', other)
        self.output_of(f'#include "one.hpp"\n#include "two.hpp"\n{host}', other)

    def test_a_header_survives_the_macros_of_its_host(self) -> None:
        source = """real procedure max(I, ECHO); value I, ECHO; integer I; real ECHO;
            begin real min; min := I; max := if min > ECHO then min else ECHO end;"""
        self.write("max.hpp", header := self.translate(source, "--header"))
        self.assertIn("// Generated by a60tocpp", header)
        host = """#include <complex.h>
            #include <termios.h>
            #define min(a, b) ((a) < (b) ? (a) : (b))
            #define max(a, b) ((a) > (b) ? (a) : (b))
            #include "max.hpp"
            int main() { return (algol::max)(2, 1.5) > 1.9 && min(ECHO, 0) == 0 ? 0 : 1; }"""
        self.output_of(host, "-std=gnu++17", "-Wshadow", "-Wconversion")

    def test_a_name_that_cannot_serve_gets_advice(self) -> None:
        source = "procedure decsol; ;"
        done = self.call(TRANSLATOR, "--header", "--namespace=gamma", input=source, status=2)
        self.assertIn("the C library declares 'gamma'; try 'gamma_lib'", done.stderr)
        done = self.call(TRANSLATOR, "--export=decsal", input=source, status=1)
        self.assertIn("did you mean 'decsol'?", done.stderr)

    def test_a_program_with_a_code_procedure(self) -> None:
        source = "begin real procedure y0(x); value x; real x; code; outreal(1, y0(2)) end"
        mine = self.write("mine.cpp", "namespace algol { double y0(double x) { return -x; } }")
        self.assertEqual(self.output_of(self.translate(source), mine), "-2 ")
