"""Puts together a student's paper, solution or feedback."""

from collections.abc import Iterator, Sequence

from examsmith.core.exams.exam import Exam, Paper, Sitting, column, part_labels
from examsmith.core.language import translation
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.questions.shapes import FreeSpace
from examsmith.core.questions.ticking import tick_rows
from examsmith.core.questions.variant import Variant
from examsmith.generator.document import nodes, rounding_notes
from examsmith.generator.document.boxes import boxed_area
from examsmith.generator.document.content import Content
from examsmith.generator.document.item_boxes import with_item_boxes
from examsmith.generator.document.nodes import Block, Blocks, Document, Inline
from examsmith.generator.document.parts import answer_area, with_hint_run_in
from examsmith.generator.document.working import Working
from examsmith.generator.kinds import worked_answer

_NUMERALS = ((50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))


def _roman(number: int) -> str:
    for value, numeral in _NUMERALS:
        if number >= value:
            return numeral + _roman(number - value)
    return ""


def front(exam: Exam, *, in_solution: bool = False) -> Content:
    """The exam's own texts: its title, instructions and sections."""
    return Content(Variant(exam.front, {}, exam.language), in_solution=in_solution)


def section_openings(exam: Exam, content: Content) -> dict[int, list[Block]]:
    """Each section's heading and text, by the number of its first question."""
    openings, number = {}, 1 + sum(pick.pick for pick in exam.spec.questions)
    for index, section in enumerate(exam.spec.sections, 1):
        marks = sum(pick.pick * exam.questions[pick.pool[0]].marks for pick in section.questions)
        title = [f"{_roman(index)}. ", *content.inlines(section.title)]
        heading = nodes.Heading("section", title, content.marks(marks))
        openings[number] = [heading, *content.blocks(section.text)]
        number += sum(pick.pick for pick in section.questions)
    return openings


def method(content: Content) -> list[Block]:
    """The author's explanation of the whole question, if there is one."""
    if not (explanation := content.blocks(content.question.spec.explain)):
        return []
    title = nodes.Paragraph([nodes.Styled("strong", [content.say("method")])])
    return [nodes.Worked([title, *explanation])]


def question_heading(content: Content, number: int, exam: Exam) -> nodes.Heading:
    title: list[Inline] = [content.say("question", number=number)]
    own = content.question.spec.title
    if own and translation(own, content.language) != exam.title:
        title += [content.say("before_title"), *content.inlines(own)]
    return nodes.Heading("question", title, content.marks(content.question.marks))


def _question(exam: Exam, content: Content, number: int) -> Iterator[Block]:
    yield from content.blocks(content.question.spec.text)
    if content.in_solution:
        yield from method(content)
    working = Working(content)
    for label, part in part_labels(number, content.variant.parts.values()):
        ask = content.blocks(part.spec.ask)
        if content.in_solution:
            solution = list(worked_answer(working, part))
            body: Blocks = [nodes.Worked(solution)] if solution else []
        elif exam.spec.scan:
            index = list(exam.columns).index(column(content.question, part))
            ask, body = with_hint_run_in(ask, list(boxed_area(content, part, index)))
        else:
            ask, body = with_hint_run_in(
                ask, list(with_item_boxes(answer_area(content, part), part, None))
            )
        yield nodes.PartBlock(label, content.marks(part.marks), ask, body)


def _how_to_correct(opening: Content, variants: Sequence[Variant]) -> list[Block]:
    shapes = [part.shape for variant in variants for part in variant.parts.values()]
    ticked = {bool(tick_rows(shape)) for shape in shapes if not isinstance(shape, FreeSpace)}
    how = [
        opening.say("correct_tick" if is_ticked else "correct_line") for is_ticked in sorted(ticked)
    ]
    return [nodes.Paragraph([nodes.Styled("small", [" ".join(how)])])] * bool(how)


def body(exam: Exam, variants: Sequence[Variant], *, solved: bool) -> list[Block]:
    opening = front(exam, in_solution=solved)
    blocks = list(opening.blocks(exam.spec.instructions))
    if exam.out_of != exam.marks:
        marks, total = opening.marks(exam.marks), format_marks(exam.out_of, exam.language)
        blocks.append(nodes.Paragraph([opening.say("scaled", marks=marks, total=total)]))
    digits = rounding_notes.paper_digits(variants)
    if not solved:
        blocks += rounding_notes.paper_note(digits, exam.language)
    if exam.spec.scan and not solved:
        blocks += _how_to_correct(opening, variants)
    sections = section_openings(exam, opening)
    for number, variant in enumerate(variants, 1):
        content = Content(variant, in_solution=solved)
        blocks += sections.get(number, [])
        blocks.append(question_heading(content, number, exam))
        if not solved:
            blocks += rounding_notes.question_note(variant, digits)
        blocks += _question(exam, content, number)
    return blocks


def paper_document(sitting: Sitting, paper: Paper) -> Document:
    exam = sitting.exam
    blocks = body(exam, sitting.variants(paper), solved=False)
    return Document(paper, "paper", front(exam).inlines(exam.spec.title), blocks)


def solution_document(sitting: Sitting, paper: Paper) -> Document:
    exam = sitting.exam
    blocks = body(exam, sitting.variants(paper), solved=True)
    return Document(paper, "solution", front(exam).inlines(exam.spec.title), blocks)
