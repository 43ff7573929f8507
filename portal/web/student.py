"""A student's pages: their paper, their receipt and their results."""

import logging
import re
import time
from functools import lru_cache

from flask import Blueprint, Response, abort, flash, jsonify, request
from flask_wtf.csrf import generate_csrf

from examsmith.core.errors import InputError
from examsmith.core.exams.exam import Sitting
from examsmith.core.typed.literals import is_blank
from examsmith.graders.scripts import read_back
from examsmith.markbook.records import PHOTO, digest
from examsmith.markbook.results.naming import printed_numbers
from examsmith.portal import photos
from examsmith.portal.links import LINK_PATH
from examsmith.portal.paper_view import marked_paper, paper_view
from examsmith.portal.storage import answers
from examsmith.portal.storage.answers import NOTHING, Outcome, Sheet
from examsmith.portal.storage.late import late_answers
from examsmith.portal.storage.seats import Phase, Seat, find_seat, lock_seat, note_opening
from examsmith.portal.web.answer_form import Posted, Slot, read_form, slot_state, slots_of
from examsmith.portal.web.entrance import admit, admitted, claimed_student, seat_with
from examsmith.portal.web.pages import moment, page, words
from examsmith.portal.web.served import database, go_to, served, sitting
from examsmith.portal.web.site import RefusalError, received_at

routes = Blueprint("student", __name__)
_STATUSES = {
    Outcome.CONFLICT: 409,
    Outcome.LOST_PHOTO: 409,
    Outcome.LATE: 403,
    Outcome.NO_IMAGE: 415,
    Outcome.TOO_LONG: 413,
    Outcome.HUGE_IMAGE: 413,
    Outcome.TOO_MANY_PHOTOS: 413,
}
_log = logging.getLogger(__name__)


def _own() -> tuple[Seat, Sheet]:
    student_id = claimed_student()
    database().check()  # or a page would call its answers saved
    with database().reading() as connection:
        seat = admitted(find_seat(connection, "id", student_id))
        return seat, answers.read_sheet(connection, student_id)


@lru_cache(maxsize=2048)
def _slots(built: Sitting, student_id: str) -> dict[str, Slot]:
    return slots_of(built, built.papers[student_id])


def _check_paper(seat: Seat, paper_key: str | None) -> None:
    """A page left open must not write into the paper of whoever signed in after it."""
    if paper_key != seat.paper_key:
        raise RefusalError(403, "other_paper")


def _status(posted: Posted | None) -> int:
    return next((_STATUSES[why] for why in posted.refusals.values()), 200) if posted else 200


def _standing(seat: Seat, sheet: Sheet) -> dict[str, object]:
    now = time.time()
    phase = seat.phase(now)
    until = {Phase.WAITING: seat.opens_at, Phase.OPEN: seat.deadline}.get(phase)
    saved_at = max((saved.at for saved in sheet.values()), default=None)
    return {
        "phase": phase,
        "seconds_left": until and until - now,
        "until": words(f"until_{phase}", time=moment(until)) if until else "",
        "saved": words("saved_at", time=moment(saved_at, "clock")) if saved_at else "",
        "held": {name: saved.at for name, saved in sheet.items()},
        "edition": served().classroom.editions[sitting()],
    }


def _sent_late(seat: Seat) -> str:
    """The numbers of the parts on which the teacher has yet to decide."""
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


def _paper_page(seat: Seat, sheet: Sheet, posted: Posted | None = None) -> Response:
    standing, paper = _standing(seat, sheet), sitting().papers[seat.id]
    phase = standing["phase"]
    if phase is Phase.RELEASED and not posted:
        return _results_page(seat)
    if phase is Phase.OPEN and seat.opened_at is None:
        with database().writing() as connection:
            note_opening(connection, seat.id, time.time())
    may_read = phase is Phase.OPEN or (phase is not Phase.WAITING and bool(seat.opened_at or sheet))
    slots = _slots(sitting(), seat.id) if may_read else {}
    return page(
        "paper.html",
        _status(posted),
        paper=paper,
        seat=seat,
        standing=standing,
        view=paper_view(sitting(), paper) if may_read else None,
        states={n: slot_state(slot, sheet.get(n, NOTHING), posted) for n, slot in slots.items()},
        has_refusals=bool(posted and posted.refusals),
        sent_late="" if phase is Phase.OPEN else _sent_late(seat),
        photo_bytes=photos.MOST_BYTES,
    )


@routes.get(f"{LINK_PATH}/<token>")
def link(token: str) -> Response:
    """The only request that carries the link: the page's own go by its cookie."""
    seat = seat_with("token", token) if re.fullmatch("[0-9a-f]+", token) else None
    if seat is None:
        raise RefusalError(404, "unknown_link")
    admit(seat)
    return _paper_page(*_own())


