"""Formulas that may mean two things. Both keys of each are worked out by hand."""

import pytest

import examsmith
from examsmith.core import limits
from tests.using import FIXTURES, run, write

FAULTS = FIXTURES / "faults"
QUIET = ("little-variation", "hidden-given")


def said(given, answer, unit="", more="", part=""):
    keys = f"ask: y, answer: {answer!r}, unit: '{unit}', marks: 1{part}"
    write("q.yaml", f"given: {{{given}}}\n{more}\nparts: {{y: {{{keys}}}}}")
    faults = [fault for fault in examsmith.check("q.yaml") if fault.warning not in QUIET]
    return [(fault.warning, str(fault).replace("\u00a0", " ")) for fault in faults]


@pytest.mark.parametrize(
    ("given", "answer", "unit", "warning", "keys"),
    [
        ("hot: 500 K, cold: 120 K", "hot - cold", "degC", "temperature", "106.9 °C, but 380 °C"),
        ("T_1: 500 K, loss: 200 K", "T_1 - loss", "degC", "temperature", "300 °C, but 26.85 °C"),
        ("Q: 3 kJ, C: 10 J/K", "Q / C", "degC", "temperature", "26.85 °C, but 300 °C"),
        ("a: 2 mm/degC, w: 10 degC", "a * w", "mm", "temperature", "566.3 mm, but 20 mm"),
        ("pitch: 5 mm, n: 600 rpm", "pitch * n", "mm/s", "converts-units", "314.2 mm/s, but 50"),
        ("pas: 5 mm, w: 20 rad/s", "pas * w", "mm/s", "converts-units", "100 mm/s, but 15.92"),
        ("s: 5 mm, n: 600 rpm", "s * n", "mm/s", "converts-units", "314.2 mm/s, but 50"),
        ("p: 5 mm, v: 50 mm/s", "v / p", "rpm", "converts-units", "95.49 rpm, but 600 rpm"),
        ("p: 5 mm, k: 3 rev", "p * k", "mm", "converts-units", "94.25 mm, but 15 mm"),
        ("n: 600 rpm", "1 / n", "ms", "converts-units", "15.92 ms, but 100 ms"),
        ("k: 4 N/m, m: 1 kg", "sqrt(k / m)", "Hz", "converts-units", "2 Hz, but 0.3183 Hz"),
        ("T: 2 s", "1 / T", "rpm", "converts-units", "4.775 rpm, but 30 rpm"),
        ("Q: 6 L/min, V: 10 cm^3", "Q / V", "rpm", "converts-units", "95.49 rpm, but 600 rpm"),
        ("f: 50 Hz, C: 2 N.m", "f * C", "W", "converts-units", "100 W, but 628.3 W"),
        ("f: 50 Hz, r: 2 m", "f * r", "m/s", "converts-units", "100 m/s, but 628.3 m/s"),
        ("T: 2 s", "2 * pi / T", "Hz", "converts-units", "3.142 Hz, but 0.5 Hz"),
        ("R: 4 ohm, C: 1 mF", "1 / (R * C)", "Hz", "converts-units", "250 Hz, but 39.79 Hz"),
        ("n: 60 rpm, k: 2", "k * pi * n", "Hz", "converts-units", "39.48 Hz, but 6.283 Hz"),
        ("p: 5 mm, n: 60 rpm", "2 [m/s] - p * n", "m/s", "converts-units", "'p' for a radius"),
        ("T_1: 500 K", "T_1 - 200 [K]", "degC", "temperature", "300 °C, but 26.85 °C"),
        ("d: 3", "max(0,5 * d, 1)", "", "comma", "15, but 1.5"),
        ("d: 3", "min(2,5 * d; 9)", "", "comma", "2, but 7.5"),
        ("a: 5 EUR", "3 * a", "USD", "currency", "1 EUR as 1 USD"),
        ("a: 5 EUR, b: 2 GBP", "a + b", "EUR", "currency", "1 GBP as 1 EUR"),
        ("a: [5 EUR, 6 USD]", "a", "EUR", "currency", "1 USD as 1 EUR"),
        ("a: 5 EUR, r: 1.1 USD/EUR", "a / r", "USD", "currency", "1 EUR as 1 USD"),
        ("a: 5 EUR/kg, m: 2 kg", "a * m", "GBP", "currency", "1 EUR as 1 GBP"),
    ],
)
def test_both_keys_are_shown(here, given, answer, unit, warning, keys):
    [(name, text)] = said(given, answer, unit)
    assert name == warning and keys in text
    assert said(given, answer, unit, part=f", expect: [{warning}]") == []


