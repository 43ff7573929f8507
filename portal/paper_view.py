"""A paper as pieces of HTML, between which the templates set the controls."""

from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Literal

from markupsafe import Markup

from examsmith.core.exams.exam import Paper, Sitting, column, part_labels
from examsmith.core.exams.marks import StudentResult
from examsmith.core.language import say
from examsmith.core.questions.keys import lettered_options
from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import FreeSpace, Line, LineTable, Ticks, TicksByRow
from examsmith.generator.document import compose, parts, rounding_notes
from examsmith.generator.document.content import Content
from examsmith.generator.document.feedback import feedback_blocks
from examsmith.generator.document.marked_parts import Pictures
from examsmith.generator.document.nodes import Blocks, Inlines
from examsmith.generator.typeset.html_writer import HtmlWriter
from examsmith.graders.scripts import read_back

_FEEDBACK = Markup('{}<details class="whole-solution"><summary>{}</summary>{}</details>')


class PageWriter:
    """Writes a paper's HTML. It escapes every text, so what it returns is safe as it is."""

    def __init__(self, sitting: Sitting) -> None:
        self._writer = HtmlWriter(sitting.exam.language)
        self._has_sections = bool(sitting.exam.spec.sections)

    def inlines(self, content: Inlines) -> Markup:
        return Markup(self._writer.inlines(content))

    def blocks(self, blocks: Blocks, *, in_sections: bool = True) -> Markup:
        """The blocks as HTML, with no level of heading skipped, as screen readers expect."""
        html = self._writer.blocks(blocks)
        if not (in_sections and self._has_sections):
            html = html.replace("<h3>", "<h2>").replace("</h3>", "</h2>")
        return Markup(html)


@dataclass
class PartView:
    column: str
    label: str
    marks: str
    ask: Markup
    hint: Markup
    control: Literal["line", "items", "menus", "radio", "checkbox", "tick-table", "textarea"] = (
        "line"
    )
    is_long: bool = False
    symbol: Markup = field(default_factory=Markup)
    unit: str = ""
    figure: Markup = field(default_factory=Markup)
    lines: int = 0
    options: list[tuple[str, Markup, str]] = field(default_factory=list)
    """Each letter, with its text as HTML and as the plain words that a menu can show."""
    rows: list[Markup] = field(default_factory=list)
    columns: list[Markup] = field(default_factory=list)
    drawn: dict[str, list[str]] = field(default_factory=dict, repr=False, compare=False)
    """By the id that it has on a page, its HTML, with the name of a value at each odd place."""
    items_by_row: list[list[str]] = field(default_factory=list)
    """What a screen reader calls each box of a vector or a matrix."""


@dataclass
class QuestionView:
    opening: Markup
    """Of the section that starts with this question."""
    statement: Markup
    parts: list[PartView]


@dataclass
class PaperView:
    instructions: Markup
    questions: list[QuestionView]

    @property
    def own_size(self) -> int:
        """Roughly, the characters of what may differ from one student to the next."""
        parts = [part for question in self.questions for part in question.parts]
        texts = [question.statement for question in self.questions] + [part.ask for part in parts]
        return sum(map(len, texts + [part.figure for part in parts]))


def _menu_words(content: Content, part: Part) -> list[str]:
    """The options' words for a drop-down menu.

    An option with maths gets none, since a menu cannot show it.
    """
    lettered = lettered_options(content.variant, part)
    texts = zip(lettered, map(content.variant.plain, lettered.values()), strict=True)
    return ["" if text == letter or set(text) & set("$\\*_`[") else text for letter, text in texts]


def _item_names(size: tuple[int, ...], language: str) -> list[list[str]]:
    """The names of the items' boxes. A vector is a column, which fits on a phone."""
    rows, columns = range(1, size[0] + 1), range(1, size[-1] + 1)
    if not size[1:]:
        return [[say(language, "portal.vector_item", number=row)] for row in rows]
    return [[say(language, "portal.matrix_item", row=r, column=c) for c in columns] for r in rows]


def _part_view(writer: PageWriter, label: str, part: Part, content: Content) -> PartView:
    view = PartView(
        column(content.question, part),
        label,
        content.marks(part.marks),
        writer.blocks(content.blocks(part.spec.ask)),
        writer.inlines(parts.hint(content, part)),
    )
    options = zip(parts.options(content, part), _menu_words(content, part), strict=True)
    view.options = [(letter, writer.inlines(text), words) for (letter, text), words in options]
    if part.answer:
        view.symbol = writer.inlines([parts.answer_symbol(content, part)])
        view.unit = parts.printed_unit(content, part)
    match shape := part.shape:
        case Line(size=size) if size:
            view.control, view.items_by_row = "items", _item_names(size, content.language)
        case Line():
            view.control = "menus" if shape.letters else "line"
            view.is_long = not part.is_number
        case LineTable():
            view.control = "menus"
            view.rows = [writer.inlines(content.inlines(row)) for row in shape.rows]
        case Ticks():
            view.control = "radio" if shape.is_single else "checkbox"
        case TicksByRow():
            view.control = "tick-table"
            view.rows = [writer.inlines(content.inlines(row)) for row in shape.rows]
            view.columns = [writer.inlines(content.inlines(name)) for name in shape.columns]
        case FreeSpace():
            view.control = "textarea"
            view.lines = min(max(shape.lines or 0, 4), 15)
            view.figure = writer.blocks([content.picture(shape.figure)] if shape.figure else [])
    return view


@lru_cache(maxsize=32)
def _openings(sitting: Sitting, digits: int) -> dict[int, Markup]:
    """The opening texts, by the number of the question that each comes before.

    The exam's instructions are at 0.
    """
    exam, front = sitting.exam, compose.front(sitting.exam)
    note = rounding_notes.paper_note(digits, exam.language)
    blocks = {0: [*front.blocks(exam.spec.instructions), *note]}
    blocks |= compose.section_openings(exam, front)
    return {number: PageWriter(sitting).blocks(own) for number, own in blocks.items()}


def paper_view(sitting: Sitting, paper: Paper) -> PaperView:
    exam, writer = sitting.exam, PageWriter(sitting)
    questions, variants = [], sitting.variants(paper)
    digits = rounding_notes.paper_digits(variants)
    openings = _openings(sitting, digits)
    for number, variant in enumerate(variants, 1):
        content = Content(variant)
        statement = [
            compose.question_heading(content, number, exam),
            *content.blocks(variant.question.spec.text),
            *rounding_notes.question_note(variant, digits),
        ]
        views = [
            content.shared(("view", label, part.name), partial(_part_view, writer, label, part))
            for label, part in part_labels(number, variant.parts.values())
        ]
        opening = openings.get(number, Markup())
        questions.append(QuestionView(opening, writer.blocks(statement), views))
    return PaperView(openings[0], questions)


def marked_paper(
    sitting: Sitting,
    paper: Paper,
    result: StudentResult,
    *,
    pictures: Pictures | None = None,
    solves_waiting: bool = False,
) -> Markup:
    """The feedback, then the whole solution folded."""
    variants, writer = sitting.variants(paper), PageWriter(sitting)
    solution = writer.blocks(compose.body(sitting.exam, variants, solved=True))
    feedback = feedback_blocks(
        sitting, result, variants, read_back, pictures or {}, solves_waiting=solves_waiting
    )
    title = say(sitting.exam.language, "feedback.whole_solution")
    return _FEEDBACK.format(writer.blocks(feedback, in_sections=False), title, solution)
