import re
import statistics

import openpyxl
import pytest
from lxml import html

import examsmith
from tests.using import edit, graded, rows, run, snapshot, squeezed, write, write_rows

REVIEW = "class/results/review.csv"
GRADE = "class typed.csv"


def sit(language="en"):
    """Out of 13, not scaled. 2401 awaits review, 2402 has a zero, and the last two are absent."""
    write("exam.yaml", "title: Test\nquestions: [clutch_brake.yaml, kinds.yaml]")
    run(f"build exam.yaml --roster roster.csv --out class --no-pdf --seed 1 --language {language}")
    first, second, _, fourth, _ = rows("class/key.csv", ";" if language == "fr" else ",")
    first["kinds.why"] = "=1+1 The wedge"
    second["clutch_brake.N"] = "5 zorks"
    write_rows("typed.csv", [first, second, fourth])


@pytest.fixture
def sat(here):
    sit()


def type_marks(path=REVIEW, source=REVIEW, **cells):
    """In the row of 2401's open answer."""
    records = rows(source)
    next(r for r in records if (r["id"], r["part"]) == ("2401", "kinds.why")).update(cells)
    write_rows(path, records)


def test_states_totals_and_files(sat):
    students = graded(GRADE)
    assert [(s["state"], s["score"], s["out_of"]) for s in students.values()] == [
        ("provisional", 11, 13),
        ("provisional", 10, 13),
        ("absent", None, 13),
        ("final", 11, 13),
        ("absent", None, 13),
    ]
    assert students["2402"]["parts"]["clutch_brake.C"] == {
        "status": "right",
        "marks": 2,
        "out_of": 2,
        "feedback": "Right.",
        "waits": False,
    }
    grades = rows("class/results/grades.csv")
    assert [(row["id"], row["state"], row["score"], row["kinds.why"]) for row in grades[:3]] == [
        ("2401", "provisional", "11", ""),
        ("2402", "provisional", "10", "0"),
        ("2403", "absent", "", ""),
    ]
    sheet = openpyxl.load_workbook("class/results/grades.xlsx").active
    assert [cell.value for cell in sheet[5]][:5] == ["0042", "Łukasz Wiśniewski", "final", 11, 13]
    unreadable, essay = rows(REVIEW)
    assert (unreadable["part"], unreadable["answer"]) == ("clutch_brake.N", "5 zorks")
    assert unreadable["key"] == rows("class/key.csv")[1]["clutch_brake.N"] + " N"
    assert essay["answer"] == "'=1+1 The wedge" and "multiplies the force (1)" in essay["rubric"]


def test_python_mirrors_the_command(sat):
    result = examsmith.grade("class", "typed.csv", out="elsewhere")
    assert [student.score for student in result.students] == [11, 10, None, 11, None]
    assert result.as_json()["students"] == list(graded(GRADE).values())


def test_the_teachers_marks_are_read_back_and_kept(sat):
    graded(GRADE)
    type_marks(marks="1,5", comment="Nearly.", seen="yes")
    write_rows(REVIEW, [*rows(REVIEW), {"id": "42", "part": "1b", "marks": "0.5/2"}], ";", "cp1252")
    for _ in range(2):
        students = graded(GRADE)
        assert (students["2401"]["state"], students["2401"]["score"]) == ("final", 12.5)
        assert students["2401"]["parts"]["kinds.why"]["feedback"] == "Nearly."
        assert students["0042"]["score"] == 9.5
    kept = {row["id"]: (row["part"], row["marks"], row["seen"]) for row in rows(REVIEW)}
    assert kept["2401"] == ("kinds.why", "1,5", "yes")
    assert kept["0042"] == ("clutch_brake.C", "0.5/2", "")


def test_the_review_sheet_speaks_french(here):
    sit("fr")
    graded(GRADE)
    records = rows(REVIEW, ";")
    records[1]["note"] = "0,25"
    write_rows(REVIEW, records, ";", "utf-16")
    assert graded(GRADE)["2401"]["score"] == 11.25
    assert rows("class/results/grades.csv", ";")[0]["score"] == "11,25"


