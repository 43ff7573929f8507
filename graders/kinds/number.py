"""Marks a number: first its value, then its unit and its digits, then its other readings."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from itertools import chain, islice

from examsmith.core.errors import UndefinedError, UnreadableError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.formulas.evaluate import IN_DEGREES, OPERATIONS, compile_formula
from examsmith.core.formulas.syntax import Operation, names_in, unbracketed
from examsmith.core.kinds.number import NumberPart
from examsmith.core.language import say
from examsmith.core.quantities.numbers import format_number, round_digits, trimmed
from examsmith.core.quantities.units import Quantity, conversion
from examsmith.core.quantities.units.spellings import readings
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.typed.formulas import read_formula
from examsmith.core.typed.guesses import near
from examsmith.core.typed.numbers import Number
from examsmith.core.typed.quantities import Readings, read_plain, read_quantity
from examsmith.core.typed.rivals import Expected
from examsmith.core.typed.tokens import DEGREE
from examsmith.graders.doubt import Other, weighed
from examsmith.graders.slips import diagnose
from examsmith.graders.symbols import asked_words, spellings_of, usable_spellings
from examsmith.graders.values import judge_value
from examsmith.graders.work import Work, right_mark

WRONG_DIGITS_SHARE = 0.5
_RIGHT = Status.RIGHT  # an enum is slow to look in, and most answers are right
_RIGHT_METHOD = (Status.RIGHT, Status.FOLLOW_THROUGH)
_DECIMAL = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")
_MOST_READINGS = 200
_SPOILT = ("date", "too_long", "too_many")  # no reading can be made, yet one may be right


@lru_cache(maxsize=4096)
def _expected(question: Question, part: Part) -> Expected:
    assert isinstance(part.spec, NumberPart)
    unit, own = part.computed.unit, frozenset(spellings_of(question, part.name))
    names = {*question.samples, *question.definitions}
    names |= {v.name for p in question.parts.values() if p.answer for v in p.answer.variables}
    rivals = [
        name
        for name, other in question.parts.items()
        if other.is_number and other.computed.unit.dimension.matches(unit.dimension)
    ]
    others, alike = (
        frozenset(spelt for name in group for spelt in spellings_of(question, name)) - own
        for group in (names, rivals)
    )
    return Expected(unit, part.spec.positive, own, others, alike, asked_words(part))


def _in_unit_of(part: Part, reading: Number) -> float:
    """The reading's number in the part's unit, or as typed if it has no unit that fits."""
    found = conversion(reading.unit, part.computed.unit) if reading.unit else None
    return found.apply(reading.value) if found else reading.value


def _shown(reading: Number, language: str) -> str:
    number = format_number(trimmed(round_digits(reading.value, 9)), language)
    return f"{number} {reading.unit}".strip()


def _reduced(verdict: Mark, status: Status, share: float, why: str) -> Mark:
    feedback = why if verdict.status is Status.RIGHT else f"{verdict.feedback} {why}"
    return Mark(status, verdict.credit * share, feedback, verdict.cause or why)


def _rounding_slack(reading: Number, part: Part) -> float:
    """How far the key may be from a reading that has too few digits; 0 if it has enough."""
    tolerance, digits = part.computed.tolerance, reading.digits or ""
    significant = digits.replace(".", "").strip("0")
    if tolerance.share * 10 ** len(significant) > 5 and len(significant) > 1:
        return 0.0  # rounding to so many digits stays within the tolerance
    has_two_digits = len(digits.replace(".", "").lstrip("0")) > 1
    if has_two_digits and tolerance.share and not tolerance.digits:
        return reading.last_place * 0.500001
    return 0.0


def _judge(reading: Number, part: Part, work: Work) -> tuple[Mark | None, float, bool]:
    """The mark (None if plainly wrong), the number in the part's unit, and whether it is right."""
    spec, number = part.spec, reading.value
    assert isinstance(spec, NumberPart)
    converted = conversion(reading.unit, part.computed.unit) if reading.unit else None
    if converted:
        number = converted.apply(number)
    unit_fits = converted is not None or not reading.unit
    verdict = judge_value(number, part, work) if unit_fits else None

    if reading.other is not None and (not verdict or verdict.status is Status.KNOWN_MISTAKE):
        other = converted.apply(reading.other) if converted else reading.other
        other_way = judge_value(other, part, work)
        if other_way and other_way.status in _RIGHT_METHOD:
            language = work.variant.language
            first, second = (_shown(Number(v), language) for v in (reading.value, reading.other))
            either = work.mark(Status.REVIEW, 0.0, "two_readings", first=first, second=second)
            return either, other, False

    is_short = False
    if verdict is None and unit_fits and (slack := _rounding_slack(reading, part)):
        verdict = judge_value(number, part, work, slack * (converted.factor if converted else 1))
        is_short = verdict is not None

    unit_fault = work.say("unit_missing") if spec.unit_required and not reading.unit else ""
    if verdict is None and reading.unit and (number != reading.value or not unit_fits):
        as_typed = judge_value(reading.value, part, work)
        if as_typed and (as_typed.credit or as_typed.status is Status.REVIEW):
            verdict, number = as_typed, reading.value
            unit_fault = work.say("unit_wrong", unit=reading.unit)
    if verdict is None:
        return None, number, False

    is_sound = verdict.status is _RIGHT
    if verdict.credit and unit_fault:
        verdict = _reduced(verdict, Status.WRONG_UNIT, spec.unit_credit, unit_fault)
    if verdict.credit and (is_short or (spec.digits and not reading.has_digits(spec.digits))):
        why = work.say("too_few_digits") if is_short else work.say("digits", digits=spec.digits)
        verdict = _reduced(verdict, Status.WRONG_DIGITS, WRONG_DIGITS_SHARE, why)
    return verdict, number, is_sound


