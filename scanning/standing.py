"""What the markbook holds of a class's scans. It needs none of the libraries that read them."""

from collections.abc import Iterable, Iterator

from examsmith.core.errors import Fault, InputError, suggest
from examsmith.core.questions.shapes import Holds, Line, Shape
from examsmith.core.tables.matching import id_key
from examsmith.markbook.book import Markbook
from examsmith.markbook.deciding import Marked
from examsmith.markbook.records import SCAN, Entry
from examsmith.scanning.answers import ScannedPaper


def holds_numbers(shape: Shape) -> bool:
    """Whether the recogniser reads its boxes."""
    return isinstance(shape, Line) and shape.holds in (Holds.NUMBER, Holds.NUMBERS)


def scanned_papers(book: Markbook) -> Iterator[ScannedPaper]:
    """The scanned papers, one at a time since a large class has many readings."""
    for name in book.sitting.printed:
        if (paper := ScannedPaper.stored(name, book.entries([name]))).parts:
            yield paper


def scan_of(marked: Marked, part: str) -> Entry | None:
    return next((e for e in marked.answers.entries if (e.source, e.part) == (SCAN, part)), None)


def paper_named(book: Markbook, text: str) -> str:
    papers = book.sitting.printed
    if text in papers:
        return text
    found = [name for name in papers if id_key(name) == id_key(text)]
    if len(found) != 1:
        cure = suggest(text, papers, "write the id that is printed at the foot of the page")
        raise InputError(Fault(f"there is no paper '{text}'", cure))
    return found[0]


def forget(book: Markbook, papers: Iterable[str]) -> None:
    if names := [paper_named(book, text) for text in papers]:
        book.drop_entries(SCAN, names)
