"""The shapes that are answered by ticks on a paper that will be scanned.

A handwritten letter cannot be read safely, so a row that takes a letter has a box for each letter,
and an option that takes a place in an order has a box for each place.
"""

from collections.abc import Collection

from examsmith.core.questions.shapes import SKIPPED, Line, LineTable, Shape, Ticks, TicksByRow

_MOST_ACROSS = 18  # more do not fit the page: the student writes letters, and the teacher reads


def _places(shape: Line) -> range:
    return range(1, len(shape.letters) + 1)


def tick_rows(shape: Shape) -> list[list[str]]:
    """The cells to tick, row by row. Empty for a shape that is written."""
    match shape:
        case Ticks():
            return [list(shape.cells)]
        case TicksByRow():
            return shape.cells_by_row
        case LineTable() if 0 < len(shape.letters) <= _MOST_ACROSS:
            return [[f"{row}-{letter}" for letter in shape.letters] for row in shape.cells]
        case Line() if 0 < len(shape.letters) <= _MOST_ACROSS:
            return [[f"{letter}-{place}" for place in _places(shape)] for letter in shape.letters]
    return []


def has_rivals(shape: Shape, ticked: Collection[str]) -> bool:
    """Whether two ticks stand where there is room for one."""
    if isinstance(shape, TicksByRow) or (isinstance(shape, Ticks) and not shape.is_single):
        return False
    groups = rows = tick_rows(shape)
    if isinstance(shape, Line):
        groups = rows + [list(column) for column in zip(*rows, strict=True)]
    return any(sum(cell in ticked for cell in group) > 1 for group in groups)


def typed_ticks(shape: Shape, ticked: Collection[str]) -> str:
    """The answer that these ticks give, as it would be typed."""
    if isinstance(shape, Ticks | TicksByRow) or not ticked:
        return shape.typed(dict.fromkeys(ticked, "1"))
    if isinstance(shape, Line):
        placed = ([a for a in shape.letters if f"{a}-{n}" in ticked] for n in _places(shape))
        return " ".join(" ".join(letters) or SKIPPED for letters in placed)
    chosen = {row: [a for a in shape.letters if f"{row}-{a}" in ticked] for row in shape.cells}
    return shape.typed({row: "".join(letters) for row, letters in chosen.items()})


def ticks_for(shape: Shape, typed: str) -> list[str]:
    """Undoes `typed_ticks`."""
    if isinstance(shape, Line):
        return [f"{a}-{place}" for place, a in enumerate(typed.split(), 1) if a != SKIPPED]
    filled = shape.filled(typed).items()
    if isinstance(shape, LineTable):
        return [f"{row}-{letter}" for row, letters in filled for letter in letters]
    return [cell for cell, held in filled if held == "1"]
