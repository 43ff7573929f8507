"""Files, scans and papers: what a markbook remembers, and what it refuses."""

import shutil
from pathlib import Path

import openpyxl
import pytest

import examsmith
from examsmith.markbook.book import GivenMark, open_markbook
from examsmith.markbook.records import SCAN, Entry
from tests.markbook.conftest import BUILD, WHY, N, marks_of, row_of, type_in
from tests.using import edit, graded, pages, rows, run, write, write_rows

WORKSHEET = "Identifier,Full name,ID number,Grade,Maximum grade"
PARTS = (N, "clutch_brake.C", "clutch_brake.P")


def present(command, status=0):
    return list(marks_of(graded(command, status)))


def test_files_are_replaced_added_and_forgotten(sat):
    write_rows("late.csv", rows("class/key.csv")[2:3])
    assert "no answers to mark" in run("grade class", status=1).stderr
    assert present("class typed.csv") == ["2401", "2402"]
    assert "No longer marked: typed.csv" in run("grade class late.csv").stdout
    assert present("class") == ["2403"]
    assert present("class typed.csv --add") == ["2401", "2402", "2403"]
    Path("late.csv").unlink()
    assert present("class") == ["2401", "2402", "2403"]
    assert "typed.csv, " not in run("grade class --forget lost.csv", status=1).stdout
    assert present("class --forget late.csv") == present("class") == ["2401", "2402"]


def test_the_key_is_a_trial_and_a_refused_file_changes_nothing(sat):
    graded("class typed.csv")
    assert len(present("class class/key.csv")) == 5
    run("grade class roster.csv", status=1)
    assert present("class") == ["2401", "2402"]


def test_a_file_that_was_edited_since_is_named(sat):
    assert "has changed" not in run("grade class typed.csv").stdout
    edit("typed.csv", "The cone", "A cone")
    assert "typed.csv has changed since it was given" in run("grade class").stdout
    assert graded("class typed.csv --add")["2402"]["parts"][N]["status"] == "right"


def test_a_folder_with_only_exam_json_is_graded(sat):
    Path("bare").mkdir()
    shutil.copy("class/exam.json", "bare")
    assert marks_of(graded("bare typed.csv"))["2401"] == ("provisional", 11)


def test_two_swapped_papers_are_named_and_marked(here):
    run(f"{BUILD} --seed 1")
    first, second, *_ = rows("class/key.csv")
    typed = [first | {"id": "2402", "name": ""}, second | {"id": "2401", "name": ""}]
    write_rows("typed.csv", typed)
    assert "--paper 2401=2402" in run("grade class typed.csv").stdout
    code = examsmith.grade("class").students[0].script.papers["shaft"].code
    result = examsmith.grade("class", paper={"2401": "2402", "2402": code.lower()})
    assert [student.score for student in result.students[:2]] == [20, 20]
    assert "--paper" not in run("grade class").stdout
    assert graded("class --paper 2401=")["2401"]["score"] < 20 == graded("class")["2402"]["score"]


@pytest.mark.parametrize(
    ("flag", "words"),
    [
        ("2401", "who sat which paper"),
        ("2401=spare-1", "build --spares"),
        ("2401=77", "no paper '77'"),
        ("77=2401", "exactly one student"),
    ],
)
def test_a_wrong_paper_is_refused(sat, flag, words):
    assert words in run(f"grade class typed.csv --paper {flag}", status=1).stderr


def normal_force(paper):
    [row] = [row for row in rows("class/values.csv") if row["id"] == paper]
    return str(int(row["clutch_brake.F_a"][:-2]) - int(row["clutch_brake.F_p"][:-2]))


def test_spares_serve_a_make_up_and_a_latecomer(here):
    build = "build clutch_brake.yaml --copies 1 --out class --seed 1"
    run(f"{build} --spares 3")
    printed = Path("class/papers/spare-1.pdf").read_bytes()
    run(build)
    assert Path("class/papers/spare-1.pdf").read_bytes() == printed
    assert "spare" not in "".join(pages("class/print.pdf"))
    forces = [normal_force(paper) for paper in ("001", "spare-1", "spare-2")]
    assert len(set(forces)) == 3 and list(graded("class class/key.csv")) == ["001"]
    write("typed.csv", f"id,N,C,P\n001,{forces[1]},,\n900,{forces[2]},,")
    students = graded("class typed.csv --paper 001=spare-1 --paper 900=spare-2 --feedback")
    assert marks_of(students) == {"001": ("final", 1), "900": ("final", 1)}
    assert list(students) == ["001", "900"] and Path("class/results/feedback/900.pdf").exists()


def test_a_make_up_on_a_spare_counts_for_a_student_who_was_absent(here):
    run("build clutch_brake.yaml --copies 1 --spares 1 --out class --seed 1 --no-pdf")
    write("first.csv", "id,N,C,P\n001,ABS,,")
    write("second.csv", f"id,N,C,P\n001,{normal_force('spare-1')},,")
    assert marks_of(graded("class first.csv second.csv", 1)) == {"001": ("provisional", 0)}
    assert marks_of(graded("class --paper 001=spare-1")) == {"001": ("final", 1)}


def scan(paper, **special):
    entries = [
        Entry(
            SCAN, paper, part, **special.get(part[-1], {"text": normal_force(paper) * (part == N)})
        )
        for part in PARTS
    ]
    with open_markbook(Path("class")) as book:
        book.put_entries(entries)


@pytest.fixture
def clutches(here):
    run("build clutch_brake.yaml --copies 2 --spares 1 --out class --seed 1 --no-pdf")


