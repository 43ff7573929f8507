"""Marks a class, and writes its results."""

import gc
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from examsmith.api.reviewing import ReviewSheet
from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import StudentResult
from examsmith.core.exams.sources import edited_sources
from examsmith.core.files import working_in
from examsmith.core.progress import Progress
from examsmith.lms.downloads import READERS
from examsmith.markbook.book import ClassMarks, Markbook, open_markbook
from examsmith.markbook.notes import swap_notes
from examsmith.markbook.rebuilding import clear_portal
from examsmith.markbook.records import PORTAL
from examsmith.markbook.results import voided
from examsmith.markbook.results.changes import Change, changes_csv, changes_since
from examsmith.markbook.results.grades import grades_csv, grades_xlsx
from examsmith.markbook.results.keeping import write_results
from examsmith.markbook.results.report import report_html
from examsmith.markbook.results.swaps import find_swaps

_One = TypeVar("_One", bound=str | Path)
_OUR_FILES = ("grades.csv", "grades.xlsx", "review.csv", "changes.csv", "report.html")


@dataclass
class Graded:
    folder: Path
    """Where the results were written."""
    students: list[StudentResult]
    """Each has `id`, `name`, `state`, `score`, `out_of` and `parts`, as in the JSON."""
    problems: list[Fault]
    changes: list[Change] = field(default_factory=list)
    """Whose marks moved since the last grading into that folder."""
    warnings: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def as_json(self) -> dict[str, Any]:
        """What `examsmith grade --json` prints."""
        return {
            "students": list(map(_student_as_json, self.students)),
            "problems": list(map(str, self.problems)),
            "warnings": list(map(str, self.warnings)),
            "changes": [vars(change) for change in self.changes],
        }


def _student_as_json(result: StudentResult) -> dict[str, Any]:
    parts = {
        name: {
            "status": p.status,
            "marks": p.marks,
            "out_of": p.out_of,
            "feedback": p.feedback,
            "waits": p.waits,
        }
        for name, p in result.parts.items()
    }
    fields = ("id", "name", "state", "score", "out_of")
    return {name: getattr(result, name) for name in fields} | {"parts": parts}


