"""Reads the rows of answers in any number of files, of any format that we know."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.tables import Table, read_tables
from examsmith.markbook.records import AnswerFile
from examsmith.markbook.results.grades import is_our_grades
from examsmith.markbook.sheets.people import StudentTable
from examsmith.markbook.sheets.sheet import read_sheet
from examsmith.markbook.sheets.submissions import Intake, Submission

Reader = Callable[[StudentTable, Intake], list[Submission] | None]
"""Reads one outside system's download. It gives None for a table of any other kind."""


def read_files(
    files: Sequence[AnswerFile], intake: Intake, readers: Sequence[Reader]
) -> dict[str, list[Submission]]:
    """The rows of answers by student id. A bad file raises, or its students would seem absent."""
    rows: dict[str, list[Submission]] = defaultdict(list)
    refusals: list[Fault] = []
    for file in files:
        try:
            for row in _read_file(file, intake, readers):
                rows[row.student.id].append(row)
        except InputError as error:
            refusals += error.faults
    if refusals:
        raise InputError(*refusals)
    return dict(rows)


def _read_file(file: AnswerFile, intake: Intake, readers: Sequence[Reader]) -> list[Submission]:
    tables = read_tables(Path(file.name), file.data)
    read, refusals = [], []
    for table in tables:
        try:
            if (rows := _read_table(table, intake, readers)) is not None:
                read.append(rows)
        except InputError as error:
            refusals += error.faults
    if refusals and not read:
        raise InputError(*refusals)
    intake.faults += refusals
    if not read:
        example = ", ".join(["id", *list(intake.exam.columns)[:2]])
        cure = f"head its columns as in answers.csv ({example}…), or give an LMS's own download"
        message = "has no header with a column of students and a column of this exam's answers"
        raise InputError(tables[0].fault(message, cure, tables[0].rows[0].line))
    return [row for rows in read for row in rows]


def _read_table(table: Table, intake: Intake, readers: Sequence[Reader]) -> list[Submission] | None:
    if listing := StudentTable.find(table):
        if is_our_grades(listing.header.cells):
            cure = "name the sheet of answers, such as answers.xlsx"
            raise InputError(table.fault("holds marks, not answers", cure, listing.header.line))
        for reader in readers:
            if (rows := reader(listing, intake)) is not None:
                return rows
    return read_sheet(table, intake)
