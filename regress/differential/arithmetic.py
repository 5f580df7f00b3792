"""The operators and standard functions, as docs/language.md defines them."""

from __future__ import annotations

import math
import operator
from typing import Any, Callable

from syntax import Statement

Value = Any
LIMIT = 2**63


class Halt(Exception):
    """The run cannot go on."""

    culprit: Statement | None = None


class Fault(Halt):
    """The program stops with a fault."""


class Unusable(Halt):
    """The program runs too long, or does something whose result is not defined."""


def bounded(value: Value) -> Value:
    if isinstance(value, int) and abs(value) >= LIMIT:
        raise Unusable
    return value


def entier(x: float) -> int:
    if not -LIMIT <= x < LIMIT:
        raise Fault
    return math.floor(x)


def convert(value: Value, to: str) -> Value:
    """With no type to convert to, the value stays as it is."""
    if to == "integer" and isinstance(value, float):
        below = entier(value)
        return bounded(below + 1 if value - below >= 0.5 else below)
    if to == "Boolean":
        return bool(value)
    return float(value) if to == "real" else value


def quotient(a: Value, b: Value) -> Value:
    if b == 0 or isinstance(a, float) or isinstance(b, float):
        raise Fault
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def remainder(a: Value, b: Value) -> Value:
    """As the generated dialect file defines `mod`."""
    a, b = convert(a, "integer"), convert(b, "integer")
    return a - quotient(a, b) * b


def divide(a: Value, b: Value) -> float:
    if b != 0:
        return float(a) / float(b)
    if math.copysign(1, b) < 0:
        raise Unusable  # nothing is promised about the sign of a zero
    return float(a) * math.inf


def power(base: Value, exponent: Value) -> Value:
    if (base == 0 and exponent <= 0) or (base < 0 and isinstance(exponent, float)):
        raise Fault
    if isinstance(exponent, float):
        try:
            return math.pow(base, exponent)
        except OverflowError:
            return math.inf
    if abs(exponent) > 64:
        raise Unusable
    if isinstance(base, int) and exponent >= 0 and abs(base**exponent) <= LIMIT:
        return bounded(base**exponent)
    product = math.prod([float(base)] * abs(exponent), start=1.0)
    return divide(1, product) if exponent < 0 else product


def square_root(x: float) -> float:
    if x < 0:
        raise Fault
    return math.sqrt(x)


def in_common_type(operation: Callable[[Value, Value], Value]) -> Callable[[Value, Value], Value]:
    """Python would compare a large integer with a real exactly, without converting it."""
    return lambda a, b: (
        bounded(operation(a, b)) if type(a) is type(b) else operation(float(a), float(b))
    )


OPERATORS: dict[str, Callable[[Value, Value], Value]] = {
    "+": in_common_type(operator.add),
    "-": in_common_type(operator.sub),
    "*": in_common_type(operator.mul),
    "/": divide,
    "%": quotient,
    "mod": remainder,
    "^": power,
    "<": in_common_type(operator.lt),
    "<=": in_common_type(operator.le),
    "=": in_common_type(operator.eq),
    ">=": in_common_type(operator.ge),
    ">": in_common_type(operator.gt),
    "!=": in_common_type(operator.ne),
    "&": operator.and_,
    "|": operator.or_,
    "->": operator.le,
    "==": operator.eq,
}

# The type of the parameter, the type of the result, and the function.
FUNCTIONS: dict[str, tuple[str, str, Callable[[Value], Value]]] = {
    "abs": ("real", "real", abs),
    "iabs": ("integer", "integer", abs),
    "sign": ("real", "integer", lambda x: (x > 0) - (x < 0)),
    "entier": ("real", "integer", entier),
    "sqrt": ("real", "real", square_root),
}
