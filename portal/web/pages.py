"""Fills a template, in the exam's language and under a strict content security policy."""

import base64
import hashlib
import re
import secrets
from collections.abc import Callable, Mapping
from datetime import datetime
from functools import lru_cache
from typing import Any

from flask import Response, g, make_response, render_template
from markupsafe import Markup, escape

from examsmith.core.exams.exam import Exam
from examsmith.core.language import say
from examsmith.portal.paper_view import PartView

POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'; style-src 'self'"
)
_GAP = secrets.token_hex()  # no text holds it
_STYLED_MATHS = re.compile(r'(<m[a-z]+\b[^<>]*?) style="([^"<>{}]*)"')


def exam() -> Exam:
    """The exam that this request is about."""
    current: Exam = g.exam
    return current


def words(key: str, **details: object) -> str:
    return say(exam().language, f"portal.{key}", **details)


def local_time(at: float) -> datetime:
    return datetime.fromtimestamp(at).astimezone()


def moment(at: float, style: str = "minutes") -> str:
    """A time in the server's zone, which is named because a student may be in another."""
    return _written(int(at), words(f"time_in_{style}"))


@lru_cache(maxsize=1024)
def _written(at: int, pattern: str) -> str:
    time = local_time(at)
    offset = re.sub(r"^(.)0?(\d+)(\d\d)$", r"\1\2:\3", time.strftime("%z")).removesuffix(":00")
    # Windows formats times in a code page, so only the fields go through strftime.
    text = re.sub("%.", lambda field: time.strftime(field[0]), pattern)
    return text.format(zone="UTC" + offset * bool(time.utcoffset()))


def drawn_part(
    macro: Callable[..., Markup], part: PartView, id: str, states: Mapping[str, Mapping[str, Any]]
) -> Markup:
    """A part's HTML. A plain line is rendered once, with gaps for each student's values."""
    state = states[part.column]
    if part.control != "line" or state["problem"] or not state["readable"]:
        return macro(part, id, states)
    if id not in part.drawn:
        gaps = {name: f"{_GAP}{name}{_GAP}" for name in ("seen", "version", "text", "reading")}
        part.drawn[id] = str(macro(part, id, {part.column: {**state, **gaps}})).split(_GAP)
    pieces = part.drawn[id].copy()
    pieces[1::2] = [escape(state[name]) for name in pieces[1::2]]
    return Markup("".join(pieces))


def page(template: str, status: int = 200, **context: object) -> Response:
    """Renders a page.

    MathML's style attributes, which the security policy forbids, move to a style sheet.
    """
    styles: dict[str, int] = {}

    def numbered(found: re.Match[str]) -> str:
        return f'{found[1]} data-style="{styles.setdefault(found[2], len(styles))}"'

    html, policy = render_template(template, **context), POLICY
    if ' style="' in html:
        html = _STYLED_MATHS.sub(numbered, html)
        sheet = "".join(f'[data-style="{number}"]{{{style}}}' for style, number in styles.items())
        html = html.replace("</head>", f"<style>{sheet}</style></head>", 1)
        policy += f" 'sha256-{base64.b64encode(hashlib.sha256(sheet.encode()).digest()).decode()}'"
    response = make_response(html, status)
    response.headers["Content-Security-Policy"] = policy
    return response
