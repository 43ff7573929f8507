"""Converts between a part's form fields and its answer as the graders read it.

All the fields of one part share its name, so its state is one list of values.
"""

import re
from collections.abc import Sequence

from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import SKIPPED, Holds, Line, LineTable, Ticks, TicksByRow

NONE = "none"
"""The button that takes back a tick, and the box that tells rows with no tick from no answer."""
_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class ForeignValueError(ValueError):
    """No control of ours could have sent these values."""


def storable(text: str) -> str:
    """The text with plain line ends, and no character that a database or a workbook refuses."""
    return _UNSTORABLE.sub("\ufffd", text.replace("\r\n", "\n").replace("\r", "\n")).strip()


def _check(values: Sequence[str], offered: Sequence[str], count: int | None = None) -> None:
    if not set(values) <= {*offered, ""} or count not in (None, len(values)):
        raise ForeignValueError


def answer_of(values: Sequence[str], part: Part) -> str:
    if not any(values):
        return ""
    match shape := part.shape:
        case Ticks():
            _check(values, [NONE, *shape.cells])
            return shape.typed(dict.fromkeys(values, "1"))
        case TicksByRow():
            _check(values, [NONE, *shape.cells])
            return shape.typed({cell: "01"[cell in values] for cell in shape.cells})
        case LineTable():
            _check(values, shape.letters, len(shape.cells))
            return shape.typed(dict(zip(shape.cells, values, strict=True)))
        case Line(holds=Holds.LETTERS):  # a menu for each place
            _check(values, shape.letters, len(shape.letters))
            return " ".join(letter or SKIPPED for letter in values)
        case Line(size=size) if size and any(values[1:]):  # a box for each item
            if len(values) != len(shape.cells):
                raise ForeignValueError
            items = (" ".join(storable(value).split()) for value in values)
            return shape.typed(dict(zip(shape.cells, items, strict=True)))
        case Line(size=size) if size and values[1:] and not re.search(r"[;(\[]|, ", values[0]):
            return shape.typed({shape.cells[0]: " ".join(storable(values[0]).split())})
    text = storable(values[0])
    return text if part.is_free else text.replace("\n", " ")


def values_of(answer: str, part: Part) -> list[str]:
    """Undoes `answer_of`."""
    match shape := part.shape:
        case Ticks():
            return list(shape.filled(answer)) or [NONE] * shape.is_single
        case TicksByRow():
            ticked = [cell for cell, held in shape.filled(answer).items() if held == "1"]
            return ticked or [NONE] * bool(answer)
        case LineTable():
            return [shape.filled(answer).get(cell, "") for cell in shape.cells if answer]
        case Line(holds=Holds.LETTERS):
            return [word.replace(SKIPPED, "") for word in answer.split()]
        case Line(size=size) if size and "" not in shape.filled(answer):
            return [shape.filled(answer).get(cell, "") for cell in shape.cells if answer]
    return [answer]
