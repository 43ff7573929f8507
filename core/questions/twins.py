"""Finds two options of a part that a student's values would make alike."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.language import Text
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.asking import probe
from examsmith.core.questions.givens import Draw
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.texts.slots import SLOT

_PROBES = 12
_Pair = tuple[int, int]


@lru_cache(maxsize=4096)
def languages_to_compare(part: Part) -> tuple[str, ...]:
    """The languages in which options may read alike; none if no option depends on the draw."""
    if "<<" not in str(part.options) and "<%" not in str(part.options):
        return ()
    named = (language for text in part.options if isinstance(text, dict) for language in text)
    return tuple(dict.fromkeys(named)) or ("en",)


def _forms(variant: Variant, option: Text) -> tuple[str, str, str]:
    """The option as it prints; without the zeros that end its decimals; and with values in SI."""
    filled = variant.fill(option)

    def in_si(found: re.Match[str]) -> str:
        value = filled.values[int(found[1])]
        if isinstance(value, Quantity):
            return f"{value.si:.10g} {value.unit.dimension}"
        return value if isinstance(value, str) else value.printed(variant.language)

    printed = re.sub(r"[\s$]", "", filled.plain(variant.language)).replace("−", "-")
    short = re.sub(r"(?<=\d)(?:[.,]0+|([.,]\d*[1-9])0+)(?!\d)", r"\1", printed)
    return printed, short, SLOT.sub(in_si, filled.skeleton)


def _alike(variant: Variant, part: Part) -> Iterator[tuple[_Pair, bool]]:
    """Each pair of equal options, and whether they even print the same."""
    try:
        forms = [_forms(variant, option) for option in part.options]
    except (AuthorError, UndefinedError):  # which is a fault of its own
        return
    for (one, first), (other, second) in combinations(enumerate(forms), 2):
        if first[1] == second[1] or first[2] == second[2]:
            yield (one, other), first[0] == second[0]


@lru_cache(maxsize=4096)
def _equal_by_design(question: Question, part: Part, language: str) -> frozenset[_Pair]:
    """Pairs such as 4.0 and 4.00, or 1 kN and 1000 N, that are equal on every draw."""
    found = []
    for number in range(_PROBES):
        variant = Variant(question, probe(question, number), language)
        found.append(frozenset(pair for pair, _ in _alike(variant, part)))
    return frozenset.intersection(*found)


def twins(question: Question, draw: Draw, part: Part) -> list[_Pair]:
    """The indexes of the options that this draw makes alike."""
    return [
        pair
        for language in languages_to_compare(part)
        for pair, is_printed_alike in _alike(Variant(question, draw, language), part)
        if is_printed_alike or pair not in _equal_by_design(question, part, language)
    ]
