"""The few statements that every save runs, compiled once and handed straight to the driver.

Executing them through SQLAlchemy costs several times what the database does.
"""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import ClauseElement, Connection
from sqlalchemy.sql.compiler import SQLCompiler


class Prepared:
    """A compiled statement. Values are bound but not converted, so use only text and numbers."""

    def __init__(self, statement: ClauseElement) -> None:
        self._statement = statement
        self._compiled: dict[str, SQLCompiler] = {}

    def run(self, connection: Connection, /, **values: object) -> Sequence[Any]:
        """Runs inside the connection's transaction. Every call must name the same values."""
        dialect = connection.dialect
        if (compiled := self._compiled.get(dialect.name)) is None:
            made = self._statement.compile(dialect=dialect, column_keys=list(values))
            assert isinstance(made, SQLCompiler)
            compiled = self._compiled[dialect.name] = made
        order = compiled.positiontup
        cursor = connection.connection.cursor()
        try:
            cursor.execute(compiled.string, [values[name] for name in order] if order else values)
            return cursor.fetchall() if cursor.description else ()
        finally:
            cursor.close()
