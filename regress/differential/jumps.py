"""The loops and choices that programs of the 1960s wrote with jumps.

Their parts are any statements, which may hold labels and jumps too. So these patterns also nest,
overlap, and are entered and left in the middle.
"""

from __future__ import annotations

from abc import abstractmethod

from scope import Entity, Scope
from statements import MOST_BACKWARD_JUMPS, Body, Statements
from syntax import (Binary, Block, Element, Expression, GoTo, If, Literal, Name, Statement, Switch,
                    Unary, assign, plus)

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def go_to(label: Entity) -> Statement:
    return GoTo(Name(label.name))


def jump_if(test: Expression, label: Entity) -> Statement:
    return If(test, [go_to(label)])


class Jumps(Statements):
    @abstractmethod
    def close(self, scope: Scope, body: Body, shown: float) -> Block:
        """Completes the scope's block, and shows a share of what it declares."""

    def jump_pattern(self, scope: Scope, depth: int) -> Body:
        patterns = [self.jump_loop] * 6 + [self.skip, self.alternatives] * 2
        patterns += [self.dispatch, self.search]
        return self.dice.choice(patterns)(scope, depth)

    def progress(self, scope: Scope) -> tuple[Scope, Body, Statement, Expression]:
        """The scope of a loop's body, its start, its advance, and the test for another round."""
        form = self.dice.weighted(counting=6, halving=1.5, fuel=2)
        if form == "fuel":
            spending, has_fuel = self.spend(scope, "jumps", MOST_BACKWARD_JUMPS)
            return scope, [], spending, Binary(self.value(scope, "Boolean", 1), "&", has_fuel)
        if form == "halving":
            x = Name(self.counter(scope, "real").name)
            halve = assign(x, Binary(x, "/", Literal(2)))
            return scope, [assign(x, Literal(6.5))], halve, Binary(x, ">", Literal(1))
        counter = self.counter(scope, "integer")
        i = Name(counter.name)
        start: Body = []
        first, step, limit = self.range_(scope, start)
        sign = ("<" if step > 0 else ">") + self.dice.choice(["=", "=", ""])
        start.append(assign(i, first))
        return scope.counting(counter), start, assign(i, plus(i, step)), Binary(i, sign, limit)

    def negated(self, test: Expression) -> Expression:
        if isinstance(test, Binary) and test.sign in OPPOSITE and self.chance(0.85):
            return Binary(test.left, OPPOSITE[test.sign], test.right)
        return Unary("!", test)

    def jump_loop(self, scope: Scope, depth: int) -> Body:
        head, foot, end = (self.new_label() for _ in range(3))
        counting, body, advance, goes_on = self.progress(scope)
        inner = counting.within(end, foot)
        form = self.dice.weighted(foot=4, to_foot=2, head=3, middle=1.5, arm=1.5)
        if form == "to_foot":
            body.append(go_to(foot))
        body.append(self.place(scope, head))
        if form == "middle":
            body += self.sequence(inner, depth, 1, 2)
        if form in ("head", "middle"):
            body.append(jump_if(self.negated(goes_on), end))
        rest = self.sequence(inner, depth, 1, 3)
        if self.chance(0.25):
            rest.append(jump_if(self.value(inner, "Boolean", 1), self.dice.choice([foot, end])))
            rest += self.sequence(inner, depth, 1, 1)
        ending = [self.place(scope, foot), advance]
        rest += reversed(ending) if form == "to_foot" and self.chance(0.7) else ending
        if form == "arm":
            body.append(If(goes_on, [*rest, go_to(head)]))
        else:
            body += [*rest, go_to(head) if form in ("head", "middle") else jump_if(goes_on, head)]
        return [*body, self.place(scope, end)]

    def skip(self, scope: Scope, depth: int) -> Body:
        end = self.new_label()
        jump = jump_if(self.condition(scope, 2), end)
        return [jump, *self.sequence(scope.within(end), depth, 1, 3), self.place(scope, end)]

    def arms(self, scope: Scope, depth: int, labels: list[Entity], end: Entity) -> Body:
        """Most go on to the shared ending, and the others fall into the next arm."""
        body: Body = []
        for label in labels:
            body += [go_to(end)] if self.chance(0.85) else []
            body += [self.place(scope, label), *self.sequence(scope.within(end), depth, 1, 2)]
        return [*body, self.place(scope, end)]

    def alternatives(self, scope: Scope, depth: int) -> Body:
        labels, end = [self.new_label() for _ in range(self.dice.randint(1, 2))], self.new_label()
        body: Body = []
        if self.chance(0.5):
            body += [jump_if(self.value(scope, "Boolean", 1), label) for label in labels]
            body += self.sequence(scope.within(end), depth, 1, 2)
            return body + self.arms(scope, depth, self.dice.sample(labels, len(labels)), end)
        for label in labels:
            body.append(jump_if(self.value(scope, "Boolean", 1), label))
            body += self.sequence(scope.within(end, label), depth, 1, 2)
            body += [go_to(end), self.place(scope, label)]
        return [*body, *self.sequence(scope.within(end), depth, 1, 2), self.place(scope, end)]

    def list_in_switch(self, region: Scope, name: str, labels: list[Entity]) -> None:
        region.add(Switch(name, [Name(label.name) for label in labels]))

    def dispatch(self, scope: Scope, depth: int) -> Body:
        if scope.region().block is None:  # a switch outside a for statement is no way to its labels
            inner = Scope(scope, Block(), is_region=True)
            return [self.close(inner, self.dispatch(inner, depth), shown=0.5)]
        labels, end = [self.new_label() for _ in range(self.dice.randint(2, 3))], self.new_label()
        name = f"to{end.name}"
        self.list_in_switch(scope.region(), name, labels)
        jump = GoTo(Element(name, [self.subscript(scope, 1)]))
        return [jump, *self.arms(scope, depth, self.dice.sample(labels, len(labels)), end)]

    def search(self, scope: Scope, depth: int) -> Body:
        """A for statement that is left when something is found, with an ending for each case."""
        found, end = self.new_label(), self.new_label()
        body = self.loop(scope.within(found), depth, leaves_by=found)
        body += self.sequence(scope, 0, 0, 1)
        if self.chance(0.5):
            return body + self.arms(scope, 0, [found], end)
        return [*body, self.place(scope, found)]
