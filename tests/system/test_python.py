"""The Python module of a port. `./dev python` runs this with a Python that has NumPy."""

import os
import re
import sys
from pathlib import Path

from harness import ROOT, TRANSLATOR, WARNINGS, Case
from test_manual import snippets

HERE = Path(__file__).parent


class Module(Case):
    def python(self, path: Path, *words: str) -> str:
        environment = {**os.environ, "PYTHONPATH": f"{path}{os.pathsep}{HERE}"}
        return self.call(sys.executable, "-B", *words, env=environment).stdout

    def test_cmake_builds_a_module_that_behaves(self) -> None:
        source = HERE / "python_routines.alg"
        self.call(TRANSLATOR, "--port", "num", "--namespace=num", "--python", source)
        flags = f"-DCMAKE_CXX_FLAGS={' '.join(WARNINGS)} -Wshadow"
        python = f"-DPython_EXECUTABLE={sys.executable}"
        self.call("cmake", "-S", "num", "-B", "build", "-DCMAKE_BUILD_TYPE=Debug", flags, python)
        self.call("cmake", "--build", "build", "--parallel", "2")
        self.python(self.folder / "build", "-m", "unittest", "python_calls")
        self.assertIn("- `choose`: 's' is a switch.", (self.folder / "num/README.md").read_text())

        self.write("user.py", "import num\nok, _, count = num.divide(1, 2, 0)\ncount + ''\n")
        environment = {**os.environ, "MYPYPATH": "build"}
        checked = self.call(sys.executable, "-m", "mypy", "user.py", env=environment, status=1)
        self.assertEqual(re.findall(r"(\S+): error", checked.stdout), ["user.py:3"])

    def test_pip_installs_the_module_of_the_manual(self) -> None:
        sources = sorted((ROOT / "examples/port/algol").glob("*.alg"))
        self.call(TRANSLATOR, "--port", "numerics", "--namespace=numerics", "--python", *sources)
        offline = ["--no-build-isolation", "--no-deps", "--no-index"]
        self.call(sys.executable, "-m", "pip", "install", *offline, "--target=site", "./numerics")
        script = snippets("docs/python.md", "python")[0]
        printed = self.python(self.folder / "site", "-c", script)
        self.assertEqual(printed, snippets("docs/python.md", "text")[0])
        self.assertTrue((self.folder / "erf.svg").exists())
        self.assertTrue((self.folder / "site/numerics-stubs/__init__.pyi").exists())
