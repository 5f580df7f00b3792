"""Random statements."""

from abc import ABC, abstractmethod
from dataclasses import replace
from typing import Callable

from expressions import NUMBERS, Entity, Expressions, Piece, Scope
from machine import Cell, Environment, Jump, Run, Value, bounded, convert, store

TYPES = ("integer", "integer", "integer", "real", "Boolean")
Element = Callable[[Environment, Run], None]


def activated(env: Environment, label: Entity | None) -> Environment:
    return {**env, label.name: Cell("", object())} if label else dict(env)


class Statements(Expressions, ABC):
    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.names = 0

    def new(self, stem: str, kind: str, type_: str = "", rank: int = 0) -> Entity:
        self.names += 1
        return Entity(f"{stem}{self.names}", kind, type_, rank)

    @abstractmethod
    def block(self, scope: Scope, depth: int) -> Piece:
        """A statement with declarations."""

    def left_part(self, scope: Scope, type_: str) -> tuple[str, Run]:
        """Gives a function that gives the cell: the bounds are checked when the value is stored."""
        array = self.pick(scope, "array", type_)
        if array and self.chance(0.35):
            name = array.name
            text, subscripts = self.subscripts(scope, array.rank, 2)

            def element(env: Environment) -> Callable[[], Value]:
                at = subscripts(env)
                return lambda: env[name].at(at)

            return f"{name}[{text}]", element
        spare_counters = self.chance(0.9)
        assignable = [e for e in scope if not (e.is_counter and spare_counters)]
        simple = self.variable(assignable, type_, 0)

        def located(env: Environment) -> Callable[[], Value]:
            cell = simple.find(env) if simple.find else None
            return lambda: cell

        return simple.text, located

    def assignment(self, scope: Scope) -> Piece:
        type_ = self.random.choice(TYPES)
        lefts = [self.left_part(scope, type_) for _ in range(2 if self.chance(0.15) else 1)]
        rounds = type_ == "integer" and self.chance(0.1)
        right = self.value(scope, "real" if rounds else type_, 2)
        if type_ != "Boolean" and lefts[0][0].isalnum() and self.chance(0.4):
            name, change = lefts[0][0], right
            right = Piece(f"{name} + {change.text}", lambda e: e[name].get() + change.run(e))

        def run(env: Environment) -> None:
            cells = [find(env) for _, find in lefts]
            value = convert(bounded(right.run(env)), type_)
            for cell in cells:
                store(cell(), value)

        return Piece("".join(f"{text} := " for text, _ in lefts) + right.text, run)

    def printing(self, scope: Scope, shown: Piece | None = None) -> Piece:
        value = shown or self.value(scope, self.random.choice(NUMBERS), 2)
        return Piece(
            f"outreal(1, {value.text})",
            lambda env: self.output.words.append(f"{value.run(env) + 0.0:.12g}"),
        )

    def probe(self, scope: Scope, formal: Entity) -> Piece:
        """Shows a formal after a change to something that its actual may depend on."""
        numbers = [e for e in scope if e.kind == "simple" and e.type in NUMBERS]
        name = self.random.choice([e for e in numbers if not e.is_counter]).name
        change = Piece(
            f"{name} := {name} + 1", lambda e: store(e[name].locate(), bounded(e[name].get() + 1))
        )
        show = self.printing(scope, self.shifted(formal.name, 0))
        before = [show] if self.chance(0.5) else []
        return self.sequence([*before, change, show], None)

    def guarded(self, inner: Piece) -> Piece:
        """For recursion, which so comes to an end."""

        def run(env: Environment) -> None:
            if env["fuel"].get() > 0:
                env["fuel"].set(env["fuel"].get() - 1)
                inner.run(env)

        return Piece(f"begin if fuel > 0 then begin fuel := fuel - 1; {inner.text} end end", run)

    def go_to(self, scope: Scope) -> Piece:
        test, label = self.value(scope, "Boolean", 1), self.label(scope, 2)

        def run(env: Environment) -> None:
            target = label.run(env) if test.run(env) else None
            if target is not None:
                raise Jump(target)

        return Piece(f"begin if {test.text} then go to {label.text} end", run)

    def choice(self, scope: Scope, depth: int) -> Piece:
        tests = [self.value(scope, "Boolean", 2) for _ in range(self.random.randint(1, 2))]
        arms = [self.compound(scope, depth) for _ in range(len(tests) + self.random.randint(0, 1))]
        heads = [f"if {test.text} then " for test in tests] + [""]

        def run(env: Environment) -> None:
            taken = next((i for i, test in enumerate(tests) if test.run(env)), len(tests))
            if taken < len(arms):
                arms[taken].run(env)

        return Piece(" else ".join(head + arm.text for head, arm in zip(heads, arms)), run)

    def for_element(self, scope: Scope, inner: Scope, name: str) -> tuple[str, Element]:
        def assign(env: Environment, value: Run) -> None:
            self.output.step()
            cell = env[name].locate()
            store(cell, bounded(value(env)))

        first = self.value(scope, "integer", 1 if self.chance(0.3) else 0)
        if self.chance(0.6):
            first = self.constant("integer")
        roll = self.random.random()
        if roll < 0.12:

            def single(env: Environment, body: Run) -> None:
                assign(env, first.run)
                body(env)

            return first.text, single
        if roll < 0.2:
            test = self.value(inner, "Boolean", 1)

            def repeat(env: Environment, body: Run) -> None:
                assign(env, first.run)
                while test.run(env):
                    body(env)
                    assign(env, first.run)

            return f"{first.text} while {test.text}", repeat
        size = self.random.choice([1, 1, 1, 1, 2, -1])
        step = Piece(str(size), lambda _: size)
        if self.chance(0.12):
            step = self.value(inner, "integer", 1)
        limit = self.value(scope, "integer", self.random.randint(0, 1))
        if self.chance(0.4):
            limit = Piece("size", lambda env: env["size"].get())

        def stepping(env: Environment, body: Run) -> None:
            assign(env, first.run)
            while (env[name].get() - limit.run(env)) * step.run(env) <= 0:
                body(env)
                assign(env, lambda e: e[name].get() + step.run(e))

        return f"{first.text} step {step.text} until {limit.text}", stepping

    def loop(self, scope: Scope, depth: int) -> Piece:
        idle = [e for e in scope if e.kind == "counter"]
        chosen = self.random.choice(idle[-2:]) if self.chance(0.75) else None
        chosen = chosen or self.pick(scope, "simple", "integer")
        assert chosen
        inner = scope + [replace(chosen, kind="simple", is_counter=True)]
        count = self.random.choice([1, 1, 1, 1, 2, 3])
        elements = [self.for_element(scope, inner, chosen.name) for _ in range(count)]
        body = self.compound(inner, depth)

        def run(env: Environment) -> None:
            for _, element in elements:
                element(env, body.run)

        listed = ", ".join(text for text, _ in elements)
        return Piece(f"for {chosen.name} := {listed} do {body.text}", run)

    def statement(self, scope: Scope, depth: int) -> Piece:
        roll = self.random.random()
        procedure = self.pick(scope, "procedure")
        enclosing = [e for e in scope if e.is_recursive]
        if roll < 0.22 and procedure:
            return self.call(scope, procedure, 1)
        if roll < 0.25 and enclosing:
            return self.guarded(self.call(scope, self.random.choice(enclosing), 1))
        if roll < 0.36:
            return self.printing(scope)
        if roll < 0.42:
            return self.go_to(scope)
        if roll < 0.72 or depth <= 0:
            return self.assignment(scope)
        if roll < 0.86:
            return self.loop(scope, depth - 1)
        return self.choice(scope, depth - 1) if roll < 0.95 else self.block(scope, depth - 1)

    def sequence(self, statements: list[Piece], label: Entity | None) -> Piece:
        """The label is usually at the end, so that few jumps go back."""
        place = len(statements) - self.random.choice([0, 0, 1]) if label else -1
        texts = [statement.text for statement in statements] + [""] * (label is not None)
        if label:
            texts[place] = f"{label.name}: {texts[place]}"

        def run(env: Environment) -> None:
            start = 0
            while True:
                try:
                    for statement in statements[start:]:
                        self.output.step()
                        statement.run(env)
                    return
                except Jump as jump:
                    if label is None or jump.label is not env[label.name].get():
                        raise
                    start = place

        return Piece(";\n".join(texts), run)

    def compound(self, scope: Scope, depth: int) -> Piece:
        label = self.new("l", "label") if self.chance(0.15) else None
        inner = scope + [label] if label else scope
        count = self.random.randint(1, 2)
        body = self.sequence([self.statement(inner, depth) for _ in range(count)], label)
        return Piece(f"begin\n{body.text}\nend", lambda env: body.run(activated(env, label)))
