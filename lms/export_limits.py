"""Tells the teacher which of an exam's rules an LMS will not apply, part by part."""

from collections.abc import Callable, Iterator

from examsmith.core.exams.exam import Sitting, column
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.shapes import (
    FreeSpace,
    Holds,
    Line,
    LineTable,
    Shape,
    Ticks,
    TicksByRow,
)
from examsmith.lms.canvas_qti import drawn_questions, drawn_versions, is_too_fine
from examsmith.lms.expected import plain
from examsmith.lms.moodle_xml import weight_factor
from examsmith.lms.variants import slots

_Test = Callable[[Question, Part], object]


def _holds(what: Holds) -> _Test:
    return lambda _, part: part.holds is what


def _has_pieces(*shapes: type[Shape]) -> _Test:
    """Whether the answer has one of these shapes, and can earn partial credit."""

    def test(_: Question, part: Part) -> bool:
        shape = part.shape
        is_whole = shape.is_single if isinstance(shape, Ticks) else part.holds and not shape.letters
        return isinstance(shape, shapes) and not is_whole

    return test


def _has_unit(_: Question, part: Part) -> bool:
    return part.is_number and bool(part.computed.unit)


def _requires_unit(_: Question, part: Part) -> bool:
    return part.asks_unit and part.is_number


def _follows(question: Question, part: Part) -> bool:
    needed = question.needs(part.answer.names) if part.answer else ()
    return any(name in question.parts for name in needed)


def _has_mistakes(_: Question, part: Part) -> bool:
    return bool(part.spec.known_mistakes())


def _is_formula(_: Question, part: Part) -> bool:
    return bool(part.answer and part.answer.is_formula)


def _is_compound(question: Question, part: Part) -> bool:
    return bool(part.answer) and not part.is_number and not _is_formula(question, part)


def _formula_mistakes(question: Question, part: Part) -> bool:
    return bool(part.answer) and not part.is_number and _has_mistakes(question, part)


def _odd_credit(_: Question, part: Part) -> bool:
    mistakes = () if part.answer and not part.is_number else part.spec.known_mistakes()
    return any(round(mistake.credit * 100, 6) % 1 for mistake in mistakes)


def _is_drawing(_: Question, part: Part) -> bool:
    return isinstance(part.shape, FreeSpace) and part.shape.is_drawing


_EVERYWHERE: dict[str, _Test] = {
    "reads no units, and compares the bare number": _has_unit,
    "gives no follow-through marks": _follows,
    "does not count significant digits": lambda _, part: part.digits,
    "cannot mark a formula, and accepts it only if typed as the key is": _is_formula,
    "cannot mark a vector, a matrix, a complex number, an exact value or an interval,"
    " and accepts it only if typed as the key is": _is_compound,
    "cannot recognise the known mistakes of a formula": _formula_mistakes,
    "takes only the listed wordings, with their accents and no typo": _holds(Holds.WORDS),
    "cannot mark an open answer": lambda _, part: part.is_free,
    "cannot collect a drawing, which must be handed in on paper": _is_drawing,
}
_SHOWS_UNIT = "takes a bare number, so the unit that you require is printed"
_ALL_OR_NOTHING = "gives no partial credit"


def _own_rules(sitting: Sitting) -> dict[str, _Test]:
    def too_fine(question: Question, part: Part) -> bool:
        papers = (paper for paper in sitting.papers.values() if question.id in paper.draws)
        variants = (sitting.variant(paper, question.id) for paper in papers)
        return part.is_number and any(
            is_too_fine(v, part) for v in variants if part.name in v.parts
        )

    if sitting.lms_format == "moodle":
        return {
            "takes a number with its unit only as the key spells it": _requires_unit,
            "reads 1,5 as 15 in English, and 1,5 N.m as 15 in any language": lambda _, part: (
                part.is_number and not part.asks_unit
            ),
            _ALL_OR_NOTHING: _has_pieces(Ticks, Line, LineTable, TicksByRow),
            "gets the credit of a known mistake rounded to a whole percent": _odd_credit,
        }
    if sitting.lms_format == "canvas":
        return {
            _SHOWS_UNIT: _requires_unit,
            _ALL_OR_NOTHING: _has_pieces(Line, LineTable, TicksByRow),
            "neither recognises a known mistake nor gives credit for it": _has_mistakes,
            "may drop final zeros, so an answer short of digits will wait": lambda _, part: (
                part.digits
            ),
            "rounds tiny values to four decimals, so they are asked as text": too_fine,
        }
    return {
        "may refuse a decimal comma, so students are told to type a point": _holds(Holds.NUMBER),
        _SHOWS_UNIT: _requires_unit,
        _ALL_OR_NOTHING: _has_pieces(Line, TicksByRow),
    }


def _of_the_quiz(sitting: Sitting) -> Iterator[str]:
    exam = sitting.exam
    if any(1 < pick.pick < len(pick.pool) for pick in exam.picks):
        yield "Each pick draws from its own share of the list, so fewer combinations occur."
    if exam.spec.total and exam.spec.total != exam.marks:
        total, marks = plain(exam.spec.total), plain(exam.marks)
        yield f"The questions add up to {marks} marks: the package does not scale them to {total}."
    if exam.spec.duration or exam.spec.opens or exam.spec.closes:
        yield "Set the quiz's time limit and dates in the LMS: the package holds none."
    if sitting.lms_format == "moodle":
        factors = {name: weight_factor(question) for name, question in exam.questions.items()}
        if raised := ", ".join(f"{name} by {n}" for name, n in factors.items() if n > 1):
            yield f"Moodle takes no fractional weights, so they are multiplied: {raised}."
        marks = ", ".join(plain(slot.questions[0].marks) for slot in slots(exam))
        yield (
            "Add one random question from each numbered category (choose it, then 'Apply filters'),"
            f" with the marks {marks}."
        )
        if exam.spec.instructions or exam.spec.sections:
            yield "Add the exam's own texts, which are descriptions in the top category."
    if sitting.lms_format == "canvas":
        if any(len(question.parts) > 1 for question in exam.questions.values()):
            yield (
                "Canvas draws each part by itself, with the whole statement: a student's parts may"
                " have different values, and follow-through then cannot be given afterwards either."
            )
        unused = [q.id for s in slots(exam) for q in s.questions if q not in drawn_questions(s)]
        if unused:
            left = ", ".join(unused)
            yield f"Canvas cannot pick among questions of several parts, so it never asks: {left}."
        for slot in slots(exam):
            asked = {name for v in drawn_versions(slot, sitting) for name in v.variant.columns}
            if left := ", ".join(
                n for q in drawn_questions(slot) for n in q.columns if n not in asked
            ):
                yield f"Canvas needs the same parts in every variant, so it never asks: {left}."
        yield "Results and solutions are hidden from students until you show them in the quiz."
        yield "Import it as a Classic Quiz. A solution too long for Canvas (5 KB) is shortened."


def export_limits(sitting: Sitting) -> list[str]:
    name = {"moodle": "Moodle", "canvas": "Canvas"}.get(sitting.lms_format, "A QTI player")
    notes = []
    for what, applies in (_EVERYWHERE | _own_rules(sitting)).items():
        parts = [column(*pair) for pair in sitting.exam.columns.values() if applies(*pair)]
        if parts:
            notes.append(f"{name} {what}: {', '.join(parts)}.")
    return [*notes, *_of_the_quiz(sitting)]
