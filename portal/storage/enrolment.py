"""Ties a database to one build's draws, and follows that build when it is made again."""

import json
import secrets
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, insert, select, update

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Paper, Sitting
from examsmith.core.language import translation
from examsmith.core.questions.keys import lettered_options
from examsmith.core.spec.parts import GridPart, MatchPart
from examsmith.portal import MARKER_FILE
from examsmith.portal.links import kept_invitations
from examsmith.portal.storage.answers import digest
from examsmith.portal.storage.schedule import set_times
from examsmith.portal.storage.schema import answers, portal, students
from examsmith.portal.storage.seats import change_seat

_Draws = dict[str, dict[str, Any]]


def _draws(sitting: Sitting, paper: Paper) -> _Draws:
    """All that gives a saved answer its meaning: the values, and what each letter stands for."""
    draws: _Draws = {}
    for variant in sitting.variants(paper):
        own = draws[variant.question.id] = {
            name: translation(value, variant.language) for name, value in variant.draw.items()
        }
        for part in variant.question.parts.values():
            labels = list(lettered_options(variant, part).values())
            if isinstance(part.spec, MatchPart):
                labels += [row for row, _ in part.spec.pairs]
            elif isinstance(part.spec, GridPart):
                labels += [*part.spec.columns, *(row for row, _ in part.spec.rows)]
            if labels:
                texts = (translation(label, variant.language) for label in labels)
                own[f"{part.name}:labels"] = digest(*texts)
    return draws


def _agree(old: _Draws, new: _Draws) -> bool:
    """A mended key may add or drop a given that the paper does not print."""
    return old.keys() == new.keys() and all(
        new[question].get(name, value) == value
        for question, draw in old.items()
        for name, value in draw.items()
    )


def _other_draws(why: str, where: str, folder: Path) -> InputError:
    cure = (
        "its answers go with the build that was served (after --force, the old-build folder); "
        f"move the database and {MARKER_FILE} out of {folder}, or build into a new folder, "
        "and give each exam a database of its own"
    )
    return InputError(Fault(f"belongs to other draws: {why}", cure, where))


def check_draws(
    connection: Connection, sitting: Sitting, folder: Path, where: str, *, is_own: bool
) -> dict[str, _Draws | None]:
    """Refuses another build's database. Returns what is stored for each student of this one.

    In the folder's own database, a paper may still change until it has an answer.
    """
    if connection.scalar(select(portal.c.seed_digest)) not in (None, digest(sitting.seed)):
        raise _other_draws("it was made for another seed", where, folder)
    rows = connection.execute(select(students.c.id, students.c.draws))
    stored = {student_id: json.loads(draws) for student_id, draws in rows}
    if stored and not is_own and not stored.keys() & sitting.papers.keys():
        raise _other_draws("it was made for another class", where, folder)
    answered = set(connection.scalars(select(answers.c.student_id).distinct()))
    for student_id, paper in sitting.papers.items():
        is_fixed = student_id in answered or (student_id in stored and not is_own)
        if is_fixed and not _agree(stored[student_id], _draws(sitting, paper)):
            raise _other_draws(f"student {student_id} had another paper", where, folder)
    return {student_id: stored.get(student_id) for student_id in sitting.papers}


def _follow_file_times(connection: Connection, sitting: Sitting) -> None:
    """The teacher's own times hold until the exam file's are edited."""
    spec = sitting.exam.spec
    written = f"{spec.opens or ''}/{spec.closes or ''}"
    if connection.scalar(select(portal.c.file_times)) != written:
        connection.execute(update(portal).values(file_times=written))
        opens_at, closes_at = (at.timestamp() if at else None for at in (spec.opens, spec.closes))
        set_times(connection, opens_at, closes_at)


def enrol(
    connection: Connection, sitting: Sitting, folder: Path, where: str, *, is_own: bool
) -> None:
    stored = check_draws(connection, sitting, folder, where, is_own=is_own)
    if connection.scalar(select(portal.c.id)) is None:
        keys = {"seed_digest": digest(sitting.seed), "secret_key": secrets.token_hex(32)}
        connection.execute(insert(portal).values(id=1, file_times="/", **keys))
    _follow_file_times(connection, sitting)
    invitations = kept_invitations(folder, [name for name, old in stored.items() if old is None])
    newcomers = []
    for student_id, old in stored.items():
        new = _draws(sitting, sitting.papers[student_id])
        if old is None or not _agree(old, new):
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
    """Signs the cookies, so it is the same for every process and after a restart."""
    return str(connection.scalar(select(portal.c.secret_key)))
