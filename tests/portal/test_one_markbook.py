"""The portal and `grade` share one markbook."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import examsmith
from examsmith import InputError
from tests.portal.sites import AMEL, KHADY, NOE, WHY, C, InProcess, N, build
from tests.portal.visitors import give_marks, hand_in
from tests.using import edit, rows, write, write_rows


def grade(site, *files, **options):
    graded = examsmith.grade(site.folder, *files, database=site.database, **options)
    return {one.id: (one.state, one.score) for one in graded.students if one.parts}


def queue(site, part=WHY):
    return site.teacher(f"/teacher/review?part={part}")


def sheet_of_kinds(site, **more):
    """Amel's second question: right, with an open answer."""
    key = rows(site.folder / "key.csv")[0]
    own = {name: text for name, text in key.items() if not name.startswith("clutch")}
    return write_rows(site.folder.parent / "kinds.csv", [own | {WHY: "The wedge"} | more])


def test_a_sheet_the_portal_and_a_make_up_give_the_same_marks_everywhere(site):
    build(site.folder.parent, spares=1)
    hand_in(site.paper(AMEL), site.clutch(AMEL))
    blanks = dict.fromkeys(rows(site.folder / "key.csv")[0], "")
    late = write_rows(
        site.folder.parent / "late.csv", [blanks | site.clutch("spare-1") | {"id": NOE}]
    )
    grade(site, sheet_of_kinds(site))
    marks = grade(site, late, add=True, paper={NOE: "spare-1"})
    assert marks == {AMEL: ("provisional", 11), NOE: ("final", 4)}
    assert "The wedge" in queue(site).all("//p[@class='typed']")
    give_marks(queue(site), {(AMEL, WHY): "1.5"})
    site.release()
    assert "Your mark: 12.5 / 13" in site.paper(AMEL).text
    assert "Your mark: 4 / 13" in site.paper(NOE).text
    assert grade(site) == {AMEL: ("final", 12.5), NOE: ("final", 4)}
    download = site.teacher().visitor.client.get("/teacher/files/grades.csv")
    assert download.data == (site.folder / "results" / "grades.csv").read_bytes()


def test_two_sources_that_disagree_wait_in_the_portals_queue(site):
    hand_in(site.paper(AMEL), site.clutch(AMEL) | {"kinds.joint": "pivot"})
    assert grade(site, sheet_of_kinds(site, **{WHY: ""}))[AMEL] == ("provisional", 10)
    page = queue(site, "kinds.joint")
    assert "pivot | " in page.text and "two sources" in page.text
    give_marks(page, {(AMEL, "kinds.joint"): "1"})
    assert grade(site)[AMEL] == ("final", 11)


def test_the_rubrics_ticks_are_kept_with_the_mark(site):
    hand_in(site.paper(AMEL), {WHY: "So."})
    queue(site).press("Save the marks", {"marks.1": "1", "tick.1.2": "on"})
    assert grade(site) == grade(site) == {AMEL: ("final", 1)}
    assert queue(site, f"{WHY}&show=all").tree.xpath("//input[@checked]/@name") == ["tick.1.2"]


def test_a_doubtful_answer_from_a_sheet_is_tagged_as_waiting(site):
    grade(site, sheet_of_kinds(site, **{WHY: "", N: "5 zorks"}))
    page = site.teacher(f"/teacher/student?id={AMEL}")
    assert len(page.all("//*[@class='tag writing']")) == 3  # with the two that have no column


def test_a_latecomer_is_marked_in_the_portal(site):
    build(site.folder.parent, spares=1)
    late = write(site.folder.parent / "late.csv", f"id,{WHY}\n900,It wedges")
    grade(site, late, paper="900=spare-1")
    give_marks(queue(site), {("900", WHY): "2"})
    assert site.teacher("/teacher/results").follow("900").status == 200
    assert grade(site)["900"][1] == 2


