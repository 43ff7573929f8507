import pytest

from tests.using import rows, run, write, write_rows

BUILD = "build exam.yaml --roster roster.csv --out class --no-pdf"
REVIEW = "class/results/review.csv"
N, WHY = "clutch_brake.N", "kinds.why"


@pytest.fixture
def sat(here):
    """Out of 13. 2401 and 2402 have 11, and an open answer that waits. The others are absent."""
    write("exam.yaml", "title: Test\nquestions: [clutch_brake.yaml, kinds.yaml]")
    run(f"{BUILD} --seed 1")
    first, second, *_ = rows("class/key.csv")
    write_rows("typed.csv", [first | {WHY: "The wedge"}, second | {WHY: "The cone"}])
    return here


def marks_of(students):
    """The state and score of those who were present."""
    return {name: (s["state"], s["score"]) for name, s in students.items() if s["parts"]}


def type_in(student="2401", part=WHY, path=REVIEW, source=REVIEW, **cells):
    records = rows(source)
    next(r for r in records if (r["id"], r["part"]) == (student, part)).update(cells)
    write_rows(path, records)


def row_of(student="2401", part=WHY, path=REVIEW):
    [row] = [r for r in rows(path) if (r["id"], r["part"]) == (student, part)]
    return row
