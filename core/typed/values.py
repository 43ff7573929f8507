"""Finds every value in an answer, with its unit and with what the words around it say."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from examsmith.core.errors import UnreadableError
from examsmith.core.quantities.units import Unit, conversion
from examsmith.core.quantities.units.spellings import readings
from examsmith.core.typed import words
from examsmith.core.typed.clauses import Clause, Role, is_prose
from examsmith.core.typed.numbers import Number, number_at
from examsmith.core.typed.words import LETTER

_START = re.compile(rf"(?<![\w^'.,])(?:\d|[.,]\d|π|(?i:pi)(?!{LETTER}))|(?<=\.\.)\d")
_COMPARISON = re.compile("[<>≤≥≠]")
_OPERATOR = re.compile(
    r"[+*/^·√|()\[\]±!⁰¹²³⁴-⁹⁻]|^ ?[-x:] ?$|^ ?[-xX] ?(?:\w{1,2}\b|\d)"
    r"|(?<!\w)(?:sqrt|a?sin|a?cos|a?tan|ln|log|exp)"
)
_MOST_UNIT_WORDS = 8


@dataclass(frozen=True)
class Value:
    number: Number
    clause: Clause
    place: tuple[int, int]
    """The index of its clause, and of its member in that clause."""
    label: str = ""
    """The symbol before its equals sign."""
    flaw: str = ""
    """Why it cannot be the answer as it stands: `arithmetic`, `inequality` or `changed`."""
    calculation: str = ""
    """The arithmetic that it is part of, without its units."""
    has_loose_sign: bool = False
    """A dash before it may be a minus or mere punctuation."""


@cache
def _not_a_unit() -> re.Pattern[str]:
    kinds = words.pattern("fillers", "bounds", "changes").pattern
    return re.compile(
        rf"{kinds}|{words.directions().pattern}|[<>≤≥≠±?!]|(?<= )in (?={LETTER}{{3}})"
    )


def _bare(unit: str) -> str:
    unit = re.sub(r"^[*·.] ?(?=\D)", "", unit.strip().rstrip(".,!? "))
    return re.sub(r"^[(\[]([^()\[\]]*)[)\]]$", r"\1", unit).strip()


def is_unit(text: str) -> bool:
    return not re.match(r"[-+*^.(]?\d(?!/)|-|[⁰¹²³⁴-⁹⁻]|.*[-*/]$", text) and bool(
        readings(text, True)
    )


def _unit_in(tail: str, key: Unit) -> tuple[str, int]:
    """The unit, known or not, with which the text after a number starts, and its length."""
    stop = found.start() if (found := _not_a_unit().search(tail)) else len(tail)
    ends = [found.end() for found in re.finditer(r"[^\s<>≤≥≠?!]+", tail)][:_MOST_UNIT_WORDS]
    is_bare = not tail[:stop].strip()
    spellings = {end: _bare(tail[:end]) for end in sorted({*ends, stop}, reverse=True)}
    known = [(unit, end) for end, unit in spellings.items() if unit and is_unit(unit)]
    fitting = [(unit, end) for unit, end in known if conversion(unit, key)]
    if fitting and not is_bare:
        # In "53 N m s" the last letter is no remark; in "53 N m as shown" the last words are.
        rest = tail[fitting[0][1] : stop].split()
        if not rest or not all(readings(word) or is_unit(word) for word in rest[:2]):
            return fitting[0]
    if known and (fitting or not is_bare):
        return known[0]
    unknown = re.match(rf" ?(?![²³¹⁰⁴-⁹]){LETTER}[^\s]*(?: {LETTER}[^\s]*)*", tail[:stop])
    if (
        unknown
        and not re.match(r" ?[xX] ?[\d(]", tail)
        and not re.search(r"[+√(]|[*/]\d", unknown[0])
    ):
        return _bare(unknown[0]), unknown.end()
    return "", 0


def _signed(before: str) -> tuple[str, int, bool]:
    """The text before a number without its sign; the sign; and whether that is in doubt."""
    if found := re.search(rf"(?:[-+]|{words.pattern('minus').pattern}) ?$", before):
        rest = before[: found.start()]
        is_dash = found[0] == "- " or (found[0] == "-" and rest[-1:].isalpha())
        return rest, 1 if found[0][0] == "+" else -1, is_dash
    return before, 1, False


def _scan(member: str, key: Unit, language: str) -> tuple[list[tuple[Number, str]], list[str]]:
    """The numbers in one side of an equation, each with its text, and the texts around them."""
    numbers, gaps, position = [], [], 0
    while (start := _START.search(member, position)) and (
        found := number_at(member, start.start(), language)
    ):
        number, end = found
        tail = member[end:]
        if re.match(rf"[-/ ]*{words.pattern('months').pattern}|[-/.:]\d+[-/.:]\d{{2}}", tail):
            raise UnreadableError("date")
        unit, length = ("", 0) if number.unit else _unit_in(tail, key)
        numbers.append((number._replace(unit=unit or number.unit), member[start.start() : end]))
        gaps.append(member[position : start.start()])
        position = end + length
    return numbers, [*gaps, member[position:]]


def _label(members: list[str]) -> str:
    """The symbol that a value is given for: `M` in "at x = 2 m, M = 3 × 4 = 12"."""
    for index, member in reversed(list(enumerate(members))):
        if index and " " in member and not re.search(r"\d", member):  # a product, as in "f N R"
            continue
        if found := re.search(rf"(?:^|(?<=[^\W\d] )){LETTER}[\w']*(?:\(.*\))?$", member):
            label = found[0].partition("(")[0]
            return "" if label.isalpha() and len(label) > 2 and label[1:].islower() else label
    return ""


def _in_member(clause: Clause, place: tuple[int, int], key: Unit, language: str) -> Iterator[Value]:
    member = clause.members[place[1]]
    numbers, gaps = _scan(member, key, language)
    label = _label(clause.members[: place[1]])
    first, sign, is_dash = _signed(gaps[0])
    inner = [first, *gaps[1:-1], gaps[-1].rstrip(".!? ")]
    is_subtraction = (
        first != gaps[0] and re.search(r"(?:^| )(?:\w{1,2}|\w+_\w+) $", first) and is_dash
    )
    is_arithmetic = is_subtraction or any(_OPERATOR.search(gap) for gap in inner)
    calculation = "".join(gap + typed for gap, (_, typed) in zip(gaps, numbers, strict=False))
    after = " ".join(clause.members[place[1] + 1 :])
    after = "" if re.search(r"\d", after) else after
    is_changed = words.may_change(" ".join([*inner, after]))
    for index, (number, _) in enumerate(numbers):
        before, sign, is_dash = _signed(gaps[index])
        value = Value(number.times(sign), clause, place, label if not index else "")
        if (
            _COMPARISON.search(before)
            or len(_COMPARISON.findall(member)) > 1
            or words.pattern("bounds").search(
                f"{before} {'' if numbers[index + 1 :] else gaps[-1]}"
            )
        ):
            yield replace(value, flaw="inequality")
        elif is_arithmetic:
            unsigned = number if index else value.number
            yield replace(
                value, number=unsigned, flaw="arithmetic", calculation=calculation + gaps[-1]
            )
        elif is_changed:
            yield replace(value, flaw="changed")
        elif is_dash and is_prose(before):
            yield replace(value, number=number, has_loose_sign=True)
        else:
            yield replace(value, has_loose_sign=is_dash)


def values_in(clauses: list[Clause], key: Unit, language: str) -> list[Value]:
    """The values in the answer. `key` is the expected unit, which shows where a unit ends."""
    return [
        value
        for index, clause in enumerate(clauses)
        for member in range(len(clause.members))
        for value in _in_member(clause, (index, member), key, language)
    ]


def is_aside(before: str, inside: str, after: str) -> bool:
    """Whether brackets hold a remark, rather than arithmetic or a part of a unit."""
    if re.search(r"[-+*/^·√] ?$|(?<=\d)[xX]$", before) or re.match(r" ?[+*/^·²³(]|-| - ?\d", after):
        return False
    if re.search(r"\d ?$", before) and is_unit(inside.strip()) and inside not in ("T", "C"):
        return False
    if before.endswith(" ") or not before:
        return True
    is_call = re.search(r"(?:sqrt|sin|cos|tan|ln|log\d*|exp|racine|abs|max|min)$", before)
    return not is_call and bool(re.search(r"\d", before) and re.search(LETTER, inside))


def is_superseded(value: Value, by: Value, clauses: list[Clause]) -> bool:
    """Whether a word of conclusion lies between the two values, as in "6.48 so 7"."""
    between = clauses[value.place[0] + 1 : by.place[0] + 1]
    return any(clause.role is Role.CONCLUSION for clause in between)
