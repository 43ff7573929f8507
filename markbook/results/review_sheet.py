"""Writes `review.csv`: the answers that need a person, and the rows that the teacher typed in."""

from collections.abc import Iterator, Sequence

from examsmith.core.exams.exam import Exam, Sitting
from examsmith.core.exams.marks import Status, StudentResult
from examsmith.core.language import word_list
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.keys import lettered_options, typed_key
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import OpenPart
from examsmith.core.tables import csv_bytes
from examsmith.markbook.results.review import (
    OURS,
    TEACHERS,
    Cells,
    Review,
    is_outdated,
)


def marked_on_paper(exam: Exam, results: Sequence[StudentResult]) -> list[str]:
    """The open parts whose answers may be only on the papers: drawings, and empty columns."""
    return [
        name
        for name, (_, part) in exam.columns.items()
        if isinstance(part.spec, OpenPart)
        and (
            part.spec.frame
            or part.spec.figure
            or not any(r.parts[name].typed for r in results if name in r.parts)
        )
    ]


def _key(variant: Variant, part: Part) -> str:
    if isinstance(part.spec, OpenPart):
        return " ".join(variant.plain(part.spec.answer).split())
    if part.kind == "number" and isinstance(key := variant.shown(part.name), Quantity):
        return key.typed(variant.language)
    options = lettered_options(variant, part)
    legend = "; ".join(f"{letter}: {variant.plain(text)}" for letter, text in options.items())
    return typed_key(variant, part) + (f" ({legend})" if legend else "")


def _rubric(variant: Variant, part: Part) -> str:
    lines = part.spec.rubric if isinstance(part.spec, OpenPart) else []
    return " | ".join(
        f"{variant.plain(line.what)} ({format_marks(line.marks, variant.language)})"
        for line in lines
    )


def _our_cells(sitting: Sitting, result: StudentResult, name: str) -> Cells:
    exam, marked = sitting.exam, result.parts[name]
    question, part = exam.columns[name]
    variant = sitting.variant(result.script.paper_of(name), question.id)
    statuses = word_list(exam.language, "results")["statuses"]
    return {
        "id": result.id,
        "name": result.name,
        "part": name,
        "answer": marked.typed,
        "key": _key(variant, part),
        "rubric": _rubric(variant, part),
        "status": "" if result.script.absent else statuses[marked.automatic.status],
        "why": marked.automatic.feedback,
        "out_of": format_marks(part.marks, exam.language),
    }


def _rows(sitting: Sitting, results: Sequence[StudentResult], review: Review) -> Iterator[Cells]:
    """Part by part, as a teacher marks."""
    on_paper, typed = marked_on_paper(sitting.exam, results), dict(review.rows)
    for name in sitting.exam.columns:
        is_on_paper = name in on_paper
        for result in results:
            if part := result.parts.get(name):
                rows = typed.pop((result.id, name), None) if typed else None
                if rows or part.waits or (is_on_paper and part.status is Status.BLANK):
                    ours = _our_cells(sitting, result, name)
                    for row in rows or [{}]:
                        seen = {"answer": row["answer"]} if is_outdated(row, part.typed) else {}
                        yield row | ours | seen
    yield from (row for rows in typed.values() for row in rows)
    yield from review.strays


def review_csv(sitting: Sitting, results: Sequence[StudentResult], review: Review) -> bytes:
    language = sitting.exam.language
    rows, words = list(_rows(sitting, results, review)), word_list(language, "results")["review"]
    names = list(dict.fromkeys([*OURS, *TEACHERS, *(n for row in rows for n in row if row[n])]))
    header = [words[name][0] if name in words else name for name in names]
    return csv_bytes([header, *([row.get(name, "") for name in names] for row in rows)], language)
