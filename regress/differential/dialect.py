"""The text of a generated dialect file."""

from __future__ import annotations

FILE = "own.dialect"
# The readers count their calls, so that a program needs no input.
PROCEDURES = {
    "print-and-read": """\
procedure #print(item); value item; real item; outreal(1, item);
procedure #beginlist; outstring(1, "( ");
procedure #endlist; outstring(1, ") ");
real procedure #read; begin own integer n; n := n + 1; #read := n * 0.75 end;
integer procedure #readinteger; begin own integer n; #readinteger := n := n + 1 end;
""",
    "mod": "integer procedure #mod(a, b); value a, b; integer a, b; #mod := a - a % b * b;\n",
}


def dialect_text(settings: list[str], extensions: frozenset[str]) -> str:
    settings = [*settings, *(f"extension: {name}" for name in sorted(extensions))]
    lines = [f"{line}\n" for line in [*settings, "procedures:"]]
    return "".join(lines + [text for name, text in PROCEDURES.items() if name in extensions])
