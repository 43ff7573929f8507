"""N is 650 − 150 = 500 N. C is 0.6 × 0.17733 m × N, so 53.2 N·m. Both are right within 1%."""

import pytest

from examsmith.core.exams.marks import Handwritten, IncompleteAnswer
from tests.using import CLUTCH, EXAMPLES, Student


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
