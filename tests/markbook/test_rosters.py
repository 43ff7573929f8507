import pytest

from examsmith.core.errors import InputError
from examsmith.core.exams.exam import Student
from examsmith.markbook.sheets import rosters

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Exam (31),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,20.00,(read only)
"Curie, Marie",11,0042,mc@example.org,S1,,
"Noether, Emmy",12,,en,S1,,
"Student, Test",13,,4f1c,S1,,
"""


@pytest.fixture
def roster(tmp_path):
    def read(text):
        (tmp_path / "class.csv").write_text(text, encoding="utf-8")
        return rosters.read_roster(tmp_path / "class.csv")[0]

    return read


@pytest.mark.parametrize(
    "text",
    [
        "id,name,email,group\n0042,Marie Curie,mc@example.org,G1",
        "Students\n\nGROUP,Phone,E-mail,Student ID,Full Name\nG1,5,mc@example.org,0042,Marie Curie",
        "Classe;4ST\nN°;Nom;Prénom;Matricule;Courriel;Groupe\n1;Curie;Marie;0042;mc@example.org;G1",
        "N°;Nom et prénom;Mél;Classe\n0042.0;Marie  Curie;mc@example.org;G1",
    ],
)
def test_plain_rosters(roster, text):
    assert roster(text) == [Student("0042", "Marie Curie", "mc@example.org", "G1")]


def test_names_alone_give_ids_that_ignore_the_order_of_rows(roster):
    assert [student.id for student in roster("name\nZoë O'Neil\nLi Wei")] == ["zoe-oneil", "li-wei"]


def test_canvas_gradebook(roster):
    marie, emmy = roster(CANVAS)
    assert (marie.id, marie.name, marie.email) == ("0042", "Marie Curie", "mc@example.org")
    assert (emmy.id, emmy.lms) == ("12", {"canvas_id": "12", "login": "en"})


def test_every_fault_is_named_at_once(roster):
    with pytest.raises(InputError) as refusal:
        roster("id,name\n042,A\na1,B\n42,C\nA1,D\n2.03E+11,E\n")
    assert [fault.line for fault in refusal.value.faults] == [4, 5, 6]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,Marie\n2,Emmy", "no column of ids"),
        ("id,name\n", "lists no student"),
        ("name\nLi Wei\nWEI Li", "add an id column"),
        ("id\n1\n2\n3\n4", "limit of 3 students"),
    ],
)
def test_refusals(roster, monkeypatch, text, words):
    monkeypatch.setattr(rosters, "STUDENTS", 3)
    with pytest.raises(InputError, match=words):
        roster(text)
