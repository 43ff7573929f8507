"""Each student of a course gets their own paper, and no other course does."""

import shutil
from dataclasses import replace

from tests.app.desk.lti.school import INSTRUCTOR, LEARNER, person
from tests.app.desk.lti.users import TEACHER
from tests.app.desk.teachers import SITTING, text_of
from tests.using import edit, pages

TEST_STUDENT = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"


def copy_course(school, name, members):
    school.courses[name] = members
    school.links["2"] = replace(school.links["1"], course=name, grades={})


def test_the_class_list_has_the_active_students_each_under_an_id_of_their_own(campus):
    campus.school.courses["Statics"] += [
        person("14", "Twin Number", "0101", role="Learner"),
        person("15", "=1+1 <b>Odd</b>", "=2", email=""),
        person("16", "Gone Away", "106", status="Inactive"),
        person("17", "Test Student", roles=[LEARNER, TEST_STUDENT]),
        person("18", "Ann Assistant", roles=["Instructor", "Learner"]),
    ]
    campus.pick()
    campus.sitting()
    ids = {"101", "102", "sam.13@example.org", "twin.14@example.org", "lms-15"}
    assert set(campus.papers()) == ids
    assert "=1+1 <b>Odd</b>" in text_of(campus.enter("15"))
    assert f"{campus.papers()['102']} kg" in text_of(campus.enter("12")).replace("\u202f", " ")


def test_a_latecomer_gets_a_paper_and_no_other_changes(campus, folder):
    campus.pick()
    sitting, before = campus.sitting(), campus.papers()
    edit(folder / "hoist.yaml", "200 to 900", "1200 to 1900")  # not applied, so not theirs
    campus.school.courses["Statics"][1]["lis_person_sourcedid"] = "999"
    campus.school.courses["Statics"].append(person("14", "Lena Latecomer", "101"))
    assert "Lena Latecomer" in campus.enter("14").text
    assert "Ada Sample" in campus.enter("11").text
    campus.school.courses["Statics"].append(person("15", "Otto Onpaper", "105"))
    assert "Otto Onpaper" in campus.act(sitting, "list")
    after = campus.papers()
    assert after.items() > before.items()
    assert (len(after), max(after.values()) <= 900) == (5, True)
    assert "Otto Onpaper" in " ".join(pages(folder / "sittings/exam_statics/print.pdf"))


def test_without_a_class_list_each_student_gets_a_paper_as_they_come(campus):
    campus.school.shares_list = False
    campus.pick()
    assert "Names and Role Provisioning" in campus.launch(TEACHER).text
    first, second = (campus.signed(user) for user in ("11", "12"))
    waiting = [
        campus.browser().post("/lti/launch", data=one, follow_redirects=True)
        for one in (first, second)
    ]
    assert all("Open my paper" in campus.waited(page).text for page in waiting)
    assert set(campus.papers()) == {"101", "102"}


def test_an_exam_on_paper_shows_nothing_until_it_is_released(campus):
    campus.pick(online="no")
    sitting, page = campus.sitting(), campus.launch("11")
    assert "not online" in page.text
    assert (
        "not online"
        in campus.browser().get(f"{page.request.path}/enter", follow_redirects=True).text
    )
    campus.drop(sitting, [f"101,{campus.papers()['101'] * 9.81} N,"])
    campus.release(sitting)
    assert "2 / 5" in text_of(campus.enter("11"))


def test_a_copied_course_has_papers_and_marks_of_its_own(campus):
    school = campus.school
    campus.pick()
    old = campus.sitting()
    copy_course(school, "Statics 2", school.courses["Statics"][:2])
    assert "Ada Sample" in campus.enter("11", "2").text
    new = campus.sitting("2")
    assert set(campus.papers("exam_statics_2")) == {"101"}
    campus.drop(old, [f"101,{campus.papers()['101'] * 9.81} N,"])
    campus.release(old)
    assert (school.marks("1"), school.marks("2")) == ({"11": 2}, {})
    campus.drop(new, ["101,1 N,"])
    campus.release(new)
    assert (school.marks("1"), school.marks("2")) == ({"11": 2}, {"11": 0})
    assert "Statics ·" not in text_of(campus.launch(TEACHER, "Statics 2"))


def test_a_colleague_s_copy_waits_for_the_owner(campus):
    campus.pick()
    members = [person("3", "Col League", role=INSTRUCTOR), person("11", "Ada Sample")]
    copy_course(campus.school, "Other", members)
    assert "no exam yet" in campus.launch("11", "2").text
    assert "Is this your desk?" in campus.launch("3", "2").text
    assert campus.owner.desk.workspace.items("sitting") == []
    campus.let_in()
    campus.launch("3", "2")
    assert "Ada Sample" in campus.enter("11", "2").text


def test_picking_the_same_exam_again_keeps_the_papers(campus):
    campus.pick()
    sitting = campus.sitting()
    campus.pick()
    campus.school.links["1"].custom = campus.school.links.pop("2").custom
    assert campus.sitting() == sitting


def test_papers_printed_earlier_are_paired_without_a_guess(campus):
    school = campus.school
    sitting = campus.owner.built(
        "id\tname\n101\tAda Sample\n102\tNoé Exemple\n103\tSam Placeholder"
    )
    school.courses["Statics"].append(person("14", "Sam Placeholder"))
    campus.pick(SITTING, online="no")
    assert campus.sitting() == sitting
    masses = campus.papers("exam_1a")
    assert len(masses) == 3
    campus.drop(sitting, [f"{name},{mass * 9.81} N," for name, mass in masses.items()])
    campus.release(sitting)
    assert school.marks() == {"11": 2, "12": 2}
    assert "103 Nobody in the course is known" in campus.owner.read(f"{sitting}/lms")
    campus.act(sitting, "pair", user="14", student="103")
    campus.send()
    assert school.marks() == {"11": 2, "12": 2, "14": 2}
    copy_course(school, "Statics 2", school.courses["Statics"][:2])
    assert campus.sitting("2") != sitting
    assert school.marks("2") == {}


def test_other_papers_under_the_same_name_are_not_the_activity_s(campus, folder):
    campus.pick(online="no")
    campus.sitting()
    campus.owner.built()
    campus.restart()
    shutil.rmtree(folder / "sittings/exam_statics")
    (folder / SITTING).rename(folder / "sittings/exam_statics")
    assert "no exam yet" in campus.launch("11").text
    assert "Pick an exam" in campus.launch(TEACHER).text


def test_an_exam_that_cannot_be_built_is_explained_to_the_teacher_alone(campus, folder):
    campus.pick()
    edit(folder / "hoist.yaml", "m * g", "m * gee")
    assert "could not be prepared" in (page := campus.launch("11").text)
    assert "gee" not in page
    assert "gee" in campus.enter(TEACHER).text
    edit(folder / "hoist.yaml", "m * gee", "m * g")
    assert "Ada Sample" in campus.enter("11").text
