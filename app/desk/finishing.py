"""Finishing: mended keys, void parts, the report, feedback, and the files to take away."""

from flask import Response, request, url_for

from examsmith.api.workspace import mending, overview, packages, queue, sittings
from examsmith.api.workspace import results as outputs
from examsmith.api.workspace.catalogue import own_card
from examsmith.api.workspace.folder import Item
from examsmith.api.workspace.refusal import RefusedError
from examsmith.desk.pages import (
    desk,
    dropped_files,
    find,
    go_to,
    in_background,
    language,
    markbook,
    page,
    sent_file,
    teachers_routes,
    tell,
)

routes = teachers_routes("finishing")


@routes.get("/sittings/<id>/finish")
def results(id: str) -> Response:
    with markbook(id) as (item, book):
        marks, is_online = book.marks(), desk().online.is_open(item)
        return page(
            "finish.html",
            standing=overview.standing(desk(), item),
            marks=marks,
            summary=outputs.summary(book, marks),
            names=queue.names(book),
            places=book.sitting.exam.spec.decimals,
            is_behind=sittings.is_behind_its_files(item),
            is_released=is_online and outputs.phase(book) == "released",
            concerns=outputs.concerns(book, is_online=is_online),
        )


@routes.get("/sittings/<id>/<any('grades.xlsx', 'grades.csv', 'report.html'):name>")
def table(id: str, name: str) -> Response:
    with markbook(id) as (item, book):
        data = outputs.table(book, name)
    return sent_file(data, f"{item.path.name}-{name}")


@routes.get("/sittings/<id>/void")
def void(id: str) -> Response:
    part = request.args.get("part", "")
    with markbook(id) as (item, book):
        is_voiding = part not in book.marks().void
        return page(
            "moves.html",
            standing=overview.standing(desk(), item),
            effect=mending.of_voiding(book, part, void=is_voiding),
            names=queue.names(book),
            action="void" if is_voiding else "restore",
            part=part,
        )


@routes.post("/sittings/<id>/void")
def set_void(id: str) -> Response:
    part, is_voiding = request.form["part"], request.form["action"] == "void"
    with markbook(id) as (_, book):
        book.change_void(add=[part] * is_voiding, remove=[part] * (not is_voiding))
    tell("voided" if is_voiding else "restored")
    return go_to("finishing.results", id=id)


def _exam_file(item: Item) -> Item:
    if exam := sittings.exam_of(desk().workspace, item):
        return exam
    raise RefusedError("no_exam_file")


@routes.post("/sittings/<id>/key")
def edit_key(id: str) -> Response:
    exam = _exam_file(find(id, "sitting"))
    question = mending.question_file(desk().workspace, exam, request.form["part"])
    return go_to("editing.editor", id=question.id, sitting=id)


@routes.get("/sittings/<id>/mend")
def mend(id: str) -> Response:
    with markbook(id) as (item, book):
        return page(
            "moves.html",
            standing=overview.standing(desk(), item),
            effect=mending.of_edits(book, _exam_file(item)),
            names=queue.names(book),
            action="mend",
            part="",
        )


@routes.post("/sittings/<id>/mend")
def apply_edits(id: str) -> Response:
    item, here = find(id, "sitting"), url_for("finishing.results", id=id)
    work = sittings.building(item, sittings.Order(_exam_file(item)))
    return in_background("mend", item, work, here, here)


@routes.post("/sittings/<id>/release")
def release(id: str) -> Response:
    is_releasing = request.form["released"] == "yes"
    with markbook(id) as (item, book):
        concerns = outputs.concerns(book, is_online=desk().online.is_open(item))
    if is_releasing and concerns.keys() - request.form.keys():
        raise RefusedError("unconfirmed")
    outputs.release(desk().online.open(item).classroom.markbook, released=is_releasing)
    return go_to("finishing.results", id=id)


@routes.post("/sittings/<id>/feedback")
def feedback(id: str) -> Response:
    item, here = find(id, "sitting"), url_for("finishing.results", id=id)
    worksheet = dropped_files()[0] if request.form.get("batch") else None
    work = outputs.making_feedback(item, request.form["form"], worksheet)
    return in_background("feedback", item, work, here, here)


@routes.post("/sittings/<id>/gradebook")
def gradebook(id: str) -> Response:
    item, here = find(id, "sitting"), url_for("finishing.results", id=id)
    column, maximum = (
        request.form.get("column", "").strip(),
        request.form.get("maximum", type=float),
    )
    work = outputs.filling_gradebook(item, dropped_files()[0], column, maximum)
    return in_background("gradebook", item, work, here, here)


@routes.get("/exams/<id>/package")
def package_form(id: str) -> Response:
    item = find(id, "exam", "question")
    card = own_card(item, language())
    return page("package.html", item=item, card=card, formats=packages.SUFFIXES)


@routes.post("/exams/<id>/package")
def package(id: str) -> Response:
    item, here = find(id, "exam", "question"), url_for("finishing.package_form", id=id)
    variants = request.form.get("variants", type=int)
    work = packages.exporting(desk().workspace, item, request.form["to"], variants)
    return in_background("package", item, work, here, here)
