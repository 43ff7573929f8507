"""Flask's cookie and CSRF checks, which remember the signatures that they found good."""

import json
import time
from collections.abc import Mapping
from functools import lru_cache
from hmac import compare_digest
from typing import Any

from flask import Flask, Request, current_app, request, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from flask_wtf.csrf import CSRFProtect, generate_csrf
from itsdangerous import BadSignature
from werkzeug.http import parse_cookie

_REMEMBERED = 10_000
_FIELD = "csrf_token"


class Cookies(SecureCookieSessionInterface):
    def __init__(self, app: Flask) -> None:
        signer = super().get_signing_serializer(app)
        assert signer is not None
        self._signer, self._lifetime = signer, app.permanent_session_lifetime.total_seconds()
        self._name = self.get_cookie_name(app)
        self._opened = lru_cache(maxsize=_REMEMBERED)(self._open)

    def get_signing_serializer(self, app: Flask) -> Any:
        return self._signer

    def _open(self, header: str) -> tuple[str, float]:
        """The cookie's content and when it expires. As JSON, so that no two requests share it."""
        cookie = parse_cookie(header)[self._name]
        content, signed_at = self._signer.loads(cookie, return_timestamp=True)
        return json.dumps(content), signed_at.timestamp() + self._lifetime

    def content(self, header: str) -> dict[str, Any]:
        """The content of our cookie in a Cookie header; empty unless we signed it."""
        try:
            content, lapses_at = self._opened(header)
        except (KeyError, BadSignature):
            return {}
        return json.loads(content) if time.time() < lapses_at else {}

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        return self.session_class(self.content(request.environ.get("HTTP_COOKIE", "")))


class Forms(CSRFProtect):  # type: ignore[misc]
    """The CSRF check, for tokens with no time limit."""

    def __init__(self, app: Flask) -> None:
        super().__init__(app)
        self._tokens: dict[str, str] = {}
        """A good token for each session's secret."""

    def _remember(self, token: str) -> str:
        if len(self._tokens) >= _REMEMBERED:
            self._tokens.clear()
        self._tokens[session[_FIELD]] = token
        return token

    def token(self) -> str:
        return self._tokens.get(session.get(_FIELD, "")) or self._remember(generate_csrf())

    def is_known(self, signed: Mapping[str, Any], form: Mapping[str, str]) -> bool:
        good = self._tokens.get(signed.get(_FIELD, ""))
        return good is not None and compare_digest(good.encode(), form.get(_FIELD, "").encode())

    def protect(self, *given: Any, **named: Any) -> None:
        if request.method != "POST" or not request.endpoint:
            super().protect(*given, **named)
        elif not self.is_known(session, request.form):
            super().protect()
            if token := request.form.get(_FIELD):  # it is the one that was checked
                self._remember(token)


def form_token() -> str:
    forms: Forms = current_app.extensions["csrf"]
    return forms.token()
