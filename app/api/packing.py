"""Packs each student's PDF for a Moodle assignment to hand out."""

from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import store
from examsmith.core.files import write_atomically, writing
from examsmith.core.tables.matching import id_key
from examsmith.lms.moodle_handouts import handouts
from examsmith.lms.packages import zip_bytes
from examsmith.markbook.notes import listing
from examsmith.markbook.results.grades import read_states
from examsmith.markbook.sheets.rosters import read_roster


def pack(
    folder: Path, out: Path, *, feedback: bool, results: Path | None, worksheet: Path | None
) -> list[str]:
    """Writes the ZIP, and returns notes for the teacher."""
    sitting = store.load_sitting(folder)
    students = [paper.student for paper in sitting.papers.values()]
    results = results or folder / "results"
    pdfs = results / "feedback" if feedback else folder / "papers"
    if not any(pdfs.glob("*.pdf")):
        cure = "run 'grade' with --feedback first" if feedback else "run 'build' without --no-pdf"
        raise InputError(Fault("holds no PDF", cure, str(pdfs)))
    if sitting.lms_format:  # the class is whoever answered
        students, _ = read_roster(results / "grades.csv")
    states = read_states(results / "grades.csv") if feedback else {}
    provisional = listing(
        "These students' marks are provisional, and may still change",
        (student.id for student in students if states.get(id_key(student.id)) == "provisional"),
        "To hand out final marks, mark the answers that wait, grade, and pack again.",
    )
    members, notes = handouts(students, pdfs, "feedback" if feedback else "paper", worksheet)
    if not members:
        cure = "download the worksheet of the right assignment"
        raise InputError(Fault("lists none of the students", cure, str(worksheet or folder)))
    with writing(out):
        write_atomically(out, zip_bytes({name: pdf.read_bytes() for name, pdf in members.items()}))
    return [
        *notes,
        *provisional,
        f"PDFs in {out}: {len(members)}.",
        "In the Moodle assignment, choose Submissions > Actions > Upload feedback files in a zip.",
    ]
