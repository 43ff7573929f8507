"""The values and the functions of formulas, against calculations that use none of them."""

import cmath
import json
import math
import subprocess
import sys

import pytest
from scipy import stats

import examsmith
from examsmith.core import limits
from tests.using import EXAMPLES, MATHEMATICS, Student, write

GIVENS = """
given:
  v: [[1 m, 2 m, 200 cm]]
  F: [[4 N, 0 N, -3 N]]
  A: [[[2, 1], [1, 3]]]
  d: [[2, 4, 4, 4, 5, 5, 7, 9]]
  t: [[1 s, 2 s, 4 s]]
  T: [[19 degC, 20 degC, 24 degC]]
  side: [Left]
  a: 3
  n: [1.2, 1.2]
tables:
  pipe:
    - {name: small, D: 20 mm, Q: 1 L/s}
    - {name: large, D: 4 cm, Q: 5 L/s}
let:
  f: a * y^2
  wide: first(pipe, pipe.Q > 2 [L/s])
"""


@pytest.fixture
def value(tmp_path):
    def of(formula, unit="", more=""):
        part = json.dumps({"ask": "?", "answer": formula, "unit": unit, "marks": 1})
        text = f"{more}\n{GIVENS}  slope_of_f: diff(f, y)\nparts:\n  p: {part}"
        variant = Student(write(tmp_path / "q.yaml", text)).variant
        part = variant.question.parts["p"]
        numbers = part.spec.compared_values(variant, part, part.computed.formula)
        return numbers if numbers[1:] else numbers[0]

    return of


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("v[3] + 2 * v[1]", "m", 4),
        ("A[2, 1] + A[2][2]", "", 4),
        ("v * F / 2", "J", [2, 0, -3]),
        ("A^2", "", [4, 1, 1, 9]),
        ("A * A", "", [5, 5, 5, 10]),
        ("A * [1, 2]", "", [4, 7]),
        ("transpose([1, 2]) * A * [1, 2]", "", 18),
        ("[1, 2] * transpose([3, 4])", "", [3, 4, 6, 8]),
        ("dot(v, F)", "J", -2),
        ("cross(v, F)", "N.m", [-6, 11, -8]),
        ("norm(v)", "cm", 300),
        ("det(A * 1 [m])", "m^2", 5),
        ("inv(A)", "", [0.6, -0.2, -0.2, 0.4]),
        ("solve(A * 1 [N/mm], [3 [N], 4 [N]])", "mm", [1, 1]),
        ("eigenvalues(A)", "", [(5 - 5**0.5) / 2, (5 + 5**0.5) / 2]),
        ("[len(d), sum(d), mean(d), median(d), min(d), max(d)]", "", [8, 40, 5, 4.5, 2, 9]),
        ("stdev(d)", "", (32 / 7) ** 0.5),
        ("quantile(d, 0.75)", "", 5.5),
        ("sort(F)", "N", [-3, 0, 4]),
        ("sum(d > 4)", "", 4),
        ("sum(if(d > 4, d, 0))", "", 26),
        ("mean(T)", "degC", 21),
        ("stdev(T)", "degC", 7**0.5),
        ("slope(t, v)", "m/s", 2 / 7),
        ("intercept(t, v)", "m", 1),
        ("correlation(t, v)", "", stats.pearsonr([1, 2, 4], [1, 2, 2])[0]),
        ("[mod(-7, 3), gcd(12, 18), factorial(5), binomial(6, 2)]", "", [2, 6, 120, 15]),
        ("[sinh(1), cosh(1), tanh(1)]", "", [1.1752012, 1.5430806, 0.7615942]),
        ("wide.D", "mm", 40),
        ('first(pipe, pipe.name == "small").Q', "L/s", 1),
        ("interpolate(25 [mm], pipe.D, pipe.Q)", "L/s", 2),
        ('if(side == "left", 1, 2) + 10 * (wide.name != "large")', "", 1),
        ("f(2) + slope_of_f(1)", "", 18),
        ("diff(a^3 * v[1], a)", "m", 27),
        ("integral(f, y, 0, 2)", "", 8),
        ("integral(integral(x * z, z, 0, x), x, 0, 2)", "", 2),
        ("integral(exp(-x / 2 [ns]), x, 0, inf)", "ns", 2),
        ("integral(exp(-x^2) / (1 + x^2), x, -inf, inf)", "", math.pi * math.e * math.erfc(1)),
        ("root(cos(x) == x, x, 0, 1)", "", 0.7390851),
        ("root(x^2 == v[1] * v[2], x, 0 [m], 9 [m])", "m", 2**0.5),
        ("highest(x * exp(-x), x, 0, 9)", "", 1 / math.e),
        ("lowest(f - 6 * y, y, -5, 5)", "", -3),
        ("1 [bar] * (2 [L])^n / (1 [L])^n", "bar", 2**1.2),
        ("normal_cdf(3 [mm], 1 [mm], 0.2 [cm])", "", stats.norm.cdf(1)),
        ("normal_inv(0.975, 10 [degC], 2 [K])", "degC", stats.norm.ppf(0.975, 10, 2)),
        ("[student_cdf(1.5, 7), student_inv(0.975, 7)]", "", [stats.t.cdf(1.5, 7), 2.3646243]),
        ("[chi2_cdf(3, 4), chi2_inv(0.95, 4)]", "", [1 - 2.5 * math.exp(-1.5), 9.4877290]),
        ("[fisher_cdf(2, 3, 9), fisher_inv(0.95, 3, 9)]", "", [stats.f.cdf(2, 3, 9), 3.8625484]),
        ("[binomial_pmf(2, 4, 0.5), binomial_cdf(2, 4, 0.5)]", "", [6 / 16, 11 / 16]),
        ("[poisson_pmf(2, 3), poisson_cdf(1, 3)] * exp(3)", "", [4.5, 4]),
        ("[binomial_inv(0.5, 4, 0.5), poisson_inv(0.9, 3)]", "", [2, 5]),
    ],
)
def test_a_formula_has_its_value(value, formula, unit, expected):
    assert value(formula, unit) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("(1 + i)^2 / conj(2 + i)", "", 2j / (2 - 1j)),
        ("sqrt(-a - 1)", "", 2j),
        ("[re(exp(i)), im(exp(i)), abs(a + 4 * i)]", "", [math.cos(1), math.sin(1), 5]),
        ("arg(-1 - i)", "deg", -135),
        ("solve([[1, i], [i, 1]], [2, 0])", "", [1, -1j]),
    ],
)
def test_a_complex_formula_has_its_value(value, formula, unit, expected):
    assert value(formula, unit, "complex: i") == pytest.approx(expected)


