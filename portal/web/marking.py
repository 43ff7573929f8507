"""Marking: the review queue part by part, and one student's whole paper."""

import time
from collections import Counter

from flask import Response, abort, flash, request

from examsmith.core.errors import InputError
from examsmith.core.exams.marks import Status
from examsmith.markbook.book import ClassMarks
from examsmith.markbook.records import PHOTO
from examsmith.markbook.results.naming import printed_numbers
from examsmith.markbook.results.review import Key
from examsmith.portal.storage.history import history_of
from examsmith.portal.web.entrance import teachers_routes
from examsmith.portal.web.listing import listed
from examsmith.portal.web.mark_form import Typed, entry, save_marks
from examsmith.portal.web.pages import exam, page, words
from examsmith.portal.web.served import database, go_to, served, sitting
from examsmith.portal.web.student import photo_of
from examsmith.portal.web.teacher import named_seat, stage

routes = teachers_routes("marking")
_ANSWERS_TO_A_PAGE = 20


@routes.errorhandler(InputError)
def explain_files(error: InputError) -> Response:
    """The error page for a `void.txt` or a `review.csv` that cannot be read."""
    return page("teacher/faults.html", 409, faults=error.faults)


def _posted_marks() -> dict[Key, Typed] | None:
    """The marks that were refused; None once all that were sent are saved."""
    if request.method != "POST":
        return {}
    saved, refused = save_marks()
    flash(words("done_marks", count=saved), "done")
    if refused:
        flash(words("marks_refused", count=len(refused)), "problem")
    return refused or None


def _parts_page(class_marks: ClassMarks) -> Response:
    waiting: Counter[str] = Counter()
    by_hand: Counter[str] = Counter()
    labels: dict[str, dict[str, None]] = {column: {} for column in exam().columns}
    for result in class_marks.results:
        for column, part in result.parts.items():
            waiting[column] += part.waits
            by_hand[column] += part.status is Status.MARKED
    for paper in sitting().printed.values():
        for column, label in printed_numbers(sitting(), paper).items():
            labels[column][label] = None
    return page(
        "teacher/parts.html",
        labels=labels,
        waiting=waiting,
        by_hand=by_hand,
        class_marks=class_marks,
    )


@routes.route("/review", methods=["GET", "POST"])
def review() -> Response:
    column, show = request.args.get("part"), request.args.get("show")
    if column is None:
        return _parts_page(served().markbook.marks())
    if column not in exam().columns:
        abort(404)
    if (refused := _posted_marks()) is None:
        return go_to("marking.review", part=column, show=show, page=request.args.get("page"))
    everyone = served().markbook.marks().students.values()
    had_it = [marked for marked in everyone if column in marked.result.parts]
    queue = [marked for marked in had_it if marked.result.parts[column].waits]
    shown = had_it if show == "all" else queue
    if refused:
        shown = [marked for marked in everyone if (marked.result.id, column) in refused]
    listing = listed(shown, _ANSWERS_TO_A_PAGE)
    waiting = {n for m in everyone for n, part in m.result.parts.items() if part.waits}
    return page(
        "teacher/review.html",
        422 if refused else 200,
        column=column,
        shows_all=show == "all",
        waiting=len(queue),
        listing=listing,
        entries=[entry(one, column, refused.get((one.result.id, column))) for one in listing.items],
        next_part=next((name for name in exam().columns if name in waiting - {column}), None),
    )


@routes.route("/student", methods=["GET", "POST"])
def student() -> Response:
    name = request.args.get("id", "")
    if name not in sitting().papers and (marked := served().markbook.marks().students.get(name)):
        first = next(iter(marked.result.parts), None)  # a latecomer has no seat to show
        return go_to("marking.review", part=first, show="all")
    seat = named_seat()
    if (refused := _posted_marks()) is None:
        return go_to("marking.student", id=seat.id)
    paper, entries, result, faults = sitting().papers[seat.id], [], None, []
    try:
        marked = served().markbook.marks_of(seat.id)
    except InputError as error:  # extra time and links must still be within reach
        marked, faults = None, error.faults
    else:
        columns, result = printed_numbers(sitting(), marked.paper), marked.result
        entries = [entry(marked, name, refused.get((seat.id, name))) for name in columns]
    return page(
        "teacher/student.html",
        422 if refused else 200,
        paper=paper,
        seat=seat,
        stage=stage(seat, bool(marked and marked.answers.portal), time.time()),
        link=seat.invitation.link(served().classroom.url),
        result=result,
        entries=entries,
        faults=faults,
    )


@routes.get("/student/history")
def history() -> Response:
    seat = named_seat()
    paper = sitting().papers[seat.id]
    with database().reading() as connection:
        events = history_of(connection, seat.id)
    labels = printed_numbers(sitting(), paper)
    return page(
        "teacher/history.html",
        paper=paper,
        listing=listed(events),
        label=lambda slot: labels.get(slot.removesuffix(PHOTO), slot),
    )


@routes.get("/student/photos/<name>")
def photo(name: str) -> Response:
    return photo_of(named_seat().id, name)


@routes.get("/pictures/<name>")
def picture(name: str) -> Response:
    """A scanned answer."""
    data = served().markbook.picture(name) or abort(404)
    return Response(data, mimetype="image/png" if data.startswith(b"\x89PNG") else "image/jpeg")
