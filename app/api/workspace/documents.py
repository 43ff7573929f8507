"""Reads and saves question and exam files, and keeps what is half-written.

A draft is a hidden file beside its original, so that it finds the same images and questions.
"""

import hashlib
import re
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from examsmith.api.workspace import trash
from examsmith.api.workspace.folder import Item, Kind, Workspace, stem_for
from examsmith.api.workspace.refusal import RefusedError
from examsmith.api.workspace.yaml_text import YamlText
from examsmith.core import limits
from examsmith.core.files import (
    decode,
    read_bytes,
    unused_name,
    write_atomically,
    write_if_changed,
    writing,
)
from examsmith.generator.loading.loader import IMAGE_SUFFIXES

_FOOT = "\n# draft of "
_saving = threading.Lock()


@dataclass(frozen=True)
class Document:
    text: str
    version: str
    """Of the file that this text started from."""


def _version(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def _with_plain_newlines(text: str) -> str:
    return re.sub(r"\r\n?", "\n", text)


def read(item: Item) -> Document:
    data = read_bytes(item.path, limits.QUESTION_BYTES)
    return Document(_with_plain_newlines(decode(data, item.path)), _version(data))


def draft_path(item: Item) -> Path:
    return item.path.with_name(f".{item.path.stem}.draft{item.path.suffix}")


def has_draft(item: Item) -> bool:
    return draft_path(item).exists()


def read_draft(item: Item) -> Document | None:
    try:
        text, _, version = draft_path(item).read_bytes().decode(errors="replace").rpartition(_FOOT)
    except OSError:
        return None
    return Document(text, version.strip()) if text != read(item).text else None


def keep_draft(item: Item, document: Document) -> Path:
    """Stores the draft, and returns its file: the item's own file, if nothing differs."""
    if document.text == read(item).text:
        _forget_draft(item)
        return item.path
    version = re.sub(r"\W", "", document.version)
    write_if_changed(draft_path(item), f"{document.text}{_FOOT}{version}\n".encode())
    return draft_path(item)


def _forget_draft(item: Item) -> None:
    with writing(draft_path(item)):
        draft_path(item).unlink(missing_ok=True)


def discard_draft(workspace: Workspace, item: Item) -> None:
    if draft := read_draft(item):
        trash.throw_away(workspace, item, draft.text)
    _forget_draft(item)


def save(item: Item, document: Document) -> str:
    """Saves the file and returns its new version. Refuses if it changed after it was opened."""
    text = _with_plain_newlines(document.text)
    with _saving:
        before = read_bytes(item.path, limits.QUESTION_BYTES)
        if _version(before) != document.version:
            raise RefusedError("changed_elsewhere", name=item.name)
        data = text.replace("\n", "\r\n" if "\r\n" in decode(before, item.path) else "\n").encode()
        write_atomically(item.path.resolve(), data, durable=True)
    if read_draft(item) is None:
        _forget_draft(item)
    return _version(data)


def save_edited(workspace: Workspace, item: Item, document: Document) -> str:
    """Saves the file. If lines were deleted, the bin keeps the version that had them."""
    before = read(item).text
    version = save(item, document)
    if document.text.strip().count("\n") < before.strip().count("\n"):
        trash.throw_away(workspace, item, before)
    return version


def copy(workspace: Workspace, item: Item, text: str | None = None) -> Item:
    path = unused_name(item.path)
    write_atomically(path, read(item).text if text is None else text, durable=True)
    return workspace.item(item.kind, path)


def save_draft_as_copy(workspace: Workspace, item: Item) -> Item:
    made = copy(workspace, item, (read_draft(item) or read(item)).text)
    _forget_draft(item)
    return made


def create(workspace: Workspace, kind: Kind, title: str, language: str) -> Item:
    starter = files("examsmith.templates") / "starters" / f"desk-{kind}.{language}.yaml"
    text = YamlText(starter.read_text(encoding="utf-8"))
    if title := " ".join(title.split()):
        text.set(["title"], title)
    item = workspace.new_item(kind, title, ".yaml")
    write_atomically(item.path, text.text)
    return item


def add_images(item: Item, images: Sequence[Path]) -> list[str]:
    """Copies them beside the file. Returns the names by which its texts can show them."""
    if others := [one.name for one in images if one.suffix.lower() not in IMAGE_SUFFIXES]:
        raise RefusedError("not_an_image", name=others[0])
    names = []
    for image in images:
        path = unused_name(
            item.path.with_name(stem_for(image.stem, "image") + image.suffix.lower())
        )
        write_atomically(path, read_bytes(image, limits.IMAGE_BYTES))
        names.append(path.name)
    return names
