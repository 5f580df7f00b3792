"""What a name can stand for while a program is interpreted."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Callable

from arithmetic import Fault, Unusable, Value, convert
from syntax import Expression

Environment = dict[str, Any]


@dataclass
class Actual:
    """An actual parameter, with the names that it could see where it was written."""

    expression: Expression
    environment: Environment


@dataclass
class ByName:
    actual: Actual
    type: str  # empty if the formal is unspecified, or no number or Boolean


@dataclass
class Routine:
    call: Callable[[list[Actual]], Value]
    has_value: bool = True


class Cell:
    def __init__(self, type_: str, value: Value = 0) -> None:
        self.type = type_
        self.value = convert(value, type_)


@dataclass
class Elements:
    """An array. All that stand for an own array share this, and so follow it to new bounds."""

    type: str
    bounds: list[range] = field(default_factory=list)
    cells: dict[tuple[int, ...], Cell] = field(default_factory=dict)

    def holds(self, subscripts: tuple[int, ...]) -> bool:
        return all(i in bounds for i, bounds in zip(subscripts, self.bounds))

    def at(self, subscripts: tuple[int, ...]) -> Cell:
        if not self.holds(subscripts):
            raise Fault
        return self.cells.setdefault(subscripts, Cell(self.type))

    def resize(self, bounds: list[range]) -> None:
        if math.prod(max(b.stop - b.start, 1) for b in bounds) > 100_000:
            raise Unusable
        self.bounds = bounds
        self.cells = {at: cell for at, cell in self.cells.items() if self.holds(at)}

    def copy(self, type_: str) -> Elements:
        cells = {at: Cell(type_, cell.value) for at, cell in self.cells.items()}
        return Elements(type_, self.bounds, cells)


@dataclass
class Place:
    """A left part whose subscripts are evaluated but not yet checked."""

    find: Callable[[], Cell] | None  # none if the actual is no variable
    types: list[str] = field(default_factory=list)  # of the formals that lead to it, in order

    def store(self, value: Value) -> None:
        if self.find is None:
            raise Fault
        cell = self.find()
        direct = convert(convert(value, self.types[0]) if self.types else value, cell.type)
        for type_ in [*self.types, cell.type]:
            value = convert(value, type_)
        # Whether a formal that is only passed on converts what is stored is left open.
        if value != direct and not math.isnan(value):
            raise Unusable
        cell.value = value


@dataclass(eq=False)
class Target:
    """One activation of a label."""

    name: str


OUT_OF_REACH = Target("")  # what a switch gives for a label of a block that is not entered


class Jump(Exception):
    def __init__(self, target: Target) -> None:
        super().__init__()
        self.target = target
