"""A teacher's mark belongs to the answer and the key that they saw."""

import shutil
from pathlib import Path

import pytest

from examsmith.markbook.book import GivenMark, open_markbook
from examsmith.markbook.store import store
from tests.markbook.conftest import BUILD, REVIEW, WHY, N, marks_of, row_of, type_in
from tests.using import edit, graded, rows, run, snapshot, write, write_rows

GRADE = "class typed.csv"
WAITING = ("provisional", 11)


def first(command=GRADE, status=0):
    return marks_of(graded(command, status))["2401"]


def give(marks, student="2401", part=WHY):
    with open_markbook(Path("class")) as book:
        assert not book.give([GivenMark(student, part, marks)])


@pytest.fixture
def marked(sat):
    graded(GRADE)
    type_in(marks="1.5", comment="Nearly.")
    assert first() == ("final", 12.5)
    return sat


def test_a_changed_answer_waits_again_and_its_mark_is_shown(marked):
    edit("typed.csv", "The wedge", "No idea")
    for _ in range(2):
        assert first() == WAITING
        row = row_of()
        assert (row["earlier_marks"], row["marks"], row["comment"]) == ("1.5", "", "Nearly.")
        assert row["answer"] == "No idea" and "The wedge" in row["why"]
    type_in(marks="1.5")
    assert first() == ("final", 12.5) and "earlier_marks" not in row_of()


def test_settling_a_trial_of_the_key_takes_no_mark_back(marked):
    graded("class class/key.csv --settle")
    assert first("class") == ("final", 12.5)
    assert (row_of()["marks"], row_of()["comment"]) == ("1.5", "Nearly.")


def test_a_mark_counts_again_when_its_answer_is_back(marked):
    edit("typed.csv", "The wedge", "No idea")
    graded(GRADE)
    edit("typed.csv", "No idea", "The wedge")
    assert first() == ("final", 12.5)


def test_a_mark_typed_beside_an_old_answer_does_not_pass_to_the_new_one(sat):
    graded(GRADE)
    type_in(marks="2")
    edit("typed.csv", "The wedge", "No idea")
    assert first() == WAITING and row_of()["earlier_marks"] == "2"


def test_a_mended_key_makes_only_its_own_marks_wait(marked):
    write_rows(REVIEW, [*rows(REVIEW), {"id": "2401", "part": "clutch_brake.P", "marks": "0.5"}])
    edit("clutch_brake.yaml", "answer: C * speed", "answer: 2 * C * speed")
    run(BUILD)  # the row is not yet graded, but was typed under the old key
    parts = graded("class")["2401"]["parts"]
    assert [(p["marks"], p["waits"]) for p in (parts["clutch_brake.P"], parts[WHY])] == [
        (0, True),
        (1.5, False),
    ]
    assert row_of(part="clutch_brake.P")["earlier_marks"] == "0.5"


def test_settling_after_a_mended_rubric_keeps_the_teachers_mark(marked):
    edit("kinds.yaml", "multiplies the force", "multiplies the axial force")
    run(BUILD)
    assert first() == ("provisional", 12.5)
    assert first("class --settle") == ("final", 12.5)


def test_a_settlement_is_remembered_for_that_answer_alone(sat):
    assert graded(GRADE)["2401"]["parts"][WHY]["waits"] is True
    for command in (f"{GRADE} --settle", "class", GRADE):
        students = graded(command)
        assert marks_of(students) == {"2401": ("final", 11), "2402": ("final", 11)}
    assert students["2401"]["parts"][WHY]["waits"] is False
    edit("typed.csv", "The wedge", "A wedge")
    assert marks_of(graded(GRADE)) == {"2401": WAITING, "2402": ("final", 11)}


def test_a_settled_answer_keeps_its_status_and_can_be_marked_later(sat):
    write_rows("typed.csv", [rows("class/key.csv")[0] | {N: "5 zorks"}])
    before = graded(GRADE)["2401"]["parts"][N]
    assert graded("class --settle")["2401"]["parts"][N] == before | {"waits": False}
    type_in(part=N, marks="1")
    assert before["waits"] and first() == ("final", 11)


def test_a_faulty_mark_is_not_settled(sat):
    graded(GRADE)
    type_in(marks="7")
    assert first("class --settle", status=1) == WAITING


