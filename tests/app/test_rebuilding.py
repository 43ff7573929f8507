import json

import openpyxl
import pytest

from tests.using import edit, graded, pages, rows, run, snapshot, write_rows

BUILD = "build exam.yaml --roster roster.csv --out class"


def add_a_student():
    records = rows("roster.csv")
    write_rows("roster.csv", [dict.fromkeys(records[0], "") | {"id": "9", "name": "New"}, *records])


def on_fresh_sheets(pdf):
    texts = pages(pdf)
    return texts + [""] * (len(texts) % 2)


def test_a_build_has_the_promised_files(here):
    said = run("build exam.yaml --copies 2 --out class").stdout
    assert {name for name in snapshot("class") if not name.startswith((".", "boxes/prints"))} == {
        *("boxes/001.json", "boxes/002.json"),
        *("answers.csv", "answers.xlsx", "key.csv", "values.csv", "exam.json", "print.pdf"),
        *(f"{folder}/00{n}.pdf" for folder in ("papers", "solutions") for n in (1, 2)),
        *(f"tex/00{n}{kind}.tex" for kind in ("", "-solution") for n in (1, 2)),
    }
    assert "Only papers/ and print.pdf" in said
    sheet = openpyxl.load_workbook("class/answers.xlsx").active
    assert [cell.value for cell in sheet[1][:3]] == ["id", "name", "clutch_brake.N"]
    assert (sheet["A2"].value, sheet["C2"].number_format) == ("001", "@")


def test_french_sheets_open_in_a_french_spreadsheet(here):
    run(f"{BUILD} --language fr --no-pdf")
    assert (here / "class/key.csv").read_bytes().startswith(b"\xef\xbb\xbfid;name;")
    assert rows("class/values.csv", ";")[0]["clutch_brake.f"].startswith("0,")


def test_a_newcomer_changes_no_other_students_file(here):
    run(BUILD)
    own = [*here.glob("class/*/*.pdf"), *here.glob("class/tex/*.tex")]
    times, printed = [path.stat().st_mtime_ns for path in own], pages("class/print.pdf")
    add_a_student()
    assert "5 already up to date" in run(BUILD).stdout
    assert [path.stat().st_mtime_ns for path in own] == times
    assert pages("class/print.pdf") == on_fresh_sheets("class/papers/9.pdf") + printed
    assert rows("class/answers.csv")[0]["id"] == "9"


def test_an_id_that_a_spreadsheet_shortened_keeps_its_paper(here):
    run(f"{BUILD} --no-pdf")
    before = rows("class/values.csv")
    edit("roster.csv", "0042", "42")
    run(f"{BUILD} --no-pdf")
    assert rows("class/values.csv") == before


def test_filled_sheets_are_never_overwritten(here):
    run(f"{BUILD} --no-pdf")
    write_rows("class/answers.csv", rows("class/key.csv")[:1])
    book = openpyxl.load_workbook("class/answers.xlsx")
    book.active["D3"] = "53.2"
    book.save("class/answers.xlsx")
    before = snapshot("class")
    add_a_student()
    assert run(f"{BUILD} --no-pdf").stdout.count("left alone") == 2
    assert all(snapshot("class")[name] == before[name] for name in ("answers.csv", "answers.xlsx"))


def test_stored_draws_outlive_a_new_condition_and_a_shorter_roster(here):
    run(f"{BUILD} --no-pdf --seed 1")
    before = rows("class/values.csv")
    edit("clutch_brake.yaml", "require:", "require:\n  - F_a == 500 [N]")
    write_rows("roster.csv", rows("roster.csv")[:2])
    run(f"{BUILD} --no-pdf")
    assert rows("class/values.csv") == before


@pytest.mark.parametrize(
    ("file", "old", "new", "flags"),
    [
        ("clutch_brake.yaml", "A coil draws", "A magnet draws", ""),
        ("clutch_brake.yaml", "500 to 900 step 10 N", "1000 to 1900 step 10 N", ""),
        ("clutch_brake.yaml", "marks: 2", "marks: 3", ""),
        ("exam.yaml", "  - shaft.yaml\n", "", ""),
        ("roster.csv", "Amel", "Amal", ""),
        ("exam.yaml", "", "", "--seed 2"),
        ("exam.yaml", "", "", "--language fr"),
    ],
)
def test_an_edit_that_would_change_a_paper_needs_force(here, file, old, new, flags):
    run(f"{BUILD} --no-pdf --seed 1")
    before = snapshot("class")
    edit(file, old, new)
    assert "--force" in run(f"{BUILD} --no-pdf {flags}", status=1).stderr
    assert snapshot("class") == before
    run(f"{BUILD} --no-pdf {flags} --force")
    [aside] = here.glob("class/old-build-*")
    assert snapshot(aside) == {name: data for name, data in before.items() if name[0] != "."}
    assert snapshot("class")["tex/2401.tex"] != before["tex/2401.tex"]


def test_a_mended_formula_keeps_the_papers_and_lists_whose_marks_moved(here):
    run("build exam.yaml --roster roster.csv --out right --seed 1 --no-pdf")
    edit("clutch_brake.yaml", "answer: C * speed", "answer: 2 * C * speed")
    run(f"{BUILD} --seed 1")
    write_rows(
        "typed.csv",
        [rows("right/key.csv")[0], rows("class/key.csv")[1], {"id": "2403", "shaft.F_E": "1"}],
    )
    before = graded("class typed.csv")
    assert (before["2401"]["score"], before["2402"]["score"]) == (17.78, 20)
    papers = snapshot("class/papers")

    edit("clutch_brake.yaml", "2 * C * speed", "C * speed")
    run(BUILD)
    assert snapshot("class/papers") == papers
    assert rows("class/key.csv") == rows("right/key.csv")
    assert "17.78 → 20" in run("grade class typed.csv").stdout
    assert [list(row.values())[2:] for row in rows("class/results/changes.csv")] == [
        ["17.78", "20", "clutch_brake.P 0 → 1"],
        ["20", "17.78", "clutch_brake.P 1 → 0"],
    ]


def test_grading_needs_only_exam_json(here):
    run(f"{BUILD} --no-pdf")
    (here / "alone").mkdir()
    (here / "class/exam.json").rename("alone/exam.json")
    for question in here.glob("*.yaml"):
        question.unlink()
    assert {s["score"] for s in graded("alone class/key.csv --feedback").values()} == {20}


@pytest.mark.parametrize(
    "change", [lambda text: text[:999], lambda text: json.dumps({"format": 99})]
)
def test_a_damaged_or_later_exam_json_is_left_alone(here, change):
    run(f"{BUILD} --no-pdf")
    stored = here / "class/exam.json"
    stored.write_text(text := change(stored.read_text("utf-8")), "utf-8")
    for command in (BUILD, "grade class class/key.csv"):
        assert "exam.json" in run(command, status=1).stderr
    assert stored.read_text("utf-8") == text


def test_a_large_print_file_comes_in_volumes(here, monkeypatch):
    monkeypatch.setattr("examsmith.generator.building.printing._VOLUME_BYTES", 1)
    assert "print-3.pdf" in run("build exam.yaml --copies 3 --out class").stdout
    for number, name in enumerate(("print", "print-2", "print-3"), 1):
        assert pages(f"class/{name}.pdf") == on_fresh_sheets(f"class/papers/00{number}.pdf")