@pytest.mark.parametrize(
    "cells",
    [
        {"marks": "3"},
        {"marks": "-1"},
        {"marks": "good"},
        {"marks": "1/4"},
        {"marks": "1", "part": "x"},
        {"marks": "1", "id": "777", "name": "Nobody"},
    ],
)
def test_a_mark_that_cannot_be_used_is_named_and_kept(sat, cells):
    graded(GRADE)
    type_marks(**cells)
    for _ in range(2):
        assert re.search(r"review\.csv:\d: ", run(f"grade {GRADE}", status=1).stderr)
        assert sum(cells.items() <= row.items() for row in rows(REVIEW)) == 1
    assert rows("class/results/grades.csv")[0]["state"] == "provisional"


def test_two_marks_for_one_answer_are_not_chosen_between(sat):
    graded(GRADE)
    type_marks(marks="1")
    write_rows(REVIEW, [*rows(REVIEW), {"id": "2401", "part": "kinds.why", "marks": "2"}])
    assert graded(GRADE, status=1)["2401"]["state"] == "provisional"
    assert [row["marks"] for row in rows(REVIEW)] == ["", "1", "2"]


def test_an_unreadable_review_sheet_stops_everything(sat):
    graded(GRADE)
    edit(REVIEW, "marks,comment", "oops,comment")
    before = snapshot("class")
    assert "review.csv" in run(f"grade {GRADE}", status=1).stderr
    assert snapshot("class") == before


def test_marks_kept_elsewhere(sat, here):
    graded(GRADE)
    type_marks(marks="1")
    type_marks("copy.csv", marks="2")
    copy = (here / "copy.csv").read_bytes()
    assert graded(f"{GRADE} --marks copy.csv")["2401"]["score"] == 13
    assert graded(GRADE)["2401"]["score"] == 13
    [earlier] = here.glob("class/results/review-before-*.csv")
    assert rows(earlier)[1]["marks"] == "1" and (here / "copy.csv").read_bytes() == copy
    assert "no such file" in run(f"grade {GRADE} --marks typo.csv", status=1).stderr
    assert graded(f"{GRADE} --out other")["2401"]["score"] == 13


def test_old_marks_alone_do_not_make_a_student_present(sat):
    graded(GRADE)
    type_marks(marks="2")
    write_rows("others.csv", rows("typed.csv")[1:])
    assert graded("class others.csv", status=1)["2401"]["state"] == "absent"
    assert graded(GRADE)["2401"]["score"] == 13


def test_a_faulty_override_leaves_the_mark_provisional(sat):
    graded(GRADE)
    write_rows(REVIEW, [*rows(REVIEW), {"id": "2402", "part": "1b", "marks": "01-févr"}])
    assert graded(GRADE, status=1)["2402"]["state"] == "provisional"


def test_a_student_marked_only_by_hand_stays_marked(sat):
    graded(GRADE)
    write_rows(REVIEW, [*rows(REVIEW), {"id": "2403", "part": "1b", "marks": "2"}])
    assert [graded(GRADE)["2403"]["score"] for _ in range(2)] == [2, 2]


def test_an_unknown_unit_is_shown_to_the_teacher(sat):
    edit("typed.csv", "5 zorks", "5 sthènes")
    assert graded(GRADE)["2402"]["parts"]["clutch_brake.N"]["status"] == "wrong"
    assert rows(REVIEW)[0]["answer"] == "5 sthènes"


@pytest.mark.parametrize("name", ["grades.csv", "grades.xlsx"])
def test_marks_are_not_taken_for_answers(here, name):
    sit("fr")
    graded(GRADE)
    assert "holds marks" in run(f"grade class class/results/{name} --out other", status=1).stderr


def test_answers_written_on_paper_get_a_row_to_mark(sat):
    assert "handed in on paper" in run("grade class class/key.csv").stdout
    assert [row["part"] for row in rows(REVIEW)] == ["kinds.why"] * 5


def test_a_void_part_is_remembered_until_its_line_goes(sat):
    for flags in ("--void kinds.why --void 1a", "", "--out other"):
        student = graded(f"{GRADE} {flags}")["2401"]
        assert (student["state"], student["score"], student["out_of"]) == ("final", 10, 10)
    edit("class/void.txt", "kinds.why\n", "")
    assert graded(GRADE)["2401"]["out_of"] == 12
    assert "kinds.why" in run(f"grade {GRADE} --void kinds.wy", status=1).stderr
    assert graded(f"{GRADE} --void 1")["2401"]["out_of"] == 9


