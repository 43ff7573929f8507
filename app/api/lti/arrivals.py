"""Leads a launch to its papers, and first builds any that are missing."""

import tempfile
import threading
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from examsmith.api.latecomers import add_students
from examsmith.api.lti import class_lists
from examsmith.api.lti.activities import Activities
from examsmith.api.lti.platforms import Platforms
from examsmith.api.lti.records import Activity, Problem
from examsmith.api.workspace import sittings
from examsmith.api.workspace.folder import Item, Workspace
from examsmith.api.workspace.jobs import Job, Jobs, Outcome, Work
from examsmith.api.workspace.online import Online
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.language import fold
from examsmith.core.progress import Progress
from examsmith.core.tables import csv_bytes
from examsmith.lms.lti.launches import Launch, Tickets
from examsmith.lms.lti.people import Person
from examsmith.lms.lti.platforms import LtiError
from examsmith.lms.lti.services import open_course
from examsmith.portal.storage.seats import find_seat

Step = Literal["unknown", "pick", "wait", "failed", "empty", "unset", "offline", "ready"]

_VISIT_SECONDS = 2 * 3600


@dataclass
class Visit:
    launch: Launch
    job: Job | None = None
    """Each visit starts one at most."""
    has_signed_in: bool = False


class Arrivals:
    def __init__(
        self,
        workspace: Workspace,
        jobs: Jobs,
        online: Online,
        platforms: Platforms,
        activities: Activities,
    ) -> None:
        self._workspace, self._jobs, self._online = workspace, jobs, online
        self._platforms, self._activities = platforms, activities
        self.visits: Tickets[Visit] = Tickets(_VISIT_SECONDS)
        self._coming = threading.Lock()
        self._comers: dict[str, dict[str, Person]] = {}
        """By activity, the students who have come without a paper. One job serves them all."""

    def admit(self, launch: Launch) -> str:
        """Accepts a launch, and returns the ticket that stands for it in addresses."""
        if not launch.linking:
            self._activities.note(launch)
        return self.visits.add(Visit(launch))

    def activity(self, visit: Visit) -> Activity:
        return self._activities.kept(visit.launch.activity).read()

    def _exam_of(self, activity: Activity) -> Item | None:
        exams = self._workspace.items("exam", "question")
        return next((one for one in exams if one.name == activity.exam), None)

    def _can_build(self, activity: Activity) -> bool:
        """Whether to build. Lost papers are not built again, as they may be in the bin."""
        return bool(activity.sitting and not activity.seed and self._exam_of(activity))

    def step(self, visit: Visit, home: str) -> Step:
        """Starts whatever work is needed. `home` is where the job's own page leads."""
        launch, is_teacher = visit.launch, visit.launch.role == "teacher"
        if is_teacher and not self._platforms.is_trusted(launch):
            return "unknown"
        if launch.linking:
            return "pick"
        is_working = visit.job is not None and not visit.job.ended.is_set()
        activity = self.activity(visit)
        item = self._activities.sitting_of(activity)
        if not item and not self._can_build(activity):
            return "pick" if is_teacher else "unset"
        has_paper = item and activity.papers.get(launch.person.id) in sittings.stored(item).papers
        if item and has_paper and not is_teacher and not activity.goes_online:
            return "ready" if self._online.is_open(item) else "offline"
        if visit.job is None:
            self._start(visit, activity, home)
            return "ready" if is_teacher and item and not visit.job else "wait"
        if is_working:
            return "wait"
        if is_teacher:
            return "ready" if item or visit.job.state != "done" else "empty"
        return "failed" if activity.is_approved else "unset"

    def _start(self, visit: Visit, activity: Activity, home: str) -> None:
        """Starts the job that prepares the papers, unless the sitting has another running."""
        launch, key = visit.launch, visit.launch.activity
        if launch.role == "student":
            with self._coming:
                self._comers.setdefault(key, {})[launch.person.id] = launch.person
        elif not activity.is_approved:
            with self._activities.kept(key).editing() as approved:
                approved.is_approved = True
        subject = self._activities.folder_of(activity).id
        with suppress(RefusedError):
            visit.job = self._jobs.start(Job("lti", subject, self.preparing(key), home, home))

    def paper_link(self, visit: Visit, item: Item) -> str:
        classroom = self._online.open(item).classroom
        classroom.sitting()  # seats a latecomer
        with classroom.database.reading() as connection:
            seat = find_seat(connection, "id", self.activity(visit).papers[visit.launch.person.id])
        if seat is None:
            raise LtiError("lti_no_paper")
        return seat.invitation.link(classroom.url)

    def _fetch_list(self, key: str, comers: dict[str, Person]) -> None:
        """Fetches the class list. If that fails, each student still gets a paper when they come."""
        kept, members, problem = self._activities.kept(key), [], None
        platform = self._platforms.get(kept.read().platform)
        try:
            with open_course(self._platforms.keys(), platform, kept.read().endpoints) as course:
                members = course.members()
        except LtiError as error:
            problem = Problem.of(error)
        with kept.editing() as activity:
            activity.list_problem = problem
            teachers = {person.id for role, person in members if role == "teacher"}
            activity.is_approved |= not teachers.isdisjoint(platform.teachers)
            if activity.is_approved:
                known = activity.members
                staying = known if problem else {user: known[user] for user in activity.papers}
                listed = {person.id: person for role, person in members if role == "student"}
                activity.members = comers | staying | listed

    def _build(self, activity: Activity, progress: Progress) -> Outcome:
        if (exam := self._exam_of(activity)) is None:
            raise RefusedError("gone")
        students = sorted(class_lists.students_of(activity), key=lambda one: fold(one.name))
        rows = [[one.id, one.name, one.email] for one in students]
        label = (activity.course_title or "LMS").replace("/", "-").replace("\\", "-")
        with tempfile.TemporaryDirectory(prefix="examsmith-") as scratch:
            roster = Item("class", Path(scratch) / "class.csv", f"{label}.lti")
            roster.path.write_bytes(csv_bytes([["id", "name", "email"], *rows], "en"))
            item = self._activities.folder_of(activity)
            return sittings.building(item, sittings.Order(exam, roster))(progress)

    def preparing(self, key: str) -> Work:
        """Takes the class list, and makes the papers that are missing."""

        def work(progress: Progress) -> Outcome:
            with self._coming:
                comers = self._comers.pop(key, {})
            self._fetch_list(key, comers)
            kept, outcome = self._activities.kept(key), Outcome()
            with kept.editing() as activity:
                item = self._activities.sitting_of(activity)
                papers = sittings.stored(item).papers.values() if item else ()
                class_lists.recognise(activity, students := [paper.student for paper in papers])
                class_lists.name_newcomers(activity, students, comers)
            if not item:
                if activity.seed or not activity.papers:
                    return outcome
                outcome, item = (
                    self._build(activity, progress),
                    self._activities.folder_of(activity),
                )
                with kept.editing() as activity:
                    if activity.sitting == item.name:
                        activity.seed = sittings.stored(item).seed
            if activity.goes_online:
                self._online.open(item)
                with kept.editing() as activity:
                    activity.goes_online = False
            built = sittings.stored(item).papers
            if late := [one for one in class_lists.students_of(activity) if one.id not in built]:
                add_students(item.path, late, progress)
            return outcome

        return work
