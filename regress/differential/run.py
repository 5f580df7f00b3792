#!/usr/bin/env python3
"""Compare the default translation of random programs with --literal, and both with an interpreter.

Many translations go into one C++ file, each in a namespace, so that the headers are read once.
"""

import argparse
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from programs import Program, generate

BATCH = 10
MODES: tuple[list[str], ...] = ([], ["--literal"])
# A random condition can be one that never holds, and a compiler is right to say so.
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Werror", "-Wno-tautological-overlap-compare"]


def joined(translations: list[str]) -> str:
    lines = [line for text in translations for line in text.splitlines()]
    parts = sorted({line for line in lines if line.startswith("#include")})
    for number, text in enumerate(translations):
        parts.append(f"namespace program{number} {{")
        parts += [line for line in text.splitlines() if not line.startswith("#include")]
        parts.append("}")
    entries = ", ".join(f"program{number}::main" for number in range(len(translations)))
    parts.append(f"int (*const entries[])() = {{{entries}}};")
    parts.append("int main(int, char** words) { return entries[std::atoi(words[1])](); }")
    return "\n".join(parts) + "\n"


def difference(program: Program, executable: Path, number: int) -> str | None:
    try:
        ran = subprocess.run([executable, str(number)], capture_output=True, text=True, timeout=20)
    except subprocess.TimeoutExpired:
        return "does not end"
    words = ["0" if word == "-0" else word for word in ran.stdout.split()]
    if words != program.words:
        return f"printed {' '.join(words)[:200]}, not {' '.join(program.words)[:200]}"
    if ran.returncode != program.faults or program.faults != ran.stderr.startswith("fault: "):
        return f"exit status {ran.returncode}: {ran.stderr[:200]}"
    return None


def failures_of(args: argparse.Namespace, seeds: range) -> list[tuple[int, str]]:
    cases = [(program, mode) for program in map(generate, seeds) for mode in MODES]
    translations = []
    for program, mode in cases:
        command = [args.translator, "-w", *mode]
        done = subprocess.run(command, input=program.text, capture_output=True, text=True)
        if done.returncode:
            return [(program.seed, f"not translated: {done.stderr[:300]}")]
        translations.append(done.stdout)

    failures = []
    with tempfile.TemporaryDirectory() as scratch:
        source, executable = Path(scratch, "batch.cpp"), Path(scratch, "batch")
        source.write_text(joined(translations))
        for compiler in args.cxx:
            command = [*shlex.split(compiler), "-std=c++17", *WARNINGS, "-I", args.include]
            built = subprocess.run([*command, source, "-o", executable], capture_output=True)
            if built.returncode:
                errors = [line for line in built.stderr.decode().splitlines() if "error" in line]
                failures += [(seed, f"{compiler}: {errors[0]}") for seed in seeds[:1]]
                continue
            for number, (program, mode) in enumerate(cases):
                if complaint := difference(program, executable, number):
                    failures.append((program.seed, f"{' '.join([compiler, *mode])}: {complaint}"))
    return failures


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("translator", type=lambda text: Path(text).resolve())
    parser.add_argument("--cxx", action="append", help="a compiler and its flags; may be repeated")
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=20)
    parser.add_argument("--jobs", type=int)
    parser.add_argument("--show", action="store_true", help="only print the first seed's program")
    args = parser.parse_args()
    if args.show:
        print(generate(args.first).text, end="")
        return 0
    args.cxx = args.cxx or ["g++", "clang++"]
    args.include = subprocess.check_output([args.translator, "--include-dir"], text=True).strip()

    seeds = range(args.first, args.first + args.count)
    batches = [seeds[start:][:BATCH] for start in range(0, len(seeds), BATCH)]
    failed = set()
    with ProcessPoolExecutor(args.jobs) as pool:
        for failures in pool.map(partial(failures_of, args), batches):
            for seed, complaint in failures:
                print(f"seed {seed}: {complaint}", flush=True)
                failed.add(seed)
    print(f"{len(seeds) - len(failed)} passed, {len(failed)} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
