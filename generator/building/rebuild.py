"""Building again into a folder: what is kept, what would change, and where the old build goes."""

import shutil
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from examsmith.core.exams import store
from examsmith.core.exams.exam import Exam, Paper, Sitting, Student
from examsmith.core.files import move, unused_name, writing
from examsmith.core.questions.givens import Draw
from examsmith.core.questions.question import Question
from examsmith.core.tables.matching import id_key
from examsmith.generator.document.compose import paper_document
from examsmith.generator.typeset.layouts import Layouts

_OUTPUTS = (
    *("papers", "solutions", "tex", "results", "boxes", "scans", "print.pdf", "print-[0-9]*.pdf"),
    *("answers.csv", "answers.xlsx", "key.csv", "values.csv"),
    *(".examsmith-void", "void.txt"),  # in this order, or the voids would seem deleted
)


def _outdated_givens(question: Question, draw: Draw) -> list[str]:
    """The givens that no longer offer the value stored for them."""
    return [
        name
        for name, given in question.givens.items()
        if any(key.partition(".")[0] == name for key in draw)
        and not (given.samples().keys() & draw.keys() and given.offers(draw))
    ]


def still_offered(old: Sitting, exam: Exam) -> dict[str, Paper]:
    """The stored papers, without the draws that the questions can no longer give."""
    return {
        identifier: replace(
            paper,
            draws={
                name: draw
                for name, draw in paper.draws.items()
                if name in exam.questions and not _outdated_givens(exam.questions[name], draw)
            },
        )
        for identifier, paper in old.papers.items()
    }


def with_stored_ids(students: Sequence[Student], old: Sitting) -> list[Student]:
    """The roster with the stored spelling of each id: a spreadsheet may have made 42 of 0042."""
    stored = {id_key(identifier): identifier for identifier in old.papers}
    return [replace(student, id=stored.get(id_key(student.id), student.id)) for student in students]


def whole_class(students: Sequence[Student], old: Sitting) -> list[Student]:
    """The roster, then those who left it: their papers may already be handed out."""
    known = {identifier: paper.student for identifier, paper in old.papers.items()}
    listed = [
        replace(new, email=new.email or kept.email, lms={**kept.lms, **new.lms})
        if (kept := known.pop(new.id, None))
        else new
        for new in students
    ]
    return [*listed, *known.values()]


def _edited_questions(old: Exam, new: Exam) -> set[str]:
    before, after = (store.exam_as_json(exam)["questions"] for exam in (old, new))
    return {name for name in before.keys() & after.keys() if before[name] != after[name]}


def _printed(layouts: Layouts, sitting: Sitting, paper: Paper) -> object:
    document = paper_document(sitting, paper)
    return layouts.typst(document), sitting.exam.spec.layout.latex and layouts.latex(document).text


def changes(old: Sitting, new: Sitting) -> Iterator[str]:
    """What this build would change on the papers that are already built."""
    if old.lms_format:
        yield "it holds the variants of an LMS package"
        return
    if old.seed != new.seed:
        yield f"they were drawn with the seed {old.seed}"
        return
    if old.exam.language != new.exam.language:
        yield f"they are in the language '{old.exam.language}'"
    edited = _edited_questions(old.exam, new.exam)
    is_edited = store.exam_as_json(old.exam) != store.exam_as_json(new.exam)
    old_layouts, new_layouts = Layouts(old.exam), Layouts(new.exam)
    for identifier, before in old.papers.items():
        after = new.papers[identifier]
        was, now = before.student, after.student
        if (was.name, was.group) != (now.name, now.group):
            yield f"student {identifier} was printed as '{f'{was.name} {was.group}'.strip()}'"
        elif list(before.draws) != list(after.draws):
            yield f"student {identifier} had the questions {', '.join(before.draws)}"
        elif is_edited:
            for name in edited & before.draws.keys():
                for given in _outdated_givens(new.exam.questions[name], before.draws[name]):
                    yield f"'{given}' of '{name}' no longer offers student {identifier}'s value"
            if _printed(old_layouts, old, before) != _printed(new_layouts, new, after):
                where = f" (edited: {', '.join(sorted(edited))})" if edited else ""
                yield f"the paper of student {identifier} would read differently{where}"


def set_aside(folder: Path) -> Path:
    """Moves the outputs to a folder that can still be graded. Other files stay."""
    aside = unused_name(folder / f"old-build-{date.today()}")
    with writing(aside):
        aside.mkdir()
        # A copy, so that an interrupted run leaves the seed where the next one finds it.
        shutil.copy2(folder / store.FILE_NAME, aside)
    for path in [path for pattern in _OUTPUTS for path in folder.glob(pattern)]:
        with writing(path):
            move(path, aside / path.name)
    return aside
