"""What a markbook holds. Parts are named `<question>.<part>`."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

PHOTO = ":photo"
"""Follows a part's name, for the photo of its answer in the portal."""
FILE, PORTAL, SCAN, TYPED = "file", "portal", "scan", "typed"
"""The sources of answers."""


def digest(*texts: str) -> str:
    return hashlib.sha256(json.dumps(texts).encode()).hexdigest()[:16]


def bytes_digest(data: bytes) -> str:
    """A digest of a file's content. Pictures are stored under it."""
    return hashlib.sha256(data).hexdigest()[:32]


@dataclass(frozen=True)
class AnswerFile:
    """An answer sheet or LMS download. It is kept whole, for students who are enrolled later."""

    name: str
    """As the teacher wrote it."""
    place: str
    """Its path from the built folder, which identifies it."""
    digest: str
    data: bytes = field(repr=False, compare=False)


@dataclass(frozen=True)
class Entry:
    """An answer that was scanned, or typed in by the teacher."""

    source: str
    holder: str
    """For a scan, the id of the paper, whoever sat it. For any other source, the student's."""
    part: str
    text: str = ""
    doubt: str = ""
    """Why it waits for the teacher, in the exam's language. `text` still gives its mark."""
    missing: bool = False
    """Its page is missing, so it waits and cannot be settled."""
    pictures: tuple[str, ...] = ()
    extra: Mapping[str, Any] = field(default_factory=dict)
    """The source's own JSON."""
    origin: str = ""
    """Where the teacher can find it, as in "pile.pdf, page 3"."""
    corrected: str | None = None
    """The teacher's own reading, which takes the place of `text` and ends the doubt."""

    @property
    def reading(self) -> str:
        return self.text if self.corrected is None else self.corrected


class Basis(NamedTuple):
    """What a mark is based on: the answer and the key that the teacher saw."""

    answer: str
    answer_digest: str
    """Empty if only the text is known."""
    key_digest: str
    """Empty for a mark from the first release, until the next grading fills it in."""
    had_answers: bool
    """False for a mark given to a student who was absent."""


@dataclass(frozen=True)
class Decision:
    """The teacher's mark for one answer. All decisions are kept, and the latest counts."""

    student: str
    part: str
    marks: float | None
    """None takes back an earlier decision."""
    comment: str
    answer: str
    answer_digest: str
    key_digest: str
    had_answers: bool
    is_settlement: bool = False
    """The teacher accepted the automatic mark."""
    sheet: str = ""
    """The review sheet and edition that it was typed in, so that each edit is taken once."""
    ticks: str = ""
    """The lines of the rubric that the teacher ticked, counted from 1, as in "1 3"."""
    revision: int = 0
    """When it was stored, in milliseconds since 1970, and never less than an earlier one's."""

    @property
    def key(self) -> tuple[str, str]:
        return self.student, self.part


@dataclass
class Contents:
    files: list[AnswerFile] = field(default_factory=list)
    attempt: str = "last"
    sat: dict[str, str] = field(default_factory=dict)
    """By student id, the id of the paper that they sat if it is not their own; the latest last."""
    entries: list[Entry] = field(default_factory=list)
    portal: dict[str, dict[str, str]] = field(default_factory=dict)
    """By student id and slot, for those who saved an answer or handed in."""
    decisions: dict[str, dict[str, Decision]] = field(default_factory=dict)
    """The latest, by student id and part."""
    history: list[Decision] = field(default_factory=list)
    """Every decision, the oldest first."""
    void: list[str] = field(default_factory=list)
