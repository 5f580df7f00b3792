"""A random way to write one program, and what the translator has to be told of it."""

from __future__ import annotations

from typing import Callable, Iterable

from notation import (DETECTED_ENCODINGS, ENCODINGS, EXTENSION_WORDS, FOREIGN_OPERATORS, IGNORED,
                      LANGUAGES, MARKED, OWN_MARKS, OWN_QUOTES, OWN_SIGNS, OWN_WORDS, QUOTES,
                      RESERVED, SIGNS, TENS, WORD_OPERATORS)
from shapes import Dice

OWN_DIALECT_SHARE = 0.5
# A string in the quotes of the keywords would be taken for one of them.
KEYWORD_QUOTES = {"apostrophes": "'‘’", "quotes": '"“”'}


class Unfit(Exception):
    """The spelling cannot write this program."""


class Spelling:
    """`names` are all those of the program, as they are declared."""

    def __init__(self, dice: Dice, names: set[str], extensions: frozenset[str]) -> None:
        self.dice, self.names, self.extensions = dice, names, extensions
        self.settings: list[str] = []  # of a dialect file
        self.options: list[str] = []
        self.symbols: dict[str, str] = {}  # how each keyword and sign is written
        self.words: set[str] = set()  # the keywords without their marks, in small letters
        self.has_dialect = dice.chance(OWN_DIALECT_SHARE)
        self.choose_encoding()
        self.choose_stropping()
        self.choose_keywords()
        self.choose_signs()
        self.choose_quotes()
        self.choose_medium()
        self.require_fit()

    def can_encode(self, text: str) -> bool:
        return text.encode(self.encoding, "ignore").decode(self.encoding) == text

    def pick(self, spellings: Iterable[str]) -> str:
        usable = [text for text in spellings if self.can_encode(text)]
        usable = [text for text in usable if not self.own_mark or self.own_mark not in text]
        if not usable:
            raise Unfit
        return self.dice.choice(usable)

    def defines(self, probability: float) -> bool:
        return self.has_dialect and self.dice.chance(probability)

    def choose_encoding(self) -> None:
        self.encoding = self.dice.choice(ENCODINGS)
        self.is_encoding_named = self.encoding not in DETECTED_ENCODINGS
        if self.is_encoding_named:
            self.options.append(f"--encoding={self.encoding}")

    def choose_stropping(self) -> None:
        self.stropping, self.own_mark = self.dice.choice([*RESERVED, *MARKED]), ""
        self.mark: Callable[[str], str] = MARKED.get(self.stropping, str)
        self.may_touch = self.stropping in MARKED  # a keyword needs no blank to end it
        if self.defines(0.3):
            self.stropping, self.own_mark = "", self.dice.choice(OWN_MARKS)
            self.may_touch = self.own_mark != "." and self.dice.chance(0.5)
            self.mark = f"{self.own_mark}{{}}{self.own_mark * self.may_touch}".format
            where = "around" if self.may_touch else "before"
            self.settings.append(f"keyword-mark: {self.own_mark} {where}")
        elif self.defines(0.3):
            self.settings.append(f"keywords: {self.stropping}")
        elif self.dice.chance(0.15):
            self.options.append(f"--stropping={self.stropping}")
        self.is_reserved = self.stropping in RESERVED
        self.language = self.stropping if self.stropping in LANGUAGES else "english"
        if not self.is_reserved and self.stropping != "bold" and self.dice.chance(0.3):
            self.language = self.dice.choice(list(LANGUAGES))
        cases = {"reserved": str.lower, "capitals": str.upper, "any-case": str.capitalize}
        self.case = cases.get(self.stropping) or self.dice.choice(list(cases.values()))

    def keyword(self, word: str) -> str:
        word = word.replace("_", " " if self.is_reserved or self.may_touch else "")
        if not self.is_reserved:
            word = word.replace("'", "")
        self.words.update([*word.lower().replace("'", " ").split(), word.lower().replace(" ", "")])
        return self.mark(self.case(word))

    def choose_keywords(self) -> None:
        for word, spellings in LANGUAGES[self.language].items():
            written = [self.keyword(spelling) for spelling in spellings]
            self.symbols[word] = self.dice.choice(written)
        # An extension has only English words. Without it, `code` is a word of the language.
        for word in EXTENSION_WORDS:
            if word != "code" or "code-declarations" in self.extensions:
                self.symbols[word] = self.keyword(word)

    def may_stand_bare(self, operator: str) -> bool:
        """Within a declared name, it would be taken for a part of that."""
        joined = (name.replace(" ", "").lower() for name in self.names)
        return self.stropping != "quotes" and not any(operator in name for name in joined)

    def choose_signs(self) -> None:
        self.symbols |= {sign: self.pick(spellings) for sign, spellings in SIGNS.items()}
        if self.stropping == "quotes" and self.dice.chance(0.5):
            self.symbols |= {"!": "^", "|": "!"}
        if self.stropping == "apostrophes" and self.dice.chance(0.3):
            self.symbols["%"] = "'/'"
        share = self.dice.choice([0, 0.3, 1])
        for sign, spellings in FOREIGN_OPERATORS.get(self.language, WORD_OPERATORS).items():
            word = self.dice.choice(spellings)
            is_unmarked = self.language == "english" and self.dice.chance(0.3)
            is_bare = is_unmarked or self.is_reserved
            if self.dice.chance(share) and (not is_bare or self.may_stand_bare(word)):
                self.symbols[sign] = word if is_unmarked else self.keyword(word)
        tens = {"apostrophes": ["'10'", "'"], "quotes": ['"']}.get(self.stropping, [])
        self.symbols["⏨"] = self.pick([*TENS, *tens, *tens])
        self.add_own_symbols()

    def add_own_symbols(self) -> None:
        for symbol, (word,) in OWN_WORDS.items():
            if self.defines(0.15):
                self.symbols[symbol] = self.keyword(word)
                self.settings.append(f"word: {word} {symbol}")
        for sign, spellings in OWN_SIGNS.items():
            if self.defines(0.2) and self.can_encode(spellings[0]):
                self.symbols[sign] = self.pick(spellings)
                self.settings.append(f"sign: {self.symbols[sign]} {sign}")

    def choose_quotes(self) -> None:
        marks = KEYWORD_QUOTES.get(self.stropping, "")
        pairs = [pair for pair in QUOTES if set(marks).isdisjoint(pair[0]) or pair[1] == "("]
        self.quotes = self.pick([*pairs, *['"(" ")"'] * 4 * (self.stropping == "quotes")]).split()
        # In the C strings of GNU MARST, the sign for a blank stands for itself.
        self.blank = " " if self.quotes[0] == '"' else self.pick([" ", "␣"])
        if not self.defines(0.4):
            return
        self.quotes = self.pick(OWN_QUOTES).split()
        self.settings.append(f"quotes: {' '.join(self.quotes)}")
        self.blank, setting = self.dice.choice([
            (" ", "layout-count: after"),
            ("*", 'in-string: * " "'),
            ("s".join(self.quotes), 'layout: s " "'),
            ("2C".join(self.quotes), r'layout: c "\n"'),
        ])
        self.settings.append(setting)

    def choose_medium(self) -> None:
        patterns = [p for p in IGNORED if self.defines(0.25) and self.can_encode(p)]
        self.ignored_marks = [IGNORED[pattern] for pattern in patterns]
        self.settings += [f"ignore: {pattern}" for pattern in patterns]
        folded = {name.replace(" ", "").lower() for name in self.names}
        self.folds_case = len(folded) == len(self.names) and self.defines(0.3)
        self.settings += ["case: folded"] * self.folds_case
        self.has_title, self.has_data = self.dice.chance(0.3), self.dice.chance(0.15)
        self.settings += ["title: expected"] * (self.has_title and self.defines(0.7))
        self.settings += ["data: follows ***"] * (self.has_data and self.defines(0.7))
        self.is_on_cards = self.dice.chance(0.12)
        self.line_end = self.dice.choice(["\n", "\n", "\r\n", "\r"])

    def is_keyword(self, word: str) -> bool:
        """Where the case decides, a word in another one is free."""
        is_in_case = self.case is str.capitalize or self.case(word) == word
        return self.is_reserved and is_in_case and word.lower() in self.words

    def require_fit(self) -> None:
        words = {word for name in self.names for word in name.split()}
        if (
            any(map(self.is_keyword, words))
            or (self.stropping == "underscores" and any("_" in word for word in words))
            or not self.can_encode("".join([*words, *self.symbols.values()]))
        ):
            raise Unfit


def random_spelling(dice: Dice, names: set[str], extensions: frozenset[str]) -> Spelling:
    while True:
        try:
            return Spelling(dice, names, extensions)
        except Unfit:
            pass
