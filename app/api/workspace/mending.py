"""Shows whose marks would move if a key were mended or a part voided."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from examsmith.api.workspace import catalogue, composing
from examsmith.api.workspace.folder import Item, Workspace
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.exams import store
from examsmith.generator.building import rebuild
from examsmith.generator.checks.checker import QUICK, check, checked_draws, checked_exam
from examsmith.generator.loading.locations import BANK
from examsmith.generator.sampling import draw_class
from examsmith.markbook.book import ClassMarks, Markbook
from examsmith.markbook.results.changes import Change, changes_between


@dataclass
class Effect:
    changes: list[Change] = field(default_factory=list)
    more_waiting: int = 0
    is_edited: bool = True
    why_not: str = ""
    """How the edit would change a printed paper, which a mended key must not."""


def of_voiding(book: Markbook, part: str, *, void: bool) -> Effect:
    if part not in book.sitting.exam.columns:
        raise RefusedError("gone")
    marks = book.marks()
    parts = {*marks.void, part} if void else {*marks.void} - {part}
    after = [
        replace(one.judge, void=parts).marked(one.answers, one.decisions).result
        for one in marks.students.values()
    ]
    return Effect(changes_between(marks.results, after))


def _between(before: ClassMarks, after: ClassMarks) -> Effect:
    more = len(after.queue()) - len(before.queue())
    return Effect(changes_between(before.results, after.results), max(more, 0))


def of_edits(book: Markbook, exam_file: Item) -> Effect:
    """The effect of building again from the files as they now are. Nothing is written."""
    old = replace(book.sitting, papers=book.sitting.printed, spares={})
    loaded = check(exam_file.path, old.exam.language, QUICK, built=old.exam, keep_bank=True)
    exam, _ = checked_exam(loaded)
    if store.exam_as_json(exam) == store.exam_as_json(old.exam):
        return Effect(is_edited=False)
    with checked_draws(loaded, old) as checked:
        new = draw_class(exam, old.seed, [one.student for one in old.papers.values()], old.papers)
        if why := next(rebuild.changes(old, new), ""):
            return Effect(why_not=why)
        papers = dict(checked(new).papers)
    spares = {name: papers.pop(name) for name in book.sitting.spares}
    return _between(book.marks(), book.on(replace(new, papers=papers, spares=spares)).marks())


def question_file(workspace: Workspace, exam_file: Item, part: str) -> Item:
    """The teacher's own file of a part's question. One from the bank is copied first."""
    sources = catalogue.loaded_file(str(exam_file.path)).sources
    if (source := sources.get(part.rpartition(".")[0])) is None:
        return exam_file
    if source.file.name.startswith(BANK):
        return composing.own_question(workspace, exam_file, source.file.name)
    for item in workspace.items("question"):
        if item.path.resolve() == Path(source.file.path).resolve():
            return item
    raise RefusedError("outside_folder", name=source.file.name)
