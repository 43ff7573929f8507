"""One exam's markbook. `grade`, the portal, feedback and gradebooks all get their marks here."""

import threading
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from examsmith.core.errors import Fault
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import StudentResult
from examsmith.core.exams.store import load_sitting
from examsmith.core.files import file_state
from examsmith.core.progress import Progress, tracked
from examsmith.markbook.deciding import Judge, Marked
from examsmith.markbook.gathering import Gathered
from examsmith.markbook.holdings import Holdings
from examsmith.markbook.notes import class_notes
from examsmith.markbook.records import Contents, Decision
from examsmith.markbook.results.review import Key, Review, read_review, usual_sheet
from examsmith.markbook.sheet_edits import SheetEdits, completed_decisions
from examsmith.markbook.sheets.files import Reader
from examsmith.markbook.store import queries
from examsmith.markbook.store.store import Store


@dataclass(frozen=True)
class GivenMark:
    """A mark that the teacher gives on a web page."""

    student: str
    part: str
    marks: float | None
    """None takes their mark back."""
    comment: str = ""
    seen: str = ""
    """What `Marked.seen` gave for that page."""
    ticks: str = ""


@dataclass
class ClassMarks:
    students: dict[str, Marked]
    contents: Contents
    reviews: list[Review]
    """One for each review sheet that was read, starting with the one in `results`."""
    problems: list[Fault]
    notes: list[str] = field(default_factory=list)

    @property
    def results(self) -> list[StudentResult]:
        return [marked.result for marked in self.students.values()]

    @property
    def void(self) -> list[str]:
        return self.contents.void

    def queue(self) -> list[tuple[Marked, str]]:
        """The answers that wait, part by part."""
        everyone = self.students.values()
        waiting = [(one, n) for one in everyone for n, p in one.result.parts.items() if p.waits]
        if waiting:
            order = {name: n for n, name in enumerate(waiting[0][0].judge.sitting.exam.columns)}
            waiting.sort(key=lambda pair: order[pair[1]])
        return waiting


