"""Numbers: each answer's mark, and the reasons that the student and the teacher are given."""

import pytest

from examsmith.graders.scripts import read_back
from tests.graders.outcomes import outcome, student_of, table

QUESTION = """
given: {a: 670 N, b: 240 N, x: 1.6 m, D: 80 mm, speed: 300 rpm, theta: 40 deg, w: 5 rad/s}
text: $a = << a >>$, $b = << b >>$, $x = << x >>$, << D >>, << speed >>, << theta >>, << w >>
parts:
  N: {ask: '?', answer: '670 [N]', unit: N, marks: 1}
  R: {ask: '?', answer: '310 [N]', unit: N, marks: 1}
  M_max: {ask: '?', answer: '13.54 [kN.m]', unit: kN.m, marks: 1}
  V: {ask: '?', answer: '9 [kN]', unit: kN, positive: up, marks: 1}
  n: {ask: 'How many bars?', answer: 7, marks: 1}
  eta: {ask: '?', answer: 0.85, marks: 1}
  s: {ask: '?', answer: 0.42, unit: '%', marks: 1}
  r: {ask: '?', answer: '1700 [ohm]', unit: ohm, marks: 1}
  k: {ask: '?', answer: '1700 [ohm]', unit: kohm, marks: 1}
  T: {ask: '?', answer: '298.15 [K]', unit: degC, marks: 1}
  U: {ask: '?', answer: '12 [V]', unit: V, marks: 1}
  P: {ask: '?', answer: '2.4 [kW]', unit: kW, unit_required: true, unit_credit: 25%, marks: 1}
  d: {ask: '?', answer: '2.4 [m]', unit: m, digits: 3, marks: 1}
  e: {ask: '?', answer: '1.375 [m]', unit: m, marks: 1}
  z: {ask: '?', answer: 0 * a, unit: N, marks: 1}
  Rb: {ask: '?', answer: '55 [N]', unit: N, marks: 1}
  i: {ask: '?', answer: 1.5, marks: 1}
  g: {ask: '?', answer: -0.25, marks: 1}
  f: {ask: '?', answer: 1.149, tolerance: 4.2%, marks: 1}
  W: {ask: '?', answer: '1.7 [km/h]', unit: km/h, marks: 1}
  c: {ask: '?', answer: 0.5, marks: 1}
  S: {ask: '?', answer: D^2 * 3, unit: mm^2, marks: 1}
  v: {ask: '?', answer: speed * x, unit: m/s, marks: 1}
  u: {ask: '?', answer: w * x, unit: m/s, marks: 1}
  arc: {ask: '?', answer: theta * x, unit: m, marks: 1}
  phi: {ask: '?', answer: 2 * theta, unit: deg, marks: 1}
  psi: {ask: '?', answer: 2 * theta, unit: rad, marks: 1}
  G:
    ask: '?'
    answer: N + R
    unit: N
    marks: 2
    follow_through: 80%
    mistakes: [{answer: N - R, credit: 25%}, {answer: '1.234 [N]'}]
  H: {ask: '?', answer: 'max(N, 100 [N])', unit: kN, marks: 1}
  J: {ask: '?', answer: abs(N), unit: N, marks: 1}
  o: {ask: '?', answer: 100, accept: [200, 300], marks: 1,
      mistakes: [{answer: 50, tolerance: 10%, credit: 25%}]}
  K: {ask: '?', answer: '298.15 [K]', unit: K, marks: 1}
  j: {ask: '?', answer: '0.5 [kN]', unit: kN, positive: up, marks: 1}
  Cp: {ask: '?', answer: '670 [J/K]', unit: J/K, marks: 1}
  L: {ask: '?', answer: '-670 [N]', unit: N, marks: 1}
"""
_student = student_of(QUESTION, "student")


