"""Every change, with its time. No row is deleted, except when refused saves pile up."""

import time
from enum import StrEnum
from typing import NamedTuple

from sqlalchemy import Connection, insert, select

from examsmith.markbook.store.prepared import Prepared
from examsmith.markbook.store.schema import events

_ADD = Prepared(insert(events).inline())


class Kind(StrEnum):
    SAVED = "saved"
    CONFLICT = "conflict"
    LATE = "late"
    TYPED = "typed"
    LATE_ACCEPTED = "late_accepted"
    LATE_DECLINED = "late_declined"
    HANDED_IN = "handed_in"
    GIVEN_BACK = "given_back"
    EXTRA_TIME = "extra_time"
    NEW_LINK = "new_link"
    MARKED = "marked"
    UNMARKED = "unmarked"
    TIMES = "times"
    CLOSED = "closed"
    RELEASED = "released"
    WITHDRAWN = "withdrawn"


class Event(NamedTuple):
    kind: str
    slot: str
    text: str
    at: float


def record(
    connection: Connection,
    student_id: str | None,
    kind: Kind,
    text: str = "",
    slot: str = "",
    at: float | None = None,
) -> None:
    event = Event(kind.value, slot, text, time.time() if at is None else at)
    _ADD.write(connection, student_id=student_id, **event._asdict())


def history_of(connection: Connection, student_id: str) -> list[Event]:
    """The student's events, the newest first."""
    query = select(*(events.c[name] for name in Event._fields))
    own = query.where(events.c.student_id == student_id).order_by(events.c.id.desc())
    return [Event(*row) for row in connection.execute(own)]
