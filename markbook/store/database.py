"""Transactions on SQLite or PostgreSQL. Once one has ended without error, it is on the disk."""

import sqlite3
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, create_engine, func, select, text
from sqlalchemy.exc import DBAPIError, SQLAlchemyError
from sqlalchemy.pool import QueuePool

from examsmith.markbook.store.prepared import Prepared

_CONNECTIONS = 8
_PATIENCE_SECONDS = 10
_TRUSTED_SECONDS = 1
_TURN_LOCK = int.from_bytes(b"examsmit")
# On macOS, only fullfsync reaches the disk itself.
_SQLITE_SETTINGS = ("journal_mode=WAL", "synchronous=FULL", "fullfsync=ON", "foreign_keys=ON")
_BEGIN, _BEGIN_WRITING = Prepared(text("BEGIN")), Prepared(text("BEGIN IMMEDIATE"))


class StorageError(Exception):
    """The database cannot be read or written. The message holds no student's data."""


class Database:
    """A PostgreSQL database. Writers wait for one another on the rows selected for update."""

    useful_threads = 4
    """How many threads to serve students with. Each spends some time waiting for the database."""

    def __init__(self, url: URL) -> None:
        # The marker file and messages get this name, so it leaves out the password.
        bare = url._replace(drivername="postgresql", password=None)
        self.name = bare.difference_update_query(["password", "sslpassword"]).render_as_string()
        usual = {
            "client_encoding": "utf8",
            "connect_timeout": 5,
            "tcp_user_timeout": _PATIENCE_SECONDS * 1000,
        }
        self.engine = create_engine(
            url.set(drivername="postgresql+psycopg"),
            connect_args={name: value for name, value in usual.items() if name not in url.query},
            pool_size=_CONNECTIONS,
            pool_pre_ping=True,
            hide_parameters=True,
        )
        self._idle: list[tuple[Connection, float]] = []

    def _connection(self) -> Connection:
        """A connection. One that has just worked is reused unchecked, as the pool is slow."""
        with suppress(IndexError):
            connection, since = self._idle.pop()
            if time.monotonic() < since + _TRUSTED_SECONDS:
                return connection
            connection.close()
        return self.engine.connect()

    def _close_idle(self) -> None:
        with suppress(IndexError):
            while True:
                self._idle.pop()[0].close()

    def _begin_reading(self, connection: Connection) -> None:
        """Starts no transaction, since each query sees the latest commits anyway."""
        driver: Any = connection.connection.driver_connection
        driver.autocommit = True

    def _begin_writing(self, connection: Connection) -> None:
        driver: Any = connection.connection.driver_connection
        driver.autocommit = False

    @contextmanager
    def _transaction(self, begin: Callable[[Connection], object]) -> Iterator[Connection]:
        try:
            connection = self._connection()
            try:
                connection.begin()
                begin(connection)
                yield connection
                connection.commit()
            except BaseException:
                connection.close()  # which rolls back
                raise
            self._idle.append((connection, time.monotonic()))
        except (SQLAlchemyError, self.engine.dialect.loaded_dbapi.Error, OSError) as error:
            self._close_idle()
            cause = error.orig if isinstance(error, DBAPIError) else error
            raise StorageError(" ".join(str(cause).partition("\n")[0].split())) from None

    def reading(self) -> AbstractContextManager[Connection]:
        return self._transaction(self._begin_reading)

    def writing(self) -> AbstractContextManager[Connection]:
        return self._transaction(self._begin_writing)

    @contextmanager
    def writing_alone(self) -> Iterator[Connection]:
        """A transaction that only one server or command can hold at a time."""
        with self.writing() as connection:
            connection.execute(select(func.pg_advisory_xact_lock(_TURN_LOCK)))
            yield connection

    def check(self) -> None:
        """Raises if the database is lost, even where reads would still succeed."""

    def close(self) -> None:
        self._close_idle()
        self.engine.dispose()


class SqliteDatabase(Database):
    """One file, which has one writer at a time."""

    useful_threads = 2  # one works while the other waits for the disk

    def __init__(self, path: Path, name: str) -> None:
        self.name, self.path = name, path.resolve()
        self.engine = create_engine(
            "sqlite://", creator=self._connect, poolclass=QueuePool, hide_parameters=True
        )
        self._idle = []
        self._log = Path(f"{self.path}-wal")
        self._turn = threading.Lock()  # SQLite's own wait for its lock is a series of sleeps
        self._checking = threading.Lock()
        self._files: dict[Path, int] = {}
        self._size = 0

    def _connect(self) -> sqlite3.Connection:
        # mode=rw: a file that has gone must not come back empty. as_uri() would give a
        # Windows share a host, which SQLite refuses.
        place = self.path.as_uri().removeprefix("file://")
        connection = sqlite3.connect(
            f"file://{place if place.startswith('/') else '//' + place}?mode=rw",
            uri=True,
            timeout=_PATIENCE_SECONDS,
            isolation_level=None,
            check_same_thread=False,
        )
        try:
            for setting in _SQLITE_SETTINGS:
                connection.execute(f"PRAGMA {setting}")
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    def check(self) -> None:
        """Raises if the file was deleted, replaced or emptied, which SQLite would not notice."""
        with self._checking:
            try:
                main, log = self.path.stat(), self._log.stat()
            except OSError:
                raise StorageError(f"{self.name} was moved or deleted") from None
            for path, found in ((self.path, main), (self._log, log)):
                if found.st_size:  # on FAT drives, macOS numbers an empty file anew once it grows
                    self._files.setdefault(path, found.st_ino)
                if self._files.get(path, found.st_ino) != found.st_ino or main.st_size < self._size:
                    raise StorageError(f"{self.name} was replaced")
            self._size = main.st_size

    def reading(self) -> AbstractContextManager[Connection]:
        return self._transaction(_BEGIN.run)

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        with self._turn:
            with self._transaction(_BEGIN_WRITING.run) as connection:
                if not self._files:
                    self.check()
                yield connection
            self.check()

    @contextmanager
    def writing_alone(self) -> Iterator[Connection]:
        with self.writing() as connection:
            yield connection
        # So that the main file is never a mere header. It cannot be done inside BEGIN.
        with self._transaction(lambda _: None) as connection:
            connection.exec_driver_sql("PRAGMA wal_checkpoint(PASSIVE)")

    def copy_to(self, path: Path) -> None:
        """A consistent copy, even while students save, and even of a file that was deleted."""
        with self.reading() as connection, closing(sqlite3.connect(path)) as copy:
            source = connection.connection.driver_connection
            assert isinstance(source, sqlite3.Connection)
            source.backup(copy)
