"""The marking queue, and the review of scans."""

from collections import Counter
from typing import Any

from flask import Blueprint, Response, g, request, url_for

from examsmith.api.scan_review import ScanReview
from examsmith.api.workspace import overview, queue
from examsmith.desk.pages import (
    desk,
    find,
    go_to,
    markbook,
    page,
    teachers_routes,
    tell,
)
from examsmith.review import pages as review

routes = teachers_routes("marking")
scans = Blueprint("sitting", __name__, url_prefix="/teacher/sittings/<sitting>/scans")
scans.register_blueprint(review.routes)


@scans.url_value_preprocessor
def _take_sitting(_endpoint: str | None, values: dict[str, Any] | None) -> None:
    g.sitting_id = (values or {}).pop("sitting")


@scans.url_defaults
def _add_sitting(_endpoint: str, values: dict[str, Any]) -> None:
    values.setdefault("sitting", g.get("sitting_id"))


@scans.before_request
def _open_review() -> None:
    item = find(g.sitting_id, "sitting")
    g.review = ScanReview(item.path, desk().books.book(item))
    g.review_back = url_for("collecting.collect", id=item.id)


@routes.get("/sittings/<id>/mark", endpoint="queue")
def show_queue(id: str) -> Response:
    asked = request.args
    with markbook(id) as (item, book):
        marks, part = book.marks(), asked.get("part", "")
        groups, skipped = queue.groups(marks), asked.get("skip", 0, type=int)
        group, at = None, 0
        if "student" in asked:
            group = queue.one_answer(marks, asked["student"], part)
        elif groups:
            group = groups[at := queue.position(book, groups, part, skipped)]
        return page(
            "mark.html",
            standing=overview.standing(desk(), item),
            names=queue.names(book),
            waiting=Counter(name for _, name in marks.queue()),
            group=group,
            shown=group and queue.shown(book, group),
            comments=queue.used_comments(marks, group.part) if group else [],
            exam_language=book.sitting.exam.language,
            skipped=skipped,
            at=at,
            groups=len(groups),
            can_undo=id in desk().last_marked,
        )


@routes.post("/sittings/<id>/mark")
def give(id: str) -> Response:
    form, part = request.form, request.form["part"]
    seen = {student: form[f"seen:{student}"] for student in form.getlist("student")}
    typed = {"marks": form["marks"], "comment": form["comment"]}
    with markbook(id) as (item, book):
        if "take_back" in form:
            taken = queue.take_back(book, part, seen)
        elif "reading" in form:
            taken = queue.read_scan(item, book, part, seen, typed | {"reading": form["reading"]})
        else:
            ticks = " ".join(map(str, form.getlist("tick", type=int)))
            taken = queue.give(book, part, seen, ticks, **typed)
    desk().last_marked[id] = taken
    if student := request.args.get("student"):
        return go_to("collecting.student", id=id, student=student)
    return go_to("marking.queue", id=id)


@routes.post("/sittings/<id>/mark/undo")
def undo(id: str) -> Response:
    if taken := desk().last_marked.pop(id, None):
        with markbook(id) as (_, book):
            queue.undo(book, taken)
        tell("mark_undone")
    return go_to("marking.queue", id=id)


@routes.post("/sittings/<id>/mark/settle")
def settle(id: str) -> Response:
    with markbook(id) as (_, book):
        tell("settled", count=book.settle([request.form["part"]]))
    return go_to("marking.queue", id=id)


@routes.get("/sittings/<id>/pictures/<name>")
def picture(id: str, name: str) -> Response:
    with markbook(id) as (_, book):
        data = queue.picture(book, request.args.get("student", ""), name)
    return Response(data, mimetype="image/png" if data.startswith(b"\x89PNG") else "image/jpeg")
