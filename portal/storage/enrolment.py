"""Ties a database to one build's draws, and follows that build when it is made again."""

import json
import secrets
from pathlib import Path

from sqlalchemy import Connection, insert, select, update

from examsmith.core.exams.exam import Sitting
from examsmith.markbook.draws import agree, printed_draws
from examsmith.markbook.records import digest
from examsmith.markbook.store.builds import check_build, note_build, served_draws
from examsmith.markbook.store.schema import portal, students
from examsmith.portal.links import kept_invitations
from examsmith.portal.storage.schedule import set_times
from examsmith.portal.storage.seats import change_seat


def _follow_file_times(connection: Connection, sitting: Sitting) -> None:
    """Takes the exam file's times if they were edited. Otherwise the teacher's own stay."""
    spec = sitting.exam.spec
    written = f"{spec.opens or ''}/{spec.closes or ''}"
    if connection.scalar(select(portal.c.file_times)) != written:
        connection.execute(update(portal).values(file_times=written))
        opens_at, closes_at = (at.timestamp() if at else None for at in (spec.opens, spec.closes))
        set_times(connection, opens_at, closes_at)


def enrol(
    connection: Connection, sitting: Sitting, folder: Path, where: str, *, is_own: bool
) -> None:
    check_build(connection, sitting, folder, where, is_own=is_own)
    note_build(connection, sitting)
    served = served_draws(connection)
    stored = {student_id: served.get(student_id) for student_id in sitting.papers}
    if connection.scalar(select(portal.c.id)) is None:
        keys = {"seed_digest": digest(sitting.seed), "secret_key": secrets.token_hex(32)}
        connection.execute(insert(portal).values(id=1, file_times="/", **keys))
    connection.execute(update(portal).values(seed_digest=digest(sitting.seed)))
    _follow_file_times(connection, sitting)
    invitations = kept_invitations(folder, [name for name, old in stored.items() if old is None])
    newcomers = []
    for student_id, old in stored.items():
        new = printed_draws(sitting, sitting.papers[student_id])
        if old is None or not agree(old, new):
            paper = {"draws": json.dumps(new), "paper_key": secrets.token_hex(8)}
            if old is None:
                newcomers.append({"id": student_id, **invitations[student_id]._asdict(), **paper})
            else:
                change_seat(connection, student_id, **paper)
        elif old != new:
            change_seat(connection, student_id, draws=json.dumps(new))
    if newcomers:
        connection.execute(insert(students).values(extra_minutes=0, is_cut_off=False), newcomers)


def secret_key(connection: Connection) -> str:
    """The key that signs cookies. It is stored, to be the same in every process and restart."""
    return str(connection.scalar(select(portal.c.secret_key)))
