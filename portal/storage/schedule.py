"""When the exam opens and closes, and whether its results are released."""

import json
from typing import NamedTuple

from sqlalchemy import Connection, select, update

from examsmith.markbook.store.schema import events, portal, students
from examsmith.portal.storage.history import Kind, record
from examsmith.portal.storage.seats import Phase


class Schedule(NamedTuple):
    opens_at: float | None
    closes_at: float | None
    released_at: float | None

    def phase(self, now: float) -> Phase:
        """Where the exam stands, for a student with no extra time."""
        if self.released_at is not None:
            return Phase.RELEASED
        if self.opens_at is not None and now < self.opens_at:
            return Phase.WAITING
        return Phase.OPEN if self.closes_at is None or now < self.closes_at else Phase.CLOSED


def read_schedule(connection: Connection) -> Schedule:
    query = select(portal.c.opens_at, portal.c.closes_at, portal.c.released_at)
    return Schedule(*connection.execute(query).one())


def set_times(
    connection: Connection, opens_at: float | None, closes_at: float | None, why: Kind = Kind.TIMES
) -> None:
    """Sets the times. Extra time counts from the new closing time."""
    connection.execute(update(portal).values(opens_at=opens_at, closes_at=closes_at))
    connection.execute(update(students).where(students.c.is_cut_off).values(is_cut_off=False))
    record(connection, None, why, json.dumps([opens_at, closes_at]))


def planned_closing(connection: Connection) -> float | None:
    """The closing time as it was set, even if the exam was closed by hand before it."""
    times = select(events.c.text).where(events.c.student_id.is_(None), events.c.kind == Kind.TIMES)
    latest = connection.scalar(times.order_by(events.c.id.desc()).limit(1))
    closes_at: float | None = json.loads(latest)[1] if latest else None
    return closes_at


def open_now(connection: Connection, now: float, until: float | None = None) -> None:
    """Opens the exam, and hides the solutions again. A future closing time is kept."""
    withdraw(connection)
    times = until, read_schedule(connection).closes_at, planned_closing(connection)
    set_times(connection, None, next((at for at in times if at and at > now), None))


def close_now(connection: Connection, now: float, *, for_everyone: bool) -> None:
    """Closes the exam. Students with extra time go on, unless it closes `for_everyone`."""
    opens_at, closes_at, _ = read_schedule(connection)
    if closes_at is None or closes_at > now:
        set_times(connection, opens_at if opens_at and opens_at < now else None, now, Kind.CLOSED)
    if for_everyone:
        with_more = update(students).where(students.c.extra_minutes > 0)
        connection.execute(with_more.values(is_cut_off=True))


def release(connection: Connection, now: float) -> None:
    """Releases the results, and closes the exam: nobody may answer once a solution is out."""
    close_now(connection, now, for_everyone=True)
    connection.execute(update(portal).values(released_at=now))
    record(connection, None, Kind.RELEASED)


def withdraw(connection: Connection) -> None:
    released = update(portal).where(portal.c.released_at.is_not(None))
    if connection.execute(released.values(released_at=None)).rowcount:
        record(connection, None, Kind.WITHDRAWN)
