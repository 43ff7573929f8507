"""Who each row of a class list, a gradebook or an answer file is about."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from examsmith.core.exams.exam import Student
from examsmith.core.tables import Row, Table
from examsmith.core.tables.headers import SEARCHED_ROWS, Identity, header_key, meaning_of
from examsmith.core.tables.matching import Clues, name_words, plain_id

_PARTICIPANT = re.compile(r"[^\W\d]+\s*(\d+)")


@dataclass(frozen=True)
class StudentTable:
    """A table of students, and where its header is."""

    table: Table
    position: int
    """The header's place among the table's rows."""
    identity: Identity
    named: dict[str, int]
    """The columns that an LMS writes, by their meaning in the word files."""

    @classmethod
    def at(cls, table: Table, position: int) -> "StudentTable":
        header = table.rows[position].cells
        named: dict[str, int] = {}
        for index, text in enumerate(header):
            if meaning := meaning_of(text, "lms", "headers"):
                named.setdefault(meaning, index)
        own = list(header)
        keys = [header_key(text) for text in header[:3]]
        # The "ID" of Canvas and of Microsoft Forms is their own number, not the student's.
        is_canvas = "id" in keys[1:] and (
            "section_id" in named
            or "sis_id" in named
            or ("section" in named and header[keys.index("id")] == "ID" and _canvas_start(keys))
        )
        if is_canvas:
            named["canvas_id"] = keys.index("id")
            own[named["canvas_id"]] = ""
        if {"start_time", "completion_time"} <= named.keys():
            if keys[0] == "id":
                own[0] = ""
            own = [re.sub(r"(?<=[^\W\d]{2})\d$", "", text) for text in own]  # Nom1 is a second Nom
        if "participant" in named and "grade" in named and _numbers_participants(table, named):
            own[named["participant"]] = ""
        else:
            named.pop("participant", None)
        return cls(table, position, Identity.of(own), named)

    @classmethod
    def find(cls, table: Table) -> "StudentTable | None":
        """Takes as header the row with most columns such as id or name. None if no row has one."""
        merits = {
            position: (len(identity.columns), sum(map(bool, row.cells)))  # a title is narrower
            for position, row in enumerate(table.rows[:SEARCHED_ROWS])
            if (identity := Identity.of(row.cells))
        }
        return cls.at(table, max(merits, key=merits.__getitem__)) if merits else None

    @property
    def header(self) -> Row:
        return self.table.rows[self.position]

    def cell(self, meaning: str, row: Row) -> str:
        return row.cells[self.named[meaning]] if meaning in self.named else ""

    def students(self) -> Iterator[Row]:
        """The students' rows, without repeated headers and the rows that an LMS adds."""
        header = self.header.cells
        is_canvas = "canvas_id" in self.named
        for row in self.table.rows[self.position + 1 :]:
            if row.cells == header:
                continue
            if self._is_summary(row):
                continue
            if is_canvas and not self._is_canvas_student(row):
                continue
            yield row

    @cached_property
    def _identifying(self) -> list[int]:
        return [index for indexes in self.identity.columns.values() for index in indexes]

    def _is_summary(self, row: Row) -> bool:
        """Whether the row holds totals or averages: it has such a word in place of a student."""
        cells = [row.cells[index] for index in self._identifying if row.cells[index]]
        if len(cells) != 1 or not cells[0][0].isalpha():
            return False
        return meaning_of(cells[0], "lms", "cells") == "average"

    def _is_canvas_student(self, row: Row) -> bool:
        name = self.identity.name(row.cells)
        meaning = meaning_of(name, "lms", "cells")
        if meaning == "test_student":
            return bool(self.cell("sis_id", row))
        if self.cell("canvas_id", row) or self.cell("sis_id", row):
            return True
        return meaning != "points_possible" and bool(name or "section_id" in self.named)

    def clues(self, row: Row) -> Clues:
        cells, identity = row.cells, self.identity
        lms = {}
        if canvas_id := self.cell("canvas_id", row):
            lms["canvas_id"] = canvas_id
        if participant := _PARTICIPANT.fullmatch(self.cell("participant", row)):
            lms["moodle_participant"] = participant[1]
        return Clues.of(identity, cells, lms)

    def student(self, row: Row) -> Student:
        """The row as a member of a class. The id is empty if the row names nobody."""
        clues = self.clues(row)
        lms = dict(clues.lms)
        if clues.login:
            lms["login"] = clues.login
        addresses = (*clues.emails, *(text for text in (clues.login, clues.id) if "@" in text))
        email, name = next(iter(addresses), ""), clues.name
        if "canvas_id" in lms and name.count(",") == 1:
            name = " ".join(reversed(name.split(","))).strip()  # Canvas's "Last, First"
        own = clues.id if "id" in self.identity.columns else clues.number or clues.code
        identifier = (
            (plain_id(own) if any(map(str.isalnum, own)) else "")
            or email
            or lms.get("canvas_id")
            or clues.login
            or "-".join(name_words(name))
            or lms.get("moodle_participant", "")
        )
        return Student(identifier, name, email, self.identity.get("group", row.cells), lms)


def _canvas_start(keys: list[str]) -> bool:
    return keys[:2] == ["lastname", "firstname"] or keys[0] in ("student", "etudiant", "eleve")


def _numbers_participants(table: Table, named: dict[str, int]) -> bool:
    cells = (row.cells[named["participant"]] for row in table.rows[:SEARCHED_ROWS])
    return "maximum" in named or any(cell.startswith("Participant") for cell in cells)
