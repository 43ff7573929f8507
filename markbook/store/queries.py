"""Reads and writes the markbook's records. Those that write need `Database.writing_alone`."""

import json
import secrets
import time
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, delete, func, insert, select, true, update

from examsmith.markbook.records import AnswerFile, Basis, Contents, Decision, Entry
from examsmith.markbook.store import schema
from examsmith.markbook.store.schema import answer_files, decisions, entries, papers_sat, pictures

_DECISION = [decisions.c[field.name] for field in fields(Decision)]


def _among(column: ColumnElement[str], wanted: Collection[str] | None) -> ColumnElement[bool]:
    return true() if wanted is None else column.in_(wanted)


def _files(connection: Connection, known: Sequence[AnswerFile]) -> list[AnswerFile]:
    data, table = {file.digest: file.data for file in known}, answer_files.c
    listed = select(table.name, table.place, table.digest).order_by(table.position)
    rows = connection.execute(listed).all()
    if any(row.digest not in data for row in rows):
        return [AnswerFile(*row) for row in connection.execute(listed.add_columns(table.data))]
    return [AnswerFile(name, place, digest, data[digest]) for name, place, digest in rows]


def _entry(row: Row[Any]) -> Entry:
    unpacked = {"pictures": tuple(row.pictures.split()), "extra": json.loads(row.extra)}
    return Entry(**row._asdict() | unpacked)


def read_entries(connection: Connection, holders: Collection[str] | None = None) -> list[Entry]:
    query = select(entries).where(_among(entries.c.holder, holders))
    return list(map(_entry, connection.execute(query.order_by(*entries.primary_key))))


def _portal(connection: Connection, ids: Collection[str] | None) -> dict[str, dict[str, str]]:
    seats, saved = schema.students.c, schema.answers.c
    handed_in = select(seats.id).where(seats.handed_in_at.is_not(None), _among(seats.id, ids))
    sheets: dict[str, dict[str, str]] = {student: {} for student in connection.scalars(handed_in)}
    query = select(saved.student_id, saved.slot, saved.text).where(_among(saved.student_id, ids))
    for student, slot, text in connection.execute(query):
        sheets.setdefault(student, {})[slot] = text
    return sheets


def read_void(connection: Connection) -> list[str]:
    return list(connection.scalars(select(schema.voids.c.part).order_by(schema.voids.c.position)))


def read_contents(
    connection: Connection, student: str | None = None, known: Sequence[AnswerFile] = ()
) -> Contents:
    """All the records, or those of one student. The `known` files are not fetched again."""
    seated = select(papers_sat.c.student, papers_sat.c.paper).order_by(papers_sat.c.position)
    sat = {row.student: row.paper for row in connection.execute(seated)}
    ids = None if student is None else [student]
    contents = Contents(
        _files(connection, known),
        connection.scalar(select(schema.markbook.c.attempt)) or Contents.attempt,
        sat,
        read_entries(connection, None if student is None else [student, sat.get(student, student)]),
        _portal(connection, ids),
        void=read_void(connection),
    )
    read_decisions(connection, contents, ids)
    return contents


def read_decisions(
    connection: Connection, into: Contents, students: Collection[str] | None = None
) -> None:
    query = select(*_DECISION).where(_among(decisions.c.student, students))
    rows = connection.execute(query.order_by(decisions.c.revision))
    into.history, into.decisions = [Decision(*row) for row in rows], {}
    for decision in into.history:
        into.decisions.setdefault(decision.student, {})[decision.part] = decision


def write_files(connection: Connection, files: Sequence[AnswerFile], attempt: str) -> None:
    connection.execute(delete(answer_files))
    for position, file in enumerate(files):
        connection.execute(insert(answer_files), {**vars(file), "position": position})
    connection.execute(update(schema.markbook).values(attempt=attempt))


def write_sat(connection: Connection, sat: Mapping[str, str]) -> None:
    connection.execute(delete(papers_sat))
    for position, (student, paper) in enumerate(sat.items()):
        connection.execute(
            insert(papers_sat).values(student=student, position=position, paper=paper)
        )


def write_void(connection: Connection, parts: Iterable[str]) -> None:
    connection.execute(delete(schema.voids))
    for position, part in enumerate(parts):
        connection.execute(insert(schema.voids).values(part=part, position=position))


def latest_revisions(connection: Connection) -> dict[tuple[str, str], int]:
    key = decisions.c.student, decisions.c.part
    rows = connection.execute(select(*key, func.max(decisions.c.revision)).group_by(*key))
    return {(student, part): revision for student, part, revision in rows}


