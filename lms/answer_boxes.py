"""The boxes of an online answer sheet, which are the same for every student."""

from collections.abc import Iterator
from dataclasses import dataclass

from examsmith.core.exams.exam import Exam, column, part_labels
from examsmith.core.language import say
from examsmith.core.questions.question import Part
from examsmith.lms.statements import typing_hint


@dataclass(frozen=True)
class SheetBox:
    label: str
    """As printed on the paper."""
    column: str = ""
    """Empty where students have different questions or parts under this number."""
    hint: str = ""
    is_long: bool = False


def _hint(part: Part, language: str) -> str:
    unit = say(language, "lms.type_unit") if part.asks_unit else ""
    if not unit and part.answer and part.answer.unit and not part.answer.is_literal:
        unit = say(language, "lms.type_in", unit=part.answer.unit.printed(language))
    return " – ".join(filter(None, (unit, typing_hint(part, language))))


def answer_boxes(exam: Exam) -> Iterator[list[SheetBox]]:
    """For each printed number, a box per part of the longest question that may have it."""
    pools = (pick.pool for pick in exam.picks for _ in range(pick.pick))
    for number, pool in enumerate(pools, 1):
        lists = [parts for name in pool for parts in exam.questions[name].part_lists]
        yield [
            SheetBox(
                label,
                column(exam.questions[pool[0]], part),
                _hint(part, exam.language),
                part.is_free,
            )
            if len(pool) == 1 and all(parts[place : place + 1] == (part,) for parts in lists)
            else SheetBox(label)
            for place, (label, part) in enumerate(part_labels(number, max(lists, key=len)))
        ]
