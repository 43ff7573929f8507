"""Brings the LMS's gradebook into line with the released marks.

There is no queue that could be lost: we send whatever differs between the markbook and the record
of what was sent.
"""

import logging
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from examsmith.api.lti.activities import Activities
from examsmith.api.lti.platforms import Platforms
from examsmith.api.lti.records import Activity, Delivery, Problem
from examsmith.api.workspace import results
from examsmith.api.workspace.books import Books
from examsmith.api.workspace.folder import Item
from examsmith.api.workspace.jobs import Outcome, Work
from examsmith.core.errors import InputError
from examsmith.core.exams import store
from examsmith.core.files import file_state
from examsmith.core.progress import Progress
from examsmith.lms.gradebooks import marks_by_question
from examsmith.lms.lti.platforms import LtiError
from examsmith.lms.lti.services import Course, Held, Score, open_course
from examsmith.markbook.book import Markbook
from examsmith.markbook.deciding import Marked
from examsmith.markbook.results.naming import printed_names
from examsmith.markbook.results.review import usual_sheet
from examsmith.markbook.store import DATABASE_FILE

State = Literal["sent", "due", "problem", "unpaired", "provisional", "absent", "unreleased"]

_LOOK_SECONDS = 2
_FIRST_WAIT, _LONGEST_WAIT = 5, 300
_STAMP_STEPS = (0, 2, 60)
_STOPS_ALL = ("lti_down", "lti_no_token", "lti_certificate")
_OTHER_MARK, _NOT_SHOWN = "lti_other_mark", "lti_not_shown"
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Row:
    student: str
    name: str
    user: str
    state: State
    score: Score | None = None
    problem: Problem | None = None
    earlier: Score | None = None
    """The last that was sent. It is never taken back."""


def _score(book: Markbook, marked: Marked) -> Score:
    exam, result = book.sitting.exam, marked.result
    names, lines = printed_names(exam), [marks_by_question(result, exam.language)]
    for part in result.parts:
        if (decision := marked.standing.get(part)) and decision.comment.strip():
            lines.append(f"{names[part]} – {decision.comment.strip()}")
    return Score(float(result.score or 0), float(result.out_of), "\n".join(lines))


def rows(book: Markbook, activity: Activity) -> Iterator[Row]:
    users = {student: user for user, student in activity.papers.items()}
    is_released = results.phase(book) == "released"
    for student, marked in book.marks().students.items():
        result, user = marked.result, users.get(student, "")
        delivery = activity.deliveries.get(user, Delivery())
        row = Row(student, result.name, user, "unreleased", earlier=delivery.sent)
        if result.state == "absent" or not result.out_of:
            yield replace(row, state="absent")
        elif not user:
            yield replace(row, state="unpaired")
        elif result.state != "final":
            yield replace(row, state="provisional")
        elif not is_released:
            yield row
        else:
            score = _score(book, marked)
            is_sent = delivery.sent == score and not delivery.tried
            state: State = "problem" if delivery.problem else "sent" if is_sent else "due"
            yield replace(row, state=state, score=score, problem=delivery.problem)


def _shown(held: Held) -> str:
    return "–" if held.marks is None else f"{held.marks:g} / {held.out_of:g}"


def _others_words(held: Held, ours: list[Score]) -> str:
    """What someone has written in the LMS, beside what we sent."""
    words = held.comment.replace("\r\n", "\n")
    for comment in sorted({score.comment for score in ours}, key=len, reverse=True):
        words = words.replace(comment.replace("\r\n", "\n"), "")
    return words.strip()


def _deliver(course: Course, user: str, score: Score, delivery: Delivery, held: Held) -> None:
    ours = [*delivery.tried, *([delivery.sent] if delivery.sent else [])]
    if delivery.problem == Problem(_NOT_SHOWN, _shown(held)):  # it has this mark already
        return
    is_ours = held.marks is None or any(map(held.is_mark_of, ours))
    if not is_ours and delivery.replaces != _shown(held):
        raise LtiError(_OTHER_MARK, _shown(held))
    whole = replace(score, comment=f"{score.comment}\n\n{_others_words(held, ours)}".strip())
    if held.is_mark_of(score) and held.comment == whole.comment:
        return
    for step in _STAMP_STEPS:
        # Moodle compares whole seconds, and its clock may be ahead of ours.
        delivery.stamp = max(time.time(), delivery.stamp + 1, held.at + 1) + step
        try:
            course.send(user, whole, delivery.stamp)
            return
        except LtiError as error:
            if error.reason != "lti_timestamp" or step == _STAMP_STEPS[-1]:
                raise


