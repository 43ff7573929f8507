"""What a teacher should know of a class's marks, besides the marks."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import Status
from examsmith.markbook.deciding import Marked
from examsmith.markbook.records import PHOTO, Contents
from examsmith.markbook.results.swaps import Swap
from examsmith.markbook.sheets.submissions import label

_MOST_NAMED = 20
_FEWEST_NUMBERS, _ENOUGH_NUMBERS = 20, 1000
_LOWEST_SUCCESS = 0.1


def listing(what: str, names: Iterable[str], then: str = "") -> list[str]:
    """A note that lists the names, or no note if there are none."""
    found = list(dict.fromkeys(names))
    more = f" and {len(found) - _MOST_NAMED} more" * (len(found) > _MOST_NAMED)
    return [f"{what}: {', '.join(found[:_MOST_NAMED])}{more}. {then}".strip()] if found else []


def _unlikely_files(sitting: Sitting, students: Mapping[str, Marked]) -> Iterator[str]:
    """Notes on files whose numbers are nearly all wrong, which suggests another build's papers."""
    numbers = [name for name, (_, part) in sitting.exam.columns.items() if part.is_number]
    tallies: dict[str, list[bool]] = {}
    for marked in students.values():
        for row in marked.answers.rows:
            tally, parts = tallies.setdefault(row.file, []), marked.result.parts
            if row.line is not None and len(tally) < _ENOUGH_NUMBERS:
                typed = (parts[name] for name in numbers if name in parts and row.answers.get(name))
                tally += [part.automatic.status is Status.RIGHT for part in typed]
    for file, tally in tallies.items():
        if len(tally) >= _FEWEST_NUMBERS and sum(tally) < _LOWEST_SUCCESS * len(tally):
            yield f"Almost no number in {file} is right. Is it for another build of this exam?"


def class_notes(sitting: Sitting, contents: Contents, students: Mapping[str, Marked]) -> list[str]:
    slots = {slot.removesuffix(PHOTO) for sheet in contents.portal.values() for slot in sheet}
    everyone = students.items()
    return [
        *_unlikely_files(sitting, students),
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


def swap_notes(swaps: Sequence[Swap]) -> list[str]:
    return [
        f"The answers of {label(swap.student)} fit the paper of {label(swap.owner)}. If they sat "
        f"that paper, add --paper {swap.student.id}={swap.owner.id}"
        for swap in swaps[:_MOST_NAMED]
    ] + listing(
        "Others whose answers fit another paper", (s.student.id for s in swaps[_MOST_NAMED:])
    )
