"""Reads scanned papers into a class's markbook."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import prints
from examsmith.core.exams.exam import Student
from examsmith.core.progress import Progress, tracked
from examsmith.lms.downloads import READERS
from examsmith.markbook.book import Markbook, open_markbook
from examsmith.scanning import standing
from examsmith.scanning.kept import Stray, Strays, name_file

if TYPE_CHECKING:
    from examsmith.scanning.files import ScanFile
    from examsmith.scanning.pile import Pile
    from examsmith.scanning.recogniser import Recogniser

Tell = Callable[[str], None]


@dataclass
class Scanned:
    folder: Path
    pages: int = 0
    """The pages that this run read."""
    blank: int = 0
    repeated: int = 0
    """Pages that had been read before."""
    papers: int = 0
    """The papers of which this run read a page."""
    waiting: int = 0
    """Scanned answers of the whole class that wait for the teacher."""
    missing: dict[str, list[int]] = field(default_factory=dict)
    """By paper, the pages that no scan has shown yet."""
    problems: list[Fault] = field(default_factory=list)
    """Files and pages that were not read. They stop nothing else."""
    warnings: list[Fault] = field(default_factory=list)

    def as_json(self) -> dict[str, object]:
        told = {name: list(map(str, getattr(self, name))) for name in ("problems", "warnings")}
        return vars(self) | told | {"folder": str(self.folder)}


@contextmanager
def needing_the_extra() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        cure = "install it with: pip install 'examsmith[scan]', or use: python3 start.py scan"
        raise InputError(Fault(f"scanning needs the library {error.name}", cure)) from None


def _recogniser(
    model: str | Path | None, tell: Tell | None, warnings: list[Fault]
) -> "Recogniser | None":
    from examsmith.scanning.model import HOW_TO_GET_IT, ModelUnavailableError, find_model
    from examsmith.scanning.recogniser import Recogniser

    try:
        return Recogniser(find_model(model, tell or _on_standard_error))
    except ModelUnavailableError as error:
        message = f"there is no handwriting model ({error}), so numbers wait for you"
        warnings.append(Fault(message, HOW_TO_GET_IT, warning="no-model"))
        return None


def _on_standard_error(sentence: str) -> None:
    print(sentence, file=sys.stderr)


def _stray_fault(folder: Path, stray: Stray) -> Fault:
    if stray.is_foreign:
        message = "is a page of another exam, or of another build of this one"
        return Fault(message, "scan it into its own folder", stray.origin)
    message, which = "has no page codes that can be read", "ID:PAGE"
    if stray.paper:
        message = f"has too few page codes; it may be page {stray.page} of {stray.paper}"
        which = f"{stray.paper}:{stray.page}"
    command = f"examsmith scan {folder} {Strays(folder).picture(stray.digest)} --as {which}"
    cure = f"scan it again, or say which page it is in 'examsmith review' or with: {command}"
    return Fault(message, cure, stray.origin)


def _named(student: Student) -> str:
    return f"{student.id} ({student.name})" if student.name else student.id


def _class_warnings(scanned: Scanned, book: Markbook, seen: set[str]) -> Iterator[Fault]:
    sitting, marks = book.sitting, book.marks()
    scanned.waiting = sum(standing.scan_of(one, part) is not None for one, part in marks.queue())
    blank = []
    for paper in standing.scanned_papers(book):
        who = _named(sitting.printed[paper.name].student)
        if pages := paper.missing_pages:
            scanned.missing[paper.name] = pages
            message = f"{who}: no scan shows page {', '.join(map(str, pages))}"
            yield Fault(message, "scan it; its answers wait until then", warning="missing-page")
        elif paper.is_blank and paper.name in seen:
            blank.append(who)
        if paper.name in sitting.spares and paper.name in marks.students:
            picture = name_file(scanned.folder, paper.name)
            cure = f"see the name in {picture}, then grade with --paper ID={paper.name}"
            yield Fault(f"{paper.name} waits for its student's name", cure, warning="spare")
    if blank:
        cure = "each earns 0; if the student was absent, take the paper out with --forget ID"
        yield Fault(f"no answer is written on {', '.join(blank)}", cure, warning="blank-paper")


def _read_as(pile: "Pile", folder: Path, path: Path, paper: str, number: int) -> None:
    """Reads a picture as the page that the teacher says it is."""
    from examsmith.scanning.files import scan_files
    from examsmith.scanning.reading import digest_of

    ids = prints.print_ids(folder, paper)
    if not (printed := ids and prints.load_print(folder, ids[0])):
        raise InputError(Fault(f"there is no paper '{paper}' with page codes", "check its id"))
    if not 1 <= number <= len(printed.sizes):
        cure = f"its pages go from 1 to {len(printed.sizes)}"
        raise InputError(Fault(f"the paper {paper} has no page {number}", cure))
    file, *others = scan_files([path])
    if isinstance(file, Fault):
        raise InputError(file)
    if others or file.pages != 1:
        cure = "scan it without --as: each page that is not placed is then kept as a picture"
        raise InputError(Fault("has several pages", cure, str(path)))
    if isinstance(page := next(file.scans()), Fault):
        raise InputError(page)
    strays, digest = Strays(folder), digest_of(page)
    origin = page.name
    for stray in strays.waiting():
        if strays.picture(stray.digest).samefile(path):
            digest, origin = stray.digest, stray.origin
    pile.add(pile.reader.read_as(page, printed, number), origin, digest)
    pile.save()
    if not pile.tally.worse:
        strays.note_placed(digest)


def _read_files(pile: "Pile", found: "list[ScanFile | Fault]", progress: Progress | None) -> None:
    pile.tally.faults += [fault for fault in found if isinstance(fault, Fault)]
    files = [file for file in found if not isinstance(file, Fault)]
    pages = (page for file in files for page in file.scans())
    for _ in tracked(pile.read(pages), "Pages", sum(file.pages for file in files), progress):
        pass


def scan_into(
    book: Markbook,
    folder: Path,
    files: Sequence[Path],
    model: str | Path | None = None,
    as_page: tuple[str, int] | None = None,
    progress: Progress | None = None,
    tell: Tell | None = None,
) -> Scanned:
    """`scan`, for a markbook that is open."""
    if not (folder / prints.FOLDER).is_dir():
        cure = "type the answers in answers.xlsx, or build and print new papers"
        raise InputError(Fault("its papers were built without page codes", cure, str(folder)))
    if not book.store.can_write_folder:
        raise InputError(Fault("cannot be written to", "scan into a copy of it", str(folder)))
    if as_page and len(files) != 1:
        raise InputError(Fault("--as names one page", "give one picture with it"))
    scanned, parts = Scanned(folder), book.sitting.exam.columns.values()
    with needing_the_extra():
        from examsmith.scanning.files import ScanFile, scan_files
        from examsmith.scanning.pile import Pile

        found, recogniser = list(scan_files(files)), None
        has_numbers = any(standing.holds_numbers(part.shape) for _, part in parts)
        if has_numbers and any(isinstance(file, ScanFile) for file in found):
            recogniser = _recogniser(model, tell, scanned.warnings)
    pile = Pile(folder, book, recogniser)
    if as_page:
        _read_as(pile, folder, files[0], standing.paper_named(book, as_page[0]), as_page[1])
    else:
        _read_files(pile, found, progress)
    pile.drop_unused_spares()
    tally, poorer = pile.tally, "is not used, as a better scan of that page was already read"
    scanned.pages, scanned.blank, scanned.repeated = tally.read, tally.blank, tally.known
    scanned.papers = len(tally.papers)
    scanned.problems = tally.faults + [_stray_fault(folder, stray) for stray in tally.strays]
    scanned.warnings += [Fault(poorer, file=name, warning="poorer-scan") for name in tally.worse]
    scanned.warnings += _class_warnings(scanned, book, tally.papers)
    return scanned


def scan(
    folder: str | Path,
    *files: str | Path,
    model: str | Path | None = None,
    as_page: tuple[str, int] | None = None,
    forget: Sequence[str] = (),
    database: str | None = None,
    progress: Progress | None = None,
    tell: Tell | None = None,
) -> Scanned:
    """Reads PDFs, pictures and folders of them. `grade(folder)` then marks what was read.

    `as_page` gives the paper and page of one picture whose codes cannot be read. `forget` names
    papers whose earlier scans are dropped. `tell` is given a sentence before any download.
    """
    with open_markbook(Path(folder), database=database, readers=READERS) as book:
        standing.forget(book, [forget] if isinstance(forget, str) else forget)
        return scan_into(book, Path(folder), [*map(Path, files)], model, as_page, progress, tell)
