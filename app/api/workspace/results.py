"""What goes back to the students and to the school. Every file is made from the present marks."""

import time
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean, median

from examsmith.api.grading import grade
from examsmith.api.packing import pack
from examsmith.api.workspace.folder import Item
from examsmith.api.workspace.jobs import Outcome, Work
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.files import file_stem, write_atomically
from examsmith.core.progress import Progress
from examsmith.generator.building.printing import write_print_files
from examsmith.lms.packages import zip_bytes
from examsmith.markbook.book import ClassMarks, Markbook
from examsmith.markbook.results.grades import grades_csv, grades_xlsx
from examsmith.markbook.results.report import report_html
from examsmith.markbook.results.statistics import PartStatistics, part_statistics, spread
from examsmith.portal.storage import schedule
from examsmith.portal.storage.late import waiting_late
from examsmith.portal.storage.seats import Phase, all_seats

_HANDED_BACK = "results/to-hand-back"


@dataclass(frozen=True)
class Summary:
    mean: float | None
    median: float | None
    out_of: float
    bars: list[tuple[float, float, int]]
    parts: list[PartStatistics]


def summary(book: Markbook, marks: ClassMarks) -> Summary:
    exam, results = book.sitting.exam, marks.results
    scores = [result.score for result in results if result.score is not None]
    out_of = max((result.out_of for result in results), default=exam.out_of)
    return Summary(
        fmean(scores) if scores else None,
        median(scores) if scores else None,
        out_of,
        spread(scores, out_of) if scores and out_of else [],
        part_statistics(list(exam.columns), results),
    )


def table(book: Markbook, name: str) -> bytes:
    results = book.marks().results
    if name == "report.html":
        return report_html(book.sitting, results).encode()
    return (grades_xlsx if name == "grades.xlsx" else grades_csv)(book.sitting, results)


def making_feedback(item: Item, form: str, worksheet: Path | None = None) -> Work:
    """`form` is `print` for one PDF, `zip` for a PDF each, or `moodle` for its assignments."""

    def work(progress: Progress) -> Outcome:
        graded, folder = (
            grade(item.path, feedback=True, progress=progress),
            item.path / _HANDED_BACK,
        )
        outcome = Outcome(faults=graded.problems + graded.warnings)
        made = (graded.folder / "feedback" / f"{file_stem(one.id)}.pdf" for one in graded.students)
        if not (pdfs := [path for path in made if path.is_file()]):
            raise RefusedError("no_answers")
        if form == "print":
            outcome.files = write_print_files(pdfs, folder)
        elif form == "moodle":
            outcome.files = [package := folder / "feedback-moodle.zip"]
            outcome.notes = pack(
                item.path, package, feedback=True, results=None, worksheet=worksheet
            )
        else:
            outcome.files = [package := folder / "feedback.zip"]
            write_atomically(package, zip_bytes({pdf.name: pdf.read_bytes() for pdf in pdfs}))
        return outcome

    return work


def filling_gradebook(item: Item, gradebook: Path, column: str, maximum: float | None) -> Work:
    def work(progress: Progress) -> Outcome:
        graded = grade(
            item.path, gradebook=gradebook, item=column or None, maximum=maximum, progress=progress
        )
        return Outcome(graded.notes, graded.problems, files=[graded.folder / gradebook.name])

    return work


def phase(book: Markbook) -> str:
    """`waiting`, `open`, `closed` or `released`; nothing if it was never online."""
    if not book.store.exists():
        return ""
    with book.store.reading() as connection:
        if not all_seats(connection):
            return ""
        return str(schedule.read_schedule(connection).phase(time.time()))


def late_students(book: Markbook) -> int:
    """How many students sent late work, which does not count until the teacher accepts it."""
    if not book.store.exists():
        return 0
    with book.store.reading() as connection:
        return len(waiting_late(connection))


def concerns(book: Markbook, *, is_online: bool) -> dict[str, int]:
    """What the teacher should know before releasing, each with its count."""
    found = {"unmarked": len(book.marks().queue()), "late": late_students(book)}
    if is_online and book.store.exists():
        with book.store.reading() as connection:
            seats, now = all_seats(connection).values(), time.time()
        seated = (seat for seat in seats if seat.id in book.sitting.papers)
        found["writing"] = sum(seat.phase(now) in (Phase.OPEN, Phase.WAITING) for seat in seated)
    return {name: count for name, count in found.items() if count}


def release(book: Markbook, *, released: bool) -> None:
    with book.store.writing(book.sitting) as connection:
        if released:
            schedule.release(connection, time.time())
        else:
            schedule.withdraw(connection)
