"""N is 650 − 150 = 500 N. C is 0.6 × 0.17733 m × N, so 53.2 N·m. Both are right within 1%."""

import pytest

from examsmith.core.exams.marks import Handwritten, IncompleteAnswer
from examsmith.core.language import say
from examsmith.graders.handwriting import _misreadings
from tests.using import CLUTCH, EXAMPLES, Student, write


@pytest.fixture(scope="module")
def student():
    return Student(EXAMPLES / "clutch_brake.yaml", CLUTCH)


def written(readings, *, is_doubtful=False):
    answer = Handwritten(next(iter(readings)))
    answer.readings, answer.is_doubtful = list(readings.items()), is_doubtful
    return answer


@pytest.mark.parametrize(
    ("readings", "status", "waits"),
    [
        ({"53.2": 0.99}, "right", False),
        ({"53.2": 0.4, "53.3": 0.3, "53.1": 0.25}, "right", False),
        ({"53.2": 0.6, "58.2": 0.39}, "right", True),
        ({"53.2": 0.5}, "right", True),
        ({"0.0532 kN.m": 0.95}, "right", False),
        ({"88.4": 0.6, "38.4": 0.39}, "wrong", False),
        ({"88.4": 0.6}, "wrong", True),
        ({"58.2": 0.99, "53.2": 0.005}, "wrong", True),
        ({"532": 1.0}, "wrong", True),
        ({"5312": 1.0}, "wrong", True),
        ({"-53.2": 1.0}, "wrong", True),
        ({"4853.2": 1.0}, "wrong", True),
        ({"106.4": 0.99}, "known-mistake", False),
        ({"706.4": 0.99}, "wrong", True),
        ({"53.2 kg": 0.99}, "wrong-unit", True),
    ],
)
def test_a_mark_is_final_when_every_likely_reading_earns_it(student, readings, status, waits):
    [result] = student.answers(C=written(readings))
    assert (result.status, result.waits) == (status, waits)


@pytest.mark.parametrize(
    ("force", "torque", "status", "waits"),
    [
        (written({"420": 0.99}), "44.7", "follow-through", False),
        (written({"420": 0.99}), "68.3", "wrong", False),
        (written({"420": 0.95, "920": 0.04}), "97.9", "wrong", True),
        (written({"720": 1.0}), "12.77", "wrong", True),
        (written({"420": 0.99}, is_doubtful=True), "68.3", "wrong", True),
        (IncompleteAnswer("", "Its page is missing."), "68.3", "wrong", True),
        (IncompleteAnswer("", "Its page is missing."), "53.2", "right", False),
    ],
)
def test_follow_through_allows_for_a_misread_earlier_answer(student, force, torque, status, waits):
    _, result = student.answers(N=force, C=written({torque: 0.99}))
    assert (result.status, result.waits) == (status, waits)


@pytest.mark.parametrize(
    ("part", "readings", "why"),
    [
        ("C", {"53.2": 0.7}, None),
        ("C", {"53.2": 0.35, "53.3": 0.35, "58.2": 0.3}, None),
        ("C", {"88.4": 0.85}, None),
        ("C", {"88.4": 0.84, "106.4": 0.16}, "unclear"),
        ("C", {"88.4": 0.99, "53.2": 0.001}, "lookalike"),
        ("C", {"88.4": 0.99, "53.2": 0.0009}, None),
        ("C", {"88.4": 0.99, "532": 0.005}, "lookalike"),
        ("C", {"88.4": 0.99, "532": 0.004}, None),
        ("C", {"88.4 Nm": 0.99}, "unit"),
        ("C", {"53.2kg": 0.99}, "unit"),
        ("C", {"53.7": 0.99, "53.1": 0.01}, None),  # both are right
        ("P", {"6.7": 0.99, "6.1": 0.001}, "unclear"),
        ("P", {"6.7": 0.99, "6.1": 0.0009, "6.2": 0.009}, None),
        ("P", {"6.1": 1.0}, "lookalike"),
        ("N", {"5000": 1.0}, "lookalike"),
        ("N", {"5004": 1.0}, "lookalike"),
        ("N", {"8500": 1.0}, "lookalike"),
        ("N", {"590": 1.0}, None),
    ],
)
def test_why_a_handwritten_number_waits(student, part, readings, why):
    [result] = student.answers(**{part: written(readings)})
    assert result.doubt == (say(student.variant.language, f"scanning.{why}") if why else "")


@pytest.mark.parametrize(
    ("force", "waits"),
    [({"420": 0.7}, False), ({"420": 0.69}, True), ({"420": 0.4, "421": 0.4}, False)],
)
def test_any_later_answer_may_follow_from_one_that_is_hardly_read(student, force, waits):
    assert student.answers(N=written(force), C=written({"68.3": 0.99}))[1].waits == waits
    assert not student.answers(N=written(force), C=written({"53.2": 0.99}))[1].waits


@pytest.mark.parametrize(
    ("read", "meant"),
    [
        ("2137", "-2137 2.137 21.37 213.7 2137. 2737 2.37 2-37 237 211.7 2131 213 137 37"),
        ("-9.5", "--9.5 -9.5 -95. 19.5 9.5 -0..5 -915 -9. .5"),
    ],
)
def test_what_may_be_written_where_the_recogniser_is_sure(read, meant):
    assert set(_misreadings(read)) == set(meant.split())


def test_a_reading_that_would_wait_may_be_right(student):
    assert student.answers(C=written({"88.4": 0.99, "53,200": 0.002}))[0].waits


@pytest.mark.parametrize(("chance", "waits"), [(0.7, False), (0.69, True)])
def test_full_marks_by_follow_through_need_no_more_certainty(student, chance, waits):
    _, torque = student.answers(N="420", C=written({"44.7": chance}))
    assert (torque.status, torque.waits) == ("follow-through", waits)


def test_nothing_follows_from_other_readings_of_an_answer_that_is_sure(student):
    for force in (written({"500": 0.6, "800": 0.05, "501": 0.3}), Handwritten("500")):
        assert not student.answers(N=force, C=written({"85.1": 0.99}))[1].waits


def test_an_unread_answer_holds_back_only_the_parts_that_depend_on_it(tmp_path):
    parts = (f"{name}: {{ask: '?', answer: 2 * k, marks: 1}}" for name in "ab")
    file = write(
        tmp_path / "q.yaml", f"given: {{k: 2}}\ntext: << k >>\nparts: {{{', '.join(parts)}}}"
    )
    lost = IncompleteAnswer("", "Its page is missing.")
    assert not Student(file).answers(a=lost, b=written({"88": 0.99}))[1].waits
