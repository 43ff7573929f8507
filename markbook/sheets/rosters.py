"""Class lists: a plain table, Moodle's participants, gradebook or worksheet, Canvas's gradebook."""

import re
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Student
from examsmith.core.limits import STUDENTS
from examsmith.core.tables import Row, read_tables
from examsmith.core.tables.headers import meaning_of
from examsmith.core.tables.matching import id_key, name_key, name_words
from examsmith.markbook.sheets.people import StudentTable

_ROUNDED_ID = re.compile(r"\d([.,]\d+)?[eE]\+\d+")
_LONGEST = 200


def read_roster(path: Path) -> tuple[list[Student], list[str]]:
    """The students in the file's order, and notes for the teacher."""
    tables = read_tables(path)
    listings = [listing for table in tables if (listing := StudentTable.find(table))]
    if not listings:
        cure = "start it with a header such as: id, name, email, group"
        message = "has no column of ids, names or e-mail addresses"
        raise InputError(tables[0].fault(message, cure, tables[0].rows[0].line))
    listing, table = listings[0], listings[0].table
    notes = [f"{other.table.file} was not read: only the first list is." for other in listings[1:]]
    rows = list(listing.students())
    if len(rows) > STUDENTS:
        message = f"lists more than the limit of {STUDENTS:,} students"
        raise InputError(table.fault(message, "split the class"))

    students: dict[str, tuple[Student, int]] = {}
    faults = []
    for row in rows:
        student = listing.student(row)
        role = meaning_of(listing.identity.get("role", row.cells), "sheets", "cells")
        if not student.id or role == "teacher":
            why = "it is a teacher's" if student.id else "it has no id, name or e-mail address"
            notes.append(f"{table.file}:{row.line}: this row is left out, as {why}.")
        elif fault := _fault(listing, row, student, students):
            faults.append(fault)
        else:
            students[_key(student)] = student, row.line
            if table.separator and any(row.cells[listing.header.fields :]):
                notes.append(f"{table.file}:{row.line}: this row has more cells than the header.")
    if not students and not faults:
        faults.append(table.fault("lists no student", "add a row for each", listing.header.line))
    if faults:
        raise InputError(*faults)
    if by_name := [student for student, _ in students.values() if _is_known_by_name(student)]:
        notes.append(
            f"{len(by_name)} student(s) have no id or e-mail address, and are known by name, as in"
            f" '{by_name[0].id}': another spelling would get another paper."
        )
    if _is_participants_list(listing):
        notes.append("Moodle lists teachers among the participants: each row gets a paper.")
    return [student for student, _ in students.values()], notes


def _is_known_by_name(student: Student) -> bool:
    return not student.id.isdigit() and student.id == "-".join(name_words(student.name))


def _key(student: Student) -> str:
    return name_key(student.name) if _is_known_by_name(student) else id_key(student.id)


def _fault(
    listing: StudentTable, row: Row, student: Student, earlier: dict[str, tuple[Student, int]]
) -> Fault | None:
    if max(len(student.id), len(student.name)) > _LONGEST:
        message, cure = f"an id or a name is over {_LONGEST} characters long", "shorten it"
    elif _ROUNDED_ID.fullmatch(student.id):
        message = f"a spreadsheet has rounded the id to {student.id}"
        cure = "format the column as text, and enter the ids again"
    elif _key(student) in earlier:
        other, line = earlier[_key(student)]
        message = f"duplicate id '{student.id}': it is also on line {line}"
        cure = "give each student one row, and an id of their own"
        if _is_known_by_name(student):
            message = f"duplicate name '{student.name}': it is also on line {line}"
            cure = "remove one row, or add an id column to tell them apart"
        elif other.id != student.id:
            message += f" as '{other.id}', which is the same id in a spreadsheet"
    else:
        return None
    return listing.table.fault(message, cure, row.line)


def _is_participants_list(listing: StudentTable) -> bool:
    columns = listing.identity.columns
    start = (columns.get("first_name"), columns.get("last_name"))
    return start == ([0], [1]) and "groups" in listing.named
