"""Small exams and classes for the tests of readers, which need no drawn values."""

from pathlib import Path

import pytest

from examsmith.core.exams.exam import FRONT, Exam, Paper, Sitting, Student, front_spec
from examsmith.core.exams.marks import IncompleteAnswer
from examsmith.core.questions.compiler import compile_question
from examsmith.core.spec.files import ExamSpec, QuestionSpec
from tests.markbook.reading import read_answers

SAMPLES = Path(__file__).resolve().parents[3] / "shared" / "samples"
needs_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="needs files that others wrote")

CLASS = [
    Student("0042", "Noé Lefèvre-D'Arcy", "noe@example.org", lms={"canvas_id": "7"}),
    Student("7", "Amel Trabelsi", "amel@example.org", lms={"canvas_id": "42"}),
    Student("A9", "Li Wei", "wei1@example.org"),
    Student("B9", "Wei Li", "wei2@example.org"),
]
CODES = ["A2A-AA3", "B2A-AAZ", "C2A-AAX", "D2A-AAV", "E2A-AAT"]
NUMBER = {"ask": "How much?", "answer": "1.6 [N.m]", "unit": "N.m", "marks": "1"}


def sitting_of(parts, students=CLASS, entries=None, drawn=None):
    """`parts` gives each question's part names, or a map from those names to their keys."""
    questions = {}
    for name, own in parts.items():
        specs = own if isinstance(own, dict) else dict.fromkeys(own, NUMBER)
        spec = QuestionSpec.model_validate({"parts": specs})
        questions[name], errors = compile_question(name, spec, {})
        assert not errors
    spec = ExamSpec.model_validate({"title": "Test", "questions": entries or list(parts)})
    exam = Exam(spec, questions, compile_question(FRONT, front_spec(spec), {})[0])
    papers = {
        student.id: Paper(
            student, code, {name: {} for name in (drawn or {}).get(student.id, parts)}
        )
        for student, code in zip(students, CODES, strict=False)
    }
    return Sitting(exam, "seed", papers)


def read(sitting, folder, *texts, **options):
    """Each present student's answers in order, with `?` before one that awaits review."""
    paths = []
    for number, text in enumerate(texts, 1):
        paths.append(text if isinstance(text, Path) else folder / f"{number}.csv")
        if not isinstance(text, Path):
            paths[-1].write_bytes(text.encode() if isinstance(text, str) else text)
    scripts, faults = read_answers(sitting, paths, **options)
    answers = {
        script.student.id: [
            f"?{answer.text}" if isinstance(answer, IncompleteAnswer) else answer
            for name in sitting.exam.columns
            if (answer := script.answers.get(name)) is not None
        ]
        for script in scripts
        if not script.absent
    }
    return answers, [str(fault).replace(f"{folder}/", "") for fault in faults]
