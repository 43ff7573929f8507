"""What the desk remembers of its platforms and their activities, as JSON in its own folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, Literal, TypeVar

from filelock import FileLock
from pydantic import TypeAdapter, ValidationError

from examsmith.core.errors import Fault, InputError
from examsmith.core.files import file_state, write_atomically, writing
from examsmith.lms.lti.people import Person
from examsmith.lms.lti.platforms import Keys, LtiError, Platform
from examsmith.lms.lti.services import Endpoints, Score

Record = TypeVar("Record")


@dataclass(frozen=True)
class Problem:
    """Why something failed. Its message is `refused_<reason>` in `lti.toml`."""

    reason: str
    detail: str = ""

    @classmethod
    def of(cls, error: LtiError) -> "Problem":
        return cls(error.reason, error.detail)


@dataclass
class Choice:
    """What a teacher picked. The LMS holds only its key, so nobody there can name another exam."""

    course: str
    exam: str
    online: bool
    sitting: str = ""
    """Papers that were already built. A copy of the activity gets new ones."""
    seed: str = ""


@dataclass
class Registry:
    format: Literal[1] = 1
    keys: Keys | None = None
    platforms: list[Platform] = field(default_factory=list)
    invitation: str = ""
    """Ends the address that lets one platform register."""
    invited_at: float = 0
    choices: dict[str, Choice] = field(default_factory=dict)


@dataclass
class Delivery:
    """What has been sent for one student."""

    sent: Score | None = None
    tried: list[Score] = field(default_factory=list)
    """Since then. The LMS may have taken one, although no answer came."""
    stamp: float = 0
    problem: Problem | None = None
    replaces: str = ""
    """The mark in the LMS that the teacher has agreed to replace."""


@dataclass
class Activity:
    """One link in one course."""

    format: Literal[1] = 1
    platform: str = ""
    course: str = ""
    course_title: str = ""
    link: str = ""
    title: str = ""
    endpoints: Endpoints = field(default_factory=Endpoints)
    choice: str = ""
    exam: str = ""
    sitting: str = ""
    """The folder's name."""
    seed: str = ""
    """Set once it is built. It tells the folder from a later one of the same name."""
    is_whole_course: bool = True
    """Whether every student gets a paper, or only those who come or were on its class list."""
    is_approved: bool = False
    """Whether one of the desk's teachers is behind it. Others may copy a course too."""
    goes_online: bool = False
    """Whether it is still to be put online."""
    members: dict[str, Person] = field(default_factory=dict)
    """By the platform's id for each student, like `papers` and `deliveries`."""
    papers: dict[str, str] = field(default_factory=dict)
    """Each one's id in the sitting."""
    list_problem: Problem | None = None
    deliveries: dict[str, Delivery] = field(default_factory=dict)


class JsonFile(Generic[Record]):
    """One JSON file, cached. What `read` returns is shared, and must not be changed."""

    def __init__(self, path: Path, kind: type[Record]) -> None:
        self.path, self._new = path, kind
        self._adapter: TypeAdapter[Record] = TypeAdapter(kind)
        self._latest: tuple[object, Record] = None, kind()

    def _load(self) -> Record:
        try:
            return self._adapter.validate_json(self.path.read_bytes())
        except FileNotFoundError:
            return self._new()
        except (ValidationError, OSError):
            cure = "put back a copy of it, or update Examsmith"
            message = "is damaged, or comes from a later version"
            raise InputError(Fault(message, cure, str(self.path))) from None

    def _lock(self) -> FileLock:
        return FileLock(self.path.with_suffix(".lock"))

    def read(self) -> Record:
        if file_state(self.path) != self._latest[0]:
            with writing(self.path), self._lock():  # Windows cannot replace a file that is open
                self._latest = file_state(self.path), self._load()
        return self._latest[1]

    @contextmanager
    def editing(self) -> Iterator[Record]:
        with writing(self.path):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self._lock():
                before = self._adapter.dump_json(record := self._load(), indent=1)
                yield record
                if (after := self._adapter.dump_json(record, indent=1)) != before:
                    write_atomically(self.path, after, durable=True)
                self._latest = file_state(self.path), record
