"""An open answer is always the teacher's to mark."""

from examsmith.core.exams.marks import Mark, Status
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.work import Work


def read_back(text: str, part: Part, variant: Variant) -> str:
    return ""


def mark(text: str, part: Part, work: Work) -> Mark:
    return work.mark(Status.REVIEW, 0.0, "open")
