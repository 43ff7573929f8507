"""Serves the review of one class by itself, to this computer only."""

import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from flask import Flask, g, redirect, request, session
from werkzeug import Response

from examsmith.api.scan_review import ScanReview, open_review
from examsmith.core.language import say
from examsmith.portal import addresses, server
from examsmith.portal.web.site import new_site
from examsmith.review.pages import routes


def review_app(review: ScanReview, key: str) -> Flask:
    """The review site. Only the address with `?key=` signs in, as the computer may be shared."""
    app = new_site(lambda: review.book.sitting.exam, secrets.token_hex(), https=False)
    app.register_blueprint(routes)

    @app.before_request
    def sign_in() -> Response | None:
        g.review = review
        if secrets.compare_digest(request.args.get("key", "").encode(), key.encode()):
            session["teacher"] = True
            return redirect("/")
        if not session.get("teacher"):
            return Response(say(g.exam.language, "review.signed_out"), 403)
        return None

    return app


@contextmanager
def serving(
    folder: Path, *, port: int, model: Path | None, database: str | None
) -> Iterator[tuple[str, Callable[[], None]]]:
    """Gives the review's address, and a function that serves it until interrupted."""
    key = secrets.token_urlsafe(16)
    with open_review(folder, model, database) as review, addresses.listen("127.0.0.1", port) as own:
        app, url = review_app(review, key), addresses.own_url(own)
        yield f"{url}/?key={key}", lambda: server.run(app, own, url)
