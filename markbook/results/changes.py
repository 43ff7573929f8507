"""Whose marks moved since the last grading."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from examsmith.core.errors import InputError
from examsmith.core.exams.exam import Exam
from examsmith.core.exams.marks import StudentResult
from examsmith.core.language import word_list
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.tables import csv_bytes, parse_number, read_table
from examsmith.core.tables.cells import Cell
from examsmith.core.tables.matching import id_key
from examsmith.markbook.results.grades import HEADERS, part_marks


@dataclass(frozen=True)
class Change:
    id: str
    name: str
    before: float | None
    after: float | None
    """None for an absent student."""
    parts: dict[str, tuple[float | None, float | None]]
    """The marks before and after, of the parts that moved."""

    def details(self, language: str) -> str:
        return ", ".join(f"{name} {moved(*marks, language)}" for name, marks in self.parts.items())


def moved(before: float | None, after: float | None, language: str) -> str:
    return " → ".join("–" if m is None else format_marks(m, language) for m in (before, after))


class _Numbers(dict[str, float | None]):
    def __missing__(self, cell: str) -> float | None:
        number = self[cell] = parse_number(cell)
        return number


def _change(
    result: StudentResult,
    score: float | None,
    columns: Sequence[str],
    before: Sequence[Cell],
    after: Sequence[Cell],
) -> list[Change]:
    """A list of one change, or an empty list if no mark moved."""
    if score == result.score and before == after:
        return []
    parts = {
        name: (old, new)
        for name, old, new in zip(columns, before, after, strict=True)
        if old != new and not isinstance(old, str) and not isinstance(new, str)
    }
    return [Change(result.id, result.name, score, result.score, parts)]


def changes_since(grades: Path, results: Sequence[StudentResult]) -> list[Change] | None:
    """The changes since the earlier `grades.csv`; None if there is no such file."""
    try:
        header, *rows = read_table(grades).rows
    except InputError:
        return None
    if tuple(header.cells[: len(HEADERS)]) != HEADERS:
        return None
    columns, numbers = header.cells[len(HEADERS) :], _Numbers()
    earlier = {id_key(row.cells[0]): row.cells for row in rows}
    changes = []
    for result in results:
        if cells := earlier.get(id_key(result.id)):
            score = numbers[cells[HEADERS.index("score")]]
            before = [numbers[cell] for cell in cells[len(HEADERS) :]]
            changes += _change(result, score, columns, before, part_marks(result, columns, {}))
    return changes


def changes_between(
    before: Sequence[StudentResult], after: Sequence[StudentResult]
) -> list[Change]:
    earlier, changes = {result.id: result for result in before}, []
    for new in after:
        if old := earlier.get(new.id):
            columns = list({**old.parts, **new.parts})
            marks = [part_marks(result, columns, {}) for result in (old, new)]
            changes += _change(new, old.score, columns, *marks)
    return changes


def changes_csv(exam: Exam, changes: Sequence[Change]) -> bytes:
    rows: list[list[Cell]] = [["id", "name", *word_list(exam.language, "results")["changes"]]]
    rows += [[c.id, c.name, c.before, c.after, c.details(exam.language)] for c in changes]
    return csv_bytes(rows, exam.language)
