"""The program of a seed: one file, linked files, or a header and its host."""

from __future__ import annotations

from dataclasses import dataclass, replace

from expressions import Style
from extensions import Extensions, random_extensions, use_short_forms
from host import Host, formal_for_host
from interpreter import Outcome, interpret
from naming import nodes_of, rename
from scope import Entity, Scope
from shadowing import add_shadowing
from shapes import DECLARABLE, Dice, Shape
from spelling import Spelling, random_spelling
from statements import Body
from syntax import Block, Named, Perform, Procedure, Program, Statement, Variable, labels_in, walk
from untyped import drop_types

SIZE = 24  # roughly in statements; the time to compile is in proportion
JUMP_HEAVY_SHARE = 0.35
FAULTY_SHARE = 0.3  # of the programs that may keep a fault
MOST_REPAIRS = 6
FORMS = {"one_file": 6.2, "plain": 0.8, "linked": 1.2, "header": 1.8}


@dataclass
class Case:
    seed: int
    program: Program
    outcome: Outcome
    spelling: Spelling


def random_style(dice: Dice, is_jump_heavy: bool, extensions: frozenset[str]) -> Style:
    return Style(
        jumps=dice.choice([2.0, 3.0, 4.0] if is_jump_heavy else [0.2, 0.5, 1]),
        calls=dice.choice([0, 0.2, 0.5] if is_jump_heavy else [1, 1.5, 2]),
        richness=dice.choice([0, 0.3] if is_jump_heavy else [0.3, 1, 2]),
        unspecified=dice.choice([0, 0.2, 0.5]),
        own_arrays=dice.choice([0.03] if is_jump_heavy else [0.03, 0.03, 0.5]),
        large_numbers=dice.choice([0, 0.02] if is_jump_heavy else [0, 0.15, 0.4]),
        has_extremes=dice.chance(0.35 if is_jump_heavy else 0.1),
        extensions=extensions,
    )


class Programs(Extensions):
    def main_block(self, library: Scope | None) -> Block:
        scope = Scope(library, Block(), is_region=True)
        if library:
            library.owed_calls = scope.owed_calls
        body: Body = []
        if self.style.calls < 1 and self.chance(0.4):  # jumps within a function become returns
            body += self.use(scope, self.long_procedure(scope))
        if self.chance(0.4 * self.style.richness):
            body += self.applications(scope)
        while self.budget > 0:
            body += self.sequence(scope, 3, 1, 1)
        return self.close(scope, body, shown=0.8)

    def applications(self, scope: Scope) -> Body:
        applier = self.declare(scope, self.dice.applier())
        return [Perform(self.call(scope, applier, 1, side)) for side in (0, 1)]

    def long_procedure(self, home: Scope) -> Entity:
        shapes = [self.dice.formal(self.dice.shape(0, 0), 0) for _ in range(2)]
        return self.procedure(home, self.dice.choice(["", *DECLARABLE]), shapes, length=5)

    def split(self, library: Block) -> list[Block]:
        cut = self.dice.randint(0, len(library.declarations))
        return [Block(library.declarations[:cut]), Block(library.declarations[cut:])]

    def one_file(self) -> Program:
        main = self.main_block(None)
        if self.chance(0.2):  # within another block, procedures become lambdas
            main = Block([Variable("outermost", "integer")], [main])
        return Program(main)

    def linked_files(self) -> Program:
        library = Block()
        scope = Scope(None, library)
        scope.is_library = True
        main = self.main_block(scope)
        for procedure in library.declarations:
            if isinstance(procedure, Procedure) and self.chance(0.3):
                formals = [replace(formal) for formal in procedure.formals]
                main.declarations.append(replace(procedure, formals=formals, body=None))
        return Program(main, self.split(library))

    def header(self, is_plain: bool) -> Program:
        block, host = Block(), Host(self.dice, is_plain)
        scope = Scope(None, block)
        scope.is_exported, scope.is_library = True, self.chance(0.6)
        if self.chance(0.4 * self.style.richness):
            test = Scope(scope, Block(), is_region=True)
            test.is_body = True
            body = self.close(test, self.applications(test), shown=0.5)
            block.declarations.append(Procedure("test", "", [], body))
            host.call("test", Shape("procedure"))
        while self.budget > 0:
            shapes = [formal_for_host(self.dice) for _ in range(self.dice.randint(0, 3))]
            routine = self.procedure(scope, self.dice.choice(["", "", *DECLARABLE]), shapes, 4)
            for _ in range(self.dice.randint(1, 2)):
                host.call(routine.name, routine.shape)
        if scope.is_library:
            return Program(None, self.split(block), host.block, self.chance(0.3), is_plain)
        return Program(block, [], host.block, self.chance(0.3), is_plain)

    def program(self, form: str) -> Program:
        if form in ("header", "plain"):
            return self.header(form == "plain")
        return self.linked_files() if form == "linked" else self.one_file()


def remove(program: Program, statement: Statement | None) -> bool:
    """Tells whether the program is still valid without the statement, and then takes it out."""
    if statement is None or isinstance(statement, Perform) and statement.is_needed:
        return False
    if labels_in([statement]):
        return False
    callables = program.host.declarations if program.host else []
    if any(statement in walk(callable_) for callable_ in callables):
        return False  # their C++ is always the same
    for node in walk(program):
        for part in vars(node).values():
            if isinstance(part, list) and statement in part:
                part.remove(statement)
                return True
    return False


def repaired(program: Program, may_fault: bool) -> Outcome | None:
    """Takes out what overflows or faults, which is cheaper than to start again."""
    for _ in range(MOST_REPAIRS):
        outcome = interpret(program)
        if outcome.halt is None or (may_fault and outcome.faults and len(outcome.words) > 3):
            return outcome
        if not remove(program, outcome.halt.culprit):
            break
    return None


def is_worth_compiling(program: Program, outcome: Outcome) -> bool:
    statements = sum(isinstance(node, Statement) for node in walk(program))
    return len(outcome.words) > 3 and len(outcome.executed) > statements * 0.5


def generate(seed: int, only_jumps: bool, only_form: str, extensions: list[str] | None) -> Case:
    dice = Dice(seed)
    allowed = random_extensions(dice) if extensions is None else frozenset(extensions)
    style = random_style(dice, dice.chance(JUMP_HEAVY_SHARE) or only_jumps, allowed)
    form = dice.weighted(**FORMS)
    form = only_form or form
    may_fault = dice.chance(FAULTY_SHARE)
    while True:
        program = Programs(dice, style, SIZE).program(form)
        program.extensions = allowed
        use_short_forms(dice, program)
        add_shadowing(dice, program)
        outcome = repaired(program, may_fault)
        if outcome and is_worth_compiling(program, outcome):
            break
    if "untyped-functions" in allowed:  # only now, as a repair may take out a result
        drop_types(dice, program)
        outcome = interpret(program)
    rename(dice, program)
    names = {node.name for node in nodes_of(program) if isinstance(node, Named)}
    return Case(seed, program, outcome, random_spelling(dice, names, allowed))
