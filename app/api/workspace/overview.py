"""Where each exam and each sitting stands, and so what comes next."""

from dataclasses import dataclass, field
from typing import Literal

from examsmith.api.workspace import catalogue, sittings
from examsmith.api.workspace.catalogue import Card
from examsmith.api.workspace.desk import Desk
from examsmith.api.workspace.folder import Item
from examsmith.core.errors import Fault, InputError
from examsmith.core.files import file_state

Stage = Literal["damaged", "unfinished", "printed", "online", "to_mark", "marked", "released"]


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
    faults: list[Fault] = field(default_factory=list)


@dataclass
class Listed:
    """An exam file with its sittings, or a sitting whose file is not in the folder."""

    card: Card | None
    sittings: list[Standing]
    changed_at: int = 0


def standing(desk: Desk, item: Item) -> Standing:
    label = sittings.label(item)
    try:
        sitting = sittings.stored(item)
        exam = sittings.exam_of(desk.workspace, item)
    except InputError as error:
        return Standing(item, label, item.name, "damaged", faults=error.faults)
    stage: Stage = "printed" if sittings.to_print(item) else "unfinished"
    return Standing(item, label, sitting.exam.title, stage, exam, len(sitting.papers))


def _changed_at(item: Item) -> int:
    return (file_state(item.path) or (0,))[0]


def exams(desk: Desk, language: str) -> list[Listed]:
    """The latest first."""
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
    standings = (standing(desk, item) for item in desk.workspace.items("sitting"))
    return [one for one in standings if one.exam == exam]
