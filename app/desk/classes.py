"""The teacher's classes."""

from flask import Response, request

from examsmith.api.workspace import catalogue, classes, overview, sittings
from examsmith.api.workspace.classes import Class
from examsmith.desk.pages import (
    desk,
    dropped_files,
    find,
    go_to,
    language,
    page,
    teachers_routes,
    tell,
    words,
)

routes = teachers_routes("classes")


def posted_class() -> Class:
    """Adds the class that the form holds, as a file or as pasted cells."""
    workspace, title = desk().workspace, request.form.get("title", "").strip()
    if request.form.get("batch"):
        return classes.add_file(workspace, title, dropped_files()[0])
    pasted = request.form.get("pasted", "")
    return classes.add_pasted(workspace, title or words("usual_class"), pasted, language())


@routes.get("/classes")
def listing() -> Response:
    workspace = desk().workspace
    return page(
        "classes.html", classes=classes.classes(workspace), sat=classes.exams_sat(workspace)
    )


@routes.post("/classes")
def add() -> Response:
    added = posted_class()
    tell("class_added", count=len(added.students))
    return go_to("classes.students", id=added.item.id)


@routes.get("/classes/<id>")
def students(id: str) -> Response:
    item = find(id, "class")
    sat = [
        overview.standing(desk(), one)
        for one in desk().workspace.items("sitting")
        if sittings.origin(one).roster == item.name
    ]
    exams = [catalogue.own_card(one, language()) for one in desk().workspace.items("exam")]
    taken = {one.exam.id for one in sat if one.exam}
    others = [card for card in exams if not card.has_faults and card.key not in taken]
    return page("class.html", shown=classes.read(item), sittings=sat, exams=others)


@routes.post("/classes/<id>")
def replace(id: str) -> Response:
    old, new = find(id, "class"), posted_class()
    item = classes.replace_list(desk().workspace, old, new.item)
    tell("class_replaced", count=len(new.students))
    return go_to("classes.students", id=item.id)
