"""Each shape on paper: empty for the student to answer in, and filled in for the solution."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import assert_never

from examsmith.core.questions.keys import lettered_options
from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import (
    Boxes,
    FreeSpace,
    Holds,
    Line,
    LineTable,
    Ticks,
    TicksByRow,
)
from examsmith.generator.document import nodes, rounding_notes
from examsmith.generator.document.content import Content
from examsmith.generator.document.nodes import LINE_MM, Block, Blocks, Inline, Inlines

_USUAL_ROOM_LINES = 3
_USUAL_FREE_LINES = 5
_ROOM_BESIDE_A_BOX_MM = 7
_LINE_WIDTHS_MM = {
    Holds.NUMBER: 45,
    Holds.NUMBERS: 90,
    Holds.LETTERS: 70,
    Holds.MATHS: 90,
    Holds.WORDS: 100,
}


def options(content: Content, part: Part) -> list[tuple[str, Inlines]]:
    lettered = lettered_options(content.variant, part)
    return [(letter, content.inlines(text)) for letter, text in lettered.items()]


def answer_symbol(content: Content, part: Part) -> nodes.Math:
    """`C =`, or `M(x) =` for a formula."""
    variables = ", ".join(content.symbol(v.name).latex for v in part.computed.variables)
    variables *= part.computed.is_formula
    return nodes.Math(content.symbol(part.name).latex + (f"({variables})" * bool(variables)) + " =")


def printed_unit(content: Content, part: Part) -> str:
    """The unit beside the blank; none if the student must give it."""
    if not part.answer or part.asks_unit or part.answer.is_literal:
        return ""
    return part.answer.unit.printed(content.language)


def variable_units(content: Content, part: Part) -> list[Inline]:
    """The variables' units, as in "x in mm, t in s." """
    words: list[Inline] = []
    for variable in part.answer.variables if part.answer and not part.answer.is_literal else ():
        if variable.unit:
            unit = content.say("in_unit", unit=variable.unit.printed(content.language))
            words += [", "] * bool(words) + [content.symbol(variable.name), unit]
    return words + ["."] * bool(words)


def hint(content: Content, part: Part) -> list[Inline]:
    """What the student must know of the form of the answer."""
    sentences = [
        content.say("give_unit").strip() if part.asks_unit else "",
        rounding_notes.part_note(content.variant, part),
        part.spec.hint(content.language),
    ]
    words = variable_units(content, part)
    if said := " ".join(filter(None, sentences)):
        words += [" "] * bool(words) + [said]
    return words


def _are_letters(lettered: Iterable[tuple[str, Inlines]]) -> bool:
    """Whether the options are only the letters of a figure."""
    return all(list(text) == [letter] for letter, text in lettered)


def _line_table(content: Content, shape: LineTable) -> nodes.PrintedTable:
    rows: list[list[Inlines]] = [
        [[cell], content.inlines(row), []]
        for cell, row in zip(shape.cells, shape.rows, strict=True)
    ]
    head: list[Inlines] = [[], [], [content.say("letter")]]
    return nodes.PrintedTable(head, rows, ["center", "left", "center"], to_fill=True)


def _matched(content: Content, part: Part, shape: LineTable, filled: Boxes) -> nodes.PrintedTable:
    """Each row with its letter and that letter's words, so that nobody has to look them up."""
    lettered = dict(options(content, part))
    has_words = not _are_letters(lettered.items())
    rows: list[list[Inlines]] = []
    for cell, row in zip(shape.cells, shape.rows, strict=True):
        letter = filled[cell]
        row_and_letter: list[Inlines] = [
            [cell],
            content.inlines(row),
            [nodes.Styled("strong", [letter])],
        ]
        rows.append(row_and_letter + [lettered[letter]] * has_words)
    aligns: list[nodes.Align] = ["center", "left", "center", "left"]
    return nodes.PrintedTable([[]] * len(rows[0]), rows, aligns[: len(rows[0])])


def _with_options(content: Content, part: Part, table: nodes.PrintedTable) -> Block:
    lettered = options(content, part)
    if _are_letters(lettered):
        return table
    return nodes.Matching(table, nodes.Options(lettered))


def _tick_table(content: Content, shape: TicksByRow, filled: Boxes) -> nodes.PrintedTable:
    rows: list[list[Inlines]] = [
        [content.inlines(heading), *([filled[cell]] if filled else [] for cell in cells)]
        for heading, cells in zip(shape.rows, shape.cells_by_row, strict=True)
    ]
    head: list[Inlines] = [[], *map(content.inlines, shape.columns)]
    aligns: list[nodes.Align] = ["center" if index else "left" for index in range(len(head))]
    return nodes.PrintedTable(head, rows, aligns, to_fill=not filled)