class Markbook(Holdings):
    """A class's answers and marks.

    An unreadable `void.txt` or review sheet raises an error, so that no wrong mark is shown.
    """

    def __init__(self, store: Store, sitting: Sitting, readers: Sequence[Reader] = ()) -> None:
        super().__init__(store, sitting, readers)
        self.sheets = [usual_sheet(store.folder)]
        """The review sheets whose edits are taken in. Where two differ, the later wins."""
        self.taken_in: list[Decision] = []
        self._turn = threading.Lock()
        self._reviews: list[Review] = []
        self._reviewed: object = None
        self._known: dict[str, tuple[object, Marked]] = {}

    def on(self, sitting: Sitting) -> "Markbook":
        """This markbook's answers and decisions, marked against another build's keys."""
        return Markbook(self.store, sitting, self._readers)

    def marks(self, progress: Progress | None = None) -> ClassMarks:
        contents, everyone, problems = self.take_in()
        reviews, judge = self._reviews, self._judge(contents)
        students = {
            name: self._marked(everyone[name], contents, judge)
            for name in tracked(everyone, "Marking", len(everyone), progress)
        }
        problems += [fault for review in reviews for fault in review.faults]
        notes = [] if self.trial else class_notes(self.sitting, contents, students)
        return ClassMarks(students, contents, reviews, problems, notes)

    def marks_of(self, student_id: str) -> Marked:
        contents = self.contents(student_id)
        if self._sheets_state(contents) != self._reviewed:
            contents = self.take_in()[0]
        answers = self._gatherer(contents).of_student(student_id, contents)
        return self._marked(answers, contents, self._judge(contents))

    def pictures_of(self, marked: Marked) -> dict[str, list[bytes]]:
        """By part, the student's answers as they were scanned."""
        shown = (e for e in marked.answers.entries if e.pictures and (e.reading or e.doubt))
        return {e.part: [*filter(None, map(self.picture, e.pictures))] for e in shown}

    def has_part(self, student_id: str, part: str) -> bool:
        """Whether the student exists and has that part on their paper."""
        contents = self.contents(student_id)
        gatherer = self._gatherer(contents)
        return student_id in gatherer.students and self._judge(contents).has_part(
            gatherer.of_student(student_id, contents), part
        )

    def _judge(self, contents: Contents) -> Judge:
        return Judge(self.sitting, contents.void, is_trial=bool(self.trial))

    def _marked(self, answers: Gathered, contents: Contents, judge: Judge) -> Marked:
        name = answers.script.student.id
        decisions = contents.decisions.get(name, {})
        faulty = [part for review in self._reviews for part in review.unusable(name)]
        inputs, known = (answers, decisions, faulty, judge), self._known.get(name)
        if known is None or known[0] != inputs:
            known = self._known[name] = inputs, judge.marked(answers, decisions, faulty)
        return known[1]

    def _sheets_state(self, contents: Contents) -> object:
        return [(path, file_state(path)) for path in self.sheets], self._gatherer(contents)

    def take_in(self) -> tuple[Contents, dict[str, Gathered], list[Fault]]:
        """Stores what the teacher changed in the review sheets, and returns the new contents."""
        with self._turn:
            contents = self.contents()
            everyone, problems = self._gatherer(contents).of_class(contents)
            judge = self._judge(contents)
            if (state := self._sheets_state(contents)) != self._reviewed:
                scripts = [one.script for one in everyone.values()]
                decided = [decision.key for decision in contents.history]
                folder = self.store.folder
                reviews = [
                    read_review(path, folder, self.sitting, scripts, decided)
                    for path in self.sheets
                ]
                for review in reviews:
                    if review.exists:
                        self._take_edits(
                            contents, partial(SheetEdits, review, contents, everyone, judge)
                        )
                self._reviews, self._reviewed = reviews, state
            if completed := list(completed_decisions(contents, everyone, judge)):
                with self._writing() as connection:
                    queries.update_bases(connection, completed)
                    queries.read_decisions(connection, contents)
        return contents, everyone, problems

    def _take_edits(self, contents: Contents, edits: Callable[[], SheetEdits]) -> None:
        if any(edits().decisions()):
            with self._writing() as connection:
                queries.read_decisions(connection, contents)  # another program may have been first
                self.taken_in += queries.add_decisions(connection, edits().decisions())
                queries.read_decisions(connection, contents)

    def note_rewritten(self, review: Review) -> None:
        """Forgets a replaced review sheet that had no edition number.

        The next sheet with no number is then read as a new one.
        """
        if review.edition is None and review.marks:
            with self._writing() as connection:
                queries.forget_sheet(connection, review.name)

    def give(self, marks: Iterable[GivenMark]) -> dict[Key, str]:
        """Stores the marks, and returns those that were refused, each with its reason.

        The reason is `bad_mark`, `answer_changed` or `mark_changed`.
        """
        refused, new = {}, []
        for given in marks:
            marked, part = self.marks_of(given.student), given.part
            if not marked.judge.has_part(marked.answers, part) or not (
                0 <= (given.marks or 0) <= self.sitting.exam.columns[part][1].marks
            ):
                refused[given.student, part] = "bad_mark"
                continue
            old, now = marked.standing.get(part), marked.seen(part)
            if old and (old.marks, old.comment, old.ticks) == (
                given.marks,
                given.comment,
                given.ticks,
            ):
                continue  # a double click
            if given.seen not in ("", now):
                is_same_answer = given.seen.partition("-")[0] == now.partition("-")[0]
                refused[given.student, part] = (
                    "mark_changed" if is_same_answer else "answer_changed"
                )
            elif given.marks is not None or part in marked.decisions:
                decision = marked.decision(part, given.marks, given.comment)
                new.append((marked, replace(decision, ticks=given.ticks)))
        return refused | dict.fromkeys(self._decide(new), "mark_changed")

    def settle(self, parts: Collection[str] | None = None) -> int:
        """Accepts the present marks of the answers that wait. Returns how many."""
        marks = self.marks()
        new = [
            (marked, decision)
            for marked, part in marks.queue()
            if parts is None or part in parts
            if not any(part in review.unusable(marked.result.id) for review in marks.reviews)
            if (decision := marked.settlement(part))
        ]
        if self.trial:
            self._passing += [decision for _, decision in new]
            return len(new)
        return len(new) - len(self._decide(new))

    def _decide(self, new: Sequence[tuple[Marked, Decision]]) -> list[Key]:
        """Stores the decisions, except where someone else decided first. Returns those answers."""
        if not new:
            return []
        with self._writing() as connection:
            latest = queries.latest_revisions(connection)
            seen = {d.key: old.revision for m, d in new if (old := m.decisions.get(d.part))}
            late = {d.key for _, d in new if latest.get(d.key) != seen.get(d.key)}
            queries.add_decisions(connection, (d for _, d in new if d.key not in late))
        return sorted(late)


@contextmanager
def open_markbook(
    folder: Path,
    database: str | None = None,
    readers: Sequence[Reader] = (),
    *,
    checked: bool = True,
) -> Iterator[Markbook]:
    """Opens a built folder's markbook.

    `readers` read LMS downloads. With `checked`, a database made for another build is refused.
    """
    sitting = load_sitting(folder)
    with Store(folder, database) as store:
        if checked:
            store.check(sitting)
        yield Markbook(store, sitting, readers)
