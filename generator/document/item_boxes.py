"""A vector or a matrix on paper: a box for each of its items."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import Line
from examsmith.generator.document.nodes import AnswerBox, Block, Box, Inline

_ROW_MM = 124
_WIDEST_MM = 36
_HEIGHT_MM = 12
_GAP_MM = 2.5
_LONGEST_VECTOR_ROW = 5


def _rows(line: AnswerBox, shape: Line, index: int | None) -> Iterator[AnswerBox]:
    rows = shape.cells_by_row
    if not shape.size[1:]:
        across = _LONGEST_VECTOR_ROW - (shape.size[0] % _LONGEST_VECTOR_ROW == 1)
        rows = [rows[0][start : start + across] for start in range(0, shape.size[0], across)]
    width = min(_WIDEST_MM, _ROW_MM // len(rows[0]) - _GAP_MM)
    for number, row in enumerate(rows):
        *others, last = (
            Box("" if index is None else f"{index}/{c}", width, _HEIGHT_MM) for c in row
        )
        is_named = number == (len(rows) - 1) // 2
        before: list[Inline] = [*line.before, "\u00a0\u00a0"] if is_named else []
        for box in others:
            before += [box, "\u00a0\u00a0"]
        after = line.after if is_named else ()
        yield replace(
            line, before=before[:-1], after=after, room_mm=0 if number else line.room_mm, box=last
        )


def with_item_boxes(blocks: Iterable[Block], part: Part, index: int | None) -> Iterator[Block]:
    """Adds the boxes. `index` is the part's place in the exam, by which the scanner finds them."""
    for block in blocks:
        if isinstance(block, AnswerBox) and isinstance(part.shape, Line) and part.shape.size:
            yield from _rows(block, part.shape, index)
        else:
            yield block
