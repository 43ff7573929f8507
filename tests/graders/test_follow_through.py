import math
import random

import pytest

from tests.using import CLUTCH, EXAMPLES, FIXTURES, SHAFT, Student, write

RADIUS = 2 / 3 * (0.21**3 - 0.14**3) / (0.21**2 - 0.14**2)


@pytest.fixture(scope="module")
def clutch():
    return Student(EXAMPLES / "clutch_brake.yaml", CLUTCH, "en")


@pytest.fixture(scope="module")
def shaft():
    return Student(EXAMPLES / "shaft.yaml", SHAFT)


@pytest.mark.parametrize(
    ("force", "torque", "statuses", "marks"),
    [
        ("500", "53.2", "right right", 3),
        ("500", "52.5", "right right", 3),  # the mean radius, which the author accepts
        ("800", "85.1", "known-mistake follow-through", 2),
        ("800", "53.2", "known-mistake right", 2),
        ("0.8 kN", "85100 N.mm", "known-mistake follow-through", 2),
        ("800", "170.2", "known-mistake known-mistake", 1),
        ("500", "106.4", "right known-mistake", 2),
        ("600", "63.84", "wrong follow-through", 2),
        ("600", "63.84 J", "wrong wrong-unit", 1),
        ("500 kN", "53.2", "wrong-unit right", 2.5),
        ("500 kN", "53200", "wrong-unit wrong", 0.5),
        ("504", "54.1", "right right", 3),  # 1.7% out, but 0.9% from 504 N
        ("0", "0", "wrong wrong", 0),
        ("", "85.1", "blank wrong", 0),
        ("800 or 700", "85.1", "unreadable wrong", 0),
    ],
)
def test_the_torque_follows_from_the_force(clutch, force, torque, statuses, marks):
    parts = clutch.answers(N=force, C=torque)
    assert [part.status for part in parts] == statuses.split()
    assert sum(part.marks for part in parts) == marks


def test_a_blank_part_between_two_others_is_worked_out(clutch):
    power = 800 * 0.6 * RADIUS * 1200 * math.tau / 60 / 1000
    assert clutch.statuses(N="800", P=f"{power:.4g}")[1] == "follow-through"


def test_a_number_follows_from_a_formula():
    student = Student(FIXTURES / "faults" / "constant_formula.yaml", {"F": 400, "b": 10})
    assert student.statuses(V="600", A="100", tau="6") == ["wrong", "right", "follow-through"]
    assert student.statuses(V="3x", A="50", tau="8") == ["wrong", "wrong", "wrong"]
    assert student.answers(V="3x", A="50", tau="8")[2].waits  # 400 N over their own area


def test_a_part_follows_from_a_later_one():
    student = Student(FIXTURES / "faults" / "later_part.yaml", {"m": 500})
    assert student.statuses(T="200", F="1000") == ["follow-through", "wrong"]


def test_a_choice_follows_from_a_number(tmp_path):
    file = write(
        tmp_path / "q.yaml",
        """
        given: {F: 200 N}
        text: << F >>
        parts:
          G: {ask: G, answer: 2 * F, unit: N, marks: 1}
          holds:
            kind: choice
            ask: Does it hold?
            shuffle: false
            options:
              - {text: It holds, right: 'G < 500 [N]'}
              - {text: It breaks, right: 'G >= 500 [N]'}
            marks: 1
        """,
    )
    student = Student(file)
    assert student.statuses(G="800", holds="B") == ["wrong", "follow-through"]
    assert student.statuses(G="800", holds="A") == ["wrong", "right"]
    assert student.statuses(G="300", holds="B") == ["wrong", "wrong"]


def test_repeating_a_wrong_answer_shows_no_method(tmp_path):
    file = write(
        tmp_path / "q.yaml",
        """
        given: {a: 30 N, b: 20 N}
        text: << a >>, << b >>
        parts:
          F: {ask: F, answer: a, unit: N, marks: 1}
          G: {ask: G, answer: 'max(F, b)', unit: N, marks: 1}
          H: {ask: H, answer: 2 * F, unit: N, marks: 2, follow_through: 25%}
        """,
    )
    _, repeated, doubled = Student(file).answers(F="77", G="77", H="154")
    assert (repeated.status, repeated.marks, doubled.marks) == ("review", 0, 0.5)


@pytest.mark.parametrize(
    "text",
    [
        "-800x+16000", "800(20 − x)", "-0,8e3*x+16000", "M = 16 000 - 800·x", "-800*(x-20) N.mm",
        "-p*AB*(x - AB/2)", "-p AB (x-AB/2)", "M(x) = -800X + 1.6×10^4", "-(800x - 16000)",
        "(x-20)(-800)", "-0.8x+16 N.m", "-800x²/x+16000", "-800.x+16000", "-20*40*(x-40/2)",
    ],
)  # fmt: skip
def test_a_formula_in_any_equivalent_form(shaft, text):
    assert shaft.statuses(M_BC=text) == ["right"]


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("800x-16000", "wrong"),
        ("-800x", "wrong"),
        ("-10x²", "wrong"),  # right at x = 40 alone
        ("-20000", "wrong"),
        ("1/(x-x)", "wrong"),
        ("-Q*(x-AB/2)", "unreadable"),  # the paper does not show Q
        ("M_BC", "unreadable"),
        ("sigma*x", "unreadable"),
        ("-800x+", "unreadable"),
        ("9^9^9^9", "unreadable"),
        ("x^1001", "unreadable"),
        ("__import__('os')", "unreadable"),
        ("(" * 51 + "x" + ")" * 51, "unreadable"),
    ],
)
def test_formulas_that_earn_nothing(shaft, text, status):
    assert shaft.statuses(M_BC=text) == [status]


