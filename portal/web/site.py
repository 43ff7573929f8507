"""What the portal and the practice site share: cookies, headers, limits and error pages."""

import hashlib
import logging
import time
import traceback
from collections.abc import Callable
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import Path

from flask import Flask, Response, g, jsonify, request, session
from flask_wtf.csrf import CSRFError
from jinja2 import StrictUndefined
from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from examsmith.core.exams.exam import Exam
from examsmith.core.language import say, translation, word_list
from examsmith.core.quantities.numbers import round_places, trimmed, typed_number
from examsmith.generator.document.compose import front
from examsmith.generator.typeset.html_writer import HtmlWriter
from examsmith.markbook.records import PHOTO
from examsmith.markbook.results.naming import printed_names
from examsmith.markbook.store.database import StorageError
from examsmith.portal.controls import NONE
from examsmith.portal.web import pages
from examsmith.portal.web.assets import Assets
from examsmith.portal.web.signatures import Cookies, Forms, form_token

LARGEST_FORM = 2_000_000
LARGEST_UPLOAD = 30_000_000
LARGEST_PAPER = 200_000_000
"""With no script, a paper's text comes with its photos, and must be read to be saved."""
RECEIVED_AT = "examsmith.received_at"
_TAKE_FILES = {
    "student.submit": LARGEST_PAPER,
    "student.save": LARGEST_UPLOAD,
    "downloads.gradebook": LARGEST_UPLOAD,
}
_FOLDER = Path(str(files("examsmith.templates") / "portal"))
_HEADERS = {
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "X-Robots-Tag": "noindex",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_ALSO_FOR_SCRIPTS = (
    "before_handing_in",
    "no_gaps",
    "hand_in_is_final",
    "hand_in_anyway",
    "hand_in_confirm",
)
_EXPLAINED = {404: "not_found", 405: "not_found", 413: "too_large"}
_log = logging.getLogger(__name__)


class RefusalError(Exception):
    """Ends a request with the words `error_<reason>`."""

    def __init__(self, status: int, reason: str, **details: object) -> None:
        super().__init__(reason)
        self.status, self.reason, self.details = status, reason, details


def received_at() -> float:
    """When the request's last byte came. A wait in our queues makes no answer late."""
    return float(request.environ.setdefault(RECEIVED_AT, time.time()))


def _unsaved_answers() -> list[str]:
    """The answers of a refused form, so that a student with no JavaScript can copy them."""
    if request.endpoint != "student.submit" or "form" not in vars(request):
        return []
    columns = pages.exam().columns
    typed = ((name, " ".join(values).strip()) for name, values in request.form.lists())
    return [text for name, text in typed if text not in ("", NONE) and name in columns]


def _refuse(status: int, reason: str, **details: object) -> Response:
    message = pages.words(f"error_{reason}", **details)
    if request.accept_mimetypes.best == "application/json":
        response = jsonify(error=reason, message=message)
        response.status_code = status
        return response
    has_paper = "student" in session and status != 403
    return pages.page(
        "error.html", status, message=message, unsaved=_unsaved_answers(), has_paper=has_paper
    )


def _explain(error: Exception) -> Response:
    """The error page. Logs name the route and never the address, which may be a private link."""
    match error:
        case RefusalError():
            return _refuse(error.status, error.reason, **error.details)
        case CSRFError():
            return _refuse(400, "expired")
        case HTTPException(code=int(code)):
            megabytes = (request.max_content_length or 0) // 1_000_000
            return _refuse(code, _EXPLAINED.get(code, "bad_request"), limit=megabytes)
        case StorageError():
            _log.error("The database failed in %s: %s", request.endpoint, error)
            return _refuse(503, "storage")
    _log.error("A fault in %s:\n%s", request.endpoint, "".join(traceback.format_exception(error)))
    return _refuse(500, "fault")


def _number(marks: float, places: int = 4) -> str:
    return typed_number(trimmed(round_places(marks, places)), pages.exam().language)


@lru_cache(maxsize=8)
def _title(exam: Exam) -> Markup:
    return Markup(HtmlWriter(exam.language).inlines(front(exam).inlines(exam.spec.title)))


@cache
def _script_words(language: str) -> Markup:
    listed = word_list(language, "portal")
    own = listed["script"] | {name: listed[name] for name in _ALSO_FOR_SCRIPTS}
    return htmlsafe_json_dumps(own, ensure_ascii=False)


def _teach_templates(app: Flask, assets: Assets) -> None:
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals.update(
        words=pages.words,
        moment=pages.moment,
        drawn_part=pages.drawn_part,
        form_token=form_token,
        asset=lambda name: f"{request.script_root}{assets.prefix}{name}",
        paper_words=lambda key, **details: say(g.exam.language, f"paper.{key}", **details),
        script_words=lambda: _script_words(g.exam.language),
        translated=lambda text: translation(text, g.exam.language),
        number=_number,
        part_name=lambda column: printed_names(g.exam)[column],
        exam_title=lambda: _title(g.exam),
    )
    app.jinja_env.tests["photo"] = lambda slot: slot.endswith(PHOTO)


def new_site(current_exam: Callable[[], Exam], secret_key: str, *, https: bool) -> Flask:
    app = Flask(__name__, template_folder=_FOLDER, static_folder=None)
    assets = Assets(_FOLDER / "static", app.wsgi_app)
    app.wsgi_app = assets  # type: ignore[method-assign]
    app.config.update(
        SECRET_KEY=secret_key,
        # Cookies ignore ports, and one computer may serve two exams.
        SESSION_COOKIE_NAME=f"examsmith-{hashlib.sha256(secret_key.encode()).hexdigest()[:8]}",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=https,
        WTF_CSRF_TIME_LIMIT=None,  # a form stays open for a whole exam
        WTF_CSRF_SSL_STRICT=False,  # it asks for the referrer, which browsers are told to omit
        MAX_CONTENT_LENGTH=LARGEST_FORM,
        MAX_FORM_MEMORY_SIZE=LARGEST_FORM,
        MAX_FORM_PARTS=10_000,
    )

    @app.before_request
    def prepare() -> None:
        g.exam = current_exam()
        if request.endpoint in _TAKE_FILES and request.mimetype == "multipart/form-data":
            request.max_content_length = _TAKE_FILES[request.endpoint]

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers.setdefault("Content-Security-Policy", pages.POLICY)
        response.headers.extend(_HEADERS)
        if https:
            response.headers["Strict-Transport-Security"] = "max-age=31536000"
        return response

    app.session_interface = Cookies(app)
    Forms(app)
    app.register_error_handler(Exception, _explain)
    _teach_templates(app, assets)
    return app
