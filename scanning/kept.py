"""Keeps the pictures that are not in the markbook: whole pages, and pages that were not placed."""

import json
import re
from dataclasses import dataclass
from pathlib import Path

from examsmith.core.files import file_stem, write_atomically, writing

FOLDER = "scans"


def page_file(folder: Path, paper: str, number: int) -> Path:
    return folder / FOLDER / "pages" / f"{file_stem(paper)}-{number}.jpg"


def name_file(folder: Path, paper: str) -> Path:
    """The top of the first page, where the student wrote their name."""
    return folder / FOLDER / "names" / f"{file_stem(paper)}.jpg"


@dataclass(frozen=True)
class Stray:
    """A page that is not blank, and whose codes name no page of this class."""

    digest: str
    origin: str
    is_foreign: bool
    """Its codes are another exam's, or another build's."""
    paper: str = ""
    page: int = 0
    """With `paper`, what too few codes point to."""


class Strays:
    """The unplaced pages. A discarded one keeps its record, so that a new scan does not add it."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder / FOLDER / "unplaced"

    def picture(self, digest: str) -> Path:
        return self._folder / f"{re.sub('[^0-9a-f]', '', digest)}.jpg"

    def is_discarded(self, digest: str) -> bool:
        path = self.picture(digest)
        return path.with_suffix(".json").exists() and not path.exists()

    def add(self, stray: Stray, picture: bytes) -> None:
        write_atomically(path := self.picture(stray.digest), picture)
        write_atomically(path.with_suffix(".json"), json.dumps(vars(stray)))

    def discard(self, digest: str) -> None:
        with writing(path := self.picture(digest)):
            path.unlink(missing_ok=True)

    def note_placed(self, digest: str) -> None:
        """Notes that a page was placed. It is offered again if that paper's scans are forgotten."""
        with writing(path := self.picture(digest)):
            path.with_suffix(".json").unlink(missing_ok=True)
            path.unlink(missing_ok=True)

    def waiting(self) -> list[Stray]:
        records = (path.with_suffix(".json") for path in self._folder.glob("*.jpg"))
        found = [Stray(**json.loads(path.read_bytes())) for path in records if path.exists()]
        return sorted(found, key=lambda stray: (len(stray.origin), stray.origin))
