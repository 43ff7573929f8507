"""A fast path for saves of typed answers: it skips Flask's routing, and stores many at once.

It takes only requests with nothing wrong. Any other goes on to the route, which explains the
problem.
"""

import json
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from http import HTTPStatus
from urllib.parse import parse_qsl
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask, g
from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import HTTPException

from examsmith.markbook.records import PHOTO
from examsmith.markbook.store.prepared import writes_held_back
from examsmith.portal.classroom import Classroom
from examsmith.portal.web.answer_form import Sent
from examsmith.portal.web.saving import SAVE_PATH, Saving, lock, status_of
from examsmith.portal.web.signatures import Cookies, Forms
from examsmith.portal.web.site import RECEIVED_AT, RefusalError

_PENDING = "examsmith.pending"
_LARGEST = 20_000
_HEADERS = [
    ("Content-Type", "application/json"),
    ("Cache-Control", "no-store"),
    ("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'"),
    ("X-Content-Type-Options", "nosniff"),
]


@dataclass
class _Pending:
    """A quick save. The server passes its request once to fill this in, and again for the reply."""

    taker: "Shortcut | None" = None
    sent: Sent | None = None
    reply: tuple[int, bytes] | None = None
    is_due: bool = False


def is_quick_save(method: str, path: str, content_type: str, length: int) -> bool:
    is_form = content_type.startswith("application/x-www-form-urlencoded")
    return method == "POST" and path.endswith(SAVE_PATH) and is_form and length <= _LARGEST


def save_together(site: WSGIApplication, requests: Iterable[WSGIEnvironment]) -> None:
    """Stores these quick saves, for any of the site's exams, before they are served."""
    batches: dict[Shortcut, list[_Pending]] = defaultdict(list)
    for environ in requests:
        pending = environ[_PENDING] = _Pending()
        with suppress(Exception):
            site(dict(environ), lambda *_: lambda _: None)
        environ["wsgi.input"].seek(0)
        pending.is_due = True
        if pending.taker:
            batches[pending.taker].append(pending)
    for taker, batch in batches.items():
        taker.save(batch)


class Shortcut:
    """The fast path. If it fails, the usual route takes the save: saving twice is harmless."""

    def __init__(self, app: Flask, classroom: Classroom) -> None:
        assert isinstance(app.session_interface, Cookies)
        self._app, self._site, self._classroom = app, app.wsgi_app, classroom
        self._cookies = app.session_interface
        self._forms: Forms = app.extensions["csrf"]

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        pending: _Pending | None = environ.get(_PENDING)
        if pending and not pending.is_due:
            if environ["PATH_INFO"] == SAVE_PATH and (sent := self._read(environ)):
                pending.taker, pending.sent = self, sent
            return []
        if not pending or not pending.reply:
            return self._site(environ, start_response)
        status, reply = pending.reply
        headers = [*_HEADERS, ("Content-Length", str(len(reply)))]
        start_response(f"{status} {HTTPStatus(status).phrase}", headers)
        return [reply]

    def _read(self, environ: WSGIEnvironment) -> Sent | None:
        body = environ["wsgi.input"].read().decode()
        form = MultiDict(parse_qsl(body, keep_blank_values=True, errors="strict"))
        signed = self._cookies.content(environ.get("HTTP_COOKIE", ""))
        if not self._forms.is_known(signed, form) or any(name.endswith(PHOTO) for name in form):
            return None
        return Sent(signed["student"], form, {}, environ[RECEIVED_AT])

    def save(self, batch: list[_Pending]) -> None:
        with suppress(Exception), self._app.app_context():
            sitting = g.sitting = self._classroom.sitting()
            g.exam, read, stored = sitting.exam, [], []
            for pending in batch:
                assert pending.sent
                with suppress(RefusalError, HTTPException):
                    read.append((pending, Saving(pending.sent)))
            if not read:
                return
            with self._classroom.database.writing() as connection, writes_held_back(connection):
                locked = lock(connection, {saving.student_id for _, saving in read})
                for pending, saving in read:
                    with suppress(RefusalError):
                        saving.store(connection, locked)
                        stored.append((pending, saving))
            for pending, saving in stored:
                pending.reply = status_of(saving.posted), json.dumps(saving.reply()).encode()
