"""Decides which answers count, of all that the files, the portal and the scans hold."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from examsmith.core.errors import Fault
from examsmith.core.exams.exam import Sitting, Student
from examsmith.core.exams.marks import Handwritten, IncompleteAnswer, Script
from examsmith.core.language import say
from examsmith.graders.scripts import grade_script
from examsmith.markbook.assembly import Assembly, one_attempt_each, text_of
from examsmith.markbook.records import FILE, PHOTO, PORTAL, SCAN, AnswerFile, Contents, Entry
from examsmith.markbook.seating import Seating
from examsmith.markbook.sheets.files import Reader, read_files
from examsmith.markbook.sheets.submissions import Answer, Intake, Submission, is_blank


@dataclass(frozen=True)
class Source:
    """What one source holds for one part."""

    kind: str
    """`file`, `portal`, `scan` or `typed`."""
    origin: str
    """Where the teacher can find it."""
    text: str
    pictures: tuple[str, ...] = ()
    entry: Entry | None = None

    @property
    def holder(self) -> str:
        return self.entry.holder if self.entry else ""


@dataclass(slots=True)
class Gathered:
    """One student's answers, and where they came from."""

    script: Script
    rows: Sequence[Submission]
    portal: Mapping[str, str]
    entries: Sequence[Entry]
    doubts: Mapping[str, str]
    """By part, why a source is unsure of the answer that counts."""
    is_unnamed: bool = False
    """These answers are on a spare paper, and nobody knows whose they are."""

    def typed(self, part: str) -> str:
        return text_of(self.script.answers.get(part, ""))

    def is_missing(self, part: str) -> bool:
        """Whether the part's page is missing from the scan, and no other source has the answer."""
        lost = (e.missing and e.corrected is None for e in self.entries if e.part == part)
        return any(lost) and not self.typed(part)

    def ink(self, part: str) -> str:
        """The scanner's digest of the handwriting, if the scan is the part's only source."""
        entry, *others = [source.entry for source in self.sources(part)] or [None]
        if others or not entry or entry.corrected is not None or entry.missing:
            return ""
        return str(entry.extra.get("ink", ""))

    def sources(self, part: str) -> list[Source]:
        found = [
            Source(FILE, row.place, text_of(answer))
            for row in self.rows
            if row.kind == FILE and not is_blank(answer := row.answers.get(part, ""))
        ]
        text, photo = self.portal.get(part, ""), self.portal.get(part + PHOTO)
        if text or photo:
            found.append(Source(PORTAL, "", text, (photo,) if photo else ()))
        return found + [
            Source(entry.source, entry.origin, entry.reading, entry.pictures, entry)
            for entry in self.entries
            if entry.part == part
        ]


