"""Moodle's Responses and Canvas's Student Analysis, for a quiz that is only an answer sheet."""

from datetime import datetime

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from examsmith.core.errors import InputError
from examsmith.markbook.sheets.times import read_times
from tests.lms.classes import read, sitting_of
from tests.lms.reports import CANVAS, NEW, OLD, SITTING, moodle


@pytest.mark.parametrize("header", [NEW, OLD])
@pytest.mark.parametrize(
    ("cells", "answers", "words"),
    [
        (["part 1: 1; 2; part 2: ; part 3: =1+1", "-3.2"], ["1; 2", "", "=1+1", "-3.2"], ""),
        (["partie 1\xa0: 1,5; partie 2\xa0: 2; partie 3\xa0:", "-"], ["1,5", "2", "", ""], ""),
        (["Teil 1: a; Teil 2: b; Teil 3: c", "part 1: d"], ["a", "b", "c", "d"], ""),
        (["-", "+4"], ["", "", "", "+4"], ""),
        (["part 1: 1; part 2: x", "4"], ["1", "?x", "?", "4"], "cut it short"),
        (["part 1: x1; part 3: 3", "4"], ["?x1", "?", "3", "4"], "cut it short"),
        (["-", ""], ["", "", "", "?"], "cut it short"),
        (["7", "4"], ["?7", "?7", "?7", "4"], "has 1 gap(s), but the question has 3"),
        (["-", "part 1: a; part 2:"], ["", "", "", "?part 1: a; part 2:"], "question text"),
    ],
)
def test_moodle_cells(tmp_path, header, cells, answers, words):
    found, faults = read(SITTING, tmp_path, moodle(("Terminé", "", *cells), header=header))
    assert found == {"7": answers}
    assert [words in fault for fault in faults] == ([True] if words else [])


@pytest.mark.parametrize(("attempt", "kept"), [("first", "1"), ("last", "2"), ("best", "1.6")])
def test_attempts_are_ordered_by_time_and_not_by_row(tmp_path, attempt, kept):
    report = moodle(
        ("Finished", "2 January 2027  1:05 PM", "-", "2"),
        ("In progress", "3 January 2027  9:00 AM", "-", "-"),
        ("Finished", "2 January 2027  11:30 AM", "-", "1.6"),
        ("Finished", "30 December 2026  9:00 AM", "-", "1"),
    )
    answers, [fault] = read(SITTING, tmp_path, report, attempt=attempt)
    assert answers["7"][3] == kept
    assert fault.startswith("1.csv:3: ") and "unfinished" in fault


def test_a_quiz_with_fewer_gaps_is_not_taken_for_cut_cells(tmp_path):
    short = ("Finished", "", "part 1: 1; part 2: 3", "4")
    answers, _ = read(SITTING, tmp_path, moodle(short, short))
    assert [answer[0] for answer in answers["7"]] == ["?", "?", "?", "4"]


def test_another_count_of_questions(tmp_path):
    with pytest.raises(InputError, match=r"has 2 responses, but the exam has 1 .*tick"):
        read(sitting_of({"gear": ["z"]}), tmp_path, moodle(("Finished", "", "1", "2")))


@settings(derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.lists(st.sampled_from(["part ", "partie ", "1", "2", "3", ":", "; ", " ", "<", "-"])))
def test_any_moodle_cell_gives_every_part_something(tmp_path, pieces):
    answers, _ = read(SITTING, tmp_path, moodle(("Finished", "", "".join(pieces), "4")))
    assert len(answers["7"]) == 4


@pytest.mark.parametrize(
    ("cells", "last"),
    [
        (["21 décembre 2026  12:58"], (2026, 12, 21, 12, 58)),
        (["Monday  December 21 2026  12:05 AM"], (2026, 12, 21, 0, 5)),
        (["mar. 3 févr. 2026 14h05"], (2026, 2, 3, 14, 5)),
        (["2026/10/04 10:15:00 PM GMT+5:30"], (2026, 10, 4, 22, 15)),
        (["2/16/2026 7:37:00", "3/2/2026 7:37:00"], (2026, 3, 2, 7, 37)),
        (["01/10/2026 7:37:00", "02/10/2026 7:37:00"], (2026, 10, 2, 7, 37)),
    ],
)
def test_times(cells, last):
    assert read_times(cells)[-1] == datetime(*last)


@pytest.mark.parametrize(("attempt", "kept"), [("first", "old"), ("last", "1,5")])
def test_canvas(tmp_path, attempt, kept):
    text = (
        f"{CANVAS}\n"
        'Nono,7,,S,1,2026-05-02 10:00:00 UTC,2,"1\\,5,,3",0,"4\\,5",0,0,0\n'
        'Nono,7,,S,1,2026-05-01 10:00:00 UTC,1,"old,,3",0,"4\\,5",0,0,0\n'
        'Li Wei,8,A9,S,1,2026-05-01 10:00:00 UTC,1,"1,3",0,,0,0,0\n'
    )
    answers, [fault] = read(SITTING, tmp_path, text, attempt=attempt)
    assert answers == {"0042": [kept, "", "3", "4,5"], "A9": ["?1,3", "?1,3", "?1,3", ""]}
    assert fault.startswith("1.csv:4: ") and "2 blank(s) for 3" in fault
