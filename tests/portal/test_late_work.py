"""Late work reaches the teacher, and what ends an exam is asked about first."""

import examsmith
from examsmith.portal.storage import answers
from tests.portal.sites import AMEL, KHADY, NOE, PHOTO, WHY, C, N
from tests.portal.test_teaching import in_minutes
from tests.portal.visitors import hand_in, image

ACCEPT = "Accept the ticked answers"


def test_late_work_is_told_everywhere_and_counts_once_it_is_accepted(site):
    page, right = site.paper(AMEL).press("Save", {N: "1"}), site.clutch(AMEL)
    site.close()
    assert page.autosave({N: "2", C: right[C]}).status_code == 403
    assert page.autosave({N: right[N], PHOTO: image()}, "tab:2").status_code == 403
    assert site.typed(AMEL) == {N: "1"}
    assert "waiting for your teacher to accept it: 1a, 1b, 2g." in site.paper(AMEL).text
    for address in ("", "/review", "/results", f"/student?id={AMEL}"):
        assert "does not count yet: 1." in site.teacher(f"/teacher{address}").text
    assert "came late" not in site.teacher(f"/teacher/student?id={NOE}").text
    notes = examsmith.grade(site.folder, database=site.database).notes
    assert any("Sent work late" in note and AMEL in note for note in notes)
    assert "late work waits" in site.teacher("/teacher/results").press("Release the results").text
    late = site.teacher().follow("Accept it or leave it out")
    assert late.all("//p[@class='typed']") == [right[N], "1", right[C]]
    rest = late.press(ACCEPT, answer=late.fields(ACCEPT)[1].getlist("answer")[:2])
    assert site.typed(AMEL) == {N: right[N], C: right[C]} and site.graded()[AMEL].score == 3
    assert "No late work is waiting" in rest.press("Leave them out").text
    assert "decided meanwhile" in rest.press(ACCEPT).text and WHY not in site.typed(AMEL)
    assert "came late" not in site.teacher().text and "Sent late" not in site.paper(AMEL).text


def test_only_the_late_answer_that_the_teacher_saw_is_accepted(site, monkeypatch):
    monkeypatch.setattr(answers, "_MOST_REFUSALS_KEPT", 1)
    page = site.paper(AMEL)
    site.close()
    page.autosave({N: "1"})
    seen = site.teacher("/teacher/late")
    site.teacher("/teacher/results").press("Release the results").press("Release anyway")
    page.autosave({N: "2"}, "tab:2")
    again = seen.press(ACCEPT)
    assert site.graded()[AMEL].state == "absent" and "after the solutions were" in again.text
    again.press(ACCEPT)
    assert site.typed(AMEL) == {N: "2"}


def test_an_overtaken_save_and_an_answer_given_again_in_time_are_not_late_work(site):
    page = site.paper(AMEL)
    page.autosave({N: "530"}, "tab:2")
    closed = site.close()
    page.autosave({N: "53"}, "tab:1")
    assert "came late" not in site.teacher().text
    page.autosave({C: "1"}, "tab:3")
    closed.press("Reopen the exam")
    assert "came late" in site.teacher().text
    page.autosave({C: "2"}, "tab:4")
    assert "came late" not in site.teacher().text


def test_closing_and_releasing_ask_first_and_an_absent_student_sees_no_solution(site):
    hand_in(site.paper(AMEL), {WHY: "So."})
    site.paper(NOE)
    asked = site.teacher().press("Close the exam")
    assert "allowed to answer: 3" in asked.text and "The exam is open" in site.teacher().text
    asked = asked.press("Yes, close now").follow("Results").press("Release the results")
    assert "not marked yet: 1" in asked.text and "Your mark" not in site.paper(AMEL).text
    asked.press("Release anyway")
    assert "lining" in site.paper(AMEL).text
    for absent in map(site.paper, (NOE, KHADY)):
        assert "no solution is shown" in absent.text and "lining" not in absent.html


def test_a_program_still_hands_in_closes_and_releases_with_one_request_each(site):
    page, teacher = site.paper(AMEL), site.teacher()
    address, fields = page.press("Hand in").fields("Hand in anyway")
    assert (
        fields["action"] == "hand-in" and "is handed in" in page.visitor.post(address, fields).text
    )
    token = {"csrf_token": teacher.value("csrf_token")}
    assert "The exam is closed" in teacher.visitor.post("/teacher/close", token).text
    assert "are released" in teacher.visitor.post("/teacher/release", token).text


def test_reopening_keeps_the_closing_time_or_asks_for_a_new_one(site, wait):
    def minutes_left():
        return page.autosave({N: "1"}).json["seconds_left"] / 60

    site.teacher().press("Set the times", closes=in_minutes(60))
    page = site.paper(AMEL)
    site.close().press("Reopen the exam")
    assert 57 < minutes_left() <= 60
    wait(61)
    asked = site.teacher().press("Reopen the exam")
    assert "has passed" in asked.text and "The exam is closed" in site.teacher().text
    assert "Nothing was changed" in asked.press("Reopen for that long", minutes="-1").text
    asked.press("Reopen for that long", minutes="10")
    assert 9 < minutes_left() <= 10
    wait(11)
    reopened = site.teacher().press("Reopen the exam").press("Reopen with no closing time")
    assert "No closing time is set" in reopened.text
