"""The meaning of a tree, by the copy rule and with nothing optimised.

It knows nothing of how the generator typed the program, and finds each name by its text.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Callable, Iterator, TypeVar

from arithmetic import FUNCTIONS, OPERATORS, Fault, Halt, Unusable, Value, convert
from quantities import (OUT_OF_REACH, Actual, ByName, Cell, Elements, Environment, Jump, Place,
                        Routine, Target)
from syntax import (HOST_EXIT, Array, Assignment, Binary, Block, Call, CaseExpression,
                    CaseStatement, Conditional, Declaration, Element, Expression, For, ForElement,
                    Formal, GoTo, HostCall, If, Label, Literal, MachineCode, Name, Named, Perform,
                    Print, Procedure, Program, Read, Statement, Switch, Unary, Variable, While,
                    alternatives, labels_in, show, walk)
from untyped import implied_type

MOST_STEPS = 1200
MOST_ROUNDS = 20  # of one for list element
MOST_JUMPS = 50  # by one go to statement

Chosen = TypeVar("Chosen")


@dataclass
class Outcome:
    words: list[str]
    halt: Halt | None
    executed: Counter[Statement]

    @property
    def faults(self) -> bool:
        return isinstance(self.halt, Fault)


def result_of(function: str) -> str:
    """The name of a function's result, which no identifier can hide."""
    return f"{function} :="


def labels_called(name: str) -> str:
    """The name of the list of all such labels around a place, also of those that are hidden."""
    return f"{name}:"


def origin(name: str, env: Environment) -> tuple[str, Environment]:
    """The array or switch at the end of a chain of formals, and where it was named."""
    found = env[name]
    if not isinstance(found, ByName):
        return name, env
    assert isinstance(found.actual.expression, Name)
    return origin(found.actual.expression.name, found.actual.environment)


def is_string(e: Expression, env: Environment) -> bool:
    if isinstance(e, Name) and isinstance(found := env.get(e.name), ByName):
        return is_string(found.actual.expression, found.actual.environment)
    return isinstance(e, Literal) and isinstance(e.value, str)


def is_constant(expression: Expression) -> bool:
    return all(isinstance(part, (Literal, Unary, Binary)) for part in walk(expression))


