"""Finds the part that a teacher names."""

from collections.abc import Iterable

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.exams.exam import Exam, column, part_labels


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
