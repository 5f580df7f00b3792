#!/usr/bin/env python3
"""Compare the translations of random programs with an interpreter.

A seed decides its program, and with the same options also how that is translated and built.
"""

from __future__ import annotations

import argparse
import re
import shlex
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from itertools import groupby, repeat
from pathlib import Path

from extensions import EXTENSIONS
from host import host_text
from ported import PORT
from programs import FORMS, Case, generate
from reduction import reduced
from sources import options_for, sources_of
from toolchain import SANITIZERS, Failure, Toolchain, Trial

BATCH = 80
COMPILERS = ["clang++", "g++", "clang++", "clang++"]  # clang takes about half the time
SECONDS_BETWEEN_REPORTS = 60


def is_in_share(number: int, share: float) -> bool:
    """Spreads the share evenly over all numbers."""
    return int((number + 1) * share) > int(number * share)


def batch_of(seed: int) -> int:
    return (seed - 1) // BATCH


def compiler_for(args: argparse.Namespace, seed: int) -> str:
    """The compilers take turns at the sanitized batches, and at the others."""
    batch = batch_of(seed)
    sanitized_before = int(batch * args.sanitized)
    if is_in_share(batch, args.sanitized):
        return f"{args.cxx[sanitized_before % len(args.cxx)]} {SANITIZERS}"
    return str(args.cxx[(batch - sanitized_before) % len(args.cxx)])


def failures_of(args: argparse.Namespace, toolchain: Toolchain, seeds: list[int]) -> list[Failure]:
    """Those of the plain text and the default translation come first."""
    cases = [generate(seed, args.jumps, args.form, args.extensions) for seed in seeds]
    trials = [Trial(case, []) for case in cases]
    trials += [Trial(case, [], is_respelled=True) for case in cases]
    for case in cases:
        program, is_sampled = case.program, is_in_share(case.seed, args.literal)
        if is_sampled and not program.has_plain_interface:
            trials.append(Trial(case, ["--literal"]))
        if not program.host and (is_sampled or program.libraries):
            trials.append(Trial(case, [PORT]))
    failures = toolchain.failures(trials)
    return sorted(failures, key=lambda failure: (failure.trial.is_respelled, failure.trial.options))


def description(toolchain: Toolchain, failure: Failure) -> str:
    trial = failure.trial
    options = [option for option in options_for(trial.case.program) if "--export" not in option]
    options += [f"--namespace={trial.namespace}"] * bool(trial.namespace)
    how = " ".join([*["respelled"] * trial.is_respelled, *options, *trial.options])
    return (f"seed {trial.case.seed}: {failure.kind} ({f'{how} {toolchain.compiler}'.strip()}): "
            + failure.detail)


def complaints(args: argparse.Namespace, toolchain: Toolchain, seeds: list[int]) -> dict[int, str]:
    """One for each seed that fails."""
    failures = reversed(failures_of(args, toolchain, seeds))
    return {failure.trial.case.seed: description(toolchain, failure) for failure in failures}


def compare(args: argparse.Namespace, scratch: Path) -> int:
    seeds = range(args.first, args.first + args.count)
    batches = [list(batch) for _, batch in groupby(seeds, batch_of)]
    compilers = [compiler_for(args, batch[0]) for batch in batches]
    toolchains = {name: Toolchain(args.translator, name, scratch) for name in set(compilers)}
    done, failed, reported = 0, 0, time.monotonic()
    with ProcessPoolExecutor(args.jobs) as pool:
        results = pool.map(complaints, repeat(args), map(toolchains.get, compilers), batches)
        for batch, found in zip(batches, results):
            for seed in sorted(found):
                print(found[seed], flush=True)
            done, failed = done + len(batch), failed + len(found)
            if time.monotonic() > reported + SECONDS_BETWEEN_REPORTS:
                print(f"{done} of {len(seeds)} done", file=sys.stderr, flush=True)
                reported = time.monotonic()
    print(f"{done - failed} passed, {failed} failed")
    return 1 if failed else 0


def print_case(case: Case, is_respelled: bool) -> None:
    sources = sources_of(case, is_respelled)
    texts = {name: data.decode(sources.encodings[name]) for name, data in sources.files.items()}
    if case.program.host:
        texts["the host"] = host_text(case.program.host)
    for name, text in texts.items():
        lines = re.sub("\r\n?", "\n", text)
        print(f"==> {name} <==\n{lines}" if len(texts) > 1 else lines, end="")
    print("arguments:", shlex.join(sources.arguments), file=sys.stderr)
    print("expected:", *case.outcome.words, *["(a fault)"] * case.outcome.faults, file=sys.stderr)


def reduce(args: argparse.Namespace, scratch: Path) -> int:
    toolchain = Toolchain(args.translator, compiler_for(args, args.reduce), scratch)
    failures = failures_of(args, toolchain, [args.reduce])
    if not failures:
        print(f"seed {args.reduce} does not fail", file=sys.stderr)
        return 1
    failure = reduced(toolchain, failures[0])
    print_case(failure.trial.case, failure.trial.is_respelled)
    print(description(toolchain, failure), file=sys.stderr)
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("translator", type=lambda text: Path(text).resolve())
    add("--first", type=int, default=1, help="the first seed")
    add("--count", type=int, default=BATCH)
    add("--jobs", type=int)
    add("--cxx", action="append", help="a compiler and its flags; several take turns")
    add("--sanitized", type=float, default=0.1, metavar="SHARE", help="built with the sanitizers")
    add("--literal", type=float, default=0.05, metavar="SHARE", help="also translated literally")
    add("--jumps", action="store_true", help="make every program dense in jumps")
    add("--form", choices=FORMS, default="", help="make every program one of this form")
    add("--extensions", nargs="*", choices=EXTENSIONS, metavar="NAME",
        help="give every program just these extensions of the grammar")
    add("--show", type=int, metavar="SEED", help="only print this program")
    add("--respelled", action="store_true", help="with --show, in its random spelling")
    add("--reduce", type=int, metavar="SEED", help="print a small program that fails as this does")
    args = parser.parse_args()
    args.cxx = args.cxx or COMPILERS
    if args.show is not None:
        print_case(generate(args.show, args.jumps, args.form, args.extensions), args.respelled)
        return 0
    with tempfile.TemporaryDirectory() as scratch:
        return (compare if args.reduce is None else reduce)(args, Path(scratch))


if __name__ == "__main__":
    sys.exit(main())
