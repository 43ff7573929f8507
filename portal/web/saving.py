"""Saves what a paper's form sent, and gives its student's state. It needs no Flask request."""

import time
from collections.abc import Collection
from functools import lru_cache

from sqlalchemy import Connection

from examsmith.core.exams.exam import Sitting
from examsmith.portal.storage import answers
from examsmith.portal.storage.answers import NOTHING, Outcome, Saved, Sheet
from examsmith.portal.storage.seats import Phase, Seat, lock_seats
from examsmith.portal.web.answer_form import Posted, Sent, Slot, read_form, slot_state, slots_of
from examsmith.portal.web.entrance import admitted
from examsmith.portal.web.pages import moment, words
from examsmith.portal.web.served import served, sitting
from examsmith.portal.web.site import RefusalError

Locked = tuple[dict[str, Seat], dict[str, dict[str, Saved]]]
SAVE_PATH = "/paper/answers"
_STATUSES = {
    Outcome.CONFLICT: 409,
    Outcome.LOST_PHOTO: 409,
    Outcome.LATE: 403,
    Outcome.NO_IMAGE: 415,
    Outcome.TOO_LONG: 413,
    Outcome.HUGE_IMAGE: 413,
    Outcome.TOO_MANY_PHOTOS: 413,
}


@lru_cache(maxsize=4096)
def own_slots(built: Sitting, student_id: str) -> dict[str, Slot]:
    return slots_of(built, built.papers[student_id])


def check_paper(seat: Seat, paper_key: str | None) -> None:
    """Refuses a page that was left open, once another student has signed in on that browser."""
    if paper_key != seat.paper_key:
        raise RefusalError(403, "other_paper")


def status_of(posted: Posted | None) -> int:
    return next((_STATUSES[why] for why in posted.refusals.values()), 200) if posted else 200


def standing_of(seat: Seat, sheet: Sheet) -> dict[str, object]:
    now = time.time()
    phase = seat.phase(now)
    until = {Phase.WAITING: seat.opens_at, Phase.OPEN: seat.deadline}.get(phase)
    held = {name: saved.at for name, saved in sheet.items()}
    return {
        "phase": phase,
        "seconds_left": until and until - now,
        "until": words(f"until_{phase}", time=moment(until)) if until else "",
        "saved": words("saved_at", time=moment(max(held.values()), "clock")) if held else "",
        "held": held,
        "edition": served().classroom.editions[sitting()],
    }


def lock(connection: Connection, ids: Collection[str]) -> Locked:
    return lock_seats(connection, ids), answers.read_sheets(connection, ids)


class Saving:
    """One form being saved. Nobody may be told that it is until `store`'s transaction has ended."""

    seat: Seat
    sheet: dict[str, Saved]

    def __init__(self, sent: Sent) -> None:
        self.sent, self.student_id, built = sent, sent.claim[0], sitting()
        if self.student_id not in built.papers:
            raise RefusalError(403, "link_replaced")
        self.slots = own_slots(built, self.student_id)
        self.posted = read_form(self.slots, sent)

    def store(self, connection: Connection, locked: Locked | None = None) -> None:
        """Writes the changes. If it refuses them, it does so before anything is written."""
        seats, sheets = locked or lock(connection, [self.student_id])
        sent, posted, sheet = self.sent, self.posted, sheets[self.student_id]
        seat = self.seat = admitted(seats.get(self.student_id), sent.claim)
        check_paper(seat, sent.form.get("paper"))
        posted.make_up_for_losses(sheet)
        for change in posted.changes:
            posted.outcomes[change.slot] = answers.save(connection, seat, sheet, change, sent.at)
        self.sheet = dict(sheet)

    def reply(self) -> dict[str, object]:
        """For the page's script."""
        slots, sheet, posted = self.slots, self.sheet, self.posted
        states = {n: slot_state(slots[n], sheet.get(n, NOTHING), posted) for n in posted.outcomes}
        return standing_of(self.seat, sheet) | {"slots": states}