@dataclass
class _Watch:
    files: object = None
    next_at: float = 0
    wait: float = 0


class Sender:
    def __init__(self, books: Books, platforms: Platforms, activities: Activities) -> None:
        self._books, self._platforms, self._activities = books, platforms, activities
        self._watches: dict[str, _Watch] = {}
        self._sending, self._stopped = threading.Lock(), threading.Event()

    def _deliver_all(
        self, course: Course, due: dict[str, Score], deliveries: dict[str, Delivery]
    ) -> None:
        held, taken = course.held(), []
        for user, score in due.items():
            if self._stopped.is_set():
                return
            delivery = deliveries[user]
            try:
                _deliver(course, user, score, delivery, (held or {}).get(user, Held()))
            except LtiError as error:
                if error.reason in _STOPS_ALL:
                    raise
                delivery.problem = Problem.of(error)
            else:
                taken.append(user)
                if held is None:
                    deliveries[user] = Delivery(score, stamp=delivery.stamp)
        # Moodle answers 200 to a mark that its gradebook overrides, so it is read back.
        if taken and held is not None and (now := course.held()) is not None:
            for user in taken:
                if (shown := now.get(user, Held())).is_mark_of(due[user]):
                    deliveries[user] = Delivery(due[user], stamp=deliveries[user].stamp)
                else:
                    deliveries[user].problem = Problem(_NOT_SHOWN, _shown(shown))

    def send(self, key: str) -> bool:
        """Sends what is due for this activity. Returns whether nothing is left to try again."""
        with self._sending:
            kept = self._activities.kept(key)
            if (item := self._activities.sitting_of(kept.read())) is None:
                return True
            with self._books.using(item) as book:
                if results.phase(book) != "released":
                    return True
                found, exam = list(rows(book, kept.read())), book.sitting.exam
            due = {row.user: row.score for row in found if row.score and row.state != "sent"}
            if not due:
                return True
            with kept.editing() as activity:  # first, so that a crash cannot hide what is ours
                for user, score in due.items():
                    if (one := activity.deliveries.setdefault(user, Delivery())).tried[-1:] != [
                        score
                    ]:
                        one.tried, one.problem = [*one.tried, score], None
            deliveries = {user: replace(activity.deliveries[user]) for user in due}
            try:
                keys, platform = self._platforms.keys(), self._platforms.get(activity.platform)
                with open_course(keys, platform, activity.endpoints) as course:
                    course.find_column(
                        activity.link, key, activity.title or exam.title, exam.out_of
                    )
                    self._deliver_all(course, due, deliveries)
            except LtiError as error:
                for delivery in deliveries.values():
                    if delivery.tried:
                        delivery.problem = Problem.of(error)
            with kept.editing() as activity:
                activity.deliveries |= deliveries
            return not any(delivery.tried for delivery in deliveries.values())

    def sending_now(self, key: str, replacing: list[str]) -> Work:
        """The job that sends every mark again. It overwrites the LMS's marks for `replacing`."""

        def work(_: Progress) -> Outcome:
            with self._sending, self._activities.kept(key).editing() as activity:
                for user, delivery in activity.deliveries.items():
                    problem, delivery.problem = delivery.problem, None
                    if user in replacing and problem and problem.reason == _OTHER_MARK:
                        delivery.replaces = problem.detail
            self.send(key)
            return Outcome()

        return work

    def _files(self, item: Item, activity: Activity) -> object:
        names = store.FILE_NAME, DATABASE_FILE, f"{DATABASE_FILE}-wal", "void.txt"
        paths = [usual_sheet(item.path), *(item.path / name for name in names)]
        return [file_state(path) for path in paths], activity.papers, activity.endpoints

    def send_due(self) -> None:
        """Sends the marks of each activity whose marks may have changed, or whose retry is due."""
        for key, activity in self._activities.all().items():
            watch = self._watches.setdefault(key, _Watch())
            files = self._files(self._activities.folder_of(activity), activity)
            if files == watch.files and time.monotonic() < watch.next_at:
                continue
            try:
                is_done = self.send(key)
            except InputError as error:  # the sitting's own pages show it
                _log.warning("Marks cannot be sent to the LMS. %s", error)
                is_done = False
            except Exception:
                _log.exception("A fault in sending marks to the LMS")
                is_done = False
            watch.wait = 0 if is_done else min(2 * watch.wait or _FIRST_WAIT, _LONGEST_WAIT)
            watch.files, watch.next_at = files, time.monotonic() + (watch.wait or _LONGEST_WAIT)

    def run(self) -> None:
        while not self._stopped.wait(_LOOK_SECONDS):
            self.send_due()

    def stop(self) -> None:
        self._stopped.set()