def test_a_scaled_total_ignores_void_parts(here):
    run("build exam.yaml --copies 1 --out class --no-pdf")
    write_rows(
        "typed.csv", [rows("class/key.csv")[0] | {"clutch_brake.P": "0", "shaft.sigma": "0"}]
    )
    assert graded(f"{GRADE} --void P")["001"]["score"] == 17.5  # 7 of 8, out of 20


def test_a_bad_row_spares_everyone_else(sat):
    write_rows("typed.csv", [*rows("typed.csv"), {"id": "31337", "kinds.joint": "slider"}])
    result = run(f"grade {GRADE} --json", status=1)
    assert "typed.csv:5" in result.stderr and "typed.csv:5" in result.stdout
    assert rows("class/results/grades.csv")[1]["score"] == "10"


def test_an_input_is_never_replaced_by_a_result(sat, here):
    (here / "typed.csv").rename("grades.csv")
    assert "would be replaced" in run("grade class grades.csv --out .", status=1).stderr


def test_feedback_shows_each_answer_as_typed_and_as_read(sat, here):
    edit("typed.csv", "5 zorks", "1e-3 kN")
    graded(f"{GRADE} --feedback")
    assert sorted(pdf.name for pdf in here.glob("class/results/feedback/*.pdf")) == [
        "0042.pdf",
        "2401.pdf",
        "2402.pdf",
    ]
    text = squeezed("class/results/feedback/2402.pdf")
    assert "Wrong.0outof1.Nottheexpectedanswer.Youranswer:1e-3kNReadas:0.001kN" in text
    assert "10/13" in text and "Accepted:" in text
    waiting = "Notmarkedyet.Theteacherwillmarkthisanswer.Youranswer:=1+1Thewedge"
    assert waiting in squeezed("class/results/feedback/2401.pdf")
    type_marks(marks="2", comment='#panic("x") $5 *fine*')
    graded(GRADE)  # feedback that exists never shows an old mark
    assert '2outof2.#panic("x")$5*fine*' in squeezed("class/results/feedback/2401.pdf")


def test_no_name_becomes_a_formula_or_markup(here):
    name = '=HYPERLINK("x")<script>'
    write_rows("roster.csv", [{"id": str(n), "name": f"{name}{n}"} for n in range(12)])
    run("build exam.yaml --roster roster.csv --out class --no-pdf --seed 1")
    typed = [{k: v for k, v in row.items() if k != "name"} for row in rows("class/key.csv")]
    typed[0]["id"], typed[1]["id"] = "1", "0"
    write_rows("typed.csv", typed)
    graded(GRADE)
    assert rows("class/results/grades.csv")[0]["name"] == f"'{name}0"
    cell = openpyxl.load_workbook("class/results/grades.xlsx").active["B2"]
    assert (cell.value, cell.data_type) == (f"{name}0", "s")
    page = html.parse("class/results/report.html")
    assert not page.xpath("//script | //*[@src] | //*[@href != 'data:,']")
    swapped = [row.xpath("td/text()")[:2] for row in page.xpath("(//table)[last()]/tbody/tr")]
    assert swapped == [[f"{name}0 ", f"{name}1 "], [f"{name}1 ", f"{name}0 "]]


def test_the_reports_figures(here):
    run("build clutch_brake.yaml --copies 8 --out class --no-pdf --seed 1")
    typed, drawn = rows("class/key.csv"), rows("class/values.csv")
    for row, own in zip(typed[:3], drawn, strict=False):
        row["clutch_brake.N"] = sum(int(own[f"clutch_brake.{f}"][:-2]) for f in ("F_a", "F_p"))
    for row in typed[1:5]:
        row["clutch_brake.P"] = ""
    write_rows("typed.csv", typed)
    graded(GRADE)
    page = html.parse("class/results/report.html")
    cells = [[" ".join(c.text_content().split()) for c in row] for row in page.xpath("//tbody/tr")]
    correlation = statistics.correlation([0, 0, 0, 1, 1, 1, 1, 1], [3, 2, 2, 2, 2, 3, 3, 3])
    assert cells[0][:3] == ["1a Electromagnetic clutch-brake", "63%", f"{correlation:.2f}"]
    assert cells[2][1] == "50%" and cells[2][-1] == "4"
    assert cells[3][1:] == ["The spring works against the coil.", "3"]
    assert page.xpath("//rect/title/text()") == ["2 – 2.2: 2", "3 – 3.2: 3", "3.8 – 4: 3"]
