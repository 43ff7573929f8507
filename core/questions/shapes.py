"""The shapes in which an answer is given. Papers, the portal, scans and each LMS draw these.

A shape is the same for every student. It has a box for each of its `cells`, in the order printed.
`typed` turns what the boxes hold into the one text that is stored and marked. `filled` undoes
it, for a text that `typed`, `typed_key` or a grader's `read_back` wrote.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto

from examsmith.core.formulas.arrays import arranged
from examsmith.core.language import Text
from examsmith.core.questions.compound import typed_list

SKIPPED = "?"
"""Stands in a typed answer for a row or a place that was left empty."""

Boxes = Mapping[str, str]
"""What each box holds, by its cell. A tick is "1". An empty box may be left out."""
LetteredOptions = Mapping[str, Text]
"""One student's options, by their printed letters."""
InWords = list[tuple[Text, list[Text]]]
"""An answer without its codes: each row's heading, if any, and what was given for the row."""


class Holds(Enum):
    """What a student writes on a line."""

    NUMBER = auto()
    """One plain real number, perhaps with its unit. `variant.key(part)` is its key."""
    NUMBERS = auto()
    """The items of a vector or a matrix, each a plain real number."""
    MATHS = auto()
    WORDS = auto()
    LETTERS = auto()
    """The letters of all the options, in an order."""


@dataclass(frozen=True)
class Line:
    holds: Holds
    letters: str = ""
    """Of the options, where it holds letters."""
    asks_unit: bool = False
    """The student writes the unit, so it is not printed."""
    size: tuple[int, ...] = ()
    """Of a vector or a matrix, which has a box for each item and is typed as `(3; -2; ?)`."""

    @property
    def cells_by_row(self) -> list[list[str]]:
        """A vector is one row, whose cells are 1, 2…; a matrix has `<row>-<column>`."""
        if not self.size:
            return [[""]]
        rows = [f"{row}-" for row in range(1, self.size[0] + 1)] if self.size[1:] else [""]
        return [[f"{row}{column}" for column in range(1, self.size[-1] + 1)] for row in rows]

    @property
    def cells(self) -> tuple[str, ...]:
        return tuple(cell for row in self.cells_by_row for cell in row)

    def typed(self, filled: Boxes) -> str:
        if not self.size or "" in filled or not any(filled.values()):
            return filled.get("", "")
        items = [filled.get(cell, "").replace(";", " ") or SKIPPED for cell in self.cells]
        return typed_list(arranged(items, self.size))

    def filled(self, typed: str) -> Boxes:
        """What each box holds. A vector typed in another form stays whole, under the cell ""."""
        pattern = re.escape(typed_list(arranged(["_"] * len(self.cells), self.size)))
        if self.size and (found := re.fullmatch(pattern.replace("_", "([^;]*)"), typed)):
            return {
                c: item
                for c, item in zip(self.cells, found.groups(), strict=True)
                if item != SKIPPED
            }
        return {"": typed} if typed else {}

    def in_words(self, typed: str, options: LetteredOptions) -> InWords:
        if self.letters:
            return [("", [options[letter] for letter in typed if letter in options])]
        return [("", [typed])]


@dataclass(frozen=True)
class LineTable:
    """A short line for each row, which holds an option's letter. Typed as `1B 2? 3A`."""

    rows: tuple[Text, ...]
    letters: str

    @property
    def cells(self) -> tuple[str, ...]:
        return tuple(str(number) for number in range(1, len(self.rows) + 1))

    def typed(self, filled: Boxes) -> str:
        if not any(filled.values()):
            return ""
        return " ".join(cell + (filled.get(cell) or SKIPPED) for cell in self.cells)

    def filled(self, typed: str) -> Boxes:
        return dict(re.findall(r"([0-9]+)([A-Z]+)", typed))

    def in_words(self, typed: str, options: LetteredOptions) -> InWords:
        filled = self.filled(typed)
        return [
            (row, [options[letter] for letter in filled.get(cell, "")])
            for cell, row in zip(self.cells, self.rows, strict=True)
        ]


@dataclass(frozen=True)
class Ticks:
    """A box to tick for each option, whose cell is its letter. Typed as `A C`."""

    letters: str
    is_single: bool

    @property
    def cells(self) -> tuple[str, ...]:
        return tuple(self.letters)

    def typed(self, filled: Boxes) -> str:
        return " ".join(letter for letter in self.letters if filled.get(letter))

    def filled(self, typed: str) -> Boxes:
        return dict.fromkeys(typed.split(), "1")

    def in_words(self, typed: str, options: LetteredOptions) -> InWords:
        return [("", [options[letter] for letter in typed.split()])]


@dataclass(frozen=True)
class TicksByRow:
    """A box for each row and column, whose cell is `<row>-<column>`. Typed as `010 110`.

    A box that holds "0" is not ticked, but tells an answer with no tick from no answer.
    """

    rows: tuple[Text, ...]
    columns: tuple[Text, ...]

    letters = ""

    @property
    def cells_by_row(self) -> list[list[str]]:
        rows, columns = range(1, len(self.rows) + 1), range(1, len(self.columns) + 1)
        return [[f"{row}-{column}" for column in columns] for row in rows]

    @property
    def cells(self) -> tuple[str, ...]:
        return tuple(cell for row in self.cells_by_row for cell in row)

    def typed(self, filled: Boxes) -> str:
        if not any(filled.values()):
            return ""
        rows = ("".join(filled.get(cell) or "0" for cell in row) for row in self.cells_by_row)
        return " ".join(rows)

    def filled(self, typed: str) -> Boxes:
        return dict(zip(self.cells, typed.replace(" ", ""), strict=False))

    def in_words(self, typed: str, options: LetteredOptions) -> InWords:
        filled = self.filled(typed)
        ticks = ([filled.get(cell) == "1" for cell in row] for row in self.cells_by_row)
        return [
            (row, [column for column, tick in zip(self.columns, ticked, strict=True) if tick])
            for row, ticked in zip(self.rows, ticks, strict=True)
        ]


@dataclass(frozen=True)
class FreeSpace:
    """Room to write or draw, which only the teacher reads."""

    lines: int | None = None
    """None leaves the count to whoever draws it."""
    frame_mm: float = 0.0
    figure: str = ""
    """The name of a figure to complete."""

    cells = ("",)
    letters = ""

    @property
    def is_drawing(self) -> bool:
        return bool(self.frame_mm or self.figure)

    def typed(self, filled: Boxes) -> str:
        return filled.get("", "")

    def filled(self, typed: str) -> Boxes:
        return {"": typed} if typed else {}

    def in_words(self, typed: str, options: LetteredOptions) -> InWords:
        return [("", [typed])]


Shape = Line | LineTable | Ticks | TicksByRow | FreeSpace
