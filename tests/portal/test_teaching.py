"""The teacher's pages: times, links, marks, release and downloads."""

import csv
import io
import time
import zipfile
from datetime import datetime
from urllib.request import urlopen

from examsmith.portal.web.site import RECEIVED_AT
from tests.portal.sites import AMEL, KHADY, NOE, PHOTO, WHY, C, N
from tests.portal.visitors import give_marks, hand_in, image
from tests.using import rows, write, write_rows


def in_minutes(minutes):
    return datetime.fromtimestamp(time.time() + minutes * 60).strftime("%Y-%m-%dT%H:%M")


def own_page(site, student):
    return site.teacher(f"/teacher/student?id={student}")


def score(page):
    return page.all("//p[@class='score']/strong")


def test_the_servers_clock_opens_and_closes_the_exam_and_extra_time_runs_on(site, wait):
    site.teacher().press("Set the times", opens=in_minutes(10), closes=in_minutes(70))
    own_page(site, NOE).press("Set extra time", minutes="20")
    early = site.paper(AMEL)
    assert "The exam opens on" in early.text and "lining" not in early.html
    wait(11)
    amel, noe = site.paper(AMEL), site.paper(NOE)
    assert 57 * 60 < amel.autosave({N: "1"}).json["seconds_left"] <= 59 * 60
    wait(60)
    late = amel.press("Save", {C: "2"})
    assert late.status == 403 and "Your saved answers count as handed in" in late.text
    assert noe.autosave({N: "3"}).status_code == 200
    assert "lining" not in site.paper(KHADY).html
    wait(20)
    assert noe.autosave({C: "4"}).status_code == 403
    assert "still cannot answer" in own_page(site, AMEL).press("Set extra time", minutes="5").text
    assert (site.typed(AMEL), site.typed(NOE)) == ({N: "1"}, {N: "3"})
    history = own_page(site, AMEL).follow("History of changes")
    assert history.all("//tbody/tr[2]/td")[1:] == ["Refused: too late", "1b", "2"]


def test_a_save_that_came_in_time_is_not_late_for_having_waited_in_the_server(site):
    page, portal, came = site.paper(AMEL), site.application.wsgi_app, time.time() - 1
    site.close()
    assert page.autosave({C: "1"}).status_code == 403
    site.application.wsgi_app = lambda environ, reply: portal(environ | {RECEIVED_AT: came}, reply)
    assert page.autosave({N: "1"}).status_code == 200
    assert site.typed(AMEL) == {N: "1"}


def test_closing_spares_extra_time_until_that_is_ended_and_reopening_undoes_both(site):
    amel, noe = site.paper(AMEL), site.paper(NOE)
    own_page(site, NOE).press("Set extra time", minutes="20")

    def may_save(turn):
        return [p.autosave({N: str(turn)}, f"t:{turn}").status_code == 200 for p in (amel, noe)]

    closed = site.close()
    assert may_save(1) == [False, True] and "still have extra time: 1" in closed.text
    closed = closed.press("End extra time too").press("Yes, close now")
    assert may_save(2) == [False, False]
    own_page(site, AMEL).press("Set extra time", minutes="5")
    assert may_save(3) == [True, False]
    closed.press("Reopen the exam")
    assert may_save(4) == [True, True]


def test_impossible_times_and_minutes_change_nothing(site):
    for opens, closes in [(in_minutes(9), in_minutes(5)), ("soon", ""), ("0001-01-01T00:00", "")]:
        page = site.teacher().press("Set the times", opens=opens, closes=closes)
        assert "Nothing was changed" in page.text and "The exam is open" in page.text
    for minutes in ("-5", "1.5", "9" * 30):
        page = own_page(site, AMEL).press("Set extra time", minutes=minutes)
        assert "Nothing was changed" in page.text and page.value("minutes") == "0"


