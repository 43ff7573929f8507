"""A folder's database, which is made only when there is something to keep."""

import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile

from sqlalchemy import Connection

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Sitting
from examsmith.markbook.store import DATABASE_FILE, MARKER_FILE, has_store
from examsmith.markbook.store.builds import check_build, note_build
from examsmith.markbook.store.database import Database, SqliteDatabase
from examsmith.markbook.store.opening import (
    explained,
    mark_folder,
    marked_database,
    open_database,
    place,
)


def _is_writable(folder: Path) -> bool:
    try:
        TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return not (folder / DATABASE_FILE).exists() or os.access(folder / DATABASE_FILE, os.W_OK)


class Store:
    """A folder's database. Inside `with`, its failures become messages for the teacher."""

    def __init__(self, folder: Path, address: str | None = None) -> None:
        self.folder, self._address = folder, address
        self.database: Database | None = None
        self.is_own = False
        """Whether the folder had this database already."""
        self._home = folder
        self._cleanup = ExitStack()

    @classmethod
    def on(cls, folder: Path, database: Database) -> "Store":
        """A store for the folder's own database, which the caller has opened and keeps open."""
        store = cls(folder)
        store.database, store.is_own = database, True
        return store

    def __enter__(self) -> "Store":
        with self._cleanup:
            if not _is_writable(self.folder):
                self._work_on_a_copy()
            if self._address or has_store(self.folder):
                self._open()
            self._cleanup = self._cleanup.pop_all()
        return self

    def __exit__(self, *failure: object) -> None:
        self._cleanup.__exit__(*failure)  # type: ignore[arg-type]

    def _work_on_a_copy(self) -> None:
        """Uses a copy of a read-only database: SQLite must write to read its log or to migrate."""
        self._home = Path(self._cleanup.enter_context(TemporaryDirectory()))
        for name in (MARKER_FILE, DATABASE_FILE, f"{DATABASE_FILE}-wal"):
            if (self.folder / name).exists():
                try:
                    shutil.copyfile(self.folder / name, self._home / name)
                except OSError as error:
                    message, cure = f"cannot be read ({error.strerror})", "ask its owner for a copy"
                    raise InputError(Fault(message, cure, str(self.folder / name))) from None

    def _open(self) -> Database:
        opened = open_database(self._home, self._address)
        self.database = self._cleanup.enter_context(closing(opened))
        self._cleanup.enter_context(explained(self.folder, opened))
        self.is_own = marked_database(self._home) == opened.name
        return opened

    @property
    def can_write_folder(self) -> bool:
        return self._home == self.folder

    @property
    def is_lasting(self) -> bool:
        """Whether what is written will still be there for the next run."""
        is_file = self.database is None or isinstance(self.database, SqliteDatabase)
        return self.can_write_folder or not is_file

    def exists(self) -> bool:
        """Whether the database exists. Another program may have made it in the meantime."""
        return self.database is not None or has_store(self._home)

    def check(self, sitting: Sitting) -> None:
        """Refuses another build's database."""
        if self.database:
            with self.database.reading() as connection:
                where = place(self.folder, self.database)
                check_build(connection, sitting, self.folder, where, is_own=self.is_own)

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with (self.database or self._open()).reading() as connection:
            yield connection

    @contextmanager
    def writing(self, sitting: Sitting) -> Iterator[Connection]:
        database = self.database or self._open()
        with database.writing_alone() as connection:
            note_build(connection, sitting)
            yield connection
        if not self.is_own:
            mark_folder(self._home, database)
            self.is_own = True
