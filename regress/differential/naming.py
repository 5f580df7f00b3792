"""Replaces the generator's harmless names with ones that may clash in the C++ or in its project.

ALGOL keeps the case of a name and ignores its blanks, so `f x` is `fx`, and is not `Fx` or `f_x`.
"""

from __future__ import annotations

import re

from notation import ENGLISH, EXTENSION_WORDS
from shapes import Dice
from syntax import Expression, Formal, HostCall, Named, Node, Program, introduced_by, walk
from vocabulary import AFFIXES, CMAKE, CPP, NAMESPACES, OWN, PHRASES, TYPES

SNAKE_SHARE = 0.3
END_UNDERSCORE_SHARE = 0.2
KEYWORDS = {*" ".join(ENGLISH).split(), "goto", *EXTENSION_WORDS}


def without_blanks(name: str) -> str:
    return name.replace(" ", "")


def words_in(name: str) -> list[str]:
    return re.sub("(?<=[a-z])(?=[A-Z])", " ", name).replace("_", " ").split()


def nodes_of(program: Program) -> list[Node]:
    return [node for block in [program.main, *program.libraries] if block for node in walk(block)]


class Names:
    def __init__(self, dice: Dice, taken: set[str]) -> None:
        self.dice, self.taken = dice, taken
        self.drawn: list[str] = []
        self.may_end_in_underscore = dice.chance(END_UNDERSCORE_SHARE)

    def twin(self, name: str) -> str:
        """Another name to ALGOL, which a careless translation would spell in the same way."""
        if self.may_end_in_underscore and not name.endswith("_") and self.dice.chance(0.5):
            return name + "_"
        if self.dice.chance(0.2):
            return self.dice.choice(AFFIXES).format(without_blanks(name).rstrip("_"))
        cases = [str.lower, str.upper, str.capitalize]
        words = [self.dice.choice(cases)(word) for word in words_in(name)]
        return self.dice.choice(["", " ", "_"]).join(words)

    def candidate(self, siblings: list[str], is_formal: bool) -> str:
        if siblings and self.dice.chance(0.5):
            return self.twin(self.dice.choice(siblings))
        if is_formal and self.dice.chance(0.5):
            return self.dice.choice(TYPES)
        if self.drawn and self.dice.chance(0.2):
            return self.twin(self.dice.choice(self.drawn))
        word = self.dice.choice(self.dice.choice([CPP, CPP, OWN, OWN, CMAKE, PHRASES]))
        return self.twin(word) if self.dice.chance(0.15) else word

    def draw(self, siblings: list[str], is_formal: bool = False) -> str:
        while True:
            name = self.candidate(siblings, is_formal)
            if without_blanks(name) not in self.taken and KEYWORDS.isdisjoint(name.split()):
                self.taken.add(without_blanks(name))
                self.drawn.append(name)
                return name


def fixed_names(program: Program) -> set[str]:
    """The standard procedures keep their names, and so do those that the host calls from C++."""
    nodes = nodes_of(program)
    used = {node.name for node in nodes if isinstance(node, Named) and isinstance(node, Expression)}
    calls = program.host.body if program.host else []
    called = {statement.call.name for statement in calls if isinstance(statement, HostCall)}
    return called | used - {named.name for group in groups_of(program) for named in group}


def groups_of(program: Program) -> list[list[Named]]:
    """The names that are introduced side by side."""
    return [introduced_by(node) for node in nodes_of(program)]


def rename_quantities(dice: Dice, program: Program) -> None:
    """Different names stay different, so the program keeps its meaning."""
    share, fixed = dice.choice([0, 0.3, 0.7, 1]), fixed_names(program)
    mentions = [node for node in nodes_of(program) if isinstance(node, Named)]
    names, new_names = Names(dice, {named.name for named in mentions}), dict[str, str]()
    for group in groups_of(program):
        siblings: list[str] = []
        for named in group:
            if named.name not in fixed and named.name not in new_names and dice.chance(share):
                new_names[named.name] = names.draw(siblings, isinstance(named, Formal))
                siblings.append(new_names[named.name])
    for named in mentions:
        named.name = new_names.get(named.name, named.name)


def rename_files(dice: Dice, program: Program) -> None:
    """A port names its C++ files and its CMake targets after the sources."""
    names, stems = Names(dice, set()), list[str]()
    for _ in program.file_names:
        stems.append(dice.choice(CMAKE) if not stems or dice.chance(0.3) else names.draw(stems))
    if len({stem.lower() for stem in stems}) == len(stems):  # a file system may ignore the case
        program.file_names = tuple(stem + dice.choice([".alg", ".ALG"]) for stem in stems)


def rename(dice: Dice, program: Program) -> None:
    rename_quantities(dice, program)
    program.has_snake_names = dice.chance(SNAKE_SHARE)
    if dice.chance(0.4):
        rename_files(dice, program)
    if dice.chance(0.25):
        program.port_namespace = dice.choice(NAMESPACES)
