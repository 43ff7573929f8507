"""Tells students how precise their numbers must be, so that a key rounded as told always passes.

The paper says it once. A question or a part that needs more says so itself.
"""

from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from statistics import median_high

from examsmith.core.formulas.arrays import items_of
from examsmith.core.language import say
from examsmith.core.quantities.numbers import to_decimal
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import ComputedPart
from examsmith.generator.document.nodes import Block, Paragraph

_FEWEST_DIGITS = 2


def _last_place(width: float) -> int:
    """The highest power of ten to which rounding moves a number by at most `width`."""
    return to_decimal(2 * width).adjusted()


def _is_rounded(part: Part) -> bool:
    return isinstance(part.spec, ComputedPart) and part.spec.is_rounded()


def _digits_needed(part: Part) -> int:
    """How many digits keep any key within tolerance, even 1.005; 0 if that cannot be told."""
    if not _is_rounded(part) or part.digits or not (share := part.computed.tolerance.share):
        return 0
    return max(_FEWEST_DIGITS, 1 - _last_place(share))


def _usual(counts: Iterable[int]) -> int:
    return median_high([count for count in counts if count] or [0])


@lru_cache(maxsize=1024)
def _question_digits(question: Question) -> int:
    return _usual(map(_digits_needed, question.parts.values()))


def paper_digits(variants: Iterable[Variant]) -> int:
    """The significant digits that are enough for most of these questions; 0 if none needs any."""
    return _usual(_question_digits(variant.question) for variant in variants)


def paper_note(digits: int, language: str) -> list[Block]:
    return [Paragraph([say(language, "hints.paper_digits", digits=digits)])] if digits else []


def question_note(variant: Variant, told: int = 0) -> list[Block]:
    """The question's note on precision. `told` is the count of digits that the paper has stated."""
    if (digits := _question_digits(variant.question)) <= told:
        return []
    words = "hints.question_digits" if told else "hints.paper_digits"
    return [Paragraph([say(variant.language, words, digits=digits)], "note")]


def part_note(variant: Variant, part: Part) -> str:
    """The part's note on precision; empty if the question's is enough."""
    language = variant.language
    if part.digits:
        return say(language, "paper.give_digits", digits=part.digits)
    if not _is_rounded(part):
        return ""
    if digits := _digits_needed(part):
        needs_more = digits > _question_digits(variant.question)
        return say(language, "hints.part_digits", digits=digits) if needs_more else ""
    if not (amount := part.computed.tolerance.amount):
        return say(language, "hints.exact")
    place, unit = _last_place(amount), part.computed.unit
    if part.asks_unit:  # "to the nearest 0.1 mm" would tell the unit
        largest = max(abs(unit.from_si(item)) for item in items_of(variant.values[part.name]))
        digits = to_decimal(largest).adjusted() - place + 1
        return say(language, "hints.part_digits", digits=max(_FEWEST_DIGITS, digits))
    if place == 0 and not unit:
        return say(language, "hints.whole")
    step = Quantity(Decimal(1).scaleb(place), unit).printed(language)
    return say(language, "hints.nearest", step=step)
