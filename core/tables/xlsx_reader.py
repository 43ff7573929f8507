"""Reading XLSX.

Calamine hides which cells are percentages or formulas, and allocates the whole rectangle up to
the farthest cell; openpyxl needs two slow passes to see both formulas and values.
"""

import posixpath
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import cache
from zipfile import ZipFile

from examsmith.core.tables.cells import number_cell, unguard
from examsmith.core.tables.packed import Attributes, elements, find_member, walk
from examsmith.core.tables.raised import Level, Run, flattened
from examsmith.core.tables.table import Budget, Row

_BUILT_IN_FORMATS = {"9": "%", "10": "%"} | {
    str(code): "d" for code in (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard', re.IGNORECASE)
_LEVELS = {"superscript": Level.RAISED, "subscript": Level.LOWERED}
_ESCAPE = re.compile(r"_x([0-9A-Ca-cEeFf][0-9A-Fa-f]{3})_")


def find_workbook(archive: ZipFile, budget: Budget) -> str | None:
    """The part that lists the sheets, which may have any name; None in another kind of archive."""
    named = [path for kind, path in _links(archive, "", budget).values() if kind == "document"]
    book = find_member(archive, named[0] if named else "xl/workbook.xml")
    if book is None or book.lower().endswith(".bin"):
        return None
    kinds = {kind for kind, _ in _links(archive, book, budget).values()}
    return book if "worksheet" in kinds or "workbook" in book.lower() else None


def read_xlsx(archive: ZipFile, book: str, budget: Budget) -> Iterator[tuple[str, list[Row]]]:
    """The name and rows of each sheet that is not hidden."""
    links = _links(archive, book, budget)
    usual = {"styles": "xl/styles.xml", "sharedstrings": "xl/sharedStrings.xml"}
    named = usual | dict(links.values())
    parts = {kind: member for kind in usual if (member := find_member(archive, named[kind]))}
    listed = elements(archive, book, budget)
    from_1904 = any(attributes.get("date1904") in ("1", "true") for _, attributes in listed)
    reader = _Reader(budget, datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30))
    if "styles" in parts:
        reader.formats = _formats(elements(archive, parts["styles"], budget))
    if "sharedstrings" in parts:
        walk(archive, parts["sharedstrings"], budget, reader.start, reader.end, reader.text)
    for name, attributes in listed:
        if name == "sheet" and attributes.get("state", "visible") == "visible":
            link = next(value for key, value in attributes.items() if key.endswith(":id"))
            reader.rows, reader.line = [], 0
            walk(archive, links[link][1], budget, reader.start, reader.end, reader.text)
            yield attributes["name"], reader.rows


def _links(archive: ZipFile, part: str, budget: Budget) -> dict[str, tuple[str, str]]:
    folder, name = posixpath.split(part.replace("\\", "/"))
    listing = find_member(archive, posixpath.join(folder, f"_rels/{name}.rels"))
    return {
        link["Id"]: (
            link["Type"].rpartition("/")[2].lower().removeprefix("office"),
            posixpath.join(folder, link["Target"]),
        )
        for tag, link in (elements(archive, listing, budget) if listing else [])
        if tag == "Relationship"
    }


def _formats(styles: list[tuple[str, Attributes]]) -> dict[str, str]:
    """For each cell style: `d` for a date, `%`, as many zeros as it pads to, or nothing."""
    codes = dict(_BUILT_IN_FORMATS)
    formats: dict[str, str] = {}
    section = ""
    for name, attributes in styles:
        if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = name
        elif name == "numFmt" and section == "numFmts":
            code = _LITERALS.sub("", attributes["formatCode"][:255]).lower()
            kind = "d" if re.search("[dmyhs]", code) else "%" if "%" in code else ""
            codes[attributes["numFmtId"]] = kind or (code if set(code) == {"0"} else "")
        elif name == "xf" and section == "cellXfs":
            formats[str(len(formats))] = codes.get(attributes.get("numFmtId", ""), "")
    return formats


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("a cell lies outside the sheet")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def _string(text: str) -> str:
    if "_x" in text:
        text = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return unguard(text.strip())


class _Reader:
    def __init__(self, budget: Budget, epoch: datetime) -> None:
        self.formats: dict[str, str] = {}
        self.rows: list[Row] = []
        self.line = 0
        self._budget = budget
        self._epoch = epoch
        self._strings: list[str] = []
        self._cells: list[str] = []
        self._index = -1
        self._cell: Attributes = {}
        self._value: list[str] = []
        self._runs: list[Run] = []
        self._level = Level.BASE
        self._formula: list[str] = []
        self._inside = ""
        self._phonetic = False

    def start(self, name: str, attributes: Attributes) -> None:
        self._inside = name
        if name in ("c", "si"):
            self._cell, self._value, self._runs, self._formula = attributes, [], [], []
        elif name == "row":
            self.line = int(attributes.get("r", self.line + 1))
            self._cells, self._index = [], -1
        elif name == "rPh":
            self._phonetic = True
        elif name == "vertAlign":
            self._level = _LEVELS.get(attributes.get("val", ""), Level.BASE)

    def text(self, text: str) -> None:
        if self._inside == "v":
            self._value.append(text)
        elif self._inside == "t" and not self._phonetic:
            self._runs.append((self._level, text))
        elif self._inside == "f":
            self._formula.append(text)

    def end(self, name: str) -> None:
        self._inside = ""
        if name == "c":
            place = self._cell.get("r")
            self._index = _column(place.rstrip("0123456789")) if place else self._index + 1
            if cell := self._read():
                if self._index >= len(self._cells):
                    self._cells.extend([""] * (self._index + 1 - len(self._cells)))
                self._cells[self._index] = cell
        elif name == "si":
            self._strings.append(_string(flattened(self._runs)))
        elif name == "r":
            self._level = Level.BASE
        elif name == "rPh":
            self._phonetic = False
        elif name == "row" and self._cells:
            self._budget.spend_row(self._cells)
            self.rows.append(Row(self.line, self._cells))

    def _read(self) -> str:
        kind, value = self._cell.get("t", "n"), "".join(self._value)
        if self._runs and (kind != "s" or not value):  # a <v> beside it is only a copy
            return _string(flattened(self._runs))
        if self._formula and (kind == "e" or not (value or kind == "str")):
            return "=" + "".join(self._formula).removeprefix("=")
        if not value.strip():
            return ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        if kind != "n":
            return _string(value)
        shown = self.formats.get(self._cell.get("s", "0"), "")
        if shown == "d" and abs(float(value)) < 500_000:
            moment = self._epoch + timedelta(seconds=round(float(value) * 86400))
            return moment.isoformat().removesuffix("T00:00:00")
        return number_cell(float(value), percent=shown == "%", width=shown.count("0"))
