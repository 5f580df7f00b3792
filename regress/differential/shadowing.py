"""Gives some quantities the names of outer ones, after the generator has made all names differ."""

from __future__ import annotations

from shapes import Dice
from syntax import (Expression, Label, Name, Named, Node, Program, Switch, children, introduced_by,
                    walk)


def listed_in(switch: Switch) -> list[str]:
    return [part.name for part in walk(switch) if isinstance(part, Name)]


def hide(dice: Dice, node: Node, hiders: list[Named], outer_names: list[str]) -> None:
    """Hides only a name that the inner scope does not mention, and so keeps the program valid."""
    mentions = [part for part in walk(node) if isinstance(part, Named)]
    mentioned = {part.name for part in mentions}
    free = [name for name in outer_names if name not in mentioned]
    if hiders and free:
        old, new = dice.choice(hiders).name, dice.choice(free)
        for part in mentions:
            if part.name == old:
                part.name = new


def shadow(dice: Dice, node: Node, outer_names: list[str], switches: list[Switch]) -> None:
    introduced = introduced_by(node)
    labels: list[Named] = [named for named in introduced if isinstance(named, Label)]
    # A switch that lists labels of this block brings its other names here, where they are at risk.
    for listed in map(listed_in, switches if labels else []):
        if any(label.name in listed for label in labels) and dice.chance(0.8):
            unlisted = [named for named in [*introduced, *labels] if named.name not in listed]
            hide(dice, node, unlisted, [name for name in listed if name in outer_names])
    if introduced and outer_names and dice.chance(0.35):
        hide(dice, node, [*introduced, *labels], outer_names)
    names = outer_names + [named.name for named in introduced]
    switches = switches + [named for named in introduced if isinstance(named, Switch)]
    for child in children(node):
        if not isinstance(child, Expression):
            shadow(dice, child, names, switches)


def add_shadowing(dice: Dice, program: Program) -> None:
    """The procedures of a library keep their names, by which other files find them."""
    linked = [d for library in program.libraries for d in library.declarations]
    for node in [*linked, *filter(None, [program.main])]:
        shadow(dice, node, [procedure.name for procedure in linked], [])
