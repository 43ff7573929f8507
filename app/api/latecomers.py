"""Adds students to a built folder, from the exam that it holds.

A build would read the exam's files, and so take in edits that the teacher has not yet applied.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from examsmith.api.building import invitations_to_print
from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Paper, Sitting, Student
from examsmith.core.files import working_in
from examsmith.core.progress import Progress
from examsmith.generator.building.papers import Papers
from examsmith.generator.building.sheets import write_sheets
from examsmith.generator.building.stamps import Stamps
from examsmith.generator.checks.trials import draw_faults
from examsmith.generator.sampling import draw_class
from examsmith.generator.typeset.typesetter import open_typesetter


def _paper(sitting: Sitting, student: Student) -> Paper:
    everyone = [*(paper.student for paper in sitting.printed.values()), student]
    paper = draw_class(sitting.exam, sitting.seed, everyone, sitting.printed).papers[student.id]
    for variant in sitting.variants(paper):
        for _, fault in draw_faults(variant):
            raise fault
    return paper


def add_students(folder: Path, students: Sequence[Student], progress: Progress) -> None:
    """A student whose draw is faulty gets no paper, and is reported once the others have theirs."""
    with working_in(folder):
        sitting, faults = (old := store.load_sitting(folder)), []
        for student in (one for one in students if one.id not in old.printed):
            try:
                paper = _paper(sitting, student)
                sitting = replace(sitting, papers={**sitting.papers, student.id: paper})
            except AuthorError as error:
                faults.append(Fault(f"{student.id}: {error.message}", error.cure, str(folder)))
        stamps = Stamps(folder)
        invitations = invitations_to_print(folder, sitting, stamps.url)
        papers = Papers(sitting, folder, "typst", stamps, invitations, True)
        papers.keep(old.printed)
        store.save_sitting(sitting, folder)
        write_sheets(sitting, folder)
        with open_typesetter(sitting.exam, "typst", str(folder)) as printer:
            papers.make(printer, None, progress)
    if faults:
        raise InputError(*faults)
