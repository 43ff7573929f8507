"""Writes `review.csv`: the answers that need a person, and the rows that the teacher typed in."""

from collections.abc import Iterator, Mapping, Sequence

from examsmith.core.exams.exam import Exam, Sitting
from examsmith.core.exams.marks import Status, StudentResult
from examsmith.core.language import word_list
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.keys import lettered_options, typed_key
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.tables import csv_bytes, parse_number
from examsmith.markbook.deciding import Marked, drawings
from examsmith.markbook.records import Contents, Decision
from examsmith.markbook.results.review import (
    OURS,
    REFERENCE,
    TEACHERS,
    Cells,
    Key,
    Review,
    reference,
)


def marked_on_paper(exam: Exam, results: Sequence[StudentResult]) -> list[str]:
    """The open parts whose answers may be only on the papers: drawings, and empty columns."""
    return [
        name
        for name, (_, part) in exam.columns.items()
        if part.is_free
        if name in drawings(exam)
        or not any(r.parts[name].typed for r in results if name in r.parts)
    ]


def _key(variant: Variant, part: Part) -> str:
    if part.is_free:
        return " ".join(variant.plain(part.spec.sample_answer()).split())
    if part.is_number and isinstance(key := variant.shown(part.name), Quantity):
        return key.typed(variant.language)
    options = lettered_options(variant, part)
    legend = "; ".join(f"{letter}: {variant.plain(text)}" for letter, text in options.items())
    return typed_key(variant, part) + (f" ({legend})" if legend else "")


def _rubric(variant: Variant, part: Part) -> str:
    return " | ".join(
        f"{variant.plain(line.what)} ({format_marks(line.marks, variant.language)})"
        for line in part.spec.criteria()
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
        "why": marked.doubt or marked.automatic.feedback,
        "out_of": format_marks(part.marks, exam.language),
    }


def _decided_cells(row: Cells, decision: Decision | None, language: str) -> Cells:
    """The markbook's mark and comment, in the teacher's own spelling if the row has them."""
    if decision is None:
        return {"marks": "", "comment": ""} if row.get("marks") else {}
    marks = format_marks(decision.marks or 0.0, language)
    if parse_number(row.get("marks", "").partition("/")[0]) == decision.marks:
        marks = row["marks"]
    return {"marks": marks, "comment": decision.comment}


class _Rows:
    def __init__(self, sitting: Sitting, contents: Contents, review: Review) -> None:
        self._sitting, self._review, self._typed = sitting, review, dict(review.rows)
        stored = {d.key: d for d in contents.history}  # without a trial's settlements
        self._decided = {key: d for key, d in stored.items() if d.marks is not None}

    def of_class(self, students: Mapping[str, Marked]) -> Iterator[Cells]:
        """The class's rows, ordered by part. Each mark that the teacher gave has a row."""
        exam, typed, decided = self._sitting.exam, self._typed, self._decided
        on_paper = marked_on_paper(exam, [marked.result for marked in students.values()])
        kept = typed.keys() | decided.keys()
        for name in exam.columns:
            is_on_paper = name in on_paper
            for student, marked in students.items():
                if (part := marked.result.parts.get(name)) and (
                    part.doubt
                    or (kept and (student, name) in kept)
                    or (is_on_paper and part.status is Status.BLANK)
                ):
                    yield from self._of_answer((student, name), marked)
        for key in list(dict.fromkeys([*typed, *decided])):
            yield from self._of_answer(key, None)
        yield from self._review.strays

    def _of_answer(self, key: Key, marked: Marked | None) -> Iterator[Cells]:
        (student, name), decision = key, self._decided.pop(key, None)
        ours, is_lapsed = {"id": student, "part": name, "earlier": ""}, False
        if marked:
            ours |= _our_cells(self._sitting, marked.result, name)
            is_lapsed = name in marked.lapsed
        basis = marked.basis(name) if marked and (is_lapsed or not decision) else decision
        ours[REFERENCE] = reference(key, basis) if basis else ""
        for row in self._typed.pop(key, None) or [{}]:
            if name in self._review.faulty.get(student, ()):  # as typed, for the teacher to mend
                yield row | ours
                continue
            cells = _decided_cells(row, decision, self._sitting.exam.language)
            if is_lapsed:
                cells |= {"earlier": cells["marks"], "marks": ""}
            if marked or decision or not row.get("marks"):
                yield row | ours | cells


def review_csv(
    sitting: Sitting, students: Mapping[str, Marked], contents: Contents, review: Review
) -> bytes:
    language = sitting.exam.language
    rows = list(_Rows(sitting, contents, review).of_class(students))
    added = dict.fromkeys(name for row in rows for name in row if row[name] and name != REFERENCE)
    earlier = ["earlier"] * ("earlier" in added)
    names = [*dict.fromkeys([*OURS, *earlier, *TEACHERS, *added]), REFERENCE]
    edition = max((decision.revision for decision in contents.history), default=0)
    words = word_list(language, "results")["review"] | {REFERENCE: [f"{REFERENCE} {edition}"]}
    header = [words[name][0] if name in words else name for name in names]
    return csv_bytes([header, *([row.get(name, "") for name in names] for row in rows)], language)
