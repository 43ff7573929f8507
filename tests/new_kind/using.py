"""Checks, prints, serves, exports and marks the new kind. It runs on a copy of the package."""

import zipfile
from pathlib import Path

import examsmith
from tests.lms import simulated
from tests.portal.sites import InProcess
from tests.using import rows, squeezed, write, write_rows

QUESTION = """
    title: Parity
    given: {n: 101 to 199 step 2}
    text: Take << n >>.
    parts:
      line: {kind: parity, of: n, form: line, ask: Write it., marks: 1}
      table: {kind: parity, of: n, form: table, ask: Match them., marks: 1}
      ticks: {kind: parity, of: n, form: ticks, ask: Tick it., marks: 1}
      rows: {kind: parity, of: n, form: rows, ask: Fill the rows., marks: 1}
      space: {kind: parity, of: n, form: space, ask: Say why., marks: 1}
"""
KEY = {"q.line": "odd", "q.table": "1B 2A", "q.ticks": "B", "q.rows": "01 10"}
WRONG = {"q.line": "even", "q.table": "1A 2B", "q.ticks": "A", "q.rows": "10 01"}


def statuses(student):
    return [student.parts[name].status for name in KEY]


def check():
    assert examsmith.check(write("q.yaml", QUESTION)) == []
    [fault] = examsmith.check(write("bad.yaml", QUESTION.replace("form: rows", "form: dots")))
    assert (fault.line, fault.message) == (8, "unknown form 'dots'")


def build():
    examsmith.build("q.yaml", copies=2, out="class", seed=1, jobs=1)
    paper, solution = (squeezed(f"class/{folder}/001.pdf") for folder in ("papers", "solutions"))
    assert paper.count("Zeroiseven.") == 5 and paper.count("Thenext") == 2
    assert solution.count("Lookatthelastdigit.") == 5 and "Lookat" not in paper
    assert KEY.items() <= rows("class/key.csv")[0].items()
    assert examsmith.solve("q.yaml")["answers"]["table"]["value"] == "1B 2A"


def serve():
    site = InProcess(Path("class"), None)
    fields = {"q.line": "odd", "q.table": ["B", "A"], "q.ticks": "B", "q.rows": ["1-2", "2-1"]}
    page = site.paper("001")
    assert page.text.count("Zero is even.") == 5
    page.press("Save", fields | {"q.space": "It ends in an odd digit."})
    assert site.typed("001") == KEY | {"q.space": "It ends in an odd digit."}
    site.stop()


def mark():
    sheet = write_rows("sheet.csv", [{"id": "002", **WRONG}])
    in_portal, on_sheet = examsmith.grade("class", sheet, feedback=True).students
    assert statuses(in_portal) == ["right"] * 4 and in_portal.state == "provisional"
    assert statuses(on_sheet) == ["wrong"] * 4 and on_sheet.score == 0
    [feedback] = Path("class/results").rglob("002*.pdf")
    assert "Halveitandsee." in squeezed(feedback)


def export():
    for lms, out in (("moodle", "moodle.xml"), ("canvas", "canvas.zip")):
        exported = examsmith.export("q.yaml", to=lms, out=out, variants=2)
        data = Path(out).read_bytes()
        if lms == "canvas":
            report = simulated.sit_canvas(data)
        else:
            report = simulated.moodle_report(simulated.sit_moodle(data))
        students = examsmith.grade(exported.folder, write("report.csv", report)).students
        assert [statuses(student) for student in students] == [["right"] * 4] * 3
        assert any("cannot mark" in note and "q.space" in note for note in exported.notes)
    examsmith.export("q.yaml", to="qti21", out="qti.zip", variants=1)
    with zipfile.ZipFile("qti.zip") as package:
        [item] = [package.read(n).decode() for n in package.namelist() if n.startswith("variant")]
    drawn = ("textEntry", "match", "choice", "extendedText")
    assert [item.count(f"<{name}Interaction") for name in drawn] == [1, 2, 1, 1]
    examsmith.export("q.yaml", to="moodle-sheet", out="sheet.xml")
    assert Path("sheet.xml").read_text("utf-8").count(":SHORTANSWER:") == 5


if __name__ == "__main__":
    for step in (check, build, serve, mark, export):
        step()
