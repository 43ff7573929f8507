import io

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from examsmith.core.tables import csv_bytes, parse_number, read_table, xlsx_bytes
from examsmith.core.tables.delimited import with_cells

HOSTILE = ["=1+1", "+A1", "@SUM(A1)", "-2+3", "-2 A1|x!y", "a;=1", "a,=1", 'x"<&>\ny', "_x000D_"]


def test_each_language_gets_its_own_csv():
    rows = [["id", "mark"], ["a,b", 1.5], ["7", None]]
    assert csv_bytes(rows, "en") == b'id,mark\n"a,b",1.5\n7,\n'
    assert csv_bytes(rows, "fr") == b"\xef\xbb\xbfid;mark\na,b;1,5\n7;\n"
    assert csv_bytes([["é"]], "en") == b"\xef\xbb\xbf\xc3\xa9\n"


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("=1+1", "'=1+1"),
        ("\t@x", '"\'\t@x"'),
        ("-2+3", "'-2+3"),
        ("-2 SUM(A1)", "'-2 SUM(A1)"),
        ("a;=1", '"a;=1"'),
        ("-3.2", "-3.2"),
        ("-3.2e4 N.m", "-3.2e4 N.m"),
        ("-", "-"),
    ],
)
def test_no_text_becomes_a_formula(text, written):
    assert csv_bytes([[text]], "en").decode() == written + "\n"


@pytest.mark.parametrize("write", [xlsx_bytes, lambda rows: csv_bytes(rows, "fr")])
def test_texts_come_back_as_they_were(tmp_path, write):
    rows = [["id", "text"], *(["1", text] for text in HOSTILE)]
    (tmp_path / "t").write_bytes(write(rows))
    assert [row.cells for row in read_table(tmp_path / "t").rows] == rows


def test_two_other_readers_open_the_workbook():
    data = xlsx_bytes([["id", "mark"], ["=1+1", 1.5], ["0042", None]], sheet="a/b")
    sheet = openpyxl.load_workbook(io.BytesIO(data))["a b"]
    assert list(sheet.values) == [("id", "mark"), ("=1+1", 1.5), ("0042", None)]
    assert (sheet["A2"].data_type, sheet["A1"].font.b, sheet.freeze_panes) == ("s", True, "A2")
    other = CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0)
    assert other.to_python()[1] == ["=1+1", 1.5]


def test_a_sheet_to_fill_in_is_text_throughout():
    data = xlsx_bytes([["id", "q.C"], ["1\x07", None]], as_text=True)
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    assert sheet["B2"].number_format == sheet.column_dimensions["B"].number_format == "@"


def test_only_the_changed_cells_change():
    before = '\ufeff"a",b,c\r\n    x,"two\r\nlines",-\r\n"y, z"\r\n'
    after = '\ufeff"a",b,c\r\n    x,"two\r\nlines",7\r\n"y, z",,"1,5"\r\n'
    assert with_cells(before.encode(), ",", {2: {2: "7"}, 4: {2: "1,5"}}).decode() == after


@pytest.mark.parametrize(
    ("cell", "number"),
    [("1,5", 1.5), (" .5", 0.5), ("1.125e0", 1.125), ("", None), ("nan", None), ("1/2", None)],
)
def test_marks_take_either_decimal_mark(cell, number):
    assert parse_number(cell) == number
