"""Builds a class's papers."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from examsmith.core import limits
from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Exam, Sitting, Student
from examsmith.core.files import working_in
from examsmith.core.progress import Progress
from examsmith.generator.building import rebuild
from examsmith.generator.building.papers import Papers
from examsmith.generator.building.sheets import write_sheets
from examsmith.generator.building.stamps import Stamps
from examsmith.generator.checks.checker import check, checked_draws, checked_exam
from examsmith.generator.loading.loader import Loaded
from examsmith.generator.sampling import draw_class, new_seed
from examsmith.generator.typeset.typesetter import engine_named, open_typesetter
from examsmith.markbook.sheets.rosters import read_roster


@dataclass
class Built:
    folder: Path
    seed: str
    students: int
    made: int = 0
    """For how many of them files were made; the others' were up to date."""
    warnings: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def _class(roster: str | Path | None, copies: int | None) -> tuple[list[Student], list[str]]:
    if roster is not None and copies is None:
        return read_roster(Path(roster))
    if roster is not None or copies is None:
        raise InputError(Fault("a build takes either a roster or a number of copies", "give one"))
    if not 1 <= copies <= limits.STUDENTS:
        cure = f"the limit is {limits.STUDENTS:,} students"
        raise InputError(Fault(f"cannot make {copies:,} copies", cure))
    return [Student(f"{number:03}") for number in range(1, copies + 1)], []


def _draw(
    loaded: Loaded,
    exam: Exam,
    students: Sequence[Student],
    seed: str,
    old: Sitting | None,
    folder: Path,
    force: bool,
) -> tuple[Sitting, bool]:
    """The class's papers, and whether they replace the old ones."""
    with checked_draws(loaded, old) as checked:
        if old is None:
            return checked(draw_class(exam, seed, students)), False
        students = rebuild.with_stored_ids(students, old)
        kept = old.papers if old.seed == seed else {}
        sitting = draw_class(exam, seed, rebuild.whole_class(students, old), kept)
        why = next(rebuild.changes(old, sitting), None)
        if why is None:
            return checked(sitting), False
        if not force:
            cure = "undo the edit, choose another --out, or add --force to set the old build aside"
            message = f"this build would change papers that are already built: {why}"
            raise InputError(Fault(message, cure, str(folder)))
        kept = rebuild.still_offered(old, exam) if kept else {}
        return checked(draw_class(exam, seed, students, kept)), True


def build(
    exam: str | Path,
    *,
    out: str | Path,
    roster: str | Path | None = None,
    copies: int | None = None,
    seed: str | int | None = None,
    language: str | None = None,
    engine: str = "typst",
    pdf: bool = True,
    solutions: bool = True,
    jobs: int | None = None,
    force: bool = False,
    url: str | None = None,
    progress: Progress | None = None,
) -> Built:
    """Does what `examsmith build` does. Faulty input raises `InputError`, and writes nothing."""
    folder, typesetter = Path(out), engine_named(engine) if pdf else None
    old = store.stored_sitting(folder)
    loaded = check(exam, language, built=old.exam if old else None, keep_bank=not force)
    checked, warnings = checked_exam(loaded)
    students, notes = _class(roster, copies)
    if newer := dict.fromkeys(loaded.newer_in_bank):
        notes.append(
            f"The bank has a newer version of {', '.join(newer)}. This folder keeps the one that "
            "it was built with; --force takes the newer one."
        )
    if seed is None:
        seed = old.seed if old else new_seed()
    sitting, replaces = _draw(loaded, checked, students, str(seed), old, folder, force)
    with working_in(folder):
        if (now := store.stored_sitting(folder)) and (old is None or now.papers != old.papers):
            message = "another run of Examsmith has just built into this folder"
            raise InputError(Fault(message, "run this again", str(folder)))
        if replaces:
            notes.append(f"The old build is now in {rebuild.set_aside(folder)}.")
        elif left := list(sitting.papers)[len(students) :]:
            notes.append(f"No longer on the roster, but kept: {', '.join(left[:20])}.")
        stamps = Stamps(folder, url)
        invitations = _invitations(folder, sitting, stamps.url)
        papers = Papers(sitting, folder, typesetter, stamps, invitations, solutions)
        papers.keep(old.papers if old and not replaces else ())
        store.save_sitting(sitting, folder)  # first, so that no paper exists without its draw
        notes += write_sheets(sitting, folder)
        with open_typesetter(checked, typesetter or "typst", str(exam)) as printer:
            made = papers.make(printer, jobs, progress)
    return Built(
        folder, sitting.seed, len(sitting.papers), made, warnings + printer.warnings, notes
    )


def _invitations(folder: Path, sitting: Sitting, url: str) -> dict[str, tuple[str, str]]:
    if not url:
        return {}
    from examsmith.portal.links import invitations

    return invitations(folder, (paper.student for paper in sitting.papers.values()), url)
