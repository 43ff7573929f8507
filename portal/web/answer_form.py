"""Reads the form of a paper, and tells a page what is saved.

Each slot has a hidden field `seen:<slot>`: the version that the page shows, its text's digest
and its time. So a whole form changes only what its student changed.
"""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from flask import abort, url_for
from werkzeug.datastructures import FileStorage, MultiDict

from examsmith.core.exams.exam import Paper, Sitting
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.graders.scripts import read_back
from examsmith.markbook.records import PHOTO, digest
from examsmith.portal import photos
from examsmith.portal.controls import ForeignValueError, answer_of, values_of
from examsmith.portal.storage.answers import NOTHING, Change, Outcome, Saved, Sheet
from examsmith.portal.web.pages import words

_LONGEST_QUOTED = 25_000
_SEEN = re.compile(r"([0-9]{1,9}):([0-9a-f]*)(?::([0-9]{1,12}\.[0-9]{1,20}))?")
_AGE = re.compile(r"[0-9]{1,8}")
_SENDER = re.compile(r"([0-9a-z]{1,32}):([0-9]{1,9})")


class Sent(NamedTuple):
    claim: Sequence[str]
    form: MultiDict[str, str]
    files: Mapping[str, FileStorage]
    at: float


@dataclass(slots=True)
class Slot:
    name: str
    part: Part
    variant: Variant
    _last_read: tuple[str, tuple[bool, str]] = ("", (True, ""))

    def read(self, text: str) -> tuple[bool, str]:
        """How an answer is read. It is cached, since many pages show it."""
        if (last := self._last_read)[0] != text:
            last = self._last_read = text, read_back(text, self.part, self.variant)
        return last[1]

    @property
    def is_photo(self) -> bool:
        return self.name.endswith(PHOTO)


def slots_of(sitting: Sitting, paper: Paper) -> dict[str, Slot]:
    return {
        name: Slot(name, part, variant)
        for variant in sitting.variants(paper)
        for column, part in variant.columns.items()
        for name in [column, column + PHOTO][: 1 + part.is_free]
    }


@dataclass
class Posted:
    changes: list[Change] = field(default_factory=list)
    outcomes: dict[str, Outcome] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    """What was typed in each slot, changed or not."""
    untouched: dict[Change, str] = field(default_factory=dict)
    """What the page shows in each slot that its student left alone, with its digest."""

    @property
    def refusals(self) -> dict[str, Outcome]:
        return {name: why for name, why in self.outcomes.items() if why is not Outcome.SAVED}

    def is_behind(self, sheet: Sheet) -> bool:
        """Whether the page shows an answer that has since been changed elsewhere."""
        shown = self.untouched.items()
        return any(seen != digest(sheet.get(one.slot, NOTHING).text) for one, seen in shown)

    def make_up_for_losses(self, sheet: Sheet) -> None:
        """After a backup is restored, saves again what the page has and the database lacks."""
        for shown in [one for one in self.untouched if one.is_lost(sheet)]:
            seen = self.untouched.pop(shown)
            if seen == digest(shown.text):
                self.changes.append(shown)
            elif seen != digest(sheet.get(shown.slot, NOTHING).text):
                self.outcomes[shown.slot] = Outcome.LOST_PHOTO


def typed_in(slot: Slot, form: MultiDict[str, str]) -> str:
    try:
        return answer_of(form.getlist(slot.name), slot.part)
    except ForeignValueError:
        abort(400)


def _photo_in(slot: Slot, sent: Sent) -> tuple[str | None, bytes | None]:
    """The posted photo's name and content. An empty name removes the photo, and None keeps it."""
    if upload := sent.files.get(slot.name):
        jpeg = photos.cleaned_photo(upload.stream)
        return hashlib.sha256(jpeg).hexdigest()[:32], jpeg
    return "" if sent.form.get(slot.name) == "remove" else None, None


def read_form(slots: dict[str, Slot], sent: Sent) -> Posted:
    form, files = sent.form, sent.files
    posted, sender = Posted(), _SENDER.fullmatch(form.get("sender", ""))
    writer, turn = (sender[1], int(sender[2])) if sender else ("", 0)
    for name, slot in slots.items():
        if f"seen:{name}" not in form and name not in form and name not in files:
            continue
        seen = _SEEN.fullmatch(form.get(f"seen:{name}", "")) or abort(400)
        try:
            text, jpeg = _photo_in(slot, sent) if slot.is_photo else (typed_in(slot, form), None)
        except photos.RefusedPhotoError as refusal:
            posted.outcomes[name] = refusal.outcome
            continue
        posted.texts[name] = "" if slot.is_photo else text or ""
        age = _AGE.fullmatch(form.get(f"age:{name}", ""))
        times = float(seen[3]) if seen[3] else None, int(age[0]) if age else None
        change = Change(name, text or "", int(seen[1]), writer, turn, jpeg, *times)
        if text is None or (not sender and digest(text) == seen[2]):
            posted.untouched[change], posted.outcomes[name] = seen[2], Outcome.SAVED
        elif len(text) > slot.part.longest_answer:
            posted.outcomes[name] = Outcome.TOO_LONG
        else:
            posted.changes.append(change)
    return posted


def reading_of(slot: Slot, text: str) -> dict[str, object]:
    """How an answer is read, or why it cannot be; never whether it is right."""
    is_readable, reading = slot.read(text)
    shown = words("read_as", reading=reading) if is_readable and reading else reading
    return {"readable": is_readable, "reading": shown}


def slot_state(slot: Slot, saved: Saved, posted: Posted | None = None) -> dict[str, object]:
    """A slot's state, for both the template and the script."""
    outcome = posted.outcomes.get(slot.name) if posted else None
    state: dict[str, object] = {
        "seen": f"{saved.version}:{digest(saved.text)}:{saved.at}",
        "version": saved.version,
        "writer": saved.writer,
        "turn": saved.turn,
        "outcome": outcome,
        "problem": "",
        "refused": "",
    }
    if posted and outcome and outcome is not Outcome.SAVED:
        limit = photos.MOST_BYTES // 1_000_000 if slot.is_photo else slot.part.longest_answer
        state["problem"] = words(f"refused_{outcome}", limit=limit)
        state["refused"] = posted.texts.get(slot.name, "")[:_LONGEST_QUOTED]
    if slot.is_photo:
        return state | {"photo": saved.text and url_for("student.photo", name=saved.text)}
    shown = {"text": saved.text, "values": values_of(saved.text, slot.part)}
    return state | shown | reading_of(slot, saved.text)
