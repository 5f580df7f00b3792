"""Gives some quantities the names of outer ones, after the generator has made all names differ."""

from __future__ import annotations

from shapes import Dice
from syntax import Expression, Named, Node, Program, children, introduced_by, walk


def shadow(dice: Dice, node: Node, outer_names: list[str]) -> None:
    """Hides only names that the inner scope does not mention, and so changes no meaning."""
    introduced = introduced_by(node)
    if introduced and outer_names and dice.chance(0.35):
        mentions = [part for part in walk(node) if isinstance(part, Named)]
        mentioned = {part.name for part in mentions}
        if free := [name for name in outer_names if name not in mentioned]:
            old, new = dice.choice(introduced).name, dice.choice(free)
            for part in mentions:
                if part.name == old:
                    part.name = new
    names = outer_names + [named.name for named in introduced]
    for child in children(node):
        if not isinstance(child, Expression):
            shadow(dice, child, names)


def add_shadowing(dice: Dice, program: Program) -> None:
    """The procedures of a library keep their names, by which other files find them."""
    linked = [d for library in program.libraries for d in library.declarations]
    for node in [*linked, *filter(None, [program.main])]:
        shadow(dice, node, [procedure.name for procedure in linked])
