"""The keys of the single questions, against reference values and a second calculation."""

import keyword
from math import radians, tan

import pytest

import examsmith
from examsmith.api.solving import specimen_of
from examsmith.core.exams.marks import Script
from examsmith.core.questions.keys import lettered_options, right_letters
from examsmith.graders.scripts import grade_script
from tests.bank import further_physics, physics
from tests.bank.entries import SINGLES, variants

DRAWS = 50
BELT = "r_1=50 r_2=125 e=500 f=0.3 lambda=0.8 P=3 omega_1=1450"
REFERENCES = {
    "clutches/measured_lining": ("R_true=80 r_true=60 n=3 N=400 f=0.4", {"C": 33.83}),
    "clutches/centrifugal_twin_disc": ("F_m=5080 F_s=480 f=0.1 R=140 r=80", {"C": 622.3}),
    # That same clutch, whose torque is 622.25 N·m before rounding.
    "clutches/engagement": ("C=622.25 C_r=300 J=656 omega=2100", {"t": 0.04477, "W": 3063}),
    "clutches/sports_car": ("F=5350 F_s=50 f=0.4 D=215 d=148 C_e=323", {"C": 756.3}),
    "clutches/motorcycle": ("faces=15 N=400 f=0.3 D=142 d=113.6 C_e=99.1", {"C": 115.5}),
    "clutches/cone": ("N=500 f=0.3 R=100 r=80 alpha=15", {"C": 52.37, "C_1": 24.71}),
    "brakes/disc_pads": ("N=4000 f=0.35 R=130 r=90 alpha=30", {"C": 308.0, "p_max": 1.061}),
    "brakes/band": (
        "T_tight=2000 f=0.3 theta=270 R=150 b=50",
        {"T_slack": 486.5, "C": 227.0, "p_max": 0.2667},
    ),
    "brakes/drum_shoes": (
        "f=0.35 b=40 R=125 a=100 h=190 E=1200 theta_1=20 theta_2=130",
        {"p_1": 0.6026, "p_2": 0.2307, "C_1": 208.6, "C_2": 79.85, "C": 288.4},
    ),
    "belts/flat_belt": (BELT, {"alpha_1": 162.7, "L": 1561, "T_tight": 799.5, "T_slack": 404.3}),
    "belts/v_belt": (f"{BELT} beta=40", {"alpha_1": 162.7, "T_tight": 457.5, "T_slack": 62.34}),
}


def reference_values(single):
    return dict(pair.split("=") for pair in REFERENCES[single][0].split())


def graded(single, answers, values=None):
    sitting = specimen_of(f"bank:{single}", values or reference_values(single), 1, "en")
    [paper] = sitting.papers.values()
    [question] = paper.draws
    script = Script.on(paper, {f"{question}.{part}": text for part, text in answers.items()})
    parts = grade_script(sitting, script).parts
    return {part: parts[f"{question}.{part}"] for part in answers}


def right_texts(variant, name):
    part = variant.question.parts[name]
    options = lettered_options(variant, part)
    return [variant.plain(options[letter]) for letter in right_letters(variant, part)]


def printed_numbers(variant):
    """The givens, under names that a Python function can take."""
    question = variant.question
    numbers = {
        name.replace(".", "_") + "_" * keyword.iskeyword(name): float(variant.shown(name).number)
        for name in question.plain_givens
    }
    for name in set(question.numeric_givens) - set(question.plain_givens):
        numbers[name] = list(map(question.unit_of(name).from_si, variant.values[name]))
    return numbers | ({"held": variant.draw["held"]} if "held" in variant.draw else {})


def in_its_unit(variant, part):
    value, unit = variant.values[part.name], part.computed.unit
    return tuple(map(unit.from_si, value)) if isinstance(value, tuple) else unit.from_si(value)


@pytest.mark.parametrize("single", REFERENCES)
def test_reference_values(single):
    solved = examsmith.solve(f"bank:{single}", reference_values(single))
    found = solved["let"] | solved["answers"]
    expected = REFERENCES[single][1]
    assert {name: float(f"{found[name]['value']:.4g}") for name in expected} == expected


@pytest.mark.parametrize("single", SINGLES)
def test_every_number_agrees_with_a_second_calculation(single):
    # The coil's paper prints µ0 to four digits, and its key uses it as printed.
    margin = 1e-3 if single == "controls/clutch_coil" else 1e-6
    for variant in variants(single, DRAWS):
        parts = variant.question.parts
        keys = {name: in_its_unit(variant, p) for name, p in parts.items() if p.kind == "number"}
        calculation = (vars(further_physics) | vars(physics))[variant.question.id]
        expected = calculation(**printed_numbers(variant))
        assert keys == {n: pytest.approx(key, rel=margin) for n, key in expected.items()}, (
            variant.draw
        )


@pytest.mark.parametrize(
    ("single", "part", "typed", "words"),
    [
        ("clutches/engagement", "t", "0.4275", "rad/s"),
        ("clutches/motorcycle", "C", "230", "diameters"),
        ("clutches/measured_lining", "R_outer", "40", "twice those on the paper"),
    ],
)
def test_a_classic_slip_is_named(single, part, typed, words):
    result = graded(single, {part: typed})[part]
    assert (result.status, result.marks) == ("known-mistake", 0)
    assert words in result.feedback


def test_a_misprinted_torque_of_the_sports_car_earns_nothing():
    assert graded("clutches/sports_car", {"C": "734"})["C"].marks == 0


def test_the_torque_follows_from_what_was_measured():
    torque = 3 * 0.4 * 400 * physics.arm(82, 61)
    answers = {"R_outer": "82", "r_inner": "61", "C": f"{torque:.3g}"}
    assert torque > 1.02 * 33.83
    assert {part.status for part in graded("clutches/measured_lining", answers).values()} == {
        "right"
    }


