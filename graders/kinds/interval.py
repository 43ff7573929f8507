"""Marks a set of real numbers: each end within tolerance, and open or closed as in the key."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import product

from examsmith.core.errors import UndefinedError, UnreadableError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.kinds.interval import region_of, written_region
from examsmith.core.language import LANGUAGES
from examsmith.core.quantities.numbers import round_digits
from examsmith.core.questions.intervals import Region
from examsmith.core.questions.question import Formula, Part
from examsmith.core.questions.variant import Scope, Variant
from examsmith.core.typed.intervals import TypedRegion, read_region
from examsmith.graders.doubt import Other, weighed
from examsmith.graders.kinds.number import WRONG_DIGITS_SHARE
from examsmith.graders.symbols import spellings_of
from examsmith.graders.work import TRUE_VALUES, Work

_Near = Callable[[float, float], bool]


def _read(
    text: str, part: Part, variant: Variant, language: str = "", is_less_likely: bool = False
) -> TypedRegion:
    names = spellings_of(variant.question, part.computed.variables[0].name)
    unit, language = part.computed.unit, language or variant.language
    return read_region(text, names, unit, language, is_less_likely=is_less_likely)


def _key(formula: Formula, part: Part, scope: Scope) -> Region | None:
    try:
        return region_of(formula, part.computed, scope)
    except UndefinedError:
        return None


def _has_ends(typed: Region, key: Region | None, near: _Near) -> bool:
    if key is None or len(typed) != len(key):
        return False
    pairs = (
        pair
        for own, right in zip(typed, key, strict=True)
        for pair in zip(own[:2], right[:2], strict=True)
    )
    return all(a == b or (math.isfinite(a - b) and near(a, b)) for a, b in pairs)


def _is(typed: Region, key: Region | None, near: _Near) -> bool:
    return _has_ends(typed, key, near) and [p[2:] for p in typed] == [p[2:] for p in key or ()]


def _judge(typed: Region, part: Part, work: Work) -> Mark:
    answer, variant = part.computed, work.variant
    near, scopes = answer.tolerance.accepts, []
    for premises in (TRUE_VALUES, *work.premises(part)):
        scopes.append(scope := variant.scope(premises.values, premises.functions))
        if any(_is(typed, _key(formula, part, scope), near) for formula in answer.rights):
            if premises is TRUE_VALUES:
                return work.mark(Status.RIGHT, 1.0, "right")
            return work.followed(part, premises, repeats=False)
    for formula, mistake in answer.mistakes:
        if any(_is(typed, _key(formula, part, scope), near) for scope in scopes):
            return work.mistaken(mistake)
    key = _key(answer.formula, part, variant.values)
    if _has_ends(typed, key, near):
        return work.slipped("ends")
    if _is(typed, key, lambda own, end: near(own, end) or own == float(round_digits(end, 2))):
        why = work.say("too_few_digits")
        return Mark(Status.WRONG_DIGITS, WRONG_DIGITS_SHARE, why, why)
    return work.slipped(None)


def _others(text: str, typed: TypedRegion, part: Part, work: Work) -> Iterator[Other]:
    """The readings with another language's commas, as in `{1,5}`, or with other ends."""
    for way in product(LANGUAGES, (False, True)):
        with suppress(UnreadableError):
            if (other := _read(text, part, work.variant, *way).found) != typed.found:
                reading = written_region(other, part.computed, work.variant.language)
                yield _judge(other, part, work), work.say("other_reading", reading=reading)


def mark(text: str, part: Part, work: Work) -> Mark:
    typed = _read(text, part, work.variant)
    doubt = work.say("doubt_interval") if typed.is_doubtful else ""
    return weighed(_judge(typed.found, part, work), _others(text, typed, part, work), doubt)


def read_back(text: str, part: Part, variant: Variant) -> str:
    written = written_region(_read(text, part, variant).found, part.computed, variant.language)
    return f"{written.replace('-', '−')} {part.computed.unit.printed(variant.language)}".strip()
