"""Long work, done in the background so that a page can show its progress and cancel it."""

import logging
import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import Fault, InputError
from examsmith.core.progress import Progress

_MOST_KEPT = 100
_log = logging.getLogger(__name__)


@dataclass
class Outcome:
    notes: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    counts: dict[str, int] = field(default_factory=dict)
    """By the name of the words that tell each."""
    files: list[Path] = field(default_factory=list)
    """To download."""


Work = Callable[[Progress], Outcome]


class _CancelledError(BaseException):
    """Stops a job as Ctrl+C would, which no command loses data to."""


@dataclass
class Job:
    kind: str
    subject: str
    """The id of the item that it works on."""
    work: Work
    back: str
    """The page that it was started from."""
    then: str
    """The page that shows its result."""
    id: str = field(default_factory=lambda: secrets.token_hex(6))
    state: Literal["running", "done", "failed", "cancelled"] = "running"
    done: int = 0
    total: int = 0
    outcome: Outcome = field(default_factory=Outcome)
    refusal: RefusedError | None = None
    is_cancelling: bool = False
    ended: threading.Event = field(default_factory=threading.Event)

    def _advance(self, _task: str, done: int, total: int) -> None:
        self.done, self.total = done, total
        if self.is_cancelling:
            raise _CancelledError

    def run(self) -> None:
        try:
            self.outcome, self.state = self.work(self._advance), "done"
        except _CancelledError:
            self.state = "cancelled"
        except InputError as error:
            self.outcome, self.state = Outcome(faults=error.faults), "failed"
        except RefusedError as refusal:
            self.refusal, self.state = refusal, "failed"
        except Exception as error:
            _log.exception("A fault in the job '%s'", self.kind)
            self.refusal, self.state = RefusedError("bug", detail=repr(error)), "failed"
        finally:
            self.ended.set()


class Jobs:
    def __init__(self) -> None:
        self._jobs: dict[str, Job] = {}
        self._lock = threading.Lock()

    def start(self, job: Job) -> Job:
        with self._lock:
            if self.running(job.subject):
                raise RefusedError("busy")
            ended = [old.id for old in self._jobs.values() if old.state != "running"]
            for identifier in ended[:-_MOST_KEPT]:
                del self._jobs[identifier]
            self._jobs[job.id] = job
        threading.Thread(target=job.run, daemon=True).start()
        return job

    def get(self, identifier: str) -> Job | None:
        return self._jobs.get(identifier)

    def running(self, subject: str | None = None) -> list[Job]:
        jobs = list(self._jobs.values())
        return [job for job in jobs if job.state == "running" and subject in (None, job.subject)]

    def stop(self) -> None:
        for job in self.running():
            job.is_cancelling = True
        for job in self.running():
            job.ended.wait(10)
