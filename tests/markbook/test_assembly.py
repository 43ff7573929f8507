"""Several rows of one student's answers become one script."""

from dataclasses import replace
from datetime import datetime

import pytest

from examsmith.core.exams.marks import IncompleteAnswer
from examsmith.markbook.assembly import Assembly, one_attempt_each
from examsmith.markbook.records import PORTAL, SCAN
from examsmith.markbook.seating import Seating
from examsmith.markbook.sheets.submissions import Intake, Submission
from tests.lms.classes import CLASS, sitting_of

SITTING = sitting_of({"q": "ab"})
CUT = IncompleteAnswer("x", "Cut short.")


def row(a="", b="", file="f.csv", line=2, **more):
    return Submission(CLASS[0], file, line, {"q.a": a, "q.b": b}, **more)


def merged(*rows, sitting=SITTING):
    """The answers, with `?` before one that waits, and the problems."""
    assembly = Assembly(Intake(sitting, Seating(sitting)))
    answers = assembly.script(CLASS[0], rows).answers.values()
    shown = [f"?{one.text}" if isinstance(one, IncompleteAnswer) else one for one in answers]
    return shown, [fault.message.partition(": ")[2] for fault in assembly.faults]


def kept(attempt, *rows):
    found = one_attempt_each(list(rows), attempt, lambda one: float(one.answers["q.b"] or 0))
    return [one.answers["q.a"] for one in found]


def test_attempts_go_by_time_then_by_file_and_order():
    early, late = (row(str(day), source="moodle", when=datetime(2027, 1, day)) for day in (1, 2))
    assert (kept("first", late, early), kept("last", late, early)) == (["1"], ["2"])
    assert kept("last", late, replace(early, when=None)) == ["1"]
    assert kept("last", row("sheet"), early, replace(late, finished=False)) == ["sheet", "1"]
    assert kept("last", replace(late, finished=False)) == ["2"]
    assert kept("last", early, replace(late, source="forms")) == ["1", "2"]


@pytest.mark.parametrize(
    ("source", "order", "last"), [("canvas", 1, "old"), ("canvas", 0, "new"), ("moodle", 1, "new")]
)
def test_only_canvas_numbers_attempts_across_files(source, order, last):
    old, new = row("old", source=source, order=2), row("new", "", "g.csv", source=source)
    assert kept("last", old, replace(new, order=order)) == [last]


def test_the_best_attempt_is_the_latest_of_those_that_score_most():
    rows = [row(a, b, source="moodle") for a, b in ("a2", "b2", "c1")]
    assert (kept("best", *rows), kept("best", *rows[1:])) == (["b"], ["b"])


@pytest.mark.parametrize(
    ("first", "second", "answer"),
    [
        ("a  b", "a b", "a  b"),
        ("1,5", "1.50", "1,5"),
        ("1,500", "1.5", "?1,500 | 1.5"),
        ("a", "b", "?a | b"),
        ("1", "2", "?1 | 2"),
        ("-", "2", "2"),
        (CUT, "2", "2"),
        (CUT, replace(CUT, text="y"), "?x"),
    ],
)
def test_two_rows_agree_or_the_answer_waits(first, second, answer):
    answers, faults = merged(row(first), row(second, line=3))
    assert answers == [answer, ""]
    assert faults == ["this row and f.csv:2 disagree on q.a"] * ("|" in answer)


def test_a_photo_is_never_replaced_by_a_typed_copy():
    photo = row(CUT, file="the portal", line=None, kind=PORTAL)
    assert merged(photo, row("2")) == (["?x | 2", ""], ["this row and the portal disagree on q.a"])


def test_a_scan_that_disagrees_waits_but_is_no_fault_of_the_file():
    assert merged(row("1"), row("2", file="scan", kind=SCAN)) == (["?1 | 2", ""], [])


def test_a_disagreement_names_at_most_five_other_rows():
    _, [fault] = merged(*(row(str(line), line=line) for line in range(1, 9)))
    assert "f.csv:5 disagree" in fault
    assert merged(row("1"), row("2"))[1] == ["this row and an earlier row disagree on q.a"]


def test_an_answer_of_a_student_said_to_be_absent_waits():
    absent = row(attended=False, said_absent=True)
    assert merged(absent, row("1", line=3))[0] == ["?ABS | 1", ""]


def test_an_unfinished_attempt_may_hold_what_is_blank():
    unfinished = row(finished=False, unread="sheets.missing_column")
    assert merged(row("1"), unfinished)[0] == ["1", "?"]


def test_an_lms_marks_each_part_on_the_variant_that_it_drew():
    exported = sitting_of(dict.fromkeys("pq", "ab"), entries=[{"pick": 1, "from": ["p", "q"]}])
    exported = replace(exported, lms_format="canvas")
    one, two, *_ = exported.papers.values()
    rows = row("1", papers={"q.a": one}), row("", "2", papers={"q.b": two})
    script = Assembly(Intake(exported, Seating(exported))).script(CLASS[0], rows)
    assert (script.papers, script.part_papers) == ({"q": one}, {"q.b": two})
    both = replace(rows[0], answers={"q.a": "1", "q.b": "", "p.a": "3"})
    answers, [fault] = merged(both, sitting=exported)
    assert answers == ["1", ""] and fault.endswith("so p.a is not marked")
