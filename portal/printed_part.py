"""One part of a student's paper as its marker reads it: the question, the solution, the rubric."""

from dataclasses import dataclass

from markupsafe import Markup

from examsmith.core.exams.exam import Paper, Sitting
from examsmith.generator.document.content import Content
from examsmith.generator.document.working import Working
from examsmith.generator.kinds import worked_answer
from examsmith.portal.paper_view import PageWriter


@dataclass(frozen=True)
class PrintedPart:
    statement: Markup
    ask: Markup
    solution: Markup
    rubric: list[tuple[Markup, float]]


def printed_part(sitting: Sitting, paper: Paper, column: str) -> PrintedPart:
    (question, part), writer = sitting.exam.columns[column], PageWriter(sitting)
    variant = sitting.variant(paper, question.id)
    asked, solved = Content(variant), Content(variant, in_solution=True)
    solution = list(worked_answer(Working(solved), part))
    if rubric := part.spec.criteria():
        solution.pop()  # its table, which the pages set with boxes to tick
    return PrintedPart(
        writer.blocks(asked.blocks(question.spec.text)),
        writer.blocks(asked.blocks(part.spec.ask)),
        writer.blocks(solution),
        [(writer.inlines(solved.inlines(line.what)), line.marks) for line in rubric],
    )
