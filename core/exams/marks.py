"""What students hand in, and the marks that it earns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from examsmith.core.exams.exam import Paper, Student


class Status(StrEnum):
    BLANK = "blank"
    UNREADABLE = "unreadable"
    RIGHT = "right"
    FOLLOW_THROUGH = "follow-through"
    REVIEW = "review"
    KNOWN_MISTAKE = "known-mistake"
    WRONG = "wrong"
    WRONG_UNIT = "wrong-unit"
    WRONG_DIGITS = "wrong-digits"
    PARTIAL = "partial"
    MARKED = "marked"  # by the teacher
    VOID = "void"


@dataclass(frozen=True, slots=True)
class Mark:
    """The verdict on one answer."""

    status: Status
    credit: float
    """The share of the part's marks, from 0 to 1."""
    feedback: str = ""
    cause: str = ""
    """What went wrong, in words that are the same for every student who did it."""
    doubt: str = ""
    """Why a teacher might give another mark, in the exam's language. Empty if none would."""

    @property
    def waits(self) -> bool:
        """Whether the teacher must look at the answer before its mark is final."""
        return self.status is Status.REVIEW or bool(self.doubt)


@dataclass(frozen=True)
class IncompleteAnswer:
    """An answer that exists but did not reach us whole. It goes to review, never to zero."""

    text: str
    why: str
    """In the exam's language."""


class ShortNumber(str):
    """A number with fewer digits than asked, from a file that may have dropped its final zeros."""

    kept_as_number = False
    """Whether the file certainly drops final zeros, so that we cannot tell what was typed."""


class Handwritten(str):
    """The likeliest reading of an answer on a scanned paper. Empty if it could not be read."""

    readings: Sequence[tuple[str, float]] = ()
    """For a number: each text with its probability, the likeliest first."""
    is_doubtful = False
    """Whether it waits whatever it earns, as a crossing-out does."""


@dataclass
class Script:
    """One student's answers."""

    student: Student
    papers: Mapping[str, Paper]
    """For each question id, in order, the paper whose draw the student had.

    It is the student's own paper throughout, unless an LMS drew each question's variant.
    """
    answers: dict[str, str | IncompleteAnswer] = field(default_factory=dict)
    """By `<question>.<part>`. A part that is left out is blank."""
    absent: bool = False
    part_papers: Mapping[str, Paper] = field(default_factory=dict)
    """By `<question>.<part>`, the parts drawn apart from their question, as Canvas draws them."""

    def paper_of(self, name: str) -> Paper:
        """The paper whose draw the student had for `<question>.<part>`."""
        return self.part_papers.get(name) or self.papers[name.rpartition(".")[0]]

    @classmethod
    def on(cls, paper: Paper, answers: Mapping[str, str | IncompleteAnswer] | None) -> "Script":
        """A student's answers to their own paper; None if they were absent."""
        papers = dict.fromkeys(paper.draws, paper)
        return cls(paper.student, papers, dict(answers or {}), absent=answers is None)


@dataclass(frozen=True)
class TeacherMark:
    """A mark that the teacher gave, which replaces the automatic one."""

    marks: float
    comment: str = ""


@dataclass(slots=True)
class PartResult:
    status: Status
    marks: float
    out_of: float
    feedback: str
    typed: str
    automatic: Mark
    """The verdict before the teacher marked the part, or took it out."""
    key: float = 0.0
    """For a `number` part, in SI."""
    wrong: float | None = None
    """The number that was typed, in SI, if it is not right for the student's own paper."""
    doubt: str = ""
    """Why the answer waits for the teacher. Empty if its mark is final."""

    @property
    def waits(self) -> bool:
        return bool(self.doubt)


@dataclass
class StudentResult:
    script: Script
    state: Literal["final", "provisional", "absent"]
    score: float | None
    out_of: float
    parts: dict[str, PartResult]
    """By `<question>.<part>`, in the order printed. Empty for an absent student."""

    @property
    def student(self) -> Student:
        return self.script.student

    @property
    def id(self) -> str:
        return self.script.student.id

    @property
    def name(self) -> str:
        return self.script.student.name