def test_a_waiting_student_gets_no_mark_in_a_gradebook(marked):
    write("moodle.csv", "First name,Last name,ID number,Quiz: Test (Real)\nA,T,2401,-\nN,L,2402,-")
    graded("class --gradebook moodle.csv --max 13")
    filled = {row["ID number"]: list(row.values())[-1] for row in rows("class/results/moodle.csv")}
    assert float(filled["2401"]) == 12.5 and filled.get("2402", "-") in ("-", "")


@pytest.mark.parametrize("how", ["cell", "row"])
def test_a_mark_is_taken_back_in_the_sheet(marked, how):
    if how == "cell":
        type_in(marks="")
    else:
        write_rows(REVIEW, [row for row in rows(REVIEW) if row["id"] != "2401"])
    assert "taken back" in run("grade class").stdout
    assert first() == WAITING
    type_in(marks="1.5", comment="Nearly.")
    assert first() == ("final", 12.5)


def test_marks_outlast_the_results_folder(marked):
    shutil.rmtree("class/results")
    assert first("class") == ("final", 12.5) and row_of()["comment"] == "Nearly."


def test_the_sheet_outlasts_the_database(marked):
    edit("typed.csv", "The cone", "A cone")
    type_in("2402", marks="2")
    graded(GRADE)
    for name in ("portal.sqlite", "portal-database.txt"):
        (marked / "class" / name).unlink()
    assert marks_of(graded(GRADE)) == {"2401": ("final", 12.5), "2402": WAITING}
    assert row_of("2402")["earlier_marks"] == "2"


def test_a_sheet_left_open_brings_its_own_edits_and_undoes_no_others(marked):
    shutil.copy(REVIEW, "open.csv")
    give(0.5)
    give(0, part=N)
    graded(GRADE)
    type_in("2402", source="open.csv", marks="2")
    assert marks_of(graded(GRADE)) == {"2401": ("final", 10.5), "2402": ("final", 13)}
    give(1, "2402")
    type_in("2402", source="open.csv", marks="2")  # saved once more
    assert marks_of(graded(GRADE))["2402"] == ("final", 12)


def test_a_locked_sheet_loses_no_mark_and_holds_back_no_result(sat, monkeypatch):
    graded(GRADE)
    replace = Path.replace

    def locked(self, target):
        if Path(target).name == "review.csv":
            raise PermissionError
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", locked)
    monkeypatch.setattr("time.sleep", lambda seconds: None)
    for marks in (1, 2, 1):
        type_in(marks=str(marks))
        assert "close it in the spreadsheet" in run("grade class", status=1).stderr
        assert rows("class/results/grades.csv")[0]["score"] == str(11 + marks)


def test_a_sheet_saved_during_the_run_is_not_replaced(sat, monkeypatch):
    graded(GRADE)
    monkeypatch.setattr("examsmith.api.grading.find_swaps", lambda *_: type_in(marks="2") or [])
    assert "saved during the grading" in run("grade class", status=1).stderr
    assert first() == ("final", 13)


def test_a_sheet_written_by_hand_is_taken_each_time(sat):
    for answer in ("The wedge", "No idea"):
        edit("typed.csv", "The wedge", answer)
        assert first() == WAITING
        write(REVIEW, f"id,part,marks\n2401,{WHY},2")
        assert first() == ("final", 13)


def test_a_copied_row_marks_the_other_student(marked):
    copy = row_of() | {"id": "2402", "name": "", "marks": "1"}
    write_rows(REVIEW, [row_of(), copy])
    assert marks_of(graded(GRADE))["2402"] == ("final", 12)


def test_a_page_that_shows_an_old_answer_or_mark_is_refused(sat):
    graded(GRADE)
    with open_markbook(Path("class")) as book:
        seen = [book.marks_of(name).seen(WHY) for name in ("2401", "2402")]
        give(1)
        edit("typed.csv", "The cone", "A cone")
        graded(GRADE)
        given = [GivenMark("2401", WHY, 2, "", seen[0]), GivenMark("2402", WHY, 2, "", seen[1])]
        refused = book.give([*given, GivenMark("2401", N, 1.5)])
    assert list(refused.values()) == ["mark_changed", "answer_changed", "bad_mark"]
    assert marks_of(graded("class")) == {"2401": ("final", 12), "2402": WAITING}


