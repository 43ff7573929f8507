import io

import openpyxl
import pytest

from examsmith.core.errors import InputError
from examsmith.core.exams.marks import Mark, PartResult, Script, Status, StudentResult
from examsmith.core.tables import xlsx_bytes
from examsmith.lms.gradebooks import fill_gradebook
from tests.lms.classes import CLASS

PART = PartResult(Status.RIGHT, 2.5, 3, "", "", Mark(Status.RIGHT, 1))
RESULTS = [
    StudentResult(Script(student, {}), state, score, 3, {"q.a": PART})
    for student, state, score in zip(
        CLASS, ("final", "final", "provisional", "absent"), (2.5, 0, 1, None), strict=True
    )
]
WORKSHEET = """\ufeff\
Identifiant,"Nom complet","Adresse de courriel",Note,"Note maximale","Feedback par commentaires"
Participant3,"Noé L.",noe@example.org,{},"20,00",{}
Participant2,"Amel T.",amel@example.org,{},"20,00","Déjà vu, merci"
Participant5,"Li Wei",wei1@example.org,,"20,00",
Participant6,"Wei Li",wei2@example.org,,"20,00",
"""
GRADEBOOK = """\
"First name",Surname,"ID number","Quiz: Test 1 (Real)","Quiz: Test 1 (Percentage)",\
"Quiz: Test 1 (Feedback)","Quiz: Test 10 (Real)","Course total (Real)"
Noé,L,0042,{},-,{},3.00,3.00
"""
CANVAS = """\
Student;ID;SIS Login ID;Section;Notes;Lab (30);Exam (31);Final Score
    Points Possible;;;;;5,00;1 500,00;(read only)
L, Nono;7;n;S;;4,50;{};90,00
T, A;42;a;S;;;EX;
Student, Test;13;t;S;;;;
"""


@pytest.fixture
def fill(tmp_path):
    def filled(text, item=None, maximum=None):
        (tmp_path / "g.csv").write_bytes(text.encode() if isinstance(text, str) else text)
        return fill_gradebook(tmp_path / "g.csv", RESULTS, "fr", item=item, maximum=maximum)

    return filled


def test_worksheet(fill):
    data, notes = fill(WORKSHEET.format("", "", ""))
    assert data.decode() == WORKSHEET.format("16.67", '"Question 1 : 2,5/3"', "0")
    assert notes[:-1] == [
        "No mark in g.csv (provisional, awaiting review): Li Wei (A9).",
        "No mark in g.csv (absent): Wei Li (B9).",
    ]


@pytest.mark.parametrize("item", ["test 1", "Quiz: Test 1", "Quiz: Test 1 (Real)"])
def test_moodle_gradebook(fill, item):
    data, notes = fill(GRADEBOOK.format("-", ""), item, 12)
    assert data.decode() == GRADEBOOK.format("10", '"Question 1 : 2,5/3"')
    assert "(on none of its rows): Amel Trabelsi (7)" in notes[0]


def test_canvas_gradebook(fill):
    data, notes = fill(CANVAS.format(""), "Exam")
    assert data.decode() == CANVAS.format("1250")
    assert "excused" in notes[0]


def test_a_workbook_stays_a_workbook(fill):
    data, _ = fill(xlsx_bytes([["ID number", "Quiz: A (Real)"], ["0042", "-"]]), maximum=6)
    assert list(openpyxl.load_workbook(io.BytesIO(data)).active.values)[1] == ("0042", 5)


@pytest.mark.parametrize(
    ("text", "item", "maximum", "words"),
    [
        (GRADEBOOK, None, 20, "--item: 'Quiz: Test 1 .Real.', 'Quiz: Test 10 .Real.'$"),
        (GRADEBOOK, "Test 1", None, "--max"),
        (GRADEBOOK, "Test 1", -1, "--max cannot be"),
        (CANVAS, None, None, "--item: 'Lab .30.', 'Exam .31.'$"),
        (CANVAS, "Exan", None, "did you mean 'Exam'"),
        (WORKSHEET, None, 10, "out of 20, not 10"),
        ("ID number,Exam\n99,-", None, 10, "none of the students"),
    ],
)
def test_what_the_file_leaves_open_is_asked(fill, text, item, maximum, words):
    with pytest.raises(InputError, match=words):
        fill(text, item, maximum)
