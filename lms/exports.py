"""The formats that an exam can be exported to."""

from collections.abc import Callable
from dataclasses import dataclass

from examsmith.core.exams.exam import Sitting
from examsmith.lms.canvas_qti import canvas_quiz, canvas_sheet
from examsmith.lms.forms import form_titles
from examsmith.lms.moodle_xml import moodle_quiz, moodle_sheet
from examsmith.lms.qti21 import qti21_package


@dataclass(frozen=True)
class Format:
    write: Callable[[Sitting], bytes]
    has_variants: bool
    next_step: str


_MOODLE = "In Moodle: Question bank > Import > Moodle XML."
_CANVAS = "In Canvas: Settings > Import Course Content > QTI .zip file."
FORMATS = {
    "moodle-sheet": Format(
        moodle_sheet,
        False,
        f"{_MOODLE} Add the questions to a quiz in order. It only collects answers, so set the"
        " quiz's 'Maximum grade' to 0, or it adds free marks to the course total. In its review"
        " options, untick 'Marks' and 'Whether correct'.",
    ),
    "canvas-sheet": Format(canvas_sheet, False, f"{_CANVAS} The quiz only collects answers."),
    "form": Format(
        lambda sitting: form_titles(sitting.exam),
        False,
        "In Google or Microsoft Forms, add a short-answer field for each line, with that title.",
    ),
    "moodle": Format(
        moodle_quiz,
        True,
        f"{_MOODLE} In the quiz's settings, set 'Attempts allowed' to 1, and untick the review"
        " options until the quiz is closed: by default, students see the solution at once and may"
        " try again. Leave 'Whether correct' and 'Marks' unticked even then. Tick 'question text'"
        " when you download the Responses.",
    ),
    "canvas": Format(canvas_quiz, True, f"{_CANVAS} Afterwards, download the Student Analysis."),
    "qti21": Format(qti21_package, True, "Import the ZIP into a QTI 2.1 player."),
}