def answers(name, values):
    solved = examsmith.solve(MATHEMATICS / f"{name}.yaml", values)["answers"]
    return {part: entry["value"] for part, entry in solved.items()}


def test_the_brackets_keys():
    values = {"a": 200, "b": 100, "F": "[300, 500, 700]", "k": "[400, 600, 200]", "wanted": "lever"}
    keys = answers("bracket", values)
    moment = [0.1 * 700, -0.2 * 700, 0.2 * 500 - 0.1 * 300]
    assert keys["M"] == pytest.approx(moment)
    assert keys["d"] == pytest.approx(1000 * math.hypot(*moment) / math.hypot(300, 500, 700))
    assert keys["u"] == pytest.approx([34 / 44, 36 / 44])  # by Cramer's rule


def test_the_cantilevers_keys():
    keys = answers("cantilever", {"q": 10, "L": 2.4})
    assert (keys["M"], keys["V"], keys["h"], keys["R"]) == ("5*x^2", "10*x", 220, "q*L")
    assert keys["W_min"] == pytest.approx(180)
    assert keys["f"] == pytest.approx(10 * 2400**4 / (8 * 210e3 * 2772e4))


def test_the_gauges_keys():
    pins = [20.01, 19.95, 20.08, 20.00, 19.92, 20.04, 20.03, 19.99]
    keys = answers("gauge", {"d": str(pins), "d_max": 20.08})
    assert (keys["m"], keys["s"]) == pytest.approx((sum(pins) / 8, stats.tstd(pins)))
    assert keys["p"] == pytest.approx(100 * stats.norm.sf(20.08, sum(pins) / 8, stats.tstd(pins)))


