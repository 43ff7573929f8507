"""Marks a `number` part that is a vector, a matrix, a complex number or an exact value.

Each item is marked by itself, and a single value is a list of one.
"""

import cmath
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from examsmith.core.errors import UndefinedError, UnreadableError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.formulas.arrays import Value, arranged, items_of
from examsmith.core.kinds.number import NumberPart
from examsmith.core.quantities.numbers import round_digits, to_decimal, trimmed
from examsmith.core.quantities.units import NO_UNIT, conversion
from examsmith.core.quantities.units.spellings import readings
from examsmith.core.questions.compound import printable, typed_list
from examsmith.core.questions.exact import typed_exact
from examsmith.core.questions.question import Formula, Part
from examsmith.core.questions.shapes import SKIPPED
from examsmith.core.questions.variant import Scope, Variant
from examsmith.core.typed.items import (
    is_skipped,
    item_lists,
    split_unit,
    without_label,
    without_remarks,
)
from examsmith.core.typed.literals import plain_text
from examsmith.core.typed.scalars import Scalar, Scalars, read_complex, read_real, read_worked
from examsmith.graders.doubt import Other, weighed
from examsmith.graders.kinds.number import WRONG_DIGITS_SHARE
from examsmith.graders.work import TRUE_VALUES, Work

_Items = Sequence[Scalar | None]
"""None for an item that was left empty, or cannot be read."""

_EXACT = 1e-12
_LONGEST_EXACT_DECIMAL = 10
_MOST_OTHERS = 40


@dataclass(frozen=True)
class _Reading:
    items: list[Scalars | None]
    unreadable: int = 0

    @property
    def likeliest(self) -> _Items:
        return [item.likeliest if item else None for item in self.items]


def _spec(part: Part) -> NumberPart:
    assert isinstance(part.spec, NumberPart)
    return part.spec


def _read_item(text: str, part: Part, language: str, shared_unit: str = "") -> Scalars:
    answer = part.computed
    read = (
        read_complex if answer.type.is_complex else read_worked if _spec(part).exact else read_real
    )
    found = read(text, answer.unit, language)
    first, *others = (
        replace(s, unit=s.unit or shared_unit) for s in (found.likeliest, *found.others)
    )
    return replace(found, likeliest=first, others=others)


def _readings(text: str, part: Part, language: str) -> list[_Reading]:
    """The ways to read the answer, the likeliest first."""
    text, size = plain_text(text), part.computed.type.size
    if not size:
        return [_Reading([_read_item(text, part, language)])]
    text, unit = split_unit(without_label(without_remarks(text)), part.computed.unit)
    found = []
    for texts in dict.fromkeys(map(tuple, item_lists(text, size))):
        items: list[Scalars | None] = []
        for item in texts:
            try:
                items.append(None if is_skipped(item) else _read_item(item, part, language, unit))
            except UnreadableError:
                items.append(None)
        if any(items):
            found.append(_Reading(items, items.count(None) - sum(map(is_skipped, texts))))
    if not found:
        rows, columns = size if size[1:] else (0, 0)
        raise (
            UnreadableError("matrix_form", rows=rows, columns=columns)
            if rows
            else UnreadableError("vector_form", count=size[0])
        )
    return sorted(found, key=lambda reading: reading.unreadable)


def _number(item: Scalar, part: Part) -> Value:
    """The item in the part's unit; None if its unit does not fit."""
    if not item.unit:
        return item.value
    return (found := conversion(item.unit, part.computed.unit)) and found.apply(item.value)  # type: ignore[arg-type]


def _is_rounded(number: Value, key: Value) -> bool:
    """Whether the number is the key rounded to two digits, as 1.4 is for 1.375."""
    pairs = ((number.real, key.real), (number.imag, key.imag))
    return all(any(cmath.isclose(a, float(round_digits(b, n))) for n in (2, 3)) for a, b in pairs)


