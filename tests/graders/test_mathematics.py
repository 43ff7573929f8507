"""Vectors, matrices, complex numbers, exact values, intervals and formulas in symbols."""

import pytest

from examsmith.graders.scripts import read_back
from tests.using import MATHEMATICS, Student, write

KINDS = """
complex: j
given: {k: 2, R: 3 ohm, X: 4 ohm, m: 2 kg, g: 9.81 m/s^2, l: 0.5 m, ball: [{Q: 3 kg}]}
text: $k = << k >>$, $R = << R >>$, $X = << X >>$, $m = << m >>$, $g = << g >>$, $l = << l >>$
  and $Q = << ball.Q >>$
parts:
  F: {ask: '?', answer: '[3 [N], -k * 1 [N], 0]', unit: N, marks: 1}
  G:
    ask: '?'
    answer: 500.5 * F
    unit: N
    unit_required: true
    marks: 1
    mistakes: [{answer: 2 * F, say: Doubled., credit: 25%}]
  A: {ask: '?', answer: '[[1, k], [3, 4.5]]', marks: 1}
  Z: {ask: '?', answer: R + j * X, unit: ohm, marks: 1}
  Z_m: {ask: '?', answer: abs(Z), unit: ohm, marks: 1}
  phi: {ask: '?', answer: arg(-Z), unit: deg, marks: 1}
  b: {ask: '?', answer: acos(1 / k), exact: true, unit: deg, marks: 1}
  t: {ask: '?', answer: 2 * s, exact: true, marks: 1}
  S: {kind: interval, ask: '?', answer: k * x != 3, variables: [x], marks: 1}
  w: {ask: '?', answer: '[1 + j, k * j]', marks: 1}
  s: {ask: '?', answer: 1 / sqrt(k), exact: true, marks: 1}
  q: {ask: '?', answer: 3 / (2 * k), exact: true, marks: 1}
  a: {ask: '?', answer: acos(1 / k), exact: true, unit: rad, marks: 1}
  u: {ask: '?', answer: '[1, k] / norm([1, k])', exact: true, marks: 1}
  D: {kind: interval, ask: '?', answer: x >= 2 * k, variables: [x], marks: 1}
  E: {kind: interval, ask: '?', answer: (x - 1.5) / (x + k) >= 0, variables: [x], marks: 1}
  N: {kind: interval, ask: '?', answer: 1 / (x - k)^2 > 0, variables: [x], marks: 1}
  T: {kind: interval, ask: '?', answer: '0 < d <= l', variables: [d], unit: mm, marks: 1}
  P: {kind: formula, ask: '?', answer: 'integral(9 * x^5 + sin(k * x) - 1, x)', variables: [x],
      up_to: constant, marks: 1}
  y: {kind: formula, ask: '?', answer: exp(-k * x), variables: [x], up_to: factor, marks: 1}
  L: {kind: formula, ask: '?', answer: 'integral(tan(x), x)', variables: [x], up_to: constant,
      marks: 1}
  B: {kind: formula, ask: '?', answer: ball.Q * g, literal: true, unit: N, marks: 1}
  p: {ask: '?', answer: '[1, 3] / (2 * k)', unit: '%', marks: 1}
  y_0: {ask: '?', answer: y(0), marks: 1}
  W: {kind: formula, ask: '?', answer: m * g * l, literal: true, unit: J, marks: 1}
  r: {kind: formula, ask: '?', answer: Z_1 / (Z_1 - Z_2), variables: [Z_1, Z_2], marks: 1}
  H: {kind: formula, ask: '?', answer: 1 / (1 + j * k * x), variables: [x], marks: 1}
  K: {kind: formula, ask: '?', answer: m * l^2 * theta_dot^2 / 2, variables: [theta_dot],
      in: {theta_dot: rad/s}, literal: true, unit: J, marks: 1}
  c: {kind: formula, ask: '?', answer: asinh(x) + erf(x), variables: [x], marks: 1}
"""


@pytest.fixture(scope="module")
def students(tmp_path_factory):
    file = write(tmp_path_factory.mktemp("kinds") / "q.yaml", KINDS)
    return {language: Student(file, language=language) for language in ("en", "fr")}


