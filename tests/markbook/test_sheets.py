import pytest

from examsmith.core.errors import InputError
from examsmith.core.tables import xlsx_bytes
from examsmith.graders.scripts import grade_script
from tests.lms.classes import CODES, NUMBER, read, sitting_of
from tests.markbook.reading import read_answers

SITTING = sitting_of({"belt": ["T", "t", "C"], "gear": ["z"]})
HEADER = "belt.T,belt.t,belt.C,gear.z"
ANSWERS = ["1", "2", "3", "4"]


@pytest.mark.parametrize(
    "header",
    [
        HEADER,
        "BELT.T,Belt.t,BELT.c,GEAR.Z",
        "T,t,c,z",
        "1a,1b,1c,2",
        "1A,1.B,1.C,2a",
        "Q1a,Question 1 b),1(c),Q. 2",
        "1.1,1.2,Exercice 1.3,2.1",
        "1.T,1.t,1.C,gear",
        "belt.T (N.m),1b. How much?,1c (belt.C),2: the gear",
    ],
)
def test_headers(tmp_path, header):
    text = f"Exam of May\n\nnotes,ID,{header},1a (marks),Total\nlate,7,1,2,3,4,9,9\n"
    assert read(SITTING, tmp_path, text) == ({"7": ANSWERS}, [])


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("id", "42"),
        ("Matricule", "42.0"),
        ("E-mail", "NOE@example.org"),
        ("Paper code", CODES[0].lower().replace("-", " ")),
        ("Name", "LEFEVRE D’ARCY Noe"),
        ("Nom,Prénom", "lefevre-d arcy,noé"),
        ("Student", "0042"),
        ("id,name", "0042,Nono"),
        ("No,name", "7,Noé Lefèvre-D'Arcy"),
    ],
)
def test_a_row_finds_its_student(tmp_path, header, cells):
    text = f"{header},{HEADER}\n{cells},1,2,3,4"
    assert read(SITTING, tmp_path, text) == ({"0042": ANSWERS}, [])


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ("99,,", "unknown student '99'"),
        (",Wei Li,", "could be A9 Li Wei or B9 Wei Li"),
        ("A9,Noé Lefèvre-D'Arcy,", "is ambiguous"),
        (f"A9,,{CODES[0]}", "is ambiguous"),
        ("99,Noé Lefèvre-D'Arcy,", "but another id"),
        (f",,F{CODES[0][1:]}", "is mistyped"),
        (f",,{CODES[4]}", "belongs to no paper"),
        (",,", "names no student"),
    ],
)
def test_nobody_is_guessed_and_the_others_are_read(tmp_path, cells, words):
    answers, [fault] = read(
        SITTING, tmp_path, f"id,name,code,{HEADER}\n7,,,1,2,3,4\n{cells},5,6,7,8"
    )
    assert answers == {"7": ANSWERS}
    assert fault.startswith("1.csv:3: ") and words in fault


def test_who_is_absent(tmp_path):
    text = f"id,{HEADER}\n0042,,,,\n7,ABS,,,\nA9,-,,,\nTotal,1,2,3,4\nSigned by the invigilator\n"
    assert read(SITTING, tmp_path, text) == ({"A9": ["-", "", "", ""]}, [])


def test_abs_may_be_the_answer(tmp_path):
    sitting = sitting_of({"q": {"p": {"kind": "text", "ask": "?", "answer": "ABS", "marks": "1"}}})
    assert read(sitting, tmp_path, "id,q.p\n7,ABS") == ({"7": ["ABS"]}, [])


def test_rows_that_disagree(tmp_path):
    answers, [fault] = read(SITTING, tmp_path, f'id,{HEADER}\n7,1,2.5,3,\n7,1,"2,5",9,4')
    assert answers == {"7": ["1", "2.5", "?3 | 9", "4"]}
    assert fault.startswith("1.csv:3: ") and "1.csv:2 disagree on belt.C" in fault


def test_a_missing_column(tmp_path):
    answers, [fault] = read(SITTING, tmp_path, "id,belt.T,belt.t,2,blet.C\n7,1,2,4,3\nA9,1,2,4")
    assert answers["7"] == ["1", "2", "?", "4"]
    assert fault.startswith("1.csv:1: the column 'belt.C' is missing; if the column 'blet.C'")


def test_headers_in_capitals_do_not_merge_two_parts(tmp_path):
    answers, faults = read(SITTING, tmp_path, f"id,{HEADER.upper()}\n7,,2,3,4")
    assert answers == {"7": ["? | 2", "?", "3", "4"]}
    assert "columns B and C" in faults[0]


def test_files_share_out_the_class_and_the_columns(tmp_path):
    first, second = "id,1a,1b,1c\n7,1,2,3\nA9,1,2,3", "email,2\namel@example.org,4"
    answers, [fault] = read(SITTING, tmp_path, first, second, f"id,{HEADER}\nB9,1,2,3,4\n7,,,,")
    assert answers == {"7": ANSWERS, "A9": ["1", "2", "3", "?"], "B9": ANSWERS}
    assert fault.startswith("1.csv:3: Li Wei (A9): no file has this student's gear.z")


def test_the_portal_is_one_more_file(tmp_path):
    online = {"7": {"belt.T": "1", "belt.C": "3"}}
    result = read(SITTING, tmp_path, "id,gear.z\n7,4", portal=online)
    assert result == ({"7": ["1", "", "3", "4"]}, [])


