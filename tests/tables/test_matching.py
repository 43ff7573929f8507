import pytest

from examsmith.core.exams.exam import Student
from examsmith.core.tables.matching import Clues, Matcher

CLASS = [
    Student("7", "Li Wei", "wei@example.org", lms={"login": "wli", "canvas_id": "31"}),
    Student("8", "Ada Byron"),
    Student("noe@example.org", "Noé Roux"),
]


def found(*rows):
    matches = Matcher(CLASS).find_all(rows)
    return [match.id if isinstance(match, Student) else match.message for match in matches]


@pytest.mark.parametrize(
    ("clues", "words"),
    [
        (Clues(name="Li Wei", emails=("other@example.org",)), "another e-mail address"),
        (Clues(name="WEI Li", id="other@example.org"), "another e-mail address"),
        (Clues(name="Li Wei", login="other@example.org"), "another e-mail address"),
        (Clues(id="Li Wei", emails=("other@example.org",)), "another e-mail address"),
        (Clues(name="Noé Roux", emails=("roux@example.org",)), "another e-mail address"),
        (Clues(name="Li Wei", login="wli2"), "another login"),
        (Clues(name="Li Wei", lms={"canvas_id": "32"}), "another Canvas ID"),
        (Clues("7", "Li Na", ("na@example.org",)), "the id of student 7, but another e-mail"),
    ],
)
def test_someone_else_is_never_taken_for_a_student(clues, words):
    assert words in found(clues)[0]


@pytest.mark.parametrize(
    ("clues", "student"),
    [
        (Clues(name="Li Wei"), "7"),
        (Clues(name="Li Wei", emails=("home@example.org", "WEI@example.org")), "7"),
        (Clues("7", "Wei", ("home@example.org",)), "7"),
        (Clues("7", "", ("home@example.org",)), "7"),
        (Clues(name="Ada Byron", emails=("ada@example.org",)), "8"),
    ],
)
def test_a_student_is_found_when_nothing_speaks_against_it(clues, student):
    assert found(clues) == [student]


@pytest.mark.parametrize(
    "rows",
    [
        [Clues(name="Ada Byron", emails=(f"ada{n}@example.org",)) for n in (1, 2)],
        [Clues(number, "Ada Byron") for number in ("101", "102")],
        [Clues(name="Ada Byron", lms={"moodle_participant": number}) for number in "12"],
    ],
)
def test_two_people_of_one_name_in_a_file_are_not_two_attempts(rows):
    assert all("ambiguous" in match for match in found(*rows))
    assert found(rows[0], rows[0]) == ["8", "8"]


def test_the_row_with_the_id_wins_over_its_namesake():
    own, namesake = (Clues(n, "Ada Byron", (f"ada{n}@example.org",)) for n in ("8", ""))
    first, second = found(own, namesake)
    assert (first, "ambiguous" in second) == ("8", True)
