"""Ties each activity of a course to one sitting. No sitting serves two courses."""

import secrets
import threading
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from examsmith.api.lti.platforms import Platforms
from examsmith.api.lti.records import Activity, Choice, JsonFile
from examsmith.api.workspace import catalogue, sittings
from examsmith.api.workspace.folder import Item, Workspace
from examsmith.core.errors import Fault, InputError
from examsmith.lms.lti.launches import Launch, chosen_link
from examsmith.lms.lti.platforms import LtiError

_FOLLOWED = "platform", "course", "course_title", "link", "title", "endpoints", "choice"


@dataclass(frozen=True)
class Offer:
    """What a teacher may pick: an exam, or papers that are already built."""

    item: Item
    title: str
    marks: float
    label: str = ""
    students: int = 0


class Activities:
    def __init__(self, folder: Path, workspace: Workspace, platforms: Platforms) -> None:
        self._folder, self._workspace, self._platforms = folder, workspace, platforms
        self._kept: dict[str, JsonFile[Activity]] = {}
        self._lock = threading.RLock()

    def kept(self, key: str) -> JsonFile[Activity]:
        with self._lock:
            if key not in self._kept:
                self._kept[key] = JsonFile(self._folder / f"{key}.json", Activity)
            return self._kept[key]

    def all(self) -> dict[str, Activity]:
        """Every activity. A damaged file is skipped here; launches and the settings report it."""
        found = {}
        for path in sorted(self._folder.glob("*.json")):
            with suppress(InputError):
                known = (platform.id for platform in self._platforms.all())
                if (activity := self.kept(path.stem).read()).platform in known:
                    found[path.stem] = activity
        return found

    def faults(self) -> list[Fault]:
        found = []
        for path in sorted(self._folder.glob("*.json")):
            try:
                self.kept(path.stem).read()
            except InputError as error:
                found += error.faults
        return found

    def folder_of(self, activity: Activity | Choice) -> Item:
        return self._workspace.item("sitting", self._workspace.root / activity.sitting)

    def sitting_of(self, activity: Activity | Choice) -> Item | None:
        """The activity's sitting; None before it is built, and after it is deleted."""
        if activity.seed:
            with suppress(InputError):
                if sittings.stored(item := self.folder_of(activity)).seed == activity.seed:
                    return item
        return None

    def of(self, item: Item) -> dict[str, Activity]:
        named = ((key, one) for key, one in self.all().items() if one.sitting == item.name)
        return {key: one for key, one in named if self.sitting_of(one)}

    def _is_free(self, item: Item, course: str) -> bool:
        return all(one.course == course for one in self.of(item).values())

    def offers(self, launch: Launch, language: str) -> list[Offer]:
        found = []
        for item in self._workspace.items("exam", "sitting"):
            if item.kind == "exam":
                if not (card := catalogue.own_card(item, language)).has_faults:
                    found.append(Offer(item, card.title, card.marks))
                continue
            with suppress(InputError):
                sitting = sittings.stored(item)
                if not sitting.lms_format and self._is_free(item, launch.course):
                    exam, label = sitting.exam, sittings.label(item)
                    found.append(Offer(item, exam.title, exam.out_of, label, len(sitting.papers)))
        return found

    def _choice(self, launch: Launch, item: Item, *, online: bool) -> Choice:
        if item.kind == "exam":
            return Choice(launch.course, item.name, online)
        exam, seed = sittings.exam_of(self._workspace, item), sittings.stored(item).seed
        return Choice(launch.course, exam.name if exam else "", online, item.name, seed)

    def link(self, launch: Launch, offer: Offer, *, online: bool) -> str:
        """The signed reply that makes the LMS create the activity."""
        platforms, key = self._platforms, secrets.token_hex(12)
        with platforms.registry.editing() as registry:
            registry.choices[key] = self._choice(launch, offer.item, online=online)
        platform, url = platforms.get(launch.platform), platforms.addresses.launch
        return chosen_link(platforms.keys(), platform, launch, url, key, offer.title, offer.marks)

    def pick(self, launch: Launch, offer: Offer, *, online: bool) -> None:
        """Chooses the exam of an activity that exists but has no papers."""
        with self._lock, self.kept(launch.activity).editing() as activity:
            self._tie(activity, self._choice(launch, offer.item, online=online))

    def note(self, launch: Launch) -> None:
        """Updates the activity from what the launch says about it and about its exam."""
        kept = self.kept(launch.activity)
        if all(getattr(kept.read(), name) == getattr(launch, name) for name in _FOLLOWED):
            return
        with self._lock:
            choice = self._platforms.registry.read().choices.get(launch.choice)
            used = {one.choice for one in self.all().values()}
            if choice and (choice.course != launch.course or launch.choice in used):  # a copy
                choice = replace(choice, sitting="", seed="")
            with kept.editing() as activity:
                is_new = activity.choice != launch.choice
                for name in _FOLLOWED:
                    setattr(activity, name, getattr(launch, name))
                if choice and is_new:
                    self._tie(activity, choice)

    def _tie(self, activity: Activity, choice: Choice) -> None:
        activity.goes_online = choice.online
        activity.is_approved |= choice.course == activity.course
        built, present = self.sitting_of(choice), self.sitting_of(activity)
        if present and (built == present if choice.sitting else choice.exam == activity.exam):
            return  # picked again: the students keep their papers and their answers
        activity.exam, activity.sitting, activity.seed = choice.exam, "", ""
        activity.papers, activity.is_whole_course = {}, not choice.sitting
        if built and self._is_free(built, activity.course):
            activity.sitting, activity.seed = choice.sitting, choice.seed
            for other in self.of(built).values():  # the same students, on the same papers
                activity.papers |= other.papers
                activity.members |= other.members
        elif choice.sitting:
            activity.exam = ""
        elif choice.exam:
            name = f"{Path(choice.exam).stem[:20]} {activity.course_title}"
            place = self._workspace.new_item("sitting", name)
            place.path.mkdir(parents=True)
            activity.sitting = place.name

    def untie(self, key: str) -> None:
        """Unlinks the activity. The papers stay on the desk, and the marks in the LMS."""
        with self.kept(key).editing() as activity:
            activity.exam = activity.sitting = activity.seed = ""
            activity.papers = {}

    def pair(self, key: str, user: str, student: str) -> None:
        with self.kept(key).editing() as activity:
            if user not in activity.members:
                raise LtiError("lti_no_member")
            others = {one: paper for one, paper in activity.papers.items() if paper != student}
            activity.papers = others | {user: student}
