"""The first page, the bin, and files on their way in."""

from flask import Response, jsonify, request

from examsmith.api.workspace import classes, documents, trash, uploads
from examsmith.api.workspace import overview as standings
from examsmith.api.workspace.refusal import RefusedError
from examsmith.desk.pages import desk, find, go_to, language, page, teachers_routes, tell

routes = teachers_routes("home")
_LISTS = {"question": "questions.library", "class": "classes.listing"}


@routes.get("/")
def overview() -> Response:
    exams, workspace = standings.exams(desk(), language()), desk().workspace
    listed, sat = classes.classes(workspace), classes.exams_sat(workspace)
    return page("home.html", exams=exams, classes=listed, sat=sat)


@routes.post("/delete/<id>")
def delete(id: str) -> Response:
    item = find(id)
    if desk().jobs.running(item.id):
        raise RefusedError("busy")
    if item.kind == "sitting":
        desk().online.close(item)
        desk().books.close(item)
    elif item.kind != "class":
        documents.discard_draft(desk().workspace, item)
    tell("deleted", trash.throw_away(desk().workspace, item), name=item.name)
    return go_to(_LISTS.get(item.kind, "home.overview"))


@routes.get("/bin")
def bin() -> Response:
    return page("bin.html", binned=trash.binned(desk().workspace))


@routes.post("/bin/<id>")
def bring_back(id: str) -> Response:
    item = trash.bring_back(desk().workspace, id)
    tell("brought_back", name=item.name)
    return go_to(_LISTS.get(item.kind, "home.overview"))


@routes.post("/upload/<batch>/<int:number>/<int:offset>")
def upload(batch: str, number: int, offset: int) -> Response:
    name = request.args.get("name", "")
    uploads.receive(desk().workspace, batch, number, name, offset, request.get_data())
    return jsonify()
