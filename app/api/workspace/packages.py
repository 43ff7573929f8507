"""Questions in from Moodle, and exams out to an LMS."""

from collections.abc import Sequence
from pathlib import Path

from examsmith.api.exporting import export
from examsmith.api.importing import import_questions
from examsmith.api.workspace import sittings
from examsmith.api.workspace.folder import HOMES, Item, Workspace, stem_for
from examsmith.api.workspace.jobs import Outcome, Work
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import InputError
from examsmith.core.progress import Progress

SUFFIXES = {
    "moodle": ".xml",
    "canvas": ".zip",
    "qti21": ".zip",
    "moodle-sheet": ".xml",
    "canvas-sheet": ".zip",
    "form": ".txt",
}
"""By the format's name."""


def importing(workspace: Workspace, files: Sequence[Path]) -> Work:
    def work(progress: Progress) -> Outcome:
        outcome = Outcome(counts={"imported": 0})
        for file in files:
            folder = workspace.root / HOMES["question"] / stem_for(file.stem, "moodle")
            try:
                imported = import_questions(file, out=folder, progress=progress)
            except InputError as error:
                outcome.faults += error.faults
            else:
                outcome.counts["imported"] += len(imported.files)
                outcome.faults += imported.refused + imported.losses
        if outcome.faults and not outcome.counts["imported"]:
            raise InputError(*outcome.faults)
        return outcome

    return work


def exporting(workspace: Workspace, exam: Item, to: str, variants: int | None) -> Work:
    """The job that makes a package. Its variants become a sitting, to mark the LMS's download."""
    if to not in SUFFIXES:
        raise RefusedError("expired")
    name = f"{stem_for(exam.name.removeprefix('exams/').rpartition('.')[0], 'exam')}-{to}"

    def work(_: Progress) -> Outcome:
        out = workspace.root / "packages" / f"{name}{SUFFIXES[to]}"
        exported = export(exam.path, to=to, out=out, variants=variants)
        if exported.folder:
            sitting = workspace.item("sitting", exported.folder)
            sittings.note_origin(sitting, sittings.Origin(exam.name))
        notes = [note for note in exported.notes if "examsmith grade" not in note]
        return Outcome(notes, exported.warnings, files=[exported.file])

    return work
