"""Reads back what a teacher typed in `review.csv`, and keeps every word of it."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import Script, TeacherMark
from examsmith.core.files import relative_name
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.tables import Row, Table, parse_number, read_tables
from examsmith.core.tables.headers import SEARCHED_ROWS, Identity, meaning_of
from examsmith.core.tables.matching import Clues, Matcher, NoMatchError, id_key
from examsmith.core.tables.table import column_letters
from examsmith.markbook.records import Basis, Decision, digest
from examsmith.markbook.results.naming import part_named, printed_numbers

FILE_NAME = "review.csv"
OURS = ("id", "name", "part", "answer", "key", "rubric", "status", "why", "out_of")
TEACHERS = ("marks", "comment")
REFERENCE = "ref"
"""Its cells name the answer and the key that each row shows, and its header the sheet's edition."""

Cells = dict[str, str]
"""A row, by the names above; a column that the teacher added goes by its header."""
Key = tuple[str, str]
"""A student's id and a `<question>.<part>`."""


@dataclass
class Review:
    path: Path
    name: str = ""
    """Identifies this sheet and its edition. Empty if there is no such file."""
    edition: int | None = None
    """The revision of the last decision that it shows. None if we did not write it."""
    marks: dict[str, dict[str, TeacherMark]] = field(default_factory=dict)
    """By student id, then by part."""
    rows: dict[Key, list[Cells]] = field(default_factory=dict)
    """The rows in which the teacher typed, even if their mark cannot be used."""
    strays: list[Cells] = field(default_factory=list)
    """Rows that name no known student or part."""
    faults: list[Fault] = field(default_factory=list)
    faulty: dict[str, list[str]] = field(default_factory=dict)
    """By student id, the parts whose mark has a fault."""

    @property
    def exists(self) -> bool:
        return bool(self.name)

    def unusable(self, student: str) -> list[str]:
        """The parts for which a mark was typed but cannot be used."""
        return [p for p in self.faulty.get(student, ()) if p not in self.marks.get(student, ())]

    def adopt(self, copy: "Review") -> list[Key]:
        """Merges in the rows of a copy of the sheet. Returns those that replace something typed."""
        replaced = []
        for (student, part), rows in copy.rows.items():
            own, mark = self.rows.get((student, part), []), copy.marks.get(student, {}).get(part)
            if mark or not own:
                if any(_typed(row).items() - _typed(rows[0]).items() for row in own):
                    replaced.append((student, part))
                self.rows[student, part] = rows
        for student, parts in copy.faulty.items():
            self.faulty.setdefault(student, []).extend(parts)
        return replaced


def usual_sheet(folder: Path) -> Path:
    return folder / "results" / FILE_NAME


def _row_check(key: Key) -> str:
    """A check on the student and part, so that a `ref` copied to another row is ignored."""
    return f"r{digest(*key)[:4]}"


def reference(key: Key, basis: Basis | Decision) -> str:
    return f"{_row_check(key)}.{basis.answer_digest}.{basis.key_digest}"


def read_reference(row: Cells, key: Key) -> tuple[str, str] | None:
    """The digests of the answer and of the key that the row showed."""
    check, *digests = row.get(REFERENCE, "").split(".")
    return (digests[0], digests[1]) if check == _row_check(key) and len(digests) == 2 else None


def _typed(cells: Cells) -> Cells:
    return {name: text for name, text in cells.items() if text and name not in (*OURS, REFERENCE)}


def _edition(header: str) -> int | None:
    found = re.fullmatch(rf"{REFERENCE} (\d{{1,18}})", header)
    return int(found[1]) if found else None


def _headed(path: Path) -> tuple[Table, int]:
    tables = read_tables(path)
    for table in tables:
        for position, row in enumerate(table.rows[:SEARCHED_ROWS]):
            meanings = {meaning_of(cell, "results", "review") for cell in row.cells}
            if {"part", "marks"} <= meanings and Identity.of(row.cells):
                return table, position
    cure = "put back the header, with the columns id, part and marks"
    raise InputError(tables[0].fault("does not have the header of a review sheet", cure, 1))


def _names(header: list[str], identity: Identity) -> list[str]:
    roles = {identity.columns[role][0]: role for role in ("id", "name") if role in identity.columns}
    names: list[str] = []
    for index, text in enumerate(header):
        name = roles.get(index) or meaning_of(text, "results", "review") or text
        name = name if _edition(text) is None else REFERENCE
        names.append(f"{text} ({column_letters(index)})" if not name or name in names else name)
    return names


