"""Between the values of a part's form fields and its answer as the graders read it.

All the fields of one part share its name, so its state is one list of values.
"""

import re
from collections.abc import Sequence

from examsmith.core.questions.compiler import match_options
from examsmith.core.questions.question import Part
from examsmith.core.spec.parts import LETTERS, ChoicePart, GridPart, MatchPart, OrderPart

NONE = "none"
"""The button that takes back a choice, and the box that tells a grid of 0s from no answer."""
_SKIPPED = "?"
_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class ForeignValueError(ValueError):
    """No control of ours could have sent these values."""


def storable(text: str) -> str:
    """With plain line ends, and no character that a database or a workbook refuses."""
    return _UNSTORABLE.sub("\ufffd", text.replace("\r\n", "\n").replace("\r", "\n")).strip()


def _cells(spec: GridPart) -> list[list[str]]:
    columns = range(1, len(spec.columns) + 1)
    return [[f"{row}-{column}" for column in columns] for row in range(1, len(spec.rows) + 1)]


def _check(values: Sequence[str], offered: Sequence[str], count: int | None = None) -> None:
    if not set(values) <= {*offered, ""} or count not in (None, len(values)):
        raise ForeignValueError


def answer_of(values: Sequence[str], part: Part) -> str:
    if not any(values):
        return ""
    match part.spec:
        case ChoicePart(options=options):
            _check(values, [NONE, *LETTERS[: len(options)]])
            return " ".join(sorted(set(values) - {"", NONE}))
        case MatchPart(pairs=pairs):
            _check(values, LETTERS[: len(match_options(part.spec))], len(pairs))
            return " ".join(f"{row}{letter or _SKIPPED}" for row, letter in enumerate(values, 1))
        case OrderPart(items=items):
            _check(values, LETTERS[: len(items)], len(items))
            return " ".join(letter or _SKIPPED for letter in values)
        case GridPart():
            cells = _cells(part.spec)
            _check(values, [NONE, *(cell for row in cells for cell in row)])
            return " ".join("".join("01"[cell in values] for cell in row) for row in cells)
    text = storable(values[0])
    return text if part.kind == "open" else text.replace("\n", " ")


def values_of(answer: str, part: Part) -> list[str]:
    """Undoes `answer_of`."""
    match part.spec:
        case ChoicePart():
            return answer.split() or [NONE] * (part.kind == "choice")
        case MatchPart() | OrderPart():
            return [word[-1].replace(_SKIPPED, "") for word in answer.split()]
        case GridPart():
            cells = (cell for row in _cells(part.spec) for cell in row)
            digits = zip(cells, answer.replace(" ", ""), strict=False)
            return [cell for cell, digit in digits if digit == "1"] or [NONE] * bool(answer)
    return [answer]
