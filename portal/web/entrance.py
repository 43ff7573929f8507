"""Signing in and out, and who a request comes from."""

from collections.abc import Sequence

from flask import Blueprint, Response, request, session

from examsmith.markbook.records import digest
from examsmith.portal.links import printed_code
from examsmith.portal.storage import teachers
from examsmith.portal.storage.seats import Seat, find_seat
from examsmith.portal.web.pages import page
from examsmith.portal.web.served import attempt, database, go_to, served, sitting
from examsmith.portal.web.site import RefusalError

routes = Blueprint("entrance", __name__)
FROM_DESK = "examsmith.desk"
"""In the request's environment, the way back to a desk that has signed the teacher in."""


def seat_with(key: str, wanted: str) -> Seat | None:
    with database().reading() as connection:
        seat = find_seat(connection, key, wanted)
    return seat if seat and seat.id in sitting().papers else None


def admit(seat: Seat) -> None:
    """Signs the student in.

    The cookie does not hold their link, but stops working if the link is replaced.
    """
    session["student"] = [seat.id, digest(seat.token)]


def claim() -> Sequence[str]:
    """The id of the student who signed in, and the digest of their link."""
    if "student" not in session:
        raise RefusalError(403, "signed_out")
    claimed: list[str] = session["student"]
    return claimed


def admitted(seat: Seat | None, claimed: Sequence[str]) -> Seat:
    """The claimed student's seat, if their link still holds."""
    if not seat or seat.id not in sitting().papers or claimed[1] != digest(seat.token):
        raise RefusalError(403, "link_replaced")
    return seat


def require_teacher() -> Response | None:
    if FROM_DESK in request.environ:
        return None
    if key := session.get("teacher"):
        with database().reading() as connection:
            if teachers.is_signed_in(connection, key):
                return None
    if request.method not in ("GET", "HEAD"):
        raise RefusalError(403, "teacher_signed_out")
    return go_to("entrance.password_form")


def teachers_routes(name: str) -> Blueprint:
    """Routes that only the teacher reaches."""
    blueprint = Blueprint(name, __name__)
    blueprint.before_request(require_teacher)
    return blueprint


@routes.get("/")
def code_form() -> Response:
    return page("code.html", problem="")


@routes.post("/")
def enter_code() -> Response:
    found = attempt(
        served().codes, "code", lambda typed: seat_with("code", printed_code(typed)), "code.html"
    )
    if isinstance(found, Response):
        return found
    admit(found)
    return go_to("student.paper")


@routes.post("/sign-out")
def leave() -> Response:
    session.pop("student", None)
    return go_to("entrance.code_form")


@routes.get("/teacher/sign-in")
def password_form() -> Response:
    return page("password.html", problem="")


@routes.post("/teacher/sign-in")
def enter_password() -> Response:
    def is_right(typed: str) -> bool:
        with database().reading() as connection:
            return teachers.is_password(connection, typed)

    found = attempt(served().passwords, "password", is_right, "password.html")
    if isinstance(found, Response):
        return found
    with database().writing() as connection:
        key = teachers.sign_in(connection)
    session["teacher"] = key
    return go_to("teacher.overview")


@routes.post("/teacher/sign-out")
def teacher_leaves() -> Response:
    if key := session.pop("teacher", None):
        with database().writing() as connection:
            teachers.sign_out(connection, key)
    return go_to("entrance.password_form")
