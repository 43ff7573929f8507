"""Marks one option out of several."""

import re

from examsmith.core.errors import UnreadableError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.questions.keys import right_letters
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.kinds.choices import with_remarks
from examsmith.graders.letters import read_letters
from examsmith.graders.work import Work


def read_back(text: str, part: Part, variant: Variant) -> str:
    if re.fullmatch(r"(?i)\s*\w (or|ou) \w\W*", text):
        raise UnreadableError("one_letter")
    letters = set(read_letters(text, part, variant))
    if len(letters) > 1:
        raise UnreadableError("one_letter")
    return letters.pop()


def mark(text: str, part: Part, work: Work) -> Mark:
    letter = read_back(text, part, work.variant)
    if letter in right_letters(work.variant, part):
        return work.mark(Status.RIGHT, 1.0, "right")
    return with_remarks(work.mark(Status.WRONG, 0.0, "wrong"), [letter], part, work.variant)
