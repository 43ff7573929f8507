"""A variant's statement, questions and solution as document nodes, ready for an LMS's boxes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from examsmith.core.exams.exam import Exam, part_labels
from examsmith.core.language import say
from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import FreeSpace, Holds, Line, LineTable, Ticks, TicksByRow
from examsmith.generator.document import nodes, rounding_notes
from examsmith.generator.document.compose import front, section_openings
from examsmith.generator.document.content import Content
from examsmith.generator.document.nodes import Block, Blocks, Inline, Inlines
from examsmith.generator.document.parts import answer_area
from examsmith.generator.document.working import Working
from examsmith.generator.kinds import worked_answer
from examsmith.lms.variants import Version


def typing_hint(part: Part, language: str) -> str:
    """Tells the student how to type a non-numerical answer on one line."""
    match part.shape:
        case Ticks(is_single=is_single):
            return say(language, "lms.type_letter" if is_single else "lms.type_letters")
        case Line(holds=Holds.LETTERS):
            return say(language, "lms.type_ordered_letters")
        case Line(size=(count,)):
            return say(language, "lms.type_vector", count=count)
        case Line(size=(rows_of_matrix, _)):
            return say(language, "lms.type_matrix", rows=rows_of_matrix)
        case LineTable():
            return say(language, "lms.type_letter_by_row")
        case TicksByRow(rows=rows, columns=columns):
            return say(language, "lms.type_digits_by_row", rows=len(rows), columns=len(columns))
        case FreeSpace(is_drawing=True):
            return say(language, "lms.type_drawing")
    return ""


def _led_by(lead: Inlines, blocks: Blocks) -> list[Block]:
    if blocks and isinstance(first := blocks[0], nodes.Paragraph):
        return [replace(first, content=[*lead, *first.content]), *blocks[1:]]
    return [nodes.Paragraph(lead), *blocks]


def _without_boxes(block: Block, part: Part, language: str) -> list[Block]:
    """A table to fill in, without its empty cells, since the answer is typed below it."""
    if isinstance(block, nodes.Matching):
        return [block.options, *_without_boxes(block.table, part, language)]
    if not isinstance(block, nodes.PrintedTable) or not block.to_fill:
        return [block]
    if isinstance(part.shape, LineTable):
        return [nodes.Items([[nodes.Paragraph(row[1])] for row in block.rows], 1)]
    columns: list[Inline] = [say(language, "lms.grid_columns"), " "]
    for heading in block.head[1:]:
        columns += [*heading, " | "]
    rows = nodes.Items([[nodes.Paragraph(row[0])] for row in block.rows], 1)
    return [nodes.Paragraph(columns[:-1]), rows]


def less_than_notice(language: str) -> Block:
    """Asks students to put spaces around `<`: Moodle's and Canvas's reports cut `x<y` short."""
    return nodes.Paragraph([say(language, "lms.less_than")], "note")


@dataclass(frozen=True)
class Asked:
    """One part, as it is put to the student."""

    part: Part
    letter: str
    """Empty for a question's only part."""
    ask: Blocks
    area: Blocks
    """Hints, options and tables."""
    before: Inlines
    after: Inlines
    """What stands on each side of the box."""
    solution: Blocks


class Statement:
    def __init__(self, version: Version, *, takes_units: bool = True) -> None:
        """If the LMS's box takes only a number, the unit is printed even where it is required."""
        self._is_bare = not takes_units
        self.version = version
        self.variant = version.variant
        self.language = version.variant.language
        self.content = Content(version.variant)
        self._solved = Content(version.variant, in_solution=True)
        self.method = self._solved.blocks(version.question.spec.explain)
        self.parts = list(self._parts())

    def opening(self, letter: str = "") -> list[Block]:
        """The start of the question. Its code comes first, as reports garble the rest."""
        spec = self.version.question.spec
        code = say(self.language, "lms.variant", code=self.version.code)
        title = [nodes.Paragraph(self.content.inlines(spec.title), "heading")] if spec.title else []
        first = nodes.Paragraph([f"{code} ({letter}) " if letter else f"{code} "])
        note = rounding_notes.question_note(self.variant)
        return [first, *title, *self.content.blocks(spec.text), *note]

    def solution(self, count: int | None = None) -> list[Block]:
        """The method, and the working of the first `count` parts."""
        return [*self.method, *(block for asked in self.parts[:count] for block in asked.solution)]

    def typed(self, asked: Asked) -> list[Block]:
        """The part, for a student who types the answer in one line."""
        hint = typing_hint(asked.part, self.language)
        return [*asked.ask, *asked.area, *([nodes.Paragraph([hint], "note")] if hint else [])]

    def _parts(self) -> Iterator[Asked]:
        working = Working(self._solved)
        for label, part in part_labels(0, self.variant.parts.values()):
            letter = label.removeprefix("0")
            lead: list[Inline] = [nodes.Styled("strong", [f"{letter})"]), " "] if letter else []
            marks = f"[{self.content.marks(part.marks)}] "
            area: list[Block] = []
            box = nodes.AnswerBox()
            shown = replace(part, gives_unit=True) if part.is_number and self._is_bare else part
            for block in answer_area(self.content, shown):
                if isinstance(block, nodes.AnswerBox):
                    box = block
                elif isinstance(block, nodes.Options):
                    area.append(replace(block, ticks=None))
                elif not isinstance(block, nodes.Lines | nodes.Frame):
                    area += _without_boxes(block, part, self.language)
            ask = _led_by([*lead, marks], self.content.blocks(part.spec.ask))
            solution = [
                *_led_by(lead, self._solved.blocks(part.spec.ask)),
                *worked_answer(working, part),
            ]
            yield Asked(part, letter, ask, area, box.before, box.after, solution)


def instructions(exam: Exam) -> list[Block]:
    return list(front(exam).blocks(exam.spec.instructions))


def shared_blocks(exam: Exam, number: int) -> list[Block]:
    """The drawings and tables that a paper shows once, and that this question may need."""
    sections = section_texts(exam)
    own = sections.get(max((first for first in sections if first <= number), default=0), [])
    blocks = [*instructions(exam), *own]
    return [block for block in blocks if isinstance(block, nodes.Picture | nodes.PrintedTable)]


def section_texts(exam: Exam) -> dict[int, list[Block]]:
    """Each section's title and text, by the number of its first question."""
    return {
        number: [
            nodes.Paragraph(block.content, "heading") if isinstance(block, nodes.Heading) else block
            for block in blocks
        ]
        for number, blocks in section_openings(exam, front(exam)).items()
    }
