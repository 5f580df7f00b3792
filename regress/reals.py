#!/usr/bin/env python3
"""Build the examples and the regression programs with a class as `real`, and compare their results.

They become one executable, so that the class's templates are instantiated only once.
"""

import argparse
import math
import re
import shlex
import subprocess
import sys
import tempfile
from itertools import zip_longest
from pathlib import Path

from batch import FAULTS_BEFORE_MAIN, joined
from run import WARNINGS, inputs_in, runs, translation

ROOT = Path(__file__).resolve().parents[1]
BOOST = "-DA60_REAL_HEADER=<boost/multiprecision/{0}.hpp> -DA60_REAL=boost::multiprecision::{0}_50"
TYPES = {
    "cdc": "-DA60_REAL=a60::cdc_real",
    "binary50": BOOST.format("cpp_bin_float"),
    "decimal50": BOOST.format("cpp_dec_float"),
}

# The lines that are left out of the comparison, as they show the width of a real.
DEPENDS_ON_WIDTH = {
    "arithmetic": r"just below a half|^got = 1$|^right = 0$",
    "cdc": r"^1 [-+]\d+$",
}


def same_word(got: str, expected: str) -> bool:
    try:
        return got == expected or math.isclose(float(got), float(expected), abs_tol=1e-12)
    except ValueError:
        return False


def differences(name: str, got: str, expected: str) -> list[str]:
    def lines(text: str) -> list[list[str]]:
        left_out = DEPENDS_ON_WIDTH.get(name, r"(?!)")
        return [line.split(" ") for line in text.splitlines() if not re.search(left_out, line)]

    return [
        f"{name}: {' '.join(line)!r}, not {' '.join(right)!r}"
        for line, right in zip_longest(lines(got), lines(expected), fillvalue=["(none)"])
        if len(line) != len(right) or not all(map(same_word, line, right))
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("translator", type=lambda text: Path(text).resolve())
    parser.add_argument("real", choices=TYPES)
    parser.add_argument("--cxx", default="clang++", help="the compiler, with any flags")
    args = parser.parse_args()
    include = subprocess.check_output([args.translator, "--include-dir"], text=True).strip()

    programs, records = {}, {}
    for source in sorted([*ROOT.glob("examples/*.alg"), *ROOT.glob("regress/programs/*.alg")]):
        expected = source.with_suffix(".expected").read_text()
        cpp, head = translation(args.translator, source, expected.splitlines(), [])
        programs[source.stem], records[source.stem] = cpp, expected.removeprefix(head)
    # It is only built, and without its bounds.
    programs[FAULTS_BEFORE_MAIN] = re.sub(
        r"^(a60::Array<.*>) (\w+)\(.*", r"\1 \2;", programs[FAULTS_BEFORE_MAIN], flags=re.M
    )
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "all.cpp").write_text(joined(programs))
        flags = ["-std=c++17", *WARNINGS, "-I", include, *TYPES[args.real].split()]
        subprocess.run([*shlex.split(args.cxx), *flags, "all.cpp"], cwd=scratch, check=True)
        found = [
            difference
            for name, record in records.items() if name != FAULTS_BEFORE_MAIN
            for difference in differences(
                name, runs(["./a.out", name], scratch, inputs_in(record.splitlines())), record
            )
        ]
    print(*found, f"{len(programs)} programs, {len(found)} differences", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
