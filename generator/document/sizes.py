"""Rough sizes of content, enough to decide what stays on one page and which columns wrap."""

import re
from collections.abc import Iterator
from math import ceil

from examsmith.generator.document import nodes
from examsmith.generator.document.nodes import (
    LINE_MM,
    TEXT_WIDTH_MM,
    Block,
    Blocks,
    Inline,
    Inlines,
)

_CHARACTERS_TO_A_LINE = 85
_TEXT_LINE_MM = 5
_UNSEEN = str.maketrans("", "", "{}^_ \\")
_TALLEST_KEPT_WHOLE_MM = 185
_PAGE_MM = 245
_HEADER_MM = 40
START_OF_A_PART_MM = 35
_AROUND_OPTIONS_MM = 20


def _characters(inline: Inline) -> int:
    match inline:
        case str():
            return len(inline)
        case nodes.Math(latex, values):
            return len(re.sub(r"\\[a-zA-Z]+", "x", latex).translate(_UNSEEN)) + 4 * len(values)
        case nodes.Styled(content=content):
            return characters(content)
        case nodes.Box(width_mm=width) | nodes.Image(width_mm=width):
            return round(width / 2) - 1
    return 8


def characters(content: Inlines) -> int:
    if len(content) == 1 and isinstance(content[0], str):
        return len(content[0])
    return sum(map(_characters, content))


def _text_mm(content: Inlines) -> int:
    return _TEXT_LINE_MM * (1 + characters(content) // _CHARACTERS_TO_A_LINE) + 2


def _height_mm(block: Block) -> float:
    notes = nodes.notes_on(block)
    if "rough_height" not in notes:
        notes["rough_height"] = _estimated_mm(block)
    return float(notes["rough_height"])


def _estimated_mm(block: Block) -> float:
    match block:
        case nodes.Paragraph(content):
            return _text_mm(content)
        case nodes.Items(items):
            return sum(map(height_mm, items))
        case nodes.PrintedTable(head, rows):
            return sum(_text_mm([i for cell in row for i in cell]) for row in [head, *rows])
        case nodes.Picture(image):
            return image.height_mm + 6
        case nodes.Derivation(joints=joints):
            return 11 * (1 + sum(joint != "beside" for joint in joints))
        case nodes.Options(options):
            return sum(_text_mm(content) for _, content in options) / option_columns(block)
        case nodes.Matching(table, options):
            if table_share(block):
                return max(_height_mm(table), 5.5 * sum(_lines_beside(block)))
            return _height_mm(table) + _height_mm(options)
        case nodes.AnswerBox(room_mm=room, box=box):
            return room + (box.height_mm + 3 if box else 12)
        case nodes.Recorded(content=content):
            return height_mm(content)
        case nodes.Lines(count):
            return count * LINE_MM
        case nodes.Frame(height):
            return height
        case nodes.Panel(content) | nodes.Worked(content):
            return height_mm(content) + 6
        case nodes.PartBlock(ask=ask, body=body):
            return height_mm(ask) + height_mm(body)
    return 12


def height_mm(blocks: Blocks) -> float:
    return sum(map(_height_mm, blocks))


def stays_whole(blocks: Blocks) -> bool:
    match blocks:
        case [nodes.PartBlock(body=[nodes.AnswerBox()])]:  # room to work cannot be cut
            return height_mm(blocks) < _PAGE_MM
        case [nodes.PartBlock(body=[*_, nodes.Worked()]) | nodes.Worked()]:  # nobody writes in it
            return height_mm(blocks) < _PAGE_MM / 2
    return height_mm(blocks) < _TALLEST_KEPT_WHOLE_MM


def _runs(blocks: Blocks) -> Iterator[Blocks]:
    """Groups the blocks that must share a page: headings, a statement and its first part.

    If these are too tall for a page, the end of the statement still stays with the part.
    """
    opening: list[Block] = []
    room_mm = _PAGE_MM - _HEADER_MM
    for block in blocks:
        if opening or isinstance(block, nodes.Heading):
            opening.append(block)
        else:
            yield [block]
        if opening and isinstance(block, nodes.PartBlock):
            part_mm = _height_mm(block) if stays_whole([block]) else START_OF_A_PART_MM
            while opening[1:] and height_mm(opening[:-1]) + part_mm > room_mm:
                yield [opening.pop(0)]
            yield opening
            opening, room_mm = [], _PAGE_MM
    yield from ([block] for block in opening)


def kept_together(blocks: Blocks) -> list[Blocks]:
    """The blocks in groups that no page break may split. The last part is never left alone."""
    match runs := list(_runs(blocks)):
        case [*others, [*_, nodes.PartBlock()] as before, [nodes.PartBlock() as last]]:
            if height_mm([*before, last]) < _PAGE_MM / 2:
                return [*others, [*before, last]]
    return runs


def _column_widths(table: nodes.PrintedTable) -> list[int]:
    notes, least = nodes.notes_on(table), 4 if table.to_fill else 1 if table.has_boxes else 2
    if "column_widths" not in notes:
        columns = zip(table.head, *table.rows, strict=True)
        notes["column_widths"] = [max(least, *map(characters, column)) + 3 for column in columns]
    return list(notes["column_widths"])


def width_mm(table: nodes.PrintedTable) -> float:
    """An estimate that errs on the wide side, so that a table never runs into its neighbour."""
    notes = nodes.notes_on(table)
    if "rough_width" not in notes:
        notes["rough_width"] = sum(1.75 * width for width in _column_widths(table))
    return float(notes["rough_width"])


def _lines_beside(matching: nodes.Matching) -> list[int]:
    """How many lines each option takes, if it is set beside the table."""
    room = max(1, (TEXT_WIDTH_MM - width_mm(matching.table) - _AROUND_OPTIONS_MM) / 1.6)
    return [ceil(characters(content) / room) for _, content in matching.options.options]


def table_share(matching: nodes.Matching) -> float | None:
    """The table's share of the line if its options fit beside it, else None."""
    lines = _lines_beside(matching)
    if max(lines) > 2 or sum(lines) > 2 * len(matching.table.rows) + 2:
        return None
    share = (width_mm(matching.table) + 5) / TEXT_WIDTH_MM
    is_short = all(characters(content) < 32 for _, content in matching.options.options)
    return max(share, 0.5 if is_short else 0.3)


def column_shares(table: nodes.PrintedTable) -> list[float] | None:
    """Each column's share of the line; None if the table is narrow enough not to wrap."""
    if width_mm(table) <= TEXT_WIDTH_MM - 12:
        return None
    widths = _column_widths(table)
    fair = max(14, (_CHARACTERS_TO_A_LINE - 6) / len(widths))
    narrow = [width if width <= fair + 1 else 0 for width in widths]
    wide = [0 if kept else width**0.7 for kept, width in zip(narrow, widths, strict=True)]
    spare = max(_CHARACTERS_TO_A_LINE - sum(narrow), 15 * sum(map(bool, wide)))
    widths_kept = [kept or spare * w / sum(wide) for kept, w in zip(narrow, wide, strict=True)]
    return [width / sum(widths_kept) for width in widths_kept]


def option_columns(options: nodes.Options) -> int:
    longest = max(characters(content) for _, content in options.options)
    count = len(options.options)
    columns = 4 if longest <= 12 else 3 if longest <= 21 else 2 if longest <= 38 else 1
    return ceil(count / ceil(count / columns))  # no more than the fewest rows need