def test_progress_counts_each_students_parts(site):
    site.paper(AMEL).press("Save", {N: "1", WHY: "So.", PHOTO: image()})
    hand_in(site.paper(NOE), {N: "1"})
    page = site.teacher()
    assert page.all("//tbody/tr/td[2]")[:3] == ["Writing", "Handed in", "Not started"]
    assert page.all("//tbody/tr/td[3]")[:3] == ["2 / 10", "1 / 10", "0 / 10"]
    assert site.close().all("//tbody/tr/td[2]")[0] == "Collected at closing"
    assert site.teacher("/teacher?find=noe+LEF").all("//tbody/tr/th") == ["Noé Lefèvre"]


def test_a_new_link_ends_the_old_link_code_and_browser_and_keeps_the_answers(site):
    old_link, old_code = site.link(AMEL), site.code(AMEL)
    page = site.paper(AMEL).press("Save", {N: "500"})
    shown = own_page(site, AMEL).press("Make a new link")
    assert shown.all("//*[@id='link' or @id='code']") == [site.code(AMEL), site.link(AMEL)]
    assert site.visitor().get(old_link).status == 404
    assert site.visitor().get("/").press("Open my paper", code=old_code).status == 403
    assert page.visitor.get("/paper").status == page.autosave({N: "1"}).status_code == 403
    assert site.paper(AMEL).value(N) == "500"


def test_a_paper_given_back_can_change_and_the_mark_of_a_changed_answer_lapses(site):
    hand_in(site.paper(AMEL), {WHY: "First.", "kinds.joint": "keyway"})
    page = give_marks(own_page(site, AMEL), {(AMEL, WHY): "2", (AMEL, "kinds.joint"): "0.5"})
    assert site.graded()[AMEL].score == 2.5
    stale = page.press("Give the paper back")
    site.paper(AMEL).press("Save", {WHY: "Second."})
    assert (site.graded()[AMEL].state, site.graded()[AMEL].score) == ("provisional", 0.5)
    assert "Your mark of 2 no longer counts" in own_page(site, AMEL).text
    refused = give_marks(stale, {(AMEL, WHY): "1"})
    assert "the student has changed this answer" in refused.text and "Second." in refused.text
    refused.press("Save the marks")
    assert site.graded()[AMEL].score == 1.5


def test_the_queue_is_marked_part_by_part_beside_the_rubric(site):
    for student in (AMEL, NOE, KHADY):
        hand_in(site.paper(student), {WHY: f"Says {student}."})
    queue = site.teacher("/teacher/review").follow("Mark 3")
    for entry, student in zip(queue.all("//article"), (AMEL, NOE, KHADY), strict=True):
        assert f"Says {student}." in entry and "The wedge multiplies the force (1)" in entry
    marks = {(AMEL, WHY): ("1,5", "Nearly."), (NOE, WHY): "3", (KHADY, WHY): ("", "Hm.")}
    refused = give_marks(queue, marks)
    assert refused.all("//article//*[@role='alert']") == [
        "Not saved: give a number from 0 to 2.",
        "Not saved: give a mark with the comment.",
    ]
    assert (refused.value("marks.1"), refused.value("comment.2")) == ("3", "Hm.")
    done = give_marks(refused, {(NOE, WHY): "2", (KHADY, WHY): "0"})
    assert "No answer is waiting for you." in done.text
    graded = site.graded()
    assert [graded[one].score for one in (AMEL, NOE, KHADY)] == [1.5, 2, 0]
    assert (graded[KHADY].state, graded[AMEL].parts[WHY].feedback) == ("final", "Nearly.")


def test_any_mark_can_be_overridden_and_restored_but_not_over_a_colleagues(site):
    hand_in(site.paper(AMEL), site.clutch(AMEL))
    mine, colleagues = own_page(site, AMEL), own_page(site, AMEL)
    give_marks(colleagues, {(AMEL, C): "0.5"})
    give_marks(mine, {(AMEL, N): "0"})
    assert site.graded()[AMEL].score == 0 + 0.5 + 1
    assert "changed to 0.5 on another page" in give_marks(mine, {(AMEL, C): "1"}).text
    give_marks(own_page(site, AMEL), {(AMEL, C): ""})
    assert site.graded()[AMEL].score == 0 + 2 + 1