@table(r"""
N 1 right 676.7 ¦ 663.3 ¦ +670 ¦ (670) N ¦ N = (670 N) ¦ a) 670 N ¦ Q1b) 670 ¦ 670 N (3 s.f.) ¦ 670.
N 1 right N (kN) = 0.67 ¦ 0.67 en kN ¦ 0.67 [kN] ¦ 670 N = 0.67 kN ¦ 670 N (0.67 kN)
N 1 right 670 N (151 lbf)
N 1 right 670 N or 0.67 kN ¦ 670 or 670 ¦ 669.6, so 670 N ¦ 700 N so N = 670 N ¦ 670000 = 670 N
N 1 right 670 N at 1.6 m ¦ 670 N with b = 240 N ¦ R = 310 N, N = 670 N ¦ N = 670 N, R = 310 N
N 1 right N = 910 - 240 = 670 N ¦ N(1.6) = 670 ¦ 670 N because 240 N is lost ¦ 670 N (see 12)
N 1 right x = 1.6 m: 670 N ¦ **670 N** ¦ $670\,\mathrm{N}$ ¦ \SI{670}{N} ¦ "670" ¦ \frac{1340}{2}
N 1 right 670 N or x = 2 m ¦ 910 - 240; 670 N ¦ 6.7e2 ¦ 6.7 x 10^2 ¦ 6.7x10+2 ¦ 670 N as shown
N 1 right?doubt_values 670 N with 900 N ¦ 670 N (900 N) ¦ 670 N with 0.9 kN
N 1 right?doubt_label R = 670 N ¦ b = 670 ¦ N/2 = 670
N 1 right?doubt_direction 670 N upwards ¦ 670 N (T) ¦ 670 N →
N 1 right?doubt_sign Force - 670 N
N 0 wrong 676.8 ¦ 663.2 ¦ 870 N upwards ¦ R = 900 N ¦ 900 N with 800 N ¦ 0 ¦ 67000000
N 0 wrong+slip_sign -670 ¦ minus 670 ¦ -673.9 ¦ -666.1
N 0 wrong -674.2 ¦ -665.8 ¦ 6742
N 0 wrong+slip_ten 6700 ¦ 67 ¦ 0.67 ¦ 6739 ¦ 6.7e8
N 0 wrong+slip_sign?other_reading -670 N downwards ¦ - 670 N
N 0 wrong?other_reading 900 N (670 N) ¦ 900 N with 670 N
N 0 wrong+unit_unfit 900 kg
N 0 wrong+unit_unfit?doubt_unit 900 blorps
N 0.5 unit_wrong 670 kN ¦ 670 kg
N 0.5 unit_wrong?other_reading 670 N m
N 0.5 unit_wrong?doubt_unit 670 blorps
N 0 two_values 100 or 200 ¦ 100 200.5 300 ¦ 100 N, 200 N ¦ 100 N or 3 kg
N 0 two_values?other_reading 670 or 900 ¦ 670 or 671 ¦ 900 N, 670 N ¦ 670 N (or 900 N)
N 0 two_values?other_reading 0.67 or 0.9 kN
N 0 two_values?other_reading 900 N = 670 N ¦ 670 N or 2*400 ¦ N = 670 N; N = 2*400
N 0 two_values?other_reading -670 or 900 upwards
N 0 arithmetic 100+200 ¦ 2*400 N ¦ 100-100 ¦ 1/(2-2) ¦ sqrt(16)
N 0 arithmetic?other_reading 910-240 ¦ 2*0.335 kN ¦ 1340 sin(30) ¦ 1340*sin(0.5236) ¦ 1340 sin(30°)
N 0 arithmetic?other_reading 2*33.5 ¦ -(100-770) ¦ 910 N - 240 N ¦ N = 910 - b ¦ ±670
N 0 inequality N < 900 ¦ at least 100 ¦ 100 or more
N 0 inequality?other_reading > 670 ¦ 670 or less ¦ 600 < N < 670
N 0 changed?other_reading not 670 ¦ 0.67 thousand
N 0 changed not 900
N 0 no_number no idea ¦ nine hundred ¦ Ans900
N 0 no_number?other_reading six hundred seventy ¦ Ans670 ¦ six cent soixante-dix
N 0 date?date 2026-06-07 ¦ 7-Jun
N 0 out_of_range 1e301 ¦ 1e-301 ¦ 1e300
N 1 right 670 N with 0.24 kN ¦ 670 N or 0.7 kN ¦ 670 N 3 kg ¦ 0.67(kN) ¦ 670 N > 0 ¦ Force = 670 N
N 1 right 667 N or 0.670 kN ¦ 670 N at 3 ¦ 670 N, x = 900 N, b = 3 N
N 1 right 669.5 = 670 ¦ 670 N (not 900 N) ¦ N = 3 * 4 = 670
N 1 right?doubt_values 670 N, where Q = 3 N; (900 N) ¦ 670 N with 0.25 kN
N 1 right?doubt_label Rb = 670 N
N 1 right?doubt_direction 670 (T) ¦ 670 (C) ¦ N = 670 N; upwards
N 0 two_values?other_reading 670 N or 672 ¦ 0.8 kN or 670 N ¦ 0.664 kN or 673 N ¦ 670 N, Q = 900 N
N 0 two_values?other_reading 670 N or 670 kg ¦ 2000 = 670 N ¦ 0 = 670 N ¦ 900 N; 670
N 0 arithmetic?other_reading 1340*sin(30°)*tan(45) ¦ 100 - 770 ¦ (910 - 240) N
N 0 wrong+unit_unfit 6700 kg
n 0.5 unit_wrong?doubt_unit 7 zq
g 0 wrong+slip_ten?other_reading -25
N 0 two_values?other_reading 900 N; 670 N so done ¦ Q = 900 N, Y = 670 N
n 0 two_values?other_reading 7 7
i 0 wrong+slip_ten 150
f 0.5 too_few_digits 1.1
W 1 right 1.7k
N 0 changed?other_reading 670 N times two
N 1 right 670 N for one ¦ one gets 670 N
N 0 arithmetic?other_reading 670x100
R 1 right N=800 » 310 N with 800 N
N 0 no_number I am sorry ¦ Sorry, I really have no idea
N 0 blank - ¦ ' ¦ —
M_max 1 right 13.54 kN.m at x = 1.6 m ¦ M = 13.54 ¦ 13540 N m ¦ 13.54 (13540 N.m) ¦ 13.5 = 13.54
M_max 1 right at x = 1.6 m, M_max = 2 * 6.77 = 13.54 ¦ 13.54 kN.m (13.5 kN.m)
M_max 0 two_values?other_reading 13. 54 ¦ 13.54 kN.m, 13.7 kN.m
M_max 0 two_readings?two_readings 13,540
V 1 right 9 kN upwards ¦ 9 kN ↑ ¦ 9 kN up, x = 2 m to the left
V 0 wrong+slip_sign 9 kN downwards
V 0 wrong+slip_sign?other_reading -9 kN upwards ¦ -9 kN downwards
V 1 right?doubt_direction 9 kN to the left ¦ 9 kN up and down
n 1 right 7 discs ¦ 7 bars ¦ 7 turns ¦ 6.48 so 7 ¦ 6.48 = 7 ¦ 7 (6.48) ¦ 6.48 rounded up to 7
n 0 wrong 8 discs
n 0.5 unit_wrong 7 kg
n 0 two_values?other_reading 7 or 8 ¦ 7; 8 ¦ 6.5 or 7
n 0 no_number?other_reading seven ¦ sept
eta 1 right 85% ¦ 0.85 = 85 % ¦ 85% (0.85) ¦ 17/20 ¦ .85 ¦ 0.85 or 85%
eta 0 wrong+slip_ten?other_reading 85
s 1 right 42 ¦ 42 % ¦ 0.42 = 42 %
s 0 wrong+slip_ten?other_reading 0.42
r 1 right 1.7k ¦ 1.7 kΩ ¦ 1,700
r 0 two_readings?two_readings 1.700
k 1 right 1.7k ¦ 1700 ohm ¦ 1.700
k 0 two_readings?two_readings 1,700 ¦ 1.700 ohm
T 1 right 25 ¦ 298.15 K ¦ 77 °F ¦ 25 °C (77 °F)
U 1 right 12 V tension ¦ 12 V dc ¦ 12 V ac
P 1 right 2400 W ¦ 2.4 kW
P 0.25 unit_missing 2.4
P 0.25 unit_wrong 2.4 W
P 0 wrong+slip_ten?other_reading 2400
d 1 right 2.40 ¦ 2400 mm ¦ 240 cm ¦ 2.40e0
d 0.5 digits 2.4 ¦ 2.4000 ¦ 12/5 ¦ 2401 mm
d 0.25 unit_wrong+digits 2.4 kg
e 0.5 too_few_digits 1.4 ¦ 140 cm ¦ 0.0014 km
e 0 wrong 1.3 ¦ 1.40 ¦ 1 ¦ 1.39 ¦ 130 cm
z 1 right 0 ¦ -0 ¦ 0.00 kN ¦ 0e5
z 0 wrong 0.001
z 0 no_number?other_reading zero
c 1 right ½ ¦ 1/2
S 0 wrong+slip_doubled 76800
S 0 wrong+slip_halved 4800
v 0 wrong+slip_rpm 480
u 0 wrong+slip_rpm 0.8378
arc 0 wrong+slip_degrees 64
phi 0 wrong+slip_degrees 1.396
psi 0 wrong+slip_degrees 80
G 0.8 follow_through N=800 » 1110 ¦ N=800 » R=400 » 1200 ¦ N=0.8 kN » 1.11 kN
G 1 right_from_own N=676 » R=313 » 998
G 0.8 follow_through N=800 » R=313 » 1123 ¦ N=800 » R=313 » 1099.5
G 0 wrong N=800 » R=313 » 1130 ¦ N=0 » 310 ¦ N=800 or 900 » 1500
G 0.4 follow_through+unit_wrong N=800 » 1110 kg
G 0.4 follow_through+too_few_digits N=935 » 1200
G 0.25 known_mistake 360 ¦ N=800 » 490
G 0 wrong?other_premises N=800 » R=400 » 1070 ¦ N=800 or 900 » 1210 ¦ N=2*400 » 1110
G 0 wrong?other_premises N=800 kN » 1110 ¦ N=0.8 or 0.9 kN » 1210
H 0 repeats?repeats N=800 » 0.8 ¦ N=800 » 800 N
H 1 follow_through N=50 » 0.1
J 1 follow_through N=800 » 800
Rb 1 right?doubt_label R = 55 N
N 1 right 670 N, Newtons = 670 N ¦ up = 670 N ¦ 900 N so 670 ¦ 3 kg; 670 N
N 0 two_values?other_reading 900; 800 so 700; 670 ¦ 670 N; Force = 900 N ¦ 670; 900 so 670
L 0 two_values?other_reading -670 or -900
o 1 right 200 ¦ 300
o 0.25 known_mistake 54
K 0.5 unit_wrong 298.15 degC
G 0 wrong 1.2 ¦ 1.9
G 0 wrong+unit_unfit 1.234 kg
G 0 two_readings?two_readings N=924 » 1.234
G 1 right_from_own N=+676 » R=+313 » 998
H 0 repeats?repeats N=800 » 0.8 kg
M_max 0 wrong+slip_ten 13540000000 N.m
M_max 1 right max = 13.54 ¦ M_max = 13.54; 13.54
N 0.5 unit_wrong?doubt_unit R = 670 blorps
N 0 wrong+unit_unfit 900 KG
N 1 right 0.67k ¦ N = 670 N; 670 N ¦ 670 N = twice 335 N = 670 N
N 1 right 670 N total g ¦ 2*335 N, 670 N ¦ Now = 670 N ¦ N = 670, Q = 900
N 0 two_values?other_reading 670 N; 2*400 ¦ 670 N 900 ¦ N = 670 N, N = 900 N ¦ -670 N = 670 N
N 0 two_values?other_reading 900 N; 800 N so 700 N; 670 N ¦ 6700 N = 670 N ¦ 900 = 670 N
N 0 no_number?other_reading a
N 0 changed?other_reading 670 N = wrong
N 0 inequality?other_reading 670 N or more
N 0 arithmetic?other_reading 2abs(b + 95)
N 0 arithmetic b - 670
L 0 wrong+slip_sign?other_reading (670) ¦ Force-670 N
L 0 arithmetic?other_reading ±670 ¦ 670-
L 0 two_values 670 or 900
L 1 right -(670) N ¦ -670 N (-0.67 kN) ¦ -670000 = -670 N
L 0 two_values?other_reading -670 N or -0.9 kN
j 0 wrong+slip_sign 0.5 kN downwards
j 0 wrong+unit_unfit?other_reading 500000m
Cp 1 right 670 J/K tension
eta 0 two_values?other_reading 0.85 or 86% ¦ 0.85 or 84% ¦ 0.85 or 60%
eta 1 right 0.85 or 85.4%
n 0 two_values?other_reading 5.5 = 7 ¦ 7 (bars), 6
k 0 two_readings?two_readings +1,700
r 0 two_readings?two_readings +1.700
""")
def test_a_number(student, typed, expected):
    assert outcome(student.answers(**typed)[-1]) == expected


