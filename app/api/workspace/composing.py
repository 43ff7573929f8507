"""The list of an exam's questions, and the edits to it."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from examsmith.api.workspace import catalogue, documents
from examsmith.api.workspace.catalogue import Card
from examsmith.api.workspace.documents import Document
from examsmith.api.workspace.folder import Item, Workspace
from examsmith.api.workspace.forms import Edit, Form
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import AuthorError
from examsmith.generator.loading.locations import BANK, bank_path, beside


@dataclass(frozen=True)
class ListedQuestion:
    place: list[str | int]
    cards: list[Card]
    """Several if each student gets some of them."""
    pick: str
    section: str
    """The title of the section that it opens, if it opens one."""


def _lists(form: Form) -> list[list[str | int]]:
    sections = range(len(form.names("sections")))
    inner: list[list[str | int]] = [["sections", position, "questions"] for position in sections]
    return [["questions"], *inner]


def _card(workspace: Workspace, exam: Item, reference: str, language: str) -> Card:
    with suppress(AuthorError):
        if reference.startswith(BANK):
            bank_path(reference)
            return catalogue.card(reference, reference, language)
        path = Path(os.path.normpath(beside(exam.path.parent, reference)))
        if path.is_relative_to(workspace.root):
            return catalogue.own_card(workspace.item("question", path), language)
        return catalogue.card("", str(path), language)
    return Card("", "", reference)


def _references(form: Form, place: list[str | int]) -> list[list[str | int]]:
    """Where an entry names its questions."""
    if "from" in form.names(*place):
        return [field.place for field in form.rows(*place, "from")]
    return [place]


def entries(
    workspace: Workspace, exam: Item, form: Form, language: str
) -> Iterator[ListedQuestion]:
    for listed in _lists(form):
        section = (form.field(*listed[:-1], "title").value or "") if listed[:-1] else ""
        for position in range(len(form.names(*listed))):
            place = [*listed, position]
            names = [form.yaml.value(*at) or "" for at in _references(form, place)]
            cards = [_card(workspace, exam, name, language) for name in names]
            pick = form.yaml.value(*place, "pick") or "1"
            yield ListedQuestion(place, cards, pick, "" if position else section)


def _reference(exam: Item, source: str) -> str:
    if source.startswith(BANK):
        return source
    return Path(os.path.relpath(source, exam.path.parent)).as_posix()


def add_question(workspace: Workspace, exam: Item, key: str) -> None:
    """Adds a question at the end. The file's version is not checked, as this undoes no edit."""
    source, document = catalogue.source_of(workspace, key), documents.read(exam)
    form = Form(document.text, "en")
    if any(one.key == key for entry in entries(workspace, exam, form, "en") for one in entry.cards):
        return
    form.yaml.add(_lists(form)[-1], None, _reference(exam, source))
    documents.save(exam, Document(form.yaml.text, document.version))


def edit(exam: Item, version: str, edits: Sequence[Edit], language: str) -> None:
    text = Form(documents.read(exam).text, language).apply(edits)
    documents.save(exam, Document(text, version))


def own_question(workspace: Workspace, exam: Item, key: str) -> Item:
    """One of the exam's questions, ready to edit. A bank entry is first replaced by a copy."""
    if not key.startswith(BANK):
        return workspace.find(key, "question")
    document = documents.read(exam)
    form = Form(document.text, "en")
    for entry in entries(workspace, exam, form, "en"):
        for place in _references(form, entry.place):
            if form.yaml.value(*place) == key:
                item = catalogue.copy_of(workspace, key)
                form.yaml.set(place, _reference(exam, str(item.path)))
                documents.save(exam, Document(form.yaml.text, document.version))
                return item
    raise RefusedError("gone")


def with_drafts(workspace: Workspace, exam: Item) -> list[Item]:
    """The exam's files that have a draft, which a build would leave out."""
    used = {path.resolve() for path in catalogue.loaded_file(str(exam.path)).paths}
    drafted = filter(documents.has_draft, workspace.items("question", "exam"))
    return [item for item in drafted if item.path.resolve() in used]
