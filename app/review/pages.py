"""The review's routes. Whoever serves them signs the teacher in, and sets `g.review`."""

from functools import cache
from importlib.resources import files
from pathlib import Path

from flask import Blueprint, Response, abort, g, make_response, redirect, request, url_for
from markupsafe import Markup
from werkzeug import wrappers

from examsmith.api.scan_review import ScannedAnswer, ScanReview
from examsmith.core.errors import InputError
from examsmith.core.language import say
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.questions.keys import typed_key
from examsmith.generator.document.content import Content
from examsmith.generator.document.working import Working
from examsmith.generator.kinds import worked_answer
from examsmith.markbook.results.naming import printed_names
from examsmith.portal.paper_view import PageWriter
from examsmith.portal.web.pages import page
from examsmith.scanning.kept import Strays, name_file, page_file

_TEMPLATES = Path(str(files("examsmith.templates")))
_ASSETS = {
    "css": ("text/css", "portal/static/site.css", "portal/static/paper.css", "review/review.css"),
    "js": ("text/javascript", "review/review.js"),
    "svg": ("image/svg+xml", "portal/static/icon.svg"),
}
_ANSWERS_TO_A_PAGE = 40

routes = Blueprint("scans", __name__, template_folder=_TEMPLATES)


def _review() -> ScanReview:
    review: ScanReview = g.review
    return review


def _words(key: str, **details: object) -> str:
    return say(_review().book.sitting.exam.language, f"review.{key}", **details)


def _printed(answer: ScannedAnswer) -> dict[str, Markup]:
    """The question and its solution, with this student's values."""
    writer, asked = PageWriter(_review().book.sitting), Content(answer.variant)
    solved = Working(Content(answer.variant, in_solution=True))
    return {
        "statement": writer.blocks(asked.blocks(answer.variant.question.spec.text)),
        "ask": writer.blocks(asked.blocks(answer.part.spec.ask)),
        "solution": writer.blocks(list(worked_answer(solved, answer.part))),
    }


def _page(template: str, status: int = 200, **context: object) -> Response:
    sitting = _review().book.sitting
    return page(
        f"review/{template}.html",
        status,
        sitting=sitting,
        names=printed_names(sitting.exam),
        say=_words,
        figure=lambda marks: format_marks(marks, sitting.exam.language),
        printed=_printed,
        key_of=lambda answer: typed_key(answer.variant, answer.part),
        **context,
    )


@routes.errorhandler(InputError)
def explain(error: InputError) -> Response:
    return _page("faults", 409, faults=error.faults)


@routes.get("/")
def overview() -> Response:
    return _page("overview", found=_review().overview())


def _part() -> str:
    if (name := request.args["part"]) not in _review().book.sitting.exam.columns:
        abort(404)
    return name


@routes.get("/part")
def part() -> Response:
    name, everyone = _part(), request.args.get("show") == "all"
    students = _review().students(name, everyone=everyone)
    # By the last student shown, since those who were dealt with leave the list.
    order = {student: n for n, student in enumerate(_review().students(name, everyone=True))}
    after = order.get(request.args.get("after", ""), -1)
    students = [student for student in students if order.get(student, -1) > after]
    shown, show = students[:_ANSWERS_TO_A_PAGE], "all" if everyone else None
    if len(students) > len(shown):
        following = url_for(".part", part=name, show=show, after=shown[-1])
    else:
        following = url_for(".next_part", part=name, show=show)
    answers = _review().answers(shown, name)
    return _page("part", part=name, everyone=everyone, answers=answers, following=following)


@routes.get("/next")
def next_part() -> wrappers.Response:
    found, show = _review().overview(), request.args.get("show")
    names, counts = list(found.answers), found.answers if show else found.waiting
    later = names[names.index(_part()) + 1 :] if "part" in request.args else names
    if name := next((name for name in later if counts[name]), None):
        return redirect(url_for(".part", part=name, show=show))
    return redirect(url_for(".overview"))


@routes.post("/answer")
def decide() -> wrappers.Response:
    review, form, name, student = _review(), request.form, _part(), request.args["student"]
    if not review.answers([student], name):
        abort(404)
    problem, marks = "", form.get("full") or form.get("marks", "")
    if "undo" in form:
        review.undo(student, name)
    else:
        typed = {field: form.get(field, "") for field in ("seen", "reading", "comment")}
        problem = review.decide(student, name, marks=marks, **typed)
    return _page(
        "part",
        422 if problem else 200,
        part=name,
        everyone=False,
        answers=review.answers([student], name),
        following=url_for(".part", part=name),
        problem=problem,
        typed=form if problem not in ("", "answer_changed") else {},
    )


@routes.post("/spare")
def name_spare() -> wrappers.Response:
    _review().name_spare(request.form["spare"], request.form["student"].strip())
    return redirect(url_for(".overview"), 303)


@routes.post("/unplaced/<digest>")
def place(digest: str) -> wrappers.Response:
    form = request.form
    if "discard" in form:
        _review().discard(digest)
    elif not _review().place(digest, form["paper"].strip(), form.get("page", 0, type=int)):
        return _page("faults", 409, faults=[_words("poorer")])
    return redirect(url_for(".overview"), 303)


def _jpeg(picture: Path | bytes | None) -> Response:
    if isinstance(picture, Path):
        picture = picture.read_bytes() if picture.is_file() else None
    return Response(picture or abort(404), mimetype="image/jpeg")


@routes.get("/unplaced/<digest>")
def unplaced_picture(digest: str) -> Response:
    return _jpeg(Strays(_review().folder).picture(digest))


@routes.get("/picture/<name>")
def picture(name: str) -> Response:
    return _jpeg(_review().book.picture(name))


@routes.get("/page/<int:number>")
def page_picture(number: int) -> Response:
    return _jpeg(page_file(_review().folder, request.args["paper"], number))


@routes.get("/name")
def name_picture() -> Response:
    return _jpeg(name_file(_review().folder, request.args["paper"]))


@cache
def _joined(sources: tuple[str, ...]) -> bytes:
    return b"\n".join((_TEMPLATES / source).read_bytes() for source in sources)


@routes.get("/review.<any(css, js, svg):kind>")
def asset(kind: str) -> Response:
    media_type, *sources = _ASSETS[kind]
    return make_response(_joined(tuple(sources)), {"Content-Type": f"{media_type}; charset=utf-8"})