@pytest.mark.parametrize(
    ("given", "answer", "unit"),
    [
        ("T_hot: 500 K, T_cold: 200 K", "T_hot - T_cold", "degC"),
        ("T_1: 500 K, Delta_T: 200 K", "T_1 - Delta_T", "degC"),
        ("T_1: 20 degC, x: 5 K", "T_1 + x", "degC"),
        ("hot: 500 K, cold: 120 K", "hot - cold", "K"),
        ("pitch: 5 mm/rev, n: 600 rpm", "pitch * n", "mm/s"),
        ("D: 50 mm, n: 600 rpm", "n * D / 2", "m/s"),
        ("L: 50 mm, w: 6 rad/s", "w * L", "m/s"),
        ("C: 50 N.m, n: 600 rpm", "C * n", "kW"),
        ("p: 5 mm, n: 600 rpm", "p * n / (2 * pi)", "mm/s"),
        ("T: 2 s", "1 / T", "Hz"),
        ("T: 2 s", "2 * pi / T", "rpm"),
        ("v: 2 m/s, r: 1 m", "v / r", "rpm"),
        ("f: 50 Hz, lambda: 2 m", "f * lambda", "m/s"),
        ("f: 50 Hz, E: 2 J", "f * E", "W"),
        ("F: 50 N, mu: 2 g/m, L: 1 m", "sqrt(F / mu) / (2 * L)", "Hz"),
        ("R: 4 ohm, C: 1 mF", "1 / (2 * pi * R * C)", "Hz"),
        ("R: 4 ohm, C: 1 mF", "1.44 / (R * C)", "Hz"),
        ("T_1: 500 K", "T_1 - 273.15 [K]", "degC"),
        ("d: 3", "max(0,5 * d)", ""),
        ("x_1: 3", "max(x_1,5, 1)", ""),
        ("a: 5 EUR, r: 1.1 USD/EUR", "a * r", "USD"),
        ("a: 5 kEUR, b: 2 EUR", "a / b", ""),
    ],
)
def test_a_formula_with_one_meaning_is_left_alone(here, given, answer, unit):
    assert said(given, answer, unit) == []


def test_a_french_file_may_mean_a_decimal_comma_anywhere(here):
    [(name, text)] = said("d: 3", "max(0,5 * d)", more="language: fr")
    assert name == "comma" and "write 0.5 for one number, and 0; 5 for two" in text
    assert said("d: 3", "d", more="language: fr\nrequire: ['d > min(0,5 * d)']")[0][0] == "comma"


def test_a_doubt_in_a_let_shows_the_keys_of_the_part(here):
    [(_, text)] = said("p: 5 mm, n: 600 rpm, t: 2 s", "v * t", "mm", "let: {v: p * n}")
    assert "'y' is 628.3 mm, but 100 mm if 'p' is per turn" in text


def test_known_mistakes_that_coincide(here):
    part = ", mistakes: [{answer: 2 * a}, {answer: a + a, credit: 50%}, {answer: 3 * a}]"
    [(name, text)] = said("a: 1 to 90", "a", part=part)
    assert name == "mistakes-alike" and "'2 * a' and 'a + a'" in text