@pytest.mark.parametrize(
    ("single", "values", "answers"),
    [
        # 60 × sin 15° / (sin 15° + 0.3 cos 15°)
        ("clutches/cone", "", {"C": "60", "C_1": "28.31"}),
        # 2/3 × 2 × 0.3 × π × 0.3 MPa × (100³ − 60³) mm³
        ("clutches/single_disc", "R=100 r=60 N=4000 f=0.3", {"p": "0.3", "C_1": "295.6"}),
        # A slip of 40% leaves a speed ratio of 0.6: 2 − 0.6 / 0.86, and that times 0.6
        (
            "clutches/torque_converter",
            "C_p=200 omega_p=2000 omega_t=800 K_0=2 i_c=0.86",
            {"g": "40", "K": "1.302", "eta": "78.1"},
        ),
        # 40 teeth × 5 mm × 600 rpm
        (
            "belts/toothed_belt",
            "z_1=20 z_2=40 p=5 omega_1=1500 P=0.75",
            {"omega_2": "600", "v": "2"},
        ),
    ],
)
def test_an_error_is_carried_along_a_second_route(single, values, answers):
    slip, *following = graded(single, answers, dict(p.split("=") for p in values.split())).values()
    assert slip.marks == 0
    assert {part.status for part in following} == {"follow-through"}


@pytest.mark.parametrize(("typed", "marks"), [("7.78 turns", 1), ("7.78", 1), ("23.3 turns", 0)])
def test_turns_may_be_named(typed, marks):
    values = {"p": "1.5", "n": "3", "s": "35"}
    assert graded("kinematics/joint_symbols", {"k": typed}, values)["k"].marks == marks


def test_the_reference_cone_wedges():
    sitting = specimen_of("bank:clutches/cone", reference_values("clutches/cone"), 1, "en")
    [variant] = sitting.variants(*sitting.papers.values())
    assert right_texts(variant, "wedges") == ["It stays wedged"]


def test_a_cone_wedges_when_friction_outweighs_its_slope():
    outcomes = set()
    for variant in variants("clutches/cone", DRAWS):
        given = printed_numbers(variant)
        outcome = (
            "It stays wedged" if tan(radians(given["alpha"])) < given["f"] else "It comes free"
        )
        assert right_texts(variant, "wedges") == [outcome]
        outcomes.add(outcome)
    assert len(outcomes) == 2


@pytest.mark.parametrize(
    ("typed", "status"), [("13x - x^2", "right"), ("13x - 2x^2", "known-mistake"), ("13x", "wrong")]
)
def test_the_bending_moment_of_the_beam(typed, status):
    # 2 kN/m over 5 m puts 5 kN on A, and 10 kN at 1 m from A puts 8 kN more.
    values = {"a": 1, "b": 4, "F": 10, "q": 2}
    assert graded("beams/simply_supported", {"M": typed}, values)["M"].status == status


@pytest.mark.parametrize(
    ("slip", "largest", "stress"),
    [
        ({"M": "13x - 2x^2"}, "11", "100.9 MPa"),
        ({"R_A": "15"}, "14", "128.4 MPa"),
        ({"R_B": "8"}, "16", "146.8 MPa"),  # from the right: 8 × 4 − 2 × 4² / 2
    ],
)
def test_the_largest_moment_follows_from_the_students_own(slip, largest, stress):
    values = {"a": 1, "b": 4, "F": 10, "q": 2, "section": "IPE 160"}
    marks = graded("beams/simply_supported", slip | {"M_max": largest, "sigma": stress}, values)
    assert (marks["M_max"].status, marks["sigma"].status) == ("follow-through", "follow-through")


def test_each_joint_is_keyed_to_the_symbol_that_draws_it():
    [variant] = variants("kinematics/joint_symbols", 1)
    types = variant.question.spec.figures["symbols"]["types"]
    assert [text.lower() for text in right_texts(variant, "names")] == types


@pytest.mark.parametrize(
    ("held", "typed", "status"),
    [
        ("ring", "Z_1/(Z_1+Z_3)", "right"),
        ("ring", "1/(1 + Z3/Z1)", "right"),
        ("ring", "Z1/(2*(Z1+Z2))", "right"),
        ("ring", "Z1/(Z1-Z3)", "known-mistake"),
        ("ring", "Z3/(Z1+Z3)", "wrong"),
        ("sun", "Z3/(Z1+Z3)", "right"),
    ],
)
def test_the_ratio_of_the_epicyclic_train_is_literal(held, typed, status):
    part = "r_1" if held == "ring" else "r_3"
    values = {"Z_1": 21, "Z_3": 81, "held": held}
    assert graded("gears/epicyclic_train", {part: typed}, values)[part].status == status


@pytest.mark.parametrize(
    ("single", "values", "answers"),
    [
        (
            "gears/epicyclic_train",
            {"Z_1": 21, "Z_3": 81, "held": "ring", "omega_e": 1620},
            {"r_1": "Z1/Z3", "omega_s": "420"},
        ),
        (
            "electricity/power_factor",
            {"U": 230, "R": 30, "L": 150},
            {"Z": "30+40j", "I": "2.76-3.68j"},
        ),
        ("systems/bode_first_order", {"omega_c": 100, "omega_1": 200}, {"tau": "5", "phi": "-45"}),
    ],
)
def test_an_error_in_a_formula_an_impedance_or_a_reading_is_carried(single, values, answers):
    statuses = [part.status for part in graded(single, answers, values).values()]
    assert statuses == ["wrong", "follow-through"]
