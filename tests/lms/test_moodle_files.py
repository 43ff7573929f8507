"""Small files of our own writing, in the forms that Moodle 4.5 gives its downloads."""

import csv
from xml.sax.saxutils import escape
from zipfile import ZipFile

import pytest

import examsmith
from examsmith.core.errors import InputError
from examsmith.markbook.sheets.rosters import read_roster
from tests.lms.classes import read, sitting_of
from tests.lms.moodle_import.banks import credit, keys_of
from tests.using import FIXTURES

MOODLE = FIXTURES / "moodle"
LAST_ATTEMPTS = {
    "0031": ["3; 4", "=2*3", "", "=2*3", "3; 4"],
    "0208": ["31.5 kN", "", "9", "", "0"],
    "B7714": ["31,5", "-2,25", "", "-2,25", "24.60"],
    "joerg@example.org": ["?"] * 5,  # still in progress
}
OPEN_XML = "http://schemas.openxmlformats.org"
RELATIONS = f"{OPEN_XML}/officeDocument/2006/relationships"


def answers_in(path, folder):
    students, _ = read_roster(MOODLE / "worksheet-en.csv")
    return read(sitting_of({"p": "abc", "q": "a", "r": "a"}, students), folder, path)


def report(name):
    with (MOODLE / f"responses-{name}.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))


def zipped(path, members):
    with ZipFile(path, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return path


def as_xlsx(rows, path):
    """Texts are inline, an empty cell is left out, and `=2*3` is a formula with no value."""

    def cell(place, text):
        if text.startswith("="):
            return f'<c r="{place}"><f>{text[1:]}</f></c>'
        return text and f'<c r="{place}" t="inlineStr"><is><t>{escape(text)}</t></is></c>'

    def link(kind, target):
        one = f'<Relationship Id="rIdSheet1" Target="{target}" Type="{RELATIONS}/{kind}"/>'
        return f'<Relationships xmlns="{OPEN_XML}/package/2006/relationships">{one}</Relationships>'

    data = ""
    for line, row in enumerate(rows, 1):
        cells = (cell(f"{chr(letter)}{line}", text) for letter, text in enumerate(row, ord("A")))
        data += f'<row r="{line}">{"".join(cells)}</row>'
    data = f"<sheetData>{data}</sheetData>"
    spaces = f'xmlns="{OPEN_XML}/spreadsheetml/2006/main" xmlns:r="{RELATIONS}"'
    sheet = '<sheet name="Gears" sheetId="1" r:id="rIdSheet1" state="visible"/>'
    members = {
        "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
        "xl/workbook.xml": f"<workbook {spaces}><sheets>{sheet}</sheets></workbook>",
        "xl/worksheets/sheet1.xml": f"<worksheet {spaces}>{data}</worksheet>",
    }
    return zipped(path, members)


def as_ods(rows, path):
    """Moodle leaves the tag of a formula's cell unfinished."""

    def cell(text):
        if text.startswith("="):
            return "<table:table-cell"
        words = f"<text:p>{escape(text)}</text:p>"
        return f'<table:table-cell office:value-type="string">{words}</table:table-cell>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    body = f'<table:table table:name="Gears">{body}</table:table>'
    body = f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body>"
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    members = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "content.xml": f"<office:document-content {spaces}>{body}</office:document-content>",
    }
    return zipped(path, members)


@pytest.mark.parametrize(
    "name", ["participants-en", "participants-fr", "gradebook-en", "worksheet-en", "worksheet-fr"]
)
def test_a_list_of_students_is_a_roster(name):
    students = {student.id: student for student in read_roster(MOODLE / f"{name}.csv")[0]}
    assert {"0031", "0208", "B7714", "20270011", "joerg@example.org"} <= students.keys()
    assert students["0031"].name == "Anaïs Exemple"
    assert students["0031"].lms == ({"moodle_participant": "14"} if "worksheet" in name else {})


@pytest.mark.parametrize("name", ["default-en", "default-fr", "full-en"])
@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_the_responses_report(tmp_path, name, form):
    path = MOODLE / f"responses-{name}.csv"
    path = as_xlsx(report(name), tmp_path / "responses.xlsx") if form == "xlsx" else path
    answers, [fault] = answers_in(path, tmp_path)
    assert answers == LAST_ATTEMPTS
    assert "Muster" in fault


def test_the_responses_report_as_ods(tmp_path):
    rows = report("default-fr")
    answers, _ = answers_in(as_ods(rows[:2], tmp_path / "first.ods"), tmp_path)
    assert answers == {"0031": ["24.6", "-7.5", "0,8", "-7.5", "24,6 kN"]}
    with pytest.raises(InputError, match="as CSV"):
        answers_in(as_ods(rows, tmp_path / "with_a_formula.ods"), tmp_path)


def test_the_grades_report_holds_no_answers(tmp_path):
    with pytest.raises(InputError, match="Responses"):
        answers_in(MOODLE / "grades-fr.csv", tmp_path)


def test_exported_questions(tmp_path):
    imported = examsmith.import_questions(MOODLE / "questions.xml", out=tmp_path)
    assert len(imported.files) == 5 and all(f.warning for f in examsmith.check(*imported.files))
    force, values = tmp_path / "tooth_force.yaml", {"T": 30, "D": 62.5}
    assert keys_of(force, **values) == [pytest.approx(30 / 0.03125)]
    typed = ("0.96 kN", "960", "480 N", "900 N")
    assert [credit(force, text, **values) for text in typed] == [1, 0.75, 0.5, 0]