def test_the_filters_keys():
    keys = answers("filter", {"R": 2, "C": 100, "omega": 4000, "k": 7, "c": -4})
    assert (keys["Z"], keys["G"], keys["D"]) == ("2000 - 2500j", "√2/10", "[4/7, +∞)")
    assert keys["phi"] == pytest.approx(math.degrees(cmath.phase(2000 - 2500j)))
    assert (1 + keys["t_1"] / 0.2) * math.exp(-keys["t_1"] / 0.2) == pytest.approx(0.05)
    assert keys["P"] == "7*x^3/3 - 2*x^2 - x"


@pytest.mark.parametrize(
    ("condition", "key"),
    [
        ("(x - 100) * (x - 101) * (x - 102) > 0", "(100, 101) ∪ (102, +∞)"),
        ("x^2 - 201 * x + 10100 <= 0", "[100, 101]"),
        ("x^2 - 6 * x + 9 > 0", "(-∞, 3) ∪ (3, +∞)"),
        ("x^2 - 6 * x + 9 <= 0", "{3}"),
        ("abs(2 * x - 1) < 5", "(-2, 3)"),
        ("sqrt(4 - x^2) >= 0", "[-2, 2]"),
        ("ln(x + 1) < 0", "(-1, 0)"),
        ("1 / x <= 1", "(-∞, 0) ∪ [1, +∞)"),
        ("x^2 < -1", "∅"),
        ("exp(x) > 0", "(-∞, +∞)"),
        ("x * exp(-x) > 0", "(0, +∞)"),
        ("5 * (1 - exp(-x)) < 5", "(-∞, +∞)"),
        ("tanh(x) > -1", "(-∞, +∞)"),
        ("abs(x - 4) == x - 4", "[4, +∞)"),
        ("abs(x + 3) + abs(x - 2) > 5", "(-∞, -3) ∪ (2, +∞)"),
        ("min(x, 7) < 7", "(-∞, 7)"),
        ("2 * x + 3 > 3", "(0, +∞)"),
        ("2^x >= 1", "[0, +∞)"),
        ("x^5 + 32 > 32", "(0, +∞)"),
        ("exp(x) > 1 + x", "(-∞, 0) ∪ (0, +∞)"),
        ("x^2 + 4 <= 4", "{0}"),
        ("abs(x) > x", "(-∞, 0)"),
        ("abs(x) + 3 > x + 3", "(-∞, 0)"),
        ("x + 1 > x", "(-∞, +∞)"),
        ("x / (x + 1) < 1", "(-1, +∞)"),
        ("sqrt(x^2 + 1) - x > 0", "(-∞, +∞)"),
        ("floor(x) > 2.5", "[3, +∞)"),
        ("ceil(x) == 2", "(1, 2]"),
        ("(x - 1.1) * (x - 1.2) < 0", "(1.1, 1.2)"),
        ("0 <= x <= 2 * pi and sin(x) > 0.5", "(0.5236, 2.618)"),
    ],
)
def test_an_interval_is_where_its_condition_holds(tmp_path, condition, key):
    part = {"kind": "interval", "ask": "?", "answer": condition, "variables": ["x"], "marks": 1}
    file = write(tmp_path / "q.yaml", f"parts:\n  p: {json.dumps(part)}")
    assert examsmith.solve(file)["answers"]["p"]["value"] == key


