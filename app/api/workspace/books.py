"""Keeps each sitting's markbook open, so that unchanged marks need not be worked out again."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from examsmith.api.workspace.folder import Item
from examsmith.core.exams import store
from examsmith.core.files import file_state
from examsmith.lms.downloads import READERS
from examsmith.markbook.book import Markbook, open_markbook
from examsmith.markbook.store import DATABASE_FILE
from examsmith.markbook.store.opening import explained

__all__ = ["Books", "Markbook"]


@dataclass
class _Kept:
    state: object
    book: Markbook
    closing: ExitStack


class Books:
    def __init__(self) -> None:
        self._kept: dict[str, _Kept] = {}
        self._lock = threading.RLock()

    def book(self, item: Item) -> Markbook:
        """The sitting's markbook, opened again after a build or a change of database."""
        database = file_state(item.path / DATABASE_FILE)
        state = file_state(item.path / store.FILE_NAME), database and database[2]
        with self._lock:
            if item.id not in self._kept or self._kept[item.id].state != state:
                self.close(item)
                closing = ExitStack()
                book = closing.enter_context(open_markbook(item.path, None, READERS))
                self._kept[item.id] = _Kept(state, book, closing)
            return self._kept[item.id].book

    @contextmanager
    def using(self, item: Item) -> Iterator[Markbook]:
        """Lends the markbook, and turns database failures into messages for the teacher."""
        book = self.book(item)
        with ExitStack() as stack:
            if book.store.database:
                stack.enter_context(explained(item.path, book.store.database))
            yield book

    def close(self, item: Item) -> None:
        with self._lock:
            if kept := self._kept.pop(item.id, None):
                kept.closing.close()

    def stop(self) -> None:
        for kept in self._kept.values():
            kept.closing.close()
