"""Tells a teacher who grades from the command line where the portal's students stand."""

import time

from examsmith.markbook.book import ClassMarks, Markbook
from examsmith.markbook.notes import listing
from examsmith.portal.storage.late import waiting_late
from examsmith.portal.storage.seats import Phase, all_seats


def portal_notes(book: Markbook, marks: ClassMarks) -> list[str]:
    with book.store.reading() as connection:
        seats, now = all_seats(connection), time.time()
        late = waiting_late(connection)
    saved = marks.contents.portal
    seated = [seats[name] for name in marks.students if name in seats]
    return [
        *listing(
            "Sent work late, which counts only if you accept it on the portal's Late work page",
            (seat.id for seat in seated if seat.id in late),
        ),
        *listing(
            "Not handed in, and still free to change their answers in the portal",
            (seat.id for seat in seated if seat.id in saved and seat.phase(now) is Phase.OPEN),
        ),
        *listing(
            "Opened their paper in the portal, but saved nothing",
            (seat.id for seat in seated if seat.id not in saved and seat.opened_at is not None),
        ),
    ]