def _is_exact(item: Scalar, number: Value, key: Value, size: float) -> bool:
    """Whether the answer is the exact value. A long decimal is not, however close it is."""
    digits = len(trimmed(to_decimal(abs(key))).as_tuple().digits)
    is_long = any(len(decimal.replace(".", "").strip("0")) > 6 for decimal in item.decimals)
    return abs(number - key) <= _EXACT * size and not (is_long and digits > _LONGEST_EXACT_DECIMAL)


def _share(item: Scalar | None, number: Value, key: Value, largest: float, part: Part) -> float:
    """An item's credit: 1 if it is right, a share if it lacks digits, and otherwise 0."""
    if item is None or number is None:
        return 0.0
    spec, tolerance = _spec(part), part.computed.tolerance
    is_near = tolerance.accepts(number, key) if key else abs(number) <= tolerance.width(largest)
    is_short = bool(tolerance.share and not spec.digits and key and _is_rounded(number, key))
    if spec.exact:
        if _is_exact(item, number, key, abs(key) or largest):
            return 1.0
        return WRONG_DIGITS_SHARE * ((is_near or is_short) and bool(item.decimals))
    if is_near and spec.digits and not (item.number and item.number.has_digits(spec.digits)):
        return WRONG_DIGITS_SHARE
    return 1.0 if is_near else WRONG_DIGITS_SHARE * is_short


def _shares(
    items: _Items, numbers: list[Value], formula: Formula, scope: Scope, part: Part
) -> list[float]:
    try:
        keys = [part.computed.unit.from_si(item) for item in items_of(formula.evaluate(scope))]
    except UndefinedError:
        return [0.0] * len(items)
    largest = max(map(abs, keys))
    return [_share(*three, largest, part) for three in zip(items, numbers, keys, strict=True)]


def _of_values(items: _Items, numbers: list[Value], part: Part, work: Work) -> Mark:
    answer, variant = part.computed, work.variant
    scopes, earned, short = [], [[0.0] * len(items)], None
    # What follows from right values that were rounded is not exact.
    followed = (each for each in work.premises(part) if each.wrong or not _spec(part).exact)
    for premises in (TRUE_VALUES, *followed):
        scopes.append(scope := variant.scope(premises.values, premises.functions))
        whole = work.followed(part, premises, repeats=False)
        whole = work.mark(Status.RIGHT, 1.0, "right") if premises is TRUE_VALUES else whole
        for formula in answer.rights:
            shares = _shares(items, numbers, formula, scope, part)
            if min(shares) == 1:
                return whole
            if min(shares) and not short:
                short = whole.credit * sum(shares) / len(shares)
            shares = [share * whole.credit for share in shares]
            if formula is answer.formula:  # an item may follow from one premise, and the next not
                earned[0] = list(map(max, earned[0], shares))
            earned.append(shares)
    if short:
        spec = _spec(part)
        why = (
            work.say("digits", digits=spec.digits)
            if spec.digits
            else work.say("not_exact" if spec.exact else "too_few_digits")
        )
        return Mark(Status.WRONG_DIGITS, short, why, why)
    best = max(earned, key=sum)
    credit = sum(best) / len(best)
    for formula, mistake in answer.mistakes:
        if any(min(_shares(items, numbers, formula, scope, part)) == 1 for scope in scopes):
            return work.mistaken(mistake)
    if credit:
        return work.mark(Status.PARTIAL, credit, "items", right=sum(map(bool, best)), of=len(best))
    return work.slipped(_slip(items, numbers, part, variant))


def _slip(items: _Items, numbers: list[Value], part: Part, variant: Variant) -> str | None:
    for slip, undo in (("sign", lambda z: -z), ("conjugate", lambda z: z.conjugate())):
        undone = [number and undo(number) for number in numbers]  # type: ignore[no-untyped-call]
        if min(_shares(items, undone, part.computed.formula, variant.values, part)):
            return slip
    return None