def cases(table):
    """Each line is a part, its outcome, and answers between ¦. A ? after the status waits."""
    for line in table.strip().splitlines():
        name, status, credit, answers = line.split(maxsplit=3)
        for answer in answers.split(" ¦ "):
            yield pytest.param(name, answer, status, float(credit), id=f"{name} {answer}")


EITHER_LANGUAGE = r"""
F right 1 (3; -2; 0) ¦ 3, -2, 0 N ¦ [3, -2, 0] ¦ 3 -2 0 ¦ 3,-2,0 ¦ F = (3 ; −2 ; 0) N ¦ <3, -2, 0>
F right 1 (3 N; -2 N; 0 N) ¦ (0.003; -0.002; 0) kN ¦ (3,01; -1,99; 0,02) ¦ 3i - 2j ¦ (3; -2; 0)^T
F right 1 3,0 -2,0 0,0 ¦ 3.0, -2.0, 0.0 ¦ Fx = 3, Fy = -2, Fz = 0 ¦ (6/2; -2; 0) ¦ {3; -2; 0}
F right 1 Fy = -2, Fx = 3, Fz = 0 ¦ We find (3; -2; 0) N ¦ (3; -2; 0) N (2 d.p.)
F right 1 \begin{pmatrix} 3 \\ -2 \\ 0 \end{pmatrix} ¦ On trouve 3; -2; 0
F partial? 0.3333 Fy = 3, Fx = -2, Fz = 0
F partial 0.6667 (3; 2; 0) ¦ (3; -2; 0.1) ¦ (3; -2; ?) ¦ (3; ; 0)
F partial? 0.6667 (3; -2; nought point)
F partial 0.3333 (-3; 2; 0)
F wrong 0 (1; 1; 1)
F wrong-unit 0.5 (3; -2; 0) kN ¦ (3; -2; 0) m
F unreadable? 0 3 ¦ (3; -2) ¦ (3; -2; 0; 0)
F unreadable 0 no idea
G right 1 (1501.5; -1001; 0) N ¦ (1.5; -1; 0) kN ¦ (1 501,5; -1 001; 0) N
G wrong-unit 0.5 (1501.5; -1001; 0)
G known-mistake 0.25 (6; -4; 0) N
A right 1 [[1, 2], [3, 4.5]] ¦ 1 2; 3 4.5 ¦ ((1; 2); (3; 4,5)) ¦ [1 2; 3 4,5] ¦ 1, 2; 3, 4.5
A right 1 (1; 2) (3; 4.5) ¦ [[1,2],[3,4.5]] ¦ A = {{1, 2}, {3, 4.5}} ¦ 1; 2; 3; 4.5
A right 1 \begin{bmatrix} 1 & 2 \\ 3 & 4.5 \end{bmatrix}
A partial 0.5 [[1, 3], [2, 4.5]]
A unreadable? 0 [[1, 2, 3], [4, 5, 6]]
Z right 1 3+4j ¦ 3 + i4 ¦ 5∠53.1° ¦ 5e^(j0.927) ¦ 4j + 3 ¦ (3 + 4j) Ω ¦ Z = 3 + j4 ohm ¦ 3+4i
Z right 1 5 Ω ∠ 53,1° ¦ 5<53.1 ¦ 5∠0.927 rad ¦ 5 exp(j*53.13°) ¦ 3000 + 4000j mohm ¦ 3.03 + 4.03j
Z right 1 5(cos(0.927) + j sin(0.927)) ¦ 5 ∠ 53.1° Ω ¦ 5 /_ 53.1 deg ¦ 3+4*J ¦ 5∠(53.1°) ¦ 3+4jΩ
Z wrong 0 3 - 4j ¦ 4 + 3j ¦ 5 ¦ 3.05 + 4.05j ¦ 5∠36.9°
Z wrong? 0 5∠0.927 ¦ 5e^(j53.1) ¦ 5 exp(53,1j)
phi right 1 -126.9
phi wrong? 0 233.1° ¦ 233.1 ¦ 4.069 rad
phi wrong 0 53.1
Z wrong-unit 0.5 (3 + 4j) kΩ
w right 1 (1 + j; 2j) ¦ 1+j, 2j
w partial 0.5 (1 - j; 2j)
s right 1 √2/2 ¦ sqrt(2)/2 ¦ 1/√2 ¦ 2^(-1/2) ¦ \frac{\sqrt{2}}{2} ¦ √2/2 ≈ 0.707 ¦ sqrt(0.5)
s right 1 s = 1/racine(2) ¦ cos(pi/4)
s wrong-digits 0.5 0.7071 ¦ 0,707 ¦ 0.71 ¦ 0.70710678118654752 ¦ 1.414/2
s wrong 0 √3/2 ¦ 5/7 ¦ 0.8
s wrong? 0 √2/2 (0.707)
b wrong? 0 π/3
q right 1 3/4 ¦ 0.75 ¦ ¾ ¦ 6/8
a right 1 π/3 ¦ pi/3 rad ¦ 60°
a wrong-digits 0.5 1.047
u right 1 (√5/5; 2√5/5) ¦ 1/sqrt(5), 2/sqrt(5) ¦ (1; 2)/√5 ¦ 1/√5 (1; 2) ¦ (1/√5)*[1, 2]
u wrong-digits 0.5 (0.447; 0.894)
D right 1 x ≥ 4 ¦ x>=4 ¦ 4 <= x ¦ [4; +∞[ ¦ [4, inf) ¦ x ∈ [4 ; +inf[ ¦ D = [4,oo) ¦ [4.02, ∞)
D right 1 {x | x ≥ 4} ¦ [4, 6] U [5, inf) ¦ x => 4 ¦ x \geq 4 ¦ [4, +\infty) ¦ x ≥ 8/2
D right 1 We find x ≥ 4 ¦ Réponse : [4; +∞[
D right? 1 [4, inf]
D wrong 0 x > 4 ¦ (4, inf) ¦ ]4; +∞[ ¦ x ≤ 4 ¦ [4.1, inf) ¦ [4, 100] ¦ R ¦ ∅ ¦ x = 4
D unreadable? 0 4 ¦ y ≥ 4
E right 1 (-inf, -2) U [1.5, inf) ¦ ]-∞ ; -2[ ∪ [1,5 ; +∞[ ¦ x < -2 or x ≥ 3/2 ¦ R \ [-2; 1,5[
E right 1 x ≥ 1,5 ou x < -2 ¦ x < -2, x >= 1.5 ¦ ]-inf;-2[u[1.5;+inf[
E wrong 0 (-inf, -2] U [1.5, inf) ¦ x ≥ 1.5 ¦ -2 < x ≤ 1.5
N right 1 x ≠ 2 ¦ x != 2 ¦ R \ {2} ¦ ℝ - {2} ¦ (-inf, 2) U (2, inf)
N wrong 0 R
T right 1 0 < d ≤ 500 ¦ ]0; 500] mm ¦ 0 < d <= 0.5 m ¦ (0, 0.5] m ¦ d > 0 and d ≤ 500 mm
T wrong 0 0 < d ≤ 0.5
P right 1 1.5x^6 - cos(2x)/2 - x ¦ 3x^6/2 - 0.5cos(2x) - x + C ¦ 1.5x^6 + sin(x)^2 - x + 1000
P right 1 1.5x^6 - cos(2x)/2 - x + cte ¦ 1.5x^6 - cos(2x)/2 - x + K
P wrong 0 1.5x^6 - cos(2x)/2 ¦ 1.5x^6 + cos(2x)/2 - x ¦ 1.5x^6 - cos(2x)/2 - x + C*x ¦ C
P wrong 0 1.5x^6 - cos(2x)/2 + 100000
y right 1 e^(-2x) ¦ -7exp(-2x) ¦ C e^(-2x) ¦ λ exp(-2x)
L right 1 -ln|cos x| + C
L wrong? 0 -ln(cos(x)) + C
p right 1 25; 75
p wrong? 0 0.25; 0.75
y wrong 0 0 ¦ exp(-2x) + 1 ¦ exp(2x)
W right 1 m g l ¦ l*m*g ¦ W = mgl
W wrong 0 9.81 ¦ g ¦ 2*g*l ¦ 9.81*m*l
r right 1 Z1/(Z1-Z2) ¦ 1/(1 - Z_2/Z_1)
r wrong 0 Z1/(Z2-Z1) ¦ Z2/(Z1-Z2)
H right 1 1/(1+2jx) ¦ (1 - 2ix)/(1 + 4x²) ¦ 1/(1 + j k x)
H wrong 0 1/(1-2jx) ¦ 1/(1+2x)
K right 1 m l² θ̇²/2 ¦ 1/2 m (l θ')^2 ¦ m*l^2*theta_dot^2/2
c right 1 erf(x) + arcsinh(x) ¦ ln(x + sqrt(x^2+1)) + erf x
"""


