"""Collecting, marking and finishing give what the command line gives."""

import time
import zipfile
from io import BytesIO

import pytest
from lxml import html

from examsmith.lms.downloads import READERS
from examsmith.markbook.book import GivenMark, open_markbook
from examsmith.portal.storage import schedule
from tests.app.desk.teachers import SITTING, Visitor, masses, text_of
from tests.using import edit, graded, rows, run, write


@pytest.fixture
def sitting(teacher):
    return teacher.built()


def drop(teacher, sitting, text, name="answers.csv"):
    return text_of(teacher.post(f"{sitting}/collect", batch=teacher.drop({name: text.encode()})))


def marking_form(teacher, sitting, query=""):
    page = html.fromstring(teacher.get(f"/teacher/{sitting}/mark{query}").text)
    fields = {box.name: box.get("value") for box in page.xpath("//input[@name][@name!='tick']")}
    return fields | {"student": page.xpath("//input[@name='student']/@value"), "comment": ""}


@pytest.fixture(autouse=True)
def in_the_folder(teacher, monkeypatch):
    monkeypatch.chdir(teacher.folder)


def test_the_same_slip_on_other_numbers_is_marked_together(teacher, sitting):
    weight = {name: f"{mass * 9.81:.1f}" for name, mass in masses(teacher.folder).items()}
    sheet = f"101,{weight['101']} N down\n102,{weight['102']} N down\n103,{weight['103']} N up"
    drop(teacher, sitting, f"id,hoist.F,hoist.why\n{sheet}")
    form = marking_form(teacher, sitting)
    assert form["student"] == ["101", "102"]
    teacher.post(f"{sitting}/mark", **form | {"marks": "1,5", "student": ["102"]})
    assert marking_form(teacher, sitting)["student"] == ["101"]
    found = graded(SITTING)
    assert (found["102"]["score"], found["102"]["state"]) == (1.5, "final")
    assert found["101"]["state"] == found["103"]["state"] == "provisional"


def test_a_mark_for_an_answer_that_has_since_changed_is_refused(teacher, sitting):
    run(f"grade {SITTING}", write("a.csv", "id,hoist.why,hoist.F\n101,First thought\n"))
    form = marking_form(teacher, sitting)
    run(f"grade {SITTING}", write("a.csv", "id,hoist.why,hoist.F\n101,Second thought\n"))
    assert "has changed" in text_of(teacher.post(f"{sitting}/mark", **form | {"marks": "3"}))
    assert "Second thought" in teacher.read(f"{sitting}/mark")


def test_a_final_mark_can_be_changed_and_taken_back(teacher, sitting):
    drop(teacher, sitting, "id,hoist.F,hoist.why\n101,1 N\n")
    query = "?student=101&part=hoist.F"
    for change, score in (({"marks": "1"}, 1), ({"take_back": "yes"}, 0)):
        teacher.post(f"{sitting}/mark{query}", **marking_form(teacher, sitting, query) | change)
        assert graded(SITTING)["101"]["score"] == score


def test_files_of_one_name_are_both_kept_and_each_can_be_left_out(teacher, sitting):
    assert "1 of 3" in drop(teacher, sitting, "id,hoist.F,hoist.why\n101,1 N\n")
    assert "2 of 3" in drop(teacher, sitting, "id,hoist.F,hoist.why\n102,1 N\n")
    refused = drop(teacher, sitting, "shopping\nmilk\n", "list.csv")
    assert "nothing is lost" in refused and "list.csv" in refused
    place = {"place": "answers/answers.csv"}
    assert "1 of 3" in text_of(teacher.post(f"{sitting}/sheets", counts="no", **place))
    assert "2 of 3" in text_of(teacher.post(f"{sitting}/sheets", counts="yes", **place))
    assert teacher.post(f"{sitting}/sheets", counts="yes", place="key.csv").status_code == 404


def test_a_student_whose_typed_answers_are_cleared_is_absent_again(teacher, sitting):
    address = f"{sitting}/student?student=101"
    assert "1 of 3" in text_of(teacher.post(address, part="hoist.F", was="", answer="5"))
    assert "0 of 3" in text_of(teacher.post(address, part="hoist.F", was="5", answer=""))


def test_a_student_is_marked_against_the_paper_that_they_sat(teacher, sitting):
    drop(
        teacher, sitting, f"id,hoist.F,hoist.why\n101,{masses(teacher.folder)['102'] * 9.81:.1f}\n"
    )
    teacher.post(f"{sitting}/paper", student="101", paper="102")
    assert graded(SITTING)["101"]["score"] == 2


def test_a_void_is_shown_before_it_is_made(teacher, sitting):
    drop(
        teacher, sitting, f"id,hoist.F,hoist.why\n101,{masses(teacher.folder)['101'] * 9.81:.1f}\n"
    )
    assert "2 → 0" in teacher.read(f"{sitting}/void?part=hoist.F")
    assert graded(SITTING)["101"]["score"] == 2
    teacher.post(f"{sitting}/void", part="hoist.F", action="void")
    assert graded(SITTING)["101"]["score"] == 0
    assert "0 → 2" in teacher.read(f"{sitting}/void?part=hoist.F")


