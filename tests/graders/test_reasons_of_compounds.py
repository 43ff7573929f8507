"""Vectors, complex numbers, exact values and intervals: each answer's mark, and its reasons."""

import pytest

from examsmith.graders.scripts import read_back
from tests.graders.outcomes import outcome, student_of, table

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
  t: {ask: '?', answer: '[1.375, 2, 3]', accept: ['[7, 8, 9]'], tolerance: 0.1%, marks: 1}
  p: {ask: '?', answer: '[0.25, 0.5]', unit: '%', tolerance: 0.5%, marks: 1}
  h: {ask: '?', answer: -1 / 3, exact: true, marks: 1}
  U: {kind: interval, ask: '?', answer: x > 1, accept: [x >= 1], variables: [x], marks: 1}
  r: {kind: formula, ask: '?', answer: norm(F) * s, variables: {s: 1 to 5}, unit: N, marks: 1}
  g: {kind: formula, ask: '?', answer: j * s, variables: {s: 1 to 5}, marks: 1}
"""
_compounds = student_of(COMPOUNDS, "compounds")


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
t 0.833 too_few_digits (1.38; 2; 3)
t 0.667 items (7; 8; 1)
p 0 wrong?other_reading (0.25; 0.5)
p 0.5 items?other_reading (25 %; 0.5)
F 0.667 items (1.375; 4; -0.041)
F 0.5 items m=7 » (9; 7; 0)
F 0 wrong (4; 8; 9) ¦ (-1.375; 8; 9) ¦ (7 KG; 8 KG; 9 KG)
F 0.667 items?doubt_item (1.375; 4; 3 or 4)
F 1 right?doubt_calculation (1.375; sqrt(16); 0)
F 0.667 items?doubt_unit (1.375; 4 zorks; 0)
e 1 right -1.41 = -√2 = -1.414 ¦ -√2*1.00001/1.00001
e 0 no_number?no_number 1/0
h 0.5 not_exact -333/1000 ¦ -3333/10000
h 0 wrong -1 ¦ -33/99.5*2
U 1 right x > 1 ¦ x ≥ 1
g 1 right i s ¦ s√(-1)
g 0 wrong 1.5j s
r 1 follow_through F=(3; 4; 0) » 5s
r 0 unknown_name?unknown_name F s
h 0 wrong -2
W 0 wrong+slip_sign?other_reading -4/2j
W 0 wrong 2j π
""")
def test_a_compound_value(compounds, typed, expected):
    assert outcome(compounds.answers(**typed)[-1]) == expected


def test_feedback_counts_what_is_right(compounds):
    assert "2 of 3" in compounds.answers(F="(9; 4; 0)")[0].feedback
    assert "2 rows of 3" in compounds.answers(A="1")[0].feedback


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
