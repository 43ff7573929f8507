"""An exam, its students, and the papers drawn for them."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from examsmith.core.language import translation
from examsmith.core.questions.givens import Draw
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.files import ExamSpec, FrontSpec, Pick

FRONT = "(exam)"


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    email: str = ""
    group: str = ""
    lms: Mapping[str, str] = field(default_factory=dict)
    """The identifiers that an LMS will want back, such as `moodle_participant`."""


@dataclass(frozen=True)
class Paper:
    student: Student
    code: str
    """The short code printed on every page."""
    draws: Mapping[str, Draw]
    """By question id, in the order printed."""


def front_spec(spec: ExamSpec) -> FrontSpec:
    return FrontSpec.model_construct(
        title=spec.title, text=spec.instructions, figures=spec.figures, sections=spec.sections
    )


@dataclass(frozen=True, eq=False)
class Exam:
    spec: ExamSpec
    """Its entries name questions by id, and its language is the one that was built."""
    questions: Mapping[str, Question]
    """Every question that a student may get, in order."""
    front: Question
    """Holds the figures and files of the instructions, the sections and the layout."""

    @property
    def language(self) -> str:
        return self.spec.language

    @property
    def title(self) -> str:
        return translation(self.spec.title, self.language)

    @cached_property
    def picks(self) -> list[Pick]:
        return [pick for section in self.spec.all_sections for pick in section.questions]

    @cached_property
    def marks(self) -> float:
        """The sum of the parts' marks on any one paper."""
        return round(sum(pick.pick * self.questions[pick.pool[0]].marks for pick in self.picks), 9)

    @property
    def out_of(self) -> float:
        """What the final mark is out of."""
        return self.spec.total or self.marks

    @cached_property
    def columns(self) -> dict[str, tuple[Question, Part]]:
        """Every part by its `<question>.<part>` name."""
        return {
            column(question, part): (question, part)
            for question in self.questions.values()
            for part in question.parts.values()
        }


def shuffle_salt(seed: str, student_id: str, question_id: str) -> str:
    return f"{seed}\x1f{student_id}\x1f{question_id}"


def column(question: Question, part: Part) -> str:
    return f"{question.id}.{part.name}"


def part_labels(number: int, parts: Collection[Part]) -> Iterator[tuple[str, Part]]:
    """Each of a paper's parts with its number as printed: 2a, 2b, or 2 for an only part."""
    for index, part in enumerate(parts):
        letters = chr(ord("a") + index % 26) * (index // 26 + 1)
        yield f"{number}{letters if len(parts) > 1 else ''}", part


@dataclass(frozen=True, eq=False)
class Sitting:
    """An exam with its class's papers: all that `exam.json` holds."""

    exam: Exam
    seed: str
    papers: Mapping[str, Paper]
    """By student id."""
    lms_format: str = ""
    """Set when the papers are the variants of an LMS package, not students' own."""
    spares: Mapping[str, Paper] = field(default_factory=dict)
    """Papers with no name, by their ids: `spare-1`…"""

    @cached_property
    def printed(self) -> dict[str, Paper]:
        """The students' papers, then the spare ones."""
        return {**self.papers, **self.spares}

    def variant(self, paper: Paper, question_id: str) -> Variant:
        salt = shuffle_salt(self.seed, paper.student.id, question_id)
        question = self.exam.questions[question_id]
        return Variant(question, paper.draws[question_id], self.exam.language, salt)

    def asked(self, paper: Paper, question_id: str) -> Mapping[str, Part]:
        """The parts that this paper has of a question, by their `<question>.<part>` names."""
        question = self.exam.questions[question_id]
        if not question.has_conditional_parts:
            return question.columns
        return self.variant(paper, question_id).columns

    def variants(self, paper: Paper) -> list[Variant]:
        """The paper's questions in the order printed: the first is question 1."""
        return [self.variant(paper, question_id) for question_id in paper.draws]
