"""The form in which a teacher gives marks: one numbered entry for each answer."""

from dataclasses import dataclass, replace
from itertools import count, takewhile

from flask import abort, request

from examsmith.core import limits
from examsmith.core.exams.exam import Student
from examsmith.core.exams.marks import PartResult
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.tables import parse_number
from examsmith.graders.scripts import read_back
from examsmith.markbook.book import GivenMark
from examsmith.markbook.deciding import Marked
from examsmith.markbook.records import PHOTO, Decision, digest
from examsmith.markbook.results.naming import printed_numbers
from examsmith.markbook.results.review import Key
from examsmith.portal.controls import storable
from examsmith.portal.printed_part import PrintedPart, printed_part
from examsmith.portal.storage.history import Kind, record
from examsmith.portal.web.pages import exam, words
from examsmith.portal.web.served import database, served, sitting


@dataclass(frozen=True)
class Typed:
    marks: str = ""
    comment: str = ""
    ticks: str = ""
    problem: str = ""

    @classmethod
    def of(cls, mark: Decision | None) -> "Typed":
        if mark is None:
            return cls()
        return cls(format_marks(mark.marks or 0.0, exam().language), mark.comment, mark.ticks)

    @property
    def digest(self) -> str:
        return digest(self.marks, self.comment, self.ticks)


@dataclass(frozen=True)
class MarkField(PrintedPart):
    student: Student
    column: str
    label: str
    is_free: bool
    worth: float
    text: str
    reading: str
    photo: str
    verdict: PartResult | None
    pictures: list[str]
    lapsed: Decision | None
    typed: Typed
    seen: str
    """The digests of the answer and of the mark that the page shows."""


def entry(marked: Marked, column: str, refused: Typed | None = None) -> MarkField:
    paper, (question, part) = marked.paper, exam().columns[column]
    variant, printed = sitting().variant(paper, question.id), printed_part(sitting(), paper, column)
    sources, stored = marked.sources(column), Typed.of(marked.standing.get(column))
    text = sources[0].text if len(sources) == 1 else marked.answers.typed(column)
    is_readable, reading = read_back(text, part, variant)
    return MarkField(
        student=marked.result.student,
        column=column,
        label=printed_numbers(sitting(), paper)[column],
        is_free=part.is_free,
        worth=part.marks,
        **vars(printed),
        text=text,
        reading=reading if is_readable and reading != text else "",
        photo=marked.answers.portal.get(column + PHOTO, ""),
        verdict=marked.result.parts.get(column),
        pictures=[name for source in sources if source.entry for name in source.pictures],
        lapsed=marked.lapsed.get(column),
        typed=refused or stored,
        seen=f"{marked.seen(column)}:{stored.digest}",
    )


def _given(key: Key, typed: Typed, seen: str) -> GivenMark | str:
    """The mark to store, or why it cannot be saved."""
    worth, marks = exam().columns[key[1]][1].marks, parse_number(typed.marks)
    if typed.marks and (marks is None or not 0 <= marks <= worth):
        return words("bad_mark", most=format_marks(worth, exam().language))
    if len(typed.comment) > limits.COMMENT_CHARACTERS:
        return words("refused_too_long", limit=limits.COMMENT_CHARACTERS)
    if marks is None and typed.comment not in ("", _stored(key).comment):
        return words("comment_needs_mark")
    if marks is None:
        return GivenMark(*key, None, "", seen)
    return GivenMark(*key, marks + 0.0, typed.comment, seen, typed.ticks)


def _stored(key: Key) -> Typed:
    return Typed.of(served().markbook.marks_of(key[0]).standing.get(key[1]))


def _note_in_history(saved: list[GivenMark]) -> None:
    with database().writing() as connection:
        for given in saved:
            if given.student in sitting().papers:
                kind = Kind.UNMARKED if given.marks is None else Kind.MARKED
                text = "" if given.marks is None else f"{given.marks:g} {given.comment}".strip()
                record(connection, given.student, kind, text, given.part)


def save_marks() -> tuple[int, dict[Key, Typed]]:
    """Saves the entries that the teacher changed. Returns how many, and those refused."""
    form, book, changed = request.form, served().markbook, {}
    problems, given = {}, {}
    for index in takewhile(lambda index: f"seen.{index}" in form, count(1)):
        key = form[f"student.{index}"], form[f"part.{index}"]
        if not book.has_part(*key):
            abort(400)
        marks, comment = (storable(form.get(f"{n}.{index}", "")) for n in ("marks", "comment"))
        lines = range(1, len(exam().columns[key[1]][1].spec.criteria()) + 1)
        typed = Typed(
            marks, comment, " ".join(str(n) for n in lines if f"tick.{index}.{n}" in form)
        )
        seen, _, shown = form[f"seen.{index}"].partition(":")
        if shown != typed.digest:
            changed[key] = typed
            if isinstance(found := _given(key, typed, seen or "-"), str):
                problems[key] = found
            else:
                given[key] = found
    for key, why in book.give(given.values()).items():
        is_answer = why == "answer_changed"
        why = "mark_answer_changed" if is_answer else "mark_changed"
        problems[key] = words(why, marks=_stored(key).marks or "–")
    _note_in_history([each for key, each in given.items() if key not in problems])
    refused = {key: replace(changed[key], problem=problem) for key, problem in problems.items()}
    return len(changed) - len(refused), refused
