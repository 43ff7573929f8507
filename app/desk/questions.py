"""Browsing the teacher's questions and the bank's."""

from flask import Response, abort, request, url_for

from examsmith.api.workspace import catalogue, documents, packages, previews
from examsmith.desk.pages import (
    desk,
    dropped_files,
    go_to,
    in_background,
    language,
    page,
    teachers_routes,
)

routes = teachers_routes("questions")


def _source() -> str:
    return catalogue.source_of(desk().workspace, request.args.get("key", ""))


@routes.get("/questions")
def library() -> Response:
    sought = request.args.get("find", "").split()
    own = catalogue.own_questions(desk().workspace, sought, language())
    return page("library.html", own=own, bank=catalogue.bank_cards(sought, language()))


@routes.post("/questions")
def create() -> Response:
    title = request.form.get("title", "")
    item = documents.create(desk().workspace, "question", title, language())
    return go_to("editing.editor", id=item.id)


@routes.post("/questions/copy")
def copy() -> Response:
    item = catalogue.copy_of(desk().workspace, request.form["key"])
    return go_to("exams.compose" if item.kind == "exam" else "editing.editor", id=item.id)


@routes.post("/questions/import")
def bring_in() -> Response:
    workspace, here = desk().workspace, url_for("questions.library")
    work = packages.importing(workspace, dropped_files())
    return in_background("import", workspace.item("question", workspace.own), work, here, here)


@routes.get("/questions/look")
def look() -> Response:
    source, key, seed = _source(), request.args["key"], request.args.get("seed", 1, type=int)
    card = catalogue.card(key, source, language())
    shown = previews.preview(
        source, previews.Wanted(seed, language() if card.is_from_bank else None)
    )
    return page("look.html", card=card, shown=shown, seed=seed)


@routes.get("/questions/picture")
def picture() -> Response:
    image = catalogue.picture(_source(), language()) or abort(404)
    response = Response(image.data, mimetype=image.media_type)
    # A colleague's SVG may hold a script.
    policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox"
    response.headers["Content-Security-Policy"] = policy
    if request.args["key"].startswith("bank:"):
        response.headers["Cache-Control"] = "private, max-age=3600"
    return response