class Interpreter:
    def __init__(self) -> None:
        self.words: list[str] = []
        self.executed: Counter[Statement] = Counter()
        self.steps = 0
        self.owned: dict[Declaration, Cell | Elements] = {}
        self.live_labels: Counter[str] = Counter()  # those of the blocks that are under way
        self.reads: Counter[bool] = Counter()  # by whether they were of integers
        self.result_types: dict[Procedure, str] = {}

    def step(self) -> None:
        self.steps += 1
        if self.steps > MOST_STEPS:
            raise Unusable

    def standard_names(self) -> Environment:
        def routine(type_: str, function: Callable[[Value], Value]) -> Routine:
            return Routine(lambda actuals: function(convert(self.given(actuals[-1]), type_)))

        return {
            "outinteger": routine("integer", lambda i: self.words.append(str(i))),
            "outreal": routine("real", lambda x: self.words.append(f"{x + 0.0:.12g}")),
            "outstring": routine("", self.words.append),
            **{name: routine(takes, function) for name, (takes, _, function) in FUNCTIONS.items()},
            "entier": routine("", FUNCTIONS["entier"][2]),  # an integer is its own
        }

    def given(self, actual: Actual) -> Value:
        return self.value(actual.expression, actual.environment)

    def quantity(self, name: str, env: Environment) -> Value:
        name, env = origin(name, env)
        return env[name]

    def named_by(self, actual: Actual) -> Value:
        assert isinstance(actual.expression, Name)
        return self.quantity(actual.expression.name, actual.environment)

    def subscripts(self, element: Element, env: Environment) -> tuple[int, ...]:
        return tuple([convert(self.value(part, env), "integer") for part in element.subscripts])

    def holds(self, test: Expression, env: Environment) -> bool:
        """A number holds if it is positive, and so does Python's True."""
        return bool(self.value(test, env) > 0)

    def case(self, index: Expression, arms: list[Chosen], env: Environment) -> Chosen:
        position: int = convert(self.value(index, env), "integer")
        if not 1 <= position <= len(arms):
            raise Fault
        return arms[position - 1]

    def chosen(self, e: Expression, env: Environment) -> Expression:
        """The alternative that a conditional or case expression comes to."""
        if isinstance(e, Conditional):
            return self.chosen(e.yes if self.holds(e.test, env) else e.no, env)
        if isinstance(e, CaseExpression):
            return self.chosen(self.case(e.index, e.arms, env), env)
        return e

    def actual(self, e: Expression, env: Environment) -> Actual:
        """A string is chosen once, before the call."""
        return Actual(self.chosen(e, env) if is_string(alternatives(e)[0], env) else e, env)

    def call(self, name: str, actuals: list[Actual], env: Environment) -> Value:
        found = env[name]
        if not isinstance(found, ByName):
            return found.call(actuals)
        passed = found.actual.expression
        assert isinstance(passed, Named)
        return convert(self.call(passed.name, actuals, found.actual.environment), found.type)

    def value(self, e: Expression, env: Environment) -> Value:
        if isinstance(e, Literal):
            return e.value
        if isinstance(e, Name):
            found = env[e.name]
            if isinstance(found, ByName):
                return convert(self.given(found.actual), found.type)
            return found.call([]) if isinstance(found, Routine) else found.value
        if isinstance(e, Binary):
            left, right = self.value(e.left, env), self.value(e.right, env)
            result = OPERATORS[e.sign](left, right)
            if e.sign == "^" and type(left) is type(right) is int and isinstance(result, float):
                if right >= 0 and is_constant(e.right) and not is_constant(e.left):
                    raise Unusable  # this power is an integer, and overflows
            return result
        if isinstance(e, Call):
            return self.call(e.name, [self.actual(actual, env) for actual in e.actuals], env)
        if isinstance(e, Element):
            return self.quantity(e.name, env).at(self.subscripts(e, env)).value
        if isinstance(e, Unary):
            operand = self.value(e.operand, env)
            return not operand if e.sign == "!" else -operand if e.sign == "-" else operand
        assert isinstance(e, (Conditional, CaseExpression))
        return self.value(self.chosen(e, env), env)

    def inner_label(self, name: str, place_of_choice: Environment) -> Target:
        """One that a switch lists although its declaration cannot see it."""
        labels: list[Target] = place_of_choice.get(labels_called(name), [])
        # It is left open which of two is meant, and whether a call leaves its caller's block.
        if len(labels) > 1 or (not labels and self.live_labels[name]):
            raise Unusable
        return labels[0] if labels else OUT_OF_REACH

    def target(self, e: Expression, env: Environment) -> Target | None:
        """None for an undefined switch designator."""
        e = self.chosen(e, env)
        if isinstance(e, Element):
            self.step()
            entries, (index,) = self.quantity(e.name, env), self.subscripts(e, env)
            if not 1 <= index <= len(entries):
                return None
            entry, home = entries[index - 1].expression, entries[index - 1].environment
            if isinstance(entry, Name) and entry.name not in home:
                return self.inner_label(entry.name, origin(e.name, env)[1])
            return self.target(entry, home)
        assert isinstance(e, Name)
        found = env[e.name]
        if isinstance(found, ByName):
            return self.target(found.actual.expression, found.actual.environment)
        assert found is None or isinstance(found, Target)
        return found

    def place(self, e: Expression, env: Environment, is_actual: bool = False) -> Place:
        if isinstance(e, Element):
            array: Elements = self.quantity(e.name, env)
            subscripts = self.subscripts(e, env)
            return Place(lambda: array.at(subscripts))
        if not isinstance(e, Name):
            return Place(None)
        found = env[e.name]
        if isinstance(found, ByName):
            place = self.place(found.actual.expression, found.actual.environment, is_actual=True)
            return Place(place.find, [found.type, *place.types] if found.type else place.types)
        if isinstance(found, Routine) and is_actual:
            return Place(None)
        cell: Cell = env[result_of(e.name)] if isinstance(found, Routine) else found
        return Place(lambda: cell)

    def bound(self, formal: Formal, actual: Actual) -> Value:
        """What the formal stands for during the call (Report 4.7.3)."""
        if not formal.by_value:
            return ByName(actual, formal.type)
        if formal.kind == "array":
            return self.named_by(actual).copy(formal.type)
        if formal.kind == "label":
            target = self.target(actual.expression, actual.environment)
            if target is OUT_OF_REACH:
                raise Unusable  # the fault may come now, or with the jump
            return target
        return Cell(formal.type, self.given(actual))

    def routine(self, procedure: Procedure, body: Block, home: Environment) -> Routine:
        if procedure not in self.result_types:
            self.result_types[procedure] = procedure.type or implied_type(procedure)
        type_ = self.result_types[procedure]

        def call(actuals: list[Actual]) -> Value:
            assert len(actuals) == len(procedure.formals)
            self.step()
            formals = {f.name: self.bound(f, a) for f, a in zip(procedure.formals, actuals)}
            result = Cell(type_)
            self.block(body, {**home, **formals, result_of(procedure.name): result})
            return result.value

        return Routine(call, has_value=bool(type_))

    def declare(self, declarations: list[Declaration], outer: Environment) -> Environment:
        env = dict(outer)
        for d in declarations:
            if isinstance(d, Variable):
                cell = Cell(d.type)
                env[d.name] = self.owned.setdefault(d, cell) if d.is_own else cell
            elif isinstance(d, Array):
                array = self.owned.setdefault(d, Elements(d.type)) if d.is_own else Elements(d.type)
                assert isinstance(array, Elements)
                pairs = [
                    [convert(self.value(bound, outer), "integer") for bound in (b.low, b.high)]
                    for b in d.bounds
                ]
                array.resize([range(low, high + 1) for low, high in pairs])
                env[d.name] = array
            elif isinstance(d, Switch):
                env[d.name] = [Actual(target, env) for target in d.targets]
            elif isinstance(d, Procedure) and d.body:  # `code` leaves the library's in sight
                env[d.name] = self.routine(d, d.body, env)
        return env

    def block(self, block: Block, outer: Environment) -> None:
        self.region(block.body, self.declare(block.declarations, outer))

    def region(self, body: list[Statement], env: Environment) -> None:
        """Runs a body that no jump enters from outside. Its labels are added to `env`."""
        targets = {label.name: Target(label.name) for label in labels_in(body)}
        for name, target in targets.items():
            env[name] = target
            env[labels_called(name)] = [*env.get(labels_called(name), []), target]
        self.live_labels.update(list(targets))
        try:
            self.follow_jumps(body, targets, env)
        finally:
            self.live_labels.subtract(list(targets))

    def follow_jumps(
        self, body: list[Statement], targets: dict[str, Target], env: Environment
    ) -> None:
        start = None
        while True:
            try:
                if start is None:
                    self.sequence(body, env)
                else:
                    self.resume(body, start, env)
                return
            except Jump as jump:
                start = jump.target.name
                if targets.get(start) is not jump.target:
                    raise

    def resume(self, body: list[Statement], label: str, env: Environment) -> bool:
        """Runs the body from the label on, if it holds that label."""
        for index, s in enumerate(body):
            if isinstance(s, If):
                is_found = self.resume(s.yes, label, env) or self.resume(s.no, label, env)
            elif isinstance(s, Block):
                is_found = not s.declarations and self.resume(s.body, label, env)
            else:
                is_found = isinstance(s, Label) and s.name == label
            if is_found:
                self.sequence(body[index + 1:], env)
                return True
        return False

    def sequence(self, body: list[Statement], env: Environment) -> None:
        for statement in body:
            self.executed[statement] += 1
            try:
                self.step()
                self.execute(statement, env)
            except Halt as halt:
                halt.culprit = halt.culprit or statement
                raise

    def execute(self, s: Statement, env: Environment) -> None:
        if isinstance(s, Assignment):
            places = [self.place(left, env) for left in s.lefts]
            value = self.value(s.value, env)
            for place in places:
                place.store(value)
        elif isinstance(s, Perform):
            self.value(s.call, env)
        elif isinstance(s, If):
            self.sequence(s.yes if self.holds(s.test, env) else s.no, env)
        elif isinstance(s, GoTo):
            if self.executed[s] > MOST_JUMPS:
                raise Unusable
            if (target := self.target(s.target, env)) is OUT_OF_REACH:
                raise Fault
            if target:
                raise Jump(target)
        elif isinstance(s, For):
            for element in s.elements:
                for count, _ in enumerate(self.rounds(s.variable, element, env)):
                    if count > MOST_ROUNDS:
                        raise Unusable
                    self.region(s.body, dict(env))
        elif isinstance(s, Block) and s.declarations:
            self.block(s, env)
        elif isinstance(s, Block):
            self.sequence(s.body, env)
        elif isinstance(s, HostCall):
            try:
                statement = show(s.call, s.type) if s.type else Perform(s.call)
                self.execute(statement, {**env, HOST_EXIT: Target(HOST_EXIT)})
            except Jump:
                self.words.append(HOST_EXIT)
        elif isinstance(s, While):
            while self.holds(s.test, env):
                self.step()
                self.region(s.body, dict(env))
        elif isinstance(s, CaseStatement):
            self.region(self.case(s.index, s.arms, env).body, dict(env))
        elif isinstance(s, Print):
            self.print_list(s.items, env)
        elif isinstance(s, Read):
            for left in s.lefts:
                place = self.place(left, env)
                place.store(self.next_datum(left, env))
        elif isinstance(s, MachineCode):
            raise Fault

    def print_list(self, items: list[Expression], env: Environment) -> None:
        """Does what the procedures in the generated dialect file do."""
        callees = [env[item.name] if isinstance(item, Call) else None for item in items]
        are_calls = [isinstance(callee, Routine) and not callee.has_value for callee in callees]
        self.words += ["("] * any(are_calls)
        for item, is_call in zip(items, are_calls):
            value = self.value(item, env)
            self.words += [] if is_call else [f"{value + 0.0:.12g}"]
        self.words += [")"] * any(are_calls)

    def next_datum(self, left: Expression, env: Environment) -> Value:
        """The readers of the generated dialect file count their calls."""
        assert isinstance(left, Named)
        type_ = env[left.name].type
        if not type_:
            raise Unusable  # it is left open which reader an unspecified formal gets
        is_integer = type_ == "integer"
        self.reads[is_integer] += 1
        return self.reads[is_integer] * (1 if is_integer else 0.75)

    def rounds(self, variable: Expression, element: ForElement, env: Environment) -> Iterator[None]:
        """Yields where the expansion in Report 4.6.4 has the body."""
        start = Assignment([variable], element.first)
        self.execute(start, env)
        if element.test:
            while self.value(element.test, env):
                yield
                self.execute(start, env)
        elif element.step and element.limit:
            while True:
                now, limit, step = [
                    self.value(part, env) for part in (variable, element.limit, element.step)
                ]
                if any(part != part for part in (now, limit, step)):
                    raise Unusable  # the Report knows no NaN
                if step != 0 and OPERATORS[">" if step > 0 else "<"](now, limit):
                    return
                yield
                self.execute(Assignment([variable], Binary(variable, "+", element.step)), env)
        else:
            yield

    def run(self, program: Program) -> None:
        procedures = [d for library in program.libraries for d in library.declarations]
        env = self.declare(procedures, self.standard_names())
        if program.main:
            env = self.declare(program.main.declarations, env)
        if program.host:
            self.block(program.host, env)
        elif program.main:
            self.region(program.main.body, env)


def interpret(program: Program) -> Outcome:
    interpreter, halt = Interpreter(), None
    try:
        interpreter.run(program)
    except Halt as cause:
        halt = cause
    except RecursionError:
        halt = Unusable()
    return Outcome(interpreter.words, halt, interpreter.executed)