def test_release_closes_the_exam_and_shows_marks_until_it_is_withdrawn(site):
    right, writing = site.clutch(AMEL), site.paper(NOE)
    hand_in(site.paper(AMEL), right | {WHY: "So."})
    give_marks(own_page(site, AMEL), {(AMEL, WHY): ("1", "Say why.")})
    asked = site.teacher("/teacher/results").press("Release the results")
    assert "Students who may still answer: 3" in asked.text and not score(site.paper(AMEL))
    released = asked.press("Close and release")
    assert writing.autosave({N: "1"}).status_code == 403
    assert "Not saved" in writing.press("Save", {N: "1"}).text
    page = site.paper(AMEL)
    assert score(page) == ["5 / 13"] and "1 out of 2. Say why." in page.text
    assert float(page.all("//menclose//mn")[1]) == float(right[C])
    assert "No answer of yours" in site.paper(KHADY).text
    assert "withdraw the results first" in site.teacher().press("Set the times").text
    released.press("Withdraw the results")
    assert not score(site.paper(AMEL)) and "Say why" not in site.paper(AMEL).html


def test_void_txt_and_review_csv_count_in_the_portal_as_in_grade(site):
    hand_in(site.paper(AMEL), site.clutch(AMEL) | {WHY: "So."})
    site.graded()
    give_marks(own_page(site, AMEL), {(AMEL, WHY): "2"})
    site.release()
    assert score(site.paper(AMEL)) == ["6 / 13"]
    sheet = site.folder / "results" / "review.csv"
    write_rows(sheet, [row | {"marks": "0.5"} for row in rows(sheet)])
    write(site.folder / "void.txt", C)
    assert score(site.paper(AMEL)) == ["2.5 / 11"]
    assert (site.graded()[AMEL].score, site.graded()[AMEL].out_of) == (2.5, 11)
    assert "0.5" in own_page(site, AMEL).tree.xpath("//input[@data-marks]/@value")
    write(site.folder / "void.txt", "no.such")
    assert site.paper(AMEL).status == 503
    assert "void.txt:1" in site.teacher("/teacher/results").text
    assert "new link and code are below" in own_page(site, NOE).press("Make a new link").text


def test_the_downloads_are_the_files_of_grade(site):
    hand_in(site.paper(AMEL), site.clutch(AMEL))
    site.graded()
    page = site.teacher("/teacher/results")
    links = page.tree.xpath("//a[contains(@href, '/files/')]")
    files = {link.text: page.visitor.client.get(link.get("href")).data for link in links}
    for name in ("grades.csv", "report.html"):
        assert files[name] == (site.folder / "results" / name).read_bytes()
    assert f"{AMEL},Amel Trabelsi,final,4,13" in files["grades.csv"].decode()
    assert b"<quiz>" in files["moodle-sheet.xml"]
    assert all(
        zipfile.is_zipfile(io.BytesIO(files[n])) for n in ("grades.xlsx", "canvas-sheet.zip")
    )


def test_an_lms_gradebook_comes_back_with_the_marks(site):
    hand_in(site.paper(AMEL), site.clutch(AMEL))
    book = "First name,Last name,Email address,Quiz: Clutches (Real)\n"
    book += "Amel,Trabelsi,amel@example.org,-\n"

    def fill(**typed):
        page = site.teacher("/teacher/results")
        address, fields = page.fields("Fill in the marks")
        upload = {"gradebook": (io.BytesIO(book.encode()), "../Grades.csv")}
        return page.visitor.post(address, fields.to_dict() | upload | typed)

    assert "Grades.csv: does not say what" in fill().text and "“Maximum grade”" in fill().text
    page = fill(maximum="26")
    assert "(absent): Noé Lefèvre" in page.text
    with urlopen(page.tree.xpath("//a[starts-with(@href, 'data:')]/@href")[0]) as filled:
        assert list(csv.reader(io.StringIO(filled.read().decode())))[1][3] == "8"
