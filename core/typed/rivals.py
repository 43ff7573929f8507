"""Tells which of an answer's values is the answer, and which others could be."""

import math
from dataclasses import dataclass

from examsmith.core.quantities.units import Unit, conversion
from examsmith.core.questions.symbols import plain_spelling
from examsmith.core.typed.clauses import Clause, Role, is_unsolved
from examsmith.core.typed.numbers import Number
from examsmith.core.typed.values import Value, is_superseded

_CONVERSION_SLACK = 0.005  # students convert with rounded factors


@dataclass(frozen=True, eq=False)
class Expected:
    """What the question says about the answer, apart from its value."""

    unit: Unit
    positive: str | None = None
    own_symbols: frozenset[str] = frozenset()
    other_symbols: frozenset[str] = frozenset()
    rival_symbols: frozenset[str] = frozenset()
    """Those of other parts that ask for the same kind of quantity."""
    nouns: frozenset[str] = frozenset()
    """The words of the question, which may follow a count: "3 days"."""


def fits(number: Number, expected: Expected) -> bool:
    return not number.unit or conversion(number.unit, expected.unit) is not None


def _label_rank(value: Value, expected: Expected) -> int:
    label = plain_spelling(value.label)
    return (label in expected.own_symbols) - (label in expected.other_symbols)


def _agree(one: Number, other: Number, key: Unit, *, rounded: bool) -> bool:
    """Whether two values are the same, in different units or, if `rounded`, to different digits."""
    bare, full = sorted((one, other), key=lambda number: bool(number.unit))
    if (
        full.unit == "%"
        and not bare.unit
        and abs(100 * bare.value - full.value) <= 50 * bare.last_place
    ):
        return True
    sizes, places = [], []
    for number in (one, other):
        found = conversion(number.unit, key) if number.unit else None
        sizes.append(found.apply(number.value) if found else number.value)
        places.append(number.last_place * (found.factor if found else 1))
    gap, size = abs(sizes[0] - sizes[1]), max(map(abs, sizes))
    if one.unit != other.unit and abs(one.value - other.value) > 0.1 * abs(one.value):
        return gap <= max(places) / 2 + _CONVERSION_SLACK * size
    is_count = gap < 1 and not key and sum(size % 1 == 0 for size in sizes) == 1
    return gap <= 1e-9 * size or (rounded and (gap <= 0.501 * max(places) or is_count))


def is_rival(value: Value, best: Value, clauses: list[Clause], expected: Expected) -> bool:
    """Whether a teacher could take this value, too, for the answer."""
    number, key = value.number, expected.unit
    if value.place[0] != best.place[0] and Role.HEDGE in (value.clause.role, best.clause.role):
        if value.flaw == "changed" or (
            _label_rank(value, expected) < 0 and not fits(number, expected)
        ):
            return False
        return (
            bool(value.flaw)
            or not fits(number, expected)
            or not _agree(number, best.number, key, rounded=False)
        )
    if value.flaw:
        return (
            value.flaw == "arithmetic"
            and value.clause.is_main
            and value.place[0] > best.place[0]
            and _label_rank(value, expected) >= 0
            and value.place[1] == len(value.clause.members) - 1
        )
    if value.place == best.place and not (number.unit or best.number.unit):
        return True
    if not fits(number, expected):
        return value.place == best.place and not fits(best.number, expected)
    if _agree(number, best.number, key, rounded=True):
        return False
    is_alike = key and value.label == best.label and bool(number.unit) == bool(best.number.unit)
    if is_superseded(value, best, clauses) and not is_alike:
        return False
    if value.place[0] == best.place[0] and value.place != best.place:  # 60450 = 60.45 N.m
        ratio = abs(number.value / best.number.value) if best.number.value else 0
        return bool(number.unit) or not ratio or abs(math.log10(ratio) % 1 - 0.5) < 0.49
    rank = _label_rank(value, expected)
    if value.label and rank <= 0 and value.label != best.label:
        return not rank and value.clause.is_main and _label_rank(best, expected) <= 0
    return bool(number.unit) or value.clause.role is not Role.REMARK


def names_another(best: Value, values: list[Value], expected: Expected) -> bool:
    """Whether what stands before its equals sign makes the value another quantity."""
    label = plain_spelling(best.label)
    before = [v.number for v in values if (best.place[0], 0) <= v.place < best.place]
    if label in expected.rival_symbols:
        return True
    if any(number.unit for number in before):  # "x = 1.6 m: 13.5 kN.m", "670 N = 0.67 kN"
        return False
    is_short_for_own = any(symbol.startswith(label) for symbol in expected.own_symbols)
    is_another = _label_rank(best, expected) < 0 and not is_short_for_own
    return is_another or (best.place[1] > 0 and is_unsolved(best.clause))


def best_of(values: list[Value], expected: Expected) -> Value:
    return max(
        values,
        key=lambda value: (
            _label_rank(value, expected) >= 0,
            value.clause.is_main,
            fits(value.number, expected),
            not value.flaw,
            value.clause.role is Role.CONCLUSION or _label_rank(value, expected) > 0,
            value.clause.role is not Role.HEDGE,
            value.place,
        ),
    )
