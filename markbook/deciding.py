"""Decides which mark counts. A teacher's mark holds for the answer and the key that they saw."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from examsmith.core.exams.exam import Exam, Paper, Sitting
from examsmith.core.exams.marks import PartResult, Status, StudentResult, TeacherMark
from examsmith.core.language import say
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.questions.keys import typed_key
from examsmith.core.questions.shapes import FreeSpace
from examsmith.core.tables import parse_number
from examsmith.graders.scripts import grade_script
from examsmith.markbook.gathering import Gathered, Source
from examsmith.markbook.records import PHOTO, PORTAL, Basis, Decision, digest

_LONGEST_QUOTE = 200


@dataclass(slots=True)
class Marked:
    """All that is known of one student's marks. Parts are named `<question>.<part>`."""

    result: StudentResult
    answers: Gathered
    judge: "Judge"
    decisions: Mapping[str, Decision]
    """The latest on each part, even if it took a mark back."""
    standing: dict[str, Decision] = field(default_factory=dict)
    lapsed: dict[str, Decision] = field(default_factory=dict)
    """Decisions whose answer or key has changed since. They are shown, but wait again."""

    @property
    def paper(self) -> Paper:
        """The paper that the student sat. In an LMS, the paper of their first question."""
        return next(iter(self.result.script.papers.values()))

    def sources(self, part: str) -> list[Source]:
        return self.answers.sources(part)

    def basis(self, part: str) -> Basis:
        return self.judge.basis(self.answers, part)

    def seen(self, part: str) -> str:
        """A token that changes with the answer, the key or the mark, to detect an old page."""
        basis, latest = self.basis(part), self.decisions.get(part)
        return f"{basis.answer_digest}{basis.key_digest}-{latest.revision if latest else 0}"

    def decision(self, part: str, marks: float | None, comment: str = "") -> Decision:
        """A new decision on the answer as it stands."""
        return Decision(self.result.id, part, marks, comment, **self.basis(part)._asdict())

    def settlement(self, part: str) -> Decision | None:
        """The decision that accepts a waiting answer's present mark.

        None if the answer does not wait, if its page is missing, or if it is on an unnamed spare.
        """
        found, answers = self.result.parts[part], self.answers
        if not found.waits or answers.is_unnamed or answers.is_missing(part):
            return None
        if found.status is Status.MARKED:  # the teacher's own, from before the key was mended
            return self.decision(part, found.marks, self.lapsed[part].comment)
        return replace(self.decision(part, found.marks), is_settlement=True)


def is_same_text(seen: str, typed: str) -> bool:
    """Whether two texts are the same answer, allowing for a spreadsheet that made 1.5 of 1.50."""
    number = parse_number(seen)
    return seen.split() == typed.split() or (number is not None and number == parse_number(typed))


@lru_cache(maxsize=8)
def drawings(exam: Exam) -> list[str]:
    shapes = ((name, part.shape) for name, (_, part) in exam.columns.items())
    return [name for name, shape in shapes if isinstance(shape, FreeSpace) and shape.is_drawing]


def _automatic(part: PartResult) -> float:
    return round(part.automatic.credit * part.out_of, 6)


