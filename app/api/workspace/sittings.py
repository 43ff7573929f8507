"""A sitting is one exam built for one class: the folder that `build` writes."""

import json
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from functools import lru_cache
from pathlib import Path

from examsmith.api.building import build
from examsmith.api.workspace import catalogue
from examsmith.api.workspace.folder import Item, Kind, Workspace
from examsmith.api.workspace.jobs import Outcome, Work
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.sources import edited_sources
from examsmith.core.files import file_state, file_stem, write_atomically
from examsmith.core.progress import Progress
from examsmith.core.tables import csv_bytes
from examsmith.generator.building.printing import print_files, write_print_files
from examsmith.generator.building.stamps import Stamps

_ORIGIN_FILE = ".examsmith-origin.json"
_SPARES = "spares"
_WOULD_CHANGE = "this build would change papers that are already built: "


@dataclass(frozen=True)
class Origin:
    """The names of the files that a sitting was built from."""

    exam: str = ""
    roster: str = ""


@dataclass
class Order:
    """What to build."""

    exam: Item
    roster: Item | None = None
    copies: int | None = None
    """With neither a roster nor copies, the sitting's own students."""
    spares: int = 0
    url: str | None = None
    force: bool = False


@lru_cache(maxsize=64)
def _stored(folder: Path, _state: object) -> Sitting:
    return store.load_sitting(folder)


def stored(item: Item) -> Sitting:
    return _stored(item.path, file_state(item.path / store.FILE_NAME))


def origin(item: Item) -> Origin:
    with suppress(OSError, ValueError, TypeError):
        return Origin(**json.loads((item.path / _ORIGIN_FILE).read_bytes()))
    return Origin()


def note_origin(item: Item, came_from: Origin) -> None:
    write_atomically(item.path / _ORIGIN_FILE, json.dumps(asdict(came_from)))


def _named(workspace: Workspace, name: str, *kinds: Kind) -> Item | None:
    return next((item for item in workspace.items(*kinds) if item.name == name), None)


def roster_of(workspace: Workspace, item: Item) -> Item | None:
    return _named(workspace, origin(item).roster, "class")


def exam_of(workspace: Workspace, item: Item) -> Item | None:
    """The sitting's exam file. After a command-line build, it is found by title and questions."""
    if named := _named(workspace, origin(item).exam, "exam", "question"):
        return named
    built, alike = stored(item).exam, []
    for other in workspace.items("exam", "question"):
        exam = catalogue.loaded_file(str(other.path)).exam
        if exam and (exam.spec.title, list(exam.questions)) == (
            built.spec.title,
            list(built.questions),
        ):
            alike.append(other)
    return alike[0] if len(alike) == 1 else None


def label(item: Item) -> str:
    """A name that distinguishes the sitting from the others of its exam."""
    return Path(origin(item).roster).stem or item.path.name.removesuffix("-variants")


def place_for(workspace: Workspace, order: Order) -> Item:
    """The folder to build into. The same exam and class get the same one, and keep their papers."""
    wanted = Origin(order.exam.name, order.roster.name if order.roster else "")
    for item in workspace.items("sitting"):
        if order.roster and origin(item) == wanted:
            return item
    whose = order.roster.path.stem if order.roster else str(order.copies)
    return workspace.new_item("sitting", f"{order.exam.path.stem[:24]} {whose}")


@contextmanager
def _roster_file(item: Item, order: Order) -> Iterator[Path | None]:
    if order.roster or order.copies is not None:
        yield order.roster.path if order.roster else None
        return
    students = [paper.student for paper in stored(item).papers.values()]
    rows = [["id", "name", "group"], *([one.id, one.name, one.group] for one in students)]
    with tempfile.TemporaryDirectory(prefix="examsmith-") as scratch:
        (path := Path(scratch) / "class.csv").write_bytes(csv_bytes(rows, "en"))
        yield path


def building(item: Item, order: Order) -> Work:
    def work(progress: Progress) -> Outcome:
        is_built = (item.path / store.FILE_NAME).exists()
        came_from = Origin(
            order.exam.name, order.roster.name if order.roster else origin(item).roster
        )
        try:
            with _roster_file(item, order) as roster:
                built = build(
                    order.exam.path,
                    out=item.path,
                    roster=roster,
                    copies=order.copies,
                    language=stored(item).exam.language if is_built and not order.force else None,
                    spares=order.spares,
                    url=order.url,
                    force=order.force,
                    progress=progress,
                )
        except InputError as error:
            if (message := error.faults[0].message).startswith(_WOULD_CHANGE):
                raise RefusedError("would_change", why=message[len(_WOULD_CHANGE) :]) from None
            raise
        finally:  # a cancelled build can be taken up again
            if (item.path / store.FILE_NAME).exists():
                note_origin(item, came_from)
        if spares := [
            item.path / student_pdf(item, "papers", name) for name in stored(item).spares
        ]:
            write_print_files(spares, item.path / _SPARES)
        notes = [note for note in built.notes if not note.startswith("Spare papers")]
        return Outcome(notes, built.warnings)

    return work


def to_print(item: Item) -> list[str]:
    """The files that hold every paper. None while a build is unfinished."""
    papers = (f"papers/{file_stem(identifier)}.pdf" for identifier in stored(item).papers)
    made = Stamps(item.path).made
    is_whole = all((item.path / name).is_file() for name in papers)
    is_whole &= not made or "print.pdf" in made
    return [path.name for path in print_files(item.path)] if is_whole else []


def spares_to_print(item: Item) -> list[str]:
    return [f"{_SPARES}/{path.name}" for path in print_files(item.path / _SPARES)]


def is_behind_its_files(item: Item) -> bool:
    """Whether the exam or one of its questions was edited after the build."""
    return bool(edited_sources(item.path))


def student_pdf(item: Item, folder: str, student_id: str) -> str:
    """The name of a student's file in that folder of the sitting, or nothing if there is none."""
    name = f"{folder}/{file_stem(student_id)}.pdf"
    return name if (item.path / name).is_file() else ""


def download(item: Item, name: str) -> Path:
    """A file of the sitting to download. Only those written for the teacher are allowed."""
    patterns = ("print*.pdf", "answers.xlsx", "links.csv", "papers/*.pdf", "solutions/*.pdf")
    for pattern in (*patterns, f"{_SPARES}/print*.pdf"):
        for path in item.path.glob(pattern) if Path(name).match(pattern) else ():
            if path.relative_to(item.path).as_posix() == name and path.is_file():
                return path
    raise RefusedError("gone")