@pytest.mark.parametrize(
    "formula",
    [
        "root(exp(x) == 1, x, -1, 2.3)",
        "root(x^3 + 8 == 8, x, -1, 2.3)",
        "intercept([0.1, 0.2, 0.3], [0.3, 0.6, 0.9])",
        "slope([0.1, 0.2, 0.3], [0.7, 0.1, 0.7])",
        "correlation([0.1, 0.2, 0.3], [0.7, 0.1, 0.7])",
        "interpolate(0.2, [0.1, 0.3], [-0.7, 0.7])",
        "median([-0.1, 0.3 - 0.2])",
    ],
)
def test_a_key_of_zero_is_not_the_noise_of_arithmetic(value, formula):
    assert value(formula) == 0


def test_an_integral_finds_a_short_pulse_at_the_start_of_a_long_time(value):
    pulse = "integral(exp(-w / 1 [us]) * a, w, 0 [s], 1 [s])"
    assert value(pulse, "us") == pytest.approx(3)


def test_the_size_of_a_matrix_needs_no_space_after_its_comma(tmp_path):
    given = "given: {A: {count: [2,2], from: 1 to 1}}"
    file = write(tmp_path / "q.yaml", given + "\nparts: {p: {ask: a, answer: trace(A), marks: 1}}")
    assert examsmith.solve(file)["answers"]["p"]["value"] == 2


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("<< 2 * L + 5 [mm] >>, << L | number >>", "45 mm, 20"),
        ("x << b | signed >> << L | signed >> << -b | signed >>", "x − 3 + 20 mm + 3"),
        ("<< a*x^2 + b*x + b - a | tidy >>", "x² − 3x − 4"),
        ("<< (a - 1)*x^2 - a*x + b/6 | tidy >>", "−x − 1/2"),
        ("<< sum([b, 0, a] * x^[0, 1, 2]) | tidy >>", "x² − 3"),
        ("<< diff(b*x^2, x) | tidy >>", "−6x"),
        ("<< v >>; << v[2] >>; << 12345 * a >>", "(1.0, 2.5) N; 2.5 N; 12 345"),
        ("<% for i in range(1, 3) %><< v[i] | number >> <% endfor %>", "1.0 2.5"),
        ("<% for row in T %><< row.h >> <% endfor %><< a + 1 >>", "5 mm 8 mm 2"),
        ("<% if a > 1 %><< 1 / (a - 1) >><% else %>none<% endif %>", "none"),
    ],
)
def test_a_text_prints_any_formula(tmp_path, text, printed):
    question = f"""
        given: {{a: 1, b: -3, L: 20 mm, v: [[1.0 N, 2.5 N]]}}
        tables: {{T: [{{h: 5 mm}}, {{h: 8 mm}}]}}
        text: {json.dumps(text)}
        parts: {{p: {{ask: '?', answer: a, marks: 1}}, q: {{ask: '?', answer: f(1), marks: 1}}}}
        let: {{f: a * x}}
    """
    variant = Student(write(tmp_path / "q.yaml", question)).variant
    assert " ".join(variant.plain(variant.question.spec.text).split()) == printed


