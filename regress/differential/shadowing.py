"""Gives some quantities the names of outer ones, after the generator has made all names differ."""

from __future__ import annotations

from shapes import Dice
from syntax import (Expression, Label, Name, Named, Node, Program, Switch, children, introduced_by,
                    walk)


def listed_in_switches(introduced: list[Named]) -> list[str]:
    switches = [named for named in introduced if isinstance(named, Switch)]
    return [part.name for switch in switches for part in walk(switch) if isinstance(part, Name)]


def shadow(dice: Dice, node: Node, outer_names: list[str]) -> None:
    """Hides only names that the inner scope does not mention, and so keeps the program valid."""
    introduced = introduced_by(node)
    if introduced and outer_names and dice.chance(0.35):
        mentions = [part for part in walk(node) if isinstance(part, Named)]
        mentioned = {part.name for part in mentions}
        if free := [name for name in outer_names if name not in mentioned]:
            labels = [named for named in introduced if isinstance(named, Label)]
            old, new = dice.choice([*introduced, *labels]).name, dice.choice(free)
            for part in mentions:
                if part.name == old:
                    part.name = new
    names = outer_names + [named.name for named in introduced]
    # A switch takes its names into inner blocks, so hiding those is the likeliest to go wrong.
    names += [name for name in listed_in_switches(introduced) if name in names] * 8
    for child in children(node):
        if not isinstance(child, Expression):
            shadow(dice, child, names)


def add_shadowing(dice: Dice, program: Program) -> None:
    """The procedures of a library keep their names, by which other files find them."""
    linked = [d for library in program.libraries for d in library.declarations]
    for node in [*linked, *filter(None, [program.main])]:
        shadow(dice, node, [procedure.name for procedure in linked])
