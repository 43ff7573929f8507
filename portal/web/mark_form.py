"""The form in which a teacher gives marks: one numbered entry for each answer."""

from dataclasses import dataclass
from itertools import count, takewhile

from flask import abort, request
from markupsafe import Markup
from sqlalchemy import Connection

from examsmith.core.exams.exam import Paper
from examsmith.core.exams.marks import PartResult, TeacherMark
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.tables import parse_number
from examsmith.generator.document.content import Content
from examsmith.generator.document.working import Working
from examsmith.generator.kinds import worked_answer
from examsmith.graders.scripts import read_back
from examsmith.markbook.results.naming import printed_numbers
from examsmith.markbook.results.review import Key
from examsmith.portal.controls import storable
from examsmith.portal.handed_in import standing_marks
from examsmith.portal.markbook import Marked
from examsmith.portal.paper_view import PageWriter
from examsmith.portal.storage.answers import NOTHING, PHOTO, answer_digest, digest, read_sheet
from examsmith.portal.storage.marks import GivenMark, read_marks, set_mark
from examsmith.portal.storage.seats import lock_seat
from examsmith.portal.web.pages import exam, words
from examsmith.portal.web.served import database, sitting

LONGEST_COMMENT = 5_000


@dataclass(frozen=True)
class Typed:
    marks: str = ""
    comment: str = ""
    problem: str = ""

    @classmethod
    def of(cls, mark: TeacherMark | None) -> "Typed":
        return cls(format_marks(mark.marks, exam().language), mark.comment) if mark else cls()

    @property
    def digest(self) -> str:
        return digest(self.marks, self.comment)


@dataclass(frozen=True)
class MarkField:
    paper: Paper
    column: str
    label: str
    is_free: bool
    worth: float
    statement: Markup
    ask: Markup
    solution: Markup
    rubric: list[tuple[Markup, float]]
    text: str
    reading: str
    photo: str
    verdict: PartResult | None
    from_file: TeacherMark | None
    lapsed: GivenMark | None
    typed: Typed
    seen: str
    """The digests of the answer and of the mark that the page shows."""


def entry(marked: Marked, column: str, refused: Typed | None = None) -> MarkField:
    paper, writer = sitting().papers[marked.seat.id], PageWriter(sitting())
    question, part = exam().columns[column]
    variant = sitting().variant(paper, question.id)
    asked, solved = Content(variant), Content(variant, in_solution=True)
    solution = list(worked_answer(Working(solved), part))
    rubric = part.spec.criteria()
    if rubric:
        solution.pop()  # its table, which the form sets with boxes to tick
    text, stored = marked.sheet.get(column, NOTHING).text, Typed.of(marked.standing.get(column))
    is_readable, reading = read_back(text, part, variant)
    return MarkField(
        paper=paper,
        column=column,
        label=printed_numbers(exam(), paper.draws)[column],
        is_free=part.is_free,
        worth=part.marks,
        statement=writer.blocks(asked.blocks(question.spec.text)),
        ask=writer.blocks(asked.blocks(part.spec.ask)),
        solution=writer.blocks(solution),
        rubric=[(writer.inlines(solved.inlines(line.what)), line.marks) for line in rubric],
        text=text,
        reading=reading if is_readable and reading != text else "",
        photo=marked.sheet.get(column + PHOTO, NOTHING).text,
        verdict=marked.result.parts.get(column),
        from_file=marked.from_file.get(column),
        lapsed=None if column in marked.standing else marked.given.get(column),
        typed=refused or stored,
        seen=f"{answer_digest(marked.sheet, column)}:{stored.digest}",
    )


def _apply(connection: Connection, key: Key, typed: Typed, seen: str) -> str:
    """Returns why the mark was not saved, if it was not."""
    (student_id, column), (seen_answer, _, seen_mark) = key, seen.partition(":")
    worth, marks = exam().columns[column][1].marks, parse_number(typed.marks)
    if typed.marks and (marks is None or not 0 <= marks <= worth):
        return words("bad_mark", most=format_marks(worth, exam().language))
    if len(typed.comment) > LONGEST_COMMENT:
        return words("refused_too_long", limit=LONGEST_COMMENT)
    lock_seat(connection, student_id)
    sheet = read_sheet(connection, student_id)
    given = read_marks(connection, student_id).get(student_id, {})
    stored = standing_marks(sitting(), sitting().papers[student_id], sheet, given).get(column)
    if stored == (None if marks is None else TeacherMark(marks, typed.comment)) and stored:
        return ""  # a double click
    if seen_answer != answer_digest(sheet, column):
        return words("mark_answer_changed")
    if seen_mark != Typed.of(stored).digest:
        return words("mark_changed", marks=Typed.of(stored).marks or "–")
    if marks is None and typed.comment not in ("", Typed.of(stored).comment):
        return words("comment_needs_mark")
    mark = None if marks is None else GivenMark(marks + 0.0, typed.comment, seen_answer)
    set_mark(connection, student_id, column, mark)
    return ""


def save_marks() -> tuple[int, dict[Key, Typed]]:
    """Saves the entries that the teacher changed. Returns how many, and those refused."""
    form, changed = request.form, {}
    for index in takewhile(lambda index: f"seen.{index}" in form, count(1)):
        student_id, column = key = form[f"student.{index}"], form[f"part.{index}"]
        paper = sitting().papers.get(student_id)
        if not paper or column not in printed_numbers(exam(), paper.draws):
            abort(400)
        typed = Typed(*(storable(form.get(f"{name}.{index}", "")) for name in ("marks", "comment")))
        if not form[f"seen.{index}"].endswith(typed.digest):
            changed[key] = typed, form[f"seen.{index}"]
    refused = {}
    with database().writing() as connection:
        for key, (typed, seen) in sorted(changed.items()):  # one order of locks for all teachers
            if problem := _apply(connection, key, typed, seen):
                refused[key] = Typed(typed.marks, typed.comment, problem)
    return len(changed) - len(refused), refused