def test_a_questions_own_names_come_before_any_function(tmp_path):
    question = """
        given: {mean: 2, det: 3, j: 4, inf: 5, row: {count: 6, from: 7}}
        let: {sum: mean + det}
        parts: {norm: {ask: '?', answer: sum * j + inf + row.count * row.from, marks: 1}}
    """
    assert examsmith.solve(write(tmp_path / "q.yaml", question))["answers"]["norm"]["value"] == 67


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("answer: 'v + [1 [m], 2 [m]]'", "'v' is a list of 3 and|give them the same size"),
        ("answer: A * v", "2 × 2 matrix|as many columns"),
        ("answer: '[a, v[1]]'", "lists values of different dimensions"),
        ("answer: 'v[4]'", "count 1 to 3"),
        ("answer: 'd[3 * a]'", "asks for item 9 of 8|a = 3"),
        ("answer: 'inv([[a, 6], [1, 2]])'", "singular|a = 3|'require'"),
        ("answer: 'root(x^2 + a == 0, x, -9, 9)'", "no root|a = 3|widen the interval"),
        ("answer: 'root(x^2 == a, x, -9, 9)'", "several roots|narrow it"),
        ("answer: 'integral(1 / x, x, 0, a)'", "does not converge|a = 3"),
        ("answer: 'first(pipe, pipe.D > a * 1 [m]).D / 1 [m]'", "no row|a = 3|add a row"),
        ("answer: 'interpolate(1 [m], pipe.D, pipe.Q)', unit: L/s", "outside its table"),
        (
            "answer: 'lowest(highest(root(x^3 == z + u, x, -9, 9), z, 0, 1), u, 0, 1)'",
            "more than 2 roots",
        ),
        ("answer: 'if(a > 1, d, 0)'", "both branches the same size"),
        ("answer: wide", "is a row of a table|name a column"),
        ("answer: wide.d", "did you mean 'wide.D'"),
        ("answer: sqrt(-a)", "is complex"),
        ("answer: 1 + j", "add 'complex: j'"),
        ("answer: 'if(side == \"lfet\", 1, 2)'", "never \"lfet\"|did you mean 'Left'"),
        ("answer: 'f(1, 2)'", "takes 1 value"),
        ("answer: 'diff(f, 2)'", "needs its variable"),
        ("answer: '(2 [m])^n', unit: m", "changes with the drawn exponent"),
        ("answer: 'std(d)'", "write stdev"),
        ("answer: 'root(cos(x) == x, x, 0, 1)', exact: true", "no exact value|remove 'exact'"),
        ("answer: 'a', kind: interval, variables: [x]", "not a condition"),
        ("answer: 'sin(x) > 0', kind: interval, variables: [x]", "more than 8 intervals"),
        ("answer: '[x, 1]', kind: formula, variables: [x]", "ask for each item"),
        ("answer: 'integral(x^x, x)', kind: formula, variables: [x]", "no formula|give limits"),
    ],
)
def test_a_fault_names_its_line_its_draw_and_its_cure(tmp_path, keys, words):
    text = f"{GIVENS}  g: f(1)\nparts:\n  p: {{ask: '?', marks: 1, {keys}}}".lstrip()
    [fault] = [f for f in examsmith.check(write(tmp_path / "q.yaml", text)) if not f.warning]
    assert fault.line == text.count("\n") + 1 and fault.cure
    assert [word for word in words.split("|") if word not in str(fault)] == []


def test_an_integral_that_takes_too_long_is_given_up(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "ALGEBRA_SECONDS", 0.2)
    answer = "integral(exp(x) * sin(x)^9 * cos(x)^7 * x^6 / (1 + x^5), x)"
    part = {"kind": "formula", "ask": "?", "answer": answer, "variables": ["x"], "marks": 1}
    [fault] = examsmith.check(write(tmp_path / "q.yaml", f"parts:\n  p: {json.dumps(part)}"))
    assert "within 0.2 seconds" in fault.message and fault.line == 2


def starts_sympy(folder, code):
    probe = "import sys; print(bool({'sympy', 'examsmith.core.algebra.process'} & {*sys.modules}))"
    command = [sys.executable, "-c", f"import examsmith; {code}; {probe}"]
    printed = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout
    return printed.split()[-1] == "True"


def test_only_a_build_that_needs_sympy_starts_it(tmp_path):
    build = "examsmith.build({!r}, copies=3, out={!r}, pdf=False)"
    assert not starts_sympy(tmp_path, build.format(str(EXAMPLES / "clutch_brake.yaml"), "plain"))
    for name in ("cantilever", "filter"):
        assert starts_sympy(tmp_path, build.format(str(MATHEMATICS / f"{name}.yaml"), name))
        grade = f"r = examsmith.grade('{name}', '{name}/key.csv', feedback=True)"
        assert not starts_sympy(tmp_path, f"{grade}; assert r.students[2].score > 6")