def _judge(items: _Items, part: Part, work: Work) -> tuple[Mark, list[Value]]:
    """The mark, and the numbers in the part's unit."""
    numbers = [item and _number(item, part) for item in items]
    verdict, units = _of_values(items, numbers, part, work), {item.unit for item in items if item}
    fault = work.say("unit_missing") if part.asks_unit and "" in units else ""
    if (bare := [item and item.value for item in items]) != numbers:
        as_typed, unit = _of_values(items, bare, part, work), max(units)
        if as_typed.credit * _spec(part).unit_credit > verdict.credit:
            verdict, numbers, fault = as_typed, bare, work.say("unit_wrong", unit=unit)
        if not conversion(unit, part.computed.unit) and not readings(unit, True):
            verdict = replace(verdict, doubt=work.say("doubt_unit", unit=unit))
    if fault and verdict.credit:
        said = fault if verdict.status is Status.RIGHT else f"{verdict.feedback} {fault}"
        credit = verdict.credit * _spec(part).unit_credit
        verdict = Mark(Status.WRONG_UNIT, credit, said, fault, verdict.doubt)
    return verdict, numbers


def _other_items(found: list[_Reading], part: Part) -> Iterator[_Items]:
    first = found[0]
    yield from (reading.likeliest for reading in found[1:] if not reading.unreadable)
    if part.computed.unit.text == "%":  # shares may be given as fractions
        yield [i and (i if i.unit else replace(i, value=100 * i.value)) for i in first.likeliest]
    for index, item in enumerate(first.items):
        for other in item.others if item else ():
            yield [*first.likeliest[:index], other, *first.likeliest[index + 1 :]]


def _others(found: list[_Reading], part: Part, work: Work) -> Iterator[Other]:
    for items in islice(_other_items(found, part), _MOST_OTHERS):
        reading = _shown(items, part, work.variant)
        yield _judge(items, part, work)[0], work.say("other_reading", reading=reading)


def mark(text: str, part: Part, work: Work) -> Mark:
    found, answer = _readings(text, part, work.variant.language), part.computed
    verdict, numbers = _judge(found[0].likeliest, part, work)
    if verdict.status is Status.WRONG_DIGITS and _spec(part).exact and "=" in plain_text(text):
        exact = (other for other, _ in _others(found, part, work) if other.credit > verdict.credit)
        verdict = next(exact, verdict)  # √2/2 ≈ 0.707 gives the exact value, and more
    if None not in numbers and any(numbers) and max(map(abs, numbers)) < 1e200:
        value = arranged([answer.unit.to_si(number) for number in numbers], answer.type.size)
        is_sound = verdict.status in (Status.RIGHT, Status.WRONG_DIGITS)
        (work.right if is_sound else work.wrong)[part.name] = value
    if found[0].unreadable:
        return replace(verdict, doubt=work.say("doubt_item"))
    doubt = next((item.doubt for item in found[0].items if item and item.doubt), "")
    return weighed(verdict, _others(found, part, work), doubt and work.say(f"doubt_{doubt}"))


def _shown_item(item: Scalar | None, part: Part, variant: Variant) -> str:
    language, unit = variant.language, part.computed.unit
    if item is None:
        return SKIPPED
    if _spec(part).exact and item.tree:
        text = typed_exact(item.tree, language).replace("-", "−")
    else:
        letter = variant.question.spec.complex * isinstance(item.value, complex)
        rounded = printable(item.value, NO_UNIT, lambda x: trimmed(round_digits(x, 6)), letter)
        text = rounded.printed(language)
    if not item.unit:
        return text
    known = [found.unit] if (found := conversion(item.unit, unit)) else readings(item.unit)
    symbol = known[0].printed(language) if known else f"“{item.unit}”"
    return f"({text}) {symbol}" if " " in text else f"{text} {symbol}"


def _shown(items: _Items, part: Part, variant: Variant) -> str:
    texts, language = [_shown_item(item, part, variant) for item in items], variant.language
    size, has_unit = part.computed.type.size, any(item and item.unit for item in items)
    unit = "" if has_unit or part.asks_unit else part.computed.unit.printed(language)
    whole = typed_list(arranged(texts, size))
    return f"({whole}) {unit}" if unit and not size and " " in whole else f"{whole} {unit}".strip()


def read_back(text: str, part: Part, variant: Variant) -> str:
    return _shown(_readings(text, part, variant.language)[0].likeliest, part, variant)
