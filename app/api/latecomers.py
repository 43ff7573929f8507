"""Adds students to a built folder, from the exam that it holds.

A build would read the exam's files, and so take in edits that the teacher has not yet applied.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from examsmith.api.building import invitations_to_print
from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Sitting, Student
from examsmith.core.files import working_in
from examsmith.core.progress import Progress
from examsmith.generator.building.papers import Papers
from examsmith.generator.building.sheets import write_sheets
from examsmith.generator.building.stamps import Stamps
from examsmith.generator.checks.trials import draw_faults
from examsmith.generator.sampling import draw_class
from examsmith.generator.typeset.typesetter import open_typesetter


def _with(old: Sitting, students: Sequence[Student]) -> Sitting:
    everyone = [*(paper.student for paper in old.printed.values()), *students]
    drawn = draw_class(old.exam, old.seed, everyone, old.printed)
    papers = {student.id: drawn.papers[student.id] for student in students}
    for paper in papers.values():
        for variant in drawn.variants(paper):
            for _, fault in draw_faults(variant):
                raise fault
    return replace(old, papers={**old.papers, **papers})


def add_students(folder: Path, students: Sequence[Student], progress: Progress) -> None:
    with working_in(folder):
        old = store.load_sitting(folder)
        try:
            sitting = _with(old, [one for one in students if one.id not in old.printed])
        except AuthorError as error:
            raise InputError(Fault(error.message, error.cure, str(folder))) from None
        stamps = Stamps(folder)
        invitations = invitations_to_print(folder, sitting, stamps.url)
        papers = Papers(sitting, folder, "typst", stamps, invitations, True)
        papers.keep(old.printed)
        store.save_sitting(sitting, folder)
        write_sheets(sitting, folder)
        with open_typesetter(sitting.exam, "typst", str(folder)) as printer:
            papers.make(printer, None, progress)
