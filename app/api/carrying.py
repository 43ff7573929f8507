"""Takes a folder's markbook from one build to the next."""

from pathlib import Path

from examsmith.core.errors import InputError
from examsmith.core.exams.exam import Sitting
from examsmith.generator.building.rebuild import set_aside
from examsmith.lms.downloads import READERS
from examsmith.markbook.book import Markbook
from examsmith.markbook.rebuilding import fits, follow_build
from examsmith.markbook.store.store import Store


def _take_in(book: Markbook) -> list[str]:
    """Stores the marks typed since the last grading, while the old keys are still in place."""
    try:
        book.take_in()
        book.store_void()
    except InputError as error:
        return [f"The latest edits of review.csv and void.txt could not be taken in: {error}"]
    return []


def before_mending(folder: Path, old: Sitting, database: str | None) -> list[str]:
    """Saves the teacher's edits before keys are mended. A failure here must not stop the build."""
    try:
        with Store(folder, database) as store:
            book = Markbook(store, old, READERS)
            return _take_in(book) if fits(book) else []
    except InputError as error:
        return [f"The markbook could not be opened: {error}"]


def replace_build(folder: Path, old: Sitting, new: Sitting, database: str | None) -> list[str]:
    """Sets the old build aside. Call it before `exam.json` is replaced. Returns notes."""
    with Store(folder, database) as store:
        book = Markbook(store, old, READERS)
        is_fitting = fits(book)
        notes = _take_in(book) if is_fitting else []
        aside = set_aside(folder)
        notes += follow_build(book, new, aside) if is_fitting else []
    return [f"The old build is now in {aside}.", *notes]
