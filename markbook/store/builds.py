"""Ties a database to one build, so that no answer is marked against other values."""

import json
from itertools import islice
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, delete, insert, select

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Sitting
from examsmith.markbook.draws import Draws, agree, printed_draws
from examsmith.markbook.records import Contents, digest
from examsmith.markbook.store.schema import answers, markbook, portal, students

_SAMPLE = 500


class OtherBuildError(InputError):
    """The database holds answers to other papers than those of `exam.json`."""


def _description(sitting: Sitting) -> dict[str, Any]:
    return {
        "seed": digest(sitting.seed),
        "class": list(islice(sitting.papers, _SAMPLE)),
        "exam": list(sitting.exam.questions),
    }


def note_build(connection: Connection, sitting: Sitting) -> None:
    if connection.scalar(select(markbook.c.id)) is None:
        build = json.dumps(_description(sitting))
        connection.execute(insert(markbook).values(id=1, build=build, attempt=Contents.attempt))


def forget_build(connection: Connection) -> None:
    connection.execute(delete(markbook))


def served_draws(connection: Connection) -> dict[str, Draws]:
    """By student id, the draws that the portal has shown."""
    rows = connection.execute(select(students.c.id, students.c.draws))
    return {student_id: json.loads(draws) for student_id, draws in rows}


def changed_under_portal(connection: Connection, sitting: Sitting, *, is_own: bool = True) -> str:
    """Why the portal's answers do not fit this build, if they do not.

    In the folder's own database, a paper may still change until it has an answer.
    """
    answered = set(connection.scalars(select(answers.c.student_id).distinct()))
    if is_own and not answered:
        return ""
    if connection.scalar(select(portal.c.seed_digest)) not in (None, digest(sitting.seed)):
        return "it was made for another seed"
    served = served_draws(connection)
    if served and not is_own and not served.keys() & sitting.papers.keys():
        return "it was made for another class"
    for student_id, paper in sitting.papers.items():
        is_fixed = student_id in answered or (student_id in served and not is_own)
        if is_fixed and not agree(served[student_id], printed_draws(sitting, paper)):
            return f"student {student_id} had another paper"
    return ""


def _other_markbook(connection: Connection, sitting: Sitting, *, is_own: bool) -> str:
    if (build := connection.scalar(select(markbook.c.build))) is None:
        return ""
    noted = json.loads(build)
    if noted["seed"] != digest(sitting.seed):
        return "it was made for another seed"
    for what, known in (("class", sitting.papers), ("exam", sitting.exam.questions)):
        if not is_own and not any(name in known for name in noted[what]):
            return f"it was made for another {what}"
    return ""


def check_build(
    connection: Connection, sitting: Sitting, folder: Path, where: str, *, is_own: bool
) -> None:
    why = changed_under_portal(connection, sitting, is_own=is_own)
    if not (why := why or _other_markbook(connection, sitting, is_own=is_own)):
        return
    cure = "give each exam a database of its own"
    if is_own:
        cure = (
            "its answers go with the earlier build (after --force, the old-build folder). To go on "
            "with them, undo the edit and build again with --force. If they were a trial, run "
            f"'examsmith grade {folder} --forget portal'"
        )
    raise OtherBuildError(Fault(f"belongs to other draws: {why}", cure, where))
