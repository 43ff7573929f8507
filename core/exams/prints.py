"""Where a paper's answer boxes were printed, and the codes that name its pages.

`boxes/<id>.json` lists the boxes of the PDF that is now in `papers/`. Each PDF ever made is also
kept in `boxes/prints/`, named by its page codes: a line of JSON, then the PDF itself. So a paper
that was handed out still scans after it is made again, and the scanner can tell what was printed
from what the student wrote.
"""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from examsmith.core.errors import Fault, InputError
from examsmith.core.files import file_stem, read_bytes, write_atomically

FOLDER = "boxes"
CODE_MM = 11.0
ID_LENGTH = 11
_EDGE_MM = 6.5  # printers leave up to 6.4 mm white
_CODE = re.compile(rf"X([A-Z2-7]{{{ID_LENGTH}}})(?!000)(\d{{3}})([0-3])")
_LARGEST = 500_000_000


@dataclass(frozen=True)
class Box:
    """Where an answer box is, in mm from the page's top left corner. Pages count from 1."""

    part: str
    cell: str
    page: int
    x: float
    y: float
    width: float
    height: float


class PageCode(NamedTuple):
    print_id: str
    page: int
    corner: int
    """Clockwise from 0, at the top left."""

    def __str__(self) -> str:
        return f"X{self.print_id}{self.page:03}{self.corner}"

    @classmethod
    def read(cls, text: str) -> "PageCode | None":
        found = _CODE.fullmatch(text)
        return cls(found[1], int(found[2]), int(found[3])) if found else None


def code_place(corner: int, width: float, height: float) -> tuple[float, float]:
    """The top left corner of a page's code."""
    x = width - _EDGE_MM - CODE_MM if corner in (1, 2) else _EDGE_MM
    y = height - _EDGE_MM - CODE_MM if corner in (2, 3) else _EDGE_MM
    return x, y


@dataclass(frozen=True)
class Print:
    """One PDF of one paper."""

    id: str
    paper: str
    """The student's id, or the spare's name."""
    sizes: Sequence[Sequence[float]]
    """Each page's width and height."""
    boxes: Sequence[Box]
    pdf: bytes = field(repr=False)


def _record(folder: Path, print_id: str) -> Path:
    return folder / FOLDER / "prints" / f"{print_id}.print"


def boxes_file(folder: Path, paper: str) -> Path:
    return folder / FOLDER / f"{file_stem(paper)}.json"


@lru_cache(maxsize=8)  # most of a class's papers have their boxes in the same places
def _as_json(boxes: tuple[Box, ...]) -> str:
    return json.dumps(list(map(vars, boxes)))


def save_print(folder: Path, printed: Print) -> None:
    boxes = _as_json(tuple(printed.boxes))
    head = (
        json.dumps({"paper": printed.paper, "sizes": printed.sizes})[:-1] + f', "boxes": {boxes}}}'
    )
    write_atomically(_record(folder, printed.id), head.encode() + b"\n" + printed.pdf)
    lines = boxes.replace(', {"part": ', ',\n {"part": ')
    write_atomically(boxes_file(folder, printed.paper), f"{lines}\n")


def load_print(folder: Path, print_id: str) -> Print | None:
    """The print with that id; None if it was not made in this folder."""
    if not (path := _record(folder, print_id)).is_file():
        return None
    head, _, pdf = read_bytes(path, _LARGEST).partition(b"\n")
    try:
        record = json.loads(head)
        boxes = [Box(**box) for box in record["boxes"]]
        return Print(print_id, record["paper"], record["sizes"], boxes, pdf)
    except (ValueError, KeyError, TypeError):
        raise InputError(Fault("is damaged", "restore it from a backup", str(path))) from None


def print_ids(folder: Path, paper: str) -> list[str]:
    """The ids of a paper's prints, the newest first."""
    start = json.dumps({"paper": paper})[:-1].encode()

    def is_its(path: Path) -> bool:
        with path.open("rb") as stream:
            return stream.read(len(start)) == start

    records = filter(is_its, (folder / FOLDER / "prints").glob("*.print"))
    return [path.stem for path in sorted(records, key=lambda path: -path.stat().st_mtime)]
