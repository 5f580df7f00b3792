"""The tree of a generated program. Names are plain text, which the interpreter looks up afresh."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterator

PLAIN_FILE_NAMES = ("main.alg", "library1.alg", "library2.alg")


class Node:
    """A part of the tree."""


class Expression(Node):
    """Also a designational expression, or any other actual parameter."""


class Statement(Node):
    """One item of a body."""


@dataclass(eq=False)
class Named(Node):
    name: str


@dataclass(eq=False)
class Literal(Expression):
    value: int | float | bool | str


class Name(Expression, Named):
    """An identifier, or an unsigned integer that is a label."""


@dataclass(eq=False)
class Element(Expression, Named):
    subscripts: list[Expression]
    is_round: bool = False  # written with parentheses


@dataclass(eq=False)
class Call(Expression, Named):
    actuals: list[Expression]


@dataclass(eq=False)
class Unary(Expression):
    sign: str
    operand: Expression


@dataclass(eq=False)
class Binary(Expression):
    left: Expression
    sign: str
    right: Expression


@dataclass(eq=False)
class Conditional(Expression):
    test: Expression
    yes: Expression
    no: Expression
    is_bare: bool = False  # needs no parentheses as the right operand of a relation


@dataclass(eq=False)
class CaseExpression(Expression):
    index: Expression
    arms: list[Expression]


class Label(Named, Statement):
    """Labels the next statement of its body, or a dummy statement at the end."""


@dataclass(eq=False)
class Assignment(Statement):
    lefts: list[Expression]
    value: Expression


@dataclass(eq=False)
class Perform(Statement):
    call: Call
    is_needed: bool = False  # without this call, the translator may reject the program


@dataclass(eq=False)
class HostCall(Statement):
    """A call from C++. The host prints the result, or that its exit was taken."""

    call: Call
    type: str  # of the result


@dataclass(eq=False)
class GoTo(Statement):
    target: Expression


@dataclass(eq=False)
class If(Statement):
    test: Expression
    yes: list[Statement]
    no: list[Statement] = field(default_factory=list)


@dataclass(eq=False)
class ForElement(Node):
    first: Expression
    step: Expression | None = None
    limit: Expression | None = None
    test: Expression | None = None


@dataclass(eq=False)
class For(Statement):
    variable: Expression
    elements: list[ForElement]
    body: list[Statement]
    is_bare: bool = False  # needs no `begin` between `then` and `else`


@dataclass(eq=False)
class While(Statement):
    test: Expression
    body: list[Statement]


@dataclass(eq=False)
class Arm(Node):
    body: list[Statement]


@dataclass(eq=False)
class CaseStatement(Statement):
    index: Expression
    arms: list[Arm]


@dataclass(eq=False)
class Print(Statement):
    items: list[Expression]


@dataclass(eq=False)
class Read(Statement):
    lefts: list[Expression]


class MachineCode(Statement):
    """It has no translation, so reaching it is a fault."""


@dataclass(eq=False)
class Block(Statement):
    """A compound statement, if it declares nothing."""

    declarations: list[Declaration] = field(default_factory=list)
    body: list[Statement] = field(default_factory=list)


class Declaration(Named):
    """One quantity of a block."""


@dataclass(eq=False)
class Variable(Declaration):
    type: str
    is_own: bool = False


@dataclass(eq=False)
class Bounds(Node):
    low: Expression
    high: Expression


@dataclass(eq=False)
class Array(Declaration):
    type: str
    bounds: list[Bounds]
    is_own: bool = False
    is_round: bool = False  # written with parentheses


@dataclass(eq=False)
class Switch(Declaration):
    targets: list[Expression]


@dataclass(eq=False)
class Formal(Named):
    kind: str = ""  # simple, array, procedure, label, switch or string; empty if unspecified
    type: str = ""
    by_value: bool = False


@dataclass(eq=False)
class Procedure(Declaration):
    type: str
    formals: list[Formal]
    body: Block | None  # none for `code`
    is_announced: bool = False  # `code` stands before the heading, and `algol` after it


@dataclass(eq=False)
class Program(Node):
    main: Block | None
    libraries: list[Block] = field(default_factory=list)  # files of bare procedures
    host: Block | None = None  # runs instead of the main block, as C++ that includes a header
    exports_only_called: bool = False
    has_plain_interface: bool = False
    extensions: frozenset[str] = frozenset()  # of the grammar, as a dialect file names them
    file_names: tuple[str, ...] = PLAIN_FILE_NAMES
    has_snake_names: bool = False
    port_namespace: str = ""


RELATIONS = ("<", "<=", "=", ">=", ">", "!=")
CONNECTIVES = ("!", "&", "|", "->", "==")
HOST_EXIT = "left"  # the label that a host passes, and the word that it prints if that is taken


def children(node: Node) -> list[Node]:
    found: list[Node] = []
    for part in vars(node).values():
        if isinstance(part, list):
            found += part
        elif isinstance(part, Node):
            found.append(part)
    return found


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += children(node)


def labels_in(body: list[Statement]) -> list[Label]:
    """Those that a jump can reach from the level of this body."""
    found = []
    for statement in body:
        if isinstance(statement, Label):
            found.append(statement)
        elif isinstance(statement, If):
            found += labels_in(statement.yes) + labels_in(statement.no)
        elif isinstance(statement, Block) and not statement.declarations:
            found += labels_in(statement.body)
    return found


def alternatives(e: Expression) -> list[Expression]:
    """All that a conditional or case expression can choose."""
    if not isinstance(e, (Conditional, CaseExpression)):
        return [e]
    arms = [e.yes, e.no] if isinstance(e, Conditional) else e.arms
    return [alternative for arm in arms for alternative in alternatives(arm)]


def introduced_by(node: Node) -> list[Named]:
    if isinstance(node, Procedure):
        return list(node.formals) if node.body else []
    if not (isinstance(node, Block) and node.declarations):
        return []
    defined = [d for d in node.declarations if not isinstance(d, Procedure) or d.body]
    return [*defined, *(label for label in labels_in(node.body) if not label.name.isdigit())]


def number(value: int | float) -> Expression:
    return Unary("-", Literal(-value)) if value < 0 else Literal(value)


def plus(expression: Expression, amount: int) -> Expression:
    if amount == 0:
        return expression
    return Binary(expression, "+" if amount > 0 else "-", Literal(abs(amount)))


def assign(left: Expression, value: Expression) -> Statement:
    return Assignment([left], value)


def show(value: Expression, type_: str) -> Statement:
    if type_ == "Boolean":
        value = Conditional(value, Literal(1), Literal(0))
    return Perform(Call("outreal" if type_ == "real" else "outinteger", [Literal(1), value]))
