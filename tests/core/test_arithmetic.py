"""The edges of the arithmetic that gives a key, and of the tolerance round it."""

import math
from decimal import Decimal

import pytest

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.evaluate import IN_DEGREES, compile_formula
from examsmith.core.formulas.syntax import parse
from examsmith.core.quantities.tolerance import Tolerance
from examsmith.core.quantities.units import author_unit
from examsmith.core.questions.variant import stable_hash
from tests.using import Student, write


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-0.1 - 0.2 + 0.3", 0), ("-0.3 - (-0.1 - 0.2)", 0), ("1e6 + 0.1 - 1e6 - 0.1 < 1", 1),
        ("1000000.1 + 0.2 + -1000000.3", 0), ("1000000.1 + 0.2 - 1000000.3", 0),
        ("1e-20 + 1e-20", 2e-20), ("3e-20 - 1e-20", 2e-20), ("(-2)^3", -8),
        ("(-2)^(0.1 * 3 * 10)", -8),
        ("0^0", 1), ("0^0.5", 0), ("0.25^0.5", 0.5), ("0.5^-1", 2), ("1^1000", 1), ("sin(-pi)", 0),
        ("sin(1000 * pi)", 0), ("sin(-0.5)", math.sin(-0.5)), ("sin(1e-20)", 1e-20),
        ("asin(-(0.1 + 0.2) / 0.3)", -math.pi / 2), ("acos(0.5)", math.pi / 3), ("round(-2.5)", -3),
        ("floor(0.7 / 0.1)", 7), ("ceil(7, 5)", 10), ("max(1, 3, 2)", 3),
        ("if(1 > 2, 1 / 0, 4)", 4),
        ("if(1 < 2 or 1 / 0 > 1, 3, 4)", 3), ("if(1 < 2 and 2 < 1, 3, 4)", 4),
    ],
)  # fmt: skip
def test_a_formula_at_its_edges(formula, value):
    assert compile_formula(parse(formula))({}) == pytest.approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("0^-0.5", "divides by zero"), ("1^-1001", "exponent"), ("(-0.5)^0.5", "complex"),
        ("(-4)^1.75", "complex"), ("asin(1.01)", "domain"), ("exp(1000)", "is infinite"),
        ("-10^301", "is infinite"), ("tan(pi / 2)", "divides by zero"),
    ],
)  # fmt: skip
def test_a_formula_with_no_value(formula, why):
    with pytest.raises(UndefinedError, match=why):
        compile_formula(parse(formula))({})


def test_a_calculator_set_to_degrees():
    assert compile_formula(parse("sin(30) + atan2(1, 1)"), IN_DEGREES)({}) == pytest.approx(45.5)


def test_the_widest_tolerance_of_each_sort_holds():
    texts = ["±2%", "1%", "3 mm", "+/-0.002", "0.1 cm", "0"]
    assert Tolerance.parse(texts, author_unit("m")) == Tolerance(0.02, 0.003)
    assert Tolerance.parse([], author_unit("m")) == Tolerance(0, 0)
    for text in ("-0.5%", "2 kg"):
        with pytest.raises(AuthorError, match="tolerance"):
            Tolerance.parse([text], author_unit("m"))


@pytest.mark.parametrize(
    ("tolerance", "key", "printed", "low", "high"),
    [
        (Tolerance(0.01), -53.217, "-53.22", "-53.74", "-52.69"),
        (Tolerance(0.01, 2), 53.217, "53.22", "51.22", "55.21"),
        (Tolerance(amount=0.001), 1234.56789, "1234.568", "1234.5669", "1234.5688"),
        (Tolerance(amount=0.3), 0, "0", "-0.3", "0.3"),
        (Tolerance(), 12.3456, "12.3456", "12.3456", "12.3456"),
    ],
)
def test_the_printed_range_lies_inside_the_tolerance(tolerance, key, printed, low, high):
    assert tolerance.printed_key(key) == Decimal(printed)
    assert tolerance.printed_range(key) == (Decimal(low), Decimal(high))
    assert tolerance.accepts(float(low), key) and tolerance.accepts(float(high), key)


def test_the_ends_of_a_tolerance_are_inside_it():
    assert Tolerance(amount=0.3).accepts(0.1 + 0.2, 0) and Tolerance().accepts(0, 0)
    assert Tolerance().accepts(-(0.1 + 0.2) * 1e9, -3e8)
    assert not Tolerance(0.01).accepts(1.0100001e-20, 1e-20)
    assert [Tolerance(digits=2).accepts(n, 1.375) for n in (1.4, 1.38, 1.3)] == [True, False, False]


@pytest.mark.parametrize(
    ("typed", "terms", "is_accepted"),
    [
        ([-100.9, 1.01], [100, 1], True),
        ([-101.1, 1], [900, 1], False),
        ([-100, 0.98], [100, 1], False),
        ([-100, 1.49], [100, 50], True),
        ([-100, 1.51], [100, 50], False),
        ([-100, 2.01], [100, 900], False),
        ([-99.1, 1], [0, 0], True),
    ],
)
def test_a_curve_is_judged_by_its_terms_up_to_its_peak(typed, terms, is_accepted):
    assert Tolerance(0.01).accepts_curve(typed, terms, [-100, 1]) == is_accepted


def test_an_exact_curve_allows_for_binary_noise_alone():
    exact = Tolerance()
    assert [exact.accepts_curve([1e6 + gap], [0], [1e6]) for gap in (1e-7, 1e-4)] == [True, False]


def test_the_range_of_a_negative_key_has_enough_digits():
    low, high = Tolerance(amount=0.01).printed_range(-1234.5678)
    assert (str(low), str(high)) == ("-1234.577", "-1234.558")


def test_the_source_of_chance_is_the_start_of_a_sha_256():
    assert stable_hash("abc") == 0xBA7816BF8F01CFEA414140DE5DAE2223  # FIPS 180-2's example


def test_values_print_with_their_digits(tmp_path):
    question = """
        given: {a: 3.0, b: 2 m}
        let:
          count: 2 * a
          ratio: a / 2
          length: {formula: 2 * b, unit: m}
          fine: {formula: 2 * a, digits: 3}
        text: << a >> << count >> << ratio >> << length >> << fine >>
        parts:
          n: {ask: n, answer: 2 * a, marks: 1}
          r: {ask: r, answer: a / 2, marks: 1}
          l: {ask: l, answer: 2 * b, unit: m, marks: 1}
          f: {ask: f, answer: 2 * a, digits: 3, marks: 1}
        """
    variant = Student(write(tmp_path / "q.yaml", question)).variant
    for names in (("count", "ratio", "length", "fine"), "nrlf"):
        assert [str(variant.shown(n).number) for n in names] == ["6", "1.500", "4.000", "6.00"]
