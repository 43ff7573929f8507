"""Builds a class's papers."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from examsmith.core import limits
from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Exam, Sitting, Student
from examsmith.core.exams.sources import note_sources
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
from examsmith.markbook.results.review import usual_sheet
from examsmith.markbook.sheets.rosters import read_roster
from examsmith.markbook.store import has_store


@dataclass
class Built:
    folder: Path
    seed: str
    students: int
    made: int = 0
    """For how many students files were made; the others' were up to date."""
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


def _spares(count: int, students: Sequence[Student], old: Sitting | None) -> list[Student]:
    """The spare students. Those already built stay, as their papers may be printed."""
    if not 0 <= count <= limits.STUDENTS:
        raise InputError(Fault(f"cannot make {count:,} spares", f"give 0 to {limits.STUDENTS:,}"))
    count = max(count, len(old.spares) if old else 0)
    spares = [Student(f"spare-{number}") for number in range(1, count + 1)]
    ids = {name.lower() for name in [*(each.id for each in students), *(old.papers if old else ())]}
    if taken := [spare.id for spare in spares if spare.id in ids]:
        raise InputError(Fault(f"a student has the id '{taken[0]}'", "give them another"))
    return spares


def _with_spares_apart(sitting: Sitting, nameless: Sequence[Student]) -> Sitting:
    papers = dict(sitting.papers)
    spares = {spare.id: papers.pop(spare.id) for spare in nameless}
    return replace(sitting, papers=papers, spares=spares)


def _carry_markbook(
    folder: Path, old: Sitting, new: Sitting, database: str | None, *, replaces: bool
) -> list[str]:
    """Carries the markbook over to the new build, if there is one: it is slow to import."""
    if not has_store(folder) and not any(
        map(Path.exists, (usual_sheet(folder), folder / "void.txt"))
    ):
        return [f"The old build is now in {rebuild.set_aside(folder)}."] if replaces else []
    if not replaces and store.exam_as_json(old.exam) == store.exam_as_json(new.exam):
        return []
    from examsmith.api.carrying import before_mending, replace_build

    if replaces:
        return replace_build(folder, old, new, database)
    return before_mending(folder, old, database)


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
    spares: int = 0,
    database: str | None = None,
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
    nameless = _spares(spares, students, old)
    together = replace(old, papers=old.printed, spares={}) if old else None
    sitting, replaces = _draw(
        loaded, checked, students + nameless, str(seed), together, folder, force
    )
    sitting = _with_spares_apart(sitting, nameless)
    with working_in(folder):
        if (now := store.stored_sitting(folder)) and (old is None or now.printed != old.printed):
            message = "another run of Examsmith has just built into this folder"
            raise InputError(Fault(message, "run this again", str(folder)))
        if old:
            notes += _carry_markbook(folder, old, sitting, database, replaces=replaces)
        if left := list(sitting.papers)[len(students) :]:
            notes.append(f"No longer on the roster, but kept: {', '.join(left[:20])}.")
        stamps = Stamps(folder, url)
        invitations = invitations_to_print(folder, sitting, stamps.url)
        papers = Papers(sitting, folder, typesetter, stamps, invitations, solutions)
        papers.keep(old.printed if old and not replaces else ())
        store.save_sitting(sitting, folder)  # first, so that no paper exists without its draw
        note_sources(folder, loaded.own_paths)
        notes += write_sheets(sitting, folder)
        with open_typesetter(checked, typesetter or "typst", str(exam)) as printer:
            made = papers.make(printer, jobs, progress)
    if sitting.spares:
        where = folder / ("papers" if pdf else "tex")
        notes.append(f"Spare papers: {len(sitting.spares)}, from spare-1, in {where}.")
    return Built(
        folder, sitting.seed, len(sitting.papers), made, warnings + printer.warnings, notes
    )


def invitations_to_print(folder: Path, sitting: Sitting, url: str) -> dict[str, tuple[str, str]]:
    if not url:
        return {}
    from examsmith.portal.links import invitations

    return invitations(folder, (paper.student for paper in sitting.papers.values()), url)
