"""The teacher's marks. Each holds only for the answer that the teacher saw."""

import time
from collections import defaultdict
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select

from examsmith.portal.storage.history import Kind, record
from examsmith.portal.storage.schema import marks


class GivenMark(NamedTuple):
    marks: float
    comment: str
    answer_digest: str


def read_marks(
    connection: Connection, student_id: str | None = None
) -> dict[str, dict[str, GivenMark]]:
    """By student and part: one student's, or everyone's."""
    query = select(marks.c.student_id, marks.c.part, *(marks.c[name] for name in GivenMark._fields))
    if student_id is not None:
        query = query.where(marks.c.student_id == student_id)
    given: dict[str, dict[str, GivenMark]] = defaultdict(dict)
    for row in connection.execute(query):
        given[row[0]][row[1]] = GivenMark(*row[2:])
    return dict(given)


def set_mark(connection: Connection, student_id: str, part: str, mark: GivenMark | None) -> None:
    """None brings back the automatic mark. The student's seat must be locked."""
    connection.execute(delete(marks).where(marks.c.student_id == student_id, marks.c.part == part))
    if mark is None:
        record(connection, student_id, Kind.UNMARKED, slot=part)
        return
    row = {"student_id": student_id, "part": part, "at": time.time(), **mark._asdict()}
    connection.execute(insert(marks), row)
    record(connection, student_id, Kind.MARKED, f"{mark.marks:g} {mark.comment}".strip(), part)
