"""Marks rows of 0s and 1s: the share of rows that are wholly right."""

import re

from examsmith.core.errors import UnreadableError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.kinds.grid import GridPart
from examsmith.core.language import fold
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.work import Work

_TICKS = str.maketrans(dict.fromkeys("x×✓✔☑☒✗✘√*", "1") | dict.fromkeys("o☐□", "0"))
_EMPTY_CELLS = str.maketrans(dict.fromkeys("-–._·", "0"))


def _by_digits(text: str, count: int, width: int) -> list[str] | None:
    text = text.translate(_TICKS).replace("\ufe0f", "")
    if "0" not in text:  # beside ticks a dash is an empty cell; beside 0s it only separates
        text = text.translate(_EMPTY_CELLS)
    cells = re.sub(r"[^\w?]|_", "", text)
    if len(cells) != count * width or set(cells) - set("01?"):
        return None
    groups = re.findall("[01?]+", text)
    if len(groups) == count and any(len(group) != width for group in groups):
        return None
    return [cells[start : start + width] for start in range(0, len(cells), width)]


def _by_names(text: str, count: int, columns: list[str]) -> list[str] | None:
    """`Tx; Rx Tx; -`: the ticked columns of each row."""
    rows = [set(re.findall(r"\w+", row)) - {"0"} for row in re.split(r"[;/|\n]", text)]
    if len(rows) != count or not all(row <= set(columns) for row in rows):
        return None
    return ["".join("01"[column in row] for column in columns) for row in rows]


def _without_labels(text: str, headings: list[str]) -> str:
    """`1: 0001 2: 1000` as `0001; 1000`. Each row's heading may stand for its number."""
    labels = (
        rf"(?:(?:row |ligne )?{n}|{re.escape(h)}) ?(?:[:)=]|[.-] )"
        for n, h in enumerate(headings, 1)
    )
    found = re.fullmatch(r"[\s,;]+".join(rf"{label}(.*?)" for label in labels), text)
    return ";".join(found.groups()) if found else text


def _read(text: str, part: Part, variant: Variant) -> list[str]:
    assert isinstance(part.spec, GridPart)
    count = len(part.spec.rows)
    columns = [fold(variant.plain(column)).strip("$") for column in part.spec.columns]
    text = "\n".join(map(fold, text.strip().splitlines()))
    text = _without_labels(text, [fold(variant.plain(heading)) for heading, _ in part.spec.rows])
    rows = _by_digits(text, count, len(columns)) or _by_names(text, count, columns)
    if rows is None:
        raise UnreadableError("grid_form", rows=count, columns=len(columns))
    return rows


def read_back(text: str, part: Part, variant: Variant) -> str:
    return " ".join(_read(text, part, variant))


def mark(text: str, part: Part, work: Work) -> Mark:
    assert isinstance(part.spec, GridPart)
    rows, key = _read(text, part, work.variant), part.spec.right_rows()
    if rows != key and len(set("".join(rows))) == 1:
        return work.mark(Status.WRONG, 0.0, "all_alike")
    right = sum(map(str.__eq__, rows, key))
    return work.share(right / len(key), "rows", right=right, of=len(key))
