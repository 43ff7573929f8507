"""Where each student stands: their link, their time, and whether they have handed in."""

from collections.abc import Collection
from enum import StrEnum
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, select, true, update

from examsmith.markbook.store.prepared import Prepared, PreparedAmong
from examsmith.markbook.store.schema import portal, students
from examsmith.portal.links import Invitation, new_invitation
from examsmith.portal.storage.history import Kind, record

MOST_EXTRA_MINUTES = 60 * 24 * 30


class Phase(StrEnum):
    WAITING = "waiting"
    OPEN = "open"
    HANDED_IN = "handed_in"
    CLOSED = "closed"
    RELEASED = "released"


class Seat(NamedTuple):
    id: str
    token: str
    code: str
    paper_key: str
    extra_minutes: int
    is_cut_off: bool
    opened_at: float | None
    handed_in_at: float | None
    receipt: str | None
    opens_at: float | None
    closes_at: float | None
    released_at: float | None

    @property
    def invitation(self) -> Invitation:
        return Invitation(self.token, self.code)

    @property
    def deadline(self) -> float | None:
        if self.closes_at is None:
            return None
        return self.closes_at + (0 if self.is_cut_off else 60 * self.extra_minutes)

    def phase(self, now: float) -> Phase:
        if self.released_at is not None:
            return Phase.RELEASED
        if self.handed_in_at is not None:
            return Phase.HANDED_IN
        if self.opens_at is not None and now < self.opens_at:
            return Phase.WAITING
        return Phase.OPEN if self.deadline is None or now < self.deadline else Phase.CLOSED


_ALL = select(
    *((students if name in students.c else portal).c[name] for name in Seat._fields)
).select_from(students.join(portal, true()))
_BY = {
    key: Prepared(_ALL.where(students.c[key] == bindparam("wanted")))
    for key in ("id", "token", "code")
}
# In one order, so that two servers never wait for each other's students.
_LOCKED = PreparedAmong(
    lambda ids: (
        _ALL.where(students.c.id.in_(ids)).order_by(students.c.id).with_for_update(of=students)
    )
)
_CHANGE = update(students).where(students.c.id == bindparam("wanted"))
_OPENED, _HANDED_IN = Prepared(_CHANGE), Prepared(_CHANGE)


def find_seat(connection: Connection, key: str, wanted: str) -> Seat | None:
    """`key` is `id`, `token` or `code`."""
    rows = _BY[key].run(connection, wanted=wanted)
    return Seat(*rows[0]) if rows else None


def lock_seats(connection: Connection, ids: Collection[str]) -> dict[str, Seat]:
    """Keeps any other change to these students waiting until the transaction ends."""
    return {row[0]: Seat(*row) for row in _LOCKED.run(connection, ids)}


def all_seats(connection: Connection) -> dict[str, Seat]:
    return {row.id: Seat(*row) for row in connection.execute(_ALL)}


def change_seat(connection: Connection, student_id: str, **values: object) -> None:
    connection.execute(update(students).where(students.c.id == student_id).values(values))


def note_opening(connection: Connection, student_id: str, now: float) -> None:
    _OPENED.run(connection, wanted=student_id, opened_at=now)


def note_handing_in(connection: Connection, student_id: str, now: float, receipt: str) -> None:
    _HANDED_IN.run(connection, wanted=student_id, handed_in_at=now, receipt=receipt)


def give_extra_time(connection: Connection, student_id: str, minutes: int) -> None:
    change_seat(connection, student_id, extra_minutes=minutes, is_cut_off=False)
    record(connection, student_id, Kind.EXTRA_TIME, str(minutes))


def give_back(connection: Connection, student_id: str) -> None:
    """Undoes a handing in. Its receipt stays in the history."""
    change_seat(connection, student_id, handed_in_at=None, receipt=None)
    record(connection, student_id, Kind.GIVEN_BACK)


def renew_link(connection: Connection, student_id: str) -> None:
    """The old link and code stop working, and browsers that used them are signed out."""
    invitation = new_invitation(set(connection.scalars(select(students.c.code))))
    change_seat(connection, student_id, **invitation._asdict())
    record(connection, student_id, Kind.NEW_LINK)