def test_a_key_from_the_bank_is_mended_in_the_teacher_s_own_copy(teacher):
    exam = write(teacher.folder / "exam.yaml", "title: T\nquestions: [bank:clutches/cone]\n")
    run("build exam.yaml --copies 2 --out class")
    run("grade class", write("a.csv", "id,cone.phi,cone.C,cone.C_1,cone.wedges\n001,5 deg\n"))
    sitting = f"sittings/{teacher.id('class')}"
    teacher.post(f"{sitting}/key", part="cone.phi")
    assert "[questions/cone.yaml]" in exam.read_text()
    assert "No key and no text differs" in teacher.read(f"{sitting}/mend")
    edit("questions/cone.yaml", "answer: atan(f)", "answer: atan(f)\n    tolerance: 90%")
    assert "The marks of 1 student move" in teacher.read(f"{sitting}/mend")
    assert "now follow your edits" in text_of(teacher.post(f"{sitting}/mend"))
    assert graded("class")["001"]["score"] == 1


def test_the_report_the_gradebook_and_the_marked_papers(teacher, sitting):
    def offered(page):
        [address] = html.fromstring(page.text).xpath("//a[@download]/@href")
        return teacher.get(address).data

    weight = masses(teacher.folder)["101"] * 9.81
    drop(teacher, sitting, f"id,hoist.F,hoist.why\n101,{weight:.1f},\n102,,Because\n")
    assert "Lifting test" in teacher.read(f"{sitting}/report.html")
    book = "Student,ID,SIS User ID,SIS Login ID,Section,Lifting (7)\nPoints Possible,,,,,10\n"
    book += '"Sample, Ada",1,101,ada,A,\n"Exemple, Noé",2,102,noe,A,\n'
    page = teacher.post(f"{sitting}/gradebook", batch=teacher.drop({"canvas.csv": book.encode()}))
    marks = [line.rpartition(",")[2] for line in offered(page).decode().splitlines()[2:]]
    assert marks == ["4", ""]  # 2 out of 5; and a provisional mark stays out
    papers = zipfile.ZipFile(BytesIO(offered(teacher.post(f"{sitting}/feedback", form="zip"))))
    assert papers.namelist() == ["101.pdf", "102.pdf"]


def test_nothing_is_released_behind_the_back_of_students_who_still_write(teacher, sitting):
    teacher.post(f"{sitting}/online", online="yes")
    assert "can still answer" in text_of(teacher.post(f"{sitting}/release", released="yes"))
    shown = text_of(teacher.post(f"{sitting}/release", released="yes", writing="on"))
    assert "Hide the marks again" in shown
    assert "Release online" in text_of(teacher.post(f"{sitting}/release", released="no"))


def test_undo_leaves_a_mark_that_was_changed_since(teacher, sitting):
    drop(teacher, sitting, "id,hoist.F,hoist.why\n101,,Because\n")
    teacher.post(f"{sitting}/mark", **marking_form(teacher, sitting) | {"marks": "1"})
    with open_markbook(teacher.folder / SITTING, readers=READERS) as book:
        book.give([GivenMark("101", "hoist.why", 3)])
    assert "has changed" in text_of(teacher.post(f"{sitting}/mark/undo"))
    assert graded(SITTING)["101"]["score"] == 3


def test_an_lms_package_becomes_a_sitting(teacher, sitting):
    teacher.post(f"exams/{teacher.id('exam.yaml')}/package", to="moodle", variants=2)
    package = f"sittings/{teacher.id('packages/exam-moodle-variants')}"
    assert "In the LMS" in teacher.read("")
    for page in ("", "/collect", "/mark", "/finish"):
        assert "Lifting test" in teacher.read(package + page)


def test_the_rubric_s_ticks_are_kept_with_the_mark(teacher, sitting):
    drop(teacher, sitting, "id,hoist.F,hoist.why\n101,,Because\n")
    teacher.post(f"{sitting}/mark", **marking_form(teacher, sitting) | {"marks": "1", "tick": "2"})
    page = html.fromstring(teacher.get(f"/teacher/{sitting}/mark?student=101&part=hoist.why").text)
    assert page.xpath("//input[@name='tick'][@checked]/@value") == ["2"]


def test_late_work_is_told_and_holds_back_the_release(teacher, sitting):
    teacher.post(f"{sitting}/online", online="yes")
    student = Visitor(teacher.app)
    form = html.fromstring(student.get(rows(f"{SITTING}/links.csv")[0]["link"]).text)
    [paper] = form.xpath("//form[.//*[@name='hoist.F']]")
    site = teacher.desk.online.site(teacher.id(SITTING))
    with site.classroom.database.writing() as connection:
        schedule.close_now(connection, time.time() - 600, for_everyone=True)
    student.client.post(paper.action, data=dict(paper.form_values()) | {"hoist.F": "5"})
    assert "Late work" in teacher.read("")
    assert "1 student sent work after their time" in teacher.read(f"{sitting}/mark")
    assert "still waits" in text_of(teacher.post(f"{sitting}/release", released="yes"))
    teacher.post(f"{sitting}/online", online="no")
    assert "Ada Sample" in teacher.post(f"{sitting}/late").text
