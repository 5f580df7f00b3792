"""A project that --port has written: its C++ as one text, and what CMake makes of it."""

from __future__ import annotations

import json
import re
import subprocess
from pathlib import Path

FOLDER = "ported"
PORT = f"--port={FOLDER}"


def units_of(project: Path) -> list[Path]:
    return [*sorted(project.glob("src/*.cpp")), *project.glob("programs/*.cpp")]


def flattened(project: Path) -> str:
    """Each header of the project stands where it is first included."""
    included: set[Path] = set()

    def expanded(match: re.Match[str]) -> str:
        header = project / ("src" if match[1] == '"' else "include") / match[2]
        if header in included:
            return ""
        included.add(header)
        return text_of(header)

    def text_of(path: Path) -> str:
        return re.sub(r'(?m)^#include (["<])(?!a60/)(.*\.hpp).$', expanded, path.read_text())

    return "".join(map(text_of, units_of(project)))


def cmake_complaint(project: Path, build: Path) -> str:
    """Tells of a unit that would not be built and installed, without the cost of building it."""
    api = build / ".cmake/api/v1"
    (api / "query").mkdir(parents=True, exist_ok=True)
    (api / "query/codemodel-v2").touch()
    # The build folder is used again, so that CMake looks at the compiler only once.
    done = subprocess.run(["cmake", "-S", project, "-B", build], capture_output=True, text=True)
    if done.returncode or done.stderr:
        return " ".join(done.stderr.split())[:300] or f"status {done.returncode}"
    targets = [json.loads(path.read_text()) for path in api.glob("reply/target-*.json")]
    installed = [target for target in targets if "install" in target]
    sources = [project / source["path"] for target in installed for source in target["sources"]]
    joined = "".join(source.read_text() for source in sources if build in source.parents)
    built = {*sources, *map(Path, re.findall(r'#include "(.*)"', joined))}
    missing = [unit.name for unit in units_of(project) if unit not in built]
    return f"not built and installed: {' '.join(missing)}" if missing else ""
