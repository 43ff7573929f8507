"""`exam.json`: the questions and every student's draw. Grading needs nothing else."""

import base64
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import FRONT, Exam, Paper, Sitting, Student, front_spec
from examsmith.core.files import decode, read_bytes, write_atomically
from examsmith.core.questions.compiler import compile_question
from examsmith.core.questions.question import Question
from examsmith.core.spec.files import ExamSpec, QuestionSpec

FORMAT = 1
FILE_NAME = "exam.json"
_LARGEST = 2_000_000_000


def _encoded(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: base64.b64encode(data).decode() for name, data in files.items()}


def exam_as_json(exam: Exam) -> dict[str, Any]:
    return {
        "exam": exam.spec.model_dump(mode="json"),
        "files": _encoded(exam.front.files),
        "questions": {
            question.id: {
                "question": question.spec.model_dump(mode="json"),
                "files": _encoded(question.files),
            }
            for question in exam.questions.values()
        },
    }


def paper_as_json(paper: Paper) -> str:
    record = {**vars(paper.student), "code": paper.code, "draws": paper.draws}
    return json.dumps(record, ensure_ascii=False)


def _listed(name: str, papers: Mapping[str, Paper]) -> str:
    lines = ",\n  ".join(map(paper_as_json, papers.values()))
    return f',\n "{name}": [\n  {lines}\n ]'


def _algebra(sitting: Sitting) -> dict[str, Any]:
    """What sympy found for each question, so that marking never asks it again."""
    for identifier, question in sitting.exam.questions.items():
        papers = [paper for paper in sitting.printed.values() if identifier in paper.draws]
        for part in question.parts.values():
            for paper in papers[: part.spec.keys_needing_algebra(len(papers))]:
                part.spec.typed_key(sitting.variant(paper, identifier), part)
    results = {name: q.names.algebra.results for name, q in sitting.exam.questions.items()}
    return {name: json.dumps(found, sort_keys=True) for name, found in results.items() if found}


def save_sitting(sitting: Sitting, folder: Path) -> None:
    head: dict[str, Any] = {
        "format": FORMAT,
        "seed": sitting.seed,
        "lms_format": sitting.lms_format,
    }
    head |= exam_as_json(sitting.exam) | {"algebra": _algebra(sitting)}
    text = json.dumps(head, ensure_ascii=False, indent=1)
    whole = text[:-2] + _listed("students", sitting.papers)
    whole += (_listed("spares", sitting.spares) if sitting.spares else "") + "\n}\n"
    write_atomically(folder / FILE_NAME, whole, durable=True)


def _question(
    identifier: str, spec: QuestionSpec, files: Mapping[str, str], algebra: str = "{}"
) -> Question:
    decoded = {name: base64.b64decode(data) for name, data in files.items()}
    question, errors = compile_question(identifier, spec, decoded, algebra=json.loads(algebra))
    if errors:
        raise errors[0][1]
    return question


def _sitting(stored: dict[str, Any]) -> Sitting:
    spec = ExamSpec.model_validate(stored["exam"])
    questions = {
        identifier: _question(
            identifier,
            QuestionSpec.model_validate(kept["question"]),
            kept["files"],
            stored.get("algebra", {}).get(identifier, "{}"),
        )
        for identifier, kept in stored["questions"].items()
    }
    exam = Exam(spec, questions, _question(FRONT, front_spec(spec), stored["files"]))
    papers, spares = (
        _papers(own, questions) for own in (stored["students"], stored.get("spares", []))
    )
    return Sitting(exam, stored["seed"], papers, stored["lms_format"], spares)


def _papers(listed: list[dict[str, Any]], questions: Mapping[str, Question]) -> dict[str, Paper]:
    papers = {}
    for kept in listed:
        student = Student(kept["id"], kept["name"], kept["email"], kept["group"], kept["lms"])
        for identifier, draw in kept["draws"].items():
            if not questions[identifier].samples.keys() <= draw.keys():
                raise ValueError(f"a value of student {student.id} is missing")
        papers[student.id] = Paper(student, kept["code"], kept["draws"])
    return papers


def stored_sitting(folder: Path) -> Sitting | None:
    return load_sitting(folder) if (folder / FILE_NAME).exists() else None


def load_sitting(folder: Path) -> Sitting:
    path = folder / FILE_NAME
    if not path.is_file():
        cure = "name the folder that 'examsmith build' wrote"
        raise InputError(Fault(f"holds no {FILE_NAME}", cure, str(folder)))
    try:
        stored = json.loads(decode(read_bytes(path, _LARGEST), path))
        if stored["format"] > FORMAT:
            message = f"was written by a later Examsmith (format {stored['format']})"
            raise InputError(Fault(message, "upgrade Examsmith", str(path)))
        return _sitting(stored)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        cure = "restore it from a backup, or build into a new folder with the same --seed"
        detail = f"no {error}" if isinstance(error, KeyError) else str(error).splitlines()[0]
        line = getattr(error, "lineno", None)
        raise InputError(Fault(f"is damaged ({detail})", cure, str(path), line)) from None
