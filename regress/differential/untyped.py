"""Functions that are declared without a type, and get one from what they assign to their name."""

from __future__ import annotations

from typing import Iterator

from shapes import Dice
from syntax import (CONNECTIVES, RELATIONS, Assignment, Binary, Expression, Literal, Name, Node,
                    Procedure, Program, Unary, children, introduced_by, walk)


def results_within(node: Node, function: str) -> Iterator[Expression]:
    if isinstance(node, Assignment):
        if any(isinstance(left, Name) and left.name == function for left in node.lefts):
            yield node.value
    elif not isinstance(node, Expression):
        if all(named.name != function for named in introduced_by(node)):
            for child in children(node):
                yield from results_within(child, function)


def is_plainly_boolean(e: Expression) -> bool:
    if isinstance(e, (Unary, Binary)):
        return e.sign in RELATIONS + CONNECTIVES
    return isinstance(e, Literal) and isinstance(e.value, bool)


def implied_type(procedure: Procedure) -> str:
    results = list(results_within(procedure, procedure.name))
    return "Boolean" if any(map(is_plainly_boolean, results)) else "real" if results else ""


def drop_types(dice: Dice, program: Program) -> None:
    for block in filter(None, [program.main, *program.libraries]):
        for node in walk(block):
            if isinstance(node, Procedure) and implied_type(node) == node.type and dice.chance(0.8):
                node.type = ""
