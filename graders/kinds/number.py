"""Marks a number: first its value, then its unit and its digits."""

import math
import re
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from examsmith.core.errors import UndefinedError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.kinds.number import NumberPart
from examsmith.core.language import fold, say, translations
from examsmith.core.quantities.numbers import format_number, round_digits, trimmed
from examsmith.core.quantities.units import Quantity, conversion
from examsmith.core.quantities.units.spellings import readings
from examsmith.core.questions.question import Answer, Formula, Part
from examsmith.core.questions.variant import Scope, Variant
from examsmith.core.typed.numbers import Reading, read_number
from examsmith.graders.slips import diagnose
from examsmith.graders.work import Premises, Work

WRONG_DIGITS_SHARE = 0.5
_RIGHT = Status.RIGHT  # an enum is slow to look in, and most answers are right
_RIGHT_METHOD = (Status.RIGHT, Status.FOLLOW_THROUGH)


def _gives(formula: Formula, scope: Scope, answer: Answer, number: float) -> bool:
    try:
        return answer.tolerance.accepts(number, answer.unit.from_si(formula.evaluate(scope)))
    except UndefinedError:
        return False


def _repeats(number: float, answer: Answer, premises: Premises, variant: Variant) -> bool:
    for name in premises.wrong:
        earlier, unit = premises.values[name], variant.question.parts[name].computed.unit
        alike = unit.dimension.matches(answer.unit.dimension)
        if math.isclose(number, unit.from_si(earlier)) or (
            alike and math.isclose(answer.unit.to_si(number), earlier)
        ):
            return True
    return False


def _judge_value(number: float, part: Part, work: Work) -> Mark | None:
    """The first rule that fits a number in the part's unit; None if it is plainly wrong."""
    answer, variant = part.computed, work.variant
    if answer.tolerance.accepts(number, answer.unit.from_si(variant.values[part.name])) or (
        answer.accept and any(_gives(f, variant.values, answer, number) for f in answer.accept)
    ):
        return work.mark(_RIGHT, 1.0, "right")
    scopes = [variant.values]
    for premises in work.premises(part):
        scopes.append(scope := variant.scope(premises.values))
        if any(_gives(formula, scope, answer, number) for formula in answer.rights):
            repeats = _repeats(number, answer, premises, variant)
            return work.followed(part, premises, repeats=repeats)
    for formula, mistake in answer.mistakes:
        if any(_gives(formula, scope, answer, number) for scope in scopes):
            return work.mistaken(mistake)
    return None


@lru_cache(maxsize=4096)
def _counted_things(part: Part) -> frozenset[str]:
    """The words of the question, which may follow a count: "3 faces"."""
    words = re.findall(r"\w{3,}", fold(" ".join(translations(part.spec.ask))))
    return frozenset(word.removesuffix("s") for word in words)


def _read(text: str, part: Part, language: str) -> Reading:
    reading = read_number(text, language)
    if reading.unit and not part.computed.unit and not readings(reading.unit):
        words = {word.removesuffix("s") for word in fold(reading.unit).split() if word[2:]}
        if words and words <= _counted_things(part):
            return reading._replace(unit="")
    return reading


def _two_readings(work: Work, *values: float) -> Mark:
    language = work.variant.language
    first, second = (format_number(trimmed(round_digits(v, 9)), language) for v in values)
    return work.mark(Status.REVIEW, 0.0, "two_readings", first=first, second=second)


def _reduced(verdict: Mark, status: Status, share: float, why: str) -> Mark:
    feedback = why if verdict.status is Status.RIGHT else f"{verdict.feedback} {why}"
    return Mark(status, verdict.credit * share, feedback, verdict.cause or why)


def mark(text: str, part: Part, work: Work) -> Mark:
    spec, unit, variant = part.spec, part.computed.unit, work.variant
    assert isinstance(spec, NumberPart)
    reading = _read(text, part, variant.language)
    number = typed = reading.value
    converted = conversion(reading.unit, unit) if reading.unit else None
    if converted:
        number = converted.apply(typed)
    unit_fits = converted is not None or not reading.unit
    verdict = _judge_value(number, part, work) if unit_fits else None

    if reading.other is not None and (not verdict or verdict.status is Status.KNOWN_MISTAKE):
        other = converted.apply(reading.other) if converted else reading.other
        other_way = _judge_value(other, part, work)
        if other_way and other_way.status in _RIGHT_METHOD:
            verdict, number = _two_readings(work, typed, reading.other), other

    unit_fault = work.say("unit_missing") if spec.unit_required and not reading.unit else ""
    if verdict is None and reading.unit and (number != typed or not unit_fits):
        as_typed = _judge_value(typed, part, work)
        if as_typed and (as_typed.credit or as_typed.status is Status.REVIEW):
            verdict, number = as_typed, typed
            unit_fault = work.say("unit_wrong", unit=reading.unit)

    if verdict is None:
        verdict = work.slipped(diagnose(variant, part, number) if unit_fits else None)
        if not unit_fits:
            unfit = work.say("unit_unfit", unit=reading.unit)
            verdict = replace(verdict, feedback=f"{verdict.feedback} {unfit}")
    if typed and math.isfinite(value := unit.to_si(number)):
        (work.right if verdict.status is _RIGHT else work.wrong)[part.name] = value

    if verdict.credit and unit_fault:
        verdict = _reduced(verdict, Status.WRONG_UNIT, spec.unit_credit, unit_fault)
    if verdict.credit and spec.digits and not reading.has_digits(spec.digits):
        why = work.say("digits", digits=spec.digits)
        verdict = _reduced(verdict, Status.WRONG_DIGITS, WRONG_DIGITS_SHARE, why)
    if not unit_fits and not readings(reading.unit, True):
        return replace(verdict, doubt=verdict.feedback)
    return verdict


def read_back(text: str, part: Part, variant: Variant) -> str:
    assert isinstance(part.spec, NumberPart)
    language, unit = variant.language, part.computed.unit
    reading = _read(text, part, language)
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
    elif part.spec.unit_required:
        return say(language, "marking.no_unit", number=format_number(number, language))
    return Quantity(number, unit).printed(language)