def _line(content: Content, part: Part, shape: Line) -> Iterator[Block]:
    lines = _USUAL_ROOM_LINES * bool(part.answer) if part.spec.space is None else part.spec.space
    before: list[Inline] = [answer_symbol(content, part)] if part.answer else []
    if shape.letters:
        yield nodes.Options(options(content, part))
        before = [content.say("order")]
    unit = printed_unit(content, part)
    width = _LINE_WIDTHS_MM[shape.holds]
    room = max(0, lines * LINE_MM - _ROOM_BESIDE_A_BOX_MM)
    yield nodes.AnswerBox(before, [unit] * bool(unit), width, room)


def _framed_figure(content: Content, name: str) -> Block:
    return content.shared(("framed", name), lambda own: replace(own.picture(name), framed=True))


def _free_space(content: Content, shape: FreeSpace) -> Iterator[Block]:
    if shape.figure:
        yield _framed_figure(content, shape.figure)
    if shape.frame_mm:
        yield nodes.Frame(shape.frame_mm)
    usual = 0 if shape.is_drawing else _USUAL_FREE_LINES
    if count := usual if shape.lines is None else shape.lines:
        yield nodes.Lines(count)


def answer_area(content: Content, part: Part) -> Iterator[Block]:
    """What follows the question on the paper."""
    if words := hint(content, part):
        yield nodes.Paragraph(words, "note")
    match shape := part.shape:
        case Line():
            yield from _line(content, part, shape)
        case LineTable():
            table = content.shared(part, lambda own: _line_table(own, shape))
            yield _with_options(content, part, table)
        case Ticks():
            yield nodes.Options(options(content, part), ticks=frozenset())
        case TicksByRow():
            yield content.shared(part, lambda own: _tick_table(own, shape, {}))
        case FreeSpace():
            yield from _free_space(content, shape)
        case _:
            assert_never(shape)


def with_hint_run_in(ask: Blocks, area: Blocks) -> tuple[Blocks, Blocks]:
    """Puts the hint on the question's last line, which saves a line of the paper."""
    end = len(ask) - (bool(ask) and isinstance(ask[-1], nodes.Picture))
    match ask[:end], area:
        case [*before, nodes.Paragraph(asked, "plain")], [nodes.Paragraph(words, "note"), *rest]:
            last = nodes.Paragraph([*asked, " ", nodes.Styled("small", ["(", *words, ")"])])
            # Students who share the question then share this too, which is written only once.
            last = nodes.notes_on(ask[end - 1]).setdefault(f"with {words}", last)
            return [*before, last, *ask[end:]], rest
    return ask, area


def _sample_answer(content: Content, part: Part, shape: FreeSpace) -> Iterator[Block]:
    if shape.figure:
        yield _framed_figure(content, shape.figure)
    if sample := part.spec.sample_answer():
        yield nodes.Panel(content.blocks(sample))
    if criteria := part.spec.criteria():
        rows: list[list[Inlines]] = [
            [content.inlines(line.what), [content.marks(line.marks)]] for line in criteria
        ]
        yield nodes.PrintedTable([[content.say("rubric")], []], rows, ["left", "right"])


def filled_area(content: Content, part: Part, typed: str) -> Iterator[Block]:
    """The shape with its key, `typed`, filled in."""
    match shape := part.shape:
        case Line(holds=Holds.LETTERS):
            lettered = dict(options(content, part))
            chain: list[Inline] = []
            for letter in typed.split():
                chain += [" → ", nodes.Styled("strong", [letter]), "\u00a0", *lettered[letter]]
            yield nodes.Panel([nodes.Paragraph(chain[1:])])
        case Line():
            yield nodes.Panel([nodes.Paragraph([typed])])
        case LineTable():
            yield _matched(content, part, shape, shape.filled(typed))
        case Ticks():
            yield nodes.Options(options(content, part), frozenset(shape.filled(typed)))
        case TicksByRow():
            filled = shape.filled(typed)
            yield content.shared((part, typed), lambda own: _tick_table(own, shape, filled))
        case FreeSpace():
            yield from content.shared(part, lambda own: tuple(_sample_answer(own, part, shape)))
        case _:
            assert_never(shape)
