#!/usr/bin/env python3
"""Translate, build and run ALGOL programs, and compare what happens with NAME.expected.

That file is a transcript. Its "options:" line and its "--- input:" lines, one for each run, say
what to do; the rest is what must come out. A program must give it with --literal too.
"""

import argparse
import difflib
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from batch import FAULTS_BEFORE_MAIN, joined

EXPECT = Path(__file__).resolve().with_name("expect.alg")
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
os.environ["A60TOCPP_VERIFY"] = "1"


@dataclass
class Trial:
    """One translation of a source, or one stored C++ file, and the transcript that it must give."""

    source: Path
    expected: str
    cpp: str  # empty if the translation fails
    got: str = ""
    is_literal: bool = False
    flags: list[str] = field(default_factory=list)

    def needs_own_executable(self) -> bool:
        return bool(self.flags) or self.source.stem == FAULTS_BEFORE_MAIN


def outcome(done: "subprocess.CompletedProcess[str]") -> str:
    text = done.stdout + ("\n" if done.stdout and not done.stdout.endswith("\n") else "")
    # A fault that the support library raises for itself names a line there.
    errors = re.sub(r"\S*/a60/\S+:\d+:", "(library):", done.stderr)
    # Compilers differ in whether they can name the routine around a lambda.
    text = re.sub(r"(?m)^(.*:(?:\d+:)? .*) \(in \w+\)$", r"\1", text + errors)
    return text + (f"[exit {done.returncode}]\n" if done.returncode else "")


def inputs_in(plan: list[str]) -> list[str]:
    return [line for line in plan if line.startswith("--- input:")]


def runs(command: list[str], folder: str, inputs: list[str]) -> str:
    text = ""
    for line in inputs or [""]:
        data = line.removeprefix("--- input: ").replace("\\n", "\n")
        ran = subprocess.run(
            command, cwd=folder, input=data, capture_output=True, text=True, timeout=120
        )
        text += (line and line + "\n") + outcome(ran)
    return text


def build_and_run(args: argparse.Namespace, trials: list[Trial]) -> None:
    programs = {str(number): trial.cpp for number, trial in enumerate(trials)}
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "out.cpp").write_text(joined(programs) if len(trials) > 1 else trials[0].cpp)
        flags = ["-std=c++17", *WARNINGS, "-I", args.include, *trials[0].flags]
        subprocess.run([*shlex.split(args.cxx), *flags, "out.cpp"], cwd=scratch, check=True)
        for name, trial in zip(programs, trials):
            (folder := Path(scratch, name)).mkdir()
            text = runs(["../a.out", name], str(folder), inputs_in(trial.expected.splitlines()))
            trial.got += text.replace(f"{trial.source.parent}/", "")


def translation(
    translator: Path, source: Path, plan: list[str], mode: list[str]
) -> tuple[str, str]:
    """The C++, and the start of the transcript."""
    options = [line for line in plan if line.startswith("options:")]
    words = [word for line in options for word in shlex.split(line)[1:]]
    command: list[str | Path] = [translator, "--line-directives", *mode, source.name, *words]
    if re.search(b"expect|verdict", source.read_bytes()):  # not every dialect can read it
        command.append(EXPECT)
    done = subprocess.run(command, cwd=source.parent, capture_output=True, text=True)
    cpp, done.stdout = done.stdout, ""
    if source.parent.parent.name == "stored":  # a later release may have more to point out
        done.stderr = re.sub(r"(?m)^\S+ note: .*\n.*\n *\^\n", "", done.stderr)
    return cpp, "".join(line + "\n" for line in options) + outcome(done)


def trials_of(args: argparse.Namespace, source: Path) -> list[Trial]:
    record = source.with_suffix(".expected")
    expected = record.read_text() if record.exists() else ""
    if source.suffix == ".cpp":
        return [stored_trial(source, expected)]
    modes: list[list[str]] = [[], ["--literal"]] if source.parent.name == "programs" else [[]]
    return [
        Trial(source, expected, *translation(args.translator, source, expected.splitlines(), mode),
              is_literal=bool(mode))
        for mode in modes
    ]


def stored_trial(stored: Path, expected: str) -> Trial:
    """C++ that an earlier release wrote, to be built against today's support library.

    A first line "flags:" is for the compiler, and there "./" is the folder of the file.
    """
    flags = []
    if expected.startswith("flags:"):
        line, expected = expected.split("\n", 1)
        flags = [word.replace("./", f"{stored.parent}/") for word in line.split()[1:]]
    return Trial(stored, expected, stored.read_text(), flags=flags)


def without_positions(text: str) -> str:
    """--literal may meet a fault in another C++ statement."""
    return re.sub(r"fault: \S+:", "fault:", text)


def agrees(name: str, expected: str, got: str) -> bool:
    lines = (expected.splitlines(True), got.splitlines(True))
    sys.stdout.writelines(difflib.unified_diff(*lines, "expected", name))
    return expected == got and "WRONG" not in got


def passes(args: argparse.Namespace, trial: Trial) -> bool:
    source = trial.source
    record = source.with_suffix(".expected")
    if trial.is_literal:
        expected = without_positions(record.read_text())
        return agrees(f"{source.name} --literal", expected, without_positions(trial.got))
    if args.update and source.suffix == ".alg":
        record.write_text(trial.got)
        trial.expected = trial.got
    good = agrees(source.name, trial.expected, trial.got)
    if source.parent.name == "examples":
        kept = source.with_suffix(".cpp")
        cpp = subprocess.check_output([args.translator, source], text=True)
        if args.update:
            kept.write_text(cpp)
        good &= agrees(kept.name, kept.read_text(), cpp)
    return good and (source.parent.name == "diagnostics" or ": error: " not in trial.got)


def executables_for(trials: list[Trial], batches: int) -> list[list[Trial]]:
    built = [trial for trial in trials if trial.cpp]
    shared = [trial for trial in built if batches and not trial.needs_own_executable()]
    groups = [shared[first::batches] for first in range(min(batches, len(shared)))]
    return groups + [[trial] for trial in built if trial not in shared]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("translator", type=lambda text: Path(text).resolve())
    parser.add_argument("sources", type=lambda text: Path(text).resolve(), nargs="+")
    parser.add_argument("--cxx", default="g++", help="the compiler, with any flags")
    parser.add_argument("--update", action="store_true", help="record what happens as expected")
    parser.add_argument(
        "--batches", type=int, default=0, metavar="N",
        help="build the programs as N executables, which is quick but misses a forgotten #include",
    )
    args = parser.parse_args()
    args.include = subprocess.check_output([args.translator, "--include-dir"], text=True).strip()
    with ThreadPoolExecutor(max(args.batches, 1)) as pool:
        translated = pool.map(lambda source: trials_of(args, source), args.sources)
        trials = [trial for group in translated for trial in group]
        executables = executables_for(trials, args.batches)
        list(pool.map(lambda group: build_and_run(args, group), executables))
    failed = sorted({trial.source for trial in trials if not passes(args, trial)})
    for source in failed:
        print(f"failed: {source}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
