"""Streaming the XML inside a zipped workbook, in constant memory."""

import posixpath
from collections.abc import Callable
from urllib.parse import unquote
from xml.parsers import expat
from zipfile import ZipFile

from examsmith.core.tables.table import Budget

Attributes = dict[str, str]
_ELEMENT_BYTES = 16


class _LocalNames(dict[str, str]):
    def __missing__(self, name: str) -> str:
        local = self[name] = name.rpartition(":")[2]
        return local


def _refuse_entities(*_: object) -> None:
    raise ValueError("it declares XML entities")


def find_member(archive: ZipFile, name: str) -> str | None:
    """Finds a file in the ZIP, in any letter case, with either slash, or in another folder."""
    wanted = _plain_path(name)
    members = {_plain_path(member): member for member in archive.namelist()}
    if wanted in members:
        return members[wanted]
    alike = [path for path in members if posixpath.basename(path) == posixpath.basename(wanted)]
    return members[alike[0]] if len(alike) == 1 else None


def _plain_path(name: str) -> str:
    return posixpath.normpath(unquote(name).replace("\\", "/")).lstrip("/").lower()


def walk(
    archive: ZipFile,
    member: str,
    budget: Budget,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Calls back at each element, which is named without its prefix."""
    local = _LocalNames()
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.EntityDeclHandler = _refuse_entities
    parser.StartElementHandler = lambda name, attributes: start(local[name], attributes)
    if end:
        parser.EndElementHandler = lambda name: end(local[name])
    parser.CharacterDataHandler = text
    with archive.open(find_member(archive, member) or member) as stream:
        while chunk := stream.read(1 << 20):
            budget.spend((chunk.count(b"<") - chunk.count(b"</")) * _ELEMENT_BYTES)
            parser.Parse(chunk, False)
    parser.Parse(b"", True)


def elements(archive: ZipFile, member: str, budget: Budget) -> list[tuple[str, Attributes]]:
    """The elements of a small XML file in the workbook, in order."""
    found: list[tuple[str, Attributes]] = []

    def keep(name: str, attributes: Attributes) -> None:
        budget.spend_row(list(attributes.values()))
        found.append((name, attributes))

    walk(archive, member, budget, keep)
    return found
