"""Translates, builds and runs programs, and says how each one failed.

Many translations go into one C++ file, each in a namespace, after a precompiled header.
"""

from __future__ import annotations

import re
import shlex
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from host import host_text
from ported import FOLDER, PORT, cmake_complaint, flattened, units_of
from programs import Case
from sources import sources_of
from syntax import PLAIN_FILE_NAMES

# Any warning is a failure. -Werror would say the same, but cost the rest of the batch its build.
# A random procedure can be one that always calls itself, and a compiler is right to say so.
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion"]
WARNINGS += ["-Wno-infinite-recursion"]
# Random programs have text such as `x := x`, which compilers are meant to warn of.
WARNINGS += ["-DA60_BEGIN_SUSPECT_TEXT=", "-DA60_END_SUSPECT_TEXT="]
WARNINGS += ["-Wno-self-assign", "-Wno-tautological-compare"]
# A small stack is quicker for the address sanitizer to prepare.
SANITIZERS = "-fsanitize=address,undefined -fno-sanitize-recover=all -DA60_STACK_MEGABYTES=64"
# As in a port's Debug build, even a subscript that the translator has proved is then checked.
SANITIZERS += " -DA60_ASSERT_SUBSCRIPTS"
PRECOMPILED = ("argument", "array", "function", "math", "output", "procedure", "run", "view")
SAME_WORDS = {"-0": "0", "-nan": "nan"}
SECONDS = 20
PORTS_PER_SEPARATE_BUILD = 16


@dataclass
class Trial:
    case: Case
    options: list[str]  # for the translator, beyond those that the program needs
    is_respelled: bool = False
    cpp: str = ""

    @property
    def namespace(self) -> str:
        return self.case.program.port_namespace if PORT in self.options else ""


@dataclass
class Failure:
    trial: Trial
    kind: str
    detail: str


def essence(cpp: str) -> str:
    """What two spellings of one program should have in common."""
    cpp = re.sub(r"//.*|/\*.*?\*/|inline namespace \w+", "", cpp)
    cpp = re.sub(r"\b(\d+(?:\.\d+)?e-?\d+|\d+\.\d+)(_r)?", lambda real: str(float(real[1])), cpp)
    return " ".join(re.findall(r'"[^"\n]*"|\w+|\S', cpp))


def joined(trials: list[Trial]) -> str:
    lines = [line for trial in trials for line in trial.cpp.splitlines()]
    parts = sorted({line for line in lines if line.startswith("#include")})
    for number, trial in enumerate(trials):
        parts += [f"namespace program{number} {{", f'#line 1 "program{number}.cpp"']
        parts += [re.sub(r"(?m)^(#include.*|#pragma once)$", "", trial.cpp), "}"]
    entries = ", ".join(f"program{number}::main" for number in range(len(trials)))
    parts += ['#line 1 "entries.cpp"', f"int (*const entries[])() = {{{entries}}};"]
    parts.append("int main(int, char** words) { return entries[std::atoi(words[1])](); }")
    return "\n".join(parts) + "\n"


def first_complaint(messages: str, file: str = "") -> str:
    """Prefers one in the file to one in a header that the file uses."""
    lines = [line for line in messages.splitlines() if re.search("error|warning:|ERROR", line)]
    return next((line for line in lines if line.startswith(file)), (lines or [messages])[0])[:300]


def difference(expected: list[str], printed: list[str]) -> str:
    same = next((i for i, (a, b) in enumerate(zip(expected, printed)) if a != b), None)
    same = min(len(expected), len(printed)) if same is None else same
    wanted, got = (" ".join(words[same:][:6]) or "nothing" for words in (expected, printed))
    return f"after {same} words, printed {got}, not {wanted}"


def run(trial: Trial, command: list[str]) -> Failure | None:
    outcome = trial.case.outcome
    with tempfile.TemporaryFile("w+") as output:  # an endless loop may print, too
        try:
            ran = subprocess.run(
                command, stdout=output, stderr=subprocess.PIPE, text=True, timeout=SECONDS
            )
        except subprocess.TimeoutExpired:
            return Failure(trial, "does not end", f"stopped after {SECONDS} s")
        output.seek(0)
        words = [SAME_WORDS.get(word, word) for word in output.read(1 << 20).split()]
    faults = ran.returncode == 1 and re.fullmatch("fault: .*\n", ran.stderr) is not None
    if not faults and (ran.returncode or ran.stderr):
        return Failure(trial, "crash", f"status {ran.returncode}: {first_complaint(ran.stderr)}")
    if faults and not (outcome.faults and words == outcome.words):
        return Failure(trial, "wrong fault", f"{ran.stderr[:200].strip()}; "
                       + difference(outcome.words, words))
    if words != outcome.words:
        return Failure(trial, "wrong output", difference(outcome.words, words))
    if outcome.faults and not faults:
        return Failure(trial, "no fault", "it ends normally")
    return None


