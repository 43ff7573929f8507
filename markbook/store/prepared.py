"""The few statements that every save runs, compiled once and handed straight to the driver.

Executing them through SQLAlchemy costs several times what the database does.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

from sqlalchemy import BindParameter, ClauseElement, Connection, Select, bindparam
from sqlalchemy.sql.compiler import SQLCompiler

_HELD_BACK = "examsmith.held_back"


class Prepared:
    """A compiled statement. Values are bound but not converted, so use only text and numbers."""

    def __init__(self, statement: ClauseElement) -> None:
        self._statement = statement
        self._has_rows = isinstance(statement, Select)
        self._compiled: dict[str, SQLCompiler] = {}

    def run(self, connection: Connection, /, **values: object) -> Sequence[Any]:
        """Runs inside the connection's transaction. Every call must name the same values."""
        return self.run_each(connection, [values])

    def write(self, connection: Connection, /, **values: object) -> None:
        """Like `run`, but inside `writes_held_back` it waits for the end."""
        if (held := connection.info.get(_HELD_BACK)) is None:
            self.run_each(connection, [values])
        else:
            held[self].append(values)

    def run_each(
        self, connection: Connection, rows: Sequence[Mapping[str, object]]
    ) -> Sequence[Any]:
        dialect = connection.dialect
        if (compiled := self._compiled.get(dialect.name)) is None:
            made = self._statement.compile(dialect=dialect, column_keys=list(rows[0]))
            assert isinstance(made, SQLCompiler)
            compiled = self._compiled[dialect.name] = made
        order = compiled.positiontup
        bound: Any = [[row[name] for name in order] for row in rows] if order else rows
        cursor = connection.connection.cursor()
        try:
            if len(rows) > 1:
                cursor.executemany(compiled.string, bound)
            else:
                cursor.execute(compiled.string, bound[0])
            return cursor.fetchall() if self._has_rows else ()
        finally:
            cursor.close()


class PreparedAmong:
    """A query on a few keys. Their count is rounded up, so that few statements are compiled."""

    def __init__(self, query: Callable[[list[BindParameter[Any]]], ClauseElement]) -> None:
        self._of_size = cache(lambda n: Prepared(query([bindparam(f"k{i}") for i in range(n)])))

    def run(self, connection: Connection, keys: Collection[str]) -> Sequence[Any]:
        size, listed = 1 << (len(keys) - 1).bit_length(), list(keys)
        padded = {f"k{i}": listed[i % len(listed)] for i in range(size)}
        return self._of_size(size).run(connection, **padded)


@contextmanager
def writes_held_back(connection: Connection) -> Iterator[None]:
    """Holds writes back, then sends each statement's rows together, in order.

    No query inside the block may depend on them.
    """
    info = connection.info
    held: dict[Prepared, list[Mapping[str, object]]] = defaultdict(list)
    info[_HELD_BACK] = held
    try:
        yield
    finally:
        del info[_HELD_BACK]
    for statement, rows in held.items():
        statement.run_each(connection, rows)
