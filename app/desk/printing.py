"""Building a class's papers, and printing them."""

from flask import Response, request, url_for

from examsmith.api.workspace import catalogue, classes, composing, overview, sittings
from examsmith.api.workspace.folder import Item
from examsmith.api.workspace.refusal import RefusedError
from examsmith.api.workspace.sittings import Order
from examsmith.desk.classes import posted_class
from examsmith.desk.pages import (
    desk,
    find,
    go_to,
    in_background,
    language,
    page,
    sent_file,
    teachers_routes,
)

routes = teachers_routes("printing")


@routes.get("/exams/<id>/print")
def choose_class(id: str) -> Response:
    item = find(id, "exam", "question")
    return page(
        "build.html",
        item=item,
        card=catalogue.own_card(item, language()),
        drafts=composing.with_drafts(desk().workspace, item),
        classes=[one for one in classes.classes(desk().workspace) if one.students],
        sittings=overview.sittings_of(desk(), item),
    )


def _build(sitting: Item, order: Order, back: str) -> Response:
    then = url_for("printing.papers", id=sitting.id)
    return in_background("build", sitting, sittings.building(sitting, order), back, then)


@routes.post("/exams/<id>/print")
def build(id: str) -> Response:
    form, order = request.form, Order(find(id, "exam", "question"))
    match form.get("class"):
        case "nameless":
            order.copies = form.get("copies", 0, type=int)
        case "new":
            order.roster = posted_class().item
        case chosen:
            order.roster = find(chosen or "", "class")
    sitting = sittings.place_for(desk().workspace, order)
    order.spares = form.get("spares", 0, type=int)
    order.url = desk().online.address(sitting) if "codes" in form else None
    return _build(sitting, order, url_for("printing.choose_class", id=id))


@routes.get("/sittings/<id>")
def papers(id: str) -> Response:
    item = find(id, "sitting")
    if sittings.stored(item).lms_format:
        return go_to("collecting.collect", id=id)
    return page(
        "papers.html",
        standing=overview.standing(desk(), item),
        papers=list(sittings.stored(item).printed.values()),
        to_print=sittings.to_print(item),
        spare_count=len(sittings.stored(item).spares),
        is_behind=sittings.is_behind_its_files(item),
        spares=sittings.spares_to_print(item),
        pdf=lambda folder, student: sittings.student_pdf(item, folder, student),
    )


@routes.post("/sittings/<id>/build")
def build_again(id: str) -> Response:
    workspace, item = desk().workspace, find(id, "sitting")
    if (exam := sittings.exam_of(workspace, item)) is None:
        raise RefusedError("no_exam_file")
    if "force" in request.form and overview.standing(desk(), item).answered:
        raise RefusedError("has_answers")
    order = Order(exam, sittings.roster_of(workspace, item), force="force" in request.form)
    order.spares = request.form.get("spares", 0, type=int)
    return _build(item, order, url_for("printing.papers", id=id))


@routes.get("/sittings/<id>/file")
def download(id: str) -> Response:
    path = sittings.download(find(id, "sitting"), request.args.get("name", ""))
    return sent_file(path.read_bytes(), path.name)