@contextmanager
def _without_collection() -> Iterator[None]:
    """Pauses the garbage collector, which a large class's millions of objects would slow."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _check_inputs(inputs: Iterable[Path], gradebook: Path | None, out: Path) -> None:
    """Refuses to go on if a result would replace a file that the teacher gave us."""
    ours = [out / name for name in _OUR_FILES]
    if gradebook and gradebook.name.lower() in _OUR_FILES:
        raise InputError(Fault("has the name of one of the results", "rename it", str(gradebook)))
    written = {path.resolve() for path in ours + ([out / gradebook.name] if gradebook else [])}
    for path in (*inputs, *([gradebook] if gradebook else [])):
        if path.resolve() in written:
            cure = "move it out of that folder, or choose another --out"
            raise InputError(Fault("would be replaced by the results", cure, str(path)))


def _filled_gradebook(
    path: Path, graded: Graded, language: str, item: str | None, maximum: float | None
) -> dict[str, bytes]:
    from examsmith.lms.gradebooks import fill_gradebook

    data, notes = fill_gradebook(path, graded.students, language, item=item, maximum=maximum)
    graded.notes += [*notes, f"To upload to the LMS: {graded.folder / path.name}"]
    return {path.name: data}


def _tables(sitting: Sitting, graded: Graded) -> dict[str, bytes]:
    """The result tables. `grades.csv` is last, so an interrupted run loses no list of changes."""
    results = graded.students
    swaps = find_swaps(sitting, results)
    graded.notes += swap_notes(swaps)
    files = {
        "report.html": report_html(sitting, results, swaps).encode(),
        "grades.xlsx": grades_xlsx(sitting, results),
    }
    if (changes := changes_since(graded.folder / "grades.csv", results)) is not None:
        graded.changes = changes
        files["changes.csv"] = changes_csv(sitting.exam, changes)
    return files | {"grades.csv": grades_csv(sitting, results)}


def _several(given: _One | Iterable[_One]) -> list[_One]:
    return [given] if isinstance(given, str | Path) else list(given)


def _pairs(paper: str | Iterable[str] | Mapping[str, str]) -> Iterator[tuple[str, str]]:
    if isinstance(paper, Mapping):
        yield from ((str(who), str(which or "")) for who, which in paper.items())
        return
    for text in _several(paper):
        who, sign, which = text.partition("=")
        if not sign:
            cure = "write the student's id, then = and the paper, as in 2401=spare-1"
            raise InputError(Fault("does not say who sat which paper", cure, f"--paper {text}"))
        yield who, which


def _notes(book: Markbook, marks: ClassMarks, given: Sequence[Path]) -> Iterator[str]:
    folder, contents = book.store.folder, marks.contents
    yield from marks.notes
    if book.trial:
        yield "key.csv is a trial: it is marked alone, and is not remembered."
    elif book.store.exists():
        from examsmith.portal.progress import portal_notes

        yield from portal_notes(book, marks)
        yield from book.notes_on_files(given)
    if contents.files and all(result.script.absent for result in marks.results):
        yield "No answer was found. Did you save the sheet, and is it the one you named?"
    if marks.void:
        yield f"Taken out for everyone, in {folder / voided.FILE_NAME}: {', '.join(marks.void)}."
    if not book.store.is_lasting:
        yield f"{folder} cannot be written to, so it remembers nothing of this run."


def _write(graded: Graded, sheet: ReviewSheet, marks: ClassMarks, files: dict[str, bytes]) -> None:
    """Writes the results, even if the review sheet is locked by a spreadsheet."""
    try:
        graded.notes += sheet.write(marks)
    except InputError as error:
        graded.problems += error.faults
    graded.notes += sheet.notes(marks)
    graded.notes += write_results(graded.folder, files)


def grade(
    folder: str | Path,
    *answers: str | Path | Sequence[str | Path],
    out: str | Path | None = None,
    add: bool = False,
    forget: str | Path | Iterable[str | Path] = (),
    paper: str | Iterable[str] | Mapping[str, str] = (),
    settle: bool = False,
    marks: str | Path | None = None,
    void: str | Iterable[str] = (),
    gradebook: str | Path | None = None,
    item: str | None = None,
    maximum: float | None = None,
    attempt: str | None = None,
    feedback: bool = False,
    database: str | None = None,
    progress: Progress | None = None,
) -> Graded:
    """Does what `examsmith grade` does. Problems that do not stop the marking are returned."""
    folder, lms_file = Path(folder), Path(gradebook) if gradebook else None
    out = folder / "results" if out is None else Path(out)
    paths = [Path(path) for given in answers for path in _several(given)]
    forgotten, taken_out = _several(forget), _several(void)
    clears_portal, forgotten = PORTAL in forgotten, [name for name in forgotten if name != PORTAL]
    _check_inputs(paths, lms_file, out)
    with (
        _without_collection(),
        open_markbook(folder, database, READERS, checked=not clears_portal) as book,
    ):
        sitting = book.sitting
        if not paths and not forgotten and not clears_portal and not book.has_answers():
            cure = f"name their files, as in: examsmith grade {folder} {folder / 'answers.xlsx'}"
            raise InputError(Fault("there are no answers to mark", cure, str(folder)))
        for text in taken_out:  # a slip here must stop the run before anything changes
            voided.parts_named(text, sitting.exam, "--void")
        language = sitting.exam.language
        if lms_file:  # so must a gradebook that cannot be filled in
            _filled_gradebook(lms_file, Graded(out, [], []), language, item, maximum)
        pairs = list(_pairs(paper))
        notes = clear_portal(book) if clears_portal else []
        notes += book.assign_papers(pairs)
        notes += book.change_files(paths, add=add, forget=forgotten, attempt=attempt)
        with working_in(out):
            book.change_void(taken_out)
            sheet = ReviewSheet(book, out, Path(marks) if marks else None)
            if settle:
                notes.append(f"Answers whose present marks you accepted: {book.settle()}.")
            found = book.marks(progress)
            graded = Graded(
                out, found.results, found.problems, notes=[*notes, *_notes(book, found, paths)]
            )
            graded.warnings += edited_sources(folder)
            if not book.trial:
                (graded.problems if paths else graded.warnings).extend(sheet.stranded(found))
            files = _filled_gradebook(lms_file, graded, language, item, maximum) if lms_file else {}
            _write(graded, sheet, found, files | _tables(sitting, graded))
            if feedback or (out / "feedback").is_dir():  # it must never show an old mark
                from examsmith.api.feedback import write_feedback

                gc.enable()
                graded.warnings += write_feedback(
                    sitting,
                    graded.students,
                    out,
                    progress,
                    lambda result: book.pictures_of(found.students[result.id]),
                )
    return graded
