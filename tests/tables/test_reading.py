import datetime
import io
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from examsmith.core.errors import InputError
from examsmith.core.tables import read_table, read_tables

ROWS = [["id", "name", "q.C"], ["0042", "Lefèvre, Noé", "53,2"], ["7", "Zoë", ""]]


@pytest.fixture
def cells(tmp_path):
    def read(data):
        path = tmp_path / "table.dat"
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        return [row.cells for row in read_table(path).rows]

    return read


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def ods(rows_xml):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", f'<o:d><t:table t:name="S">{rows_xml}</t:table></o:d>')
    return stream.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "mac_roman"])
@pytest.mark.parametrize(
    "text",
    [
        'id,name,q.C\n0042,"Lefèvre, Noé","53,2"\n7,Zoë,\n',
        "id;name;q.C\r\n0042;Lefèvre, Noé;53,2\r\n;;\r\n\r\n7;Zoë\r\n",
        "id\tname\tq.C\r0042\tLefèvre, Noé\t53,2\r7\tZoë\t",
        "sep=|\nid|name|q.C\n0042|Lefèvre, Noé|53,2\n7|Zoë|\n",
        'id, name, q.C\n="0042", "Lefèvre, Noé", "53,2" \n7, Zoë\n',
        "id:name:q.C\n0042:Lefèvre, Noé:53,2\n7:Zoë:\n",
    ],
)
def test_separators_and_encodings(cells, text, encoding):
    assert cells(text.encode(encoding)) == ROWS


def test_commas_in_a_title_and_in_every_row_are_no_separator(cells):
    assert cells("Exam, room 2, May\nid;C\n1;1,5\n2;2,5\n")[1:3] == [["id", "C"], ["1", "1,5"]]


def test_a_list_of_names_keeps_its_commas(cells):
    assert cells("Name\nCurie, Marie\nNoether, Emmy\n")[1] == ["Curie, Marie"]


def test_rows_know_their_lines(tmp_path):
    (tmp_path / "a.csv").write_text('id,x\n\n1,"two\nlines"\n2,b\n')
    assert [row.line for row in read_table(tmp_path / "a.csv").rows] == [1, 3, 5]


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (42, "General", "42"),
        (42, "0000", "0042"),
        (2.4, "0.000", "2.4"),
        (1.234, "General", "1.234e0"),
        (0.1 + 0.2, "General", "0.3"),
        (4.7e-9, "0.00E+00", "4.7e-09"),
        (0.6, "0%", "60%"),
        (0.125, "0.0 %", "12.5%"),
        (3, '0 "mm"', "3"),
        (-3, "0;[Red]-0", "-3"),
        (datetime.date(2026, 3, 5), "d-mmm", "2026-03-05"),
        (datetime.datetime(2026, 3, 5, 8, 30), "m/d/yy h:mm", "2026-03-05T08:30:00"),
        ("=1+1", "General", "=1+1"),
        ("'-3.2", "General", "-3.2"),
    ],
)
def test_workbook_cells(cells, value, number_format, text):
    book = openpyxl.Workbook()
    book.active["B3"] = value
    book.active["B3"].number_format = number_format
    assert cells(saved(book)) == [["", text]]


def test_every_sheet_that_shows_is_read(tmp_path):
    book = openpyxl.Workbook()
    for name in ("hidden", "A", "B"):
        book.create_sheet(name)["A1"] = name
    book["hidden"].sheet_state = "hidden"
    book.save(tmp_path / "a.xlsx")
    assert [table.rows[0].cells for table in read_tables(tmp_path / "a.xlsx")] == [["A"], ["B"]]


def test_a_cell_in_the_far_corner_costs_nothing(cells):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "id", "x"
    assert [row[0] + row[-1] for row in cells(saved(book))] == ["id", "x"]


def test_ods_cells(cells):
    row = (
        '<t:table-cell t:number-columns-repeated="2"><x:p>a<x:s/>b</x:p></t:table-cell>'
        '<t:table-cell o:value-type="percentage" o:value="0.6"><x:p>60 %</x:p></t:table-cell>'
        '<t:table-cell o:value-type="date" o:date-value="2026-03-05"><x:p>5/3</x:p></t:table-cell>'
        "<t:table-cell><o:annotation><x:p>note</x:p></o:annotation><x:p>c</x:p></t:table-cell>"
        '<t:table-cell t:number-columns-repeated="16000"/>'
    )
    padding = '<t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>'
    expected = [["a b", "a b", "60%", "2026-03-05", "c"]]
    assert cells(ods(f"<t:table-row>{row}</t:table-row>{padding}")) == expected


def packed_zeros():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "")
        archive.infolist()[0].file_size = 201_000_000
    return stream.getvalue()