def _results(calculation: str, part: Part, variant: Variant) -> Iterator[float]:
    """The calculation's results, on a calculator set to radians and on one set to degrees."""
    spellings = usable_spellings(variant.question, part)
    with suppress(UnreadableError):
        for tree in read_formula(calculation, spellings, variant.language):
            for operations, degree in ((OPERATIONS, math.radians(1)), (IN_DEGREES, 1.0)):
                with suppress(UndefinedError):
                    scope = {n: variant.values[n] for n in names_in(tree) if n != DEGREE}
                    if all(isinstance(value, int | float) for value in scope.values()):
                        yield compile_formula(tree, operations)(scope | {DEGREE: degree})


def _calculated(found: Readings, part: Part, variant: Variant) -> Iterator[Number]:
    for calculation, unit in found.calculations:
        results = filter(None, _results(calculation, part, variant))
        yield from (Number(result, unit) for result in results)


def _is_known(number: Number, part: Part, work: Work) -> bool:
    """Whether a value is one that the paper gives, or one of the student's earlier answers."""
    value = part.computed.unit.to_si(_in_unit_of(part, number))
    known = {**work.variant.givens, **work.right, **work.wrong}
    return any(
        name != part.name and isinstance(other, float) and math.isclose(value, other)
        for name, other in known.items()
    )


def _without_unit(reading: Number, part: Part, variant: Variant) -> Iterator[Number]:
    """Other readings of a bare number: in SI if no unit is printed, and with or without %."""
    unit = part.computed.unit
    if not reading.unit and (unit.text == "%" or (part.asks_unit and not unit.offset)):
        yield reading.times(1 / unit.scale)
    elif not reading.unit and not unit and 0 < abs(variant.key(part)) < 1:
        yield reading._replace(unit="%")


def _other_turns(reading: Number, part: Part) -> Iterator[Number]:
    """For a key that is an `arg`, the same angle a turn away: 233.1° for −126.9°."""
    node, unit = unbracketed(part.computed.formula.node), part.computed.unit
    if isinstance(node, Operation) and node.operator == "arg":
        angle = _in_unit_of(part, reading)
        yield from (Number(angle + unit.from_si(turn)) for turn in (-math.tau, math.tau))


def _other_numbers(
    found: Readings, results: list[Number], part: Part, variant: Variant
) -> Iterator[Number]:
    unit = part.computed.unit
    yield from found.others
    if isinstance(found.likeliest, Number):
        yield from _without_unit(found.likeliest, part, variant)
        yield from _other_turns(found.likeliest, part)
    for result in results:
        yield from (result, Number(unit.from_si(result.value)))
        yield from near(f"{abs(result.value):.9e}"[:11].replace(".", ""), variant.key(part))
    for digits in found.jumbled:
        yield from near(digits, variant.key(part))


def _others(numbers: list[Number], part: Part, work: Work) -> Iterator[Other]:
    unit, language = part.computed.unit, work.variant.language
    for number in numbers:
        if verdict := _judge(number, part, work)[0]:
            shown = _shown(number._replace(unit=number.unit or unit.printed(language)), language)
            yield verdict, work.say("other_reading", reading=shown)


