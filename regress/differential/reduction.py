"""Makes a failing program smaller for as long as it fails in the same way."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any, Iterator

from arithmetic import Unusable
from interpreter import interpret
from syntax import (Binary, Block, CaseExpression, CaseStatement, Conditional, Declaration,
                    Expression, For, ForElement, If, Literal, Name, Named, Node, Perform, Program,
                    Statement, Unary, While, alternatives, children, walk)
from toolchain import Failure, Toolchain

BLOCK_FIELDS = ("declarations", "body", "yes", "no")


def symptom(failure: Failure) -> str:
    if failure.kind.startswith("wrong") or failure.kind == "crash":
        return failure.kind
    return failure.kind + re.sub(r"\d+|'.*'|‘.*’|\S+\.(alg|ALG|cpp)", "", failure.detail)


def bodies_of(node: Node) -> list[list[Statement]]:
    if isinstance(node, CaseStatement):
        return [arm.body for arm in node.arms]
    if isinstance(node, If):
        return [node.yes, node.no]
    return [node.body] if isinstance(node, (For, While, Block)) else []


def shorter_lists(items: list[Any]) -> Iterator[list[Any]]:
    size = len(items)
    while size:
        for start in range(0, len(items), size):
            if not any(isinstance(i, Perform) and i.is_needed for i in items[start:start + size]):
                yield items[:start] + items[start + size:]
        size //= 2
    for index, item in enumerate(items):
        for body in bodies_of(item):
            yield items[:index] + body + items[index + 1:]


def simpler(e: Expression) -> list[Expression]:
    if isinstance(e, (Conditional, CaseExpression)):
        return alternatives(e)
    if isinstance(e, Binary) and e.sign[0] in "<=>!" and e.sign != "==":
        return [Literal(True), Literal(False)]
    if isinstance(e, (Binary, Unary)):
        return [part for part in children(e) if isinstance(part, Expression)]
    return [] if isinstance(e, (Literal, Name)) else [Literal(1)]


def replacements(field: str, part: Any) -> Iterator[Any]:
    if isinstance(part, Expression) and field != "call":
        yield from simpler(part)
    elif isinstance(part, list) and part:
        if isinstance(part[0], (Statement, Declaration)):
            yield from shorter_lists(part)
        elif isinstance(part[0], ForElement) or field == "lefts":
            yield from filter(None, shorter_lists(part))
        elif isinstance(part[0], Expression):
            for index, item in enumerate(part):
                yield from (part[:index] + [e] + part[index + 1:] for e in simpler(item))


def undeclared(program: Program) -> set[str]:
    named = [node for node in walk(program) if isinstance(node, Named)]
    used = {node.name for node in named if isinstance(node, Expression)}
    return used - {node.name for node in named if not isinstance(node, Expression)}


class Reduction:
    def __init__(self, toolchain: Toolchain, failure: Failure) -> None:
        self.toolchain, self.failure = toolchain, failure
        self.program = failure.trial.case.program
        self.standard_names = undeclared(self.program)

    def still_fails(self) -> bool:
        if undeclared(self.program) - self.standard_names:
            return False
        try:
            outcome = interpret(self.program)
        except (AssertionError, AttributeError, KeyError, TypeError):
            return False  # the edit has made the program invalid
        if isinstance(outcome.halt, Unusable):
            return False
        old = self.failure.trial
        trial = replace(old, case=replace(old.case, outcome=outcome))
        for failure in self.toolchain.failures([trial]):
            if symptom(failure) == symptom(self.failure):
                self.failure = failure
                return True
        return False

    def shrink_field(self, node: Node, field: str) -> bool:
        """Keeps each edit that works, and does not try again those that came before it."""
        tried, has_shrunk = 0, False
        while tried < len(candidates := list(replacements(field, getattr(node, field)))):
            old = getattr(node, field)
            setattr(node, field, candidates[tried])
            if self.still_fails():
                has_shrunk = True
            else:
                setattr(node, field, old)
                tried += 1
        return has_shrunk

    def shrink(self, node: Node, with_expressions: bool) -> bool:
        if isinstance(node, Expression) and not with_expressions:
            return False
        fields = [field for field in vars(node) if with_expressions or field in BLOCK_FIELDS]
        results = [self.shrink_field(node, field) for field in reversed(fields)]
        # A host's callables are always written the same way, whatever their trees.
        inner = [c for c in children(node) if node is not self.program.host]
        return any(results + [self.shrink(child, with_expressions) for child in inner])


def reduced(toolchain: Toolchain, failure: Failure) -> Failure:
    reduction = Reduction(toolchain, failure)
    for with_expressions in (False, True):
        while reduction.shrink(reduction.program, with_expressions):
            pass
    return reduction.failure
