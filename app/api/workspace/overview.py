"""Where each exam and each sitting stands, and so what comes next."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from examsmith.api.workspace import catalogue, results, sittings
from examsmith.api.workspace.catalogue import Card
from examsmith.api.workspace.desk import Desk
from examsmith.api.workspace.folder import Item
from examsmith.core.errors import Fault, InputError
from examsmith.core.files import file_state
from examsmith.markbook.store import has_store

Stage = Literal[
    "damaged", "unfinished", "printed", "exported", "online", "to_mark", "marked", "released"
]


@dataclass
class Standing:
    item: Item
    label: str
    title: str
    stage: Stage
    exam: Item | None = None
    students: int = 0
    answered: int = 0
    waiting: int = 0
    late: int = 0
    """Students whose late work waits for a decision."""
    is_package: bool = False
    """Whether its papers are the variants of an LMS package."""
    faults: list[Fault] = field(default_factory=list)


@dataclass
class Listed:
    """An exam file with its sittings, or a sitting whose file is not in the folder."""

    card: Card | None
    sittings: list[Standing]
    changed_at: int = 0


def standing(desk: Desk, item: Item) -> Standing:
    found = Standing(item, sittings.label(item), item.name, "damaged")
    try:
        sitting = sittings.stored(item)
        found.title, found.students = sitting.exam.title, len(sitting.papers)
        found.exam, found.is_package = (
            sittings.exam_of(desk.workspace, item),
            bool(sitting.lms_format),
        )
        phase = ""
        if has_store(item.path):
            with desk.books.using(item) as book:
                marks, found.late = book.marks(), results.late_students(book)
                phase = results.phase(book) if desk.online.is_open(item) else ""
            found.students, found.waiting = len(marks.students), len(marks.queue())
            found.answered = sum(result.state != "absent" for result in marks.results)
        elif found.is_package:
            found.students = 0
    except InputError as error:
        found.faults = error.faults
        return found
    found.stage = _stage(found, phase)
    return found


def _stage(found: Standing, phase: str) -> Stage:
    if phase in ("waiting", "open"):
        return "online"
    if found.waiting:
        return "to_mark"
    if found.answered:
        return "released" if phase == "released" else "marked"
    if found.is_package:
        return "exported"
    return "printed" if sittings.to_print(found.item) else "unfinished"


def _changed_at(item: Item) -> int:
    return (file_state(item.path) or (0,))[0]


def exams(desk: Desk, language: str) -> list[Listed]:
    """The exams, the latest first."""
    listed = {
        item: Listed(catalogue.own_card(item, language), [], _changed_at(item))
        for item in desk.workspace.items("exam")
    }
    for item in desk.workspace.items("sitting"):
        one = standing(desk, item)
        holder = listed.get(one.exam or item) or listed.setdefault(item, Listed(None, []))
        holder.sittings.append(one)
        holder.changed_at = max(holder.changed_at, _changed_at(item))
    return sorted(listed.values(), key=lambda one: -one.changed_at)


def sittings_of(desk: Desk, exam: Item) -> list[Standing]:
    found = []
    for item in desk.workspace.items("sitting"):
        with suppress(InputError):
            if sittings.exam_of(desk.workspace, item) == exam:
                found.append(standing(desk, item))
    return found
