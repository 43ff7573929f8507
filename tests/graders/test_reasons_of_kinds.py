"""Formulas, compound values and letters: each answer's mark, and the reasons given for it."""

import pytest

from examsmith.graders.scripts import read_back
from tests.graders.outcomes import outcome, table
from tests.using import Student, write

FORMULAS = """
given: {p: 20 N/mm, L: 0.04 m, k: 3, alpha: 30 deg}
text: $p = << p >>$, $L = << L >>$, $k = << k >>$, $\\alpha = << alpha >>$
parts:
  R: {ask: '?', answer: p * L, unit: N, marks: 1}
  M: {kind: formula, ask: '?', answer: R*x - p*x^2/2, variables: {x: '0 [mm] to L'},
      in: {x: mm}, unit: N.mm, marks: 1, mistakes: [{answer: R*x + p*x^2/2, credit: 25%}]}
  K: {kind: formula, ask: '?', answer: 'max(M, 0 [N.mm])', variables: {x: '0 [mm] to L'},
      in: {x: mm}, unit: N.mm, marks: 1}
  C: {kind: formula, ask: '?', answer: M, variables: {x: '0 [mm] to L'},
      in: {x: mm}, unit: N.mm, marks: 1}
  y: {kind: formula, ask: '?', answer: 1 / (2 * t), variables: {t: 1 to 5}, marks: 1}
  g: {kind: formula, ask: '?', answer: ln(t), variables: {t: 1 to 5}, marks: 1}
  h: {kind: formula, ask: '?', answer: exp(-2 * t / 3), variables: {t: 1 to 5}, marks: 1}
  a: {kind: formula, ask: '?', answer: abs(t - 3) * t, variables: {t: 1 to 5}, marks: 1}
  s: {kind: formula, ask: '?', answer: t * sin(alpha), variables: {t: 1 to 5}, marks: 1}
  o: {kind: formula, ask: '?', answer: sin(pi * t / 9), variables: {t: 1 to 5}, marks: 1}
  b: {kind: formula, ask: '?', answer: asin(t / 6), variables: {t: 1 to 5}, unit: deg, marks: 1}
  q: {kind: formula, ask: '?', answer: 1 + t, variables: {t: 0 to 1}, marks: 1}
  w: {kind: formula, ask: '?', answer: 'asin(t / 6) / 1 [deg]', variables: {t: 1 to 5}, marks: 1}
  r: {kind: formula, ask: '?', answer: 'max(t - 3, 0)', variables: {t: 1 to 5}, marks: 1}
  Y: {kind: formula, ask: '?', answer: R * L, literal: true, unit: kN.m, marks: 1}
"""
COMPOUNDS = """
complex: j
given: {k: 2}
text: << k >>
parts:
  m: {ask: '?', answer: 2 * k, marks: 1}
  F: {ask: '?', answer: '[1.375 [N], m * 1 [N], 0]', unit: N, marks: 1, follow_through: 50%,
      mistakes: [{answer: '[m * 1 [N], 9 [N], 1 [N]]', credit: 25%}]}
  G: {ask: '?', answer: 2 * F, unit: N, unit_required: true, unit_credit: 25%, marks: 1}
  d: {ask: '?', answer: '[1.5, k]', digits: 3, marks: 1}
  B: {ask: '?', answer: '[1500, 1.25]', marks: 1}
  A: {ask: '?', answer: '[[1, 2, 3], [4, 5, 6]]', marks: 1}
  Z: {ask: '?', answer: '(3 + 4 * j) * 1 [ohm]', unit: ohm, marks: 1}
  W: {ask: '?', answer: j * k, marks: 1}
  X: {ask: '?', answer: 1.375 + 2.625 * j, marks: 1}
  e: {ask: '?', answer: -sqrt(k), exact: true, marks: 1}
  n: {ask: '?', answer: '[0, 1.2345678]', exact: true, marks: 1}
  o: {ask: '?', answer: 0 * k, exact: true, marks: 1}
  c: {ask: '?', answer: '[0.25, 0.5]', marks: 1}
  V: {ask: '?', answer: '[m, 1 / (m - 5), 2 * m]', marks: 1}
  D: {kind: interval, ask: '?', answer: x >= m, variables: [x], marks: 1, follow_through: 50%,
      mistakes: [{answer: x <= m, credit: 25%}]}
  I: {kind: interval, ask: '?', answer: 1.375 < x <= 5, variables: [x], marks: 1}
  P: {kind: interval, ask: '?', answer: x > 0, variables: [x], marks: 1}
  Q: {kind: interval, ask: '?', answer: x <= 0, variables: [x], marks: 1}
  S: {kind: interval, ask: '?', answer: x != 0, variables: [x], marks: 1}
  L: {kind: interval, ask: '?', answer: 'y < 20 [mm]', variables: [y], unit: mm, marks: 1}
  T: {kind: interval, ask: '?', answer: '0 [deg] <= a <= 90 [deg]', variables: [a], unit: deg,
      marks: 1}
"""
LETTERS = """
given: {a: 200}
text: << a >>
parts:
  G: {ask: G, answer: 2 * a, marks: 1}
  one: {kind: choice, ask: '?', shuffle: false, marks: 1,
        options: [{text: The cone clutch, right: true}, The dog clutch, '12']}
  some:
    kind: choices
    ask: '?'
    shuffle: false
    marks: 1
    options: [{text: Oil, right: true}, {text: Heat, right: G < 500}, {text: Wear, right: G > 500},
              Rust, Dust]
  near: {kind: text, ask: x, answer: bearing, marks: 1, mistakes: [{answer: bearings}]}
  either: {kind: text, ask: 'Pivot or slider?', answer: pivot, marks: 1}
  pairs: {kind: match, ask: x, marks: 1, pairs: [[Shaft, turns], [Key, drives]]}
  steps: {kind: order, ask: '?', marks: 1, items: [cut, turn, grind]}
  cells: {kind: grid, ask: x, marks: 1,
          columns: [Tx, Rx], rows: [[Top, [Tx, Rx]], [Low, [Rx]]]}
  name: {kind: text, ask: 'Name the joint.', answer: pivot, accept: [sliding bearing], marks: 1,
         mistakes: [{answer: helical, credit: 25%}]}
"""