def test_a_trial_of_the_portal_is_cleared_and_the_rest_is_kept(site):
    link, page = site.link(NOE), site.paper(NOE).press("Save", {WHY: "Testing"})
    grade(site, sheet_of_kinds(site, **site.clutch(AMEL)), void=C)
    give_marks(queue(site), {(AMEL, WHY): "2", (NOE, WHY): "1"})
    site.release()
    assert grade(site, forget="portal") == {AMEL: ("final", 11)}
    assert not examsmith.grade(site.folder, database=site.database).warnings
    site.teacher().press("Set the times", opens="", closes="")
    assert site.link(NOE) == link and site.paper(NOE).value(WHY).strip() == ""
    assert page.autosave({WHY: "Testing again"}).status_code == 403
    [copy] = site.folder.glob("portal-before-*.sqlite")
    assert b"Testing" in copy.read_bytes()


def test_marks_from_a_sheet_move_with_the_folder_to_postgresql(folder, postgres, stopping):
    typed = write_rows(folder.parent / "typed.csv", [rows(folder / "key.csv")[0] | {WHY: "So"}])
    examsmith.grade(folder, typed, settle=True, void=N)
    assert grade(stopping(InProcess(folder, postgres))) == {AMEL: ("final", 10)}


def test_force_under_portal_answers_can_be_undone_or_cleared(site):
    sources = site.folder.parent
    hand_in(site.paper(AMEL), site.clutch(AMEL) | {WHY: "So."})
    give_marks(queue(site), {(AMEL, WHY): "2"})
    build(sources, force=True, seed=2, database=site.database)
    with pytest.raises(InputError, match="undo the edit"):
        grade(site)
    [aside] = site.folder.glob("old-build-*")
    assert examsmith.grade(aside).students[0].score == 6
    build(sources, force=True, database=site.database)
    assert grade(site) == {AMEL: ("final", 6)}
    build(sources, force=True, seed=2, database=site.database)
    assert grade(site, forget="portal") == {}
    site.paper(AMEL).press("Save", {N: site.clutch(AMEL)[N]})
    assert grade(site) == {AMEL: ("final", 1)}


def test_grade_beside_the_portal_loses_no_mark(site):
    students = (AMEL, NOE, KHADY)
    for student in students:
        hand_in(site.paper(student), {WHY: "So."})

    def mark():
        for marks in ("0.5", "1", "1.5"):
            for student in students:
                give_marks(queue(site, f"{WHY}&show=all"), {(student, WHY): marks})

    with ThreadPoolExecutor() as pool:
        marking = pool.submit(mark)
        while not marking.done():
            grade(site)
        marking.result()
    assert grade(site) == dict.fromkeys(students, ("final", 1.5))


KILLED = """
import os, sys, pathlib, sqlalchemy, examsmith
left = int(sys.argv[1])
def step(*_):
    global left
    if (left := left - 1) < 0:
        os._exit(9)
sqlalchemy.event.listen(sqlalchemy.Engine, "commit", step)
for name in ("replace", "rename"):
    setattr(pathlib.Path, name, lambda *a, do=getattr(pathlib.Path, name): (step(), do(*a))[1])
if sys.argv[2] == "grade":
    examsmith.grade("class", "typed.csv", void="1a")
else:
    examsmith.build("exam.yaml", roster="roster.csv", out="class", pdf=False, force=True)
"""


@pytest.mark.parametrize(("command", "steps"), [("grade", range(7)), ("build", (0, 2, 5, 8, 11))])
def test_a_run_that_is_killed_at_any_step_loses_no_mark(folder, command, steps, monkeypatch):
    monkeypatch.chdir(folder.parent)
    write_rows("typed.csv", [rows("class/key.csv")[0] | {WHY: "So"}])
    examsmith.grade("class", "typed.csv", void="1a" if command == "build" else ())
    sheet = "class/results/review.csv"
    write_rows(sheet, [row | {"marks": "1.5"} for row in rows(sheet)])
    edit("exam.yaml", "Clutches", "Clutches" if command == "grade" else "Mock exam")
    ends = [
        subprocess.run([sys.executable, "-c", KILLED, str(n), command], check=False).returncode
        for n in (*steps, 1000)
    ]
    assert ends[0] == 9 and ends[-1] == 0
    first = examsmith.grade("class").students[0]
    assert (first.state, first.score, first.out_of) == ("final", 11.5, 12)
