"""The teacher's own marks during one grading: read from every source, and written back whole."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import Script, Status, StudentResult, TeacherMark
from examsmith.core.files import read_bytes, unused_name, write_atomically
from examsmith.core.limits import TABLE_BYTES
from examsmith.markbook.results.review import FILE_NAME, is_outdated, read_review
from examsmith.markbook.results.review_sheet import marked_on_paper, review_csv
from examsmith.markbook.sheets.entries import label

_MOST_NAMED = 10


def _content(path: Path) -> bytes | None:
    return read_bytes(path, TABLE_BYTES) if path.exists() else None


class TeacherMarks:
    """A copy named with `--marks` wins over `review.csv`, which wins over the portal."""

    def __init__(
        self, sitting: Sitting, scripts: list[Script], folder: Path, out: Path, copy: Path | None
    ) -> None:
        self._sitting, self._scripts, self._copy = sitting, scripts, copy
        self._path, self._usual_path = out / FILE_NAME, folder / "results" / FILE_NAME
        self._as_read = _content(self._path)
        self._review = read_review(self._path, sitting, scripts)
        self._replaced = []
        if copy and copy.resolve() != self._path.resolve():
            read_bytes(copy, TABLE_BYTES)  # unlike ours, this one must exist
            self._replaced = self._review.adopt(read_review(copy, sitting, scripts))
        self.faults = self._review.faults
        self.unsettled = self._review.unsettled

    def of(
        self, script: Script, in_portal: Mapping[str, Mapping[str, TeacherMark]]
    ) -> Mapping[str, TeacherMark]:
        student = script.student
        marks = self._review.marks.get(student.id, {})
        if self._review.lacks_answers(script):
            message = f"{label(student)} has marks here, but no answers in the files given"
            cure = "give every answer file at once, or remove these rows"
            self.faults.append(Fault(message, cure, str(self._path)))
            return {}
        return {**in_portal.get(student.id, {}), **marks}

    def write_sheet(self, results: Sequence[StudentResult]) -> list[str]:
        """Returns notes for the teacher."""
        path, notes = self._path, [*self._unread_copies(), *self._outdated(results)]
        data = review_csv(self._sitting, results, self._review)
        if _content(path) != self._as_read:
            raise InputError(Fault("was saved during the grading", "run this again", str(path)))
        if self._replaced and self._as_read:
            kept = unused_name(path.with_stem(f"review-before-{date.today()}"))
            write_atomically(kept, self._as_read, durable=True)
            count = len(self._replaced)
            notes.append(f"Rows replaced by {self._copy}: {count}. The old sheet is in {kept}.")
        if data != self._as_read:
            write_atomically(path, data, durable=True)
        return [*notes, *self._waiting(results)]

    def _unread_copies(self) -> Iterator[str]:
        others = [self._path.with_suffix(suffix) for suffix in (".xlsx", ".ods", ".xls")]
        read = [path.resolve() for path in (self._path, self._copy) if path]
        for path in (self._usual_path, *others):
            if path.exists() and path.resolve() not in read:
                try:
                    has_marks = bool(read_review(path, self._sitting, self._scripts).marks)
                except InputError:
                    has_marks = False
                if has_marks:
                    yield f"The marks in {path} were not used: name it with --marks."

    def _outdated(self, results: Sequence[StudentResult]) -> Iterator[str]:
        changed = [
            f"{label(result.student)} {name}"
            for result in results
            for name in self._review.marks.get(result.id, ())
            if name in result.parts
            and is_outdated(self._review.rows[result.id, name][0], result.parts[name].typed)
        ]
        if changed:
            which = "; ".join(changed[:_MOST_NAMED]) + "…" * (len(changed) > _MOST_NAMED)
            yield (
                f"Your mark stands, but the answer is not the one beside it: {which}. "
                f"In {self._path}, clear the mark, or clear the old answer to keep the mark."
            )

    def _waiting(self, results: Sequence[StudentResult]) -> Iterator[str]:
        if count := sum(part.waits for r in results for part in r.parts.values()):
            yield f"Answers that need you: {count}. Type marks in {self._path}, and grade again."
        blank = [
            name
            for name in marked_on_paper(self._sitting.exam, results)
            if any(r.parts[name].status is Status.BLANK for r in results if name in r.parts)
        ]
        if blank:
            yield (
                f"Open parts with nothing typed count 0: {', '.join(blank)}. "
                f"If they were handed in on paper, type their marks in {self._path}."
            )
