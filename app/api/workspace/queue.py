"""The marking queue: every answer that waits, part by part, with alike answers together."""

import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from examsmith.api.scan_review import ScanReview
from examsmith.api.workspace.folder import Item
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core import limits
from examsmith.core.exams.exam import Sitting, Student
from examsmith.core.exams.marks import PartResult, Status
from examsmith.core.questions.keys import typed_key
from examsmith.core.tables import parse_number
from examsmith.markbook.book import ClassMarks, GivenMark, Markbook
from examsmith.markbook.deciding import Marked
from examsmith.markbook.records import SCAN, Decision
from examsmith.markbook.results.naming import PrintedName, printed_names
from examsmith.portal.controls import storable
from examsmith.portal.printed_part import PrintedPart, printed_part
from examsmith.portal.storage.answers import read_photo

_LARGEST_GROUP = 30
_MOST_COMMENTS = 12


@dataclass(frozen=True)
class Group:
    part: str
    members: list[Marked]


@dataclass(frozen=True)
class Answer:
    student: Student
    text: str
    pictures: list[str]
    key: str
    seen: str
    scan_reading: str | None
    """What the scanner read, which the teacher may correct. None if it was not scanned."""


@dataclass(frozen=True)
class Shown:
    """A group of answers as its page shows it. All fields but `answers` are its first student's."""

    answers: list[Answer]
    printed: PrintedPart
    is_free: bool
    worth: float
    verdict: PartResult | None
    given: Decision | None
    """The teacher's own mark, even if the answer has changed since."""


@dataclass(frozen=True)
class Undo:
    """The marks as they were before a change, so that it can be undone."""

    given: list[GivenMark]
    reading: tuple[str, str, str | None] | None = None
    """A scan's paper and part, with the correction that it had."""


def _likeness(marked: Marked, name: str) -> Hashable:
    """A key that is equal for answers that can be marked together. A picture is always alone."""
    result, sources = marked.result.parts[name], marked.sources(name)
    part, verdict = marked.judge.sitting.exam.columns[name][1], result.automatic
    text = " ".join(result.typed.split())
    if not text or len(sources) != 1 or sources[0].pictures or name in marked.lapsed:
        return marked.result.id
    # Each student has other numbers. What they share is the slip, the sign and the words.
    is_diagnosed = result.doubt == verdict.doubt and verdict.status is not Status.UNREADABLE
    if part.is_number and is_diagnosed:
        return verdict.status, verdict.credit, re.sub(r"\d[\d.,\s]*", "#", f"{text}|{result.doubt}")
    key = marked.basis(name).key_digest
    return text.casefold().rstrip(".") if part.is_free else text, key, verdict.credit


def groups(marks: ClassMarks) -> list[Group]:
    alike: dict[tuple[str, Hashable], list[Marked]] = {}
    for marked, part in marks.queue():
        alike.setdefault((part, _likeness(marked, part)), []).append(marked)
    return [
        Group(part, members[start : start + _LARGEST_GROUP])
        for (part, _), members in alike.items()
        for start in range(0, len(members), _LARGEST_GROUP)
    ]


def position(book: Markbook, waiting: Sequence[Group], part: str, skipped: int) -> int:
    """The index of the group that is `skipped` places after a part's first, wrapping around."""
    order = list(book.sitting.exam.columns)
    earlier = order[: order.index(part)] if part in order else []
    return (sum(group.part in earlier for group in waiting) + skipped) % len(waiting)


def one_answer(marks: ClassMarks, student: str, part: str) -> Group:
    """A group of one answer, whether it waits or not."""
    marked = marks.students.get(student)
    if marked is None or not marked.judge.has_part(marked.answers, part):
        raise RefusedError("gone")
    return Group(part, [marked])


def names(book: Markbook) -> Mapping[str, PrintedName]:
    return printed_names(book.sitting.exam)


def _answer(sitting: Sitting, marked: Marked, name: str) -> Answer:
    (question, part), sources = sitting.exam.columns[name], marked.sources(name)
    variant = sitting.variant(marked.result.script.paper_of(name), question.id)
    is_scanned = [source.kind for source in sources if source.text or source.pictures] == [SCAN]
    unit = part.answer.unit.text if part.answer and part.is_number else ""
    text = sources[0].text if len(sources) == 1 else marked.answers.typed(name)
    key = "" if part.is_free else typed_key(variant, part)
    return Answer(
        marked.result.student,
        text,
        [picture for source in sources for picture in source.pictures],
        key if key.endswith(unit) else f"{key} {unit}",
        marked.seen(name),
        text if is_scanned and not part.is_free else None,
    )


