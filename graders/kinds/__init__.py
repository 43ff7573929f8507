"""One module per kind of answer. Each offers `mark` and `read_back`.

Both are given a text that is not blank, and raise `UnreadableError` when they cannot read it.
"""

from typing import Protocol

from examsmith.core.exams.marks import Mark
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.kinds import choice, choices, formula, grid, match, number, order, text
from examsmith.graders.kinds import open as open_answer
from examsmith.graders.work import Work


class Grader(Protocol):
    def mark(self, text: str, part: Part, work: Work) -> Mark: ...

    def read_back(self, text: str, part: Part, variant: Variant) -> str:
        """How the answer is read, with no hint of whether it is right."""


GRADERS: dict[str, Grader] = {
    "number": number,
    "formula": formula,
    "choice": choice,
    "choices": choices,
    "match": match,
    "order": order,
    "grid": grid,
    "text": text,
    "open": open_answer,
}
