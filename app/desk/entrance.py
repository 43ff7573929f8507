"""The only pages that need no sign-in, and the teacher's password."""

from importlib.resources import files

from flask import Blueprint, Response, abort, request, session

from examsmith.api.workspace import sittings
from examsmith.api.workspace.network import STUDENTS_ONLY
from examsmith.api.workspace.refusal import RefusedError
from examsmith.api.workspace.settings import SHORTEST_PASSWORD
from examsmith.desk.pages import desk, go_to, is_teacher, page, public, tell

routes = Blueprint("entrance", __name__)
# Not from `mimetypes`, which believes the Windows registry.
_TYPES = {"css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}
_TEMPLATES = files("examsmith.templates")
_ASSETS = {file.name: file for file in (_TEMPLATES / "desk" / "static").iterdir()}
_ASSETS |= {name: _TEMPLATES / "portal" / "static" / name for name in ("paper.css", "icon.svg")}


@routes.get("/static/<name>")
@public
def asset(name: str) -> Response:
    file = _ASSETS.get(name) or abort(404)
    response = Response(file.read_bytes(), mimetype=_TYPES[name.rpartition(".")[2]])
    response.headers["Cache-Control"] = "no-cache"
    response.add_etag()
    response.make_conditional(request)
    return response


@routes.get("/")
@public
def lobby() -> Response:
    """Students who type the desk's bare address find the exams that are online."""
    if is_teacher():
        return go_to("home.overview")
    online = desk().online
    exams = [(sittings.stored(one).exam.title, one) for one in online.sittings()]
    if not exams and STUDENTS_ONLY not in request.environ:
        return go_to("entrance.password_form")
    listed = [(title, sittings.label(one), online.address(one)) for title, one in exams]
    return page("lobby.html", exams=listed, has_sign_in=STUDENTS_ONLY not in request.environ)


@routes.get("/teacher/enter")
@public
def enter() -> Response:
    if not is_teacher():
        session["teacher"] = desk().settings.sign_in_by_token(request.args.get("key", ""))
    return go_to("home.overview")


@routes.get("/teacher/sign-in")
@public
def password_form() -> Response:
    return page("sign_in.html", has_password=bool(desk().settings.read().password_hash))


@routes.post("/teacher/sign-in")
@public
def sign_in() -> Response:
    typed, address = request.form.get("password", ""), request.remote_addr or ""
    session["teacher"] = desk().settings.sign_in_by_password(typed, address)
    return go_to("home.overview")


@routes.post("/teacher/sign-out")
def sign_out() -> Response:
    desk().settings.sign_out(session.pop("teacher"))
    return go_to("entrance.password_form")


@routes.get("/teacher/settings")
def settings() -> Response:
    has_password = bool(desk().settings.read().password_hash)
    return page("settings.html", has_password=has_password, shortest=SHORTEST_PASSWORD)


@routes.post("/teacher/settings/password")
def set_password() -> Response:
    if request.form["password"] != request.form["again"]:
        raise RefusedError("passwords_differ")
    desk().settings.set_password(request.form["password"], session["teacher"])
    tell("password_set")
    return go_to("entrance.settings")


@routes.post("/teacher/settings/language")
def set_language() -> Response:
    with desk().settings.editing() as stored:
        stored.language = request.form["language"][:8]
    return go_to("entrance.settings")


@routes.post("/teacher/settings/network")
def set_network() -> Response:
    desk().let_network_in(allowed=request.form["allowed"] == "yes")
    return go_to("entrance.settings")
