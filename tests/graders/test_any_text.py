"""No text makes a reader raise an exception."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from examsmith.graders.scripts import read_back
from tests.using import CLUTCH, EXAMPLES, SHAFT, Student

PIECES = [*"0123456789.,eE+-−*/^()[] xX=²⁻¹π°%'\n;|√_", "10^", "1e308", "sqrt", "sin", "exp", "AB"]
PIECES += ["p", "N", "m", "mm", "kW", "°C", "rad/s", "min", "999", "A", "B", "?", "F_E", "٣", "½"]
TEXTS = st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join)


@pytest.fixture(scope="module")
def students():
    return [
        Student(EXAMPLES / "clutch_brake.yaml", CLUTCH, "fr"),
        Student(EXAMPLES / "shaft.yaml", SHAFT),
        Student(EXAMPLES / "kinds.yaml"),
    ]


def check_everywhere(students, text):
    for student in students:
        parts = student.variant.question.parts
        for result, part in zip(
            student.answers(**dict.fromkeys(parts, text)), parts.values(), strict=True
        ):
            assert 0 <= result.marks <= result.out_of
            is_readable, _ = read_back(text, part, student.variant)
            assert is_readable == (result.status != "unreadable")


@settings(max_examples=600)
@given(TEXTS)
def test_any_text_gets_a_mark_and_is_read_alike_by_the_portal(students, text):
    check_everywhere(students, text)


@pytest.mark.parametrize(
    "text",
    [
        "x^" * 499 + "x", "-" * 999 + "x", "x" * 1000, "1 " * 500, "1," * 500, "sin " * 249 + "x",
        "1/" * 499 + "1", "m" * 1000, "1 " + "m." * 499, "1 m^999", "1e308 km", "√" * 999 + "x",
        "|" * 499 + "x" + "|" * 499, "1" * 1000, "0." + "0" * 990 + "1", "AB" * 500, "2" + "²" * 999,
    ],
    ids=lambda text: text[:10],
)  # fmt: skip
def test_the_longest_answers(students, text):
    check_everywhere(students, text)
