"""Marks one student's answers, part after part, and adds them up."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import lru_cache
from types import MappingProxyType

from examsmith.core.errors import UnreadableError
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import (
    Handwritten,
    IncompleteAnswer,
    Mark,
    PartResult,
    Script,
    ShortNumber,
    Status,
    StudentResult,
    TeacherMark,
)
from examsmith.core.language import say
from examsmith.core.quantities.numbers import round_places
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.typed.literals import is_blank
from examsmith.graders.doubt import is_an_attempt, weighed
from examsmith.graders.handwriting import mark_handwritten
from examsmith.graders.kinds import grader_of
from examsmith.graders.work import Work

_REVIEW = Status.REVIEW  # an enum is slow to look in
_NO_MARKS: Mapping[str, TeacherMark] = MappingProxyType({})
_NO_DOUBTS: Mapping[str, str] = MappingProxyType({})


def _check_length(text: str, part: Part) -> None:
    if len(text) > part.longest_answer:
        raise UnreadableError("too_long", limit=part.longest_answer)


def mark_answer(answer: str | IncompleteAnswer, part: Part, work: Work) -> Mark:
    if isinstance(answer, IncompleteAnswer):
        work.unread.add(part.name)
        return Mark(Status.REVIEW, 0.0, answer.why)
    if isinstance(answer, Handwritten):
        return mark_handwritten(answer, part, work, mark_answer)
    if not answer[:1].isdigit() and is_blank(answer):
        return work.mark(Status.BLANK, 0.0, "blank")
    try:
        _check_length(answer, part)
        verdict = grader_of(part.variety).mark(answer, part, work)
    except UnreadableError as refusal:
        waits = refusal.reason == "too_long" or is_an_attempt(answer, part, work.variant)
        return work.unreadable(refusal, waits=waits)
    if verdict.credit == 1:
        return verdict
    if verdict.status is Status.WRONG_DIGITS and isinstance(answer, ShortNumber):
        status = Status.REVIEW if answer.kept_as_number else verdict.status
        why = say(work.variant.language, "sheets.zeros_dropped")
        return replace(verdict, status=status, doubt=why)
    if work.maybe or len(work.wrong) + len(work.functions) > 1 + (part.name in work.wrong):
        grader, why = grader_of(part.variety), work.say("other_premises")
        others = ((grader.mark(answer, part, other), why) for other in work.alternatives(part))
        return weighed(verdict, others)
    return verdict


def read_back(answer: str, part: Part, variant: Variant) -> tuple[bool, str]:
    """Whether an answer can be read, and how or why not. It never tells whether it is right."""
    if is_blank(answer):
        return True, ""
    try:
        _check_length(answer, part)
        return True, grader_of(part.variety).read_back(answer, part, variant)
    except UnreadableError as refusal:
        return False, say(variant.language, f"marking.{refusal.reason}", **refusal.details)


def script_variants(sitting: Sitting, script: Script) -> list[Variant]:
    """The questions that the student had, in order."""
    return [sitting.variant(paper, question) for question, paper in script.papers.items()]


@lru_cache(maxsize=1024)
def _marking_order(question: Question) -> Mapping[str, Part]:
    """As printed, except that a part comes after any from which it is worked out."""
    order: dict[str, Part] = {}

    def add(part: Part) -> None:
        formulas = (*part.right, *([part.answer.formula] if part.answer else []))
        for name in question.needs(tuple(name for f in formulas for name in f.names)):
            if name in question.parts and f"{question.id}.{name}" not in order:
                add(question.parts[name])
        order.setdefault(f"{question.id}.{part.name}", part)

    for part in question.parts.values():
        add(part)
    return question.columns if list(order) == list(question.columns) else order


def grade_script(
    sitting: Sitting,
    script: Script,
    teacher_marks: Mapping[str, TeacherMark] = _NO_MARKS,
    void: Collection[str] = (),
    unsettled: Collection[str] = (),
    doubts: Mapping[str, str] = _NO_DOUBTS,
) -> StudentResult:
    """Marks a student's answers. Parts are named `<question>.<part>`.

    `unsettled` are the parts whose teacher's mark is unusable. `doubts` replace the graders' own,
    and an empty one makes a mark final.
    """
    spec, language = sitting.exam.spec, sitting.exam.language
    if script.absent and not teacher_marks and not doubts:
        return StudentResult(script, "absent", None, _out_of(sitting, script, void), {})
    parts: dict[str, PartResult] = {}
    earned, provisional = 0.0, False
    for variant in script_variants(sitting, script):
        whole = Work(variant)
        apart: dict[str, Work] = {}  # nothing follows from an answer to other values
        order, asked = _marking_order(variant.question), variant.columns
        if len(asked) < len(order):
            order = {column: part for column, part in order.items() if column in asked}
        for column, part in order.items():
            if paper := script.part_papers.get(column):
                own = Work(sitting.variant(paper, variant.question.id))
                work = apart.setdefault(paper.code, own)
            else:
                work = whole
            answer, worth = script.answers.get(column, ""), part.spec.marks
            verdict = mark_answer(answer, part, work)
            status, marks, feedback = verdict.status, verdict.credit * worth, verdict.feedback
            if column in void:
                status, marks, worth, feedback = Status.VOID, 0.0, 0.0, work.say("void")
            elif column in unsettled:
                status, marks, feedback = Status.REVIEW, 0.0, work.say("open")
            elif column in teacher_marks:
                given = teacher_marks[column]
                status, marks = Status.MARKED, given.marks
                feedback = given.comment or say(language, "marking.marked")
            doubt = feedback if status is _REVIEW else ""
            if status is verdict.status and verdict.doubt:
                doubt = verdict.doubt
            if column in doubts and column not in void and column not in unsettled:
                doubt = doubts[column]
                feedback = work.say("open") if doubt and status is Status.BLANK else feedback
            typed = answer if isinstance(answer, str) else answer.text
            key = work.variant.values[part.name] if part.is_number else 0.0
            wrong = work.wrong.get(part.name) if part.is_number else None
            parts[column] = PartResult(
                status,
                round(marks, 6) if marks % 1 else marks,
                worth,
                feedback,
                typed,
                verdict,
                key,
                wrong,
                doubt,
            )
            earned += marks
            provisional = provisional or bool(doubt)
        for column in asked if order is not asked else ():
            parts[column] = parts.pop(column)  # back in the order printed
    if spec.total:
        possible = sum(part.out_of for part in parts.values())
        earned = earned / possible * spec.total if possible else 0.0
    score = float(round_places(earned, spec.decimals))
    out_of = _out_of(sitting, script, void)
    return StudentResult(script, "provisional" if provisional else "final", score, out_of, parts)


def _out_of(sitting: Sitting, script: Script, void: Collection[str]) -> float:
    exam = sitting.exam
    if exam.spec.total or not void:
        return exam.out_of
    asked = (sitting.asked(paper, question) for question, paper in script.papers.items())
    lost = sum(parts[column].marks for parts in asked for column in void if column in parts)
    return round(exam.marks - lost, 9)