def add_decisions(connection: Connection, new: Iterable[Decision]) -> list[Decision]:
    """Stores the decisions, and returns them as stored. Of several on one answer, the last wins."""
    last = connection.scalar(select(func.max(decisions.c.revision))) or 0
    revision = max(time.time_ns() // 1_000_000, last + 1)
    stored = list({each.key: replace(each, revision=revision) for each in new}.values())
    if stored:
        connection.execute(insert(decisions), list(map(vars, stored)))
    return stored


def pass_decisions(connection: Connection, spare: str, student: str) -> None:
    """The marks given to a spare paper go to the student who turns out to have sat it."""
    read_decisions(connection, held := Contents(), [spare])
    given = [old for old in held.decisions.get(spare, {}).values() if old.marks is not None]
    passed = [replace(old, student=student, sheet="") for old in given]
    add_decisions(connection, passed + [replace(old, marks=None, sheet="") for old in given])


def update_bases(connection: Connection, updated: Iterable[Decision]) -> None:
    for decision in updated:
        own = (column == getattr(decision, column.name) for column in decisions.primary_key)
        basis = {name: getattr(decision, name) for name in Basis._fields}
        connection.execute(update(decisions).where(*own).values(basis))


def forget_sheet(connection: Connection, name: str) -> None:
    connection.execute(update(decisions).where(decisions.c.sheet == name).values(sheet=""))


def _drop_pictures(connection: Connection, names: set[str]) -> None:
    """Deletes those of these pictures that no entry uses any more."""
    if names:
        for listed in connection.scalars(select(entries.c.pictures)):
            names.difference_update(listed.split())
        for name in names:
            connection.execute(delete(pictures).where(pictures.c.name == name))


def put_entries(connection: Connection, new: Iterable[Entry], images: Mapping[str, bytes]) -> None:
    """Stores scanned answers. A missing page replaces nothing, and corrections stay."""
    for name, data in images.items():
        if not connection.scalar(select(pictures.c.name).where(pictures.c.name == name)):
            connection.execute(insert(pictures).values(name=name, data=data))
    by_holder: dict[str, list[Entry]] = {}
    for entry in new:
        by_holder.setdefault(entry.holder, []).append(entry)
    replaced: set[str] = set()
    for holder, own in by_holder.items():
        held = {(entry.source, entry.part): entry for entry in read_entries(connection, [holder])}
        for entry in own:
            if old := held.get((entry.source, entry.part)):
                if entry.missing and not old.missing:
                    continue
                entry = replace(entry, corrected=old.corrected)
                replaced.update(set(old.pictures) - set(entry.pictures))
            held[entry.source, entry.part] = entry
        rows = [
            vars(entry) | {"pictures": " ".join(entry.pictures), "extra": json.dumps(entry.extra)}
            for entry in held.values()
        ]
        connection.execute(delete(entries).where(entries.c.holder == holder))
        connection.execute(insert(entries), rows)
    _drop_pictures(connection, replaced)


def drop_entries(connection: Connection, source: str, holders: Collection[str] | None) -> None:
    own = entries.c.source == source, _among(entries.c.holder, holders)
    listed = connection.scalars(select(entries.c.pictures).where(*own))
    shown = {name for names in listed for name in names.split()}
    connection.execute(delete(entries).where(*own))
    _drop_pictures(connection, shown)


def correct_entry(
    connection: Connection, source: str, holder: str, part: str, text: str | None
) -> None:
    own = entries.c.holder == holder, entries.c.source == source, entries.c.part == part
    connection.execute(update(entries).where(*own).values(corrected=text))


def read_picture(connection: Connection, name: str) -> bytes | None:
    data: bytes | None = connection.scalar(select(pictures.c.data).where(pictures.c.name == name))
    return data


def clear_portal(connection: Connection) -> None:
    """Deletes the portal's answers. The links, the password, the times and extra time stay."""
    for table in (schema.photos, schema.answers, schema.events):
        connection.execute(delete(table))
    unopened = dict.fromkeys(("opened_at", "handed_in_at", "receipt"))
    # With a new key, a page left open from the trial cannot send its answers again.
    fresh = {"paper_key": secrets.token_hex(8), "is_cut_off": False}
    connection.execute(update(schema.students).values(unopened | fresh))
    connection.execute(update(schema.portal).values(released_at=None))


def has_answers(connection: Connection) -> bool:
    columns = answer_files.c.place, entries.c.part, schema.portal.c.id
    return any(connection.execute(select(column).limit(1)).first() for column in columns)


def clear_all_but_portal(connection: Connection) -> None:
    for table in (answer_files, entries, pictures, papers_sat, decisions, schema.voids):
        connection.execute(delete(table))
