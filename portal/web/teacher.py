"""Running the exam: its times, the students' progress, extra time and links."""

import time
from collections import Counter
from collections.abc import Iterable
from datetime import datetime

from flask import Response, abort, flash, request

from examsmith.core.errors import InputError
from examsmith.core.language import fold
from examsmith.markbook.store.database import StorageError
from examsmith.portal.storage import schedule, seats
from examsmith.portal.storage.answers import progress
from examsmith.portal.storage.late import LateAnswer, waiting_late
from examsmith.portal.storage.seats import Phase, Seat
from examsmith.portal.web.entrance import teachers_routes
from examsmith.portal.web.listing import listed
from examsmith.portal.web.pages import local_time, page, words
from examsmith.portal.web.served import database, go_to, served, sitting

routes = teachers_routes("teacher")
STAGES = ("not_opened", "writing", "handed_in", "ended")
_YEARS = range(2000, 2200)


def stage(seat: Seat, has_answers: bool, now: float) -> str:
    if seat.handed_in_at is not None:
        return "handed_in"
    if seat.phase(now) is Phase.OPEN:
        return "writing" if seat.opened_at or has_answers else "not_opened"
    return "ended" if has_answers else "not_opened"


def named_seat() -> Seat:
    """The student in the address's `id`, which may hold any character."""
    student_id = request.args.get("id", "")
    if student_id not in sitting().papers:
        abort(404)
    with database().reading() as connection:
        return seats.find_seat(connection, "id", student_id) or abort(404)


def _may_answer(everyone: Iterable[Seat], now: float) -> int:
    in_class = (seat for seat in everyone if seat.id in sitting().papers)
    return sum(seat.phase(now) in (Phase.OPEN, Phase.WAITING) for seat in in_class)


def late_work() -> dict[str, list[LateAnswer]]:
    with database().reading() as connection:
        return {n: own for n, own in waiting_late(connection).items() if n in sitting().papers}


def _field_time(at: float | None) -> str:
    return "" if at is None else local_time(at).strftime("%Y-%m-%dT%H:%M")


def _loss() -> str:
    try:
        database().check()
    except StorageError as error:
        return str(error)
    return ""


@routes.get("/", strict_slashes=False)
def overview() -> Response:
    now, wanted = time.time(), fold(request.args.get("find", ""))
    with database().reading() as connection:
        times, everyone = schedule.read_schedule(connection), seats.all_seats(connection)
        done = progress(connection)
    papers = sitting().papers
    stages = {name: stage(everyone[name], name in done, now) for name in papers}
    found = [
        paper
        for name, paper in papers.items()
        if not wanted or wanted in fold(f"{name} {paper.student.name} {paper.student.group}")
    ]
    return page(
        "teacher/overview.html",
        now=now,
        times=times,
        phase=times.phase(now),
        fields={"opens": _field_time(times.opens_at), "closes": _field_time(times.closes_at)},
        may_answer=_may_answer(everyone.values(), now),
        counts=Counter(dict.fromkeys(STAGES, 0) | Counter(stages.values())),
        listing=listed(found),
        seats=everyone,
        stages=stages,
        done=done,
        parts_of=lambda paper: sum(len(sitting().asked(paper, name)) for name in paper.draws),
        classroom=served().classroom,
        loss=_loss(),
    )


def _bad_minutes() -> None:
    flash(words("bad_minutes", most=seats.MOST_EXTRA_MINUTES), "problem")


@routes.post("/open")
def open_exam() -> Response:
    """Opens the exam. As in the routes below, `ask` shows a confirmation if much is at stake."""
    now, minutes = time.time(), request.form.get("minutes", type=int)
    if "minutes" in request.form and not 0 <= (minutes or -1) <= seats.MOST_EXTRA_MINUTES:
        _bad_minutes()
        return go_to("teacher.overview")
    with database().writing() as connection:
        planned = schedule.planned_closing(connection)
        if "ask" in request.form and planned and planned <= now:
            return page("teacher/reopen.html", planned=planned)
        schedule.open_now(connection, now, minutes and now + 60 * minutes)
    flash(words("done_opened"), "done")
    return go_to("teacher.overview")


