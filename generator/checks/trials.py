"""Tries a question on many draws: its conditions must be met, and its answers must exist."""

import math
from collections import Counter
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import islice, product

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.language import translation, translations
from examsmith.core.questions.givens import Draw
from examsmith.core.questions.question import Part, Place, Question, worth
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import ComputedPart
from examsmith.core.texts.prose import passages
from examsmith.core.texts.slots import compile_text
from examsmith.generator.checks.deadline import Deadline
from examsmith.generator.sampling import UnmetConditionError, try_draw, unmet_conditions

_SEED = "check"
_FEWEST_DRAWS = 20
_MOST_TRIES = 30_000
_CORNERS = 64
_CURVES_TRIED = 60


def describe_draw(variant: Variant) -> str:
    values = (
        f"{n} = {translation(variant.draw[n], variant.language)}" for n in variant.question.samples
    )
    return ", ".join(values) or "its fixed values"


def _draws_at(question: Question, indexes: list[range] | list[tuple[int, ...]]) -> Iterator[Draw]:
    for chosen in product(*indexes):
        draw: Draw = {}
        for given, index in zip(question.givens.values(), chosen, strict=True):
            draw |= given.draw(index)
        yield draw


def trial_draws(
    question: Question, wanted: int, deadline: Deadline
) -> tuple[list[Draw], list[Draw]]:
    """Draws that meet the conditions: typical ones, then ones at the ends of the ranges."""
    counts = [given.count for given in question.givens.values()]
    is_small = math.prod(counts) <= wanted
    if is_small:
        tried = _draws_at(question, [range(count) for count in counts])
    else:
        tried = (try_draw(question, _SEED, "", attempt) for attempt in range(_MOST_TRIES))
    typical, tries = [], 0
    failures: Counter[Place] = Counter()
    for tries, draw in enumerate(deadline.each(tried), 1):
        if unmet := unmet_conditions(question, draw):
            failures.update(unmet)
        else:
            typical.append(draw)
        if tries >= wanted and len(typical) >= _FEWEST_DRAWS:
            break
    if len(typical) < (1 if is_small else _FEWEST_DRAWS):
        raise UnmetConditionError(question, failures, tries)
    ends = [tuple({0, count - 1}) for count in counts]
    corners = [*islice(_draws_at(question, ends), _CORNERS)]
    corners += islice(_draws_at(question, [end[::-1] for end in ends]), _CORNERS)
    return typical, [
        draw for draw in deadline.each(corners) if not unmet_conditions(question, draw)
    ]


def _evaluate(variant: Variant, part: Part, *, curves: bool) -> None:
    answer = part.computed
    if (answer.variables or answer.is_literal) and not curves:
        return
    assert isinstance(part.spec, ComputedPart)
    for formula in answer.rights:
        part.spec.compared_values(variant, part, formula)


def _asking_faults(variant: Variant, cure: str) -> Iterator[tuple[Place, AuthorError]]:
    """Checks that each `when` can be evaluated, and that every draw is worth the same marks."""
    question = variant.question
    if not question.has_conditional_parts:
        return
    conditions = {name: part.when for name, part in question.parts.items() if part.when}
    for name, when in conditions.items():
        try:
            when.evaluate(variant.values)
        except UndefinedError as error:
            message = f"'{when.source}' {error}, with {describe_draw(variant)}"
            yield ("parts", name, "when"), AuthorError(message, error.cure or cure)
            return
    usual, marks = [part.name for part in question.part_lists[0]], worth(variant.parts.values())
    if marks != question.marks or not variant.parts:
        differing = [name for name in conditions if (name in usual) != (name in variant.parts)]
        message = (
            f"every draw must be worth the same: with {describe_draw(variant)}, the question asks "
            f"{', '.join(variant.parts) or 'nothing'} for {marks:g} marks"
        )
        if differing:
            message += f", but other draws ask {', '.join(usual)} for {question.marks:g}"
        cure = "give each part with 'when' a counterpart of equal marks for the other draws"
        yield ("parts", [*differing, *conditions][0], "when"), AuthorError(message, cure)


def is_printed(place: Place, asked: Collection[str]) -> bool:
    """Whether the text at that place is printed, with these parts asked."""
    return place[0] != "parts" or place[1] in asked


@lru_cache(maxsize=256)
def _needed_by_texts(question: Question, asked: tuple[str, ...]) -> frozenset[str]:
    kept = (p for p in passages(question.spec, question.files) if is_printed(p.place, asked))
    sources = (source for passage in kept for source in translations(passage.text))
    return frozenset(name for source in sources for name in compile_text(source).names)


def draw_faults(variant: Variant, *, curves: bool = True) -> Iterator[tuple[Place, AuthorError]]:
    """What is wrong with this draw. Only the first undefined value counts: the rest follow it."""
    question = variant.question
    cure = "add a condition under 'require', or narrow the ranges"
    for name in question.plain_givens:
        if variant.givens[name] < 0 and (unit := question.unit_of(name)) and unit.offset:
            message = f"'{name}' is below absolute zero, with {describe_draw(variant)}"
            yield ("given", name), AuthorError(message, "mend it, or give a fall the unit K")
    if faults := list(_asking_faults(variant, cure)):
        yield from faults
        return
    name, asked, printed = "", variant.parts, question.texts_use
    if question.has_conditional_parts:
        printed &= _needed_by_texts(question, tuple(asked))
    try:
        for name, definition in question.definitions.items():
            if name in asked:
                _evaluate(variant, asked[name], curves=curves)
            elif name in printed and not definition.free:
                variant.values[name]
        for name, part in asked.items():
            for keys, fault in part.spec.draw_faults(variant, part):
                message = f"'{name}' {fault.message}, with {describe_draw(variant)}"
                yield ("parts", name, *keys), AuthorError(message, fault.cure)
    except UndefinedError as error:
        place: Place = ("parts", name, "answer") if name in question.parts else ("let", name)
        yield (
            place,
            AuthorError(f"'{name}' {error}, with {describe_draw(variant)}", error.cure or cure),
        )
        return
    for place, template in question.names.texts_with_formulas:
        try:
            if is_printed(place, asked):
                template.fill(variant.shown)
        except UndefinedError as error:
            message = f"a formula between << and >> {error}, with {describe_draw(variant)}"
            yield place, AuthorError(message, error.cure or cure, near="<<")
        except AuthorError:
            pass  # reported with the texts


def trial_faults(variants: list[Variant], deadline: Deadline) -> dict[Place, AuthorError]:
    found: dict[Place, AuthorError] = {}
    last = len(variants) - _CORNERS // 4
    for index, variant in enumerate(deadline.each(variants)):
        for place, error in draw_faults(variant, curves=not _CURVES_TRIED <= index < last):
            found.setdefault(place, error)
    for part in () if found else deadline.each(variants[0].question.parts.values()):
        asking = [variant for variant in variants if part.name in variant.parts]
        for variant in asking[:1] + asking[1:][-1:]:
            for error in part.spec.key_faults(variant, part):
                found.setdefault(("parts", part.name, "answer"), error)
    return found
