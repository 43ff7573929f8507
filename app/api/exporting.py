"""Writes packages for an LMS."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from examsmith.core import limits
from examsmith.core.errors import Fault, InputError, suggest
from examsmith.core.exams import store
from examsmith.core.exams.exam import Exam, Sitting
from examsmith.core.exams.sources import note_sources
from examsmith.core.files import move, unused_name, write_atomically, writing
from examsmith.generator.checks.checker import check, checked_draws, checked_exam
from examsmith.generator.loading.loader import Loaded
from examsmith.generator.sampling import new_seed
from examsmith.lms.export_limits import export_limits
from examsmith.lms.exports import FORMATS
from examsmith.lms.variants import draw_variants

_USUAL_VARIANTS = 20


@dataclass
class Exported:
    file: Path
    folder: Path | None = None
    """Holds the variants, and is what `grade` takes. None for an answer sheet."""
    warnings: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What the LMS will not do, and what to do next."""


def _export_variants(
    loaded: Loaded, exam: Exam, to: str, count: int | None, seed: str | None, exported: Exported
) -> bytes:
    folder = exported.folder = exported.file.with_name(f"{exported.file.stem}-variants")
    old = store.stored_sitting(folder)
    if old and not old.lms_format:
        raise InputError(Fault("holds a class's papers", "choose another --out", str(folder)))
    if count is None:
        count = len(old.papers) // len(old.exam.questions) if old else _USUAL_VARIANTS
    if not 1 <= count <= limits.VARIANTS:
        cure = f"give 1 to {limits.VARIANTS:,}"
        raise InputError(Fault(f"cannot make {count:,} variants of each question", cure))
    if seed is None:
        seed = old.seed if old else new_seed()
    with checked_draws(loaded) as checked:
        sitting = checked(draw_variants(exam, seed, count, to, old))
    package = FORMATS[to].write(sitting)
    codes = {paper.code for paper in sitting.papers.values()}
    if old and any(paper.code not in codes for paper in old.papers.values()):
        aside = unused_name(folder.with_name(f"{folder.name}-before-{date.today()}"))
        with writing(folder):
            move(folder, aside)
        exported.notes.append(f"The variants changed. The earlier ones are now in {aside}.")
    store.save_sitting(sitting, folder)  # first, so that no package exists without its variants
    note_sources(folder, loaded.own_paths)
    exported.notes += export_limits(sitting)
    exported.notes.append(
        f"Keep {folder} (seed {seed}). To mark by all of Examsmith's rules: "
        f"examsmith grade {folder} RESPONSES"
    )
    return package


def export(
    exam: str | Path,
    *,
    to: str,
    out: str | Path,
    variants: int | None = None,
    seed: str | int | None = None,
    language: str | None = None,
) -> Exported:
    """Does what `examsmith export` does. Faulty input raises `InputError`, and writes nothing."""
    if to not in FORMATS:
        raise InputError(Fault(f"unknown format '{to}'", suggest(to, FORMATS)))
    exported = Exported(Path(out))
    loaded = check(exam, language)
    checked, exported.warnings = checked_exam(loaded)
    if exported.file.is_dir() or exported.file.resolve() in map(Path.resolve, loaded.paths):
        cure = "give --out the name of a new file"
        raise InputError(Fault("cannot be replaced by the package", cure, str(out)))
    if FORMATS[to].has_variants:
        own_seed = None if seed is None else str(seed)
        package = _export_variants(loaded, checked, to, variants, own_seed, exported)
    else:
        package = FORMATS[to].write(Sitting(checked, "", {}))
    write_atomically(exported.file, package)
    exported.notes.append(FORMATS[to].next_step)
    return exported
