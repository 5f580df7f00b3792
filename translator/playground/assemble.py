"""Put the playground together as one file, since a page from file:// cannot fetch another."""

import base64
import encodings
import gzip
import importlib
import json
import re
import sys
from encodings.aliases import aliases
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]


def text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def as_json(value: object) -> str:
    return json.dumps(value).replace("<", "\\u003c")


def examples() -> str:
    """Each is the files that are opened together, and the options that they want."""
    def example(paths: list[Path], **options: str | bool) -> dict[str, object]:
        files = [{"name": path.name, "text": text_of(path)} for path in paths]
        return {"files": files, "options": options}

    folder = ROOT / "examples"
    found = {path.stem: example([path]) for path in sorted(folder.glob("*.alg"))}
    found["printed"] = example([HERE / "printed.alg"])
    found["embedding"] = example([folder / "embedding/routines.alg"], header=True)
    library = sorted(folder.glob("port/algol/*.alg"))
    found["CDC library"] = example(library, names="snake")
    return as_json(found)


def code_pages() -> str:
    """The encodings of single bytes that Python knows, for decoding.js."""
    pages = []
    for source in sorted(Path(encodings.__file__).parent.glob("*.py")):
        if "decoding_table = (" not in text_of(source):
            continue
        names = [source.stem, *(alias for alias, name in aliases.items() if name == source.stem)]
        pages.append({
            "names": [re.sub("[^a-z0-9]", "", name.lower()) for name in names],
            "characters": importlib.import_module(f"encodings.{source.stem}").decoding_table,
        })
    return as_json(pages)


def main() -> None:
    script, codemirror, page = map(Path, sys.argv[1:])
    code = gzip.compress(script.with_suffix(".wasm").read_bytes(), mtime=0)
    parts = {
        "examples": examples(),
        "code_pages": code_pages(),
        "translator.js": text_of(script),
        "translator.wasm.gz": base64.b64encode(code).decode(),
    }

    def part(match: re.Match[str]) -> str:
        name = match[1]
        folders = (HERE, HERE.parent / "page/assets", codemirror / "lib")
        text = parts.get(name) or text_of(next(f / name for f in folders if (f / name).exists()))
        if re.search("</(script|style)|<script", text, re.I):
            sys.exit(f"{name} cannot stand within the page")
        return text

    page.parent.mkdir(exist_ok=True)
    whole = re.sub(r"\{\{([\w.]+)\}\}", part, text_of(HERE / "index.html"))
    page.write_text(whole, encoding="utf-8")


if __name__ == "__main__":
    main()
