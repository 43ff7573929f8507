"""Saving answers, so that none replaces a newer one that its sender had not seen."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from sqlalchemy import Connection, case, delete, func, insert, select, text

from examsmith.markbook.records import PHOTO, digest
from examsmith.markbook.store.prepared import Prepared, PreparedAmong
from examsmith.markbook.store.schema import answers, events, photos
from examsmith.portal.links import printed_code
from examsmith.portal.storage.history import Kind, record
from examsmith.portal.storage.seats import Phase, Seat, note_handing_in

MOST_PHOTOS = 100
"""For one student, with those since replaced."""
_MOST_REFUSALS_KEPT = 500
_INSTANT = 0.001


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
    base_at: float | None = None
    """When `base` was saved. Versions start again from a restored backup's; times do not."""
    age: float | None = None
    """Seconds since it was typed."""

    def is_lost(self, sheet: Sheet) -> bool:
        """Whether the database has lost a save that it had confirmed to the page."""
        return (self.base_at or 0) > sheet.get(self.slot, NOTHING).at


class Outcome(StrEnum):
    SAVED = "saved"
    CONFLICT = "conflict"
    LATE = "late"
    TOO_LONG = "too_long"
    NO_IMAGE = "no_image"
    HUGE_IMAGE = "huge_image"
    TOO_MANY_PHOTOS = "too_many_photos"
    LOST_PHOTO = "lost_photo"


_SAVED = [answers.c[name] for name in Saved._fields]
_THEIRS = PreparedAmong(
    lambda ids: select(answers.c.student_id, answers.c.slot, *_SAVED).where(
        answers.c.student_id.in_(ids)
    )
)
_PUT = Prepared(
    text(
        "INSERT INTO answers (student_id, slot, text, version, writer, turn, at)"
        " VALUES (:student_id, :slot, :text, :version, :writer, :turn, :at)"
        " ON CONFLICT (student_id, slot) DO UPDATE SET text = excluded.text,"
        " version = excluded.version, writer = excluded.writer, turn = excluded.turn,"
        " at = excluded.at"
    )
)


def read_sheets(connection: Connection, ids: Collection[str]) -> dict[str, dict[str, Saved]]:
    sheets: dict[str, dict[str, Saved]] = {student_id: {} for student_id in ids}
    for student_id, slot, *saved in _THEIRS.run(connection, ids):
        sheets[student_id][slot] = Saved(*saved)
    return sheets


def read_sheet(connection: Connection, student_id: str) -> dict[str, Saved]:
    return read_sheets(connection, [student_id])[student_id]


class Progress(NamedTuple):
    answered: int
    saved_at: float


def progress(connection: Connection) -> dict[str, Progress]:
    """The progress of each student who saved anything. A part with text and photo counts once."""
    part = case((answers.c.text != "", func.replace(answers.c.slot, PHOTO, "")))
    query = select(answers.c.student_id, func.count(part.distinct()), func.max(answers.c.at))
    rows = connection.execute(query.group_by(answers.c.student_id))
    return {student_id: Progress(answered, at) for student_id, answered, at in rows}


def read_photo(connection: Connection, student_id: str, name: str) -> bytes | None:
    own = select(photos.c.jpeg).where(photos.c.student_id == student_id, photos.c.digest == name)
    jpeg: bytes | None = connection.scalar(own)
    return jpeg


def _follows(change: Change, saved: Saved) -> bool:
    """Whether the page knew the saved answer. It knows its own saves, even if a reply was lost."""
    if change.writer and change.writer == saved.writer:
        return change.turn > saved.turn
    return change.base == saved.version if change.base_at is None else change.base_at >= saved.at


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
    """Logs a refused answer for the teacher. If there are very many, each slot keeps its latest."""
    own = events.c.student_id == student_id
    refused = select(func.count()).where(own, events.c.kind.in_([Kind.CONFLICT, Kind.LATE]))
    if connection.execute(refused).scalar_one() >= _MOST_REFUSALS_KEPT:
        kinds = [kind, Kind.TYPED] if kind is Kind.LATE else [kind]
        older = events.c.slot == change.slot, events.c.kind.in_(kinds)
        connection.execute(delete(events).where(own, *older))
    if kind is Kind.LATE and change.age is not None:
        record(connection, student_id, Kind.TYPED, "", change.slot, now - change.age)
    record(connection, student_id, kind, change.text, change.slot, now)


def put(
    connection: Connection, student_id: str, sheet: dict[str, Saved], change: Change, now: float
) -> None:
    """Stores an answer, dated after the slot's previous save even if the clock goes back."""
    saved = sheet.get(change.slot, NOTHING)
    at = max(now, saved.at + _INSTANT)
    new = Saved(change.text, saved.version + 1, change.writer, change.turn, at)
    _PUT.write(connection, student_id=student_id, slot=change.slot, **new._asdict())
    sheet[change.slot] = new


def save(
    connection: Connection, seat: Seat, sheet: dict[str, Saved], change: Change, now: float
) -> Outcome:
    """Saves a change, and updates `sheet`. The seat must be locked."""
    saved, is_open = sheet.get(change.slot, NOTHING), seat.phase(now) is Phase.OPEN
    is_same, follows = change.text == saved.text, _follows(change, saved)
    # The same text from a later turn is still noted, or an earlier turn could yet overtake it.
    if is_same and not (is_open and change.writer and follows):
        return Outcome.SAVED
    if change.jpeg and not _keep_photo(connection, seat.id, change):
        return Outcome.TOO_MANY_PHOTOS
    if not is_open or not follows:
        is_overtaken = not follows and bool(change.writer) and change.writer == saved.writer
        is_late = not is_open and not is_overtaken
        _keep_refusal(connection, seat.id, change, Kind.LATE if is_late else Kind.CONFLICT, now)
        return Outcome.LATE if is_late else Outcome.CONFLICT
    put(connection, seat.id, sheet, change, now)
    if not is_same:
        record(connection, seat.id, Kind.SAVED, change.text, change.slot, now)
    return Outcome.SAVED


def hand_in(connection: Connection, seat: Seat, sheet: Sheet, now: float) -> None:
    """Hands the paper in. Its receipt depends on the student, the time and every answer."""
    texts = sorted(f"{slot}={saved.text}" for slot, saved in sheet.items())
    receipt = printed_code(digest(seat.paper_key, repr(now), *texts)[:12])
    note_handing_in(connection, seat.id, now, receipt)
    record(connection, seat.id, Kind.HANDED_IN, receipt, at=now)
