"""Marks several options: the share of right ones ticked, less the share of wrong ones ticked."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from examsmith.core.errors import UndefinedError
from examsmith.core.exams.marks import Mark
from examsmith.core.kinds.choice import ChoicePart
from examsmith.core.questions.keys import printed_order, right_letters
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import LETTERS
from examsmith.graders.letters import read_letters
from examsmith.graders.work import Premises, Work


def with_remarks(verdict: Mark, wrong: list[str], part: Part, variant: Variant) -> Mark:
    """Adds what the author has to say of the options that were wrongly ticked."""
    assert isinstance(part.spec, ChoicePart)
    order = printed_order(variant, part)
    options = [part.spec.options[index] for index in sorted(order[LETTERS.index(w)] for w in wrong)]
    remarks = filter(None, (variant.plain(option.say) for option in options))
    cause = " + ".join(variant.unfilled(option.text) for option in options)
    return replace(verdict, feedback=" ".join([verdict.feedback, *remarks]), cause=cause)


def keys_on_own_values(part: Part, work: Work) -> Iterator[tuple[Premises, set[str]]]:
    """The options that the student's own earlier answers make right."""
    for premises in work.premises(part):
        scope = work.variant.scope(premises.values, premises.functions)
        lettered = zip(LETTERS, printed_order(work.variant, part), strict=False)
        with suppress(UndefinedError):
            yield premises, {sign for sign, index in lettered if part.right[index].evaluate(scope)}


def read_back(text: str, part: Part, variant: Variant) -> str:
    return " ".join(sorted(set(read_letters(text, part, variant))))


def mark(text: str, part: Part, work: Work) -> Mark:
    ticked = set(read_letters(text, part, work.variant))
    key = set(right_letters(work.variant, part))
    for premises, own_key in keys_on_own_values(part, work) if ticked != key else ():
        if ticked == own_key:
            return work.followed(part, premises, repeats=False)
    right, wrong = len(ticked & key), len(ticked - key)
    wrong_options = len(part.shape.letters) - len(key)
    credit = (right / len(key) if key else 0.0) - (wrong / wrong_options if wrong else 0.0)
    verdict = work.share(credit, "options", right=right, of=len(key), wrong=wrong)
    return with_remarks(verdict, sorted(ticked - key), part, work.variant)
