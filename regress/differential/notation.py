"""The keywords, signs and quotes of docs/spellings.md. Each key is what algol.py writes."""

from __future__ import annotations

from typing import Callable


def table(text: str) -> dict[str, list[str]]:
    """Two blanks or a line end start a row, whose first word is its key. `_` joins two words."""
    rows = [row.split() for line in text.splitlines() for row in line.split("  ") if row.strip()]
    return {key.replace("_", " "): spellings for key, *spellings in rows}


RUSSIAN = table("""
    begin начало нач  end конец кон  comment примечание прим  go_to перейти_к идти_к на  if если
    then то  else иначе  for для  do выполнить цикл  step шаг  until до  while пока
    own собственный собств  Boolean булевский логическое лог  integer целый целые цел
    real вещественное действительная вещ  array массив массивы  switch переключатель перекл
    procedure процедура проц  string строка  label метка  value значение знач  true истина
    false ложь  code код
""")
FRENCH = table("""
    begin début debut  end fin  comment commentaire  go_to aller_à aller_a allera  if si  then alors
    else sinon  for pour  do faire  step pas  until jusqua jusqu'à  while tant_que tantque
    own rémanent remanent  Boolean booléen booleen  integer entier  real réel reel  array tableau
    switch aiguillage  procedure procédure procedure  string chaîne chaine  label étiquette
    value valeur  true vrai  false faux  code code
""")
ENGLISH = {word: [word] for word in RUSSIAN} | {"go to": ["go_to", "goto"]}
LANGUAGES = {"english": ENGLISH, "russian": RUSSIAN, "french": FRENCH}
EXTENSION_WORDS = ["print", "read", "case", "of", "mod", "code", "algol"]

SIGNS = table(r"""
    * * × ⨯  % % ÷ // _:  ^ ^ ↑ ⭡ ** |∧  <= <= ≤ _<  >= >= ≥ _>  != != ≠ <> ^= ¬= ~= |= \=
    ! ! ¬ ~  & & ∧ ⋀ && /\  | | ∨ ⋁ || \/  -> -> ⊃ => _¬  == == ≡ _=  ; ; ; ., ；  : : : .. ：
    := := := .= ：＝  [ [ [ (/  ] ] ] /)  - - - − –  + +  / /  < <  = =  > >  ( ( ( （  ) ) ) ）
    , , , ，
""")
WORD_OPERATORS = table("""
    % div  ^ power pow  < lt less  = eq equal  > gt greater  <= le notgreater  >= ge notless
    != ne notequal  ! not  & and  | or  -> impl implies  == equiv eqv
""")
FOREIGN_OPERATORS = {"russian": table("! не  & и  | или"), "french": table("! non  & et  | ou")}
TENS = ["⏨", "#", "₁₀", "@", "e", "E"]
QUOTES = ["` '", "‘ ’", "'(' ')'", "|< |>", "« »", "„ “", "{ }", "' '", '" "', "“ ”"]

# What a generated dialect file may add.
OWN_WORDS = table("if wenn  then dann  else sonst  do tue  while solange  ^ hoch  & und  % durch")
OWN_SIGNS = table(":= <~ ⇐  != ± >< ≶  ^ ¦  ; ¶  * ∙  [ ⟦  ] ⟧  ⏨ º")
OWN_QUOTES = ["<< >>", "_[ _]", "‹ ›"]
OWN_MARKS = "$?.~"
# Each pattern has a mark that it matches.
IGNORED = {"<!*!>": "<! halt 7 !>", "§999": "§061", "¤": "¤", "£?": "£x"}


def bold(letter: str) -> str:
    first = 0x1D400 - ord("A") if letter.isupper() else 0x1D41A - ord("a")
    return chr(first + ord(letter))


def each_letter(mark: Callable[[str], str]) -> Callable[[str], str]:
    return lambda word: "".join(letter if letter == " " else mark(letter) for letter in word)


# ALGOL's keywords are symbols and not words. Stropping is how a text sets them apart from names.
MARKED: dict[str, Callable[[str], str]] = {
    "apostrophes": "'{}'".format,
    "quotes": '"{}"'.format,
    "epsilon": "ε{}ε".format,
    "underlined": each_letter("{}\u0332".format),
    "underscores": each_letter("_{}".format),
    "bold": each_letter(bold),
}
RESERVED = ["reserved", "capitals", "any-case", "russian", "french"]

# The others have to be named with --encoding.
DETECTED_ENCODINGS = ["utf-8", "utf-8", "utf-8", "utf-8-sig", "utf-16", "cp1252"]
ENCODINGS = [*DETECTED_ENCODINGS, "utf-16be", "cp1251", "koi8-r", "gbk", "shift-jis"]