class Toolchain:
    """The translator, and one compiler with its flags."""

    def __init__(self, translator: Path, compiler: str, folder: Path) -> None:
        self.translator, self.compiler = translator, compiler
        include = subprocess.check_output([translator, "--include-dir"], text=True).strip()
        self.command = [*shlex.split(compiler), "-std=c++17", *WARNINGS, "-I", include]
        is_clang = "clang" in subprocess.check_output([self.command[0], "--version"], text=True)
        header = Path(tempfile.mkdtemp(dir=folder), "support.hpp")
        header.write_text("".join(f"#include <a60/{name}.hpp>\n" for name in PRECOMPILED))
        precompiled = f"{header}.{'pch' if is_clang else 'gch'}"
        flags = ["-fpch-instantiate-templates"] if is_clang else []
        subprocess.check_call([*self.command, *flags, "-xc++-header", header, "-o", precompiled])
        self.command += ["-include", str(header)]
        self.command += ["-ferror-limit=0"] if is_clang else []
        if shutil.which("ld.gold") and "-fsanitize" not in compiler:  # it warns of clang's runtime
            self.command.append("-fuse-ld=gold")

    def translate(self, trial: Trial, folder: Path, namespace: str = "") -> Failure | None:
        program, sources = trial.case.program, sources_of(trial.case, trial.is_respelled)
        shutil.rmtree(folder / FOLDER, ignore_errors=True)
        for name, contents in sources.files.items():
            (folder / name).write_bytes(contents)
        command = [str(self.translator), "-w", *trial.options, *sources.arguments]
        command += [f"--namespace={namespace}"] * bool(namespace)
        try:
            done = subprocess.run(
                command, cwd=folder, input="", capture_output=True, text=True, timeout=SECONDS
            )
        except subprocess.TimeoutExpired:
            return Failure(trial, "not translated", f"stopped after {SECONDS} s")
        if namespace and "cannot name a" in done.stderr:
            return self.translate(trial, folder)
        if done.returncode:
            detail = f"status {done.returncode}: {first_complaint(done.stderr)}"
            return Failure(trial, "not translated", detail)
        if PORT in trial.options:
            return self.take_project(trial, folder / FOLDER)
        trial.cpp = done.stdout + (host_text(program.host) if program.host else "")
        return None

    def take_project(self, trial: Trial, project: Path) -> Failure | None:
        """As one text it is quicker to build, but a missing #include would go unnoticed."""
        trial.cpp = flattened(project)
        if trial.namespace or trial.case.program.file_names != PLAIN_FILE_NAMES:
            if complaint := cmake_complaint(project, project.parent / "build"):
                return Failure(trial, "not configured", complaint)
        if trial.case.seed % PORTS_PER_SEPARATE_BUILD:
            return None
        command = [*shlex.split(self.compiler), "-std=c++17", "-fsyntax-only", "-Iinclude"]
        built = subprocess.run(
            [*command, *units_of(project)], cwd=project, capture_output=True, text=True
        )
        if built.returncode:
            return Failure(trial, "not compiled apart", first_complaint(built.stderr))
        return None

    def build_and_run(self, trials: list[Trial], folder: Path) -> list[Failure]:
        if not trials:
            return []
        (folder / "batch.cpp").write_text(joined(trials))
        command = [*self.command, "batch.cpp", "-o", "batch"]
        built = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        named = {int(number) for number in re.findall(r"program(\d+)\.cpp", built.stderr)}
        if built.returncode or (built.stderr and not named):
            if len(trials) == 1:
                return [Failure(trials[0], "not compiled", first_complaint(built.stderr))]
            # Those that the messages name are built alone. If they name none, halving finds it.
            rest = [trial for number, trial in enumerate(trials) if number not in named]
            groups = [rest, *([trials[n]] for n in named)] if named else [rest[::2], rest[1::2]]
            return [failure for group in groups for failure in self.build_and_run(group, folder)]
        failures = []
        for number, trial in enumerate(trials):
            if failure := run(trial, [str(folder / "batch"), str(number)]):
                failures.append(failure)
            elif number in named:
                complaint = first_complaint(built.stderr, f"program{number}.cpp")
                failures.append(Failure(trial, "warning", complaint))
        return failures

    def failures(self, trials: list[Trial]) -> list[Failure]:
        """A respelled program is built only if its C++ is not that of its plain text."""
        failures, translations = [], dict[tuple[int, str], Trial]()
        with tempfile.TemporaryDirectory() as scratch:
            for trial in trials:
                if failure := self.translate(trial, Path(scratch), trial.namespace):
                    failures.append(failure)
                else:
                    translations.setdefault((trial.case.seed, essence(trial.cpp)), trial)
            return failures + self.build_and_run(list(translations.values()), Path(scratch))
