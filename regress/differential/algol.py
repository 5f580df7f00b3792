"""Writes a tree as ALGOL text, with no more parentheses and `begin`s than it needs."""

from __future__ import annotations

import zlib
from textwrap import indent

from syntax import (RELATIONS, Array, Assignment, Binary, Block, Call, CaseExpression,
                    CaseStatement, Conditional, Declaration, Element, Expression, For, ForElement,
                    GoTo, If, Label, Literal, MachineCode, Name, Perform, Print, Procedure, Program,
                    Read, Statement, Switch, Unary, Variable, While)

SIGNS_BY_PRECEDENCE = ("==", "->", "|", "&", "!", "< <= = >= > !=", "+ -", "* / % mod", "^")
PRECEDENCE = {s: n for n, signs in enumerate(SIGNS_BY_PRECEDENCE, 1) for s in signs.split()}
MACHINE_CODE = "8 14 : 0 4096"
REMARK, END_REMARK = "a remark", "of this part"


def one_in(count: int, text: str) -> bool:
    """Chooses by the text, so that a program keeps its looks while it is reduced."""
    return zlib.crc32(text.encode()) % count == 0


def listed(expressions: list[Expression]) -> str:
    return ", ".join(map(expression_text, expressions))


def subscripted(name: str, inside: str, is_round: bool) -> str:
    return f"{name}({inside})" if is_round else f"{name}[{inside}]"


def conditional_text(e: Conditional, least_of_yes: int, least_of_no: int) -> str:
    yes, no = expression_text(e.yes, least_of_yes), expression_text(e.no, least_of_no)
    return f"if {expression_text(e.test, 1)} then {yes} else {no}"


def binary_text(e: Binary) -> str:
    level, is_relation = PRECEDENCE[e.sign], e.sign in RELATIONS
    if is_relation and isinstance(e.right, Conditional) and e.right.is_bare:
        right = conditional_text(e.right, level + 1, level + 1)
    else:
        right = expression_text(e.right, level + 1)
    return f"{expression_text(e.left, level + is_relation)} {e.sign} {right}"


def expression_text(e: Expression, least: int = 0) -> str:
    """In parentheses if it binds less tightly than `least`."""
    if isinstance(e, Literal):
        return f'"{e.value} "' if isinstance(e.value, str) else str(e.value).lower()
    if isinstance(e, Name):
        return e.name
    if isinstance(e, Element):
        return subscripted(e.name, listed(e.subscripts), e.is_round)
    if isinstance(e, Call):
        return f"{e.name}({listed(e.actuals)})" if e.actuals else e.name
    if isinstance(e, Unary):
        level = PRECEDENCE[e.sign]
        text = e.sign + expression_text(e.operand, level + 1)
    elif isinstance(e, Binary):
        level, text = PRECEDENCE[e.sign], binary_text(e)
    elif isinstance(e, CaseExpression):
        level, text = 0, f"case {expression_text(e.index)} of ({listed(e.arms)})"
    else:
        assert isinstance(e, Conditional)
        level, text = 0, conditional_text(e, 1, 0)
    return f"({text})" if level < least else text


def element_text(element: ForElement) -> str:
    parts = {"": element.first, " step ": element.step, " until ": element.limit,
             " while ": element.test}
    return "".join(word + expression_text(part) for word, part in parts.items() if part)


def statement_texts(body: list[Statement]) -> list[str]:
    texts, labels = [], ""
    for statement in body:
        if isinstance(statement, Label):
            labels += f"{statement.name}: "
        else:
            texts.append(labels + statement_text(statement))
            labels = ""
    return texts + [labels.rstrip()] if labels else texts


def bracketed(texts: list[str]) -> str:
    inside = ";\n".join(f"comment {REMARK};\n{t}" if one_in(25, t) else t for t in texts)
    return f"begin\n{indent(inside, '  ')}\nend" + (f" {END_REMARK}" if one_in(10, inside) else "")


def may_follow_then(s: Statement) -> bool:
    """An `else` after it must not seem to belong to a part of it."""
    if isinstance(s, For):
        return s.is_bare and all(map(may_follow_then, s.body[-1:]))
    return not isinstance(s, (If, While))


def body_text(body: list[Statement], follows_then: bool = False) -> str:
    texts = statement_texts(body)
    if len(texts) != 1 or (follows_then and not may_follow_then(body[-1])):
        return bracketed(texts)
    return texts[0]


def statement_text(s: Statement) -> str:
    if isinstance(s, Assignment):
        return " := ".join(map(expression_text, [*s.lefts, s.value]))
    if isinstance(s, Perform):
        return expression_text(s.call)
    if isinstance(s, GoTo):
        return f"go to {expression_text(s.target)}"
    if isinstance(s, If):
        text = f"if {expression_text(s.test)} then {body_text(s.yes, follows_then=True)}"
        return f"{text}\nelse {body_text(s.no)}" if s.no else text
    if isinstance(s, For):
        elements = ", ".join(map(element_text, s.elements))
        return f"for {expression_text(s.variable)} := {elements} do {body_text(s.body)}"
    if isinstance(s, While):
        return f"while {expression_text(s.test)} do {body_text(s.body)}"
    if isinstance(s, CaseStatement):
        arms = [body_text(arm.body) for arm in s.arms]
        return f"case {expression_text(s.index)} of {bracketed(arms)}"
    if isinstance(s, Print):
        return f"print {listed(s.items)}"
    if isinstance(s, Read):
        return f"read {listed(s.lefts)}"
    if isinstance(s, MachineCode):
        return f"code {MACHINE_CODE} algol"
    assert isinstance(s, Block)
    return bracketed([*map(declaration_text, s.declarations), *(statement_texts(s.body) or [""])])


def procedure_text(procedure: Procedure) -> str:
    formals, body = procedure.formals, procedure.body
    text = f"{procedure.type} procedure {procedure.name}".lstrip()
    text += f"({', '.join(formal.name for formal in formals)});" if formals else ";"
    if values := [formal.name for formal in formals if formal.by_value]:
        text += f" value {', '.join(values)};"
    for formal in formals:
        if formal.kind:
            kind = "" if formal.kind == "simple" else formal.kind
            text += f" {' '.join(filter(None, [formal.type, kind]))} {formal.name};"
    if body is None:
        return f"code {text} algol" if procedure.is_announced else f"{text} code"
    return f"{text}\n{statement_text(body) if body.declarations else body_text(body.body)}"


def declaration_text(d: Declaration) -> str:
    if isinstance(d, Procedure):
        return procedure_text(d)
    if isinstance(d, Switch):
        return f"switch {d.name} := {listed(d.targets)}"
    assert isinstance(d, (Variable, Array))
    type_ = f"own {d.type}" if d.is_own else d.type
    if isinstance(d, Variable):
        return f"{type_} {d.name}"
    pairs = (f"{expression_text(b.low)} : {expression_text(b.high)}" for b in d.bounds)
    return f"{type_} array {subscripted(d.name, ', '.join(pairs), d.is_round)}"


def files(program: Program) -> dict[str, str]:
    """The text of each source file, by its name."""
    main_name, *library_names = program.file_names
    texts = {main_name: statement_text(program.main) + "\n"} if program.main else {}
    for name, library in zip(library_names, program.libraries):
        if text := "".join(f"{declaration_text(d)};\n" for d in library.declarations):
            texts[name] = text
    return texts
