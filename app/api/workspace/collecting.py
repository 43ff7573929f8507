"""Takes in answers: dropped files of any kind, and answers that the teacher types."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from examsmith.api.scanning import scan_into
from examsmith.api.workspace.folder import TABLE_SUFFIXES, Item
from examsmith.api.workspace.jobs import Outcome, Work
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core import limits
from examsmith.core.errors import InputError
from examsmith.core.exams.marks import PartResult
from examsmith.core.files import read_bytes, unused_name, write_atomically
from examsmith.core.progress import Progress
from examsmith.generator.document.content import Content
from examsmith.generator.document.parts import options
from examsmith.lms.downloads import READERS
from examsmith.markbook.book import ClassMarks, Markbook, open_markbook
from examsmith.markbook.deciding import Marked
from examsmith.markbook.rebuilding import clear_portal
from examsmith.markbook.records import PORTAL, SCAN, TYPED, Entry
from examsmith.markbook.results.naming import printed_numbers
from examsmith.portal.controls import storable
from examsmith.portal.paper_view import PageWriter
from examsmith.scanning import kept

_FOLDER = "answers"


@dataclass(frozen=True)
class Sheet:
    """A file of answers. The teacher may leave it out, and count it again later."""

    place: str
    name: str
    counts: bool


def _kept_copy(item: Item, name: str, data: bytes) -> tuple[Path, bool]:
    """Saves a copy, and says whether it is new. It never replaces another file of that name."""
    for path in (item.path / _FOLDER).glob("*"):
        if path.is_file() and path.read_bytes() == data:
            return path, False
    write_atomically(path := unused_name(item.path / _FOLDER / name), data, durable=True)
    return path, True


def _add_sheet(book: Markbook, item: Item, dropped: Path) -> None:
    path, is_new = _kept_copy(item, dropped.name, read_bytes(dropped, limits.TABLE_BYTES))
    try:
        book.change_files([path], add=True)
    except InputError:
        if is_new:
            path.unlink()
        raise


def taking_in(item: Item, files: Sequence[Path]) -> Work:
    """The job that reads dropped files. One that cannot be read does not stop the others."""
    sheets = [path for path in files if path.suffix.lower() in TABLE_SUFFIXES]
    scans = [path for path in files if path not in sheets]

    def work(progress: Progress) -> Outcome:
        outcome = Outcome(counts={"sheets": 0, "pages": 0})
        with open_markbook(item.path, None, READERS) as book:
            for path in sheets:
                try:
                    _add_sheet(book, item, path)
                    outcome.counts["sheets"] += 1
                except InputError as error:
                    outcome.faults += error.faults
            if scans:
                read = scan_into(
                    book, item.path, scans, progress=progress, tell=outcome.notes.append
                )
                outcome.counts["pages"] = read.pages + read.repeated
                outcome.faults += read.problems + read.warnings
        if outcome.faults and not any(outcome.counts.values()):
            raise InputError(*outcome.faults)
        return outcome

    return work


def clearing_trial(item: Item) -> Work:
    def work(_: Progress) -> Outcome:
        with open_markbook(item.path, None, READERS, checked=False) as book:
            return Outcome(clear_portal(book))

    return work


def sheets(item: Item, book: Markbook) -> list[Sheet]:
    counted = [Sheet(file.place, Path(file.place).name, True) for file in book.files()]
    places = {sheet.place for sheet in counted}
    names = sorted(path.name for path in (item.path / _FOLDER).glob("[!.]*"))
    return counted + [
        Sheet(p, name, False) for name in names if (p := f"{_FOLDER}/{name}") not in places
    ]


def count_sheet(item: Item, book: Markbook, place: str, *, counts: bool) -> None:
    if place not in (sheet.place for sheet in sheets(item, book)):
        raise RefusedError("gone")
    held = next((file for file in book.files() if file.place == place), None)
    if counts and not held:
        book.change_files([item.path / place], add=True)
    elif held and not counts:
        _kept_copy(item, Path(place).name, held.data)
        book.change_files(forget=[item.path / place])


def sources_of(marked: Marked) -> list[str]:
    kinds = [row.kind for row in marked.answers.rows] + [e.source for e in marked.answers.entries]
    return sorted({*kinds, *[PORTAL] * bool(marked.answers.portal)})


def has_scans(item: Item, marks: ClassMarks) -> bool:
    return (
        any(e.source == SCAN for e in marks.contents.entries) or (item.path / kept.FOLDER).is_dir()
    )


def student(book: Markbook, student_id: str) -> Marked:
    if marked := book.marks().students.get(student_id):
        return marked
    raise RefusedError("gone")


@dataclass(frozen=True)
class Box:
    """Where the teacher types one answer."""

    column: str
    label: str
    ask: Markup
    options: list[tuple[str, Markup]]
    unit: str
    is_free: bool
    typed: str
    elsewhere: list[str]
    """What other sources hold for it."""
    result: PartResult | None


def boxes(book: Markbook, marked: Marked) -> list[Box]:
    sitting, script, writer = book.sitting, marked.result.script, PageWriter(book.sitting)
    found = []
    for column, label in printed_numbers(sitting, script.papers).items():
        question, part = sitting.exam.columns[column]
        content = Content(sitting.variant(script.paper_of(column), question.id))
        sources = marked.sources(column)
        found.append(
            Box(
                column,
                label,
                writer.blocks(content.blocks(part.spec.ask)),
                [(letter, writer.inlines(text)) for letter, text in options(content, part)],
                part.answer.unit.text if part.answer and part.is_number else "",
                part.is_free,
                next((source.text for source in sources if source.kind == TYPED), ""),
                [source.text for source in sources if source.kind != TYPED and source.text],
                marked.result.parts.get(column),
            )
        )
    return found


def type_answers(book: Markbook, student_id: str, changed: Mapping[str, str]) -> None:
    """Stores typed answers. A student whose typed answers are all cleared is absent again."""
    if not all(book.has_part(student_id, column) for column in changed):
        raise RefusedError("expired")
    if not changed:
        return
    book.put_entries(Entry(TYPED, student_id, part, storable(t)) for part, t in changed.items())
    if not any(entry.reading for entry in book.entries([student_id]) if entry.source == TYPED):
        book.drop_entries(TYPED, [student_id])
