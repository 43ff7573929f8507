"""Class lists: those in the folder, and new ones from a file or from pasted cells."""

import re
import tempfile
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from examsmith.api.workspace import sittings, trash
from examsmith.api.workspace.folder import HOMES, Item, Workspace
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core import limits
from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Student
from examsmith.core.files import (
    file_state,
    read_bytes,
    unused_name,
    write_atomically,
    writing,
)
from examsmith.core.tables import csv_bytes, read_tables
from examsmith.markbook.sheets.people import StudentTable
from examsmith.markbook.sheets.rosters import read_roster

_LARGEST_TRIED = 1_000_000


@dataclass(frozen=True)
class Class:
    item: Item
    students: list[Student] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.item.path.stem


@lru_cache(maxsize=512)
def _read(item: Item, _state: object) -> Class:
    try:
        return Class(item, *read_roster(item.path))
    except InputError as error:
        return Class(item, faults=error.faults)


def read(item: Item) -> Class:
    return _read(item, file_state(item.path))


def classes(workspace: Workspace) -> list[Class]:
    """The class lists. A table with no students counts only in the classes' folder."""
    found = []
    for item in workspace.items("class"):
        is_small = (file_state(item.path) or (0, 0))[1] <= _LARGEST_TRIED
        if item.path.parent.name == HOMES["class"] or (is_small and read(item).students):
            found.append(read(item))
    return found


def _header_for(rows: Sequence[Sequence[str]]) -> list[str]:
    """Guesses a header for cells pasted without one, if each column can only be one thing."""
    header = []
    for cells in zip(*rows, strict=False):
        if all("@" in cell for cell in cells):
            header.append("email")
        elif all(re.fullmatch(r"\S*\d\S*", cell) for cell in cells):
            header.append("id")
        elif not any(re.search(r"[\d@;]", cell) for cell in cells):
            header.append("name")
        else:
            raise RefusedError("no_header")
    if len({len(row) for row in rows}) > 1 or len(set(header)) < len(header):
        raise RefusedError("no_header")
    return header


def _pasted_table(text: str, language: str) -> bytes:
    if not text.strip():
        raise RefusedError("no_students")
    with tempfile.TemporaryDirectory(prefix="examsmith-") as scratch:
        (path := Path(scratch) / "pasted.txt").write_bytes(text.encode())
        table = read_tables(path)[0]
    rows = [[cell.strip() for cell in row.cells] for row in table.rows if any(row.cells)]
    return csv_bytes(rows if StudentTable.find(table) else [_header_for(rows), *rows], language)


def _keep(workspace: Workspace, title: str, suffix: str, data: bytes) -> Class:
    """Saves a class list. Nothing is written unless it can be read as one."""
    name = re.sub(r"[^\w ()+-]", "_", title).strip()[:60]
    usual = workspace.new_item("class", title, suffix).path
    is_reserved = re.fullmatch(r"(?i)|con|prn|aux|nul|com\d|lpt\d", name)
    path = usual if is_reserved else unused_name(usual.with_name(name + suffix))
    with tempfile.TemporaryDirectory(prefix="examsmith-") as scratch:
        (trial := Path(scratch) / path.name).write_bytes(data)
        try:
            read_roster(trial)
        except InputError as error:
            raise InputError(*(replace(f, file=path.name) for f in error.faults)) from None
    write_atomically(path, data, durable=True)
    return read(workspace.item("class", path))


def add_pasted(workspace: Workspace, title: str, text: str, language: str) -> Class:
    return _keep(workspace, title, ".csv", _pasted_table(text, language))


def add_file(workspace: Workspace, title: str, path: Path) -> Class:
    suffix = path.suffix.lower() if path.suffix.lower() in (".xlsx", ".xls", ".ods") else ".csv"
    return _keep(workspace, title or path.stem, suffix, read_bytes(path, limits.TABLE_BYTES))


def replace_list(workspace: Workspace, old: Item, new: Item) -> Item:
    """The new list takes the name and the sittings of the old one, which goes to the bin."""
    trash.throw_away(workspace, old)
    with writing(path := unused_name(old.path.with_suffix(new.path.suffix))):
        item = workspace.item("class", new.path.rename(path))
    for sitting in workspace.items("sitting"):
        if (origin := sittings.origin(sitting)).roster == old.name:
            sittings.note_origin(sitting, replace(origin, roster=item.name))
    return item


def exams_sat(workspace: Workspace) -> Counter[str]:
    """How many exams each class has sat, by the name of its file."""
    return Counter(sittings.origin(item).roster for item in workspace.items("sitting"))
