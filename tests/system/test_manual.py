"""What the manual shows is what the product does."""

import os
import re
import textwrap
from pathlib import Path

from harness import ROOT, TRANSLATOR, Case


def snippets(page: str, language: str) -> list[str]:
    found = re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(), re.S)
    assert found, f"{page} has no {language}"
    return found


class Manual(Case):
    def test_the_readme_shows_what_is_really_generated(self) -> None:
        cpp = self.translate(snippets("README.md", "algol")[0])
        self.assertIn(snippets("README.md", "cpp")[0], cpp)

    def test_the_tutorial_works_as_it_is_written(self) -> None:
        page = "docs/tutorial.md"
        self.write("simpson.alg", snippets(page, "algol")[0])
        heading, host = snippets(page, "cpp")
        self.write("main.cpp", host)
        path = f"{Path(TRANSLATOR).parent}{os.pathsep}{os.environ['PATH']}"
        slip, mended, _, call = (
            self.call("sh", "-ec", commands, env={**os.environ, "PATH": path})
            for commands in snippets(page, "sh")
        )
        note, _, result = snippets(page, "text")
        self.assertIn(note, slip.stderr)
        self.assertNotIn("middles' is", mended.stderr)
        self.assertIn("simpson", (self.folder / "simpson.html").read_text())
        self.assertIn(heading, (self.folder / "simpson.hpp").read_text())
        self.assertEqual(call.stdout, result)

    def test_the_snippets_on_embedding_build_and_run(self) -> None:
        routines = (ROOT / "examples/embedding/routines.alg").read_text()
        header = self.translate(routines, "--header", "--namespace=num")
        self.write("routines.hpp", header)
        signatures, *statements, definition = snippets("docs/embedding.md", "cpp")
        for signature in signatures.split(";")[:-1]:
            self.assertIn(" ".join(signature.split()), " ".join(header.split()))
        includes = "".join(f"#include <{name}>\n" for name in ("cassert", "sstream", "vector"))
        blocks = "".join(f"{{\n{block}}}\n" for block in statements)
        main = f"int main() {{\n{blocks}}}\n"
        self.output_of(f'{includes}#include "routines.hpp"\n{definition}{main}')

    def test_the_snippets_on_the_plain_interface_build_and_run(self) -> None:
        page = "docs/plain-interface.md"
        header = self.translate(snippets(page, "algol")[0], "--header", "--interface=plain")
        signature, call = snippets(page, "cpp")
        self.assertIn(" ".join(signature.strip(";\n").split()), " ".join(header.split()))
        self.write("routines.hpp", header)
        self.output_of(f'#include <cassert>\n#include "routines.hpp"\nint main() {{\n{call}}}\n')

    def test_the_dialect_of_ones_own_works_from_its_file_alone(self) -> None:
        self.write("example9.dialect", snippets("docs/dialects.md", "dialect")[0])
        tape = self.write("tape", snippets("docs/dialects.md", "algol")[0])
        done = self.call(TRANSLATOR, "--dialect=example9.dialect", "--run", tape)
        self.assertEqual(done.stdout + done.stderr, "side 5 ")

    def test_every_dialect_and_setting_is_documented(self) -> None:
        for path in (ROOT / "translator/dialect/builtin").iterdir():
            self.assertIn(f"| `{path.stem}` |", (ROOT / "docs/dialects.md").read_text())
            text = self.translate("", "--print-dialect", path.stem)
            self.assertEqual(text, path.read_text())
            for name in re.findall(r"^([a-z-]+): ", text.split("procedures:\n")[0], re.M):
                self.assertIn(f"`{name}: ", (ROOT / "docs/dialect-files.md").read_text())

    def test_the_cmake_snippet_is_the_example(self) -> None:
        example = (ROOT / "examples/embedding/CMakeLists.txt").read_text()
        self.assertIn(textwrap.dedent(snippets("docs/embedding.md", "cmake")[0]), example)

    def test_every_option_is_documented(self) -> None:
        self.call(ROOT / "translator/packaging/copy_options.py", "--check", TRANSLATOR)

    def test_links_lead_somewhere(self) -> None:
        for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
            prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.S)
            for target in re.findall(r"\]\(([^)#]+)[^)]*\)", prose):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")
