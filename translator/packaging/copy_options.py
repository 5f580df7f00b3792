#!/usr/bin/env python3
"""Copy the options from a60tocpp --help into the manual and the man page."""

import argparse
import re
import subprocess
import sys
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"


def as_roff(options: str) -> str:
    entries = re.findall(r"^  (-.*?)  +(.*(?:\n   .*)*)", options, re.M)
    text = "".join(f'.TP\n.B "{usage}"\n{" ".join(words.split())}\n' for usage, words in entries)
    return text.replace("-", "\\-")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("translator")
    parser.add_argument("--check", action="store_true", help="only report a copy that is outdated")
    args = parser.parse_args()
    help_text = subprocess.check_output([args.translator, "--help"], text=True)
    options = help_text.split("\n\n")[1] + "\n"

    outdated = []
    for name, before, after, copy in [
        ("command-line.md", "```text\n", "```\n", options),
        ("a60tocpp.1", ".SH OPTIONS\n", ".SH ", as_roff(options)),
    ]:
        text = (DOCS / name).read_text()
        start = text.index(before) + len(before)
        current = text[:start] + copy + text[text.index(after, start):]
        if not args.check:
            (DOCS / name).write_text(current)
        elif current != text:
            outdated.append(name)
    for name in outdated:
        print(f"docs/{name} has other options than --help; run ./dev update")
    return 1 if outdated else 0


if __name__ == "__main__":
    sys.exit(main())