def test_a_folder_that_cannot_be_written_keeps_its_marks_in_the_sheet(marked, monkeypatch):
    monkeypatch.setattr(store, "_is_writable", lambda folder: False)
    before, sheet = snapshot("class"), "out/review.csv"
    assert first(f"{GRADE} --out out --void 1a") == ("final", 11.5)
    type_in(path=sheet, source=sheet, marks="2")
    type_in("2402", path=sheet, source=sheet, marks="1")
    for _ in range(2):
        students = graded(f"{GRADE} --out out")
        assert marks_of(students) == {"2401": ("final", 13), "2402": ("final", 12)}
    assert snapshot("class") == before


def test_a_drawing_on_paper_waits_until_it_is_marked(here):
    write(
        "sketch.yaml",
        """
        parts:
          n: {ask: Two and two, answer: 2 + 2, marks: 1}
          draw: {kind: open, ask: Draw it, frame: 40 mm, marks: 3}
        """,
    )
    run("build sketch.yaml --copies 3 --out class --no-pdf")
    write("typed.csv", "id,sketch.n,sketch.draw\n001,4,\n002,4,")
    assert marks_of(graded(GRADE)) == {"001": ("provisional", 1), "002": ("provisional", 1)}
    assert "may be on the paper" in row_of("001", "sketch.draw")["why"]
    graded("class class/key.csv")  # a mark that is given in a trial is for no real drawing
    type_in("002", "sketch.draw", marks="3")
    assert graded("class class/key.csv --settle")["001"]["state"] == "final"
    assert marks_of(graded("class")) == {"001": ("provisional", 1), "002": ("provisional", 1)}
    type_in("001", "sketch.draw", marks="2")
    assert marks_of(graded("class --settle")) == {"001": ("final", 3), "002": ("final", 1)}


def test_a_void_name_that_is_a_part_and_a_question_is_refused(here):
    part = "{ask: Flow, answer: 2, marks: 1}"
    write("flow.yaml", f"parts: {{Q1: {part}, Q2: {part}}}")
    run("build flow.yaml --copies 1 --out class --no-pdf")
    assert (
        "write flow.Q1 for the part" in run("grade class class/key.csv --void Q1", status=1).stderr
    )
    assert graded("class class/key.csv --void Q2")["001"]["out_of"] == 1


def test_voids_come_back_with_a_restored_database_and_go_with_their_file(marked):
    graded("class --void 1a")
    run(f"{BUILD.replace('class', 'restored')} --seed 1")
    shutil.copy("class/portal.sqlite", "restored")
    assert first("restored") == ("final", 11.5) and N in Path("restored/void.txt").read_text()
    Path("restored/void.txt").unlink()
    assert first("restored") == ("final", 12.5)


@pytest.mark.parametrize("marks", [2.01, -0.01])
def test_a_mark_outside_the_parts_worth_is_refused(sat, marks):
    assert graded(GRADE)["2401"]["parts"][WHY]["out_of"] == 2
    with open_markbook(Path("class")) as book:
        seen = book.marks_of("2401").seen(WHY)
        assert book.give([GivenMark("2401", WHY, marks, "", seen)]) == {("2401", WHY): "bad_mark"}
    type_in(marks=str(marks))
    assert first(status=1) == WAITING


def test_voiding_a_picked_question_spares_those_who_had_another(here):
    for name in "abc":
        write(f"{name}.yaml", "parts: {y: {ask: y, answer: 2, marks: 2, expect: little-variation}}")
    write("pool.yaml", "title: t\nquestions: [{pick: 2, from: [a.yaml, b.yaml, c.yaml]}]")
    run("build pool.yaml --copies 6 --out class --no-pdf --seed 1")
    students = graded("class class/key.csv --void a").values()
    totals = {("a.y" in one["parts"], one["score"], one["out_of"]) for one in students}
    assert totals == {(True, 2, 2), (False, 4, 4)}


def test_a_gradebook_that_is_refused_stops_the_run_before_anything_is_settled(sat):
    graded(GRADE)
    write("moodle.csv", "First name,Last name,ID number,Quiz: Test (Real)\nA,T,2401,-")
    assert "--max" in run("grade class --settle --gradebook moodle.csv", status=1).stderr
    assert first() == WAITING
