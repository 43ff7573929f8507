"""The small readers behind a typed answer, each against values worked out by hand."""

import math

import pytest

from examsmith.core.errors import UnreadableError
from examsmith.core.quantities.units import author_unit
from examsmith.core.typed import guesses
from examsmith.core.typed.items import item_lists, split_unit, without_label
from examsmith.core.typed.literals import read_literal
from examsmith.core.typed.markup import without_markup
from examsmith.core.typed.numbers import Number, number_at


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("29°30'", 29.5), ("10° 30' 36\"", 10.51), ("1°1,5'", 1.025), ("2 3/4", 2.75),
        ("7/4", 1.75),
        ("3π", 3 * math.pi), ("π/4", math.pi / 4), ("2/3 pi", 2 * math.pi / 3),
        ("π*5", 5 * math.pi),
        ("(3/2)π/5", 0.3 * math.pi), ("1,500π", 1.5 * math.pi), ("1,250e3", 1250), ("10^-2", 0.01),
        ("2*10⁻³", 0.002), ("9e299", 9e299), ("2e-300", 2e-300), ("0e-1000", 0),
        ("12 345.5", 12345.5),
    ],
)  # fmt: skip
def test_a_number_in_each_form(text, value):
    number, end = number_at(text, 0, "en")
    assert (number.value, end) == (pytest.approx(value, rel=1e-12, abs=0), len(text))


@pytest.mark.parametrize(
    "text",
    [
        "2 4/4",
        "2 5/4",
        "π/0",
        "0e1001",
        "1.2.3",
        "1,2.3,4",
        "12,34.5",
        "1,234.567,890",
        "1,234.567.890",
    ],
)
def test_what_is_no_number(text):
    with pytest.raises(UnreadableError):
        number_at(text, 0, "en")


@pytest.mark.parametrize(
    ("text", "language", "readings"),
    [
        ("1,234", "en", ("1234", "1.234")),
        ("1,234", "fr", ("1.234", "1234")),
        ("1.234", "en", ("1.234", "1234")),
        ("0,234", "en", ("0.234", None)),
        ("1 2,345", "en", ("12.345", None)),
        ("1,234,567", "fr", ("1234567", None)),
        ("1.234.567,8", "en", ("1234567.8", None)),
        ("12,34,567.8", "en", ("1234567.8", None)),
    ],
)
def test_commas_and_points(text, language, readings):
    assert read_literal(text, language) == readings


@pytest.mark.parametrize(
    ("digits", "last_place", "counts"),
    [
        ("2.23", 0.01, [3]),
        ("0.0450", 0.0001, [3]),
        ("670", 10, [2, 3]),
        ("5000", 100, [1, 2, 3, 4]),
        ("12300", 100, [3, 4, 5]),
        ("0.0", 0, [1, 2, 3, 4, 5, 6]),
        (None, 0, []),
    ],
)
def test_the_digits_of_a_number(digits, last_place, counts):
    number = Number(-float(digits or 0.75), "", digits)
    assert number.last_place == pytest.approx(last_place)
    assert [count for count in range(1, 7) if number.has_digits(count)] == counts


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("about twenty two", [22]),
        ("quatre-vingts", [80]),
        ("cent quatre-vingt-dix", [190]),
        ("one hundred twenty", [120]),
        ("a thousand", [1000]),
        ("two million three thousand and five", [2_003_005]),
        ("2,4 thousand", [2400]),
        ("one hundred and 1000", [1100]),
        ("12 apples", []),
    ],
)
def test_a_number_in_words(text, values):
    assert [number.value for number in guesses.in_words(text)] == values


@pytest.mark.parametrize(
    ("text", "digits"),
    [
        ("60. 45", {"6045"}),
        ("4k7", {"47"}),
        ("67O", {"670"}),
        ("1.5 then 2k2", {"22"}),
        ("7k103", {"7103", "7"}),
        ("7k10k3", {"710", "7103", "7"}),
        ("0k0", set()),
    ],
)
def test_jumbled_digits(text, digits):
    assert set(guesses.jumbled_digits(text, "en")) == digits


def test_jumbled_digits_take_the_size_of_the_key():
    assert [number.value for number in guesses.near("047", -50)] == pytest.approx([-47, -4.7, -470])
    assert not list(guesses.near("47", 0))


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        (r"\frac 1 2", "(1/2)"),
        (r"\dfrac{a+b}{2}", "((a+b)/2)"),
        (r"\sqrt[3]{x}", "((x)^(1/3))"),
        (r"\sqrt x", "sqrt(x)"),
        (r"30^\circ", "30°"),
        (r"30^{\circ}", "30°"),
        ("x^{2y}+F_{ab}", "x^(2y)+F_ab"),
        ("{a+b}{2}", "(a+b)2"),
        ("$3~N$", "3 N"),
        (r"\ddot{x}\text{ m}", "x\u0308 m"),
        (r"\qty{3}{kN}", "3 kN"),
        (r"2\sin x", "2 sin x"),
    ],
)
def test_latex(text, plain):
    assert without_markup(text).strip() == plain


@pytest.mark.parametrize(
    ("text", "size", "items"),
    [
        ("((1; 2))", (2,), "1 2"),
        ("(1); (2)", (2,), "(1) (2)"),
        ("(7)", (1,), "7"),
        ("i - k", (3,), "1 0 -1"),
        ("2ĵ + 3î", (2,), "+3 2"),
        ("2i + 3i", (3,), None),
        ("2i + 3k", (2,), None),
        ("2i + 3j", (4,), None),
        ("1 2 3; 4 5 6", (2, 3), "1 2 3 4 5 6"),
        ("(1; 2) (3; 4) (5; 6)", (3, 2), "1 2 3 4 5 6"),
        ("1 2 3 4", (2, 2), "1 2 3 4"),
        ("1 2; 3", (2, 2), None),
    ],
)
def test_the_items_of_a_vector_or_a_matrix(text, size, items):
    assert next(item_lists(text, size), None) == (items and items.split())


@pytest.mark.parametrize(
    ("text", "size", "items"),
    [
        ("Fy = 2; Gx = 3", (2,), ["Fy = 2", "Gx = 3"]),
        ("1 2 | 3 | 4", (2, 2), ["1", "2", "3", "4"]),
        ("1,5; 2 | 3,5; 4 | 5; 6", (6,), ["1,5", "2", "3,5", "4", "5", "6"]),
        ("1 2; 3 4; 5 6", (3, 1), ["1 2", "3 4", "5 6"]),
        ("((1 2) (3 4))", (2, 2), ["1", "2", "3", "4"]),
    ],
)
def test_items_however_they_are_separated(text, size, items):
    assert next(item_lists(text, size)) == items


@pytest.mark.parametrize(
    ("text", "unit", "split"),
    [
        ("3N", "N", ("3", "N")),
        ("(1; 2) %", "", ("(1; 2)", "%")),
        ("3 rad", "", ("3 rad", "")),
        ("3 + 4j", "J", ("3 + 4j", "")),
    ],
)
def test_the_unit_after_a_list(text, unit, split):
    assert split_unit(text, author_unit(unit)) == split


def test_a_label_is_left_out_unless_it_is_an_items():
    assert without_label("M = OA × F = (1; 2)") == "(1; 2)"
    assert without_label("x = 1, y = 2") == "x = 1, y = 2"


def test_both_readings_of_a_number_are_scaled():
    assert Number(1500, "", "1500", 1.5).times(2) == Number(3000, "", "1500", 3)
