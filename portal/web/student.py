"""A student's pages: their paper, their receipt and their results."""

import logging
import re
import time
from functools import lru_cache

from flask import Blueprint, Response, abort, flash, jsonify, make_response, request
from sqlalchemy import Connection

from examsmith.core.errors import InputError
from examsmith.core.exams.exam import Sitting
from examsmith.core.typed.literals import is_blank
from examsmith.markbook.records import PHOTO, digest
from examsmith.markbook.results.naming import printed_numbers
from examsmith.portal import photos
from examsmith.portal.links import LINK_PATH
from examsmith.portal.paper_view import PaperView, marked_paper, paper_view
from examsmith.portal.storage import answers
from examsmith.portal.storage.answers import NOTHING, Sheet
from examsmith.portal.storage.late import late_answers
from examsmith.portal.storage.seats import Phase, Seat, find_seat, note_opening
from examsmith.portal.web.answer_form import Posted, Sent, Slot, slot_state
from examsmith.portal.web.entrance import admit, admitted, claim, seat_with
from examsmith.portal.web.pages import page, words
from examsmith.portal.web.saving import (
    SAVE_PATH,
    Saving,
    check_paper,
    own_slots,
    standing_of,
    status_of,
)
from examsmith.portal.web.served import database, go_to, served, sitting
from examsmith.portal.web.signatures import form_token
from examsmith.portal.web.site import RefusalError, received_at

routes = Blueprint("student", __name__)
_LARGEST_KEPT = 20_000
_log = logging.getLogger(__name__)


def _own(known: Seat | None = None) -> tuple[Seat, Sheet]:
    student_id = claim()[0]
    database().check()  # or a page would call its answers saved
    with database().reading() as connection:
        seat = admitted(known or find_seat(connection, "id", student_id), claim())
        return seat, answers.read_sheet(connection, student_id)


def _sent_late(seat: Seat) -> str:
    """The numbers of the parts whose late answers the teacher has yet to accept or decline."""
    with database().reading() as connection:
        late = {one.slot.removesuffix(PHOTO) for one in late_answers(connection, seat.id)}
    labels = printed_numbers(sitting(), sitting().papers[seat.id]) if late else {}
    return ", ".join(label for column, label in labels.items() if column in late)


def _results_page(seat: Seat) -> Response:
    try:
        marked = served().markbook.marks_of(seat.id)
    except InputError as error:
        _log.error("No results can be shown. %s", error)
        raise RefusalError(503, "results") from None
    result = marked.result
    paper, sat = sitting().papers[seat.id], marked.paper
    own_photos = [
        (label, name)
        for column, label in printed_numbers(sitting(), sat).items()
        if (name := marked.answers.portal.get(column + PHOTO))
    ]
    pictures = served().markbook.pictures_of(marked)
    is_absent = result.score is None  # they may yet sit a make-up
    return page(
        "results.html",
        paper=paper,
        seat=seat,
        result=result,
        solution="" if is_absent else marked_paper(sitting(), sat, result, pictures=pictures),
        photos=own_photos,
        sent_late=_sent_late(seat),
    )


@lru_cache(maxsize=4096)
def _kept_view(built: Sitting, student_id: str) -> list[PaperView]:
    return []


def _view(built: Sitting, student_id: str) -> PaperView:
    """A student's paper, cached unless it has drawings of its own, which would take much memory."""
    if kept := _kept_view(built, student_id):
        return kept[0]
    view = paper_view(built, built.papers[student_id])
    if view.own_size <= _LARGEST_KEPT:
        kept.append(view)
    return view


def _paper_page(seat: Seat, sheet: Sheet, posted: Posted | None = None) -> Response:
    standing, paper = standing_of(seat, sheet), sitting().papers[seat.id]
    phase = standing["phase"]
    if phase is Phase.RELEASED and not posted:
        return _results_page(seat)
    if phase is Phase.OPEN and seat.opened_at is None:
        with database().writing() as connection:
            note_opening(connection, seat.id, time.time())
    may_read = phase is Phase.OPEN or (phase is not Phase.WAITING and bool(seat.opened_at or sheet))
    slots = own_slots(sitting(), seat.id) if may_read else {}
    return page(
        "paper.html",
        status_of(posted),
        paper=paper,
        seat=seat,
        standing=standing,
        view=_view(sitting(), seat.id) if may_read else None,
        states={n: slot_state(slot, sheet.get(n, NOTHING), posted) for n, slot in slots.items()},
        has_refusals=bool(posted and posted.refusals),
        sent_late="" if phase is Phase.OPEN else _sent_late(seat),
        photo_bytes=photos.MOST_BYTES,
    )


