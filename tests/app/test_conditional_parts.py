"""Parts that `when` asks on some draws only, from the paper to the marks."""

import re
from pathlib import Path

import pytest

import examsmith
from tests.lms import simulated
from tests.needs import require_pdflatex
from tests.portal.sites import InProcess
from tests.using import Student, edit, graded, rows, run, squeezed, write, write_rows

QUESTION = """
    given: {a: 11 to 99, way: [long, short]}
    text: Take << a >>.
    parts:
      u: {ask: Double it., answer: 2 * a, marks: 1}
      v: {when: 'way == "long"', ask: Add seven., answer: u + 7, marks: 1}
      w: {when: 'way == "long"', ask: Triple the sum., answer: 3 * v, marks: 1}
      x: {when: 'way == "short"', ask: Square the sum., answer: v^2, marks: 2}
      z: {ask: Halve it., answer: a / 2, marks: 1}
"""


def keys(values):
    a = int(values["q.a"])
    own = (
        {"v": 2 * a + 7, "w": 6 * a + 21} if values["q.way"] == "long" else {"x": (2 * a + 7) ** 2}
    )
    return {"u": 2 * a, **own, "z": a / 2}


@pytest.fixture
def drawn(here):
    """The values of a student who has the long way, and of one who has the short."""
    examsmith.build(write("q.yaml", QUESTION), copies=6, out="class", seed=1, pdf=False)
    ways = {row["q.way"]: row for row in rows("class/values.csv")}
    return ways["long"], ways["short"]


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_a_paper_letters_the_parts_that_it_has(drawn, engine):
    if engine == "latex":
        require_pdflatex()
    examsmith.build("q.yaml", copies=6, out="printed", seed=1, engine=engine, jobs=1)
    for folder in ("papers", "solutions"):
        long, short = (squeezed(f"printed/{folder}/{row['id']}.pdf") for row in drawn)
        assert re.findall(r"1[a-e](?:Do|Ad|Tr|Sq|Ha)", long) == ["1aDo", "1bAd", "1cTr", "1dHa"]
        assert re.findall(r"1[a-e](?:Do|Ad|Tr|Sq|Ha)", short) == ["1aDo", "1bSq", "1cHa"]
        assert "4marks" in long and "4marks" in short
    assert f"+7={2 * int(drawn[1]['q.a']) + 7}" in short  # the step that was not asked


def test_the_key_and_the_marks_hold_only_the_parts_asked(drawn):
    students = graded("class class/key.csv --feedback")
    for values in drawn:
        [key] = [row for row in rows("class/key.csv") if row["id"] == values["id"]]
        filled = {name[2:]: float(cell) for name, cell in key.items() if cell and "." in name}
        assert filled == pytest.approx(keys(values), rel=1e-3)
        student = students[values["id"]]
        assert list(student["parts"]) == [f"q.{name}" for name in keys(values)]
        assert (student["score"], student["out_of"], student["state"]) == (4, 4, "final")


def test_columns_headed_as_printed_follow_each_paper(drawn):
    typed = [
        {
            "id": values["id"],
            **dict(zip(("1a", "1b", "1c", "1d"), keys(values).values(), strict=False)),
        }
        for values in drawn
    ]
    students = graded(f"class {write_rows('typed.csv', typed)}")
    assert [students[values["id"]]["score"] for values in drawn] == [4, 4]


def test_an_answer_under_a_part_not_asked_waits(drawn):
    own = keys(drawn[1])
    row = {"q.u": own["u"], "q.v": own["x"], "q.w": "", "q.x": "", "q.z": own["z"]}
    result = examsmith.grade("class", write_rows("typed.csv", [{"id": drawn[1]["id"], **row}]))
    [student] = [student for student in result.students if student.id == drawn[1]["id"]]
    assert student.state == "provisional" and student.parts["q.x"].waits


