"""How the papers name each part, and which part a teacher means."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.exams.exam import Exam, Paper, Sitting, column, part_labels
from examsmith.core.language import translation
from examsmith.core.questions.question import Question


def printed_numbers(sitting: Sitting, papers: Paper | Mapping[str, Paper]) -> dict[str, str]:
    """Each part's number, such as 2a, on a paper, or on the papers of a script's questions."""
    own = dict.fromkeys(papers.draws, papers) if isinstance(papers, Paper) else papers
    return {
        column(sitting.exam.questions[name], part): label
        for number, (name, paper) in enumerate(own.items(), 1)
        for label, part in part_labels(number, sitting.asked(paper, name).values())
    }


def common_numbers(exam: Exam) -> dict[str, str]:
    """The numbers of the parts of the questions that every student has."""
    picked = {name for pick in exam.picks if len(pick.pool) > 1 for name in pick.pool}
    names = printed_names(exam).items()
    return {name: own.number for name, own in names if exam.columns[name][0].id not in picked}


class PrintedName(NamedTuple):
    number: str
    """Such as 2a; or 2a / 3a, where the number differs between papers."""
    question: str
    """The question's title, or else its id."""

    def __str__(self) -> str:
        return f"{self.number} ({self.question})"


@lru_cache(maxsize=8)
def printed_names(exam: Exam) -> dict[str, PrintedName]:
    """Each `<question>.<part>` as the papers name it."""
    numbers: dict[str, dict[str, None]] = {}
    pools = [pick.pool for pick in exam.picks for _ in range(pick.pick)]
    for number, pool in enumerate(pools, 1):
        for question in map(exam.questions.__getitem__, pool):
            for parts in question.part_lists:
                for label, part in part_labels(number, parts):
                    numbers.setdefault(column(question, part), {})[label] = None
            for name in question.columns:  # a part that is very seldom asked
                numbers.setdefault(name, {str(number): None})
    return {
        name: PrintedName(" / ".join(numbers[name]), _title(question, exam.language))
        for name, (question, _) in exam.columns.items()
    }


def _title(question: Question, language: str) -> str:
    title = re.sub(r"<%.*?%>|<<\s*|\s*>>|[$*]", "", translation(question.spec.title, language))
    return title.strip() or question.id


def part_named(text: str, exam: Exam, numbers: dict[str, str]) -> str:
    """The `<question>.<part>` that a teacher means by its full name, short name or number."""
    if text in exam.columns:
        return text
    spellings = {
        name: (name, part.name, *numbers.get(name, name).split(" / "))
        for name, (_, part) in exam.columns.items()
    }
    found = [name for name, own in spellings.items() if text in own] or [
        name for name, own in spellings.items() if text.casefold() in map(str.casefold, own)
    ]
    if len(found) > 1:
        raise AuthorError(f"'{text}' could mean several parts", "write " + " or ".join(found))
    if not found:
        raise AuthorError(f"the exam has no part '{text}'", suggest(text, exam.columns))
    return found[0]
