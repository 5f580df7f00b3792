"""Random expressions and calls."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

from arithmetic import FUNCTIONS
from scope import Entity, Scope
from shapes import NUMBERS, Dice, Shape, accepts
from syntax import (RELATIONS, Binary, Call, Conditional, Element, Expression, Literal, Name, Unary,
                    number, plus)

# No real holds these, so they show an integer that has been through one.
LARGE = (2**53 + 1, 2**53 + 3, 2**54 + 2, 2**60 + 1)
STANDARD = {
    name: Shape("procedure", gives, parameters=(Shape("simple", takes, is_specified=True),))
    for name, (takes, gives, _) in FUNCTIONS.items()
}


@dataclass
class Style:
    """What one program is dense in. A fault that needs three rare things is found no other way."""

    jumps: float
    calls: float
    richness: float  # of signatures
    unspecified: float
    own_arrays: float
    large_numbers: float
    has_extremes: bool  # infinities and NaN
    extensions: frozenset[str]


class Expressions(ABC):
    def __init__(self, dice: Dice, style: Style, budget: int) -> None:
        self.dice, self.style = dice, style
        self.chance = dice.chance
        self.budget = budget  # what is left of the program's size

    @abstractmethod
    def declare(self, scope: Scope, shape: Shape, role: str = "") -> Entity:
        """Adds a quantity that a formal of this shape accepts to an enclosing block."""

    @abstractmethod
    def meddler(self, scope: Scope, variable: Expression, type_: str) -> Expression:
        """A call of a new function of this type that changes the variable."""

    def near(self, entities: list[Entity]) -> Entity:
        """Prefers the innermost, so that formals get used."""
        return self.dice.choice(entities[:3] if self.chance(0.6) else entities)

    def usable(self, scope: Scope) -> list[Entity]:
        return [e for e in scope.visible() if scope.is_fuelled or not e.may_repeat]

    def find(self, scope: Scope, shape: Shape, novelty: float = 0.25) -> Entity:
        fitting = [e for e in self.usable(scope) if accepts(shape, e.shape)]
        formals = [e for e in fitting if e.is_formal]
        if formals and shape.kind != "simple" and self.chance(0.5):
            return self.near(formals)
        if fitting and not (self.budget > 0 and self.chance(novelty / len(fitting))):
            return self.near(fitting)
        return self.declare(scope, shape)

    def special(self, scope: Scope, role: str, type_: str) -> Name:
        found = scope.visible(role)
        entity = found[0] if found else self.declare(scope, Shape("simple", type_), role)
        return Name(entity.name)

    def constant(self, type_: str) -> Expression:
        if type_ == "Boolean":
            return Literal(self.chance(0.5))
        if type_ == "integer" or (type_ == "number" and self.chance(0.5)):
            return number(self.dice.choice([0, 1, 1, 2, 2, 3, 3, 5, 7, -1]))
        return number(self.dice.choice([0.1, 0.5, 1.0, 1.25, 2.5, 3.75, -1.5]))

    def subscript(self, scope: Scope, depth: int) -> Expression:
        if scope.counters and self.chance(0.75):
            counter = Name(self.dice.choice(scope.counters[-2:]).name)
            if self.chance(0.08):
                return Binary(Literal(4), "-", counter)
            return plus(counter, self.dice.choice([0, 0, 0, 1, -1]))
        if self.chance(0.75):
            return Literal(self.dice.choice([1, 1, 2, 2, 3]))
        return self.value(scope, "integer" if self.chance(0.85) else "number", depth - 1)

    def element(self, scope: Scope, array: Entity, depth: int) -> Element:
        return Element(array.name, [self.subscript(scope, depth) for _ in range(array.shape.rank)])

    def variable(self, scope: Scope, type_: str, depth: int, is_set: bool = False) -> Expression:
        if depth > 0 and self.chance(0.4 if scope.counters else 0.25):
            ranks = [e.shape.rank for e in scope.visible() if e.shape.kind == "array"]
            rank = self.dice.choice(ranks[:3]) if ranks else self.dice.rank()
            array = self.find(scope, Shape("array", type_, rank), novelty=0.05)
            element = self.element(scope, array, depth)
            if is_set and all(isinstance(part, Literal) for part in element.subscripts):
                array.written.append(element)
            return element
        counters = [e for e in scope.counters if type_ in (e.shape.type, "number")]
        if counters and self.chance(0.02 if is_set else 0.3):
            return Name(self.dice.choice(counters).name)
        return Name(self.find(scope, Shape("simple", type_, is_variable=is_set)).name)

    def value(self, scope: Scope, type_: str, depth: int) -> Expression:
        if type_ == "number" and self.chance(0.5):
            type_ = self.dice.choice(["integer", "real"])
        roll = self.dice.random()
        if type_ == "Boolean" and roll < 0.55:
            return self.relation(scope, depth - 1)
        roll = self.dice.random()
        if roll < (0.04 if type_ == "Boolean" else 0.17):
            return self.constant(type_)
        if depth <= 0 or roll < 0.5:
            return self.variable(scope, type_, depth)
        if roll < 0.5 + 0.12 * self.style.calls and (call := self.any_call(scope, type_, depth)):
            return call
        if roll > (0.75 if type_ == "number" else 0.96):
            yes, no = (self.value(scope, type_, depth - 1) for _ in range(2))
            return Conditional(self.condition(scope, depth - 1), yes, no)
        if type_ == "Boolean":
            return self.logic(scope, depth - 1)
        return self.arithmetic(scope, type_, depth - 1)

    def condition(self, scope: Scope, depth: int) -> Expression:
        return self.value(scope, "Boolean", depth)

    def whole_value(self, scope: Scope, type_: str, depth: int) -> Expression:
        """One that is no operand, and so can be large without overflowing at once."""
        if type_ in ("integer", "number") and self.chance(self.style.large_numbers):
            large = Literal(self.dice.choice(LARGE))
            if type_ == "number" and self.chance(0.3):
                return Conditional(self.value(scope, "Boolean", 0), large, self.constant("real"))
            return large
        return self.value(scope, type_, depth)

    def relation(self, scope: Scope, depth: int) -> Expression:
        left = self.variable(scope, self.dice.choice(NUMBERS), depth + 1)
        if self.style.has_extremes and self.chance(0.4):
            left = self.special(scope, "extreme", "real")
        elif depth > 0 and self.chance(0.3):
            left = self.value(scope, "number", depth)
        right = self.constant("number") if self.chance(0.5) else self.value(scope, "number", depth)
        if self.chance(0.15):
            left, right = right, left
        return Binary(left, self.dice.choice(RELATIONS), right)

    def logic(self, scope: Scope, depth: int) -> Expression:
        sign = self.dice.choice(["!", "!", "&", "&", "|", "|", "->", "=="])
        left = self.value(scope, "Boolean", depth)
        if sign == "!":
            return Unary(sign, left)
        return Binary(left, sign, self.value(scope, "Boolean", depth))

    def arithmetic(self, scope: Scope, type_: str, depth: int) -> Expression:
        form = self.dice.weighted(sum=10, division=3, power=1.5, sign=1.5, standard=1)
        if form == "power":
            return self.power(scope, type_, depth)
        if form == "division":
            return self.division(scope, type_, depth)
        if form == "standard":
            names = [name for name, shape in STANDARD.items() if type_ in (shape.type, "number")]
            name = self.dice.choice(names)
            return Call(name, [self.value(scope, FUNCTIONS[name][0], depth)])
        left = self.value(scope, type_, depth)
        if form == "sign":
            return Unary(self.dice.choice("--+"), left)
        right = self.value(scope, "number" if type_ == "real" else type_, depth)
        if self.budget > 0 and self.chance(0.05 * self.style.calls):
            left = self.variable(scope, type_, 0, is_set=True)
            right = self.meddler(scope, left, type_)
        if self.chance(0.5):
            left, right = right, left
        return Binary(left, self.dice.choice("++--*"), right)

    def division(self, scope: Scope, type_: str, depth: int) -> Expression:
        sign, operands = ("%", "integer") if type_ == "integer" else ("/", "number")
        left = self.value(scope, operands, depth)
        if sign == "%" and self.chance(0.05):
            left = Conditional(self.value(scope, "Boolean", 0), left, self.constant("real"))
        if self.chance(0.25):
            return Binary(left, sign, self.value(scope, operands, depth))
        divisor = number(self.dice.choice([2, 2, 3, 4, -2]))
        if sign == "%" and self.chance(0.25):
            return Binary(left, "-", Binary(Binary(left, sign, divisor), "*", divisor))
        return Binary(left, sign, divisor)

    def power(self, scope: Scope, type_: str, depth: int) -> Expression:
        base = self.value(scope, type_, depth)
        if type_ == "integer" or self.chance(0.4):
            return Binary(base, "^", Literal(self.dice.choice([0, 1, 2, 2, 2, 3])))
        if self.chance(0.15):
            ten = self.dice.choice([Literal(10), Binary(Literal(2), "*", Literal(5))])
            return Binary(ten, "^", number(self.dice.choice([20, -2])))
        if self.chance(0.25):
            return Binary(Call("abs", [base]), "^", self.constant("real"))
        return Binary(base, "^", self.value(scope, "integer", 0))

    def designation(self, scope: Scope, depth: int, reached: list[Entity]) -> Expression:
        """Adds the labels and switches that it names to `reached`."""
        if depth > 0 and self.chance(0.06):
            yes, no = (self.designation(scope, 0, reached) for _ in range(2))
            return Conditional(self.condition(scope, 1), yes, no)
        has_switch = any(e.shape.kind == "switch" for e in scope.visible())
        if depth > 0 and self.chance(0.2 if has_switch else 0.05):
            reached.append(self.find(scope, Shape("switch"), novelty=0.1))
            return Element(reached[-1].name, [self.subscript(scope, 1)])
        reached.append(self.find(scope, Shape("label"), novelty=0.7))
        return Name(reached[-1].name)

    def simple_actual(self, scope: Scope, formal: Shape, depth: int) -> Expression:
        type_ = formal.type
        if type_ in NUMBERS and formal.converts and self.chance(0.15):
            type_ = "number"
        if formal.is_variable and not formal.by_value and self.chance(0.98):
            return self.variable(scope, type_, depth + 1, is_set=True)
        formals = [e for e in scope.visible() if e.is_formal and accepts(formal, e.shape)]
        if formals and self.chance(0.3):
            return Name(self.near(formals).name)
        if self.budget > 0 and self.chance(0.06 * self.style.calls):
            return Name(self.find(scope, Shape("procedure", type_)).name)
        if self.chance(0.35):
            return self.variable(scope, type_, depth + 1)
        if type_ == "number" and self.chance(0.7):  # so that calls differ, each in a plain way
            type_ = self.dice.choice(["integer", "real"])
        return self.whole_value(scope, type_, depth)

    def string(self, scope: Scope) -> Expression:
        strings = [Name(e.name) for e in scope.visible() if e.shape.kind == "string"]
        return self.dice.choice([Literal("one"), Literal("two"), *strings])

    def actuals(
        self, scope: Scope, formal: Shape, depth: int, side: int | None
    ) -> list[Expression]:
        if formal.kind == "either":
            side = self.dice.randrange(2) if side is None else side
            return [*self.actuals(scope, formal.parameters[side], depth, None), Literal(side == 0)]
        if formal.kind == "simple":
            return [self.simple_actual(scope, formal, depth)]
        if formal.kind == "label":
            return [self.designation(scope, depth, [])]
        if formal.kind == "string":
            return [self.string(scope)]
        standard = [name for name, shape in STANDARD.items() if accepts(formal, shape)]
        if standard and formal.type and self.chance(0.15):
            return [Name(self.dice.choice(standard))]
        if formal.kind == "array" and formal.by_value and formal.type in NUMBERS:
            formal = replace(formal, type=self.dice.choice(NUMBERS), by_value=False)
        return [Name(self.find(scope, formal, novelty=0.15).name)]

    def call(self, scope: Scope, callee: Entity, depth: int, side: int | None = None) -> Call:
        self.budget -= 1
        formals = callee.shape.parameters
        actuals = [self.actuals(scope, formal, depth, side) for formal in formals]
        numbers = [i for i, f in enumerate(formals) if f.kind == "simple" and f.type in NUMBERS]
        if len(numbers) > 1 and self.budget > -10 and self.chance(0.3):
            changed, changing = self.dice.sample(numbers, 2)
            if formals[changing].by_value or not formals[changing].is_variable:
                variable = self.variable(scope, formals[changed].type, 0, is_set=True)
                actuals[changed] = [variable]
                actuals[changing] = [self.meddler(scope, variable, formals[changing].type)]
        return Call(callee.name, [actual for group in actuals for actual in group])

    def any_call(self, scope: Scope, type_: str, depth: int) -> Call | None:
        """Of a procedure with this result, or with any if none is given."""
        if self.budget <= 0:
            return None
        types = NUMBERS if type_ == "number" else (type_,)
        known = [e for e in self.usable(scope) if e.shape.kind == "procedure"]
        known = [e for e in known if not type_ or e.shape.type in types]
        if known and self.chance(0.8 if len(known) > 1 else 0.6):
            return self.call(scope, self.near(known), depth - 1)
        shape = self.dice.procedure(self.dice.choice([1, 1, 2]), self.style.richness)
        if self.chance(0.2 * self.style.richness):
            shape = self.dice.applier()
        callee = self.declare(scope, replace(shape, type=type_ or shape.type))
        return self.call(scope, callee, depth - 1)
