"""What the system tests share. CTest gives the program's path in A60TOCPP."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

TRANSLATOR = os.environ["A60TOCPP"]
ROOT = Path(__file__).resolve().parents[2]
INCLUDE = subprocess.check_output([TRANSLATOR, "--include-dir"], text=True).strip()
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
COMPILERS = ["g++", "clang++"]
HELLO = 'begin outstring(1, "hello") end'

Done = subprocess.CompletedProcess[str]


class Case(unittest.TestCase):
    """Each test works in a folder of its own."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name: str, text: str) -> Path:
        (path := self.folder / name).write_text(text)
        return path

    def call(self, *command: str | Path, status: int | None = 0, **options: Any) -> Done:
        options = {"stdout": subprocess.PIPE, "cwd": self.folder, "input": "", **options}
        done = subprocess.run(command, stderr=subprocess.PIPE, text=True, timeout=900, **options)
        if status is not None:
            details = f"{command}\n{done.stderr}{done.stdout}"
            self.assertEqual(done.returncode, status, details[:3000])
        return done

    def translate(self, source: str, *options: str) -> str:
        return self.call(TRANSLATOR, *options, input=source).stdout

    def build(self, cpp: str, *flags: str | Path, compiler: str = "g++") -> Path:
        source = self.write("built.cpp", cpp)
        self.call(compiler, "-std=c++17", *WARNINGS, "-I", INCLUDE, source, *flags, "-o", "built")
        return self.folder / "built"

    def output_of(self, cpp: str, *flags: str | Path, compiler: str = "g++") -> str:
        return self.call(self.build(cpp, *flags, compiler=compiler)).stdout
