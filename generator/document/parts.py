"""Each kind of part: where the student answers on the paper, and what the solution shows."""

from collections.abc import Iterator
from dataclasses import replace

from examsmith.core.questions.compiler import frame_height
from examsmith.core.questions.keys import grid_key, lettered_options, right_letters
from examsmith.core.questions.question import Part
from examsmith.core.spec.parts import (
    ChoicePart,
    FormulaPart,
    GridPart,
    MatchPart,
    NumberPart,
    OpenPart,
    OrderPart,
    TextPart,
)
from examsmith.generator.document import nodes
from examsmith.generator.document.content import Content
from examsmith.generator.document.nodes import LINE_MM, Block, Inline, Inlines
from examsmith.generator.document.working import Working

_USUAL_ROOM_LINES = 3
_USUAL_OPEN_LINES = 5


def options(content: Content, part: Part) -> list[tuple[str, Inlines]]:
    lettered = lettered_options(content.variant, part)
    return [(letter, content.inlines(text)) for letter, text in lettered.items()]


def answer_symbol(content: Content, part: Part) -> nodes.Math:
    """`C =`, or `M(x) =` for a formula."""
    variables = ", ".join(content.symbol(v.name).latex for v in part.computed.variables)
    return nodes.Math(content.symbol(part.name).latex + (f"({variables})" * bool(variables)) + " =")


def printed_unit(content: Content, part: Part) -> str:
    """The unit beside the blank; none if the student must give it."""
    required = isinstance(part.spec, NumberPart) and part.spec.unit_required
    return "" if required else part.computed.unit.printed(content.language)


def hint(content: Content, part: Part) -> list[Inline]:
    """What the student must know of the form of the answer."""
    words: list[Inline] = []
    match part.spec:
        case NumberPart(unit_required=unit_required, digits=digits):
            words += [content.say("give_unit")] * unit_required
            words += [content.say("give_digits", digits=digits)] if digits else []
        case FormulaPart():
            for variable in part.computed.variables:
                if variable.unit:
                    unit = content.say("in_unit", unit=variable.unit.printed(content.language))
                    words += [", "] * bool(words) + [content.symbol(variable.name), unit]
            words += ["."] * bool(words)
        case ChoicePart() | MatchPart() | OrderPart():
            words.append(content.say(f"how_{part.kind}"))
    return words


def _match_table(content: Content, spec: MatchPart, letters: list[str]) -> nodes.PrintedTable:
    rows: list[list[Inlines]] = [
        [[str(number)], content.inlines(left), [nodes.Styled("strong", [letter])] * bool(letter)]
        for number, ((left, _), letter) in enumerate(zip(spec.pairs, letters, strict=True), 1)
    ]
    head: list[Inlines] = [[], [], [content.say("letter")]]
    return nodes.PrintedTable(head, rows, ["center", "left", "center"], to_fill=not any(letters))


def _matching(content: Content, part: Part, table: nodes.PrintedTable) -> Block:
    lettered = options(content, part)
    if all(list(text) == [letter] for letter, text in lettered):  # the letters of a figure
        return table
    return nodes.Matching(table, nodes.Options(lettered))


def _grid_table(content: Content, spec: GridPart, cells: list[str] | None) -> nodes.PrintedTable:
    rows: list[list[Inlines]] = [
        [
            content.inlines(heading),
            *([cells[row][column]] if cells else [] for column in range(len(spec.columns))),
        ]
        for row, (heading, _) in enumerate(spec.rows)
    ]
    head: list[Inlines] = [[], *map(content.inlines, spec.columns)]
    aligns: list[nodes.Align] = ["center" if index else "left" for index in range(len(head))]
    return nodes.PrintedTable(head, rows, aligns, to_fill=not cells)