def test_formulas_follow_through_and_are_followed(tmp_path):
    file = write(
        tmp_path / "q.yaml",
        """
        given: {p: 20 N/mm, L: 40 mm}
        text: $p = << p >>$, $L = << L >>$
        parts:
          R: {ask: R, answer: p * L / 2, unit: N, marks: 1}
          M: {kind: formula, ask: M, answer: R*x - p*x^2/2, variables: {x: '0 [mm] to L'},
              in: {x: mm}, unit: N.mm, marks: 1}
          K: {kind: formula, ask: K, answer: 2 * M, variables: {x: '0 [mm] to L'},
              in: {x: mm}, unit: N.mm, marks: 1}
        """,
    )
    student = Student(file)
    assert student.statuses(R="400", M="400x-10x²", K="800x-20x^2") == ["right"] * 3
    assert student.statuses(R="800", M="800x-10x²")[1] == "follow-through"
    assert student.statuses(M="400x", K="800x") == ["wrong", "follow-through"]
    assert student.statuses(M="0", K="0") == ["wrong", "wrong"]


@pytest.mark.parametrize(
    ("part", "text", "status"),
    [
        ("u", "12sin(314t+0.524)", "right"),
        ("u", "12sin(ωt+φ)", "right"),
        ("u", "E sin(314t + 30 deg)", "right"),
        ("u", "12sin(314t)", "wrong"),
        ("u", "12sin(310t+0.524)", "wrong"),
        ("u", "12.3sin(314t+0.524)", "wrong"),
        ("v", "12e^(-t/RC)", "right"),
        ("v", "12e^-7.09t", "right"),
        ("v", "12e^-t/0.141 V", "right"),
        ("v", "12e^-7.5t", "wrong"),
    ],
)
def test_waves_and_decays(tmp_path, part, text, status):
    file = write(
        tmp_path / "q.yaml",
        r"""
        given: {E: 12 V, omega: 314.159 rad/s, phi: 30 deg, R: 3 kohm, C: 47 uF}
        text: << E >> << omega >> << phi >> << R >> << C >>
        parts:
          u: {kind: formula, ask: u, answer: E * sin(omega * t + phi), unit: V, marks: 1,
              variables: {t: '0 [s] to 0.02 [s]'}}
          v: {kind: formula, ask: v, answer: E * exp(-t / (R * C)), unit: V, marks: 1,
              variables: {t: '0 [s] to 0.5 [s]'}}
        """,
    )
    assert Student(file).statuses(**{part: text}) == [status]


def test_the_shaft_references(shaft):
    typed = {"F_E": "2400", "F_D": "3600", "M_max": "48000", "sigma": "61.12 MPa"}
    assert shaft.statuses(**typed) == ["right"] * 4
    assert shaft.answers(sigma="61.12")[0].marks == 0.5


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"C": "-53.2"}, "sign may be"),
        ({"C": "53200"}, "power of ten"),
        ({"C": "26.6"}, "halved"),
        ({"P": f"{53.2 * 1200 / 1000:.4g}"}, "rpm and rad/s"),
        ({"P": f"{2 * 53.2 * 1200 * math.tau / 60e3:.4g}"}, "diameter"),
    ],
)
def test_slips_are_named(clutch, typed, words):
    [part] = clutch.answers(**typed)
    assert (part.status, part.marks) == ("wrong", 0)
    assert words in part.feedback


def test_degrees_for_radians_in_french(tmp_path):
    file = write(
        tmp_path / "q.yaml",
        """
        given: {R: 150 mm, theta: 270 deg}
        text: << R >>, << theta >>
        parts:
          s: {ask: Arc, answer: R * theta, unit: mm, marks: 1}
        """,
    )
    assert "degrés" in Student(file, language="fr").answers(s=str(150 * 270))[0].feedback


@pytest.mark.parametrize("decades", [0.3, 1, 3])
def test_a_random_wrong_answer_seldom_gets_a_diagnosis(clutch, shaft, decades):
    chance, verdicts = random.Random(1), []
    keys = [(clutch, "N", 500), (clutch, "C", 53.2), (clutch, "P", 6.685), (shaft, "F_E", 2400)]
    keys += [(shaft, "F_D", 3600), (shaft, "M_max", 48000), (shaft, "sigma", 61.12)]
    for student, name, key in keys * 300:
        number = key * 10 ** chance.uniform(-decades, decades)
        verdicts += [part.automatic for part in student.answers(**{name: f"{number:.4g}"})]
    wrong = [verdict for verdict in verdicts if verdict.status == "wrong"]
    share = sum(bool(verdict.cause) for verdict in wrong) / len(wrong)
    print(f"within a factor of {10**decades:.0f}: {share:.1%} of {len(wrong)}")
    assert 0 < share < 0.1
