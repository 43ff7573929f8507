"""Reads back what a teacher typed in `review.csv`, and keeps every word of it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import Script, TeacherMark
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.tables import Row, Table, parse_number, read_tables
from examsmith.core.tables.headers import SEARCHED_ROWS, Identity, meaning_of
from examsmith.core.tables.matching import Clues, Matcher, NoMatchError
from examsmith.core.tables.table import column_letters
from examsmith.markbook.results.naming import part_named, printed_numbers

FILE_NAME = "review.csv"
OURS = ("id", "name", "part", "answer", "key", "rubric", "status", "why", "out_of")
TEACHERS = ("marks", "comment")

Cells = dict[str, str]
"""A row, by the names above; a column that the teacher added goes by its header."""
Key = tuple[str, str]
"""A student's id and a `<question>.<part>`."""


@dataclass
class Review:
    marks: dict[str, dict[str, TeacherMark]] = field(default_factory=dict)
    """By student id, then by part."""
    rows: dict[Key, list[Cells]] = field(default_factory=dict)
    """Those in which the teacher typed, even a mark that cannot be used."""
    strays: list[Cells] = field(default_factory=list)
    """Those that fit no student or no part."""
    faults: list[Fault] = field(default_factory=list)
    faulty: dict[str, list[str]] = field(default_factory=dict)
    """By student id, the parts whose mark has a fault."""

    def unsettled(self, script: Script) -> list[str]:
        """The parts for which a mark was typed but cannot be used."""
        student = script.student.id
        faulty = self.faulty.get(student, ())
        return [part for part in faulty if part not in self.marks.get(student, ())]

    def lacks_answers(self, script: Script) -> bool:
        """Whether its marks were for answers that are now missing, and would pass for the total."""
        student = script.student.id
        rows = (row for part in self.marks.get(student, ()) for row in self.rows[student, part])
        return script.absent and any(row.get("status") for row in rows)

    def adopt(self, copy: "Review") -> list[Key]:
        """Takes over the rows of a copy. Returns those in which it replaces something typed."""
        replaced = []
        for (student, part), rows in copy.rows.items():
            own, mark = self.rows.get((student, part), []), copy.marks.get(student, {}).get(part)
            if mark:
                self.marks.setdefault(student, {})[part] = mark
            if mark or not own:
                if any(_typed(row).items() - _typed(rows[0]).items() for row in own):
                    replaced.append((student, part))
                self.rows[student, part] = rows
        self.faults += copy.faults
        for student, parts in copy.faulty.items():
            self.faulty.setdefault(student, []).extend(parts)
        return replaced


def is_outdated(row: Cells, typed: str) -> bool:
    """Whether the teacher marked another answer than the one now typed."""
    seen = row.get("answer", "")
    number = parse_number(seen)
    is_same = seen.split() == typed.split() or (
        number is not None and number == parse_number(typed)
    )
    return bool(row.get("marks") and seen) and not is_same


def _typed(cells: Cells) -> Cells:
    return {name: text for name, text in cells.items() if text and name not in OURS}


def _headed(path: Path) -> tuple[Table, int]:
    tables = read_tables(path)
    for table in tables:
        for position, row in enumerate(table.rows[:SEARCHED_ROWS]):
            meanings = {meaning_of(cell, "results", "review") for cell in row.cells}
            if {"part", "marks"} <= meanings and Identity.of(row.cells):
                return table, position
    cure = "put back the header, with the columns id, part and marks"
    raise InputError(tables[0].fault("has no header of a review sheet", cure, 1))


def _names(header: list[str], identity: Identity) -> list[str]:
    roles = {identity.columns[role][0]: role for role in ("id", "name") if role in identity.columns}
    names: list[str] = []
    for index, text in enumerate(header):
        name = roles.get(index) or meaning_of(text, "results", "review") or text
        names.append(f"{text} ({column_letters(index)})" if not name or name in names else name)
    return names


def _mark(cells: Cells, worth: float) -> TeacherMark:
    """`1,5`, or `1.5/2` where the part is out of 2."""
    typed, _, out_of = cells["marks"].partition("/")
    marks = parse_number(typed)
    if marks is None or not 0 <= marks <= worth or (out_of and parse_number(out_of) != worth):
        cure = f"type a number from 0 to {format_marks(worth)}"
        raise AuthorError(f"'{cells['marks'][:40]}' is not a mark for {cells['part']}", cure)
    return TeacherMark(marks, cells.get("comment", ""))


class _Reader:
    def __init__(self, path: Path, sitting: Sitting, scripts: Mapping[str, Script]) -> None:
        self._table, self._position = _headed(path)
        self._exam, self._scripts = sitting.exam, scripts
        self._header = self._table.rows[self._position]
        self._identity = Identity.of(self._header.cells)
        self._review = Review()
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
        clues = Clues.of(self._identity, row.cells, {})
        if not str(clues):
            raise AuthorError("this row names no student", "give it the student's id")
        script = self._scripts[self._matcher.find(clues, ids_are_ours=True).id]
        numbers = printed_numbers(self._exam, script.papers)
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
        mark = _mark(cells, self._exam.columns[part][1].marks)
        first, line = self._marked.setdefault(key, (mark, row.line))
        marks = self._review.marks.setdefault(student, {})
        if first.marks != mark.marks:
            marks.pop(part, None)
            message = f"this row and line {line} give student {student} different marks for {part}"
            raise AuthorError(message, "remove the one that is wrong")
        if line == row.line:
            marks[part] = mark


def read_review(path: Path, sitting: Sitting, scripts: Iterable[Script] | None = None) -> Review:
    """Empty if there is no such file. One that cannot be read raises, so that it is not replaced.

    `scripts` tells who the students are when an LMS drew the variants.
    """
    if not path.exists():
        return Review()
    if scripts is None:
        scripts = (Script.on(paper, None) for paper in sitting.papers.values())
    return _Reader(path, sitting, {script.student.id: script for script in scripts}).read()
