"""Marking: the review queue part by part, and one student's whole paper."""

import time
from collections import Counter

from flask import Response, abort, flash, request

from examsmith.core.errors import InputError
from examsmith.core.exams.marks import Status
from examsmith.markbook.results.naming import printed_numbers
from examsmith.markbook.results.review import Key
from examsmith.portal.markbook import Marked
from examsmith.portal.storage.answers import PHOTO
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
    """`void.txt` or `review.csv` cannot be read."""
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


def _parts_page(everyone: list[Marked]) -> Response:
    waiting: Counter[str] = Counter()
    by_hand: Counter[str] = Counter()
    labels: dict[str, dict[str, None]] = {column: {} for column in exam().columns}
    for marked in everyone:
        for column, part in marked.result.parts.items():
            waiting[column] += part.waits
            by_hand[column] += part.status is Status.MARKED
    for paper in {tuple(paper.draws): paper for paper in sitting().papers.values()}.values():
        for column, label in printed_numbers(exam(), paper.draws).items():
            labels[column][label] = None
    return page(
        "teacher/parts.html",
        labels=labels,
        waiting=waiting,
        by_hand=by_hand,
        rules=served().markbook.rules(),
    )


@routes.route("/review", methods=["GET", "POST"])
def review() -> Response:
    column, show = request.args.get("part"), request.args.get("show")
    if column is None:
        return _parts_page(served().markbook.of_class())
    if column not in exam().columns:
        abort(404)
    if (refused := _posted_marks()) is None:
        return go_to("marking.review", part=column, show=show, page=request.args.get("page"))
    everyone = served().markbook.of_class()
    had_it = [marked for marked in everyone if column in marked.result.parts]
    queue = [marked for marked in had_it if marked.result.parts[column].waits]
    shown = had_it if show == "all" else queue
    if refused:
        shown = [marked for marked in everyone if (marked.seat.id, column) in refused]
    listing = listed(shown, _ANSWERS_TO_A_PAGE)
    waiting = {n for m in everyone for n, part in m.result.parts.items() if part.waits}
    return page(
        "teacher/review.html",
        422 if refused else 200,
        column=column,
        shows_all=show == "all",
        waiting=len(queue),
        listing=listing,
        entries=[entry(one, column, refused.get((one.seat.id, column))) for one in listing.items],
        next_part=next((name for name in exam().columns if name in waiting - {column}), None),
    )


@routes.route("/student", methods=["GET", "POST"])
def student() -> Response:
    seat = named_seat()
    if (refused := _posted_marks()) is None:
        return go_to("marking.student", id=seat.id)
    paper, entries, result, faults = sitting().papers[seat.id], [], None, []
    try:
        marked = served().markbook.of_student(seat)
    except InputError as error:  # extra time and links must still be within reach
        faults = error.faults
    else:
        columns, result = printed_numbers(exam(), paper.draws), marked.result
        entries = [entry(marked, name, refused.get((seat.id, name))) for name in columns]
    return page(
        "teacher/student.html",
        422 if refused else 200,
        paper=paper,
        seat=seat,
        stage=stage(seat, bool(result and not result.script.absent), time.time()),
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
    labels = printed_numbers(exam(), paper.draws)
    return page(
        "teacher/history.html",
        paper=paper,
        listing=listed(events),
        label=lambda slot: labels.get(slot.removesuffix(PHOTO), slot),
    )


@routes.get("/student/photos/<name>")
def photo(name: str) -> Response:
    return photo_of(named_seat().id, name)
