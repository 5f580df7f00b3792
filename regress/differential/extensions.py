"""Random uses of the extensions of the grammar, which a dialect file switches on."""

from __future__ import annotations

from typing import Callable

from declarations import Declarations
from scope import Entity, Scope
from shapes import NUMBERS, Dice, Shape
from statements import Body
from syntax import (Arm, Array, Binary, Block, Call, CaseExpression, CaseStatement, Conditional,
                    Element, Expression, For, Formal, If, Literal, MachineCode, Name, Perform,
                    Print, Procedure, Program, Read, Statement, Switch, While, number, walk)

# `copy` is not among them, as it moves text and not parts of the tree.
EXTENSIONS = (
    "syntax-of-1960", "print-and-read", "round-subscripts", "numeric-conditions",
    "boolean-relations", "label-switches", "untyped-functions", "code-declarations", "mod", "case",
    "conditional-strings", "while-do",
)
EXTENDED_SHARE = 0.6


def random_extensions(dice: Dice) -> frozenset[str]:
    """Label switches are favoured, as a fault in them needs several blocks and names to meet."""
    if not dice.chance(EXTENDED_SHARE):
        return frozenset()
    share = dice.choice([0.05, 0.2, 0.6])
    first = "label-switches" if dice.chance(0.35) else dice.choice(EXTENSIONS)
    return frozenset([first, *(name for name in EXTENSIONS if dice.chance(share))])


