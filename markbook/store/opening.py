"""Finds the database that holds a folder's markbook, and brings its schema up to date."""

from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import Connection, Table, insert, inspect, make_url, select, text
from sqlalchemy.exc import ArgumentError

from examsmith.core.errors import Fault, InputError
from examsmith.core.files import decode, read_bytes, write_if_changed, writing
from examsmith.markbook.store import DATABASE_FILE, MARKER_FILE, schema
from examsmith.markbook.store.database import Database, SqliteDatabase, StorageError

_LONGEST_MARKER = 1_000_000
_ROWS_AT_ONCE = 200


def marked_database(folder: Path) -> str:
    """The name of the database that the folder last used; nothing if it never had one."""
    path = folder / MARKER_FILE
    return decode(read_bytes(path, _LONGEST_MARKER), path).strip() if path.exists() else ""


def mark_folder(folder: Path, database: Database) -> None:
    write_if_changed(folder / MARKER_FILE, f"{database.name}\n".encode())


def _named(folder: Path, address: str) -> Database:
    if address == DATABASE_FILE:
        return SqliteDatabase(folder / DATABASE_FILE, DATABASE_FILE)
    cure = "write it as in postgresql://user:password@host/name"
    try:
        url = make_url(address)
    except (ArgumentError, ValueError):
        raise InputError(Fault("--database is not the URL of a database", cure)) from None
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        path = Path(str(url.database)).resolve()
        is_own = path == (folder / DATABASE_FILE).resolve()
        return SqliteDatabase(path, DATABASE_FILE if is_own else f"sqlite:///{path}")
    if url.get_backend_name() not in ("postgresql", "postgres"):
        raise InputError(Fault("--database takes PostgreSQL, or a SQLite file", cure))
    try:
        return Database(url)
    except ImportError:
        cure = "install Examsmith with its 'postgres' extra, or pip install \"psycopg[binary]\""
        raise InputError(Fault("PostgreSQL needs the psycopg package", cure)) from None


@contextmanager
def explained(folder: Path, database: Database) -> Iterator[None]:
    """Turns the database's failure into a message for the teacher."""
    try:
        yield
    except StorageError as error:
        if isinstance(database, SqliteDatabase):
            cure = "free some disk space, or restore the file from a backup"
        else:
            cure = "check that PostgreSQL runs, and give --database with its user and password"
        raise InputError(
            Fault(f"cannot be used ({error})", cure, place(folder, database))
        ) from None


def place(folder: Path, database: Database) -> str:
    return str(folder / DATABASE_FILE) if database.name == DATABASE_FILE else database.name


def _revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    revision: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    return revision


def _create(connection: Connection, where: str) -> None:
    """Creates the latest tables without Alembic, whose import takes longer than marking a class."""
    if tables := inspect(connection).get_table_names():
        message = f"holds another program's tables, such as '{tables[0]}'"
        raise InputError(Fault(message, "give each exam an empty database of its own", where))
    schema.metadata.create_all(connection, checkfirst=False)
    connection.execute(text("CREATE TABLE alembic_version (version_num VARCHAR(32) PRIMARY KEY)"))
    connection.execute(
        text("INSERT INTO alembic_version VALUES (:head)"), {"head": schema.REVISION}
    )


def _upgrade(connection: Connection, revision: str, where: str) -> None:
    from alembic import command
    from alembic.config import Config
    from alembic.script import ScriptDirectory

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "examsmith.markbook.store:migrations")
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    if revision not in known:
        message = f"was written by a later Examsmith, or by another program (schema {revision})"
        raise InputError(Fault(message, "upgrade Examsmith, or give an empty database", where))
    command.upgrade(config, "head")


def _copy_rows(source: Connection, target: Connection, tables: Iterable[Table]) -> None:
    for table in tables:
        for rows in source.execute(select(table)).mappings().partitions(_ROWS_AT_ONCE):
            target.execute(insert(table), list(map(dict, rows)))


def save_copy(database: Database, path: Path) -> None:
    """Copies a SQLite or PostgreSQL database into a new SQLite file."""
    with writing(path):
        path.touch(mode=0o600)
    with (
        closing(SqliteDatabase(path, path.name)) as copy,
        database.reading() as source,
        copy.writing_alone() as target,
    ):
        _create(target, str(path))
        _copy_rows(source, target, schema.metadata.sorted_tables)


def _holds_portal_answers(folder: Path, name: str) -> bool:
    """Whether the database holds answers from the portal. True if we cannot tell."""
    if name != DATABASE_FILE:
        return True
    try:
        with closing(_named(folder, name)) as database, database.reading() as connection:
            return connection.execute(select(schema.answers.c.slot).limit(1)).first() is not None
    except StorageError:
        return True


def _refuse_to_start_afresh(folder: Path, database: Database, marked: str) -> None:
    """Refuses to create an empty database where one is missing: the class would seem absent."""
    afresh = f"to start again with no answers, delete {folder / MARKER_FILE}"
    if marked == database.name:
        message = "is missing or empty, though this exam's answers and marks were kept in it"
        cure = f"restore it from a backup; {afresh}"
    elif marked and _holds_portal_answers(folder, marked):
        message = f"is empty, and this exam was served on {marked}"
        cure = f"use that one; {afresh}"
    else:
        return
    raise InputError(Fault(message, cure, place(folder, database)))


def _bring_up_to_date(folder: Path, database: Database, marked: str) -> None:
    """Migrates the schema in one transaction, so that an interruption changes nothing."""
    where = place(folder, database)
    with database.writing_alone() as connection:
        if revision := _revision(connection):
            _upgrade(connection, revision, where)
            return
        _create(connection, where)
        if marked:  # sheets, scans and marks move in from the folder's own file
            ours = [t for t in schema.metadata.sorted_tables if t not in schema.PORTAL_TABLES]
            with closing(open_database(folder, marked)) as old, old.reading() as source:
                _copy_rows(source, connection, ours)
    if marked:
        mark_folder(folder, database)


def open_database(folder: Path, address: str | None) -> Database:
    """The database at that address, or else the folder's own, which is made if need be."""
    marked = marked_database(folder)
    database = _named(folder, address or marked or DATABASE_FILE)
    if isinstance(database, SqliteDatabase) and not database.path.exists():
        _refuse_to_start_afresh(folder, database, marked)
        with writing(database.path):
            database.path.touch(mode=0o600)
    try:
        with explained(folder, database):
            with database.reading() as connection:
                revision = _revision(connection)
            if revision is None:
                _refuse_to_start_afresh(folder, database, marked)
            if revision != schema.REVISION:
                _bring_up_to_date(folder, database, marked)
    except BaseException:
        database.close()
        raise
    return database
