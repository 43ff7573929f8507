"""Finds a teacher's files. Pages name them by id, so no address ever holds a path."""

import hashlib
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Literal

from examsmith.api.workspace.refusal import RefusedError
from examsmith.core import limits
from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import store
from examsmith.core.files import (
    decode,
    file_state,
    file_stem,
    read_bytes,
    unused_name,
    writing,
)
from examsmith.core.language import fold

Kind = Literal["question", "exam", "class", "sitting"]

HOMES: dict[Kind, str] = {
    "question": "questions",
    "exam": "exams",
    "class": "classes",
    "sitting": "sittings",
}
"""Where new files go. Existing ones may lie anywhere in the folder."""
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_OWN_FOLDER = ".examsmith-desk"
_DEEPEST = 4
_MOST_FOLDERS = 2_000  # the desk may be started in a home folder


@dataclass(frozen=True)
class Item:
    kind: Kind
    path: Path
    name: str
    """Its path inside the teacher's folder."""

    @property
    def id(self) -> str:
        return hashlib.sha256(os.fsencode(self.name)).hexdigest()[:10]


def stem_for(title: str, otherwise: str) -> str:
    """A file name for a title, safe on every system."""
    return file_stem(re.sub(r"\W+", "_", fold(title))[:40].strip("_") or otherwise)


@lru_cache(maxsize=4096)
def _yaml_kind(path: Path, _state: object) -> Kind | None:
    """Tells a file's kind from its keys, without parsing it: a faulty file must still be listed."""
    try:
        text = decode(read_bytes(path, limits.QUESTION_BYTES), path)
    except InputError:
        text = ""
    keys = set(re.findall(r"(?m)^(\w+)\s*:", text.lower().replace("\r", "\n")))
    if keys & {"parts", "given"}:
        return "question"
    if keys & {"questions", "sections"}:
        return "exam"
    kinds: tuple[Kind, ...] = ("question", "exam")
    return next((kind for kind in kinds if path.parent.name == HOMES[kind]), None)


class Workspace:
    def __init__(self, root: Path) -> None:
        if root.exists() and not root.is_dir():
            raise InputError(Fault("is not a folder", "name the folder of your exams", str(root)))
        self.root = root.resolve()
        self.own = self.root / _OWN_FOLDER
        """The desk's settings, its bin and the files that are on their way in."""
        with writing(root):
            self.own.mkdir(mode=0o700, parents=True, exist_ok=True)

    def item(self, kind: Kind, path: Path) -> Item:
        return Item(kind, path, path.relative_to(self.root).as_posix())

    def _walk(self) -> Iterator[Item]:
        for place, folders, names in islice(os.walk(self.root), _MOST_FOLDERS):
            folder = Path(place)
            is_built = store.FILE_NAME in names
            if is_built:
                yield self.item("sitting", folder)
            folders[:] = sorted(name for name in folders if not name.startswith("."))
            if is_built or "pyvenv.cfg" in names or len(folder.parts) >= self._deepest:
                folders.clear()
            for name in sorted(name for name in names if not name.startswith((".", "~$"))):
                path = folder / name
                if path.suffix.lower() in (".yaml", ".yml"):
                    if kind := _yaml_kind(path, file_state(path)):
                        yield self.item(kind, path)
                elif path.suffix.lower() in TABLE_SUFFIXES and not is_built:
                    yield self.item("class", path)

    @property
    def _deepest(self) -> int:
        return len(self.root.parts) + _DEEPEST

    def items(self, *kinds: Kind) -> list[Item]:
        """The teacher's files, listed afresh each time: the command line may change them."""
        return [item for item in self._walk() if not kinds or item.kind in kinds]

    def find(self, identifier: str, *kinds: Kind) -> Item:
        for item in self.items(*kinds):
            if item.id == identifier:
                return item
        raise RefusedError("gone")

    def new_item(self, kind: Kind, title: str, suffix: str = "") -> Item:
        """A free name in the kind's usual folder. Nothing is written."""
        path = self.root / HOMES[kind] / f"{stem_for(title, kind)}{suffix}"
        return self.item(kind, unused_name(path))

    def shortened(self, text: str) -> str:
        """The text with full paths shortened to those that the teacher sees."""
        dropped = re.escape(str(self.own / "incoming")) + r"[\\/]\w+[\\/]\d+[\\/]"
        return re.sub(dropped, "", text).replace(f"{self.root}{os.sep}", "")
