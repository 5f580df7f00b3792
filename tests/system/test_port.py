"""A project that --port writes, as its owner uses it."""

import resource
import shutil
from pathlib import Path

from harness import COMPILERS, HELLO, INCLUDE, ROOT, TRANSLATOR, WARNINGS, Case

EXAMPLE = ROOT / "examples/port"
SOURCES = sorted((EXAMPLE / "algol").glob("*.alg"))
STRICT = f"-DCMAKE_CXX_FLAGS={' '.join(WARNINGS)} -Wshadow -Wconversion"
HOST_OUTPUT = (
    r"\A2.000000\n8.000000\n.*cholesky.cpp:\d+: subscript 1 is 3, "
    r"outside .* 1:2 \(in cholesky\)\n\Z"
)


def files_in(folder: Path) -> dict[str, str]:
    paths = [path for path in folder.rglob("*") if path.is_file()]
    return {str(path.relative_to(folder)): path.read_text() for path in paths}


class PortCase(Case):
    def port(self, *words: str | Path, folder: str = "numerics") -> Path:
        self.call(TRANSLATOR, "--port", folder, "--namespace", "numerics", *words)
        return self.folder / folder

    def make(self, project: Path, *options: str) -> Path:
        build = self.folder / f"{project.name}-build"
        self.call("cmake", "-S", project, "-B", build, "-DCMAKE_BUILD_TYPE=Debug", STRICT, *options)
        self.call("cmake", "--build", build)
        return build