REPEATED = (
    '<t:table-row t:number-rows-repeated="{}"><t:table-cell t:number-columns-repeated="{}">'
    "<x:p>x</x:p></t:table-cell></t:table-row>"
)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n,,\n", "is empty"),
        (b'id,x\n1,"53\n2,7\n', ":2: a cell opens a quotation mark"),
        (b"%PDF-1.7", "not a table"),
        (b"PK\3\4 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "password"),
        (ods("<t:table-row><t:table-cell</t:table-row>"), "download it as CSV"),
        (packed_zeros(), "200 MB"),
        (ods(REPEATED.format(1_000_000, 1000)), "200 MB"),
        (ods(REPEATED.format(1, 10**12)), "200 MB"),
    ],
    ids=range(9),
)
def test_refusals(cells, data, words):
    with pytest.raises(InputError, match=words):
        cells(data)


@settings(derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.text("id,;\t\"\n\r'=1 é\0") | st.binary())
def test_any_file_is_read_or_refused(cells, data):
    try:
        rows = cells(data)
    except InputError:
        return
    assert len(set(map(len, rows))) == 1


def test_a_stray_byte_in_utf8_is_named_and_spoils_no_other_accent(tmp_path):
    (path := tmp_path / "mixed.csv").write_bytes(
        "id,name\n1,Noé Lefèvre\n".encode() + b"2,In\xe8s\n"
    )
    with pytest.raises(InputError, match=r"mixed\.csv:3: .*encoding"):
        read_table(path)


def repacked(data, rename=lambda name: name, edit=lambda text: text):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(rename(name), edit(old.read(name).decode()))
    return stream.getvalue()


RUNS = [  # ^ starts a raised run, and _ a lowered one
    (["7.6×10", "^2"], "7.6×10²"),
    (["5391.10", "^−", "^2", " N/mm", "^2"], "5391.10⁻² N/mm²"),
    (["10", "^3 ", "m"], "10³ m"),
    (["e", "^-t/2", "*x"], "e^(-t/2)*x"),
    (["10", "^2,5"], "10^(2,5)"),
    (["45", "^o"], "45°"),
    (["1", "^er", " cas"], "1er cas"),
    (["e", "^st"], "e^(st)"),
    (["F", "_1", "+101", "_2"], "F1+101_2"),
]


@pytest.mark.parametrize(("runs", "text"), RUNS)
@pytest.mark.parametrize("in_place", [False, True])
def test_raised_characters_in_xlsx(cells, runs, text, in_place):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": in_place}) as book:
        scripts = {sign: book.add_format({"font_script": n}) for n, sign in enumerate("^_", 1)}
        pieces = [[scripts[run[0]], run[1:]] if run[0] in scripts else [run] for run in runs]
        sheet = book.add_worksheet()
        sheet.write_rich_string(0, 0, *(piece for pair in pieces for piece in pair))
        sheet.write_string(0, 1, "102")
    assert cells(stream.getvalue()) == [[text, "102"]]


@pytest.mark.parametrize(("runs", "text"), RUNS)
@pytest.mark.parametrize("positions", [("super 58%", "sub 58%"), ("33% 58%", "-33%")])
def test_raised_characters_in_ods(cells, runs, text, positions):
    styles = "".join(
        f'<s:style s:name="{name}"><s:text-properties s:text-position="{position}"/></s:style>'
        for name, position in zip("^_=", (*positions, "0% 100%"), strict=True)
    )
    spans = "".join(
        f'<x:span x:style-name="{run[0]}">{run[1:]}</x:span>'
        if run[0] in "^_"
        else f'<x:span x:style-name="=">{run}</x:span>'
        for run in runs
    )
    row = f"<t:table-row><t:table-cell><x:p>{spans}</x:p></t:table-cell></t:table-row>"
    assert cells(ods(styles + row)) == [[text]]


def shared_strings_book():
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        book.add_worksheet().write_row(0, 0, ["id", 7])
    return stream.getvalue()


@pytest.mark.parametrize("kind", ['t="inlineStr"', 't="str"', ""])
def test_a_cell_with_two_copies_of_its_value_is_read_once(cells, kind):
    twice = f'<c r="B1" {kind}><v>1.0</v><is><t>1.</t></is>'
    book = repacked(shared_strings_book(), edit=lambda x: x.replace('<c r="B1"><v>7</v>', twice))
    assert cells(book) == [["id", "1."]]


@pytest.mark.parametrize(
    ("old", "new", "links_follow"),
    [
        ("sharedStrings", "SharedStrings", False),
        ("xl/", "XL/", False),
        ("/", "\\", False),
        ("xl/sharedStrings", "sharedStrings", False),
        ("workbook.xml", "book.xml", True),
        ("xl/", "", True),
        ("sheet1", "sheet%201", True),
    ],
)
def test_parts_under_other_names(cells, old, new, links_follow):
    book = repacked(
        shared_strings_book(),
        lambda name: name.replace(old, new.replace("%20", " ")),
        lambda xml: xml.replace(old, new) if links_follow else xml,
    )
    assert cells(book) == [["id", "7"]]


def test_a_word_document_is_no_damaged_workbook(cells):
    def as_word(text):
        return text.replace("workbook.xml", "document.xml").replace('/worksheet"', '/header"')

    with pytest.raises(InputError, match="not a table"):
        cells(repacked(shared_strings_book(), as_word, as_word))