@routes.get("/paper")
def paper() -> Response:
    return _paper_page(*_own())


@routes.get("/paper/state")
def state() -> Response:
    """`versions` is the sum of those that the page has, so that most replies are short."""
    seat, sheet = _own()
    _check_paper(seat, request.args.get("paper"))
    is_current = request.args.get("versions", type=int) == sum(s.version for s in sheet.values())
    slots = {} if is_current else _slots(sitting(), seat.id)
    changed = {name: slot_state(slots[name], sheet[name]) for name in slots.keys() & sheet.keys()}
    return jsonify(_standing(seat, sheet) | {"slots": changed, "csrf_token": generate_csrf()})


@routes.get("/paper/photos/<name>")
def photo(name: str) -> Response:
    return photo_of(_own()[0].id, name)


def photo_of(student_id: str, name: str) -> Response:
    with database().reading() as connection:
        jpeg = name.isalnum() and answers.read_photo(connection, student_id, name)
    return Response(jpeg, mimetype="image/jpeg") if jpeg else abort(404)


def _save_form() -> tuple[Seat, Sheet, dict[str, Slot], Posted]:
    """Returns once the changes are on the disk."""
    now, student_id = received_at(), claimed_student()
    if request.files or student_id not in sitting().papers:
        _own()  # no photo is decoded for a link that has lapsed
    slots = _slots(sitting(), student_id)
    posted = read_form(slots)
    with database().writing() as connection:
        seat = admitted(lock_seat(connection, student_id))
        _check_paper(seat, request.form.get("paper"))
        sheet = answers.read_sheet(connection, student_id)
        posted.make_up_for_losses(sheet)
        for change in posted.changes:
            posted.outcomes[change.slot] = answers.save(connection, seat, sheet, change, now)
    return seat, sheet, slots, posted


@routes.post("/paper/answers")
def save() -> Response:
    """What the page's script sends as the student types."""
    seat, sheet, slots, posted = _save_form()
    states = {n: slot_state(slots[n], sheet.get(n, NOTHING), posted) for n in posted.outcomes}
    response = jsonify(_standing(seat, sheet) | {"slots": states})
    response.status_code = _status(posted)
    return response


def _sheet_digest(sheet: Sheet) -> str:
    return digest(*sorted(f"{name}={saved.text}" for name, saved in sheet.items()))


def _gaps(seat: Seat, sheet: Sheet, slots: dict[str, Slot]) -> dict[str, list[str]]:
    """The numbers of the parts that are blank, and of those that cannot be read."""
    gaps: dict[str, list[str]] = {}
    for column, label in printed_numbers(sitting(), sitting().papers[seat.id]).items():
        text, slot = sheet.get(column, NOTHING).text, slots[column]
        if is_blank(text) and not sheet.get(column + PHOTO, NOTHING).text:
            gaps.setdefault("blank", []).append(label)
        elif not read_back(text, slot.part, slot.variant)[0]:
            gaps.setdefault("unreadable", []).append(label)
    return gaps


def _hand_in(student_id: str, agreed: str, now: float) -> bool:
    """False if the answers are no longer those that the student agreed to hand in."""
    with database().writing() as connection:
        seat = admitted(lock_seat(connection, student_id))
        sheet = answers.read_sheet(connection, student_id)
        if seat.phase(now) is Phase.OPEN:
            if _sheet_digest(sheet) != agreed:
                return False
            answers.hand_in(connection, seat, sheet, now)
    return True


@routes.post("/paper")
def submit() -> Response:
    """The whole form. Hand in sends `ask`; `hand-in` itself asks only if there are gaps."""
    seat, sheet, slots, posted = _save_form()
    now, action = received_at(), request.form.get("action")
    if posted.refusals:
        return _paper_page(seat, sheet, posted)
    if action in ("ask", "hand-in") and seat.phase(now) is Phase.OPEN:
        agreed, is_behind = request.form.get("agreed"), posted.is_behind(sheet)
        gaps = {} if agreed else _gaps(seat, sheet, slots)
        if not is_behind and (gaps or action == "ask"):
            own = sitting().papers[seat.id]
            return page(
                "hand_in.html", paper=own, seat=seat, gaps=gaps, agreed=_sheet_digest(sheet)
            )
        if is_behind or not _hand_in(seat.id, agreed or _sheet_digest(sheet), now):
            flash(words("changed_elsewhere"), "problem")
    elif seat.phase(now) is Phase.OPEN:
        flash(words("form_saved"), "done")
    return go_to("student.paper")