def student_of(source, name):
    @pytest.fixture(scope="module", name=name)
    def student(tmp_path_factory):
        return Student(write(tmp_path_factory.mktemp(name) / "q.yaml", source))

    return student


_formulas = student_of(FORMULAS, "formulas")
_compounds = student_of(COMPOUNDS, "compounds")
_letters = student_of(LETTERS, "letters")


@table(r"""
M 1 right 800x - 10x² ¦ R x - p x²/2 ¦ 800x - p x²/2 ¦ p L x - 10x² ¦ (0.8x - 0.01x²) N.m
M 1 right 800x - 10x² (in N.mm) ¦ 0.8x - 0.01x² in N.m ¦ 0.8x - 0.01x² [N.m] ¦ 10x (80 - x)
M 1 right We find 800x - 10x² ¦ 800x - 10x² I think ¦ 800x - 10x² for 0 < x < 40 ¦ 800x - 10x² = M
M 1 right 800x - 10x² (first span) ¦ 800x - 10x², p = 20 ¦ for 0 < x < 40: M = 800x - 10x²
M 1 right 800x so M = 800x - 10x² ¦ 800x - 10x² or 10x(80 - x) ¦ 800x - 10x² with x in mm
M 1 right 800x - 10x², 0 < x < 40 ¦ 800x - 10x²; that is all ¦ +800x + -10x*x ¦ 800x - 10x**2
M 1 right?doubt_variable 800x - 10x² with x in m
M 1 right?doubt_label 2M = 800x - 10x²
M 1 right?doubt_member M = 800x - 10x² = 3 +* ¦ 800x - 10x² or 3 +* ¦ 800x - 10x², wrong
M 0 wrong 800x ¦ 1600x - 20x² ¦ 800x or 900x ¦ 0
M 0 wrong?other_reading 800x or 800x - 10x² ¦ 800x - 10x² (or 800x) ¦ M = 800x - 10x² = 790x
M 0 wrong+slip_sign 10x² - 800x
M 0 wrong+slip_ten 0.8x - 0.01x²
M 0.25 known_mistake 800x + 10x² ¦ R=500 » 500x + 10x²
M 1 follow_through R=500 » 500x - 10x²
M 0 bad_formula?bad_formula 800x + ¦ (800x ¦ 800x) ¦ sin(x; x) ¦ atan2(x) ¦ 800x & 2
M 0 two_values?two_values 800 20 x
M 0 inequality?inequality x < 40
M 0 too_large?too_large 1e1001 x ¦ x^-1001 ¦ x^(1/0)
M 0 unknown_name?unknown_name 800z ¦ minus 800x - 10x² ¦ half of 800x - 10x²
K 0 repeats?repeats M=900x » 900x
C 1 follow_through M=900x » 900x
y 1 right 1/(2t) ¦ 0.5/t ¦ 0.5 t^-1 ¦ t/2t² ¦ cot(t) tan(t)/(2t) ¦ cbrt(t³)/(2t²)
y 0 wrong?other_reading 1/2t
g 1 right ln t ¦ ln2t - ln2 ¦ LN(T) ¦ log2(t) ln 2 ¦ ln(t²)/2
g 1 right ln t sin²t + ln t cos²t ¦ ln√t + ln√t
g 0 wrong?other_reading log t
h 1 right e^(-2t/3) ¦ e^-2t/3 ¦ exp(-t)^(2/3) ¦ 1/e^(2t/3)
a 1 right t|t - 3| ¦ |t - 3|t ¦ |t||3 - t| ¦ t max(t - 3; 3 - t) ¦ t if(t < 3; 3 - t; t - 3)
s 1 right t sin α ¦ t sin(30°) ¦ t sin 30 ¦ t/2
o 1 right sin(20t°) ¦ sin(0.349t)
o 0 wrong?doubt_degrees sin(20t)
b 1 right asin(t/6) ¦ sin^-1(t/6) ¦ sin⁻¹(t/6)
q 0 wrong max(1 + t; 1.015) ¦ min(1 + t; 1.9751)
w 1 right asin(t/6)
M 1 right 800x - 10x² (0 < x < L/2)
M 0 unknown_name?unknown_name 800x - 10x² (zeta + 1)
h 1 right e^(-t)/e^(-t/3) ¦ e^(-2t/3)/2*2
h 0 wrong e^(-2t)/3
r 0 wrong+slip_sign -max(t - 3; 0)
M 1 right it comes out 800x - 10x² ¦ 800x - 10x² in this span ¦ (800 - 10x) (x) ¦ 800x - (10x²)
Y 1 right p L² ¦ R=500 » R L
Y 0 wrong R=500 » 500 L
""")
def test_a_formula(formulas, typed, expected):
    assert outcome(formulas.answers(**typed)[-1]) == expected


