"""Saving answers, so that none replaces a newer one that its sender had not seen."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, case, func, insert, select, update

from examsmith.markbook.records import PHOTO, digest
from examsmith.markbook.store.prepared import Prepared
from examsmith.markbook.store.schema import answers, events, photos
from examsmith.portal.links import printed_code
from examsmith.portal.storage.history import Kind, record
from examsmith.portal.storage.seats import Phase, Seat, change_seat

MOST_PHOTOS = 100
"""For one student, with those since replaced."""
_MOST_REFUSALS_KEPT = 500


class Saved(NamedTuple):
    text: str = ""
    version: int = 0
    writer: str = ""
    turn: int = 0
    at: float = 0.0


NOTHING = Saved()
Sheet = Mapping[str, Saved]
"""A student's saved answers, by slot."""


@dataclass(frozen=True)
class Change:
    slot: str
    text: str
    base: int
    """The version that the page showed when the student changed it."""
    writer: str = ""
    """Names the page, if its script numbers its saves with `turn`."""
    turn: int = 0
    jpeg: bytes | None = None


class Outcome(StrEnum):
    SAVED = "saved"
    CONFLICT = "conflict"
    LATE = "late"
    TOO_LONG = "too_long"
    NO_IMAGE = "no_image"
    HUGE_IMAGE = "huge_image"
    TOO_MANY_PHOTOS = "too_many_photos"


_SAVED = [answers.c[name] for name in Saved._fields]
_IS_OWN = answers.c.student_id == bindparam("student")
_OWN = Prepared(select(answers.c.slot, *_SAVED).where(_IS_OWN))
_ADD = Prepared(insert(answers))
_REPLACE = Prepared(update(answers).where(_IS_OWN, answers.c.slot == bindparam("place")))


def read_sheet(connection: Connection, student_id: str) -> dict[str, Saved]:
    rows = _OWN.run(connection, student=student_id)
    return {row[0]: Saved(*row[1:]) for row in rows}


class Progress(NamedTuple):
    answered: int
    saved_at: float


def progress(connection: Connection) -> dict[str, Progress]:
    """For each student who has saved anything. A part with a text and a photo counts once."""
    part = case((answers.c.text != "", func.replace(answers.c.slot, PHOTO, "")))
    query = select(answers.c.student_id, func.count(part.distinct()), func.max(answers.c.at))
    rows = connection.execute(query.group_by(answers.c.student_id))
    return {student_id: Progress(answered, at) for student_id, answered, at in rows}


def read_photo(connection: Connection, student_id: str, name: str) -> bytes | None:
    own = select(photos.c.jpeg).where(photos.c.student_id == student_id, photos.c.digest == name)
    jpeg: bytes | None = connection.scalar(own)
    return jpeg


def _follows(change: Change, saved: Saved) -> bool:
    """A page knows its own earlier saves, even one whose reply never reached it."""
    if change.writer and change.writer == saved.writer:
        return change.turn > saved.turn
    return change.base == saved.version


def _keep_photo(connection: Connection, student_id: str, change: Change) -> bool:
    own = select(photos.c.digest).where(photos.c.student_id == student_id)
    kept = set(connection.scalars(own))
    if change.text not in kept and len(kept) < MOST_PHOTOS:
        row = {"student_id": student_id, "digest": change.text, "jpeg": change.jpeg}
        connection.execute(insert(photos), row)
        return True
    return change.text in kept


def _keep_refusal(
    connection: Connection, student_id: str, change: Change, kind: Kind, now: float
) -> None:
    """It does not count, but the teacher can see it."""
    refused = events.c.student_id == student_id, events.c.kind.in_([Kind.CONFLICT, Kind.LATE])
    if connection.execute(select(func.count()).where(*refused)).scalar_one() < _MOST_REFUSALS_KEPT:
        record(connection, student_id, kind, change.text, change.slot, now)


def save(
    connection: Connection, seat: Seat, sheet: dict[str, Saved], change: Change, now: float
) -> Outcome:
    """Brings `sheet` up to date too. The seat must be locked."""
    saved, is_open = sheet.get(change.slot, NOTHING), seat.phase(now) is Phase.OPEN
    is_same = change.text == saved.text
    # The same text from a later turn is still noted, or an earlier turn could yet overtake it.
    if is_same and not (is_open and change.writer and _follows(change, saved)):
        return Outcome.SAVED
    if change.jpeg and not _keep_photo(connection, seat.id, change):
        return Outcome.TOO_MANY_PHOTOS
    if not is_open or not _follows(change, saved):
        _keep_refusal(connection, seat.id, change, Kind.CONFLICT if is_open else Kind.LATE, now)
        return Outcome.CONFLICT if is_open else Outcome.LATE
    new = Saved(change.text, saved.version + 1, change.writer, change.turn, now)
    if change.slot in sheet:
        _REPLACE.run(connection, student=seat.id, place=change.slot, **new._asdict())
    else:
        _ADD.run(connection, student_id=seat.id, slot=change.slot, **new._asdict())
    if not is_same:
        record(connection, seat.id, Kind.SAVED, change.text, change.slot, now)
    sheet[change.slot] = new
    return Outcome.SAVED


def hand_in(connection: Connection, seat: Seat, sheet: Sheet, now: float) -> None:
    """The receipt depends on the student, the time and every answer."""
    texts = sorted(f"{slot}={saved.text}" for slot, saved in sheet.items())
    receipt = printed_code(digest(seat.paper_key, repr(now), *texts)[:12])
    change_seat(connection, seat.id, handed_in_at=now, receipt=receipt)
    record(connection, seat.id, Kind.HANDED_IN, receipt, at=now)