@pytest.mark.parametrize(("name", "answer", "status", "credit"), list(cases(EITHER_LANGUAGE)))
def test_an_answer_earns_what_a_teacher_would_give(students, name, answer, status, credit):
    for student in students.values():
        [part] = student.answers(**{name: answer})
        assert (part.status + "?" * bool(part.doubt), round(part.marks, 4)) == (status, credit)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_key_earns_its_marks(students, language):
    variant = students[language].variant
    keys = {name: part.spec.typed_key(variant, part) for name, part in variant.parts.items()}
    parts = students[language].answers(**keys)
    assert [part.typed for part in parts if part.status != "right" or part.doubt] == []
    assert (keys["s"], keys["a"], keys["u"]) == ("√2/2", "π/3", "(√5/5; 2√5/5)")
    assert keys["E"] == {"en": "(-∞, -2) ∪ [1.5, +∞)", "fr": "]-∞ ; -2[ ∪ [1,5 ; +∞["}[language]


@pytest.mark.parametrize(
    ("name", "answer", "reading"),
    [
        ("F", "3, -2.5, 7", "(3; −2.5; 7) N"),
        ("A", "1 2; 3 4", "((1; 2); (3; 4))"),
        ("Z", "2∠90°", "2j Ω"),
        ("s", "sqrt(3)/2", "√3/2"),
        ("D", "x < 3", "(−∞, 3)"),
    ],
)
def test_the_portal_tells_how_an_answer_is_read(students, name, answer, reading):
    variant = students["en"].variant
    assert read_back(answer, variant.parts[name], variant) == (True, reading)


