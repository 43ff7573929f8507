"""Collecting answers: by dropping files, by typing, and online."""

from flask import Response, request, url_for

from examsmith.api.workspace import collecting, overview, results
from examsmith.api.workspace.online import PREFIX
from examsmith.desk.pages import (
    desk,
    dropped_files,
    find,
    go_to,
    in_background,
    markbook,
    page,
    redirect,
    teachers_routes,
    tell,
)

routes = teachers_routes("collecting")


@routes.get("/sittings/<id>/collect")
def collect(id: str) -> Response:
    with markbook(id) as (item, book):
        marks = book.marks()
        return page(
            "collect.html",
            standing=overview.standing(desk(), item),
            marks=marks,
            sheets=collecting.sheets(item, book),
            sources_of=collecting.sources_of,
            has_scans=collecting.has_scans(item, marks),
            phase=results.phase(book),
            is_online=desk().online.is_open(item),
        )


@routes.post("/sittings/<id>/collect")
def drop(id: str) -> Response:
    item, here = find(id, "sitting"), url_for("collecting.collect", id=id)
    return in_background("collect", item, collecting.taking_in(item, dropped_files()), here, here)


@routes.post("/sittings/<id>/sheets")
def count_sheet(id: str) -> Response:
    with markbook(id) as (item, book):
        counts = request.form["counts"] == "yes"
        collecting.count_sheet(item, book, request.form["place"], counts=counts)
    return go_to("collecting.collect", id=id)


@routes.post("/sittings/<id>/online")
def put_online(id: str) -> Response:
    item = find(id, "sitting")
    if request.form["online"] == "yes":
        desk().online.open(item)
    else:
        desk().online.close(item)
    return go_to("collecting.collect", id=id)


@routes.get("/sittings/<id>/student")
def student(id: str) -> Response:
    with markbook(id) as (item, book):
        marked = collecting.student(book, request.args.get("student", ""))
        everyone = list(book.marks().students)
        at = everyone.index(marked.result.id)
        return page(
            "student.html",
            standing=overview.standing(desk(), item),
            marked=marked,
            boxes=collecting.boxes(book, marked),
            previous=everyone[at - 1] if at else None,
            following=next(iter(everyone[at + 1 :]), None),
        )


@routes.post("/sittings/<id>/student")
def type_answers(id: str) -> Response:
    form, student_id = request.form, request.args.get("student", "")
    typed = zip(*map(form.getlist, ("part", "was", "answer")), strict=False)
    changed = {part: new for part, was, new in typed if new.split() != was.split()}
    with markbook(id) as (_, book):
        collecting.type_answers(book, student_id, changed)
        result = collecting.student(book, student_id).result
    tell("answers_saved", name=result.name or result.id)
    if then := form.get("then"):
        return go_to("collecting.student", id=id, student=then)
    return go_to("collecting.collect", id=id)


@routes.post("/sittings/<id>/paper")
def assign_paper(id: str) -> Response:
    student_id = request.form["student"].strip()
    with markbook(id) as (_, book):
        book.assign_papers([(student_id, request.form["paper"].strip())])
    tell("paper_assigned")
    return go_to("collecting.collect", id=id)


@routes.post("/sittings/<id>/trial")
def clear_trial(id: str) -> Response:
    item, here = find(id, "sitting"), url_for("collecting.collect", id=id)
    return in_background("clear", item, collecting.clearing_trial(item), here, here)


@routes.post("/sittings/<id>/late")
def late_work(id: str) -> Response:
    """Opens the late work. That page is the portal's, so the exam goes back online if need be."""
    desk().online.open(find(id, "sitting"))
    return redirect(f"{request.script_root}{PREFIX}/{id}/teacher/late")
