"""A part's key in the two forms that an LMS can compare: ranges of numbers, and spellings."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

from examsmith.core.errors import UndefinedError
from examsmith.core.quantities.numbers import round_digits, to_decimal, trimmed
from examsmith.core.quantities.tolerance import Tolerance
from examsmith.core.questions.keys import right_letters, typed_key
from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import Holds, LineTable, TicksByRow
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import WrongWording

_WIDTH_DIGITS = 5
_MOST_DIGITS = 12
_USUAL_DIGITS = (2, 3, 4, 5)
_SEPARATORS = (" ", "", ",", ", ")


@dataclass(frozen=True)
class Range:
    centre: Decimal
    width: Decimal
    credit: float = 1.0
    feedback: str = ""

    @property
    def low(self) -> Decimal:
        return self.centre - self.width

    @property
    def high(self) -> Decimal:
        return self.centre + self.width


@dataclass(frozen=True)
class Spelling:
    text: str
    credit: float = 1.0
    feedback: str = ""


def plain(number: Decimal | float) -> str:
    """The number with a point and no exponent, which every LMS reads in every language."""
    return f"{trimmed(number if isinstance(number, Decimal) else to_decimal(number)):f}"


def _range(tolerance: Tolerance, key: float, credit: float = 1.0, feedback: str = "") -> Range:
    width = round_digits(tolerance.width(key), _WIDTH_DIGITS, ROUND_CEILING)
    digits = to_decimal(key).adjusted() - width.adjusted() + _WIDTH_DIGITS
    centre = round_digits(
        key, min(max(digits, _WIDTH_DIGITS), _MOST_DIGITS) if width else _MOST_DIGITS
    )
    return Range(centre, width, credit, feedback)


def ranges(variant: Variant, part: Part) -> list[Range]:
    """The ranges that a numerical answer is compared with, in its unit. The first match decides."""
    answer = part.computed
    found, rounded = [], []
    for formula in answer.rights:
        key = answer.unit.from_si(formula.evaluate(variant.values))
        found.append(right := _range(answer.tolerance, key))
        if not right.low <= (printed := answer.tolerance.printed_key(key)) <= right.high:
            rounded.append(Range(printed, Decimal(0)))
    found += rounded
    for formula, mistake in answer.mistakes:
        try:
            value = answer.unit.from_si(formula.evaluate(variant.values))
        except UndefinedError:  # no student can make this mistake with these values
            continue
        found.append(
            _range(answer.tolerance_of(mistake), value, mistake.credit, variant.plain(mistake.say))
        )
    return found


def _with_unit(variant: Variant, part: Part) -> Iterator[str]:
    """The key in each usual rounding that earns the marks."""
    key, answer = variant.key(part), part.computed
    for digits in [part.digits] if part.digits else _USUAL_DIGITS:
        if answer.tolerance.accepts(float(rounded := round_digits(key, digits)), key):
            for number in (f"{rounded:f}", f"{rounded:f}".replace(".", ",")):
                yield from (number + space + answer.unit.text for space in (" ", ""))


def _right_spellings(variant: Variant, part: Part) -> Iterator[str]:
    key, shape = typed_key(variant, part), part.shape
    yield key
    if shape.letters:
        yield from (separator.join(right_letters(variant, part)) for separator in _SEPARATORS)
    if isinstance(shape, LineTable | TicksByRow):
        rows = shape.typed(shape.filled(key)).split()
        yield from (separator.join(rows) for separator in _SEPARATORS)
    if part.is_number and part.asks_unit:
        yield from _with_unit(variant, part)
    if part.holds in (Holds.MATHS, Holds.NUMBERS):
        yield (key := key.removeprefix(f"{part.name} = "))
        keyboard = re.sub(r"√(\d+)", r"sqrt(\1)", key).replace("√", "sqrt").replace("π", "pi")
        keyboard = keyboard.replace("+∞", "inf").replace("∞", "inf").replace("∪", "U")
        yield from (keyboard, key.replace(" ", ""), keyboard.replace(" ", ""))
    yield from map(variant.plain, part.spec.right_wordings())


def spellings(variant: Variant, part: Part) -> list[Spelling]:
    """The usual ways to type the right answer, then the wrong ones that the author foresaw."""
    found = [Spelling(text) for text in dict.fromkeys(_right_spellings(variant, part)) if text]
    return found + [
        Spelling(variant.plain(wrong.answer), wrong.credit, variant.plain(wrong.say))
        for wrong in part.spec.known_mistakes()
        if isinstance(wrong, WrongWording)
    ]
