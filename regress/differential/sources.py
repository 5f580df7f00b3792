"""The files and options that give a program to the translator, plainly or respelled."""

from __future__ import annotations

from dataclasses import dataclass

from algol import files
from dialect import FILE, dialect_text
from programs import Case
from respelling import Respelling
from syntax import HostCall, Program


@dataclass
class Sources:
    files: dict[str, bytes]
    arguments: list[str]
    encodings: dict[str, str]  # of each file


def options_for(program: Program) -> list[str]:
    options = ["--names=snake"] * program.has_snake_names
    if not program.host:
        return options
    called = sorted({s.call.name for s in program.host.body if isinstance(s, HostCall)})
    options += ["--header", *["--interface=plain"] * program.has_plain_interface]
    return options + [f"--export={','.join(called)}"] * program.exports_only_called


def sources_of(case: Case, is_respelled: bool) -> Sources:
    program, spelling = case.program, case.spelling
    texts, options = files(program), options_for(program)
    contents = {name: text.encode() for name, text in texts.items()}
    encodings = dict.fromkeys([*texts, FILE], "utf-8")
    if is_respelled:
        respelling = Respelling(spelling, case.seed, keeps_names=bool(program.host))
        for name, text in texts.items():
            contents[name] = respelling.file(text, is_program=name == program.file_names[0])
            encodings[name] = spelling.encoding
        if spelling.is_encoding_named and case.seed % 2:  # in UTF-8, it is still read as that
            encodings[FILE] = spelling.encoding
        options += spelling.options
    settings = spelling.settings if is_respelled else []
    if settings or program.extensions:
        text = dialect_text(settings, program.extensions)
        if not spelling.can_encode(text):
            encodings[FILE] = "utf-8"
        contents[FILE] = text.encode(encodings[FILE])
        options.append(f"--dialect={FILE}")
    return Sources(contents, [*options, *texts], encodings)