def _keep_in_mind(numbers: list[Number], part: Part, work: Work) -> None:
    """Records other readings of the answer, since a later part may follow from any of them."""
    unit = part.computed.unit
    for number in numbers:
        for value in filter(None, (number.value, _in_unit_of(part, number))):
            work.maybe.setdefault(part.name, {})[unit.to_si(value)] = None


def _likeliest(reading: Number, part: Part, work: Work) -> Mark:
    """Marks the likeliest reading, and records it so that later parts can follow from it."""
    unit = part.computed.unit
    verdict, number, is_sound = _judge(reading, part, work)
    if reading.value and math.isfinite(value := unit.to_si(number)):
        (work.right if is_sound else work.wrong)[part.name] = value
    if verdict and verdict.status is _RIGHT:
        return verdict
    unit_fits = not reading.unit or conversion(reading.unit, unit)
    if verdict is None:
        is_explained = unit_fits and not work.is_a_trial
        verdict = work.slipped(diagnose(work.variant, part, number) if is_explained else None)
        if not unit_fits:
            unfit = work.say("unit_unfit", unit=reading.unit)
            verdict = replace(verdict, feedback=f"{verdict.feedback} {unfit}")
    if not is_sound and number != reading.value:
        _keep_in_mind([reading], part, work)
    if not unit_fits and not readings(reading.unit, True):
        return replace(verdict, doubt=work.say("doubt_unit", unit=reading.unit))
    return verdict


@lru_cache(maxsize=4096)
def _plain_scale(question: Question, part: Part, typed_unit: str) -> float:
    """What a number typed with this unit is worth in SI; 0 if it needs a closer look."""
    unit = part.computed.unit
    if part.digits or unit.offset or (part.asks_unit and not typed_unit):
        return 0.0
    if not typed_unit:
        return unit.scale
    plain = read_plain(f"2 {typed_unit}", _expected(question, part), "en")
    found = conversion(typed_unit, unit) if plain and plain.unit == typed_unit else None
    return found.factor * unit.scale if found and not found.shift else 0.0


def mark(text: str, part: Part, work: Work) -> Mark:
    variant = work.variant
    # A shortcut for the commonest case, a plain right answer. The full path gives the same mark.
    digits, _, typed_unit = text.partition(" ")
    if _DECIMAL.fullmatch(digits):
        value = float(digits) * _plain_scale(variant.question, part, typed_unit)
        key = variant.values[part.name]
        if value and abs(value - key) <= part.computed.tolerance.share * abs(key):
            work.right[part.name] = value
            return right_mark(variant.language)
    expected = _expected(variant.question, part)
    if plain := read_plain(text, expected, variant.language):
        verdict = _likeliest(plain, part, work)
        if verdict.credit == 1:
            return verdict
        if not any(chain(_without_unit(plain, part, variant), _other_turns(plain, part))):
            return verdict
        found = Readings(plain)
    else:
        found = read_quantity(text, expected, variant.language)
        if isinstance(found.likeliest, Number):
            verdict = _likeliest(found.likeliest, part, work)
        else:
            verdict = work.unreadable(found.likeliest, waits=found.likeliest.reason in _SPOILT)
    results = list(_calculated(found, part, variant))
    others = islice(_other_numbers(found, results, part, variant), _MOST_READINGS)
    numbers = [number for number in dict.fromkeys(others) if abs(number.value) < 1e300]
    if verdict.credit < 1:
        _keep_in_mind([*found.others, *results], part, work)
    doubt = found.doubt and work.say(f"doubt_{found.doubt}")
    if not all(_is_known(rival, part, work) for rival in found.rivals):
        doubt = work.say("doubt_values")
    return weighed(verdict, _others(numbers, part, work), doubt)


def read_back(text: str, part: Part, variant: Variant) -> str:
    language, unit = variant.language, part.computed.unit
    expected = _expected(variant.question, part)
    reading = read_plain(text, expected, language) or (
        read_quantity(text, expected, language).likeliest
    )
    if isinstance(reading, UnreadableError):
        raise reading
    number = trimmed(round_digits(reading.value, 13 if reading.digits else 6))
    if reading.digits and float(reading.digits) == abs(reading.value):
        number = Decimal(reading.digits[:40]).copy_sign(number)
    if reading.unit:
        converted = conversion(reading.unit, unit)
        known = [converted.unit] if converted else readings(reading.unit)
        if not known:
            details = {"number": format_number(number, language), "unit": reading.unit}
            return say(language, "marking.unit_unknown", **details)
        unit = known[0]
    elif part.asks_unit:
        return say(language, "marking.no_unit", number=format_number(number, language))
    return Quantity(number, unit).printed(language)
