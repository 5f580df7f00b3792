"""Random statements of structured programs, and lone jumps."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import replace

from expressions import Expressions
from scope import Entity, Scope
from shapes import DECLARABLE, NUMBERS, Shape
from syntax import (Assignment, Binary, Block, Call, Conditional, Element, Expression, For,
                    ForElement, GoTo, If, Label, Literal, Name, Perform, Statement, assign, number,
                    plus, show)

Body = list[Statement]
MOST_RECURSIONS = 4
MOST_BACKWARD_JUMPS = 9


class Statements(Expressions):
    @abstractmethod
    def block(self, scope: Scope, depth: int) -> Body:
        """Statements that end in a block."""

    @abstractmethod
    def jump_pattern(self, scope: Scope, depth: int) -> Body:
        """A loop or a choice that is written with jumps."""

    @abstractmethod
    def new_label(self) -> Entity:
        """One that no scope holds yet."""

    @abstractmethod
    def reentry(self, scope: Scope, type_: str) -> Expression:
        """A call of a new function of this type that calls a procedure which is under way."""

    def assignment(self, scope: Scope) -> Body:
        type_ = self.dice.choice([*DECLARABLE, "number"])
        results = [e for e in scope.visible("result") if e.shape.type == type_]
        lefts = [self.variable(scope, type_, 2, is_set=True)]
        if type_ != "number" and self.chance(0.12):
            lefts.append(self.variable(scope, type_, 2, is_set=True))
        rounds = type_ in NUMBERS and self.chance(0.2)
        value = self.whole_value(scope, "number" if rounds else type_, 2)
        if self.chance(0.4):
            value = self.update(scope, lefts[0], type_, value)
        if results and self.chance(0.25):
            result = Name(self.dice.choice(results).name)
            return [Assignment([result, *lefts[1:]], value)]
        return [Assignment(lefts, value), *([show(lefts[0], type_)] if self.chance(0.2) else [])]

    def update(self, scope: Scope, old: Expression, type_: str, change: Expression) -> Expression:
        """The forms that are, or only look like, a compound assignment."""
        sign = self.dice.choice("&|" if type_ == "Boolean" else "++++--*/")
        if self.chance(0.15):
            return Binary(change, sign, old)
        if type_ == "integer" and self.chance(0.1):
            return Binary(old, "%", Literal(2))
        if type_ != "Boolean" and self.chance(0.15):
            return Binary(Binary(old, sign, change), sign, self.value(scope, type_, 0))
        return Binary(old, sign, change)

    def extremum(self, scope: Scope) -> Body:
        """The forms that are, or only look like, a minimum or a maximum."""
        type_ = self.dice.choice(["real", "real", "integer"])
        top, other = self.variable(scope, type_, 1, is_set=True), self.value(scope, type_, 1)
        before: Body = []
        if type_ == "real" and self.style.has_extremes:
            other = self.special(scope, "extreme", "real") if self.chance(0.5) else other
            if self.chance(0.5):
                before = [assign(self.dice.choice([top, self.special(scope, "extreme", "real")]),
                                 Binary(Literal(0), "/", Literal(0.0)))]
        left, right = self.dice.sample([top, other], 2)
        test = Binary(left, self.dice.choice(["<", "<", ">", ">", "<=", ">="]), right)
        if self.chance(0.6):
            return [*before, If(test, [assign(top, other)]), show(top, type_)]
        yes, no = self.dice.sample([top, other], 2)
        return [*before, show(Conditional(test, yes, no), type_)]

    def exchange(self, scope: Scope) -> Body:
        type_ = self.dice.choice(["real", "integer", "integer", "Boolean"])
        first, second = (self.variable(scope, type_, 2, is_set=True) for _ in range(2))
        spare = Name(self.declare(scope, Shape("simple", type_), "spare").name)
        shown = [first, second, spare] if self.chance(0.2) else [first, second]
        return [assign(spare, first), assign(first, second), assign(second, spare),
                *(show(place, type_) for place in shown)]

    def first_value(self, scope: Scope) -> Body:
        """A new variable is set by an `if`. A Boolean one may get `if c then d else false`."""
        type_ = self.dice.choice(DECLARABLE)
        chosen = Name(self.declare(scope, Shape("simple", type_), "spare").name)
        yes, no = self.dice.sample([self.value(scope, type_, 1), self.constant(type_)], 2)
        otherwise: Body = [assign(chosen, no)] if self.chance(0.8) else []
        return [If(self.relation(scope, 0), [assign(chosen, yes)], otherwise), show(chosen, type_)]

    def printing(self, scope: Scope) -> Body:
        type_ = self.dice.choice(NUMBERS)
        shown_as = self.dice.choice(["integer", "real"]) if type_ == "number" else type_
        return [show(self.value(scope, type_, 2), shown_as)]

    def use(self, scope: Scope, entity: Entity) -> Body:
        """Does with a quantity what its kind is for."""
        kind, type_, name = entity.shape.kind, entity.shape.type, Name(entity.name)
        if kind == "procedure":
            call = self.call(scope, entity, 1)
            return [show(call, type_) if type_ and self.chance(0.85) else Perform(call)]
        if kind == "string":
            return [Perform(Call("outstring", [Literal(1), name]))]
        if kind in ("label", "switch"):
            target = name if kind == "label" else Element(entity.name, [self.subscript(scope, 1)])
            return [If(self.condition(scope, 1), [GoTo(target)])]
        place = self.element(scope, entity, 1) if kind == "array" else name
        shown: Expression = place
        if type_ == "integer" and not entity.shape.is_specified and self.chance(0.5):
            shown = Binary(place, "%", Literal(2))
        probe = [show(shown, "real" if type_ == "number" and self.chance(0.4) else type_)]
        if self.chance(0.4):
            # Something happens first that the actual, or the array's place, may depend on.
            probe = self.disturbance(scope) + probe
        if (kind == "array" or entity.shape.is_variable) and self.chance(0.7):
            value = self.whole_value(scope, type_, 1)
            if any(e.is_open and e.moves_array for e in scope.visible()) and self.chance(0.6):
                value = self.reentry(scope, type_)
            return [assign(place, value), *probe]
        return [show(place, type_), *probe] if len(probe) > 1 and self.chance(0.5) else probe

    def hand_on(self, scope: Scope, formal: Entity) -> Body:
        """What a formal needs of its actuals is then known only from another procedure."""
        given = replace(formal.shape, is_specified=False, by_value=False)
        callee = self.find(scope, Shape("procedure", parameters=(given,)), novelty=1)
        return [Perform(Call(callee.name, [Name(formal.name)]))]

    def disturbance(self, scope: Scope) -> Body:
        if self.chance(0.15 + self.style.own_arrays) and (recursion := self.recursion(scope)):
            return recursion
        home = self.dice.choice(scope.homes("simple"))
        changed = self.variable(home if home.is_region else scope, "number", 0, is_set=True)
        return [assign(changed, plus(changed, 1))]

    def spend(self, scope: Scope, role: str, most: int) -> tuple[Statement, Expression]:
        """Uses up fuel, and tests that some is left. It counts up, and so needs no first value."""
        spent = self.special(scope, role, "integer")
        return assign(spent, plus(spent, 1)), Binary(spent, "<", Literal(most))

    def recursion(self, scope: Scope) -> Body:
        callees = [e for e in scope.visible() if e.is_open]
        if not callees or self.budget < -10:
            return []
        spending, has_fuel = self.spend(scope, "recursions", MOST_RECURSIONS)
        inner = scope.within()
        inner.is_fuelled = True
        callee = self.dice.choice([e for e in callees if e.moves_array] or callees)
        call = self.use(inner, callee) if self.chance(0.85) else self.calling(inner)
        return [If(has_fuel, [spending, *call])]

    def calling(self, scope: Scope) -> Body:
        call = self.any_call(scope, "", 2)
        return [Perform(call)] if call else self.printing(scope)

    def jump(self, scope: Scope) -> Body:
        inner = scope.within()
        inner.is_fuelled = self.chance(0.45)
        reached: list[Entity] = []
        go_to = GoTo(self.designation(inner, 1, reached))
        test = self.value(scope, "Boolean", 1)
        if not any(entity.may_repeat for entity in reached):
            if self.chance(0.25):
                return [If(test, [*self.statement(scope, 0), go_to])]
            return [If(test, [go_to])] if self.chance(0.93) else [go_to]
        spending, has_fuel = self.spend(scope, "jumps", MOST_BACKWARD_JUMPS)
        test = Binary(test, "&", has_fuel) if self.chance(0.6) else has_fuel
        return [spending, If(test, [go_to])] if self.chance(0.7) else [If(test, [spending, go_to])]

    def choice(self, scope: Scope, depth: int) -> Body:
        test, yes = self.condition(scope, 2), self.sequence(scope, depth, 1, 2)
        if self.chance(0.15 * self.style.jumps):
            yes.append(GoTo(self.designation(scope, 0, [])))
        if self.chance(0.2):
            return [If(test, yes, self.choice(scope, depth))]
        return [If(test, yes, self.sequence(scope, depth, 1, 2) if self.chance(0.5) else [])]

    def counter(self, scope: Scope, type_: str) -> Entity:
        """Usually a variable that only loops use, and often one that another loop has used."""
        if self.chance(0.2):
            return self.find(scope, Shape("simple", type_, is_variable=True))
        nearest = scope.homes("simple")[0].entities
        idle = [e for e in nearest if e.role == "counter" and e.shape.type == type_]
        idle = [e for e in idle if e not in scope.counters]
        if idle and self.chance(0.85):
            return self.dice.choice(idle)
        return self.declare(scope, Shape("simple", type_), "counter")

    def range_(self, scope: Scope, before: Body) -> tuple[Expression, int, Expression]:
        """A first value, a step and a limit. `before` gets what has to run first."""
        low, high = number(self.dice.choice([0, 1, 1, 1, 2])), number(self.dice.randint(2, 4))
        arrays = [e for e in scope.visible() if e.bounds]
        if arrays and self.chance(0.25):
            bounds = self.dice.choice(self.near(arrays).bounds)
            low, high = bounds.low, plus(bounds.high, self.dice.choice([0, 0, 0, 0, -1, 1]))
        elif self.chance(0.4):
            limit = self.variable(scope, "integer", 0, is_set=True)
            before += [assign(limit, high)] if self.chance(0.7) else []
            high = limit
        elif self.chance(0.25):
            high = self.value(scope, "integer" if self.chance(0.7) else "number", 1)
        if self.chance(0.15):
            low = self.value(scope, "integer", 1)
        step = self.dice.choice([1, 1, 1, 1, 2, -1])
        return (low, step, high) if step > 0 else (high, step, low)

    def for_element(
        self, scope: Scope, variable: Expression, type_: str, before: Body
    ) -> ForElement:
        form = self.dice.weighted(step=7, single=1.5, repeat=1)
        if form == "single":
            return ForElement(self.value(scope, type_, 1))
        if form == "repeat" and self.chance(0.7):
            test = Binary(variable, "<", Literal(self.dice.randint(3, 6)))
            return ForElement(plus(variable, 1), test=test)
        if form == "repeat":
            return ForElement(self.value(scope, type_, 0), test=self.value(scope, "Boolean", 1))
        first, size, limit = self.range_(scope, before)
        step = number(size * 0.75 if self.chance(0.7 if type_ == "real" else 0.03) else size)
        return ForElement(first, self.value(scope, type_, 1) if self.chance(0.12) else step, limit)

    def loop(self, scope: Scope, depth: int, leaves_by: Entity | None = None) -> Body:
        type_ = "real" if self.chance(0.15) else "integer"
        if self.chance(0.1):
            array = self.find(scope, Shape("array", type_, 1))
            variable: Expression = self.element(scope, array, 1)
            inner = Scope(scope, is_region=True)
        else:
            counter = self.counter(scope, type_)
            variable, inner = Name(counter.name), Scope(scope.counting(counter), is_region=True)
        before: Body = []
        count = self.dice.choice([1, 1, 1, 1, 2, 2, 3])
        elements = [self.for_element(scope, variable, type_, before) for _ in range(count)]
        body = self.sequence(inner, depth, 1, self.dice.choice([1, 2, 2, 5]))
        if leaves_by or self.chance(0.15 * self.style.jumps):
            target = Name(leaves_by.name) if leaves_by else self.designation(inner, 0, [])
            leaving = If(self.relation(inner, 0), [GoTo(target)])
            body.insert(self.dice.randint(0, len(body)), leaving)
        after = [show(variable, type_)] if self.chance(0.15) else []
        return [*before, For(variable, elements, body + self.last_labels(inner)), *after]

    def statement(self, scope: Scope, depth: int) -> Body:
        self.budget -= 1
        nests, jumps, calls = depth > 0 and self.budget > 0, self.style.jumps, self.style.calls
        form = self.dice.weighted(
            assignment=7, printing=2.5, calling=3 * calls, recursion=0.8 * calls, jump=1.5 * jumps,
            extreme=0.7 * self.style.has_extremes, loop=2.5 * nests, choice=2 * nests,
            block=0.8 * nests, compound=0.3 * nests, pattern=1.8 * jumps * nests,
            extremum=0.8, exchange=0.5, first_value=0.5,
        )
        if form == "extreme":
            quotient = Binary(number(self.dice.choice([0, 0, 0, 1, -1])), "/", Literal(0.0))
            value = quotient if self.chance(0.8) else self.value(scope, "real", 1)
            return [assign(self.special(scope, "extreme", "real"), value)]
        if form == "compound":
            return [Block([], self.sequence(scope, depth - 1, 2, 3))]
        if form == "loop":
            return self.loop(scope, depth - 1)
        nested = {"choice": self.choice, "block": self.block, "pattern": self.jump_pattern}
        if form in nested:
            return nested[form](scope, depth - 1)
        plain = {"assignment": self.assignment, "printing": self.printing, "jump": self.jump,
                 "calling": self.calling, "recursion": self.recursion, "extremum": self.extremum,
                 "exchange": self.exchange, "first_value": self.first_value}
        return plain[form](scope) or self.assignment(scope)

    def place(self, scope: Scope, label: Entity) -> Label:
        """From here on, any jump of the region may go back to it."""
        region = scope.region()
        if label in region.unplaced:
            region.unplaced.remove(label)
        else:
            region.entities.append(label)
        label.is_placed = True
        return Label(label.name)

    def last_labels(self, region: Scope) -> Body:
        return [self.place(region, label) for label in list(region.unplaced)]

    def some_labels(self, scope: Scope) -> Body:
        """As these go into any body of the region, jumps enter compounds, arms and other loops."""
        region = scope.region()
        labels = [label for label in region.unplaced if self.chance(0.3)]
        if self.chance(0.05 * self.style.jumps):
            labels.append(self.new_label())
        return [self.place(scope, label) for label in labels]

    def sequence(self, scope: Scope, depth: int, least: int, most: int) -> Body:
        body: Body = []
        for _ in range(self.dice.randint(least, most) if self.budget > 0 else least):
            body += self.some_labels(scope) + self.statement(scope, depth)
        return body