@routes.post("/close")
def close_exam() -> Response:
    now, for_everyone = time.time(), "everyone" in request.form
    with database().writing() as connection:
        everyone = seats.all_seats(connection).values()
        stopped = (seat for seat in everyone if for_everyone or not seat.extra_minutes)
        if "ask" in request.form:
            count = _may_answer(stopped, now)
            return page("teacher/close.html", may_answer=count, for_everyone=for_everyone)
        schedule.close_now(connection, now, for_everyone=for_everyone)
    flash(words("done_closed"), "done")
    return go_to("teacher.overview")


def _typed_time(name: str, stored: float | None) -> float | None:
    """The time typed in a field. If the field was left alone, the stored time keeps its seconds."""
    text = request.form.get(name, "").strip()
    if text == _field_time(stored):
        return stored
    if not text:
        return None
    typed = datetime.fromisoformat(text)
    if typed.year not in _YEARS or ":" not in text:
        raise ValueError(text)
    return typed.timestamp()


@routes.post("/times")
def set_times() -> Response:
    with database().writing() as connection:
        stored = schedule.read_schedule(connection)
        try:
            opens, closes = map(_typed_time, ("opens", "closes"), stored)
            problem = "times_reversed" if opens and closes and closes <= opens else ""
        except ValueError:
            problem = "times_unreadable"
        problem = "times_released" if stored.released_at else problem
        if not problem:
            schedule.set_times(connection, opens, closes)
    flash(words(problem or "done_times"), "problem" if problem else "done")
    return go_to("teacher.overview")


def _unfinished() -> list[str]:
    """What the teacher may want to deal with before releasing the results."""
    try:
        waiting = len(served().markbook.marks().queue())
    except InputError as error:
        return list(map(str, error.faults))
    counts = {"release_unmarked": waiting, "release_late": len(late_work())}
    return [words(key, count=count) for key, count in counts.items() if count]


@routes.post("/release")
def release() -> Response:
    now, unfinished = time.time(), _unfinished() if "ask" in request.form else []
    with database().writing() as connection:
        may_answer = _may_answer(seats.all_seats(connection).values(), now)
        if unfinished or (may_answer and "closing" not in request.form):
            return page("teacher/release.html", may_answer=may_answer, unfinished=unfinished)
        schedule.release(connection, now)
    flash(words("done_released"), "done")
    return go_to("downloads.results")


@routes.post("/withdraw")
def withdraw() -> Response:
    with database().writing() as connection:
        schedule.withdraw(connection)
    flash(words("done_withdrawn"), "done")
    return go_to("downloads.results")


def _say_if_time_is_over() -> None:
    seat, now = named_seat(), time.time()
    if seat.closes_at and seat.phase(now) is Phase.CLOSED:
        flash(words("time_is_over", minutes=int(now - seat.closes_at) // 60), "problem")


@routes.post("/student/extra-time")
def extra_time() -> Response:
    seat, minutes = named_seat(), request.form.get("minutes", type=int)
    if seat.released_at:
        flash(words("times_released"), "problem")
    elif minutes is None or not 0 <= minutes <= seats.MOST_EXTRA_MINUTES:
        _bad_minutes()
    else:
        with database().writing() as connection:
            seats.give_extra_time(connection, seat.id, minutes)
        flash(words("done_extra_time", minutes=minutes), "done")
        if minutes:
            _say_if_time_is_over()
    return go_to("marking.student", id=seat.id)


@routes.post("/student/new-link")
def new_link() -> Response:
    seat = named_seat()
    with database().writing() as connection:
        seats.renew_link(connection, seat.id)
    served().classroom.write_links()
    flash(words("done_new_link"), "done")
    return go_to("marking.student", id=seat.id)


@routes.post("/student/give-back")
def give_back() -> Response:
    seat = named_seat()
    with database().writing() as connection:
        seats.give_back(connection, seat.id)
    flash(words("done_given_back"), "done")
    _say_if_time_is_over()
    return go_to("marking.student", id=seat.id)
