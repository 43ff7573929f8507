"""Files that a real Moodle 4.5 wrote. They are not ours, so they are kept outside the project."""

import pytest

import examsmith
from examsmith.core.errors import InputError
from examsmith.markbook.sheets.rosters import read_roster
from tests.lms.classes import SAMPLES, needs_samples, read, sitting_of
from tests.lms.moodle_import.banks import keys_of

pytestmark = needs_samples
MOODLE = SAMPLES / "moodle"


def answers_in(name, folder):
    students, _ = read_roster(MOODLE / "worksheet-en.csv")
    sitting = sitting_of({"p": "abc", "q": "abc", "r": "a", "s": "a"}, students)
    return read(sitting, folder, MOODLE / name)


@pytest.mark.parametrize(
    "name", ["participants-en", "participants-fr", "gradebook-en", "worksheet-en", "worksheet-fr"]
)
def test_a_list_of_students(name):
    students = {student.id: student for student in read_roster(MOODLE / f"{name}.csv")[0]}
    assert {"0042", "0107", "A2031", "20260005", "zmuller@example.org"} <= students.keys()
    assert students["0042"].lms == ({"moodle_participant": "3"} if "worksheet" in name else {})


@pytest.mark.parametrize(
    "name", ["default-en.csv", "default-fr.csv", "full-en.csv", "full-en.xlsx"]
)
def test_the_responses_report(tmp_path, name):
    answers, [_] = answers_in(f"responses-{name}", tmp_path)
    assert answers == {
        "0042": ["61800", "4.7", "", "1; 2", "", "=1+1", "=1+1", "1; 2"],
        "0107": ["61.8 N.m", "", "5", "", "", "", "", "0"],
        "A2031": ["61,8", "-4,7", "2,5", "53,2 N.m", "x1", "", "-3,2", "53.20"],
        "zmuller@example.org": ["?"] * 8,
    }


def test_the_responses_report_as_ods(tmp_path):
    answers, _ = answers_in("responses-best-fr.ods", tmp_path)
    assert answers["0042"][:3] == ["53.2", "-3.2", "1,5"]


@pytest.mark.parametrize(
    ("name", "words"), [("responses-full-en.ods", "as CSV"), ("grades-fr.csv", "Responses")]
)
def test_a_download_that_cannot_be_used(tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        answers_in(name, tmp_path)


def test_exported_questions(tmp_path):
    imported = examsmith.import_questions(MOODLE / "authored-questions.xml", out=tmp_path)
    assert len(imported.files) == 9 and all(f.warning for f in examsmith.check(*imported.files))
    assert keys_of(tmp_path / "torque_of_a_disc.yaml", F=250, R=62.5) == [pytest.approx(4.6875)]
