"""Lays out each shape of answer for scanning, in boxes whose positions are recorded."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import FreeSpace, Line, LineTable, Ticks, TicksByRow
from examsmith.core.questions.ticking import tick_rows
from examsmith.generator.document import nodes, sizes
from examsmith.generator.document.content import Content
from examsmith.generator.document.item_boxes import with_item_boxes
from examsmith.generator.document.nodes import Block, Inline, Inlines
from examsmith.generator.document.parts import answer_area, options

_TICK_MM = 4.2
_LINE_HEIGHT_MM = 12
_UNIT_MM = 20
_LETTER_MM = 12
_FEWEST_FOLDED = 6


def _ticks(index: int, cells: Sequence[str]) -> list[nodes.Box]:
    return [nodes.Box(f"{index}/{cell}", _TICK_MM, _TICK_MM) for cell in cells]


def _folded(table: nodes.PrintedTable) -> nodes.PrintedTable:
    """A long, narrow table in two halves, side by side."""
    if len(table.rows) < _FEWEST_FOLDED or 2 * sizes.width_mm(table) > nodes.TEXT_WIDTH_MM - 20:
        return table
    half = (len(table.rows) + 1) // 2
    nothing: Sequence[Inlines] = [[]] * len(table.head)
    pairs = zip_longest(table.rows[:half], table.rows[half:], fillvalue=nothing)
    rows: list[list[Inlines]] = [[*left, ["\u00a0" * 4], *right] for left, right in pairs]
    head, aligns = table.head, table.aligns
    return replace(table, head=[*head, [], *head], rows=rows, aligns=[*aligns, "left", *aligns])


def _named_by_row(table: nodes.PrintedTable, index: int) -> nodes.PrintedTable:
    """Lets a row's first box stand for the others, each placed under the box of the row above."""
    first, *others = table.rows
    rows = [first]
    for row in map(list, others):
        names = []
        for column, (cell, top) in enumerate(zip(row, first, strict=True)):
            match cell, top:
                case [nodes.Box(name) as box], [nodes.Box(above)]:
                    row[column] = [replace(box, name="")]
                    names.append(f"{name.partition('/')[2]}={above.partition('/')[2]}")
        row[1] = [nodes.Box(f"{index}/{','.join(names)}", _TICK_MM, _TICK_MM)]
        rows.append(row)
    return replace(table, rows=rows)


def _tick_table(content: Content, part: Part, index: int) -> nodes.PrintedTable:
    shape, rows = part.shape, tick_rows(part.shape)
    headings: list[Inlines]
    columns: list[Inlines]
    if isinstance(shape, TicksByRow):
        headings = list(map(content.inlines, shape.rows))
        columns = list(map(content.inlines, shape.columns))
    elif isinstance(shape, LineTable):
        numbered = zip(shape.cells, shape.rows, strict=True)
        headings = [[f"{number}.\u00a0", *content.inlines(row)] for number, row in numbered]
        columns = [[letter] for letter in shape.letters]
    else:
        lettered = options(content, part)
        headings = [[nodes.Styled("strong", [a]), "\u00a0 ", *text] for a, text in lettered]
        columns = [[str(place)] for place in range(1, len(rows) + 1)]
    body: list[list[Inlines]] = [
        [heading, *([box] for box in _ticks(index, cells))]
        for heading, cells in zip(headings, rows, strict=True)
    ]
    aligns: list[nodes.Align] = ["center" if n else "left" for n in range(len(columns) + 1)]
    table = nodes.PrintedTable([[], *columns], body, aligns, has_boxes=True)
    return _named_by_row(_folded(table), index)


def _written_table(table: nodes.PrintedTable, part: Part, index: int) -> nodes.PrintedTable:
    """The table with a box in each of its empty cells."""
    names = (f"{index}/{cell}" for cell in part.shape.cells)
    rows: list[list[Inlines]] = [
        [cell or [nodes.Box(next(names), _LETTER_MM, 8)] for cell in row] for row in table.rows
    ]
    return replace(table, rows=rows, to_fill=False, has_boxes=True)


def _boxed(block: Block, content: Content, part: Part, index: int) -> Block:
    match block:
        case nodes.AnswerBox():
            width = block.width_mm + _UNIT_MM * part.asks_unit
            return replace(block, box=nodes.Box(f"{index}/", width, _LINE_HEIGHT_MM))
        case nodes.Options() if isinstance(part.shape, Ticks):
            return replace(block, boxes=_ticks(index, part.shape.cells))
        case nodes.PrintedTable() if tick_rows(part.shape):
            return content.shared((part, index), lambda own: _tick_table(own, part, index))
        case nodes.PrintedTable():
            return _written_table(block, part, index)
        case nodes.Matching(table):
            boxed = _boxed(table, content, part, index)
            assert isinstance(boxed, nodes.PrintedTable)
            return replace(block, table=boxed)
    return block


def boxed_area(content: Content, part: Part, index: int) -> Iterator[Block]:
    """What follows the question. `index` is the part's place among all the exam's parts."""
    shape, blocks = part.shape, list(answer_area(content, part))
    if isinstance(shape, FreeSpace):
        yield nodes.Recorded(f"{index}/", blocks or [nodes.Lines(1)])
        return
    if tick_rows(shape) and not isinstance(shape, Ticks):
        how = {TicksByRow: "tick_ones", LineTable: "tick_letters", Line: "tick_places"}[type(shape)]
        hint = part.spec.hint(content.language)
        is_for_letters = hint in (content.say("how_match"), content.say("how_order"))
        words: list[Inline] = [f"{content.say(how)} {'' if is_for_letters else hint}".strip()]
        blocks = [block for block in blocks if not isinstance(block, nodes.Paragraph)]
        yield nodes.Paragraph(words, "note")
        if isinstance(shape, Line):
            yield _tick_table(content, part, index)
            return
    yield from with_item_boxes((_boxed(b, content, part, index) for b in blocks), part, index)