@pytest.mark.parametrize("row", ["7,1,5,2,3,4", "7,1,5,2,3,"])
def test_an_unquoted_decimal_comma_shifts_nothing(tmp_path, row):
    answers, [fault] = read(SITTING, tmp_path, f"id,{HEADER}\nA9,1,2,3,4\nB9,1,2,3,4\n{row}")
    assert all(answer.startswith("?") for answer in answers["7"])
    assert "has 6 cells" in fault


def test_a_unit_in_the_header_applies_to_bare_numbers(tmp_path):
    answers, _ = read(SITTING, tmp_path, "id,T (N.mm),t (N.m),C,z\n7,1,2,3,4")
    assert answers["7"][:2] == ["1 N.mm", "2"]


def test_zeros_that_a_workbook_dropped(tmp_path):
    grid = {"kind": "grid", "ask": "?", "columns": list("xyz"), "rows": [["r", "y"]], "marks": "1"}
    sitting = sitting_of({"q": {"g": grid, "C": NUMBER | {"digits": "3"}}})
    book = xlsx_bytes([["id", "q.g", "q.C"], [7, 10, 1.6], [42, "010", 2.6]])
    assert read(sitting, tmp_path, book)[0] == {"7": ["010", "1.6"], "0042": ["010", "2.6"]}


@pytest.mark.parametrize(
    ("data", "credit", "waits"),
    [
        ("id,q.C\n7,1.6\n42,2.61", 0.5, True),
        ("id;q.C\n7;1,6\n42;1.60", 0.5, True),  # a French spreadsheet holds 1.60 as text
        ("id,1 (N.mm)\n7,1600", 1, False),
        ("id,q.C (kN.m)\n7,0.0016", 0.5, True),
        ("id,q.C\n7,1.6\n42,1.60", 0.5, False),
        ("id,q.C\n7,1.6 N.m", 0.5, False),
        ("id,q.C\n7,1.601", 0.5, False),
        ("id,q.C\n7,2.6", 0, False),
        ("id,q.C\n7,1.60", 1, False),
        (xlsx_bytes([["id", "q.C"], [7, 1.6], [42, "1.60"]]), 0.5, True),
        (xlsx_bytes([["id", "q.C"], [7, "1.6"]]), 0.5, False),
    ],
    ids=range(11),
)
def test_a_mark_is_never_halved_in_silence_for_dropped_zeros(tmp_path, data, credit, waits):
    sitting = sitting_of({"q": {"C": NUMBER | {"digits": "3"}}})
    (path := tmp_path / "a").write_bytes(data.encode() if isinstance(data, str) else data)
    scripts, _ = read_answers(sitting, [path])
    part = grade_script(sitting, scripts[1]).parts["q.C"]
    assert (part.marks, part.waits) == (credit, waits)


def test_a_namesakes_form_is_no_second_attempt(tmp_path):
    text = (
        "Timestamp,Name,Email,q.C\n2026-03-05 08:00,Amel Trabelsi,amel@example.org,1\n"
        "2026-03-05 09:00,Amel Trabelsi,amel2@example.org,2"
    )
    answers, [fault] = read(sitting_of({"q": ["C"]}), tmp_path, text)
    assert answers == {"7": ["1"]}
    assert "1.csv:3" in fault
    assert "another e-mail address" in fault


def test_printed_numbers_follow_each_students_own_paper(tmp_path):
    drawn = {"0042": ["a"], "7": ["b"], "A9": ["a"], "B9": ["a"]}
    parts = {"a": ["x", "y"], "b": ["u", "v"]}
    sitting = sitting_of(parts, entries=[{"from": ["a", "b"]}], drawn=drawn)
    both = {"0042": ["1", "2"], "7": ["3", "4"]}
    assert read(sitting, tmp_path, "id,1a,1b\n42,1,2\n7,3,4") == (both, [])
    answers, [fault] = read(sitting, tmp_path, "id,a.x,a.y,b.u,b.v\n42,1,2,-,\n7,3,,,4")
    assert answers == {"0042": ["1", "2"], "7": ["?a.x: 3", "4"]}
    assert "not on this student's paper" in fault


@pytest.mark.parametrize(
    ("text", "words"),
    [("id,name\n7,Amel", "has no header"), (f"who,{HEADER}\n7,1,2,3,4", "names the students")],
)
def test_a_file_that_is_no_answer_sheet_stops_the_run(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        read(SITTING, tmp_path, f"id,{HEADER}\n7,1,2,3,4", text)


GOOGLE = """\
Horodateur,Adresse e-mail,Score,1a,1b,1c,2
02/10/2026 08:00:00,amel@example.org,0 / 4,new,2,3,4
30/09/2026 18:12:05,amel@example.org,0 / 4,old,2,3,4
"""


@pytest.mark.parametrize(("attempt", "kept"), [("first", "old"), ("last", "new")])
def test_google_forms(tmp_path, attempt, kept):
    assert read(SITTING, tmp_path, GOOGLE, attempt=attempt) == ({"7": [kept, "2", "3", "4"]}, [])


def test_microsoft_forms_numbers_its_rows_and_not_our_students(tmp_path):
    header = ["ID", "Heure de début", "Heure de fin", "Adresse de messagerie", "Nom", "Nom1"]
    row = [7, "1/2/26 8:00", "1/2/26 9:00", "anonymous", None, "Noé Lefèvre-D'Arcy"]
    for title, answer in zip(HEADER.split(","), ANSWERS, strict=True):
        header += [title, f"Points - {title}", f"Feedback - {title}"]
        row += [answer, 0, "no"]
    assert read(SITTING, tmp_path, xlsx_bytes([header, row])) == ({"0042": ANSWERS}, [])
