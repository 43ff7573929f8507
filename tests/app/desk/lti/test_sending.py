"""Marks reach the gradebook, whatever happens on the way, and erase nothing there."""

import time

import pytest

from examsmith.markbook.book import GivenMark
from tests.app.desk.lti.users import TEACHER


@pytest.fixture
def sitting(campus):
    """Ada has 2 of 5, Noé has an answer that waits, and Sam is absent."""
    campus.pick(online="no")
    address, mass = campus.sitting(), campus.papers()
    campus.drop(address, [f"101,{mass['101'] * 9.81} N,", "102,1 N,Because"])
    return address


def give(campus, student, part, marks, comment=""):
    [item] = campus.owner.desk.workspace.items("sitting")
    with campus.owner.desk.books.using(item) as book:
        assert not book.give([GivenMark(student, f"hoist.{part}", marks, comment)])
    campus.send()


def comment(school, user):
    return school.links["1"].grades[user][1]


def test_only_final_released_marks_are_sent_and_each_once(campus, school, sitting):
    campus.send()
    assert school.scores == []
    assert "when you release them" in campus.owner.read(f"{sitting}/finish")
    campus.release(sitting)
    assert school.marks() == {"11": 2}
    shown = campus.owner.read(f"{sitting}/lms")
    assert "101 2 / 5 Sent Noé Exemple 102 An answer waits for you" in shown
    assert "No answers: nothing is sent" in shown
    give(campus, "102", "why", 1.5, "Précisez <b>.")
    assert school.marks() == {"11": 2, "12": 1.5}
    assert comment(school, "12") == "Question 1: 1.5/5\n1b (Hoist) – Précisez <b>."
    campus.restart()
    campus.send()
    assert len(school.scores) == 2


def test_a_corrected_mark_is_sent_again_and_none_is_taken_back(campus, school, sitting):
    school.links["1"].maximum = 20
    campus.release(sitting)
    for marks in (3, 1, 0):  # all in the same second or two
        give(campus, "102", "why", marks)
        assert school.marks() == {"11": 8, "12": 4 * marks}
    give(campus, "102", "why", None)
    campus.owner.post(f"{sitting}/release", released="no")
    give(campus, "101", "F", 1)
    assert school.marks() == {"11": 8, "12": 0}
    assert "keeps the mark that was sent earlier, 2 / 5" in campus.owner.read(f"{sitting}/lms")
    campus.release(sitting)
    assert school.marks() == {"11": 4, "12": 0}


def test_sending_outlasts_an_lms_that_is_down_and_a_restart(campus, school, sitting):
    school.is_down = True
    campus.release(sitting)
    campus.restart()
    assert "The LMS does not answer (503" in campus.owner.read(f"{sitting}/lms")
    assert "Not sent: 1" in campus.owner.read(f"{sitting}/finish")
    school.is_down = False
    campus.send()
    assert school.marks() == {"11": 2}
    assert "Not sent" not in campus.owner.read(f"{sitting}/finish")


def test_an_lms_that_is_switched_off(campus, school, sitting):
    school.close()
    campus.release(sitting)
    assert "does not answer (ConnectionError)" in campus.owner.read(f"{sitting}/lms")


def test_a_mark_taken_without_an_answer_is_still_known_as_ours(campus, school, sitting):
    school.loses_answers = True
    campus.release(sitting)
    school.loses_answers = False
    campus.restart()
    give(campus, "101", "F", 1)
    assert (school.marks(), comment(school, "11")) == ({"11": 1}, "Question 1: 1/5")


@pytest.mark.parametrize(("is_dated", "ahead"), [(True, 7200), (False, 40)])
def test_a_refused_timestamp(campus, school, sitting, is_dated, ahead):
    campus.release(sitting)
    school.dates_results = is_dated
    school.set_by_hand("11", 2, comment(school, "11"), ahead)
    give(campus, "101", "F", 1)
    assert school.marks() == {"11": 1}


def test_a_timestamp_that_stays_refused_is_shown_and_tried_again(campus, school, sitting):
    school.dates_results = False
    school.set_by_hand("11", None, "", 100)
    campus.release(sitting)
    assert "dated later" in campus.owner.read(f"{sitting}/lms")
    assert "Not sent" not in campus.act(sitting, "send")
    assert school.marks() == {"11": 2}


def test_what_was_written_in_the_lms_stays(campus, school, sitting):
    school.set_by_hand("11", 4.5, "Oral resit.")
    school.set_by_hand("13", 3, "Excused.")
    campus.release(sitting)
    assert "holds another mark, 4.5 / 5" in campus.act(sitting, "send")
    assert school.scores == []
    campus.act(sitting, "send", user="11")
    give(campus, "101", "F", 1)
    assert school.marks() == {"11": 1, "13": 3}
    assert comment(school, "11") == "Question 1: 1/5\n\nOral resit."
    school.set_by_hand("11", 4.5, "", -5)
    give(campus, "101", "F", 0)
    assert school.marks()["11"] == 4.5


def test_a_mark_that_the_gradebook_overrides_is_not_called_sent(campus, school, sitting):
    school.overridden.add("11")
    campus.release(sitting)
    assert "overridden or locked" in campus.owner.read(f"{sitting}/lms")
    campus.restart()
    campus.send()
    assert len(school.scores) == 1
    school.overridden.clear()
    assert "2 / 5 Sent" in campus.act(sitting, "send")


def test_one_refusal_stops_no_other_mark(campus, school, sitting):
    give(campus, "102", "why", 3)
    del school.courses["Statics"][1]
    campus.release(sitting)
    assert school.marks() == {"12": 3}
    assert "101 The LMS refused: 400" in campus.owner.read(f"{sitting}/lms")


def test_an_lms_with_no_column_yet_and_marks_that_cannot_be_read(campus, school, sitting):
    school.links["1"].maximum, school.shares_results = None, False
    campus.launch(TEACHER)
    campus.release(sitting)
    give(campus, "101", "F", 1)
    assert (school.links["1"].maximum, school.marks()) == (5, {"11": 1})


def test_an_lms_that_does_not_know_the_desk_s_key(campus, school, sitting, monkeypatch):
    keys = school.registration.get_tool_key_set()
    school.registration.set_tool_key_set({"keys": []})
    campus.release(sitting)
    assert "does not let the desk in (401" in campus.owner.read(f"{sitting}/lms")
    school.registration.set_tool_key_set(keys)
    monkeypatch.setattr(time, "monotonic", lambda now=time.monotonic: now() + 10)
    campus.send()
    assert school.marks() == {"11": 2}


def test_unlinked_papers_send_nothing(campus, school, sitting):
    assert "linked to no activity" in campus.act(sitting, "untie")
    campus.release(sitting)
    assert school.scores == []
    assert "Pick an exam" in campus.launch(TEACHER).text