@table(r"""
F 1 right (1.375; 4; 0) ¦ (1.375; 4; 0.04) ¦ (1.375; 4; -0.04) ¦ F = OA × u = (1.375; 4; 0)
F 1 right (1.375; 4; 0) in N ¦ (1375; 4000; 0) [mN] ¦ 1.375 and 4 and 0 ¦ (1375 mN; 4; 0) N
F 1 right?doubt_calculation (1.375; 2*2; 0) ¦ (1.375; √16; 0)
F 0.667 items (1.375; 4; 0.041) ¦ (1.3; 4; 0) ¦ (-; 4; 0) ¦ (3; 4; 0) N
F 0.667 items?doubt_item (x; 4; 0)
F 0.833 too_few_digits (1.4; 4; 0)
F 0.5 items (1.4; 4; 9)
F 0.25 known_mistake (4; 9; 1) ¦ m=5 » (5; 9; 1)
F 0.5 unit_wrong (1.375; 4; 0) kg
F 0.333 items+unit_wrong (9; 4; 0) kg
F 0 wrong (7; 8; 9)
F 0.333 items (-1.375; -4; 0)
F 0 vector_form?vector_form (1; 2)
G 1 right (2.75; 8; 0) N ¦ F=(0; 0; 0) » (2.75; 8; 0) N
G 0.25 unit_missing (2.75; 8; 0)
G 1 follow_through F=(1; 2; 3) » (2; 4; 6) N ¦ F=(1; 2; 3) kN » (2; 4; 6) kN
G 0.25 follow_through+unit_missing F=(1; 2; 3) » (2; 4; 6)
G 1 right_from_own F=(1.4; 4; 0) » (2.8; 8; 0) N
G 0 wrong F=(1; 2; ?) » (2; 4; 6) N
d 1 right (1.50; 2.00)
d 0.75 digits (1.50; 2)
d 0.5 digits (1.5; 2)
d 0 wrong+slip_sign (-1.50; -2.00)
B 1 right (1,500; 1.25)
B 0.5 items?other_reading (1.500; 1.25) ¦ (1500; 1,250)
A 1 right 1 2 3; 4 5 6
A 0.833 items (1; 2; 3) (4; 5; 7)
A 0 matrix_form?matrix_form 1 2; 3 4
Z 1 right 5∠(53.13°) Ω ¦ (5∠53.13°) Ω ¦ 0.005∠53.13° kohm ¦ 0.005 kohm ∠ 53.13° ¦ 5 cis 53.13
Z 0 wrong+slip_sign -3 - 4j
Z 0 wrong+slip_conjugate 3 - 4j ¦ 5∠-53.13°
Z 0 wrong 5∠-11.639 ¦ 5∠0.927° ¦ 5∠7.21 ¦ 5∠53.13 rad
Z 0 wrong?other_reading 5∠-5.356 ¦ 3 + 4j = 7j
Z 0 two_values?two_values 3 + 4j or 4 + 3j
W 1 right 2∠π/2 ¦ 2∠90 ¦ j2
X 0.5 too_few_digits 1.4 + 2.6j
X 0 wrong 1.4 + 2.7j ¦ 1 + 3j
e 1 right -√2 ¦ -√2 = -1.41 ¦ -2/√2
e 0.5 not_exact -1.414 ¦ -1.4 ¦ -141/100 ¦ -1.41421356237310
e 0 wrong -17/12 ¦ -1.5
o 1 right 0
c 1 right (25; 50) %
V 0.667 items m=5 » (4; -1; 0) ¦ m=6 » (4; 1; 0)
F 0.5 unit_wrong?doubt_unit (1.375 zorks; 4 zorks; 0 zorks)
n 1 right (0; 1.2345678)
D 1 right x ≥ 4 ¦ (x ≥ 4) ¦ for x ≥ 4 ¦ R \ ]-inf; 4[ ¦ x > 4 or x = 4 ¦ {4} ∪ ]4; inf[
D 1 right?doubt_interval [4; inf]
D 0.5 follow_through m=7 » x ≥ 7
D 0.25 known_mistake x ≤ 4 ¦ m=7 » x ≤ 7
D 0 wrong+slip_ends x > 4
D 0 wrong [5; inf] ¦ x ≥ 4 or x < 0
D 0 interval_form?interval_form x ≥ x ¦ 3 < 4 ¦ x < 3 < 4 ¦ [1; 2; 3]
I 1 right ]1.375; 5] ¦ 5 ≥ x > 1.375 ¦ x > 1.375, x ≤ 5 ¦ ]1.375; 9] ∩ [0; 5] ¦ (1.375..5]
I 0.5 too_few_digits 1.4 < x ≤ 5
I 0 wrong 1.3 < x ≤ 5 ¦ 1.4 ≤ x ≤ 5 ¦ 1.375 < x ≤ 6
I 0 wrong+slip_ends [1.375; 5] ¦ ]1.375; 5[
P 1 right R+* ¦ ℝ*₊
P 0 wrong+slip_ends R+
Q 1 right R-
Q 1 right?doubt_interval [-inf; 0]
S 1 right R* ¦ R except 0
L 1 right 20 > y ¦ y < 2 cm ¦ ]-inf; 0.02[ m ¦ y < 20
L 0 unit_unfit?unit_unfit ]-inf; 20] kg
T 1 right [0; 90] ¦ [0; π/2] rad
T 0 wrong?other_reading [0; π/2] ¦ 0 ≤ a ≤ pi/2
T 0 wrong [0; π]
""")
def test_a_compound_value(compounds, typed, expected):
    assert outcome(compounds.answers(**typed)[-1]) == expected