def test_a_void_takes_marks_only_from_those_who_had_the_part(drawn):
    students = graded("class class/key.csv --void q.x")
    assert [students[values["id"]]["out_of"] for values in drawn] == [4, 2]
    assert "q.v or q.x" in run("grade class class/key.csv --void 1b", status=1).stderr


def test_follow_through_passes_over_a_part_not_asked(here):
    student = Student(write("q.yaml", QUESTION), {"a": 20, "way": "short"})
    assert student.statuses(u="23", x="900") == ["wrong", "follow-through"]
    assert list(examsmith.solve("q.yaml", {"way": "short"})["answers"]) == ["u", "x", "z"]


def test_the_portal(drawn):
    site = InProcess(Path("class"), None)
    for values in drawn:
        page = site.paper(values["id"])
        assert ("Square the sum" in page.text) != ("Add seven" in page.text)
        page.press("Save", {f"q.{name}": str(key) for name, key in keys(values).items()})
    assert "1c" in site.teacher().follow("Marking").text
    students = site.graded()
    site.stop()
    assert [students[values["id"]].score for values in drawn] == [4, 4]


@pytest.mark.parametrize("lms", ["moodle", "canvas"])
def test_an_lms_draws_whole_variants(here, lms):
    out = Path("quiz.xml" if lms == "moodle" else "quiz.zip")
    exported = examsmith.export(write("q.yaml", QUESTION), to=lms, out=out, variants=6, seed=2)
    if lms == "canvas":
        report = simulated.sit_canvas(out.read_bytes())
    else:
        report = simulated.moodle_report(simulated.sit_moodle(out.read_bytes()))
    students = examsmith.grade(exported.folder, write("report.csv", report)).students
    assert [student.score for student in students] == [4] * 3
    assert len({len(student.parts) for student in students}) == (2 if lms == "moodle" else 1)
    assert any("never asks" in note for note in exported.notes) == (lms == "canvas")


def test_an_online_answer_sheet_has_a_box_for_each_printed_letter(drawn):
    examsmith.export("q.yaml", to="moodle-sheet", out="sheet.xml")
    assert Path("sheet.xml").read_text("utf-8").count(":SHORTANSWER:") == 4
    report = [
        {
            "ID number": values["id"],
            "Status": "Finished",
            "Response 1": "; ".join(
                f"part {n}: {key}" for n, key in enumerate([*keys(values).values(), ""][:4], 1)
            ),
        }
        for values in drawn
    ]
    students = graded(f"class {write_rows('report.csv', report)}")
    assert [students[values["id"]]["score"] for values in drawn] == [4, 4]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("v^2, marks: 2", "v^2, marks: 3", "worth the same: with a = 11, way = short.*5 marks"),
        ('way == "short"', "a", "'a' is not a condition"),
        ('way == "short"', 'wai == "short"', "did you mean 'way'"),
        ('way == "short"', 'way == "short" and 1 / (a - 50) < 9', "divides by zero, with a = 50"),
    ],
)
def test_faults(here, old, new, said):
    edit(write("q.yaml", QUESTION), old, new)
    assert any(re.search(said, str(fault)) and fault.line for fault in examsmith.check("q.yaml"))


def test_a_part_need_have_no_value_where_it_is_not_asked(here):
    question = """
        given: {n: 0 to 9}
        let: {share: 90 / n}
        text: Take << n >>.
        parts:
          a: {when: n > 0, ask: Double << share >>., answer: 2 * share, marks: 1}
          b: {when: n == 0, ask: Add one., answer: n + 1, marks: 1, expect: little-variation}
          c: {when: n > 9, ask: Never., answer: n, marks: 1}
    """
    assert [fault.warning for fault in examsmith.check(write("q.yaml", question))] == [
        "never-asked"
    ]
    run("build q.yaml --copies 30 --seed 1 --no-pdf --out class")
    assert {student["score"] for student in graded("class class/key.csv").values()} == {1}
