"""What a teacher should know of a class's marks, besides the marks."""

from collections.abc import Iterable, Mapping

from examsmith.core.exams.exam import Sitting
from examsmith.markbook.deciding import Marked
from examsmith.markbook.records import PHOTO, Contents

_MOST_NAMED = 20


def listing(what: str, names: Iterable[str], then: str = "") -> list[str]:
    """One note, or none if there is no name."""
    found = list(dict.fromkeys(names))
    more = f" and {len(found) - _MOST_NAMED} more" * (len(found) > _MOST_NAMED)
    return [f"{what}: {', '.join(found[:_MOST_NAMED])}{more}. {then}".strip()] if found else []


def class_notes(sitting: Sitting, contents: Contents, students: Mapping[str, Marked]) -> list[str]:
    slots = {slot.removesuffix(PHOTO) for sheet in contents.portal.values() for slot in sheet}
    everyone = students.items()
    return [
        *listing(
            "Your marks are kept but wait again, as the answer or the key has changed",
            (f"{name} {part}" for name, marked in everyone for part in marked.lapsed),
        ),
        *listing(
            "Spare papers with answers but no name",
            (name for name, marked in everyone if marked.answers.is_unnamed),
            "Say who sat each with --paper ID=PAPER.",
        ),
        *listing(
            "Pages are missing from the scans of",
            (
                name
                for name, marked in everyone
                for entry in marked.answers.entries
                if entry.missing and marked.answers.is_missing(entry.part)
                if (part := marked.result.parts.get(entry.part)) and part.waits
            ),
            "Scan them, or give their marks yourself.",
        ),
        *listing("Sat another paper", (f"{who} ({paper})" for who, paper in contents.sat.items())),
        *listing(
            "In the portal, but no longer in the class", sorted(contents.portal - students.keys())
        ),
        *listing(
            "In the portal, but no longer in the exam", sorted(slots - sitting.exam.columns.keys())
        ),
    ]
