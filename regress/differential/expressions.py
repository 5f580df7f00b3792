"""Random expressions and calls: each is its ALGOL text together with its meaning."""

import operator
import random
from dataclasses import dataclass, field
from typing import Any, Callable

from machine import Cell, Environment, Name, Output, Run, Value, bounded, quotient

NUMBERS = ("integer", "real")


@dataclass
class Piece:
    text: str
    run: Run
    find: Run | None = None  # locates it, if it is a variable


@dataclass
class Entity:
    name: str
    kind: str  # simple, array, procedure, label, switch, or counter: a variable used only in loops
    type: str = ""
    rank: int = 0
    by_value: bool = False
    formals: list["Entity"] = field(default_factory=list)
    is_counter: bool = False
    is_recursive: bool = False  # a call from here needs a guard


Scope = list[Entity]


class Expressions:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.output = Output()

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, scope: Scope, kind: str, type_: str | None = None) -> Entity | None:
        """Prefers what was declared last, so that formals get used."""
        found = [e for e in scope if e.kind == kind and type_ in (None, e.type)]
        found = [e for e in found if not e.is_recursive]
        if not found:
            return None
        return self.random.choice(found[-3:] if self.chance(0.6) else found)

    def constant(self, type_: str) -> Piece:
        choices: dict[str, list[Value]] = {
            "integer": [0, 1, 1, 2, 3],
            "real": [0.5, 1.0, 1.25, 2.5],
            "Boolean": [True, False],
        }
        value = self.random.choice(choices[type_])
        return Piece(str(value).lower(), lambda _: value)

    def subscripts(self, scope: Scope, rank: int, depth: int) -> tuple[str, Run]:
        parts = []
        for _ in range(rank):
            counters = [e for e in scope if e.is_counter]
            if counters and self.chance(0.7):
                name, shift = self.random.choice(counters[-2:]).name, self.random.randint(0, 2)
                parts.append(self.shifted(name, shift))
            else:
                parts.append(self.value(scope, "integer", depth - 1 if self.chance(0.3) else 0))
        text = ", ".join(part.text for part in parts)
        return text, lambda env: tuple(part.run(env) for part in parts)

    @staticmethod
    def shifted(name: str, shift: int) -> Piece:
        return Piece(f"{name} + {shift}" if shift else name, lambda env: env[name].get() + shift)

    def variable(self, scope: Scope, type_: str, depth: int) -> Piece:
        array = self.pick(scope, "array", type_)
        if array and depth > 0 and self.chance(0.35):
            name = array.name
            text, subscripts = self.subscripts(scope, array.rank, depth)
            return Piece(
                f"{name}[{text}]",
                lambda env: env[name].at(subscripts(env)).get(),
                lambda env: env[name].at(subscripts(env)),
            )
        simple = self.pick(scope, "simple", type_)
        assert simple, "the outermost block declares one of each type"
        name = simple.name
        return Piece(name, lambda env: env[name].get(), lambda env: env[name].locate())

    def value(self, scope: Scope, type_: str, depth: int) -> Piece:
        roll = self.random.random()
        if roll < 0.15:
            return self.constant(type_)
        if depth <= 0 or roll < 0.45:
            return self.variable(scope, type_, depth)
        function = self.pick(scope, "procedure", type_)
        if function and roll < 0.65:
            return self.call(scope, function, depth - 1)
        if roll > 0.93:
            return self.conditional(scope, lambda: self.value(scope, type_, depth - 1), depth)
        return self.operation(scope, type_, depth - 1)

    def conditional(self, scope: Scope, arm: Callable[[], Piece], depth: int) -> Piece:
        test, yes, no = self.value(scope, "Boolean", depth - 1), arm(), arm()
        return Piece(
            f"(if {test.text} then {yes.text} else {no.text})",
            lambda env: (yes if test.run(env) else no).run(env),
        )

    def operation(self, scope: Scope, type_: str, depth: int) -> Piece:
        signs: dict[str, Callable[[Any, Any], Any]]
        types = [type_, type_]
        if type_ == "Boolean" and self.chance(0.4):
            signs = {"&": operator.and_, "|": operator.or_, "->": operator.le, "==": operator.eq}
        elif type_ == "Boolean":
            signs = {"<": operator.lt, "=": operator.eq, ">=": operator.ge, "!=": operator.ne}
            types = [self.random.choice(NUMBERS), "integer"]
        else:
            signs = {"+": operator.add, "-": operator.sub, "*": operator.mul}
            if type_ == "integer" and self.chance(0.2):
                signs = {"%": quotient}
            types[1] = self.random.choice(["integer", type_])
        sign = self.random.choice(sorted(signs))
        left, right = (self.value(scope, operand, depth) for operand in types)
        if sign == "%" and self.chance(0.8):
            right = Piece("2", lambda _: 2)
        return Piece(
            f"({left.text} {sign} {right.text})",
            lambda env: bounded(signs[sign](left.run(env), right.run(env))),
        )

    def label(self, scope: Scope, depth: int) -> Piece:
        switch = self.pick(scope, "switch")
        if switch and depth > 0 and self.chance(0.25):
            name, index = switch.name, self.value(scope, "integer", depth - 1)
            return Piece(f"{name}[{index.text}]", lambda env: env[name](index.run(env)))
        if depth > 0 and self.chance(0.1):
            return self.conditional(scope, lambda: self.label(scope, 0), depth)
        label = self.pick(scope, "label")
        assert label, "the outermost block has a label"
        target = label.name
        return Piece(target, lambda env: env[target].get())

    def actual(self, scope: Scope, formal: Entity, depth: int) -> Piece:
        if formal.kind == "label":
            return self.label(scope, depth)
        if formal.kind == "simple":
            mixes = formal.type in NUMBERS and self.chance(0.08)
            type_ = self.random.choice(NUMBERS) if mixes else formal.type
            if self.chance(0.7):
                return self.variable(scope, type_, depth + 1)
            return self.value(scope, type_, depth)
        shape = [(f.kind, f.type) for f in formal.formals]
        fitting = [
            e
            for e in scope
            if e.rank == formal.rank and [(f.kind, f.type) for f in e.formals] == shape
        ]
        entity = self.pick(fitting, formal.kind, formal.type)
        assert entity, f"the outermost block declares one like {formal}"
        name = entity.name
        return Piece(name, lambda env: env[name])

    def call(self, scope: Scope, procedure: Entity, depth: int) -> Piece:
        actuals = [self.actual(scope, formal, depth) for formal in procedure.formals]
        text = f"({', '.join(actual.text for actual in actuals)})" if actuals else ""
        return Piece(procedure.name + text, lambda env: env[procedure.name](actuals, env))


def bind(formal: Entity, actual: Piece, caller: Environment) -> Value:
    """What the formal stands for during the call (Report 4.7.3)."""
    if formal.kind not in ("simple", "label"):
        entity = actual.run(caller)
        return entity.copy() if formal.by_value else entity
    if formal.by_value:
        return Cell(formal.type, actual.run(caller))
    return Name(formal.type, actual.run, actual.find, caller)