class Port(PortCase):
    def test_the_example_is_current_and_needs_nothing_of_ours(self) -> None:
        options = ["--port", str(self.folder / "again"), "@numerics/a60tocpp.options"]
        self.call(TRANSLATOR, *options, cwd=EXAMPLE)
        files = files_in(self.folder / "again")
        self.assertNotIn(str(ROOT), files.pop("side-by-side.html"))
        for path, text in files.items():
            self.assertEqual(text, (EXAMPLE / "numerics" / path).read_text(), path)
            self.assertNotIn(str(ROOT), text)
        kept = {path for path in files_in(EXAMPLE / "numerics") if "/a60/" not in path}
        self.assertEqual(kept, {path for path in files if "/a60/" not in path})
        self.assertNotIn("include/a60/tq16.hpp", files)

    def test_it_builds_installs_and_rebuilds_one_source(self) -> None:
        project = self.port(*SOURCES, folder="a port")
        build = self.make(project, "-DBUILD_SHARED_LIBS=ON")
        self.assertEqual(self.call(build / "moments").stdout, "1 / DET = 378000\n")

        source = project / "src/cholesky.cpp"
        source.write_text(source.read_text().replace("det = 1;", "det = cos(0);"))
        self.assertEqual(self.call("cmake", "--build", build).stdout.count("Building CXX"), 1)

        self.call("cmake", "--install", build, "--prefix", "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        shutil.rmtree(project)
        shutil.rmtree(build)
        self.assertIn("378000", self.call(prefix / "bin/moments").stdout)
        host = self.folder / "host"
        host.mkdir()
        shutil.copy(EXAMPLE / "host.cpp", host)
        lists = (EXAMPLE / "CMakeLists.txt").read_text()
        self.write("host/CMakeLists.txt", lists.replace("add_subdirectory", "find_package"))
        program = self.make(host, f"-DCMAKE_PREFIX_PATH={prefix}") / "host"
        self.assertRegex(self.call(program).stdout, HOST_OUTPUT)

    def test_it_serves_as_a_subdirectory(self) -> None:
        build = self.make(EXAMPLE, "-DCMAKE_CXX_COMPILER=clang++")
        self.assertRegex(self.call(build / "host").stdout, HOST_OUTPUT)

    def test_programs_alone_with_awkward_names_and_a_missing_procedure(self) -> None:
        root = "begin real x; x := -1; outinteger(1, sign(sqrt(x))) end"
        sources = [self.write("all.alg", HELLO), self.write("$(a) b;c.alg", root)]
        build = self.make(self.port(*sources), "-DA60_UNCHECKED=ON")
        self.assertEqual(self.call(build / "run_all").stdout, "hello")
        self.assertEqual(self.call(build / "a_b_c").stdout, "0 ")

        plot = self.write("plot.alg", "begin procedure pen(up); Boolean up; code; pen(true) end")
        program = self.make(self.port(plot, folder="second")) / "plot"
        self.assertIn("'pen' has yet to be written in C++", self.call(program, status=1).stderr)

    def test_programs_with_the_names_of_cmake_keywords_are_built_and_installed(self) -> None:
        names = ["LISTS", "LIBRARY", "EXPORT", "first"]
        build = self.make(self.port(*(self.write(f"{name}.ALG", HELLO) for name in names)))
        self.call("cmake", "--install", build, "--prefix", "installed")
        programs = sorted(path.name for path in (self.folder / "installed/bin").iterdir())
        self.assertEqual(programs, ["first", "run_EXPORT", "run_LIBRARY", "run_LISTS"])

    def test_a_namespace_and_formals_with_names_of_our_own(self) -> None:
        library = """
            real procedure total(a, k); array a; integer k;
            begin
                real procedure sum(exit, name, Array, String, FX, Fx);
                    real exit, name, Array, String, FX, Fx;
                begin k := 1; sum := exit + name + Array + String + FX + Fx end;
                total := sum(a[k], a[k], a[k], a[k], a[k], a[k] / k)
            end;"""
        program = "begin array a[1:1]; integer k; a[1] := 2; outreal(1, total(a, k)) end"
        sources = [self.write("sums.alg", library), self.write("twelve.alg", program)]
        for name in ["LIBRARY", "Array", "main_program"]:
            self.call(TRANSLATOR, "--port", name, "--namespace", name, *sources)
            self.assertEqual(self.call(self.make(self.folder / name) / "twelve").stdout, "12 ")
        refused = self.call(TRANSLATOR, "--port", "p", "--namespace=Threads", *sources, status=2)
        self.assertIn("CMake has a package of that name", refused.stderr)

    def test_a_callback_sees_what_the_procedure_that_it_is_given_changes(self) -> None:
        source = """
            procedure p(f); integer procedure f;
            begin real x; procedure set; x := 1; outinteger(1, f(x, set)) end;
            integer procedure late(y, g); integer y; procedure g; begin g; late := y end;
            begin procedure pass(f); integer procedure f; p(f); pass(late) end"""
        project = self.port(self.write("late.alg", source))
        self.call("g++", "-std=c++17", "-Iinclude", *project.glob("*/late.cpp"), cwd=project)
        self.assertEqual(self.call(project / "a.out").stdout, "1 ")

    def test_a_wrong_call_does_not_compile(self) -> None:
        flags = ["-std=c++17", "-fsyntax-only", "-I", str(EXAMPLE / "numerics/include")]
        calls = {
            "x, 0, 1, [](double t) { return t; }, 1e-9, n": 0,
            "x, 0, 1, x * x, 1e-9, n": 1,
            "0.5, 0, 1, [](double t) { return t; }, 1e-9, n": 1,
        }
        for actuals, status in calls.items():
            host = f"""#include <numerics/quadrature.hpp>
            void f(double x, a60::integer n) {{ numerics::simpson_rule({actuals}); }}"""
            for compiler in COMPILERS:
                errors = self.call(compiler, *flags, "-xc++", "-", input=host, status=status).stderr
                self.assertLessEqual(len(errors.splitlines()), 40)

    def test_a_folder_in_use_is_refused(self) -> None:
        (self.folder / "used").mkdir()
        self.write("used/.hidden", "mine")
        done = self.call(TRANSLATOR, "--port", "used", input=HELLO, status=2)
        self.assertIn("is not empty", done.stderr)
        self.call(TRANSLATOR, "--port", "used/.hidden", input=HELLO, status=2)
        self.assertEqual(files_in(self.folder), {"used/.hidden": "mine"})

    def test_a_failure_leaves_nothing(self) -> None:
        def limit_files() -> None:
            size = Path(INCLUDE, "a60/channel.hpp").stat().st_size - 1
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

        (empty := self.folder / "empty").mkdir()
        for folder in ("empty", "empty/new/port/"):
            self.call(TRANSLATOR, "--port", folder, input="begin x := 1 end", status=1)
            command = [TRANSLATOR, "--port", folder]
            done = self.call(*command, input=HELLO, preexec_fn=limit_files, status=2)
            self.assertIn("cannot write", done.stderr)
            self.assertEqual(list(empty.iterdir()), [])
        self.call(TRANSLATOR, "--port", ".", input=HELLO, cwd=empty)
        self.assertTrue((empty / "programs/stdin.cpp").exists())
