"""The small readers behind a typed formula or set, against values worked out by hand."""

import math

import pytest

from examsmith.core.errors import UnreadableError
from examsmith.core.formulas.evaluate import compile_formula
from examsmith.core.formulas.syntax import parse
from examsmith.core.quantities.units import NO_UNIT
from examsmith.core.typed.clauses import clauses_of
from examsmith.core.typed.formulas import read_formula
from examsmith.core.typed.intervals import read_region
from examsmith.core.typed.literals import plain_text
from examsmith.graders.coefficients import is_rounded_key

SYMBOLS = {"t": 2, "omega": 3, "c": 5, "h": 7, "ct": 11, "q": 29}
SYMBOLS |= {"qdot": 13, "qddot": 17, "qdot1": 19, "ddotr": 23}
INF = math.inf


def values_of(text):
    trees = read_formula(text, {name: name for name in SYMBOLS}, "en")
    return [compile_formula(tree)(SYMBOLS) for tree in trees]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("√4t", [4]),
        ("e^-t sin t", [math.exp(-2) * math.sin(2)]),
        ("e^-t/4 sin t", [math.exp(-2) / 4 * math.sin(2), math.exp(-0.5) * math.sin(2)]),
        ("wt", [6]),
        ("ct", [11]),
        ("cth", [77]),
        ("ch", [35]),
        ("SGN(-t)", [-1]),
        ("q' + q''", [30]),
        ("q'1 + q1'", [38]),
        ("r''", [23]),
        ("dq/dt", [13]),
        ("1^1000", [1]),
        ("0e1000", [0]),
        ("+" * 101 + "t", [2]),
        ("+".join("t" * 140), [280]),
        (" ".join(["cbrt(1)"] * 6), [1]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_formula(text, values):
    assert values_of(text) == pytest.approx(values)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("t+" * 5 + "+" * 102 + "t", "too_deep"),
        ("+".join("t" * 200), "too_deep"),
        (" ".join(["cbrt(1)"] * 7), "too_deep"),
        ("1e-1001", "too_large"),
        ("dc/dt", "unknown_name"),
        ("'q", "bad_formula"),
    ],
    ids=lambda value: value[:20],
)
def test_a_formula_that_is_refused(text, reason):
    with pytest.raises(UnreadableError) as refusal:
        values_of(text)
    assert refusal.value.reason == reason


def test_plain_text_is_one_line_within_the_limits():
    assert plain_text("a\n= 3\nb") == "a= 3; b"
    assert plain_text(deep := "(" * 50 + ")" * 50) == deep
    with pytest.raises(UnreadableError):
        plain_text("1" * 1001)


@pytest.mark.parametrize(
    ("text", "has_asides", "clauses"),
    [
        ("[1; 2]; 3", False, ["[1; 2]", "3"]),
        ("1 (2 (3) 4) 5", True, ["1 5", "2 (3) 4"]),
        ("a) 1 (2)", True, ["a) 1", "2"]),
    ],
)
def test_brackets_keep_a_clause_whole(text, has_asides, clauses):
    assert [one.members[0] for one in clauses_of(text, lambda *_: has_asides)] == clauses


@pytest.mark.parametrize(
    ("text", "pieces"),
    [
        ("{1; 2,5}", [(1, 1), (2.5, 2.5)]),
        ("{1, 2,5}", [(1, 1), (2.5, 2.5)]),
        ("∅", []),
        ("R+", [(0, INF)]),
        ("R-", [(-INF, 0)]),
        ("[2; 2]", [(2, 2)]),
        (r"[\frac{1}{2}; 1]", [(0.5, 1)]),
        ("x = [1; 2]", [(1, 2)]),
        ("S = R+", [(0, INF)]),
        ("x = 3", [(3, 3)]),
        ("1 < x", [(1, INF)]),
    ],
)
def test_a_set(text, pieces):
    typed = read_region(text, ["x"], NO_UNIT, "fr")
    assert [piece[:2] for piece in typed.found] == pieces and not typed.is_doubtful


def curve_of(tree):
    return [compile_formula(tree)({"x": x}) for x in (0, 1, 2)]


@pytest.mark.parametrize(
    ("typed", "slope", "is_rounded"),
    [
        ("1.2*x", 1.25, True),
        ("1.2*x", 1.15, True),
        ("1.2*x", 1.257, False),
        ("1.2*x", 1.143, False),
        ("1.2*x", 0, False),
        ("10*x - 9.0*x", 1.3, True),
        ("10*x - 9.0*x", 1.4, False),  # rounding explains it, but it is too far off
        ("+".join(["1.0*x"] * 12), 12.3, True),
        ("+".join(["1.0*x"] * 13), 13.3, False),
    ],
)
def test_coefficients_rounded_to_two_digits(typed, slope, is_rounded):
    assert is_rounded_key(parse(typed), curve_of, [0, slope, 2 * slope], 2) == is_rounded
