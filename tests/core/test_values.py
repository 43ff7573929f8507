import math
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import examsmith
from examsmith.core.exams.codes import paper_code, read_code
from examsmith.core.files import file_stem
from examsmith.core.quantities.numbers import round_digits
from examsmith.core.quantities.units import Quantity, author_unit, catalogue
from tests.using import write


@pytest.mark.parametrize(
    ("value", "digits", "printed"),
    [(2.5, 1, "3"), (-2.5, 1, "-3"), (1.005, 3, "1.01"), (2.675, 3, "2.68"), (9.9996, 4, "10.00")],
)
def test_ties_round_away_from_zero_in_decimal(value, digits, printed):
    assert str(round_digits(value, digits)) == printed


@given(
    st.integers(-(10**7), 10**7),
    st.integers(-14, 9),
    st.sampled_from(["", "N.m", "rpm", "kg/m^3", "degC", "deg", "%", "uF", "J/(kg.K)", "1/s"]),
    st.sampled_from(["en", "fr"]),
)
def test_a_value_as_printed_reads_back_as_the_value_used(digits, power, unit, language):
    value = Quantity(Decimal(digits).scaleb(power), author_unit(unit))
    key = f"{digits}e{power} {unit}"
    noise = "1e-12" if unit == "degC" else "1e-9%"  # a temperature is kept in kelvins
    assert (
        examsmith.mark(value.printed(language), key, [noise, "1e-9%"], language).status == "right"
    )


def solved(tmp_path, formula, unit="", givens="a: 3"):
    part = f"{{ask: y, answer: '{formula}', unit: '{unit}', marks: 1}}"
    text = f"given: {{{givens}}}\nparts:\n  y: {part}"
    return examsmith.solve(write(tmp_path / "q.yaml", text))["answers"]["y"]["value"]


@pytest.mark.parametrize(
    ("formula", "unit", "givens", "expected"),
    [
        ("-a^2 + 2^3^2 - 8/4/2", "", "a: 3", -9 + 512 - 1),
        ("lambda * E * I * N * beta", "", "lambda: 2, E: 3, I: 5, N: 7, beta: 11", 2310),
        ("sin(a) + cos(2 * a) + tan(45 [deg])", "", "a: 30 deg", 2),
        ("atan2(a, -a) + asin(0.5)", "deg", "a: 2 m", 165),
        ("ln(exp(a)) * log10(1000) * sqrt(16) * abs(-1)", "", "a: 3", 36),
        ("ceil(d, 5 [mm]) + floor(d, 2 [mm]) + round(d, 1 [cm])", "mm", "d: 25 mm", 25 + 24 + 30),
        ("ceil(0.1 * a * 10)", "", "a: 3", 3),
        ("if(a > 2 and not a == 4 or a < 0, min(a, 1), max(a, 7))", "", "a: 3", 1),
        ("C * n", "kW", "C: 20 N.m, n: 1450 rpm", 20 * 1450 * math.tau / 60e3),
        ("T1 - T2", "degC", "T1: 80 degC, T2: 20 degC", 60),
        ("T1 - T2", "degF", "T1: 80 degC, T2: 20 degC", 108),
        ("(T1 + T2) / 2", "degC", "T1: 80 degC, T2: 20 degC", 50),
        ("T + q / h", "degC", "T: 20 degC, q: 100 W, h: 10 W/degC", 30),
        ("n * 8.314 [J/(mol.K)] * T", "J", "n: 1 mol, T: 25 degC", 8.314 * 298.15),
        ("T2 - T1 - 5 [degC]", "degC", "T2: 76 degC, T1: 22 degC", 49),
        ("T - drop", "degF", "T: 80 degC, drop: 10 degC", 158),
        ("T - T_0", "degC", "T: 330 K, T_0: 117 K", 213),
        ("round(T, 1 [degC])", "degC", "T: 31.44 degC", 31),
        ("ceil(T, 5 [degF])", "degF", "T: 31 degF", 35),
        ("331 + 0.6 * (T / 1 [degC])", "", "T: 20 degC", 343),
        ("m * c * rise", "kJ", "m: 4 kg, c: 4.18 kJ/kg/K, rise: 20 degC", 334.4),
        ("a * 10 [K]", "", "a: 6.5e-6 /degF", 6.5e-6 * 18),
        ("n", "Hz", "n: 900 rpm", 15),
        ("w / (2 * pi)", "Hz", "w: 900 rpm", 15),
        ("f / p", "rpm", "f: 50 Hz, p: 2", 1500),
        ("2 * pi * f", "rad/s", "f: 50 Hz", 100 * math.pi),
        ("p * n", "mm/min", "p: 6 mm/rev, n: 150 rpm", 900),
        ("V^g / W^g", "", "V: 2 L, W: 1 L, g: 1.4", 2**1.4),
        ("s * sqrt(a)", "MPa.m^0.5", "s: 100 MPa, a: 40 mm", 20),
        ("E * a", "GPa", "E: 200e9 Pa, a: 010", 2000),
    ],
)
def test_formulas(tmp_path, formula, unit, givens, expected):
    assert solved(tmp_path, formula, unit, givens) == pytest.approx(expected)


def test_a_printed_let_is_used_as_printed(tmp_path):
    text = """
        given: {a: 1 m}
        let: {b: {formula: a / 3, unit: mm, digits: 2}, c: a / 3}
        text: << b >>, << a >>
        parts:
          y: {ask: y, answer: 3 * b, unit: mm, marks: 1}
          z: {ask: z, answer: 3 * c, unit: mm, marks: 1}
        """
    answers = examsmith.solve(write(tmp_path / "q.yaml", text))["answers"]
    assert [answers[name]["value"] for name in "yz"] == [990, 1000]


def test_a_paper_code_catches_any_slip_and_any_swap():
    for number in range(20):
        code = paper_code("seed", str(number), ()).replace("-", "")
        assert read_code(code.lower()) == f"{code[:3]}-{code[3:]}"
        slips = {code[:at] + sign + code[at + 1 :] for at in range(6) for sign in "ABXZ29"}
        slips |= {code[:at] + code[at + 1] + code[at] + code[at + 2 :] for at in range(5)}
        assert not any(map(read_code, slips - {code}))


def test_ids_become_safe_and_distinct_file_names():
    ids = ["../x", "a/b", "a\\b", "a_b", "CON", "nul.txt", "1", "1-solution", "x" * 300, "a:b", "."]
    stems = [file_stem(identifier) for identifier in ids]
    assert len({*stems, *(f"{stem}-solution" for stem in stems)}) == 2 * len(ids)
    assert not any(set(stem) & set("/\\:") or len(stem) > 100 or stem[0] == "." for stem in stems)
    assert not {"con", "nul"} & {stem.lower().partition(".")[0] for stem in stems}


@pytest.mark.parametrize("cache", ["", "damaged"])
def test_units_do_not_need_their_cache(tmp_path, monkeypatch, cache):
    monkeypatch.setattr(catalogue, "cache_file", lambda *_: write(tmp_path / "units", cache))
    [psi] = catalogue.catalogue.__wrapped__().by_symbol["psi"]
    assert (psi.scale, psi.powers[:3]) == (pytest.approx(6894.757), (-1, 1, -2))
