"""What the readers of answer files share: a row of answers, and how its student is found."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from itertools import zip_longest

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.codes import read_code
from examsmith.core.exams.exam import Paper, Sitting, Student, column
from examsmith.core.exams.marks import IncompleteAnswer, ShortNumber
from examsmith.core.language import LANGUAGES, say
from examsmith.core.questions.question import Question
from examsmith.core.questions.shapes import TicksByRow
from examsmith.core.tables import Row, Table
from examsmith.core.tables.cells import Numeric
from examsmith.core.tables.matching import Clues, Matcher, NoMatchError, id_key, name_key
from examsmith.core.typed import literals
from examsmith.markbook.records import FILE
from examsmith.markbook.seating import Seating
from examsmith.markbook.sheets.people import StudentTable

Answer = str | IncompleteAnswer
_CODE = re.compile(r"\b[A-Z0-9]{3}-[A-Z0-9]{3}")


@dataclass(slots=True)
class Submission:
    """One row of answers."""

    student: Student
    file: str
    line: int | None
    answers: dict[str, Answer] = field(default_factory=dict)
    """By `<question>.<part>`, blanks included. A part that the file lacks is left out."""
    papers: dict[str, Paper] = field(default_factory=dict)
    """The variant that an LMS drew, by `<question>.<part>`."""
    source: str = ""
    """One student's rows from the same source are attempts. Rows with no source must agree."""
    when: datetime | None = None
    order: int = 0
    """Ranks the attempts whose times are equal or unknown."""
    attended: bool = True
    said_absent: bool = False
    unread: str = ""
    """Why some parts are missing from `answers`, if that has already been reported."""
    finished: bool = True
    kind: str = FILE

    @property
    def place(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"

    def fault(self, message: str, cure: str) -> Fault:
        return Fault(f"{label(self.student)}: {message}", cure, self.file, self.line)


def is_blank(answer: Answer) -> bool:
    return isinstance(answer, str) and literals.is_blank(answer)


def label(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name else f"student {student.id}"


def _refuse_namesakes(table: Table, rows: list[tuple[Row, Clues]]) -> None:
    """Refuses two rows with one name, if no roster tells whether they are the same student."""
    lines: dict[str, int] = {}
    for row, clues in rows:
        if clues.name and clues == Clues(name=clues.name, code=clues.code):
            first = lines.setdefault(name_key(clues.name), row.line)
            if first != row.line:
                message = f"'{clues.name}' is also on line {first}, and may be another student"
                cure = "add a column of ids or e-mail addresses, or remove one of the rows"
                raise InputError(table.fault(message, cure, row.line))


class Intake:
    """Finds the student of each row of answers, and collects the problems that it meets."""

    def __init__(self, sitting: Sitting, seating: Seating) -> None:
        self.sitting, self.seating = sitting, seating
        self.exam = sitting.exam
        self.faults: list[Fault] = []
        self.headers: dict[str, Row] = {}
        self.codes = {paper.code: paper for paper in sitting.printed.values()}
        self.columns = {
            question.id: [column(question, part) for part in question.parts.values()]
            for question in self.exam.questions.values()
        }
        self.students: dict[str, Student] = {}
        """By id. Where the LMS drew the variants, the class is whoever its files name."""
        self._known: dict[str, str] = {}
        if not sitting.lms_format:
            self.students = seating.students | seating.unnamed

    @cached_property
    def numbered(self) -> list[list[Question]]:
        """For each printed number, the questions that may have it."""
        return [
            [self.exam.questions[name] for name in pick.pool]
            for pick in self.exam.picks
            for _ in range(pick.pick)
        ]

    @cached_property
    def _matcher(self) -> Matcher:
        codes = {code: self.seating.sitter_of(p.student.id) for code, p in self.codes.items()}
        spares = (paper.student for paper in self.sitting.spares.values())
        return Matcher([*self.students.values(), *spares], codes)

    @cached_property
    def any_variant(self) -> dict[str, Paper]:
        """By question id, one of the papers that have that question."""
        return {question: paper for paper in self.codes.values() for question in paper.draws}

    def incomplete(self, text: str, why: str) -> IncompleteAnswer:
        return IncompleteAnswer(text, say(self.exam.language, why))

    def report(self, submission: Submission, message: str, cure: str) -> None:
        self.faults.append(submission.fault(message, cure))

    def variants_in(self, text: str) -> list[Paper]:
        return [self.codes[code] for code in _CODE.findall(text.upper()) if code in self.codes]

    def refuse_variants(self, listing: StudentTable, texts: Iterable[str]) -> None:
        """Refuses the answers to an LMS export if this folder is not that export's."""
        labels = [say(language, "lms.variant", code=_CODE.pattern) for language in LANGUAGES]
        found = (re.search("|".join(labels), text) for text in texts)
        codes = {code for each in found if each and (code := read_code(each[0][-7:]))}
        if codes and self.sitting.lms_format and not codes & self.codes.keys():
            message = "has no variant code of this export in its questions"
            cure = "name the '-variants' folder that was written with the imported package"
            raise InputError(listing.table.fault(message, cure, listing.header.line))
        if codes and not self.sitting.lms_format:
            message = "holds answers to variants that the LMS drew, not to this class's papers"
            cure = "name the '-variants' folder that 'export' wrote beside the package"
            raise InputError(listing.table.fault(message, cure, listing.header.line))

    def submissions(
        self, listing: StudentTable, rows: Iterable[Row]
    ) -> Iterator[tuple[Row, Submission]]:
        """An empty submission for each row whose student is certain. The others are reported."""
        table = listing.table
        self.headers[table.file] = listing.header
        clued = [(row, listing.clues(row)) for row in rows]
        has_class = not self.sitting.lms_format
        if not has_class:
            _refuse_namesakes(table, clued)
        matches = self._matcher.find_all([clues for _, clues in clued]) if has_class else []
        for (row, clues), match in zip_longest(clued, matches):
            try:
                if not str(clues) or not (has_class or listing.student(row).id):
                    raise NoMatchError("this row names no student", "give it the student's id")
                if isinstance(match, NoMatchError):
                    raise match
                student = match or self._enrol(listing.student(row))
                if student.id in self.sitting.spares:
                    student = self.students[self.seating.sitter_of(student.id)]
                if has_class and (slip := self._matcher.code_fault(clues)):
                    message = f"{label(student)}: {slip.message}"
                    self.faults.append(table.fault(message, slip.cure, row.line))
            except NoMatchError as error:
                self.faults.append(table.fault(error.message, error.cure, row.line))
            else:
                yield row, Submission(student, table.file, row.line, order=row.line)

    def _enrol(self, student: Student) -> Student:
        """Finds or adds the student, whom one download may know by id and another by e-mail."""
        keys = [f"id {id_key(student.id)}", *([student.email.lower()] if student.email else [])]
        known = next((self.students[self._known[key]] for key in keys if key in self._known), None)
        if known and known.email and student.email and known.email.lower() != student.email.lower():
            return self._enrol(replace(student, id=student.email))  # two people share one number
        if known and id_key(known.id) != id_key(student.id) and known.name != student.name:
            known = None if "@" not in known.id + student.id else known  # one family address
        student = known or student
        self.students[student.id] = student
        self._known.update(dict.fromkeys(keys, student.id))
        return student

    def own_questions(self, student: Student) -> list[str]:
        return list(self.seating.paper_of(student.id).draws)

    def own_parts(self, submission: Submission, question: str) -> list[str]:
        """The question's parts on this row's paper, as `<question>.<part>`."""
        columns = self.columns[question]
        if not self.exam.questions[question].has_conditional_parts:
            return columns
        paper = submission.papers.get(columns[0]) or self.seating.paper_of(submission.student.id)
        return list(self.sitting.asked(paper, question))

    def gap_counts(self, submission: Submission, number: int, question: str) -> set[int]:
        """How many boxes a row may have here: its own parts', or the most that a pick needs."""
        longest = max(len(other.part_lists[0]) for other in self.numbered[number])
        return {len(self.own_parts(submission, question)), longest}

    def fill(self, submission: Submission, question: str, gaps: Sequence[Answer]) -> None:
        """Puts the texts of a question's boxes into its parts, in order."""
        columns = self.own_parts(submission, question)
        if any(isinstance(gap, str) and not is_blank(gap) for gap in gaps[len(columns) :]):
            message = f"more gaps are filled in than '{question}' has parts ({len(columns)})"
            self.report(submission, message, "give these marks in review.csv")
            typed = " | ".join(gap if isinstance(gap, str) else gap.text for gap in gaps)
            gaps = [self.incomplete(typed, "lms.gaps_differ")] * len(columns)
        submission.answers.update(zip(columns, gaps, strict=False))

    def restore_zeros(self, submission: Submission, name: str, *, surely: bool) -> None:
        """Allows for the zeros that a spreadsheet drops from a number.

        `surely` says that the cell is known to have been stored as a number.
        """
        typed, part = submission.answers.get(name), self.exam.columns[name][1]
        if not isinstance(typed, Numeric):
            return
        if isinstance(part.shape, TicksByRow) and surely and set(typed) <= {"0", "1"}:
            submission.answers[name] = typed.zfill(len(part.shape.cells))
        elif part.digits:
            digits = re.sub(r"[eE% ].*|\D", "", typed).lstrip("0")
            if len(digits) < part.digits:
                submission.answers[name] = short = ShortNumber(typed)
                short.kept_as_number = surely