class Gatherer:
    """Collects each student's answers from all sources. It reads the files only once."""

    def __init__(
        self,
        sitting: Sitting,
        files: Sequence[AnswerFile],
        sat: Mapping[str, str],
        readers: Sequence[Reader],
    ) -> None:
        self.sitting, self.seating = sitting, Seating(sitting, sat)
        self._intake = Intake(sitting, self.seating)
        self._rows = read_files(files, self._intake, readers)
        self.students = self._intake.students

    def of_class(self, contents: Contents) -> tuple[dict[str, Gathered], list[Fault]]:
        """Everyone's answers by student id, and the problems that do not stop the marking."""
        assembly, entries = Assembly(self._intake), self._entries(contents)
        everyone = {}
        for name, student in self._intake.students.items():
            one = self._gather(student, contents, entries.get(name, ()), assembly)
            if not (one.is_unnamed and one.script.absent):
                everyone[name] = one
        held = set[str]().union(*(row.answers for one in everyone.values() for row in one.rows))
        assembly.report_missing(held)
        faults = [*self._intake.faults, *assembly.faults, *self._unclaimed(contents)]
        return everyone, list(dict.fromkeys(faults))

    def of_student(self, student_id: str, contents: Contents) -> Gathered:
        student, entries = self._intake.students[student_id], self._entries(contents)
        return self._gather(student, contents, entries.get(student_id, ()), Assembly(self._intake))

    def _writer(self, entry: Entry) -> str | None:
        return self.seating.writer_of(entry.holder) if entry.source == SCAN else entry.holder

    def _entries(self, contents: Contents) -> dict[str | None, list[Entry]]:
        by_student = defaultdict(list)
        for entry in contents.entries:
            by_student[self._writer(entry)].append(entry)
        return by_student

    def _unclaimed(self, contents: Contents) -> Iterator[Fault]:
        for entry in contents.entries:
            if (entry.reading or entry.doubt) and not entry.missing and not self._writer(entry):
                paper = entry.holder
                message = (
                    f"the scan of paper {paper} is not marked: student {paper} sat another paper"
                )
                yield Fault(message, f"if someone else wrote on it, add --paper ID={paper}")

    def _gather(
        self, student: Student, contents: Contents, entries: Sequence[Entry], assembly: Assembly
    ) -> Gathered:
        def score(row: Submission) -> float:
            return grade_script(self.sitting, assembly.trial(row), void=contents.void).score or 0.0

        rows = self._rows.get(student.id, [])
        if len(rows) > 1:
            rows = one_attempt_each(rows, contents.attempt, score)
        if (portal := contents.portal.get(student.id)) is not None:
            rows = [self._from_portal(student, portal), *rows]
        if entries:
            rows = [*rows, *self._from_entries(student, entries)]
        script = assembly.script(student, rows)
        doubts = {
            entry.part: entry.doubt
            for entry in entries
            if entry.doubt and entry.corrected is None and not _is_confirmed(entry, rows)
        }
        is_unnamed = student.id in self.seating.unnamed
        return Gathered(script, rows, portal or {}, entries, doubts, is_unnamed)

    def _blanks(self, student: Student) -> dict[str, Answer]:
        intake = self._intake
        return {name: "" for own in intake.own_questions(student) for name in intake.columns[own]}

    def _from_portal(self, student: Student, saved: Mapping[str, str]) -> Submission:
        """The student's saved answers as a row. They count even if the paper was not handed in."""
        answers = self._blanks(student)
        for name in answers:
            answers[name] = text = saved.get(name, "")
            if photo := saved.get(name + PHOTO):
                shown = say(self.sitting.exam.language, "portal.photo_in_portal", name=photo[:6])
                answers[name] = self._intake.incomplete(f"{text} {shown}".strip(), "marking.open")
        return Submission(student, "the portal", None, answers, kind=PORTAL)

    def _from_entries(self, student: Student, entries: Sequence[Entry]) -> Iterator[Submission]:
        for source in dict.fromkeys(entry.source for entry in entries):
            answers = self._blanks(student)
            own = [e for e in entries if e.source == source and e.part in answers]
            answers |= {entry.part: self._answer(entry) for entry in own}
            attended = source == SCAN or any(entry.reading for entry in own)
            yield Submission(student, source, None, answers, attended=attended, kind=source)

    def _answer(self, entry: Entry) -> Answer:
        if entry.corrected is not None:
            return entry.corrected
        if entry.missing:
            return self._intake.incomplete("", "sheets.missing_page")
        if entry.doubt and not entry.text:
            return IncompleteAnswer("", entry.doubt)
        if entry.source != SCAN or not entry.text:
            return entry.text
        answer = Handwritten(entry.text)
        answer.readings, answer.is_doubtful = entry.extra.get("readings", ()), bool(entry.doubt)
        return answer


def _is_confirmed(entry: Entry, rows: Sequence[Submission]) -> bool:
    """Whether another source answers this part too, which makes the scan's doubt needless."""
    others = (row.answers.get(entry.part, "") for row in rows if row.kind != entry.source)
    return any(isinstance(answer, str) and not is_blank(answer) for answer in others)
