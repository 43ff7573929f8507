"""`grades.csv`, whose headers are the same in every language, and `grades.xlsx`, for people."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import Status, StudentResult
from examsmith.core.language import LANGUAGES, word_list
from examsmith.core.tables import csv_bytes, read_table, xlsx_bytes
from examsmith.core.tables.cells import Cell
from examsmith.core.tables.matching import id_key

HEADERS = ("id", "name", "state", "score", "out_of")
UNMARKED = (Status.REVIEW, Status.VOID)


def part_marks(
    result: StudentResult, columns: Sequence[str], words: Mapping[str, str]
) -> list[Cell]:
    """A cell for each part: its marks, or else the word that `words` gives for its status."""
    return [
        (words.get(part.status) if part.status in UNMARKED else part.marks) if part else None
        for part in map(result.parts.get, columns)
    ]


def _rows(
    sitting: Sitting, results: Sequence[StudentResult], words: Mapping[str, str]
) -> Iterator[list[Cell]]:
    columns = list(sitting.exam.columns)
    yield [*(words.get(header, header) for header in HEADERS), *columns]
    for result in results:
        state = words.get(result.state, result.state)
        marks = part_marks(result, columns, words)
        yield [result.id, result.name, state, result.score, result.out_of, *marks]


def is_our_grades(header: Sequence[str]) -> bool:
    lists = (word_list(language, "results")["grades"] for language in LANGUAGES)
    return any([words.get(h, h) for h in HEADERS] == header[: len(HEADERS)] for words in lists)


def read_states(path: Path) -> dict[str, str]:
    """Each student's state in a `grades.csv`, by `id_key`. Empty if there is no such file."""
    rows = read_table(path).rows[1:] if path.exists() else []
    return {id_key(row.cells[0]): row.cells[2] for row in rows if len(row.cells) >= len(HEADERS)}


def grades_csv(sitting: Sitting, results: Sequence[StudentResult]) -> bytes:
    return csv_bytes(_rows(sitting, results, {}), sitting.exam.language)


def grades_xlsx(sitting: Sitting, results: Sequence[StudentResult]) -> bytes:
    words = word_list(sitting.exam.language, "results")
    cells = words["statuses"] | words["grades"]
    return xlsx_bytes(_rows(sitting, results, cells), sheet=words["grades"]["sheet"])
