"""The bin. The desk moves files there, and never deletes one."""

import json
import secrets
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from examsmith.api.workspace.folder import Item, Kind, Workspace
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.files import move, unused_name, write_atomically, writing


@dataclass(frozen=True)
class Binned:
    id: str
    kind: Kind
    name: str
    at: float


def _bin(workspace: Workspace) -> Path:
    return workspace.own / "bin"


def throw_away(workspace: Workspace, item: Item, text: str | None = None) -> str:
    """Moves the item to the bin, or only the version of it in `text`. Returns its id there."""
    if item.path == workspace.root:
        raise RefusedError("whole_folder")
    place = _bin(workspace) / secrets.token_hex(6)
    label = {"kind": item.kind, "name": item.name, "at": time.time()}
    write_atomically(place / "label.json", json.dumps(label))
    if text is None:
        with writing(item.path):
            move(item.path, place / "content")
    else:
        write_atomically(place / "content", text)
    return place.name


def binned(workspace: Workspace) -> list[Binned]:
    """What the bin holds, the latest first."""
    found = []
    for content in _bin(workspace).glob("*/content"):
        with suppress(OSError, ValueError, TypeError):
            label = json.loads(content.with_name("label.json").read_bytes())
            found.append(Binned(content.parent.name, **label))
    return sorted(found, key=lambda one: -one.at)


def bring_back(workspace: Workspace, identifier: str) -> Item:
    """Restores an item to its old place, under another name if that one has been taken since."""
    for one in binned(workspace):
        if one.id == identifier:
            path, place = unused_name(workspace.root / one.name), _bin(workspace) / one.id
            with writing(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                move(place / "content", path)
                (place / "label.json").unlink()
                place.rmdir()
            return workspace.item(one.kind, path)
    raise RefusedError("gone")