@table("""
one 1 right a ¦ (A) ¦ Answer: A ¦ A because it wedges ¦ the cone clutch ¦ A cone
one 1 right A) The cone clutch
one 0 wrong B ¦ the dog clutch ¦ 12
one 0 one_letter?doubt_hedge A or B ¦ AB
one 0 one_letter B or C
one 0 letters?letters cone or dog ¦ yes ¦ 7
one 0 letters no idea ¦ zzzz
some 1 right AB ¦ b and a
some 0.5 options A
some 0.667 options ABD
some 0.167 options AC
some 0 options ABCDE ¦ D
some 1 follow_through G=600 » AC
some 1 right G=600 » AB
name 1 right Pivot ¦ a pivot ¦ It is a pivot joint ¦ joint pivot ¦ pivto ¦ pivott ¦ slidingbearing
near 0 known_mistake bearings
either 0 unknown_wording?unknown_wording pivot slider
pairs 0 letters?letters 1Z 2A
pairs 0 match_form?match_form 3A 1B ¦ 0A 1B ¦ A
steps 0 order_form?order_form A A B ¦ 1A 1B ¦ 1A 4B ¦ 1A 2
cells 1 right 11 01 ¦ Tx Rx; Rx ¦ xx -x ¦ 1: 11 2: 01 ¦ Top: Tx Rx, Low: Rx ¦ 1-1 0-1
cells 0.5 rows 11 10 ¦ Tx Rx; 0 ¦ 11 ??
cells 0 all_alike 11 11
cells 0 grid_form?grid_form 110 1 ¦ 11 02 ¦ Tx; Ty ¦ Tx
name 0.25 known_mistake helical ¦ helicl
name 0 unknown_wording?unknown_wording pilot ¦ ivot ¦ pivottt ¦ not pivot ¦ joint ¦ sliding ¦ pivot2
""")
def test_letters_and_words(letters, typed, expected):
    assert outcome(letters.answers(**typed)[-1]) == expected


