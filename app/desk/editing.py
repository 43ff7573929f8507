"""The editor of a question or an exam file: a form, the whole text, and a live preview."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from flask import Response, abort, jsonify, render_template, request
from pydantic import TypeAdapter, ValidationError

from examsmith.api.workspace import catalogue, documents, previews
from examsmith.api.workspace.documents import Document
from examsmith.api.workspace.folder import Item
from examsmith.api.workspace.forms import Edit, Form, without_superseded
from examsmith.api.workspace.previews import Wanted
from examsmith.api.workspace.refusal import RefusedError
from examsmith.desk.pages import (
    desk,
    dropped_files,
    explained,
    find,
    go_to,
    language,
    page,
    sent_file,
    teachers_routes,
    tell,
)

routes = teachers_routes("editing")


@dataclass
class _Typed:
    """What the editor holds."""

    text: str
    version: str
    edits: list[Edit] = field(default_factory=list)
    wanted: Wanted = field(default_factory=Wanted)
    save: bool = False
    is_untouched: bool = False
    """Whether nothing was typed since the file was opened or saved."""


def _document(identifier: str) -> Item:
    return find(identifier, "question", "exam")


@routes.get("/files/<id>")
def editor(id: str) -> Response:
    item = _document(id)
    draft = documents.read_draft(item)
    return page(
        "editor.html",
        item=item,
        card=catalogue.own_card(item, language()),
        document=draft or documents.read(item),
        has_draft=draft is not None,
    )


def _form_html(item: Item, text: str, shown_in: str) -> tuple[str, Form | None]:
    form = None
    with suppress(RefusedError):
        form = Form(text, shown_in) if item.kind == "question" else None
    return render_template("desk/question_form.html", form=form), form


def _keep(item: Item, typed: _Typed) -> tuple[Document, Path, str]:
    """The text after the edits, the file that now holds it, and why an edit was refused."""
    if typed.is_untouched:  # it follows the file, and leaves another tab's draft alone
        return documents.read(item), item.path, ""
    text, problem = typed.text, ""
    for edit in without_superseded(typed.edits):
        try:
            text = Form(text, language()).apply([edit])
        except RefusedError as refusal:
            problem = explained(refusal)
    document = Document(text, typed.version)
    source = documents.keep_draft(item, document)
    if source == item.path:
        return documents.read(item), source, problem
    if typed.save and document.version == documents.read(item).version:
        version = documents.save_edited(desk().workspace, item, document)
        return Document(text, version), item.path, problem
    return document, source, problem


@routes.post("/files/<id>")
def update(id: str) -> Response:
    """Keeps the draft, saves it if asked, and answers with all that the editor shows."""
    try:
        item, typed = _document(id), TypeAdapter(_Typed).validate_json(request.get_data())
    except ValidationError:
        abort(400)
    document, source, problem = _keep(item, typed)
    text, version = document.text, document.version
    shown = previews.preview_draft(item, source, typed.wanted)
    form_html, form = _form_html(item, text, shown.language or typed.wanted.language or language())
    own = [fault for fault in shown.faults if fault.file == str(item.path) and fault.line]
    return jsonify(
        text=text,
        version=version,
        saved=source == item.path,
        conflict=version != documents.read(item).version,
        problem=problem,
        glance=shown.is_glance,
        form=form_html,
        preview=render_template("desk/preview.html", shown=shown, item=item),
        marks=[
            {
                "line": fault.line,
                "warning": bool(fault.warning),
                "text": "; ".join(filter(None, (fault.message, fault.cure))),
                "place": form.yaml.place_of(fault.line or 0) if form else [],
            }
            for fault in own
        ],
    )


@routes.post("/files/<id>/discard")
def discard(id: str) -> Response:
    documents.discard_draft(desk().workspace, _document(id))
    tell("draft_discarded")
    return go_to("editing.editor", id=id, exam=request.args.get("exam"))


@routes.post("/files/<id>/keep-both")
def keep_both(id: str) -> Response:
    made = documents.save_draft_as_copy(desk().workspace, _document(id))
    tell("saved_as_copy", name=made.name)
    return go_to("editing.editor", id=made.id)


@routes.post("/files/<id>/images")
def add_images(id: str) -> Response:
    return jsonify(names=documents.add_images(_document(id), dropped_files()))


@routes.get("/files/<id>/<any(paper, solution):which>.pdf")
def pdf(id: str, which: str) -> Response:
    item, asked = _document(id), request.args
    source: Path = documents.draft_path(item) if documents.read_draft(item) else item.path
    seed, shown_in = asked.get("seed", 1, type=int), asked.get("language") or None
    data = previews.pdf(source, seed, shown_in, solved=which == "solution")
    return sent_file(data, f"{which}.pdf")
