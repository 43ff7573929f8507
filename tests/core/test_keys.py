"""Keys of formulas that are easy to misread. Each expected value is worked out by hand."""

import math

import pytest

import examsmith
from examsmith.core.quantities.units import author_unit
from tests.using import FIXTURES, Student, graded, rows, run, write

FAULTS = FIXTURES / "faults"
GIVENS = "{n: 1200 rpm, f: 50 Hz, d: 40 mm, L: 50 mm, V: 100 cm^3, Z: 4, k: 400 N/m, m: 1 kg}"
STROKE = math.pi * 4**2 / 4 * 5  # cm³


def key(file, name, values=None):
    variant = Student(file, values).variant
    return variant.key(variant.question.parts[name])


@pytest.mark.parametrize(
    ("let", "answer", "unit", "expected"),
    [
        ("V_1: pi * d^2 / 4 * L", "n * V_1 / V", "Hz", 20 * STROKE / 100),
        ("V_1: pi * d^2 / 4 * L", "n * V / V_1", "Hz", 20 * 100 / STROKE),
        ("V_1: pi * (d / 2)^2 * L", "f * V_1 / V", "rpm", 3000 * STROKE / 100),
        ("", "n * cos(pi / 3)", "Hz", 10),
        ("", "n / (2 * pi)", "Hz", 20),
        ("", "2 * pi * f", "rad/s", 100 * math.pi),
        ("", "2 * pi * f * d^2 / L^2", "rad/s", 64 * math.pi),
        ("", "4 * pi * f * d^2 / L^2", "rad/s", 128 * math.pi),
        ("w: 2 * pi * f", "w / Z", "rpm", 750),
        ("v: pi * d * f", "v / L", "rad/s", 40 * math.pi),
        ("f_0: {formula: sqrt(k / m) / (2 * pi), unit: Hz}", "f_0", "rpm", 600 / math.pi),
        ("w: {formula: 2 * pi * f, unit: rad/s}", "w * Z", "Hz", 200),
        ("f_1: {formula: n, unit: Hz}", "f_1 / Z", "rpm", 300),
        ("N: {formula: f / Z, unit: rpm}, v: {formula: N * L, unit: m/s}", "v / d", "rpm", 937.5),
        ("", "n * Z / 1 [rev]", "Hz", 80),
    ],
)
def test_hertz_count_turns_whatever_other_pi_there_is(here, let, answer, unit, expected):
    part = f"{{ask: y, answer: {answer!r}, unit: {unit}, marks: 1}}"
    write("q.yaml", f"given: {GIVENS}\nlet: {{{let}}}\nparts: {{y: {part}}}")
    assert key("q.yaml", "y") == pytest.approx(expected)


def test_the_first_value_of_a_range_does_not_make_a_temperature_a_difference():
    values = {"Th": "500", "Tc": "300"}
    assert key(FAULTS / "temperature_difference.yaml", "D", values) == pytest.approx(200)


def test_a_variable_takes_a_range_as_a_given_does():
    student = Student(FAULTS / "variable_range.yaml", {"profil": "IPE 240"})
    assert student.statuses(p_u="475,3/L^2") == ["right"]  # 8 × 366.6 × 0.235 / 1.45


@pytest.mark.parametrize(
    "answer",
    [
        "if(n > 0, share * x, F * x)",
        "if(n > 0 and F > 50 [N], F * x, 2 * F * x)",
        "if(n > 0 and x > 0.5 [m], share * x, F * x)",
        "if(n == 0 or x > 0.2 [m] and x < 0.7 [m], F * x, share * x)",
        "if(x > 2 [m], share * x, F * x)",
    ],
)
def test_the_key_of_a_guarded_formula_earns_its_marks(here, answer):
    write(
        "q.yaml",
        f"""
        given: {{n: [0, 2], F: [40 N, 90 N]}}
        let: {{share: F / n}}
        parts:
          M: {{kind: formula, ask: M, answer: '{answer}', variables: {{x: 0 to 1 m}},
              unit: N.m, marks: 1}}
        """,
    )
    run("build q.yaml --copies 12 --seed 1 --no-pdf --out class")
    assert {student["score"] for student in graded("class class/key.csv").values()} == {1}
    assert not any("if(if" in row["q.M"] for row in rows("class/key.csv"))


def test_the_key_of_a_formula_in_hertz_counts_turns(here):
    part = "{kind: formula, ask: f, answer: n * Z, variables: {Z: 1 to 9}, unit: Hz, marks: 1}"
    write("q.yaml", f"given: {{n: 1200 rpm}}\nparts: {{f: {part}}}")
    run("build q.yaml --copies 1 --no-pdf --out class")
    assert rows("class/key.csv")[0]["q.f"] == "f = 20*Z"


def test_a_count_that_is_off_by_one_is_wrong():
    student = Student(FAULTS / "integer_tolerance.yaml", {"n": "13"})
    assert [student.statuses(k=typed) for typed in ("156", "157")] == [["right"], ["wrong"]]


@pytest.mark.parametrize(
    ("options", "drawn"),
    [
        ("[{text: << sq >>, right: true}, << db >>]", {"1", "3", "4"}),
        ("[{text: << sq >>, right: true}, '$9$']", {"1", "2", "4"}),
        ("[{text: << L >>, right: true}, << same >>, 3 m]", {"2", "4"}),
        ("[{text: << a >>, right: true}, << precise >>]", {"1", "2", "3", "4"}),
    ],
)
def test_no_paper_has_two_options_alike(here, options, drawn):
    write(
        "q.yaml",
        f"""
        given: {{a: 1 to 4}}
        let:
          sq: a^2
          db: 2 * a
          L: {{formula: 'a * 1 [m]', unit: m}}
          same: {{formula: '1 [m]', unit: mm}}
          precise: {{formula: a, digits: 3}}
        parts: {{s: {{kind: choice, ask: s, options: {options}, marks: 1}}}}
        """,
    )
    run("build q.yaml --copies 40 --seed 1 --no-pdf --out class")
    assert {row["q.a"] for row in rows("class/values.csv")} == drawn


def test_options_that_are_always_alike_are_a_fault(here):
    part = "{kind: order, ask: s, items: [<< a >>, << b >>], marks: 1}"
    write("q.yaml", f"given: {{a: 1 to 4}}\nlet: {{b: a}}\nparts: {{s: {part}}}")
    [fault] = examsmith.check("q.yaml")
    assert "two options of 's' read the same" in fault.message


def test_atomic_mass_units():
    for text in ("u", "amu", "Da"):
        assert author_unit(text).scale == pytest.approx(1.66054e-27, rel=1e-5, abs=0)
    assert author_unit("u/min").scale == pytest.approx(math.tau / 60)