def test_feedback_counts_what_is_right(letters, compounds):
    assert "1 of 2. Wrong options ticked: 2." in letters.answers(some="ADE")[0].feedback
    assert "2 of 3" in compounds.answers(F="(9; 4; 0)")[0].feedback
    assert "2 rows of 3" in compounds.answers(A="1")[0].feedback
    assert "A to C" in letters.answers(one="Z")[0].feedback


@pytest.mark.parametrize(
    ("part", "text", "reading"),
    [
        ("F", "(1; ?; 2/3)", "(1; ?; 0.666667) N"),
        ("F", "(1 kN; 2; 3 kg)", "(1 kN; 2; 3 kg)"),
        ("G", "(1; 2; 3)", "(1; 2; 3)"),
        ("Z", "1 + 2j", "(1 + 2j) Ω"),
        ("Z", "1 + 2j kohm", "(1 + 2j) kΩ"),
        ("W", "1 + 2j", "1 + 2j"),
        ("L", "y ≥ -2 cm", "[−20, +∞) mm"),
    ],
)
def test_a_compound_value_is_read_back(compounds, part, text, reading):
    is_readable, shown = read_back(text, compounds.variant.parts[part], compounds.variant)
    assert is_readable and " ".join(shown.split()) == reading


def test_symbols_in_the_units_of_the_formula_or_in_si(tmp_path):
    question = """
        given: {p: 20 kN/m, w: 3 N/m, theta_ddot: 2}
        text: $p = << p >>$, $w = << w >>$, $\\ddot{\\theta} = << theta_ddot >>$
        parts:
          M: {kind: formula, ask: M, answer: 'w * x^2 + 5 [N] * x', unit: N.mm, marks: 1,
              variables: {x: '0 [mm] to 900 [mm]'}, in: {x: mm}}
          y: {kind: formula, ask: y, answer: 'p * x / 1 [N/m] + x', unit: mm, marks: 1,
              variables: {x: '0 [mm] to 900 [mm]'}, in: {x: mm}}
          a: {kind: formula, ask: a, answer: theta_ddot * t, variables: [t], marks: 1}
        """
    student = Student(write(tmp_path / "q.yaml", question))
    assert student.statuses(M="w x² + 5x", y="p x + x", a="t d²θ/dt²") == ["right"] * 3
