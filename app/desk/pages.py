"""What every route uses: the desk, the teacher's language, templates, notices and redirects."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import Path
from typing import Any

from flask import (
    Blueprint,
    Response,
    current_app,
    flash,
    g,
    jsonify,
    make_response,
    render_template,
    request,
    send_file,
    session,
    url_for,
)

from examsmith.api.workspace import uploads
from examsmith.api.workspace.books import Markbook
from examsmith.api.workspace.desk import Desk
from examsmith.api.workspace.folder import Item, Kind
from examsmith.api.workspace.jobs import Job, Work
from examsmith.api.workspace.network import STUDENTS_ONLY
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import InputError
from examsmith.core.language import LANGUAGES, say, word_list

_QUICK_SECONDS = 0.4
_SHOWN_INLINE = {".pdf": "application/pdf", ".html": "text/html"}
_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox"


def desk() -> Desk:
    current: Desk = current_app.extensions["examsmith.desk"]
    return current


def find(identifier: str, *kinds: Kind) -> Item:
    return desk().workspace.find(identifier, *kinds)


@contextmanager
def markbook(identifier: str) -> Iterator[tuple[Item, Markbook]]:
    item = find(identifier, "sitting")
    with desk().books.using(item) as book:
        yield item, book


def language() -> str:
    if "language" not in g:
        g.language = request.accept_languages.best_match(LANGUAGES) or "en"
        with suppress(InputError):  # its message needs a language too
            if (chosen := desk().settings.read().language) in LANGUAGES:
                g.language = chosen
    return str(g.language)


def words(key: str, /, **details: object) -> str:
    """A message in the desk's language. With a `count`, `<key>_one` is used for a singular."""
    singular = word_list(language(), "desk")["singular_counts"]
    topic = "lti" if key in word_list(language(), "lti") else "desk"
    if details.get("count") in singular and f"{key}_one" in word_list(language(), topic):
        key = f"{key}_one"
    return say(language(), f"{topic}.{key}", **details)


def explained(refusal: RefusedError) -> str:
    return words(f"refused_{refusal.reason}", **refusal.details)


def page(template: str, status: int = 200, **context: object) -> Response:
    return make_response(render_template(f"desk/{template}", **context), status)


def sent_file(data: bytes, name: str) -> Response:
    inline = _SHOWN_INLINE.get(Path(name).suffix)
    media_type = inline or "application/octet-stream"
    response = send_file(BytesIO(data), media_type, not inline, name)
    if inline == "text/html":
        response.headers["Content-Security-Policy"] = _REPORT_POLICY
    return response


def is_scripted() -> bool:
    """Whether the page's script sent the request, and so keeps what was typed if it fails."""
    return "X-Desk" in request.headers


def redirect(address: str) -> Response:
    return jsonify(go=address) if is_scripted() else Response("", 303, {"Location": address})


def go_to(endpoint: str, **values: Any) -> Response:
    return redirect(url_for(endpoint, **values))


def tell(key: str, /, undo: str = "", **details: object) -> None:
    """Shows a notice on the next page. `undo` is the id of what has just gone to the bin."""
    flash(words(key, **details), undo)


def dropped_files() -> list[Path]:
    return uploads.received(desk().workspace, request.form.get("batch", ""))


def in_background(kind: str, subject: Item, work: Work, back: str, then: str) -> Response:
    job = desk().jobs.start(Job(kind, subject.id, work, back, then))
    job.ended.wait(_QUICK_SECONDS)
    return go_to("jobs.progress", id=job.id)


def is_teacher() -> bool:
    is_for_students = STUDENTS_ONLY in request.environ
    return not is_for_students and desk().settings.is_signed_in(session.get("teacher", ""))


def public(view: Callable[..., Response]) -> Callable[..., Response]:
    """Marks a route as needing no sign-in. Every other route is for the teacher alone."""
    vars(view)["is_public"] = True
    return view


def teachers_routes(name: str) -> Blueprint:
    return Blueprint(name, __name__, url_prefix="/teacher")
