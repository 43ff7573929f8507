"""A table of text cells, and the limit on its size."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from examsmith.core.errors import Fault, InputError
from examsmith.core.limits import TABLE_BYTES

_ROW_BYTES = 200
_CELL_BYTES = 8


class Row(NamedTuple):
    line: int
    """The line of a text file on which it starts, or its row number in a workbook."""
    cells: list[str]
    """Trimmed, and as many in every row of the table."""
    fields: int = 0
    """How many cells the line of a text file really has."""


@dataclass(frozen=True)
class Table:
    file: str
    rows: list[Row]
    """Those that are not empty. A title and the header are among them."""
    separator: str = ""
    """Empty for a workbook."""
    sheet: str = ""

    def fault(self, message: str, cure: str, line: int | None = None) -> Fault:
        return Fault(message, cure, self.file, line)


class Budget:
    """Counts what a file unpacks to, because a few bytes can declare a billion cells."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._left = TABLE_BYTES

    def spend(self, size: int) -> None:
        self._left -= size
        if self._left < 0:
            message = f"is larger than the limit of {TABLE_BYTES // 1_000_000} MB once unpacked"
            cure = "keep only the rows and columns in use, or split it"
            raise InputError(Fault(message, cure, str(self._path)))

    def spend_cells(self, cells: int) -> None:
        self.spend(cells * _CELL_BYTES)

    def spend_row(self, cells: list[str], times: int = 1) -> None:
        self.spend(times * (_ROW_BYTES + len(cells) * _CELL_BYTES + sum(map(len, cells))))

    def squared(self, rows: list[Row]) -> list[Row]:
        """The rows, padded to one width."""
        width = max((len(row.cells) for row in rows), default=0)
        self.spend_cells(sum(width - len(row.cells) for row in rows))
        for row in rows:
            row.cells.extend([""] * (width - len(row.cells)))
        return rows


def column_letters(index: int) -> str:
    """A spreadsheet's name for a column: A for 0, AA for 26."""
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
