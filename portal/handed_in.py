"""The portal's answers and the teacher's marks, as the graders take them."""

import time
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from sqlalchemy import Connection

from examsmith.core.exams.exam import Paper, Sitting
from examsmith.core.exams.marks import IncompleteAnswer, Script, TeacherMark
from examsmith.core.language import say
from examsmith.markbook.results.naming import printed_numbers
from examsmith.portal import was_served
from examsmith.portal.storage.answers import PHOTO, Sheet, all_sheets, answer_digest
from examsmith.portal.storage.enrolment import check_draws
from examsmith.portal.storage.marks import GivenMark, read_marks
from examsmith.portal.storage.opening import explained, marked_database, open_database, place
from examsmith.portal.storage.seats import Phase, Seat, all_seats

_MOST_NAMED = 20


@dataclass
class Collected:
    scripts: list[Script] = field(default_factory=list)
    """Of the students who saved an answer or handed in."""
    marks: dict[str, dict[str, TeacherMark]] = field(default_factory=dict)
    """By student id, then by `<question>.<part>`."""
    notes: list[str] = field(default_factory=list)


def script_of(sitting: Sitting, seat: Seat, sheet: Sheet) -> Script:
    """What is saved counts, handed in or not. Only opening the paper is not sitting it."""
    paper, language = sitting.papers[seat.id], sitting.exam.language
    if not sheet and seat.handed_in_at is None:
        return Script.on(paper, None)
    answers: dict[str, str | IncompleteAnswer] = {}
    for column in printed_numbers(sitting.exam, paper.draws):
        text = sheet[column].text if column in sheet else ""
        if (photo := sheet.get(column + PHOTO)) and photo.text:
            shown = say(language, "portal.photo_in_portal", name=photo.text[:6])
            answers[column] = IncompleteAnswer(
                f"{text} {shown}".strip(), say(language, "marking.open")
            )
        elif text:
            answers[column] = text
    return Script.on(paper, answers)


def standing_marks(
    sitting: Sitting, paper: Paper, sheet: Sheet, given: Mapping[str, GivenMark]
) -> dict[str, TeacherMark]:
    """The marks whose answers have not changed since, and that their parts are still worth."""
    return {
        column: TeacherMark(mark.marks, mark.comment)
        for column in printed_numbers(sitting.exam, paper.draws)
        if (mark := given.get(column))
        and mark.answer_digest == answer_digest(sheet, column)
        and mark.marks <= sitting.exam.columns[column][1].marks
    }


def _note(what: str, names: list[str]) -> list[str]:
    more = f" and {len(names) - _MOST_NAMED} more" * (len(names) > _MOST_NAMED)
    return [f"{what}: {', '.join(names[:_MOST_NAMED])}{more}."] if names else []


def _collect(connection: Connection, sitting: Sitting) -> Collected:
    seats, sheets, given = all_seats(connection), all_sheets(connection), read_marks(connection)
    collected, now = Collected(), time.time()
    writing, only_opened, lapsed = [], [], []
    for student_id, paper in sitting.papers.items():
        if (seat := seats.get(student_id)) is None:
            continue
        sheet, own = sheets.get(student_id, {}), given.get(student_id, {})
        script = script_of(sitting, seat, sheet)
        if not script.absent:
            collected.scripts.append(script)
            writing += [student_id] * (seat.phase(now) is Phase.OPEN)
        elif seat.opened_at is not None:
            only_opened.append(student_id)
        if marks := standing_marks(sitting, paper, sheet, own):
            collected.marks[student_id] = marks
        lapsed += [f"{student_id} {column}" for column in own if column not in marks]
    slots = {slot.removesuffix(PHOTO) for sheet in sheets.values() for slot in sheet}
    collected.notes = [
        *_note("Not handed in, and still free to change their answers in the portal", writing),
        *_note("Opened their paper in the portal, but saved nothing", only_opened),
        *_note("Portal marks left out, as the answer or its worth has changed since", lapsed),
        *_note("In the portal, but no longer in the class", sorted(sheets - sitting.papers.keys())),
        *_note(
            "In the portal, but no longer in the exam", sorted(slots - sitting.exam.columns.keys())
        ),
    ]
    return collected


def read_portal(folder: Path, sitting: Sitting, database: str | None) -> Collected | None:
    """None if the folder was never served. A database that is lost raises `InputError`."""
    if not database and not was_served(folder):
        return None
    with (
        closing(open_database(folder, database, creating=False)) as opened,
        explained(folder, opened),
        opened.reading() as connection,
    ):
        is_own = marked_database(folder) == opened.name
        check_draws(connection, sitting, folder, place(folder, opened), is_own=is_own)
        return _collect(connection, sitting)
