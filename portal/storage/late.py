"""Work that came after its student's time was over. It counts only if the teacher accepts it."""

from collections.abc import Collection
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, select

from examsmith.markbook.records import digest
from examsmith.markbook.store.prepared import Prepared
from examsmith.markbook.store.schema import events
from examsmith.portal.storage.answers import Change, put, read_sheet
from examsmith.portal.storage.history import Kind, record
from examsmith.portal.storage.seats import lock_seats

_OWN = Prepared(
    select(events.c.kind, events.c.slot, events.c.text, events.c.at)
    .where(events.c.student_id == bindparam("student"))
    .order_by(events.c.id)
)


class LateAnswer(NamedTuple):
    slot: str
    text: str
    sent_at: float
    typed_at: float | None
    """As the student's device tells it, which proves nothing."""

    @property
    def name(self) -> str:
        return digest(self.slot, self.text)


def late_answers(connection: Connection, student_id: str) -> list[LateAnswer]:
    """Each slot's latest late answer, unless the teacher has decided or the student saved since."""
    waiting: dict[str, LateAnswer] = {}
    typed_at: dict[str, float] = {}
    for kind, slot, text, at in _OWN.run(connection, student=student_id):
        if kind == Kind.TYPED:
            typed_at[slot] = at
        elif kind == Kind.LATE:
            waiting[slot] = LateAnswer(slot, text, at, typed_at.pop(slot, None))
        elif kind in (Kind.SAVED, Kind.LATE_ACCEPTED, Kind.LATE_DECLINED):
            waiting.pop(slot, None)
    return list(waiting.values())


def waiting_late(connection: Connection) -> dict[str, list[LateAnswer]]:
    """The late answers that wait for the teacher, by student id."""
    senders = select(events.c.student_id).where(events.c.kind == Kind.LATE).distinct()
    everyone = sorted(connection.scalars(senders))
    return {name: own for name in everyone if (own := late_answers(connection, name))}


def decide(
    connection: Connection, student_id: str, names: Collection[str], now: float, *, accept: bool
) -> int:
    """Accepts or declines the named answers. Returns how many of them were still waiting."""
    lock_seats(connection, [student_id])
    sheet = read_sheet(connection, student_id)
    chosen = [late for late in late_answers(connection, student_id) if late.name in names]
    for late in chosen:
        if accept:
            put(connection, student_id, sheet, Change(late.slot, late.text, 0), now)
        kind = Kind.LATE_ACCEPTED if accept else Kind.LATE_DECLINED
        record(connection, student_id, kind, late.text, late.slot, now)
    return len(chosen)
