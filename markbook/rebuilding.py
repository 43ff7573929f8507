"""What becomes of a markbook when its folder is built again."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path

from examsmith.core.exams.exam import Sitting
from examsmith.core.files import unused_name, write_atomically
from examsmith.markbook.book import Markbook
from examsmith.markbook.draws import redrawn
from examsmith.markbook.records import PORTAL, SCAN, TYPED, Contents
from examsmith.markbook.seating import Seating
from examsmith.markbook.store import DATABASE_FILE, MARKER_FILE, queries
from examsmith.markbook.store.builds import (
    OtherBuildError,
    changed_under_portal,
    forget_build,
    note_build,
)
from examsmith.markbook.store.opening import save_copy

_OTHER_VALUES = "-"


def fits(book: Markbook) -> bool:
    """Whether the markbook's answers belong to its build. After a `--force`, they may not."""
    try:
        book.store.check(book.sitting)
    except OtherBuildError:
        return False
    return True


def follow_build(book: Markbook, new: Sitting, aside: Path) -> list[str]:
    """Gives the old build a copy of the markbook, and keeps what still holds. Returns notes."""
    if not (database := book.store.database):
        return []
    save_copy(database, aside / DATABASE_FILE)
    write_atomically(aside / MARKER_FILE, f"{DATABASE_FILE}\n")
    kept = f"To mark the old papers, with all your marks: examsmith grade {aside}"
    with book.store.reading() as connection:
        if why := changed_under_portal(connection, new):
            return [
                f"The portal holds answers to the old papers ({why}), so this folder cannot be "
                "served or graded. Undo the edit and build again with --force; or, to start "
                f"afresh, run: examsmith grade {book.store.folder} --forget portal. {kept}"
            ]
    if new.seed != book.sitting.seed or book.sitting.lms_format:
        _start_afresh(book, new)
        return [f"The new papers start with no answers, no marks and no part taken out. {kept}"]
    if changed := redrawn(book.sitting, new):
        _drop_answers(book, changed)
        questions = ", ".join(sorted(set[str]().union(*changed.values())))
        return [
            f"The values or the options of {questions} have changed, so the answer files and "
            "the scans of those papers are no longer marked here. "
            f"Your marks, and the parts taken out, stay. {kept}"
        ]
    return ["The answers, your marks and the parts taken out are kept for the new build."]


def _start_afresh(book: Markbook, new: Sitting) -> None:
    with book.store.writing(book.sitting) as connection:
        queries.clear_all_but_portal(connection)
        forget_build(connection)
        note_build(connection, new)


def _drop_answers(book: Markbook, changed: Mapping[str, Collection[str]]) -> None:
    """Drops the answers to the old papers. `changed` lists, by paper, the questions drawn again."""
    with book.store.writing(book.sitting) as connection:
        held = queries.read_contents(connection)
        seating = Seating(book.sitting, held.sat)
        queries.write_files(connection, [], Contents.attempt)
        for paper in changed.keys() & {entry.holder for entry in held.entries}:
            queries.drop_entries(connection, SCAN, [paper])
        for student in {entry.holder for entry in held.entries}:
            if seating.sat.get(student, student) in changed:
                queries.drop_entries(connection, TYPED, [student])
        outdated = (
            replace(decision, key_digest=_OTHER_VALUES)
            for student, own in held.decisions.items()
            for part, decision in own.items()
            if part.rpartition(".")[0] in changed.get(seating.sat.get(student, student), ())
        )
        queries.update_bases(connection, outdated)


def clear_portal(book: Markbook) -> list[str]:
    """Drops the portal's answers and their marks, as after a trial. Returns notes."""
    if not (database := book.store.database):
        return []
    if not book.store.is_own:
        book.store.check(book.sitting)  # another exam's database is never emptied
    is_fitting, taken_back = fits(book), []
    if is_fitting:
        for marked in book.marks().students.values():
            is_alone = {row.kind for row in marked.answers.rows if row.attended} == {PORTAL}
            taken_back += [
                replace(old, marks=None, comment="", sheet="")
                for part, old in (marked.standing | marked.lapsed).items()
                if is_alone or [source.kind for source in marked.sources(part)] == [PORTAL]
            ]
    copy = unused_name(book.store.folder / f"portal-before-{date.today()}.sqlite")
    save_copy(database, copy)
    with book.store.writing(book.sitting) as connection:
        queries.clear_portal(connection)
        queries.add_decisions(connection, taken_back)
        if not is_fitting:
            queries.clear_all_but_portal(connection)
            forget_build(connection)
    what = "The portal's answers and their marks" if is_fitting else "The old papers' answers"
    return [
        f"{what} are cleared. The markbook as it was is in {copy}.",
        "The portal's links, password and times stay. If you closed the exam, open it again there.",
    ]