@pytest.mark.parametrize(
    ("part", "text", "reading"),
    [
        ("N", "910-240", "670 N"),
        ("N", "2*0.335 kN", "0.67 kN"),
        ("N", "670.123456789 or 1", "670.123457 N"),
        ("P", "2400", "2.4 kW"),
        ("eta", "85", "85 %"),
    ],
)
def test_the_teacher_is_shown_the_other_reading(student, part, text, reading):
    assert f"read as {reading}," in " ".join(student.answers(**{part: text})[0].doubt.split())


@pytest.mark.parametrize(
    ("part", "text", "reading"),
    [
        ("N", "-2.50", "−2.50 N"),
        ("N", "2/3 kN", "0.666667 kN"),
        ("N", "1.2345678e2", "123.45678 N"),
        ("N", "3 kg", "3 kg"),
        ("M_max", "3 mN", "3 m·N"),
        ("N", "3 blorps", "3, with a unit that is not known: “blorps”"),
        ("P", "3", "3, with no unit"),
        ("N", " - ", ""),
    ],
)
def test_a_number_is_read_back(student, part, text, reading):
    is_readable, shown = read_back(text, student.variant.parts[part], student.variant)
    assert is_readable and " ".join(shown.split()) == reading


def test_the_limits_of_an_answer_are_included(student):
    assert student.statuses(N="670".ljust(1000)) == ["right"]
    assert outcome(*student.answers(N="670".ljust(1001))) == "0 too_long?too_long"
    assert student.statuses(N="670 = " * 39 + "670") == ["right"]
    assert outcome(*student.answers(N="670 = " * 40 + "670")) == "0 too_many?too_many"


def test_what_cannot_be_read_is_not_read_back(student):
    assert not read_back("100 or 200", student.variant.parts["N"], student.variant)[0]


def test_a_lost_share_has_its_cause_in_the_report(student):
    [result] = student.answers(P="2.4")
    assert result.automatic.cause == result.feedback != ""
