"""Chooses the digits that a solution prints: enough for each line, and no needless zeros."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from examsmith.core.quantities.numbers import (
    DEFAULT_DIGITS,
    LONGEST_WHOLE,
    round_digits,
    round_places,
    split_power,
    to_decimal,
    trimmed,
)
from examsmith.core.quantities.units import Quantity, Unit
from examsmith.core.questions.showing import LONGEST_EXACT
from examsmith.core.questions.variant import Variant
from examsmith.core.texts.slots import Shown

MOST_EXTRA_DIGITS = 9
_CENT = Decimal("0.01")
_CURRENCIES = frozenset("€$£")


def digits_of(number: Decimal) -> int:
    return len(number.as_tuple().digits)


def _is_exact(number: Decimal, value: float) -> bool:
    return math.isclose(number, value, rel_tol=1e-12)


def plainly(number: Decimal, exact: float, unit: Unit) -> Quantity:
    """440 N and not 440.0 N, 10 011 001 and not 1.0011001 × 10⁷, 7341.10 $ and not 7341.1 $."""
    if _is_exact(number, exact):
        number = trimmed(number)
        is_long = digits_of(number) > DEFAULT_DIGITS and number == int(number)
        if is_long and number.adjusted() < LONGEST_WHOLE:
            number = Decimal(int(number))
    if number.as_tuple().exponent == -1 and unit.printed("en") in _CURRENCIES:
        number = round_places(exact, 2)
    return Quantity(number, unit)


def solution_value(variant: Variant, name: str) -> Shown:
    """A value as the solution prints it. Givens keep their digits, as does a set `digits`."""
    question, shown = variant.question, variant.shown(name)
    if not isinstance(shown, Quantity) or question.is_stated(name):
        return shown
    if name in question.parts:
        has_set_digits = bool(question.parts[name].computed.tolerance.digits)
    else:
        has_set_digits = question.spec.let[name].digits != DEFAULT_DIGITS
    exact = shown.unit.from_si(variant.values[name])
    return shown if has_set_digits else plainly(shown.number, exact, shown.unit)


def rounded(si: float, unit: Unit, digits: int) -> Quantity:
    exact = unit.from_si(si)
    return plainly(round_digits(exact, digits), exact, unit)


def gives(si: float, printed: Quantity) -> bool:
    """Whether a calculator's result agrees with the printed value, apart from the last digit."""
    number = printed.number
    exponent = int(number.as_tuple().exponent)
    is_short = digits_of(number) < DEFAULT_DIGITS
    last_digit = 10.0 ** (number.adjusted() - DEFAULT_DIGITS + 1 if is_short else exponent)
    slack = max(0.5001 * last_digit, min(3 * last_digit, 0.001 * abs(float(number))))
    return abs(printed.unit.from_si(si) - float(number)) <= slack * bool(number)


def converted(value: Quantity, si: float, unit: Unit, extra: int = 0) -> Quantity:
    """`value` in another unit, with all its digits if they are few. `si` is its exact size."""
    exact = trimmed(to_decimal(unit.from_si(si)))
    if _is_exact(value.number, value.unit.from_si(si)) and digits_of(exact) <= LONGEST_EXACT:
        return plainly(exact, float(exact), unit)
    fewest = max(DEFAULT_DIGITS + extra, digits_of(value.number))
    goal = rounded(si, value.unit, max(DEFAULT_DIGITS, digits_of(value.number)))
    for digits in range(fewest, fewest + MOST_EXTRA_DIGITS):
        if gives((found := rounded(si, unit, digits)).si, goal):
            break
    return found


def plain_range(low: Decimal, high: Decimal, unit: Unit) -> tuple[Quantity, Quantity]:
    """Both ends, without the zeros that they share: 73 to 75 mm."""
    if unit.printed("en") in _CURRENCIES and high - low > _CENT and low.as_tuple().exponent == -3:
        low, high = low.quantize(_CENT, ROUND_CEILING), high.quantize(_CENT, ROUND_FLOOR)
    ends = [plainly(end, float(end), unit).number for end in (low, high)]
    places = max(-int(end.as_tuple().exponent) for end in ends)
    if places > 0 and not any(split_power(end)[1] for end in ends):
        ends = [round_places(float(end), places) for end in ends]
    return Quantity(ends[0]), Quantity(ends[1], unit)