@dataclass(frozen=True)
class Judge:
    sitting: Sitting
    void: Collection[str]
    is_trial: bool = False
    """The answers are those of `key.csv`, so no mark given to them may pass to a real one."""

    def basis(self, answers: Gathered, part: str) -> Basis:
        return Basis(
            answers.typed(part),
            self._answer_digest(answers, part),
            self._key_digest(answers, part),
            not answers.script.absent,
        )

    def _answer_digest(self, answers: Gathered, part: str) -> str:
        """A digest of the answer. It ignores a scan's picture, so a better scan keeps its marks."""
        text, photo = answers.ink(part) or answers.typed(part), answers.portal.get(part + PHOTO, "")
        if photo and len(answers.sources(part)) == 1:
            text = answers.portal.get(part, "")  # as the first release stored it
        states = ["trial"] * self.is_trial + ["missing"] * answers.is_missing(part)
        return digest(text, photo, *states)

    def _key_digest(self, answers: Gathered, name: str) -> str:
        """A digest of the key's value, not its printed form, which a later version may change."""
        question, part = self.sitting.exam.columns[name]
        variant = self.sitting.variant(answers.script.paper_of(name), question.id)
        key = f"{variant.values[part.name]:.6g}" if part.is_number else typed_key(variant, part)
        texts = [part.spec.sample_answer()] if part.is_free else []
        texts += [line.what for line in part.spec.criteria()]
        marks = [part.marks, *(line.marks for line in part.spec.criteria())]
        return digest(key, *map(variant.plain, texts), *map(format_marks, marks))[:8]

    def is_same_answer(self, decision: Decision, answers: Gathered) -> bool:
        if decision.answer_digest:
            return decision.answer_digest == self._answer_digest(answers, decision.part)
        return is_same_text(decision.answer, answers.typed(decision.part))

    def _is_same_key(self, decision: Decision, answers: Gathered) -> bool:
        if decision.key_digest:
            return decision.key_digest == self._key_digest(answers, decision.part)
        return (decision.marks or 0) <= self.sitting.exam.columns[decision.part][1].marks

    def has_part(self, answers: Gathered, part: str) -> bool:
        found = self.sitting.exam.columns.get(part)
        paper = answers.script.papers.get(found[0].id) if found else None
        return bool(found and paper and part in self.sitting.asked(paper, found[0].id))

    def marked(
        self, answers: Gathered, decisions: Mapping[str, Decision], faulty: Collection[str] = ()
    ) -> Marked:
        """Marks one student. `faulty` are the parts whose mark in the review sheet is unusable."""
        script = answers.script
        standing: dict[str, Decision] = {}
        lapsed: dict[str, Decision] = {}
        for part, decision in decisions.items():
            if decision.marks is None or not self.has_part(answers, part):
                continue
            if script.absent and decision.had_answers:
                continue  # or it would pass for the total of a student whose file is missing
            holds = self.is_same_answer(decision, answers) and self._is_same_key(decision, answers)
            (standing if holds else lapsed)[part] = decision
        marks = {
            part: TeacherMark(decision.marks or 0.0, decision.comment)
            for part, decision in standing.items()
            if not decision.is_settlement
        }
        doubts = {p: why for p, why in self._doubts(answers).items() if p not in marks}
        doubts |= {part: self._why_lapsed(decision, answers) for part, decision in lapsed.items()}
        result = grade_script(self.sitting, script, marks, self.void, faulty, doubts)
        marked = Marked(result, answers, self, decisions, standing, lapsed)
        if lapsed or len(marks) < len(standing):
            self._weigh(marked, marks, doubts)
            marked.result = grade_script(self.sitting, script, marks, self.void, faulty, doubts)
        if answers.is_unnamed:
            marked.result.state = "provisional"
        return marked

    def _weigh(self, marked: Marked, marks: dict[str, TeacherMark], doubts: dict[str, str]) -> None:
        """Applies the decisions whose effect depends on the automatic mark."""
        for name, part in marked.result.parts.items():
            has_no_mark = part.automatic.status is Status.REVIEW
            if part.status is Status.VOID:
                continue
            if old := marked.lapsed.get(name):
                is_same = self.is_same_answer(old, marked.answers)
                if has_no_mark and is_same and not old.is_settlement:  # it is the best guess
                    marks[name] = TeacherMark(min(old.marks or 0.0, part.out_of), old.comment)
            elif (settled := marked.standing.get(name)) and settled.is_settlement:
                if settled.marks != _automatic(part):
                    marked.lapsed[name] = marked.standing.pop(name)
                    doubts[name] = self._why_lapsed(settled, marked.answers)
                    continue
                doubts[name] = ""
                if has_no_mark:
                    marks[name] = TeacherMark(_automatic(part))

    def _doubts(self, answers: Gathered) -> Mapping[str, str]:
        """Why parts wait: a source is unsure, or a drawing may be on a paper not yet seen."""
        exam = self.sitting.exam
        if not drawings(exam) or answers.script.absent:
            return answers.doubts
        if all(row.kind == PORTAL for row in answers.rows):  # it would have come as a photo
            return answers.doubts
        unseen = (name for name in drawings(exam) if not answers.sources(name))
        return {**dict.fromkeys(unseen, say(exam.language, "results.drawing")), **answers.doubts}

    def _why_lapsed(self, decision: Decision, answers: Gathered) -> str:
        language = self.sitting.exam.language
        marks = format_marks(decision.marks or 0.0, language)
        if self.is_same_answer(decision, answers):
            return say(language, "results.key_changed", marks=marks)
        why = say(language, "results.answer_changed", marks=marks)
        if decision.answer:
            quoted = decision.answer[:_LONGEST_QUOTE]
            why += " " + say(language, "results.earlier_answer", answer=quoted)
        return why
