"""One module per kind of answer, under the kind's name. Each offers `mark` and `read_back`.

Both are given a text that is not blank, and raise `UnreadableError` when they cannot read it.
"""

from functools import cache
from importlib import import_module
from typing import Protocol, cast

from examsmith.core.exams.marks import Mark
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.work import Work


class Grader(Protocol):
    def mark(self, text: str, part: Part, work: Work) -> Mark: ...

    def read_back(self, text: str, part: Part, variant: Variant) -> str:
        """How the answer is read, with no hint of whether it is right."""


@cache
def grader_of(variety: str) -> Grader:
    """The module that marks a part's `variety`, which is most often its kind."""
    return cast(Grader, import_module(f"{__name__}.{variety}"))
