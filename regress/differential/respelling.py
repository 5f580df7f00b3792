"""Writes the plain text of a program again, in another spelling and layout."""

from __future__ import annotations

import re

from algol import END_REMARK, MACHINE_CODE, REMARK
from notation import ENGLISH, EXTENSION_WORDS
from shapes import Dice
from spelling import Spelling

KEYWORD = rf"(?:{'|'.join([*ENGLISH, *EXTENSION_WORDS])})\b"
TOKEN = re.compile(
    rf"(?P<prose>{REMARK}|{END_REMARK}|{MACHINE_CODE})|(?P<keyword>{KEYWORD})"
    r'|(?P<number>\d[\d.]*)|"(?P<string>[^"]*) "'
    rf"|(?P<name>\w+(?: (?!{KEYWORD})\w+)*)|(?P<sign>[:<>!=]=|->|\S)"
)
TITLES = ["TRIANGLES, 3 MAY", "JOB 17/4\nTAPE 2 OF 3", "* A test *", "Beginners",
          "THE REAL ROOTS", "An integer sort"]
DATA = ["***", "3 4.5", "-1"]
CARD_COLUMNS = 72


def is_in_word(character: str) -> bool:
    return character.isalnum() or character in "_\u0332"


class Respelling:
    """Each line seeds its own dice, so that it keeps its looks while the program is reduced."""

    def __init__(self, spelling: Spelling, seed: int, keeps_names: bool) -> None:
        self.spelling, self.seed, self.dice = spelling, seed, Dice(seed)
        self.keeps_names = keeps_names  # their case and blanks show in the C++ that a host calls
        blanks = [" ", "  ", *spelling.ignored_marks]
        if not spelling.is_on_cards:
            # Without its name, only Unicode is sure to be detected from a no-break space.
            blanks += ["\t", "\n", "\n\n", "\f", *["\xa0"] * spelling.encoding.startswith("utf")]
        self.blanks = blanks
        self.disorder = self.dice.choice([0, 0.05, 0.3])  # the share of gaps that are unusual
        self.usual_gap = self.dice.choice(["", " "])

    def inner_gap(self) -> str:
        """Blanks mean nothing, even within a name or a number."""
        return self.dice.choice(self.blanks) if self.dice.chance(self.disorder) else ""

    def name(self, name: str) -> str:
        if self.keeps_names:
            return name
        if self.spelling.folds_case and name.isascii():
            recased = self.dice.choice([name.lower(), name.upper(), name])
            name = name if any(map(self.spelling.is_keyword, recased.split())) else recased
        # A cut between letters could leave a keyword on either side.
        return re.sub(r"(?<=[a-z]\d)(?=\d)|(?<=\b[a-z])(?=\d)", lambda _: self.inner_gap(), name)

    def number(self, digits: str) -> str:
        whole, point, fraction = digits.partition(".")
        if not point:
            return "0" * self.dice.chance(self.disorder) + digits[0] + self.inner_gap() + digits[1:]
        if not self.dice.chance(2 * self.disorder):
            return digits
        symbols = self.spelling.symbols
        return self.dice.choice([
            f"{whole}{fraction}{symbols['⏨']}{symbols['-']}{len(fraction)}",
            f".{whole}{fraction}{self.inner_gap()}{symbols['⏨']}+{len(whole)}",
            f"{whole.lstrip('0')}.{self.inner_gap()}{fraction}0",
        ])

    def string(self, word: str) -> str:
        opening, closing = self.spelling.quotes
        mark = self.dice.choice(["", *self.spelling.ignored_marks])
        return f"{opening}{word[0]}{mark}{word[1:]}{self.spelling.blank}{closing}"

    def token(self, kind: str | None, text: str) -> str:
        if kind in ("keyword", "sign"):
            return self.spelling.symbols[text]
        writers = {"name": self.name, "number": self.number, "string": self.string}
        return writers[kind](text) if kind in writers else text

    def gap(self, left: str, right: str, is_beside_mark: bool) -> str:
        """A mark that is ignored does not stand for a blank that is needed."""
        would_join = is_in_word(left[-1]) and is_in_word(right[0]) and not is_beside_mark
        # Without a blank, the French for `if not` is the French for `else`.
        symbols = self.spelling.symbols
        is_if_not = left.endswith(symbols["if"]) and right == symbols["!"]
        would_join |= is_if_not and self.spelling.language == "french"
        is_needed = would_join or "_" in (left[-1], right[0])
        return " " * is_needed + (self.inner_gap() or self.usual_gap * (not is_needed))

    def pieces(self, text: str) -> list[str]:
        """Each is a token with the gap before it."""
        pieces, was_marked = list[str](), False
        for line in text.splitlines():
            self.dice.seed(f"{self.seed} {line.strip()}")
            start = "\n" + self.usual_gap * (len(line) - len(line.lstrip()))
            for match in TOKEN.finditer(line):
                kind = match.lastgroup
                written = self.token(kind, match[kind or 0])
                is_marked = kind == "keyword" and self.spelling.may_touch
                if not pieces:
                    gap = ""
                elif start and not self.dice.chance(self.disorder):
                    gap = start
                else:
                    gap = self.gap(pieces[-1], written, is_marked or was_marked)
                pieces.append(gap + written)
                start, was_marked = "", is_marked
        return pieces

    def file(self, text: str, is_program: bool) -> bytes:
        spelling = self.spelling
        self.dice.seed(self.seed)
        title = self.dice.choice(TITLES)
        pieces = [f"{title}\n"] * spelling.has_title
        ending = "\x1a" * self.dice.chance(0.1)
        pieces += self.pieces(text)
        if is_program and spelling.has_data:
            pieces += [spelling.symbols[";"], *(f"\n{line}" for line in DATA)]
        lines = cards(pieces) if spelling.is_on_cards else "".join(pieces).split("\n")
        return (spelling.line_end.join([*lines, ending])).encode(spelling.encoding)


def cards(pieces: list[str]) -> list[str]:
    """The last eight columns of a punched card held its number, in case the deck was dropped."""
    lines = [""]
    for piece in pieces:
        first, *others = piece.split("\n")
        if len(lines[-1] + first) > CARD_COLUMNS:
            lines.append("")
        lines[-1] += first
        lines += [line[-CARD_COLUMNS:] for line in others]
    return [f"{line:{CARD_COLUMNS}}DECK{count:04}" for count, line in enumerate(lines, 1)]