def answer_area(content: Content, part: Part) -> Iterator[Block]:
    """What follows the question on the paper."""
    spec = part.spec
    if words := hint(content, part):
        yield nodes.Paragraph(words, "note")
    lines = spec.space if spec.space is not None else _USUAL_ROOM_LINES * bool(part.answer)
    room = lines * LINE_MM
    match spec:
        case NumberPart() | FormulaPart():
            unit = printed_unit(content, part)
            width = 90 if isinstance(spec, FormulaPart) else 45
            yield nodes.AnswerBox([answer_symbol(content, part)], [unit] * bool(unit), width, room)
        case ChoicePart():
            yield nodes.Options(options(content, part), ticks=frozenset())
        case MatchPart():
            blanks = [""] * len(spec.pairs)
            table = content.shared(part, lambda own: _match_table(own, spec, blanks))
            yield _matching(content, part, table)
        case OrderPart():
            yield nodes.Options(options(content, part))
            yield nodes.AnswerBox([content.say("order")], width_mm=70, room_mm=room)
        case GridPart():
            yield content.shared(part, lambda own: _grid_table(own, spec, None))
        case TextPart():
            yield nodes.AnswerBox(width_mm=100, room_mm=room)
        case OpenPart():
            if spec.figure:
                yield content.shared(
                    part, lambda own: replace(own.picture(spec.figure), framed=True)
                )
            if height := frame_height(spec):
                yield nodes.Frame(height)
            usual = 0 if spec.figure or height else _USUAL_OPEN_LINES
            if count := usual if spec.lines is None else spec.lines:
                yield nodes.Lines(count)


def _result(words: Inlines) -> Block:
    return nodes.Panel([nodes.Paragraph(words)])


def worked_answer(working: Working, part: Part) -> Iterator[Block]:
    """What follows the question in the solution."""
    content, spec = working.content, part.spec
    yield from content.blocks(spec.explain)
    if isinstance(spec, FormulaPart):
        yield from _worked_formula(working, part)
    else:
        yield from working.steps(part)
    match spec:
        case ChoicePart():
            ticks = frozenset(right_letters(content.variant, part))
            yield nodes.Options(options(content, part), ticks)
        case MatchPart():
            letters = right_letters(content.variant, part)
            yield _matching(content, part, _match_table(content, spec, letters))
        case OrderPart():
            lettered = dict(options(content, part))
            chain: list[Inline] = []
            for letter in right_letters(content.variant, part):
                chain += [" → ", nodes.Styled("strong", [letter]), "\u00a0", *lettered[letter]]
            yield _result(chain[1:])
        case GridPart():
            yield content.shared((part, "key"), lambda own: _grid_table(own, spec, grid_key(spec)))
        case TextPart():
            yield _result(content.inlines(spec.answer))
            if others := ", ".join(map(content.variant.plain, spec.accept)):
                yield nodes.Paragraph([content.say("also_accepted", others=others)], "note")
        case OpenPart():
            yield from content.shared((part, "key"), lambda own: tuple(_model_answer(own, spec)))


def _worked_formula(working: Working, part: Part) -> Iterator[Block]:
    content = working.content
    *steps, accepted = working.steps(part)
    assert isinstance(accepted, nodes.Paragraph)
    unit = printed_unit(content, part)
    units: list[Inline] = []
    if unit:
        units += [content.symbol(part.name), content.say("in_unit", unit=unit)]
    variables = hint(content, part)
    units += [", " if variables else "."] * bool(units) + variables
    yield from steps
    yield replace(accepted, content=[*units, " " * bool(units), *accepted.content])


def _model_answer(content: Content, spec: OpenPart) -> Iterator[Block]:
    if spec.figure:
        yield replace(content.picture(spec.figure), framed=True)
    if spec.answer:
        yield nodes.Panel(content.blocks(spec.answer))
    if spec.rubric:
        rows: list[list[Inlines]] = [
            [content.inlines(line.what), [content.marks(line.marks)]] for line in spec.rubric
        ]
        yield nodes.PrintedTable([[content.say("rubric")], []], rows, ["left", "right"])