def test_a_comma_in_a_set_is_read_as_the_language_does_and_else_waits(students):
    [french], [english] = (students[each].answers(S=r"R \ {1,5}") for each in ("fr", "en"))
    assert (french.status, french.waits) == ("right", False)
    assert (english.status, english.waits) == ("wrong", True)


def test_a_decimal_that_follows_from_a_rounded_value_is_not_exact(students):
    assert students["en"].statuses(s="0.707", t="1.414") == ["wrong-digits"] * 2


def test_a_later_part_follows_from_the_students_own_multiple(students):
    assert students["en"].statuses(y="5 exp(-2x)", y_0="5") == ["right", "follow-through"]
    assert students["en"].statuses(y="5 exp(-2x)", y_0="1") == ["right", "right"]


def test_later_parts_follow_from_a_vector_and_from_a_complex_number(students):
    statuses = students["en"].statuses(F="(3; 2; 0)", G="(1502; 1001; 0) N", Z="6+8j", Z_m="10")
    assert statuses == ["partial", "follow-through", "wrong", "follow-through"]


@pytest.fixture(scope="module")
def cantilever():
    return Student(MATHEMATICS / "cantilever.yaml", {"q": 6, "L": 2.5})


def deflection(moment_factor, inertia_cm4):
    """In mm, for a moment of `moment_factor` kN/m × x²."""
    return f"{moment_factor * 1e3 * 2.5**4 / 4 / (210e9 * inertia_cm4 * 1e-8) * 1e3:.4g}"


def test_calculus_and_a_table_follow_from_the_students_own_formula(cantilever):
    typed = {"M": "6x^2", "V": "12x", "W_min": "234.4", "h": "220", "f": deflection(6, 2772)}
    assert cantilever.statuses(**typed) == ["wrong"] + ["follow-through"] * 4


def test_a_wrong_row_of_the_table_is_followed(cantilever):
    typed = {"M": "3x^2", "W_min": "117.2", "h": "270", "f": deflection(3, 5790)}
    assert cantilever.statuses(**typed) == ["right", "right", "wrong", "follow-through"]


def test_a_literal_answer_may_not_be_a_number(cantilever):
    assert [cantilever.statuses(R=text)[0] for text in ("qL", "15", "6L")] == [
        "right",
        "wrong",
        "wrong",
    ]
