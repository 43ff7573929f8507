"""Writes answers, given as they would be typed, into the boxes of a printed paper."""

from collections.abc import Mapping
from dataclasses import replace

from examsmith.core.exams.exam import Exam
from examsmith.core.exams.prints import Box, Print
from examsmith.core.questions.ticking import tick_rows, ticks_for
from examsmith.scanning.simulation.pen import Pen, page_pictures


def cross_out(pen: Pen, box: Box, text: str, inset: float = 3.0) -> None:
    """Writes a number, then strikes it through."""
    width = pen.write(box, text, inset)
    pen.strike(replace(box, x=box.x + inset - 0.5, y=box.y + 3, width=width, height=5.5))


def filled_in(printed: Print, exam: Exam, answers: Mapping[str, str], seed: object = "") -> Pen:
    """Fills in a paper. Returns the pen, which holds the pages."""
    pen = Pen(page_pictures(printed.pdf), (printed.paper, seed))
    tick = pen.random.choice([pen.cross, pen.check])
    for box in printed.boxes:
        shape, typed = exam.columns[box.part][1].shape, answers.get(box.part, "")
        if tick_rows(shape):
            if box.cell in ticks_for(shape, typed):
                tick(box)
        elif text := shape.filled(typed).get(box.cell):
            pen.write(box, text)
    return pen
