"""Writes `review.csv` at the end of a grading, and tells the teacher what is left to do."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.marks import Status
from examsmith.core.files import read_bytes, unused_name, write_atomically
from examsmith.core.limits import TABLE_BYTES
from examsmith.markbook.book import ClassMarks, Markbook
from examsmith.markbook.notes import listing
from examsmith.markbook.results.review import FILE_NAME, read_review
from examsmith.markbook.results.review_sheet import marked_on_paper, review_csv
from examsmith.markbook.sheets.submissions import label


def _content(path: Path) -> bytes | None:
    return read_bytes(path, TABLE_BYTES) if path.exists() else None


class ReviewSheet:
    """Writes the review sheet. `copy` is the one named with `--marks`.

    Create this before the markbook reads its sheets.
    """

    def __init__(self, book: Markbook, out: Path, copy: Path | None) -> None:
        self._book, self._path = book, out / FILE_NAME
        self._as_read = _content(self._path)
        self._copy = copy if copy and copy.resolve() != self._path.resolve() else None
        if self._copy:
            read_bytes(self._copy, TABLE_BYTES)  # unlike ours, this one must exist
        own = [self._path, *([self._copy] if self._copy else [])]
        places = [path.resolve() for path in own]
        book.sheets = [path for path in book.sheets if path.resolve() not in places] + own

    def write(self, marks: ClassMarks) -> list[str]:
        """Writes the sheet, and returns notes.

        If this fails, the markbook still has the marks that were in the sheet.
        """
        book, path, reviews = self._book, self._path, {each.path: each for each in marks.reviews}
        review, notes = reviews[path], []
        replaced = review.adopt(reviews[self._copy]) if self._copy else []
        data = review_csv(book.sitting, marks.students, marks.contents, review)
        if _content(path) != self._as_read:
            raise InputError(Fault("was saved during the grading", "run this again", str(path)))
        if replaced and self._as_read and data != self._as_read:
            kept = unused_name(path.with_stem(f"review-before-{date.today()}"))
            write_atomically(kept, self._as_read, durable=True)
            count = len(replaced)
            notes.append(f"Rows replaced by {self._copy}: {count}. The old sheet is in {kept}.")
        if data != self._as_read:
            write_atomically(path, data, durable=True)
            book.note_rewritten(review)
        return notes

    def stranded(self, marks: ClassMarks) -> Iterator[Fault]:
        for marked in marks.students.values():
            given = (d for d in marked.decisions.values() if d.marks is not None)
            if marked.result.script.absent and any(
                decision.had_answers and not decision.is_settlement for decision in given
            ):
                who = label(marked.result.student)
                message = f"{who} has marks here, but no answers in the files given"
                cure = "give the file with --add, or remove these rows"
                yield Fault(message, cure, str(self._path))

    def notes(self, marks: ClassMarks) -> Iterator[str]:
        yield from self._unread_copies(marks)
        yield from listing(
            "Marks taken back, as they are no longer in the review sheet",
            (" ".join(each.key) for each in self._book.taken_in if each.marks is None),
        )
        if count := len(marks.queue()):
            yield (
                f"Answers that need you: {count}. Type marks in {self._path}, and grade again. "
                "--settle accepts their present marks."
            )
        results = marks.results
        yield from listing(
            "Open parts with nothing typed count 0",
            (
                name
                for name in marked_on_paper(self._book.sitting.exam, results)
                for result in results
                if (part := result.parts.get(name))
                and part.status is Status.BLANK
                and not part.waits
            ),
            f"If they were handed in on paper, type their marks in {self._path}.",
        )

    def _unread_copies(self, marks: ClassMarks) -> Iterator[str]:
        book = self._book
        for path in map(self._path.with_suffix, (".xlsx", ".ods", ".xls")):
            if path.exists() and path.resolve() not in [each.resolve() for each in book.sheets]:
                scripts = (result.script for result in marks.results)
                try:
                    typed = read_review(path, book.store.folder, book.sitting, scripts, ()).marks
                except InputError:
                    continue
                held = {(*each.key, each.marks) for each in marks.contents.history}
                if any((s, p, m.marks) not in held for s in typed for p, m in typed[s].items()):
                    yield f"The marks in {path} were not used: name it with --marks."