def test_a_count_that_follows_from_measurements(here):
    [(name, text)] = said("L: 30 m, s: 7 cm", "ceil(L / s)")
    assert name == "count" and "430 would pass for 429" in text
    assert said("L: 30 m, s: 7 cm", "ceil(L / s)", part=", tolerance: 0") == []


@pytest.mark.parametrize("answer", ["n * (n - 1)", "2^n", "3 * binomial(n, 2)"])
def test_a_count_that_is_not_called_one(here, answer):
    assert [name for name, _ in said("n: 12 to 15", answer)] == ["count"]


def test_each_faulty_file_is_sound_or_has_its_fault_named():
    named = {
        file.stem: [f.warning for f in examsmith.check(file)] for file in FAULTS.glob("*.yaml")
    }
    assert {name: warnings for name, warnings in named.items() if warnings} == {
        "currency": ["currency"],
        "inequality_key": [""],
        "variable_range": ["little-variation"],  # it has three rows
    }


def test_a_link_to_a_file(here):
    [(name, text)] = said("a: 1", "a", more="text: See [the chart](chart.pdf), $f[a](b.c)$.")
    assert name == "link" and "'chart.pdf' is missing" in text
    assert said("a: 1", "a", more="text: See [it](https://example.org/chart.pdf).") == []


@pytest.mark.parametrize("name", ["false_little_variation", "hidden_given"])
def test_no_false_alarm(name):
    assert examsmith.check(FAULTS / f"{name}.yaml") == []


def test_one_printed_value_does_not_tell_two_hidden_ones(here):
    question = "given: {a: 1 to 9, b: 1 to 9}\nlet: {s: a + b, p: a * b}\ntext: << s >> %s\n"
    part = "parts: {y: {ask: y, answer: 'max(a, b)', marks: 1}}"
    for more, warnings in (("", ["hidden-given"] * 2), ("<< p >>", [])):
        write("q.yaml", question % more + part)
        assert [fault.warning for fault in examsmith.check("q.yaml")] == warnings


def test_a_condition_is_no_formula():
    [fault] = examsmith.check(FAULTS / "inequality_key.yaml")
    assert "is a condition" in fault.message and "interval" in fault.cure and not fault.warning


@pytest.mark.parametrize("count", [8, 20, 100])
def test_a_key_too_long_to_type_is_refused(here, count):
    lets = "".join(f"  s_{n + 1}: (s_{n} + x / s_{n}) / 2\n" for n in range(count))
    part = f"{{kind: formula, ask: y, answer: s_{count}, variables: {{x: 1 to 2}}, marks: 1}}"
    write("q.yaml", f"given: {{s_0: 1 to 9}}\nlet:\n{lets}parts: {{y: {part}}}")
    assert "limit of 1,000 characters" in run("build q.yaml --copies 1 --out c", status=1).stderr


def test_a_slow_check_is_ended(here, monkeypatch):
    monkeypatch.setattr(limits, "CHECK_SECONDS", 0)
    assert "past the limit of 0 seconds" in run("check shaft.yaml", status=1).stderr


@pytest.mark.parametrize(
    ("given", "answer", "more", "words"),
    [
        ("a: 1", "a", r"text: '$\SI{3}{m}$'", r"\mathrm{m/s^2}"),
        ("c: 1 mol/L", "log10(c)", "", "log10(c / 1 [mol/L])"),
        ("a: 1", "a * 1e400", "", "1e±99"),
        (r"s: ['$\fraq{1}{2}$', b]", "1", "text: << s >>", r"did you mean '\frac'"),
    ],
)
def test_messages(here, given, answer, more, words):
    assert words in said(given, answer, more=more)[0][1]


def test_a_printed_vector_shows_each_of_its_items(here):
    question = "given: {a: 1 to 90, b: 1 to 9}\nlet: {F: '[a, b]'}\ntext: << F >>\n"
    write("q.yaml", question + "parts: {y: {ask: y, answer: a / b, marks: 1}}")
    assert examsmith.check("q.yaml") == []
