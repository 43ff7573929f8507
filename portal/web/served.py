"""What the routes of one served exam share."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

from flask import Response, current_app, g, request, session, url_for

from examsmith.core.exams.exam import Sitting
from examsmith.markbook.book import Markbook
from examsmith.markbook.store.database import Database
from examsmith.portal.classroom import Classroom
from examsmith.portal.throttle import Gate
from examsmith.portal.web.pages import page, words

_Found = TypeVar("_Found")
_LONGEST_SECRET = 200


@dataclass
class Served:
    classroom: Classroom
    codes: Gate = field(default_factory=Gate)
    passwords: Gate = field(default_factory=Gate)

    @property
    def markbook(self) -> Markbook:
        book = self.classroom.markbook
        return book if book.sitting is sitting() else book.on(sitting())


def served() -> Served:
    shared: Served = current_app.extensions["examsmith"]
    return shared


def database() -> Database:
    return served().classroom.database


def sitting() -> Sitting:
    """The build, which stays the same throughout a request even if a new one is made."""
    current: Sitting = g.sitting
    return current


def go_to(endpoint: str, **values: str | int | None) -> Response:
    return Response(status=303, headers={"Location": url_for(endpoint, **values)})  # type: ignore[arg-type]


def attempt(
    gate: Gate, name: str, check: Callable[[str], _Found | None], template: str
) -> _Found | Response:
    """Checks the secret in the field `name`. Returns what it opens, or the form with a refusal."""
    typed = request.form.get(name, "")[:_LONGEST_SECRET]
    browser = session.get("csrf_token") or secrets.token_hex()
    if not (wait := gate.wait(browser, typed)):
        if found := check(typed):
            return found
        if not (wait := gate.failed(browser, typed, request.remote_addr or "")):
            return page(template, 403, problem=words(f"wrong_{name}"))
        problem = words(f"wrong_{name}")
    else:
        problem = words("too_many_tries", minutes=-(-wait // 60))
    response = page(template, 429, problem=problem)
    response.headers["Retry-After"] = str(wait)
    return response
