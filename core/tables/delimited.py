"""CSV and TSV, with any separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.files import decode, detect_encoding
from examsmith.core.language import decimal_mark, say
from examsmith.core.limits import TABLE_BYTES
from examsmith.core.tables.cells import Cell, guard, plain_number, unguard
from examsmith.core.tables.headers import SEARCHED_ROWS, role_of
from examsmith.core.tables.table import Budget, Row, Table

_SEPARATORS = "\t;,|:"
_ONE_COLUMN = "\x1f"
_DECLARATION = re.compile(r'(?i)"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])')
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]+")
_CELLS_TO_A_LINE = 8  # what even an empty line counts for in the limit
_SAMPLE = 500_000


def read_delimited(data: bytes, path: Path) -> Table:
    csv.field_size_limit(TABLE_BYTES)  # one huge answer must not stop the class
    text = decode(data, path)
    if declared := _DECLARATION.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text[:_SAMPLE])
    budget = Budget(path)
    budget.spend_cells(text.count(separator) + _CELLS_TO_A_LINE * max(map(text.count, "\r\n")))
    guarded = "'" in text or '="' in text
    rows = []
    for line, record in _records(text, separator, path):
        cells = list(map(str.strip, record))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            budget.spend_row(cells)
            if guarded:
                cells = [unguard(cell) if cell[:1] in "'=" else cell for cell in cells]
            rows.append(Row(line, cells, len(record)))
    return Table(str(path), budget.squared(rows), separator)


def _records(text: str, separator: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    taken: list[str] = []

    def lines() -> Iterator[str]:
        for physical in _LINE.finditer(text):
            taken.append(physical[0])
            yield physical[0]

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        line = reader.line_num + 1
        taken.clear()
        try:
            yield line, next(reader)
        except StopIteration:
            return
        except csv.Error:
            # Text after a closing quote is harmless. An open quote would swallow other rows.
            alone = [taken[0].rstrip("\r\n") + "\n"]
            record = next(csv.reader(alone, delimiter=separator, skipinitialspace=True))
            if record[-1].endswith("\n"):
                message = 'a cell opens a quotation mark (") that is not closed'
                cure = "remove or close it; if the file was cut short, download it again"
                raise InputError(Fault(message, cure, str(path), line)) from None
            yield line, record


def _separator(sample: str) -> str:
    """The separator with which a header appears. Counting would be fooled by decimal commas."""

    def merit(separator: str) -> tuple[int, int, int]:
        records: list[list[str]] = []
        stream = io.StringIO(sample, newline="")
        reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
        with suppress(csv.Error):
            records.extend(islice(filter(any, reader), SEARCHED_ROWS))
        split = [record for record in records if len(record) > 1]
        known = max((len({*map(role_of, record[:500])} - {None}) for record in split), default=0)
        widths = Counter(map(len, split))
        width, count = max(widths.items(), key=lambda pair: pair[::-1], default=(0, 0))
        return known, count, width

    merits = {separator: merit(separator) for separator in _SEPARATORS}
    if merits[":"][0] < 2:  # colons separate only in one of Moodle's exports
        del merits[":"]
    best = max(merits, key=merits.__getitem__)
    lines = sample.splitlines()[:SEARCHED_ROWS]
    if not merits[best][0] and any(map(role_of, lines)):
        return _ONE_COLUMN
    return best if merits[best][1] else ","


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def csv_bytes(rows: Iterable[Sequence[Cell]], language: str) -> bytes:
    """A CSV file that opens rightly in a spreadsheet of that language."""
    separator, mark = say(language, "habits.csv_separator"), decimal_mark(language)
    # The other separators too, for a spreadsheet of another language would split at them.
    needs_quotes = re.compile(rf'["\r\n\t;{re.escape(separator)}]|,\s*[-=+@]').search
    written: dict[Cell, str] = {None: ""}

    def field(cell: Cell) -> str:
        if cell not in written:
            if isinstance(cell, str):
                text = guard(cell.replace("\0", ""))
                written[cell] = _quoted(text) if needs_quotes(text) else text
            elif cell is not None:
                written[cell] = plain_number(cell).replace(".", mark)
        return written[cell]

    text = "".join(separator.join(map(field, row)) + "\n" for row in rows)
    return text.encode("utf-8" if separator == "," and text.isascii() else "utf-8-sig", "replace")


def with_cells(data: bytes, separator: str, changes: Mapping[int, Mapping[int, str]]) -> bytes:
    """The file with new text in some cells, by line and column, and the rest as it was.

    It comes back in UTF-8, which is what every LMS expects by default.
    """
    encoding = detect_encoding(data)
    text = data.decode(encoding)
    mark = re.escape(separator)
    field = re.compile(rf'(?: *"(?:[^"]|"")*+")?[^{mark}\r\n]*')
    pieces, position, done = [], 0, 0
    for line, physical in enumerate(io.StringIO(text, newline=""), 1):
        if line in changes:
            pieces.append(text[done:position])
            fields: list[str] = []
            done = position - 1
            while not fields or text.startswith(separator, done):
                found = field.match(text, done + 1)
                assert found is not None
                fields.append(found[0])
                done = found.end()
            fields += [""] * (max(changes[line], default=0) + 1 - len(fields))
            for index, cell in changes[line].items():
                fields[index] = _quoted(cell) if re.search(rf'["\r\n{mark}]', cell) else cell
            pieces.append(separator.join(fields))
        position += len(physical)
    return "".join([*pieces, text[done:]]).encode("utf-8" if encoding == "utf-8" else "utf-8-sig")
