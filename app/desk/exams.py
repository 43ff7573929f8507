"""Composing an exam from the bank and from the teacher's questions."""

import json

from flask import Response, abort, request

from examsmith.api.workspace import catalogue, composing, documents, overview
from examsmith.api.workspace.forms import Form, edits_from
from examsmith.api.workspace.refusal import RefusedError
from examsmith.desk.pages import desk, find, go_to, language, page, teachers_routes

routes = teachers_routes("exams")


@routes.post("/exams")
def create() -> Response:
    item = documents.create(desk().workspace, "exam", request.form.get("title", ""), language())
    return go_to("exams.compose", id=item.id)


@routes.get("/exams/<id>")
def compose(id: str) -> Response:
    workspace, item = desk().workspace, find(id, "exam")
    document, sought = documents.read(item), request.args.get("find", "").split()
    try:
        form = Form(document.text, language())
    except RefusedError:
        return go_to("editing.editor", id=id)
    entries = list(composing.entries(workspace, item, form, language()))
    return page(
        "compose.html",
        item=item,
        card=catalogue.own_card(item, language()),
        form=form,
        version=document.version,
        entries=entries,
        chosen={card.key for entry in entries for card in entry.cards},
        faults=catalogue.loaded_file(str(item.path)).faults if entries else [],
        own=catalogue.own_questions(workspace, sought, language()),
        bank=[card for card in catalogue.bank_cards(sought, language()) if not card.is_exam],
        sittings=overview.sittings_of(desk(), item),
    )


def _back(id: str) -> Response:
    return go_to("exams.compose", id=id, find=request.args.get("find"))


@routes.post("/exams/<id>/add")
def add(id: str) -> Response:
    composing.add_question(desk().workspace, find(id, "exam"), request.form["key"])
    return _back(id)


@routes.post("/exams/<id>/edit")
def edit(id: str) -> Response:
    form = request.form
    try:
        place = json.loads(form["place"])
    except ValueError:
        abort(400)
    edits = edits_from([{"do": form["do"], "place": place, "value": form.get("value", "")}])
    composing.edit(find(id, "exam"), form["version"], edits, language())
    return _back(id)


@routes.post("/exams/<id>/question")
def write_question(id: str) -> Response:
    """Opens one of its questions in the editor, or a new one."""
    workspace, exam = desk().workspace, find(id, "exam")
    if key := request.form.get("key"):
        question = composing.own_question(workspace, exam, key)
    else:
        question = documents.create(workspace, "question", "", language())
        composing.add_question(workspace, exam, question.id)
    return go_to("editing.editor", id=question.id, exam=id)
