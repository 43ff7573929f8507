"""The ZIP of feedback files from which a Moodle assignment hands each student their own PDF."""

import re
from collections.abc import Iterable
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Student
from examsmith.core.files import file_stem
from examsmith.core.tables import read_table
from examsmith.core.tables.matching import Matcher
from examsmith.markbook.sheets.people import StudentTable
from examsmith.markbook.sheets.submissions import label

_WORKSHEET = "in the assignment, download the grading worksheet, and give it with --worksheet"


def _participants(students: list[Student], worksheet: Path | None) -> dict[str, str]:
    """By student id, the number that this one assignment gives them."""
    if worksheet is None:
        numbers = {student.id: student.lms.get("moodle_participant", "") for student in students}
        if not any(numbers.values()):
            raise InputError(Fault("the roster had no Moodle participant numbers", _WORKSHEET))
        return numbers
    table = read_table(worksheet)
    listing = StudentTable.find(table)
    if listing is None or "participant" not in listing.named:
        raise InputError(table.fault("is not a Moodle grading worksheet", _WORKSHEET))
    clued = [listing.clues(row) for row in listing.students()]
    numbers = {}
    for clues, match in zip(clued, Matcher(students).find_all(clued), strict=True):
        if isinstance(match, Student):  # whoever is left without a number is listed afterwards
            number = clues.lms.get("moodle_participant", "")
            numbers[match.id] = "" if match.id in numbers else number
    return numbers


def handouts(
    students: Iterable[Student], folder: Path, name: str, worksheet: Path | None
) -> tuple[dict[str, Path], list[str]]:
    """Each PDF of the folder by its name in the ZIP, and notes on the students who get none."""
    students = list(students)
    numbers = _participants(students, worksheet)
    members = {}
    left: dict[str, list[str]] = {}
    for student in students:
        pdf = folder / f"{file_stem(student.id)}.pdf"
        if number := numbers.get(student.id) if pdf.is_file() else None:
            # Moodle splits the name at underscores, and skips one that starts with . or ~
            who = " ".join(re.sub(r"[^\w'-]|_", " ", student.name).split())[:80] or "Participant"
            members[f"{who}_{number}_assignsubmission_file_{name}.pdf"] = pdf
        else:
            why = "no participant number" if pdf.is_file() else f"no PDF in {folder}"
            left.setdefault(why, []).append(label(student))
    return members, [f"Left out ({why}): {'; '.join(who)}." for why, who in left.items()]
