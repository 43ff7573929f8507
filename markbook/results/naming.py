"""How the papers name each part, and which part a teacher means."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.exams.exam import Exam, column, part_labels
from examsmith.core.language import translation
from examsmith.core.questions.question import Question


def printed_numbers(exam: Exam, question_ids: Iterable[str]) -> dict[str, str]:
    """Each part's number, such as 2a, on a paper with these questions."""
    return {
        column(exam.questions[name], part): label
        for number, name in enumerate(question_ids, 1)
        for label, part in part_labels(number, exam.questions[name])
    }


def common_numbers(exam: Exam) -> dict[str, str]:
    """The numbers of the parts that every student has."""
    pools = [pick.pool for pick in exam.picks for _ in range(pick.pick)]
    return {
        column(exam.questions[pool[0]], part): label
        for number, pool in enumerate(pools, 1)
        if len(pool) == 1
        for label, part in part_labels(number, exam.questions[pool[0]])
    }


class PrintedName(NamedTuple):
    number: str
    """Such as 2a; or 2a / 3a, where questions are picked from a pool."""
    question: str
    """The question's title, or else its id."""

    def __str__(self) -> str:
        return f"{self.number} ({self.question})"


@lru_cache(maxsize=8)
def printed_names(exam: Exam) -> dict[str, PrintedName]:
    """Each `<question>.<part>` as the papers name it."""
    numbers: dict[str, list[str]] = {}
    pools = [pick.pool for pick in exam.picks for _ in range(pick.pick)]
    for number, pool in enumerate(pools, 1):
        for question in map(exam.questions.__getitem__, pool):
            for label, part in part_labels(number, question):
                numbers.setdefault(column(question, part), []).append(label)
    return {
        name: PrintedName(" / ".join(numbers[name]), _title(question, exam.language))
        for name, (question, _) in exam.columns.items()
    }


def _title(question: Question, language: str) -> str:
    title = re.sub(r"<%.*?%>|<<\s*|\s*>>|[$*]", "", translation(question.spec.title, language))
    return title.strip() or question.id


def part_named(text: str, exam: Exam, numbers: dict[str, str]) -> str:
    """The `<question>.<part>` for itself in any case, a part's name alone, or a printed number."""
    if text in exam.columns:
        return text
    spellings = {
        name: (name, part.name, numbers.get(name, name)) for name, (_, part) in exam.columns.items()
    }
    found = [name for name, own in spellings.items() if text in own] or [
        name for name, own in spellings.items() if text.casefold() in map(str.casefold, own)
    ]
    if len(found) > 1:
        raise AuthorError(f"'{text}' may be several parts", "write " + " or ".join(found))
    if not found:
        raise AuthorError(f"the exam has no part '{text}'", suggest(text, exam.columns))
    return found[0]