def shown(book: Markbook, group: Group) -> Shown:
    sitting, name, first = book.sitting, group.part, group.members[0]
    part = sitting.exam.columns[name][1]
    return Shown(
        [_answer(sitting, marked, name) for marked in group.members],
        printed_part(sitting, first.result.script.paper_of(name), name),
        part.is_free,
        part.marks,
        first.result.parts.get(name),
        first.standing.get(name) or first.lapsed.get(name),
    )


def used_comments(marks: ClassMarks, part: str) -> list[str]:
    """The comments already given on this part, the latest first."""
    comments = (one.comment for one in reversed(marks.contents.history) if one.part == part)
    return list(dict.fromkeys(filter(None, comments)))[:_MOST_COMMENTS]


def _way_back(book: Markbook, before: Sequence[Marked], part: str) -> list[GivenMark]:
    """The marks that would undo a change. They are valid until someone changes these again."""
    found = []
    for marked in before:
        name, old = marked.result.id, marked.standing.get(part)
        seen = book.marks_of(name).seen(part)
        marks, comment, ticks = (old.marks, old.comment, old.ticks) if old else (None, "", "")
        found.append(GivenMark(name, part, marks, comment, seen, ticks))
    return found


def _checked(book: Markbook, part: str, seen: Mapping[str, str]) -> list[Marked]:
    if not seen:
        raise RefusedError("none_ticked")
    if not all(book.has_part(student, part) for student in seen):
        raise RefusedError("expired")
    everyone = [book.marks_of(student) for student in seen]
    if any(marked.seen(part) != seen[marked.result.id] for marked in everyone):
        raise RefusedError("answer_changed")
    return everyone


def give(
    book: Markbook, part: str, seen: Mapping[str, str], ticks: str, marks: str, comment: str
) -> Undo:
    """One mark for these students, each with the token of the answer that the teacher saw."""
    everyone, number = _checked(book, part, seen), parse_number(marks)
    worth, comment = book.sitting.exam.columns[part][1].marks, storable(comment)
    if number is None or not 0 <= number <= worth:
        raise RefusedError("bad_mark")
    if len(comment) > limits.COMMENT_CHARACTERS:
        raise RefusedError("long_comment", count=limits.COMMENT_CHARACTERS)

    def feedback(marked: Marked) -> str:
        """The comment to store. A mark that is only confirmed keeps its automatic explanation."""
        result = marked.result.parts.get(part)
        is_automatic = result and result.status not in (Status.REVIEW, Status.MARKED)
        return result.feedback if result and is_automatic and result.marks == number else ""

    refused = book.give(
        GivenMark(
            one.result.id, part, number + 0.0, comment or feedback(one), seen[one.result.id], ticks
        )
        for one in everyone
    )
    if refused:
        raise RefusedError("answer_changed")
    return Undo(_way_back(book, everyone, part))


def read_scan(
    item: Item, book: Markbook, part: str, seen: Mapping[str, str], typed: Mapping[str, str]
) -> Undo:
    """`typed` has the teacher's `reading`, `marks` and `comment` for one scanned answer."""
    marked, review = _checked(book, part, seen)[0], ScanReview(item.path, book)
    student = marked.result.id
    if not (found := review.answers([student], part)):
        raise RefusedError("expired")
    if why := review.decide(student, part, seen=seen[student], **typed):
        raise RefusedError(why)
    entry = found[0].entry
    return Undo(_way_back(book, [marked], part), (entry.holder, part, entry.corrected))


def undo(book: Markbook, taken: Undo) -> None:
    if book.give(taken.given):
        raise RefusedError("answer_changed")
    if taken.reading:
        book.correct(SCAN, *taken.reading)


def take_back(book: Markbook, part: str, seen: Mapping[str, str]) -> Undo:
    """Removes the teacher's mark, so that the automatic one counts again."""
    before = _checked(book, part, seen)
    book.give(GivenMark(student, part, None, seen=token) for student, token in seen.items())
    return Undo(_way_back(book, before, part))


def picture(book: Markbook, student: str, name: str) -> bytes:
    """A scanned answer, or a photo from the portal."""
    if data := book.picture(name):
        return data
    with book.store.reading() as connection:
        if data := read_photo(connection, student, name):
            return data
    raise RefusedError("gone")
