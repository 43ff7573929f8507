"""The page on which the teacher accepts or declines late work."""

import time

from flask import Response, flash, request

from examsmith.markbook.records import PHOTO
from examsmith.markbook.results.naming import printed_numbers
from examsmith.portal.storage import late
from examsmith.portal.storage.answers import read_sheet
from examsmith.portal.storage.seats import all_seats
from examsmith.portal.web.entrance import teachers_routes
from examsmith.portal.web.listing import listed
from examsmith.portal.web.pages import page, words
from examsmith.portal.web.served import database, go_to, sitting
from examsmith.portal.web.teacher import late_work, named_seat

routes = teachers_routes("late_work")
_STUDENTS_TO_A_PAGE = 20


def _label(student_id: str, slot: str) -> str:
    labels = printed_numbers(sitting(), sitting().papers[student_id])
    return labels.get(slot.removesuffix(PHOTO), slot)


@routes.get("/late")
def waiting() -> Response:
    listing = listed(list(late_work().items()), _STUDENTS_TO_A_PAGE)
    with database().reading() as connection:
        seats = all_seats(connection)
        sheets = {name: read_sheet(connection, name) for name, _ in listing.items}
    return page(
        "teacher/late.html",
        listing=listing,
        papers=sitting().papers,
        seats=seats,
        sheets=sheets,
        label=_label,
    )


@routes.post("/late")
def decide() -> Response:
    seat, names = named_seat(), set(request.form.getlist("answer"))
    accept = request.form["decision"] == "accept"
    with database().writing() as connection:
        count = late.decide(connection, seat.id, names, time.time(), accept=accept)
    flash(words("done_accepted" if accept else "done_declined", count=count), "done")
    if count < len(names):
        flash(words("late_changed"), "problem")
    return go_to("late_work.waiting")
