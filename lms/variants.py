"""The variants among which an LMS draws, each with a code that finds it again."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace

from examsmith.core.exams.codes import paper_code
from examsmith.core.exams.exam import Exam, Paper, Sitting, Student
from examsmith.core.questions.keys import lettered_options
from examsmith.core.questions.question import Question
from examsmith.core.questions.variant import Variant
from examsmith.generator.sampling import draw_question


@dataclass(frozen=True)
class Version:
    code: str
    variant: Variant

    @property
    def question(self) -> Question:
        return self.variant.question


@dataclass(frozen=True)
class Slot:
    """One question of the quiz, and the questions that may fill it."""

    number: int
    questions: list[Question]

    def versions(self, sitting: Sitting) -> list[Version]:
        return [
            Version(paper.code, sitting.variant(paper, question.id))
            for question in self.questions
            for paper in sitting.papers.values()
            if question.id in paper.draws
        ]


def slots(exam: Exam) -> Iterator[Slot]:
    """The quiz's questions. A pool is split among its picks, or an LMS could draw one twice."""
    shares = (pick.pool[turn :: pick.pick] for pick in exam.picks for turn in range(pick.pick))
    for number, names in enumerate(shares, 1):
        yield Slot(number, [exam.questions[name] for name in names])


def draw_variants(
    exam: Exam, seed: str, count: int, lms_format: str, stored: Sitting | None = None
) -> Sitting:
    """A paper for each variant of each question. Stored draws are kept while they are valid."""
    papers: dict[str, Paper] = {}
    sitting = Sitting(exam, seed, papers, lms_format)
    taken: set[str] = set()
    for question in exam.questions.values():
        for number in range(1, count + 1):
            name = f"{question.id}-{number}"
            if (
                stored
                and stored.seed == seed
                and name in stored.papers
                and stored.exam.questions[question.id].spec.given == question.spec.given
            ):
                draws = stored.papers[name].draws
            else:
                draws = {question.id: draw_question(question, seed, name)}
            paper = Paper(Student(name), "", draws)
            # The code covers the values and the letters, so answers to another export never fit.
            variant = sitting.variant(paper, question.id)
            letters = [lettered_options(variant, part) for part in variant.parts.values()]
            content = json.dumps([name, draws, [*filter(None, letters)]], sort_keys=True)
            papers[name] = replace(paper, code=paper_code(seed, content, taken))
            taken.add(papers[name].code)
    return sitting
