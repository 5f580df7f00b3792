"""The meaning of generated programs, by the copy rule and with nothing optimised."""

import math
from dataclasses import dataclass, field
from typing import Any, Callable

Value = Any
Environment = dict[str, Any]
Run = Callable[[Environment], Value]


class Fault(Exception):
    """The program stops with a fault."""


class Unusable(Exception):
    """The program runs too long, or its numbers grow too large."""


class Jump(Exception):
    """Carries one activation of a label."""

    def __init__(self, label: object) -> None:
        super().__init__()
        self.label = label


@dataclass
class Output:
    words: list[str] = field(default_factory=list)
    steps: int = 0

    def step(self) -> None:
        self.steps += 1
        if self.steps > 4000:
            raise Unusable


def bounded(value: Value) -> Value:
    if abs(value) > 1e9:
        raise Unusable
    return value


def convert(value: Value, to: str) -> Value:
    if to == "integer" and isinstance(value, float):
        below = math.floor(value)
        return below + 1 if value - below >= 0.5 else below
    return float(value) if to == "real" else value


def quotient(a: int, b: int) -> int:
    if b == 0:
        raise Fault
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


class Cell:
    """A variable."""

    def __init__(self, type_: str, value: Value = 0) -> None:
        self.type = type_
        self.value = convert(value, type_)

    def get(self) -> Value:
        return self.value

    def set(self, value: Value) -> None:
        self.value = convert(value, self.type)

    def locate(self) -> "Cell | None":
        return self


class Name:
    """A formal called by name. Without `find`, its actual is no variable."""

    def __init__(self, type_: str, run: Run, find: Run | None, environment: Environment) -> None:
        self.type, self.run, self.find, self.environment = type_, run, find, environment

    def get(self) -> Value:
        return convert(self.run(self.environment), self.type)

    def locate(self) -> Cell | None:
        cell: Cell | None = self.find(self.environment) if self.find else None
        return cell


class Array:
    def __init__(self, type_: str, bounds: list[tuple[int, int]]) -> None:
        self.type, self.bounds = type_, bounds
        self.cells: dict[tuple[int, ...], Cell] = {}

    def at(self, subscripts: tuple[int, ...]) -> Cell:
        if not all(low <= i <= high for i, (low, high) in zip(subscripts, self.bounds)):
            raise Fault
        return self.cells.setdefault(subscripts, Cell(self.type))

    def copy(self) -> "Array":
        twin = Array(self.type, self.bounds)
        twin.cells = {key: Cell(self.type, cell.value) for key, cell in self.cells.items()}
        return twin


def store(cell: Cell | None, value: Value) -> None:
    if cell is None:
        raise Fault
    cell.set(value)
