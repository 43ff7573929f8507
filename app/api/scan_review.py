"""What a teacher sees and decides when checking a class's scans."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from examsmith.api.scanning import scan_into
from examsmith.core import limits
from examsmith.core.exams.exam import Student
from examsmith.core.exams.marks import PartResult, Status
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.tables import parse_number
from examsmith.graders.scripts import read_back
from examsmith.lms.downloads import READERS
from examsmith.markbook.book import GivenMark, Markbook, open_markbook
from examsmith.markbook.deciding import Marked
from examsmith.markbook.records import SCAN, Decision, Entry
from examsmith.scanning import standing
from examsmith.scanning.answers import ScannedPaper
from examsmith.scanning.kept import Stray, Strays


@dataclass(frozen=True)
class ScannedAnswer:
    student: Student
    part: Part
    variant: Variant
    result: PartResult
    entry: Entry
    given: Decision | None
    lapsed: Decision | None
    """A mark given before the answer or the key changed."""
    seen: str
    """Goes back to `decide`, which refuses if the answer has changed since."""

    @property
    def reading(self) -> str:
        return self.entry.reading

    @property
    def pages(self) -> list[int]:
        """The numbers of the pages that were scanned."""
        return [int(number) for number, found in self.entry.extra["pages"].items() if found]

    @property
    def is_unread(self) -> bool:
        """Whether the box may hold an unread answer, which one key press must not mark 0."""
        found = ScannedPaper.stored(self.entry.holder, [self.entry]).findings
        has_ink = any(one.cells for one in found)
        return not self.reading and self.entry.corrected is None and (has_ink or self.entry.missing)

    @property
    def is_decided(self) -> bool:
        return self.given is not None or self.entry.corrected is not None


@dataclass
class Overview:
    answers: Counter[str] = field(default_factory=Counter)
    """By part, in the order printed."""
    waiting: Counter[str] = field(default_factory=Counter)
    strays: list[Stray] = field(default_factory=list)
    spares: dict[str, str] = field(default_factory=dict)
    """Each scanned spare paper, with the id of its student if that is known."""
    missing: dict[str, list[int]] = field(default_factory=dict)
    absent: list[Student] = field(default_factory=list)


class ScanReview:
    def __init__(self, folder: Path, book: Markbook, model: str | Path | None = None) -> None:
        self.folder, self.book, self._model = folder, book, model

    def overview(self) -> Overview:
        marks, sitting = self.book.marks(), self.book.sitting
        found = Overview(Counter(dict.fromkeys(sitting.exam.columns, 0)))
        for student, marked in marks.students.items():
            if marked.result.state == "absent":
                found.absent.append(marked.result.student)
            for name, result in marked.result.parts.items():
                if source := standing.scan_of(marked, name):
                    found.answers[name] += 1
                    found.waiting[name] += result.waits
                    if source.holder in sitting.spares:
                        found.spares[source.holder] = "" if student == source.holder else student
        for paper in standing.scanned_papers(self.book):
            if paper.missing_pages:
                found.missing[paper.name] = paper.missing_pages
        found.strays = Strays(self.folder).waiting()
        return found

    def _answer(self, marked: Marked, name: str) -> ScannedAnswer | None:
        if name not in marked.result.parts or not (entry := standing.scan_of(marked, name)):
            return None
        sitting = self.book.sitting
        question, part = sitting.exam.columns[name]
        return ScannedAnswer(
            marked.result.student,
            part,
            sitting.variant(marked.result.script.paper_of(name), question.id),
            marked.result.parts[name],
            entry,
            marked.standing.get(name),
            marked.lapsed.get(name),
            marked.seen(name),
        )

    def students(self, part: str, *, everyone: bool = False) -> list[str]:
        """The ids of those whose scanned answer to that part waits, or of all who have one."""
        return [
            student
            for student, marked in self.book.marks().students.items()
            if part in marked.result.parts and (everyone or marked.result.parts[part].waits)
            if standing.scan_of(marked, part)
        ]

    def answers(self, students: list[str], part: str) -> list[ScannedAnswer]:
        known = (student for student in students if self.book.has_part(student, part))
        found = (self._answer(self.book.marks_of(student), part) for student in known)
        return [answer for answer in found if answer]

    def _give(self, student: str, part: str, marks: float | None, comment: str = "") -> str:
        return self.book.give([GivenMark(student, part, marks, comment)]).get((student, part), "")

    def decide(
        self, student: str, part: str, *, seen: str, reading: str, marks: str, comment: str = ""
    ) -> str:
        """Takes the teacher's reading, and their mark if any. With neither, accepts what is shown.

        Returns why nothing was saved, as a name in `review.toml`; or else nothing.
        """
        [shown] = self.answers([student], part)
        reading, comment = " ".join(reading.split()), comment.strip()[: limits.COMMENT_CHARACTERS]
        number, is_new = parse_number(marks), reading != shown.reading
        if seen != shown.seen:
            return "answer_changed"
        if marks.strip() and (number is None or not 0 <= number <= shown.part.marks):
            return "bad_mark"
        if is_new and number is None and not read_back(reading, shown.part, shown.variant)[0]:
            return "unreadable"
        if number is None and not is_new and shown.is_unread and shown.given is None:
            return "needs_mark"
        if is_new or (number is None and shown.given is None):
            self.book.correct(SCAN, shown.entry.holder, part, reading)
        if number is not None:
            return self._give(student, part, number, comment)
        if shown.given:  # the teacher emptied their mark
            self._give(student, part, None)
        [now] = self.answers([student], part)
        is_accepted = now.result.waits and not is_new and not shown.given
        if (is_accepted or comment) and now.result.status is not Status.VOID:
            return self._give(student, part, now.result.marks, comment or now.result.feedback)
        return ""

    def undo(self, student: str, part: str) -> None:
        """Goes back to what the scanner read."""
        [shown] = self.answers([student], part)
        self.book.correct(SCAN, shown.entry.holder, part, None)
        if shown.given or shown.lapsed:
            self._give(student, part, None)

    def name_spare(self, spare: str, student: str) -> None:
        """Says who sat a spare paper, and adds them if they are new. An empty id undoes it."""
        earlier = self.overview().spares.get(spare)
        pairs = [(earlier, "")] if earlier else []
        self.book.assign_papers([*pairs, *([(student, spare)] if student else [])])

    def place(self, digest: str, paper: str, page: int) -> bool:
        """Reads an unplaced picture as that page. False if a better scan of it is kept."""
        picture = Strays(self.folder).picture(digest)
        return bool(scan_into(self.book, self.folder, [picture], self._model, (paper, page)).pages)

    def discard(self, digest: str) -> None:
        Strays(self.folder).discard(digest)


@contextmanager
def open_review(
    folder: Path, model: str | Path | None = None, database: str | None = None
) -> Iterator[ScanReview]:
    with open_markbook(folder, database=database, readers=READERS) as book:
        yield ScanReview(folder, book, model)