class Extensions(Declarations):
    def uses(self, extension: str, probability: float) -> bool:
        return extension in self.style.extensions and self.chance(probability)

    def new_label(self) -> Entity:
        """Only a label with a name can be hidden by another."""
        label = super().new_label()
        is_redrawn = label.name.isdigit() and self.uses("label-switches", 0.9)
        return self.new_label() if is_redrawn else label

    def case_of(self, scope: Scope, arm: Callable[[], Expression]) -> Expression:
        arms = [arm() for _ in range(self.dice.choice([2, 3, 3, 4]))]
        return CaseExpression(self.case_index(scope), arms)

    def case_index(self, scope: Scope) -> Expression:
        """It is seldom outside the list, and often not known before the run."""
        if self.chance(0.6):
            return self.subscript(scope, 1)
        first = Literal(self.dice.choice([1, 1.25]))
        return Conditional(self.condition(scope, 1), Literal(2), first)

    def value(self, scope: Scope, type_: str, depth: int) -> Expression:
        if depth > 0 and self.uses("case", 0.05):
            return self.case_of(scope, lambda: self.value(scope, type_, depth - 1))
        return super().value(scope, type_, depth)

    def designation(self, scope: Scope, depth: int, reached: list[Entity]) -> Expression:
        if depth > 0 and self.uses("case", 0.08):
            return self.case_of(scope, lambda: self.designation(scope, 0, reached))
        return super().designation(scope, depth, reached)

    def condition(self, scope: Scope, depth: int) -> Expression:
        if self.uses("numeric-conditions", 0.5):
            return self.value(scope, self.dice.choice(NUMBERS), depth)
        return super().condition(scope, depth)

    def relation(self, scope: Scope, depth: int) -> Expression:
        if self.uses("boolean-relations", 0.2):
            left, right = (self.value(scope, "Boolean", depth) for _ in range(2))
            return Binary(left, self.dice.choice(["=", "!="]), right)
        relation = super().relation(scope, depth)
        if isinstance(relation, Binary) and self.uses("syntax-of-1960", 0.2):
            test, other = self.condition(scope, 0), self.constant("number")
            relation.right = Conditional(test, other, relation.right, is_bare=True)
        return relation

    def arithmetic(self, scope: Scope, type_: str, depth: int) -> Expression:
        if type_ == "real" or not self.uses("mod", 0.3):
            return super().arithmetic(scope, type_, depth)
        left = super().arithmetic(scope, "integer", 0)
        if self.chance(0.2):
            return Binary(left, "mod", self.value(scope, "integer", depth))
        remainder = Binary(left, "mod", number(self.dice.choice([2, 3, 5, -3])))
        if self.chance(0.3):
            return Binary(remainder, self.dice.choice(["*", "%", "mod"]), Literal(2))
        return remainder

    def string(self, scope: Scope) -> Expression:
        if not self.uses("conditional-strings", 0.45):
            return super().string(scope)
        # Unspecified formals alone would not show that the choice is one of strings.
        formals = [e for e in scope.visible() if e.shape.kind == "string" and e.shape.is_specified]
        sure = self.dice.choice([Literal("three"), *(Name(e.name) for e in formals)])
        arms = self.dice.sample([sure, self.string(scope)], 2)
        if self.uses("case", 0.4):
            return CaseExpression(self.case_index(scope), [*arms, Literal("four")])
        return Conditional(self.condition(scope, 2), arms[0], arms[1])

    def call_with_strings(self, scope: Scope) -> Body:
        if self.chance(0.3):
            return [Perform(Call("outstring", [Literal(1), self.string(scope)]))]
        parameters = [Shape("string")] * self.dice.randint(1, 3) + [Shape("simple", "integer")]
        self.dice.shuffle(parameters)
        shape = Shape("procedure", self.dice.choice(["", "integer"]), parameters=tuple(parameters))
        return self.use(scope, self.find(scope, shape))

    def case_statement(self, scope: Scope, depth: int) -> Body:
        index, arms = self.case_index(scope), []
        for _ in range(self.dice.choice([1, 2, 3, 3, 3])):
            inner = Scope(scope, is_region=True)
            arms.append(Arm(self.sequence(inner, depth, 1, 2) + self.last_labels(inner)))
        return [CaseStatement(index, arms)]

    def while_statement(self, scope: Scope, depth: int) -> Body:
        counting, start, advance, goes_on = self.progress(scope)
        inner = Scope(counting, is_region=True)
        body = self.sequence(inner, depth, 1, 3) + self.last_labels(inner)
        return [*start, While(goes_on, [*body, advance])]

    def transfer(self, scope: Scope) -> Body:
        types = [self.dice.choice(NUMBERS) for _ in range(self.dice.randint(1, 3))]
        if self.chance(0.35):
            lefts = [self.variable(scope, type_, 1, is_set=True) for type_ in types]
            return [Read(lefts), Print(list(lefts))]
        items = [self.value(scope, type_, 2) for type_ in types]
        if self.chance(0.3):
            setting = self.declare(scope, Shape("procedure", parameters=(Shape("simple", "real"),)))
            items.insert(self.dice.randint(0, len(items)), self.call(scope, setting, 0))
        return [Print(items)]

    def statement(self, scope: Scope, depth: int) -> Body:
        if self.budget <= 0:
            return super().statement(scope, depth)
        self.budget -= 1
        if depth > 0 and self.uses("case", 0.1):
            return self.case_statement(scope, depth - 1)
        if depth > 0 and self.uses("while-do", 0.1):
            return self.while_statement(scope, depth - 1)
        if depth > 0 and self.uses("label-switches", 0.25):
            if len(scope.homes("switch")) == 1:
                inner = Scope(scope, Block(), is_region=True)
                self.simple(inner, "integer", "")
                return [self.close(inner, self.dispatch(inner, depth - 1), shown=0.5)]
            return self.dispatch(scope, depth - 1)
        if depth > 0 and self.uses("syntax-of-1960", 0.06):
            *before, loop = self.loop(scope, depth - 1)
            otherwise = self.sequence(scope, depth - 1, 1, 1)
            return [*before, If(self.condition(scope, 1), [loop], otherwise)]
        if self.uses("print-and-read", 0.15):
            return self.transfer(scope)
        if self.uses("conditional-strings", 0.12):
            return self.call_with_strings(scope)
        if self.uses("code-declarations", 0.03):
            return [If(self.condition(scope, 1), [MachineCode()])]
        self.budget += 1
        return super().statement(scope, depth)

    def list_in_switch(self, region: Scope, name: str, labels: list[Entity]) -> None:
        """The switch may go to an outer block, and also list a label there or one of nowhere."""
        is_block = region.is_body or (region.block and region.block.declarations)
        homes = region.homes("switch")[1:]
        if not (is_block and homes and self.uses("label-switches", 0.9)):
            return super().list_in_switch(region, name, labels)
        home, listed = self.dice.choice(homes), list(labels)
        for _ in range(self.dice.randint(1, 2)):
            other = self.find(home, Shape("label")) if self.chance(0.85) else self.new_label()
            listed.insert(self.dice.randint(0, len(listed)), other)
        super().list_in_switch(home, name, listed)
        (home if self.chance(0.3) else region).entities.append(
            Entity(name, Shape("switch"), targets=listed)
        )

    def result_setting(self, scope: Scope, result: Entity) -> Statement:
        setting = super().result_setting(scope, result)
        if not (self.uses("untyped-functions", 0.3) or self.chance(0.02)):
            return setting
        name = self.new_name("p")
        scope.add(Procedure(name, "", [], Block([], [setting])))
        return Perform(Call(name, []))


def use_short_forms(dice: Dice, program: Program) -> None:
    """Marks what the extensions let be written in another way. All names must still differ."""
    nodes = [node for block in [program.main, *program.libraries] if block for node in walk(block)]
    if "round-subscripts" in program.extensions:
        # With an unspecified formal, parentheses would make a call.
        names = {node.name for node in nodes if isinstance(node, (Array, Switch))}
        names |= {node.name for node in nodes if isinstance(node, Formal) and node.kind}
        for node in nodes:
            if isinstance(node, (Array, Element)) and node.name in names:
                node.is_round = dice.chance(0.7)
    for node in nodes:
        if isinstance(node, For):
            node.is_bare = "syntax-of-1960" in program.extensions
        elif isinstance(node, Procedure):
            node.is_announced = "code-declarations" in program.extensions
    if "code-declarations" in program.extensions and program.main and not program.host:
        formal = Formal("radicand", "simple", "real", by_value=True)
        program.main.declarations.append(Procedure("sqrt", "real", [formal], None, True))