def test_a_scanned_spare_waits_for_its_name_and_keeps_its_marks(clutches):
    scan("spare-1", C={"doubt": "A blot."})
    with open_markbook(Path("class")) as book:
        book.give([GivenMark("spare-1", PARTS[1], 2)])
    assert marks_of(graded("class --settle")) == {"spare-1": ("provisional", 3)}
    assert marks_of(graded("class --paper 002=spare-1")) == {"002": ("final", 3)}
    scan("002")
    assert "scan of paper 002 is not marked" in run("grade class", status=1).stderr


def test_two_students_on_one_spare_are_pointed_out(clutches):
    scan("spare-1")
    assert "both" not in run("grade class --paper 001=spare-1").output
    said = " ".join(run("grade class --paper 002=spare-1").output.split())
    assert "are both marked on paper spare-1" in said


def test_a_missing_page_is_never_settled_and_never_replaces_a_page(clutches):
    scan("001", N={"missing": True})
    assert marks_of(graded("class --settle")) == {"001": ("provisional", 0)}
    type_in("001", N, marks="0")
    assert marks_of(graded("class")) == {"001": ("final", 0)}
    scan("001")
    scan("001", N={"missing": True})
    assert marks_of(graded("class")) == {"001": ("provisional", 1)}
    assert not present("class --forget scan --forget portal")


def test_a_doubtful_scan_waits_until_another_source_agrees(clutches):
    force = normal_force("001")
    scan("001", N={"text": force, "doubt": "Faint."})
    assert marks_of(graded("class")) == {"001": ("provisional", 1)}
    assert row_of("001", N)["why"] == "Faint."
    write("typed.csv", f"id,N\n001,{force}")
    assert marks_of(graded("class typed.csv")) == {"001": ("final", 1)}
    write("typed.csv", "id,N\n001,7")
    assert marks_of(graded("class typed.csv")) == {"001": ("provisional", 0)}
    assert row_of("001", N)["answer"] == f"7 | {force}"


def test_another_builds_sheet_is_refused(sat):
    run(f"{BUILD.replace('class', 'make-up')} --seed 2")
    run(f"{BUILD.replace('class', 'twin')} --seed 1")
    for folder in ("make-up", "twin"):
        book = openpyxl.load_workbook(f"{folder}/answers.xlsx")
        book.active["C2"] = "5"
        book.save(f"{folder}.xlsx")
    for path in ("make-up.xlsx", "make-up/key.csv"):
        assert "another build, with another seed" in run("grade class", path, status=1).stderr
    assert present("class twin.xlsx") == ["2401"] and len(present("class twin/key.csv")) == 5


def test_a_csv_whose_numbers_are_nearly_all_wrong_is_queried(here):
    run(f"{BUILD} --seed 1")
    run(f"{BUILD.replace('class', 'make-up')} --seed 2")
    for folder, is_queried in (("class", False), ("make-up", True)):
        shutil.copy(f"{folder}/key.csv", "typed.csv")
        assert ("another build" in run("grade class typed.csv").stdout) == is_queried


def test_a_question_that_was_mended_but_not_built_is_named(sat):
    edit("clutch_brake.yaml", "answer: C * speed", "answer: 2 * C * speed")
    assert "clutch_brake.yaml: has changed since the build" in run("grade class typed.csv").stderr
    run(BUILD)
    assert not run("grade class").stderr


def test_notes_typed_in_the_grades_are_kept(sat):
    graded("class typed.csv")
    graded("class --settle")
    assert not list(sat.glob("class/results/*-before-*"))
    book = openpyxl.load_workbook("class/results/grades.xlsx")
    book.active["Z2"] = "See me"
    book.save("class/results/grades.xlsx")
    assert "may hold notes of yours" in run("grade class").stdout
    graded("class --void 1a")
    [kept] = sat.glob("class/results/*-before-*")
    assert openpyxl.load_workbook(kept).active["Z2"].value == "See me"


def test_provisional_feedback_is_named_when_it_is_packed(sat):
    graded("class typed.csv")
    type_in(marks="2")
    graded("class --feedback")
    write("sheet.csv", f"{WORKSHEET}\nParticipant 1,,2401,,\nParticipant 2,,2402,,")
    said = run("pack class --feedback --worksheet sheet.csv --out f.zip").stdout
    assert "may still change: 2402." in said


@pytest.fixture
def marked(sat):
    graded("class typed.csv --void 1a")
    type_in(marks="1.5")  # and not graded since
    return sat


def old_build(folder):
    [aside] = folder.glob("class/old-build-*")
    return marks_of(graded(aside.relative_to(folder).as_posix()))["2401"]


def test_force_after_a_change_of_wording_keeps_everything(marked):
    edit("exam.yaml", "Test", "Mock exam")
    assert "are kept" in run(f"{BUILD} --force").stdout
    assert marks_of(graded("class"))["2401"] == old_build(marked) == ("final", 11.5)


def test_force_with_other_values_keeps_marks_but_marks_no_old_answer(marked):
    edit("clutch_brake.yaml", "500 to 900", "910 to 990")
    assert "clutch_brake have changed" in run(f"{BUILD} --force").stdout
    assert old_build(marked) == ("final", 11.5)
    assert "no answers to mark" in run("grade class", status=1).stderr
    write_rows("typed.csv", [rows("class/key.csv")[0] | {WHY: "The wedge"}])
    assert marks_of(graded("class typed.csv")) == {"2401": ("final", 11.5)}


def test_force_with_another_seed_starts_afresh_and_says_where_the_marks_are(marked):
    assert "with all your marks: examsmith grade" in run(f"{BUILD} --force --seed 2").stdout
    assert old_build(marked) == ("final", 11.5)
    write_rows("typed.csv", [rows("class/key.csv")[0] | {WHY: "The wedge"}])
    assert marks_of(graded("class typed.csv")) == {"2401": ("provisional", 11)}