@routes.get(f"{LINK_PATH}/<token>")
def link(token: str) -> Response:
    """Signs in by the private link. Later requests use the cookie, and never show the link."""
    seat = seat_with("token", token) if re.fullmatch("[0-9a-f]+", token) else None
    if seat is None:
        raise RefusalError(404, "unknown_link")
    admit(seat)
    return _paper_page(*_own(seat))


@routes.get("/paper")
def paper() -> Response:
    return _paper_page(*_own())


@routes.get("/paper/state")
def state() -> Response:
    """The paper's state. If `versions`, the sum of the page's, is current, the reply is short."""
    seat, sheet = _own()
    check_paper(seat, request.args.get("paper"))
    is_current = request.args.get("versions", type=int) == sum(s.version for s in sheet.values())
    slots = {} if is_current else own_slots(sitting(), seat.id)
    changed = {name: slot_state(slots[name], sheet[name]) for name in slots.keys() & sheet.keys()}
    return jsonify(standing_of(seat, sheet) | {"slots": changed, "csrf_token": form_token()})


@routes.get("/paper/photos/<name>")
def photo(name: str) -> Response:
    return photo_of(_own()[0].id, name)


def photo_of(student_id: str, name: str) -> Response:
    with database().reading() as connection:
        jpeg = name.isalnum() and answers.read_photo(connection, student_id, name)
    return Response(jpeg, mimetype="image/jpeg") if jpeg else abort(404)


def _saving() -> Saving:
    if request.files:
        _own()  # no photo is decoded for a link that has lapsed
    return Saving(Sent(claim(), request.form, request.files, received_at()))


@routes.post(SAVE_PATH)
def save() -> Response:
    """What the page's script sends as the student types."""
    saving = _saving()
    with database().writing() as connection:
        saving.store(connection)
    return make_response(jsonify(saving.reply()), status_of(saving.posted))


def _sheet_digest(sheet: Sheet) -> str:
    return digest(*sorted(f"{name}={saved.text}" for name, saved in sheet.items()))


def _gaps(seat: Seat, sheet: Sheet, slots: dict[str, Slot]) -> dict[str, list[str]]:
    """The numbers of the parts that are blank, and of those that cannot be read."""
    gaps: dict[str, list[str]] = {}
    for column, label in printed_numbers(sitting(), sitting().papers[seat.id]).items():
        text, slot = sheet.get(column, NOTHING).text, slots[column]
        if is_blank(text) and not sheet.get(column + PHOTO, NOTHING).text:
            gaps.setdefault("blank", []).append(label)
        elif not slot.read(text)[0]:
            gaps.setdefault("unreadable", []).append(label)
    return gaps


def _hand_in(connection: Connection, saving: Saving) -> dict[str, list[str]] | None:
    """Hands the paper in, or returns its gaps (perhaps none) if the student must confirm first.

    The Hand in button sends `ask`, or `confirmed` once the script has asked. A program's `hand-in`
    needs confirming only if there are gaps. `agreed` identifies the answers that the student
    confirmed.
    """
    seat, sheet, form = saving.seat, saving.sheet, saving.sent.form
    agreed = form.get("agreed")
    if saving.posted.is_behind(sheet) or (agreed and agreed != _sheet_digest(sheet)):
        flash(words("changed_elsewhere"), "problem")
        return None
    gaps = {} if agreed or form["action"] == "confirmed" else _gaps(seat, sheet, saving.slots)
    if gaps or form["action"] == "ask":
        return gaps
    answers.hand_in(connection, seat, sheet, saving.sent.at)
    return None


@routes.post("/paper")
def submit() -> Response:
    """The whole form, from Save or Hand in."""
    saving, gaps = _saving(), None
    is_handing_in = request.form.get("action") in ("ask", "hand-in", "confirmed")
    with database().writing() as connection:
        saving.store(connection)
        seat, sheet, posted = saving.seat, saving.sheet, saving.posted
        is_open = seat.phase(saving.sent.at) is Phase.OPEN
        if is_handing_in and is_open and not posted.refusals:
            gaps = _hand_in(connection, saving)
    if posted.refusals:
        return _paper_page(seat, sheet, posted)
    if gaps is not None:
        own = sitting().papers[seat.id]
        return page("hand_in.html", paper=own, seat=seat, gaps=gaps, agreed=_sheet_digest(sheet))
    if is_open and not is_handing_in:
        flash(words("form_saved"), "done")
    return go_to("student.paper")