def _mark(cells: Cells, worth: float) -> TeacherMark:
    """Reads a mark such as `1,5`, or `1.5/2` where the part is out of 2."""
    typed, _, out_of = cells["marks"].partition("/")
    marks = parse_number(typed)
    if marks is None or not 0 <= marks <= worth or (out_of and parse_number(out_of) != worth):
        cure = f"type a number from 0 to {format_marks(worth)}" if worth < math.inf else "mend it"
        raise AuthorError(f"'{cells['marks'][:40]}' is not a mark for {cells['part']}", cure)
    return TeacherMark(marks, cells.get("comment", ""))


class _Reader:
    def __init__(
        self, path: Path, sitting: Sitting, scripts: Mapping[str, Script], decided: Iterable[Key]
    ) -> None:
        self._table, self._position = _headed(path)
        self._sitting, self._exam, self._scripts = sitting, sitting.exam, scripts
        self._header = self._table.rows[self._position]
        self._identity = Identity.of(self._header.cells)
        editions = (edition for edition in map(_edition, self._header.cells) if edition is not None)
        self._review = Review(path, edition=next(editions, None))
        self._decided = {(id_key(student), part): (student, part) for student, part in decided}
        self._marked: dict[Key, tuple[TeacherMark, int]] = {}

    @cached_property
    def _matcher(self) -> Matcher:
        return Matcher(script.student for script in self._scripts.values())

    def read(self) -> Review:
        names, review = _names(self._header.cells, self._identity), self._review
        for row in self._table.rows[self._position + 1 :]:
            cells = dict(zip(names, row.cells, strict=True))
            if not _typed(cells) or row.cells == self._header.cells:
                continue
            key = None
            try:
                key = self._key(row, cells)
                self._take_mark(key, row, cells)
            except (AuthorError, NoMatchError) as error:
                review.faults.append(self._table.fault(error.message, error.cure, row.line))
                if key:
                    review.faulty.setdefault(key[0], []).append(key[1])
            (review.rows.setdefault(key, []) if key else review.strays).append(cells)
        return review

    def _key(self, row: Row, cells: Cells) -> Key:
        kept = self._decided.get((id_key(cells.get("id", "")), cells["part"]))
        if kept and read_reference(cells, kept):  # even if the student or the part has gone
            return kept
        clues = Clues.of(self._identity, row.cells, {})
        if not str(clues):
            raise AuthorError("this row names no student", "give it the student's id")
        script = self._scripts[self._matcher.find(clues, ids_are_ours=True).id]
        numbers = printed_numbers(self._sitting, script.papers)
        part = part_named(cells["part"], self._exam, numbers)
        if part not in numbers:
            message = f"'{part}' is not on the paper of student {script.student.id}"
            raise AuthorError(message, "name a part that the student had")
        return script.student.id, part

    def _take_mark(self, key: Key, row: Row, cells: Cells) -> None:
        if not cells["marks"]:
            return
        student, part = key
        is_split = self._table.separator == "," and row.fields > self._header.fields
        if is_split and cells["marks"].isdigit() and cells.get("comment", "").isdigit():
            cells["marks"] += "," + cells.pop("comment")  # typed in a text editor, with no quotes
        found = self._exam.columns.get(part)
        mark = _mark(cells, found[1].marks if found else math.inf)
        first, line = self._marked.setdefault(key, (mark, row.line))
        marks = self._review.marks.setdefault(student, {})
        if first.marks != mark.marks:
            marks.pop(part, None)
            message = f"this row and line {line} give student {student} different marks for {part}"
            raise AuthorError(message, "remove the one that is wrong")
        if line == row.line:
            marks[part] = mark


def read_review(
    path: Path, folder: Path, sitting: Sitting, scripts: Iterable[Script], decided: Iterable[Key]
) -> Review:
    """Reads the review sheet, which is empty if there is no such file.

    An unreadable file raises an error, so that it is not overwritten. `decided` are the answers on
    which the markbook holds a decision.
    """
    if not path.exists():
        return Review(path)
    review = _Reader(
        path, sitting, {script.student.id: script for script in scripts}, decided
    ).read()
    review.name = f"{relative_name(path, folder)} {review.edition}"
    return review
