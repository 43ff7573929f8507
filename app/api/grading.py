"""Marks a class, and writes its results."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from examsmith import portal
from examsmith.api.reviewing import TeacherMarks
from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import Script, StudentResult, TeacherMark
from examsmith.core.files import working_in, write_if_changed
from examsmith.core.progress import Progress, tracked
from examsmith.graders.scripts import grade_script
from examsmith.lms.answers import read_answers
from examsmith.markbook.results import voided
from examsmith.markbook.results.changes import Change, changes_csv, changes_since
from examsmith.markbook.results.grades import grades_csv, grades_xlsx
from examsmith.markbook.results.report import report_html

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
            "changes": [vars(change) for change in self.changes],
        }


def _student_as_json(result: StudentResult) -> dict[str, Any]:
    parts = {
        name: {"status": p.status, "marks": p.marks, "out_of": p.out_of, "feedback": p.feedback}
        for name, p in result.parts.items()
    }
    fields = ("id", "name", "state", "score", "out_of")
    return {name: getattr(result, name) for name in fields} | {"parts": parts}


@contextmanager
def _without_collection() -> Iterator[None]:
    """A year group is millions of objects with no cycle, which Python would keep scanning."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _from_portal(
    folder: Path, sitting: Sitting, database: str | None
) -> tuple[list[Script], dict[str, dict[str, TeacherMark]], list[str]] | None:
    if not database and not portal.was_served(folder):
        return None
    from examsmith.portal.handed_in import read_portal

    found = read_portal(folder, sitting, database)
    return (found.scripts, found.marks, found.notes) if found else None


def _check_inputs(inputs: Iterable[Path], gradebook: Path | None, out: Path) -> None:
    """No result may replace a file that the teacher gave us."""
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
    """`grades.csv` comes last: until it is replaced, the next run still finds whose marks moved."""
    results = graded.students
    files = {
        "report.html": report_html(sitting, results).encode(),
        "grades.xlsx": grades_xlsx(sitting, results),
    }
    if (changes := changes_since(graded.folder / "grades.csv", results)) is not None:
        graded.changes = changes
        files["changes.csv"] = changes_csv(sitting.exam, changes)
    return files | {"grades.csv": grades_csv(sitting, results)}


def grade(
    folder: str | Path,
    *answers: str | Path | Sequence[str | Path],
    out: str | Path | None = None,
    marks: str | Path | None = None,
    void: str | Iterable[str] = (),
    gradebook: str | Path | None = None,
    item: str | None = None,
    maximum: float | None = None,
    attempt: str = "last",
    feedback: bool = False,
    database: str | None = None,
    progress: Progress | None = None,
) -> Graded:
    """Does what `examsmith grade` does. Problems that spare the other students are returned."""
    folder, book = Path(folder), Path(gradebook) if gradebook else None
    out = folder / "results" if out is None else Path(out)
    paths = [Path(p) for a in answers for p in ([a] if isinstance(a, str | Path) else a)]
    _check_inputs(paths, book, out)
    with _without_collection():
        sitting = store.load_sitting(folder)
        exam, remembered = sitting.exam, voided.read_void(folder, sitting.exam)
        named = [void] if isinstance(void, str) else void
        taken_out = dict.fromkeys(
            remembered + [p for text in named for p in voided.parts_named(text, exam, "--void")]
        )
        served = _from_portal(folder, sitting, database)
        if not paths and served is None:
            cure = f"name their files, as in: examsmith grade {folder} {folder / 'answers.xlsx'}"
            raise InputError(Fault("there are no answers to mark", cure, str(folder)))
        handed_in, given, notes = served or ([], {}, [])
        scripts, problems = read_answers(
            sitting,
            paths,
            attempt=attempt,
            score=lambda script: grade_script(sitting, script, void=taken_out).score or 0.0,
            handed_in=handed_in,
        )
        if paths and all(script.absent for script in scripts):
            notes.append(
                "No answer was found. Did you save the sheet, and is it the one you named?"
            )
        with working_in(out):
            teacher = TeacherMarks(sitting, scripts, folder, out, Path(marks) if marks else None)
            results = [
                grade_script(
                    sitting,
                    script,
                    teacher.of(script, given),
                    taken_out,
                    teacher.unsettled(script),
                )
                for script in tracked(scripts, "Marking", len(scripts), progress)
            ]
            graded = Graded(out, results, problems + teacher.faults, notes=notes)
            files = _filled_gradebook(book, graded, exam.language, item, maximum) if book else {}
            files |= _tables(sitting, graded)
            if list(taken_out) != remembered:
                voided.write_void(folder, exam, taken_out)
            if taken_out:
                where = folder / voided.FILE_NAME
                notes.append(f"Taken out for everyone, in {where}: {', '.join(taken_out)}.")
            notes += teacher.write_sheet(results)
            for name, data in files.items():
                write_if_changed(out / name, data)
            if feedback or (out / "feedback").is_dir():  # it must never show an old mark
                from examsmith.api.feedback import write_feedback

                gc.enable()
                graded.warnings = write_feedback(sitting, results, out, progress)
    return graded
