"""Formulas: each answer's mark, and the reasons given for it."""

import pytest

from tests.graders.outcomes import outcome, student_of, table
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
  V: {kind: formula, ask: '?', answer: p*L*x - p*x^2, variables: {x: '0 [mm] to L'},
      in: {x: mm}, unit: N.mm, marks: 1}
  S: {kind: formula, ask: '?', answer: M + R*x, variables: {x: '0 [mm] to L'},
      in: {x: mm}, unit: N.mm, marks: 1}
  u: {kind: formula, ask: '?', answer: t - 1, variables: {t: 0 to 1}, up_to: factor, marks: 1}
  E: {kind: formula, ask: '?', answer: exp(1.204 * t), accept: [t], variables: {t: 1 to 5},
      marks: 1}
  z: {kind: formula, ask: '?', answer: 0.34 * t, variables: {t: 1 to 5}, marks: 1}
  n: {kind: formula, ask: '?', answer: t / 3, variables: {t: 1 to 5}, tolerance: 0%, marks: 1}
  H: {kind: formula, ask: '?', answer: 'T / 1 [K] - 293.15', in: {T: degC}, marks: 1,
      variables: {T: '300 [K] to 400 [K]'}}
"""
_formulas = student_of(FORMULAS, "formulas")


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
V 1 right 800x - 20.04x²
V 0 wrong 800x - 20x² + 60
u 1 right 5t - 5 ¦ 100 - 100.4t ¦ 0.01004t - 0.01
u 0 wrong t - 1.1
E 1 right exp(1.20t)
E 0 wrong?doubt_rounding exp(1.2t)
z 0 wrong 0.3t
z 0 unknown_name?unknown_name M t
M 1 right?doubt_member 800x - 10x² = wrong
n 0 wrong 0.333t
H 1 right T - 20
M 0 wrong?doubt_rounding R=514 » 510x - 10x²
K 1 follow_through M=900x - 30x² » max(900x - 30x²; 0)
K 0 repeats?repeats R=500 » M=R x » 500x
C 1 follow_through M=max(900x - 9000; 0) » max(900x - 9000; 0)
S 0 wrong?other_premises R=500 » M=900x » 1700x
s 1 right 2t sin(30°) cos 60
o 1 right sin(α t - 10t)
o 0 wrong?doubt_degrees sin(20t) sin 90
M 0 wrong?doubt_member M = 800x = 3 +*
M 0 unknown_name zzz yyyy
M 0 unknown_name?unknown_name zz yyyy ¦ theta yyyy ¦ Y + 1 ¦ Moment 800x - 10x² ¦ zz yy 800x - 10x²
M 1 right now we 800x - 10x² ¦ 0.8x - 0.01x² (in N.m) ¦ p = 20, R = 800x - 10x²
M 1 right 800x so 900x so 800x - 10x² ¦ for x = 1: M = 9x, for x > 1: M = 800x - 10x², with care
M 0 bad_formula?bad_formula 800x - 10x² = 3 +* ¦ for 0 < x
M 0 wrong?other_reading 1.600x/2 - 10x² ¦ 800,000x - 10x² ¦ 800x - 10x²; x
M 0 wrong?other_reading 800x with M = 800x - 10x²
q 1 right 1,0 + 1,000t
""")
def test_a_formula(formulas, typed, expected):
    assert outcome(formulas.answers(**typed)[-1]) == expected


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


@pytest.mark.parametrize("power", range(-4, 5))
def test_a_symbol_may_be_in_the_units_of_the_answer_and_its_variable(tmp_path, power):
    """With c in kN and mm, c/x^n is about 2, and the bare 5 is in kN too."""
    question = f"""
        given: {{c: 0.002 MN{f".m^{power}" * bool(power)}}}
        text: $c = << c >>$
        parts:
          F: {{kind: formula, ask: F, answer: 'c / x^({power}) + 5 [kN]', unit: kN, marks: 1,
              variables: {{x: '900 [mm] to 1100 [mm]'}}, in: {{x: mm}}}}
        """
    student = Student(write(tmp_path / "q.yaml", question))
    assert student.statuses(F=f"c/x^({power}) + 5") == ["right"]
