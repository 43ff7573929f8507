"""Marks one option out of several."""

import re
from dataclasses import replace

from examsmith.core.errors import UnreadableError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.questions.keys import right_letters
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.kinds.choices import keys_on_own_values, with_remarks
from examsmith.graders.letters import read_letters
from examsmith.graders.work import Work


def _letters(text: str, part: Part, variant: Variant) -> set[str]:
    if hedge := re.fullmatch(r"(?i)\s*(\w) (?:or|ou) (\w)\W*", text):
        text = " ".join(hedge.groups())
    return set(read_letters(text, part, variant))


def read_back(text: str, part: Part, variant: Variant) -> str:
    letters = _letters(text, part, variant)
    if len(letters) > 1:
        raise UnreadableError("one_letter")
    return letters.pop()


def mark(text: str, part: Part, work: Work) -> Mark:
    letters, key = _letters(text, part, work.variant), right_letters(work.variant, part)
    if len(letters) > 1:
        verdict = work.unreadable(UnreadableError("one_letter"))
        is_a_hedge = not letters.isdisjoint(key)
        return replace(verdict, doubt=work.say("doubt_hedge")) if is_a_hedge else verdict
    if letters <= set(key):
        return work.mark(Status.RIGHT, 1.0, "right")
    for premises, own_key in keys_on_own_values(part, work):
        if letters == own_key:
            return work.followed(part, premises, repeats=False)
    return with_remarks(work.mark(Status.WRONG, 0.0, "wrong"), list(letters), part, work.variant)
