"""The class's sheets: one to fill in, the same filled in rightly, and everyone's values."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from examsmith.core.errors import InputError
from examsmith.core.exams.codes import workbook_tag
from examsmith.core.exams.exam import Sitting
from examsmith.core.files import write_atomically, write_if_changed
from examsmith.core.questions.keys import typed_key
from examsmith.core.questions.variant import Variant
from examsmith.core.tables import csv_bytes, read_tables, xlsx_bytes

_Cells = Callable[[Variant], Mapping[str, str]]


def _rows(
    sitting: Sitting, columns: list[str], cells: _Cells, *, with_spares: bool = False
) -> Iterator[list[str]]:
    yield ["id", "name", *columns]
    for paper in (sitting.printed if with_spares else sitting.papers).values():
        row: dict[str, str] = {}
        for variant in sitting.variants(paper):
            row |= cells(variant)
        yield [paper.student.id, paper.student.name, *(row.get(name, "") for name in columns)]


def _keys(variant: Variant) -> dict[str, str]:
    return {name: typed_key(variant, part) for name, part in variant.columns.items()}


def _values(variant: Variant) -> dict[str, str]:
    shown = {name: variant.shown(name) for name in variant.question.samples}
    return {
        f"{variant.question.id}.{name}": (
            value if isinstance(value, str) else value.typed(variant.language)
        )
        for name, value in shown.items()
    }


def _is_untouched(path: Path) -> bool:
    """Whether the teacher has typed nothing in the sheet. False if we cannot tell."""
    try:
        table, *others = read_tables(path)
    except InputError:
        return False
    header, *rows = table.rows
    is_ours = header.cells[:2] == ["id", "name"] and all("." in c for c in header.cells[2:])
    return is_ours and not others and not any(any(row.cells[2:]) for row in rows)


def write_sheets(sitting: Sitting, folder: Path) -> list[str]:
    """Writes the sheets. Returns a note for each that was left alone because it holds answers."""
    exam, language = sitting.exam, sitting.exam.language
    parts = list(exam.columns)
    givens = [f"{q.id}.{name}" for q in exam.questions.values() for name in q.samples]
    write_if_changed(folder / "key.csv", csv_bytes(_rows(sitting, parts, _keys), language))
    values = _rows(sitting, givens, _values, with_spares=True)
    write_if_changed(folder / "values.csv", csv_bytes(values, language))
    blank = list(_rows(sitting, parts, lambda _: {}))
    sheets = {
        folder / "answers.csv": csv_bytes(blank, language),
        folder / "answers.xlsx": xlsx_bytes(
            blank, sheet="answers", as_text=True, tag=workbook_tag(sitting.seed)
        ),
    }
    notes = []
    for path, data in sheets.items():
        if not path.exists():
            write_atomically(path, data)
        elif _is_untouched(path):
            write_if_changed(path, data)
        else:
            notes.append(f"{path} is filled in, so it was left alone: add any new student to it.")
    return notes
