"""Puts the desk together: its routes, its guard, its error pages, and the students' sites."""

import hashlib
import logging
import re
from collections.abc import Iterable
from datetime import datetime
from importlib.resources import files
from pathlib import Path
from types import ModuleType
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response, current_app, g, jsonify, render_template, request, url_for
from flask_wtf.csrf import CSRFError, CSRFProtect
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from examsmith.api.lti.platforms import LtiError
from examsmith.api.workspace.desk import Desk
from examsmith.api.workspace.online import PREFIX, admit_teacher
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import Fault, InputError
from examsmith.core.language import LANGUAGES, decimal_mark, say, word_list
from examsmith.desk import (
    classes,
    collecting,
    editing,
    entrance,
    exams,
    finishing,
    home,
    jobs,
    launching,
    marking,
    pages,
    platforms,
    printing,
    questions,
)

ROUTES: tuple[ModuleType, ...] = (entrance, home, exams, questions, editing, classes, jobs)
ROUTES += (printing, collecting, marking, finishing, platforms, launching)
MENU = [
    ("home.overview", "nav_exams"),
    ("questions.library", "nav_questions"),
    ("classes.listing", "nav_classes"),
    ("home.bin", "nav_bin"),
    ("entrance.settings", "nav_settings"),
]
_NEXT_STEP = {
    "unfinished": "printing.papers",
    "printed": "collecting.collect",
    "exported": "collecting.collect",
    "online": "collecting.collect",
    "to_mark": "marking.queue",
    "marked": "finishing.results",
    "released": "finishing.results",
}
_TEMPLATES = Path(str(files("examsmith.templates")))
_LARGEST_REQUEST = 9_000_000
# MathML has style attributes. They can load nothing, as every other source is closed.
_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'; style-src 'self'; "
    "style-src-attr 'unsafe-inline'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_STATUSES = {"gone": 404, "signed_out": 403, "wrong_password": 403, "old_address": 403}
_STATUSES |= {"too_many_tries": 429, "changed_elsewhere": 409, "bug": 500, "expired": 400}
_log = logging.getLogger(__name__)


def _guard() -> Response | None:
    view = current_app.view_functions.get(request.endpoint or "")
    if view is None or getattr(view, "is_public", False) or pages.is_teacher():
        return None
    if request.method != "GET" or pages.is_scripted():
        raise RefusedError("signed_out")
    return pages.go_to("entrance.password_form")


def _explain(error: Exception) -> Response:
    faults: list[Fault] = []
    match error:
        case InputError():
            refusal, faults = RefusedError("faults"), error.faults
        case RefusedError():
            refusal = error
        case LtiError():
            refusal = RefusedError(error.reason, detail=error.detail)
        case CSRFError():
            refusal = RefusedError("expired")
        case HTTPException(code=413):
            refusal = RefusedError("too_large")
        case HTTPException(code=404 | 405):
            refusal = RefusedError("gone")
        case HTTPException():
            refusal = RefusedError("expired")
        case _:
            _log.exception("A fault in %s", request.endpoint)
            refusal = RefusedError("bug", detail=type(error).__name__)
    status = _STATUSES.get(refusal.reason, 422)
    shown = {"message": pages.explained(refusal), "faults": faults if _may_see_faults() else []}
    if not pages.is_scripted():
        return pages.page("error.html", status, **shown)
    response = jsonify(reason=refusal.reason, html=render_template("desk/problem.html", **shown))
    response.status_code = status
    return response


def _may_see_faults() -> bool:
    """Whether this visitor may see faults, which name the teacher's files."""
    try:
        return pages.is_teacher()
    except InputError:
        return False


def _protect(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response


def _number(value: float, places: int = 2) -> str:
    text = f"{value:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).replace(
        ".", decimal_mark(pages.language())
    )


def _editor_of(fault: Fault) -> str:
    """The address at which the fault can be mended, if it is in one of the teacher's files."""
    if "documents" not in g:
        items = pages.desk().workspace.items("question", "exam")
        g.documents = {item.path.resolve(): item.id for item in items}
    found = fault.file and g.documents.get(Path(fault.file).resolve())
    return url_for("editing.editor", id=found, line=fault.line) if found else ""


def _for_the_desk(text: str) -> str:
    """A message written for the command line, with short paths and the desk's own controls."""
    controls = word_list(pages.language(), "desk")["controls"]
    named = re.sub(
        r"--([a-z]+)(?: \S+=[^\s.]+)?",
        lambda flag: f"“{pages.words(controls[flag[1]])}”" if flag[1] in controls else flag[0],
        text,
    )
    return pages.desk().workspace.shortened(named)


def _teach_templates(app: Flask, desk: Desk) -> None:
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals.update(
        desk=desk,
        menu=MENU,
        site_prefix=PREFIX,
        section="",
        next_step=_NEXT_STEP,
        words=pages.words,
        explained=pages.explained,
        language=pages.language,
        languages={code: say(code, "desk.language_name") for code in LANGUAGES},
        script_words=lambda: word_list(pages.language(), "desk")["script"],
        is_signed_in=_may_see_faults,
        number=_number,
        moment=lambda at: datetime.fromtimestamp(at).strftime("%Y-%m-%d %H:%M"),
        editor_of=_editor_of,
        shown_job=jobs.shown_job,
        courses_of=platforms.courses_of,
    )
    app.jinja_env.filters["short"] = _for_the_desk


def _mount_students_sites(app: Flask, desk: Desk) -> None:
    own = app.wsgi_app

    def dispatch(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path: str = environ.get("PATH_INFO", "")
        identifier, slash, rest = path.removeprefix(f"{PREFIX}/").partition("/")
        try:
            site = desk.online.site(identifier) if path.startswith(f"{PREFIX}/") else None
        except InputError as error:
            _log.error("%s", error)
            site = None
        if site is None:
            return own(environ, start_response)
        if rest.startswith("teacher"):
            with app.request_context(dict(environ)):
                if not pages.is_teacher():
                    return pages.go_to("entrance.password_form")(environ, start_response)
                admit_teacher(environ, url_for("collecting.collect", id=identifier))
        environ["SCRIPT_NAME"] = f"{environ.get('SCRIPT_NAME', '')}{PREFIX}/{identifier}"
        environ["PATH_INFO"] = slash + rest
        return site.app(environ, start_response)

    app.wsgi_app = dispatch  # type: ignore[method-assign]


def desk_app(desk: Desk) -> Flask:
    app = Flask(__name__, template_folder=_TEMPLATES, static_folder=None)
    secret = desk.settings.secret
    app.config.update(
        SECRET_KEY=secret,
        # Cookies ignore ports, and one computer may run two desks.
        SESSION_COOKIE_NAME=f"examsmith-desk-{hashlib.sha256(secret.encode()).hexdigest()[:8]}",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=desk.url.startswith("https:"),
        WTF_CSRF_TIME_LIMIT=None,
        WTF_CSRF_SSL_STRICT=False,  # it asks for the referrer, which browsers are told to omit
        MAX_CONTENT_LENGTH=_LARGEST_REQUEST,
        MAX_FORM_MEMORY_SIZE=_LARGEST_REQUEST,
        MAX_FORM_PARTS=10_000,
    )
    app.extensions["examsmith.desk"], desk.app = desk, app
    app.before_request(_guard)
    app.after_request(_protect)
    CSRFProtect(app).exempt(launching.routes)
    app.register_error_handler(Exception, _explain)
    for module in ROUTES:
        app.register_blueprint(module.routes)
    app.register_blueprint(marking.scans)
    _teach_templates(app, desk)
    _mount_students_sites(app, desk)
    return app
