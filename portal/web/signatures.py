"""Flask's cookie and CSRF checks, which remember the signatures that they found good."""

import json
import time
from functools import lru_cache
from typing import Any

from flask import Flask, Request, request, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from flask_wtf.csrf import CSRFProtect
from itsdangerous import BadSignature

_REMEMBERED = 10_000


class Cookies(SecureCookieSessionInterface):
    def __init__(self, app: Flask) -> None:
        signer = super().get_signing_serializer(app)
        assert signer is not None
        self._signer, self._lifetime = signer, app.permanent_session_lifetime.total_seconds()
        self._opened = lru_cache(maxsize=_REMEMBERED)(self._open)

    def get_signing_serializer(self, app: Flask) -> Any:
        return self._signer

    def _open(self, cookie: str) -> tuple[str, float]:
        """Its content, as JSON so that each request gets its own, and when it lapses."""
        content, signed_at = self._signer.loads(cookie, return_timestamp=True)
        return json.dumps(content), signed_at.timestamp() + self._lifetime

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        try:
            content, lapses_at = self._opened(request.cookies[self.get_cookie_name(app)])
        except (KeyError, BadSignature):
            return self.session_class()
        return self.session_class(json.loads(content) if time.time() < lapses_at else None)


class Forms(CSRFProtect):
    """For tokens with no time limit."""

    def __init__(self, app: Flask) -> None:
        super().__init__(app)
        self._good: set[tuple[str | None, str | None]] = set()

    def protect(self, *given: Any, **named: Any) -> None:
        if request.method != "POST" or not request.endpoint:
            super().protect(*given, **named)
            return
        pair = session.get("csrf_token"), request.form.get("csrf_token")
        if pair not in self._good:
            super().protect()
            if len(self._good) >= _REMEMBERED:
                self._good.clear()
            if all(pair):
                self._good.add(pair)
