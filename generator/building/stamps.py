"""Remembers what each student's files were made from, so that a second build skips them."""

import hashlib
import json
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.store import exam_as_json
from examsmith.core.files import write_atomically

_FILE_NAME = ".examsmith-made.json"


def stamp(*ingredients: object) -> str:
    return hashlib.sha256(json.dumps(ingredients, sort_keys=True).encode()).hexdigest()[:20]


def exam_stamp(sitting: Sitting) -> str:
    return stamp(version("examsmith"), sitting.seed, exam_as_json(sitting.exam))


class Stamps:
    """A cache of what each file was made from. If it is lost, all but the papers are made again."""

    def __init__(self, folder: Path, url: str | None = None) -> None:
        self._path = folder / _FILE_NAME
        self.url = ""
        """The portal's address, as printed on the papers."""
        self.made: dict[str, str] = {}
        """By the file's path in the folder."""
        with suppress(OSError, ValueError, KeyError, TypeError):
            kept = json.loads(self._path.read_bytes())
            self.url, self.made = str(kept["url"]), dict(kept["made"])
        self.has_new_url = url not in (None, self.url)
        self.url = self.url if url is None else url

    def save(self) -> None:
        write_atomically(self._path, json.dumps({"url": self.url, "made": self.made}))
