"""The two complete exams: their keys, their marks, and the drawings that they are answered from."""

import csv
import re
from functools import cache
from itertools import groupby, pairwise
from math import pi
from pathlib import Path

import pypdfium2
import pytest
from PIL import ImageChops

import examsmith
from examsmith.api.solving import specimen_of
from examsmith.core.exams.marks import Script
from examsmith.core.questions.keys import lettered_options, typed_key
from examsmith.graders.scripts import grade_script
from tests.bank.entries import drawn
from tests.figures.reading import MM_PER_POINT, labels, strokes, texts
from tests.needs import require_pdflatex

FOLDER = Path(__file__).parents[2] / "question_bank/exams"
BOTTLING, PRESS = "bottling_line", "hydraulic_clutch_brake"
REFERENCE = {
    BOTTLING: "F_a=650 F_p=150 f=0.6 R_e=210 r_e=140 R_f=210 r_f=131 p=1.5",
    PRESS: "N=400 f=0.4 R_drawn=80 r_drawn=60 p=20 AB=40 BC=10 CD=60 DE=20 F_C=2000 bending.d=20 "
    "A_29=33 A_26=18 A_23=14 JA=2 t_29=0.1 t_26=0.06 t_12=0.2 mounting.d=22",
}


def values(exam, changes=""):
    return dict(pair.split("=") for pair in f"{REFERENCE[exam]} {changes}".split())


@cache
def sitting(exam, changes="", language="en"):
    return specimen_of(f"bank:exams/{exam}", values(exam, changes), 1, language)


def graded(sat, answers):
    [paper] = sat.papers.values()
    return grade_script(sat, Script.on(paper, answers)).parts


def letters(sat, column):
    """The letter that the paper prints beside each option."""
    [paper] = sat.papers.values()
    question, part = sat.exam.columns[column]
    variant = sat.variant(paper, question.id)
    options = lettered_options(variant, part).items()
    return {variant.plain(text).strip("$"): letter for letter, text in options}


def picked(sat, column, words):
    """The mark for the options that start with these words, in this order."""
    options, typed = letters(sat, column), []
    for start in words.split("|"):
        [letter] = [letter for text, letter in options.items() if text.startswith(start)]
        typed.append(letter)
    return graded(sat, {column: " ".join(typed)})[column]


def drawing(exam, name):
    return (FOLDER / exam / f"{name}.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("exam", "expected"),
    [
        (BOTTLING, {"torques.C": 53.20, "torques.C_2": 53.20, "torques.C_f": 15.62}),
        (PRESS, {"clutch.n": 3, "clutch.R": 80, "clutch.r": 60, "clutch.C": 33.83}),
        (PRESS, {"bending.F_D": 3600, "bending.F_E": 2400, "bending.M_max": 48000}),
        (PRESS, {"bending.sigma": 61.12, "mounting.j": 18.5}),
        # 33.1 + 18.06 + 14 - 62.8, and 32.9 + 17.94 + 13.88 - 63.2
        (PRESS, {"clearance.JA_max": 2.36, "clearance.JA_min": 1.52}),
    ],
)
def test_reference_values(exam, expected):
    answers = examsmith.solve(f"bank:exams/{exam}", values(exam))["answers"]
    assert {name: answers[name]["value"] for name in expected} == pytest.approx(expected, abs=0.005)
    marks = graded(sitting(exam), {name: str(value) for name, value in expected.items()})
    assert {marks[name].status for name in expected} == {"right"}


@pytest.mark.parametrize(
    ("exam", "column", "typed", "status"),
    [
        (BOTTLING, "joints.L", "theta*p/(2*pi)", "right"),
        (BOTTLING, "joints.L", "0.2387 theta", "right"),
        (BOTTLING, "joints.L", "1.5 theta", "known-mistake"),
        (BOTTLING, "torques.N", "800", "known-mistake"),
        (BOTTLING, "torques.C", "106.4", "known-mistake"),
        (BOTTLING, "torques.C", "52.5", "right"),  # from the mean radius
        (BOTTLING, "torques.C_f", "52.08", "known-mistake"),  # with the clutch's force
        (PRESS, "clutch.n", "4", "known-mistake"),
        (PRESS, "clutch.C", "16.9", "known-mistake"),
        (PRESS, "clutch.R", "82", "right"),
        (PRESS, "clutch.R", "83", "wrong"),
        (PRESS, "clearance.JA_max", "1.96", "known-mistake"),
        (PRESS, "bending.M_AB", "-10x^2", "right"),
        (PRESS, "bending.M_BC", "-800x + 16000", "right"),
        (PRESS, "bending.M_CD", "1200x - 84000", "right"),
        (PRESS, "bending.M_CD", "F_C*(x - AC) - p*AB*(x - AB/2)", "right"),
        (PRESS, "bending.M_CD", "-1200x + 84000", "known-mistake"),
        (PRESS, "bending.M_CD", "1200x + 84000", "known-mistake"),
        (PRESS, "bending.M_DE", "-2400x + 312000", "right"),
        (PRESS, "bending.M_DE", "F_E*(AE - x)", "right"),
        (PRESS, "bending.M_max", "48 N.m", "right"),
        (PRESS, "bending.M_max", "24000", "known-mistake"),
        (PRESS, "bending.sigma", "30.56", "known-mistake"),
    ],
)
def test_an_answer_alone(exam, column, typed, status):
    assert graded(sitting(exam), {column: typed})[column].status == status


@pytest.mark.parametrize(("language", "words"), [("en", "on the paper"), ("fr", "du dessin")])
def test_a_torque_from_unscaled_lengths_is_told_so(language, words):
    answers = {"clutch.n": "3", "clutch.R": "80", "clutch.r": "60", "clutch.C": "16.9"}
    torque = graded(sitting(PRESS, language=language), answers)["clutch.C"]
    assert (torque.status, torque.marks) == ("known-mistake", 0.5)
    assert words in torque.feedback


@pytest.mark.parametrize(
    ("exam", "slips", "following"),
    [
        (BOTTLING, {"torques.N": "800"}, {"torques.C": "85.12", "torques.C_2": "85.12"}),
        (PRESS, {"clutch.R": "40", "clutch.r": "30"}, {"clutch.C": "16.9"}),
        (PRESS, {"clutch.n": "4"}, {"clutch.C": "45.1"}),
        (
            PRESS,
            {"bending.F_E": "3200"},
            {
                "bending.F_D": "4400",
                "bending.M_DE": "-3200x + 416000",
                "bending.M_max": "64000",
                "bending.sigma": "81.49",
            },
        ),
        (PRESS, {"bending.F_D": "4400"}, {"bending.M_DE": "-3200x + 400000"}),
        (PRESS, {"bending.M_CD": "1200x + 84000"}, {"bending.M_max": "216000"}),
    ],
)
def test_a_slip_costs_its_marks_only_once(exam, slips, following):
    marks = graded(sitting(exam), slips | following)
    assert {(marks[name].status, marks[name].marks) for name in slips} == {("known-mistake", 0)}
    for name in following:
        assert (marks[name].status, marks[name].marks) == ("follow-through", marks[name].out_of)


@pytest.mark.parametrize(
    ("exam", "column", "words"),
    [
        (
            BOTTLING,
            "functions.roles",
            "Belt|The clutch|Gears|Chain|Coil|The magnetic|Spring|Parts 13|Parts 23|Parts 3",
        ),
        (
            BOTTLING,
            "functions.turning",
            "Ring 10|Plate 21|Shaft 4|Wheel 22|Sprocket 28|The inner rings of 3"
            "|The outer rings of 3|The inner rings of 13",
        ),
        (
            BOTTLING,
            "components.names",  # 3, 5, 6, 7, 9, 13, 14, 16, 17, 23
            "Radial|Circlip|Cover|Spacer|Socket|Radial|Spacer|Parallel key|Slotted nut|Flanged",
        ),
        (
            BOTTLING,
            "components.purposes",  # 5, 6, 7, 9, 14, 16, 17, 30, 31
            "Stops an inner|Keeps dust|Holds the outer|Holds ring|Holds the inner|Carries|Clamps"
            "|Drives|Stops plate",
        ),
        (
            BOTTLING,
            "joints.names",  # 10/2, 2/4, 21/4, 4/25, 15/4, 22/24, 24/25, 26/24
            "Fixed|Revolute|Prismatic|Revolute|Fixed|Fixed|Revolute|Helical",
        ),
        (BOTTLING, "brake_joint.hold", "By friction"),
        (BOTTLING, "clutch.name", "Progressive clutch with a single flat face and electromagnetic"),
        (BOTTLING, "torques.doubling", "Twice as many rubbing faces"),
        (PRESS, "clutch.path", "Pulley 5|Discs 39|Disc 20|Plate 21|Shaft 12"),
        (PRESS, "clutch.control", "Hydraulic"),
        (PRESS, "brake.force", "Springs 14"),
        (PRESS, "brake.material", "Fibres"),
        (PRESS, "clearance.why", "So that pinion 29 is sure to be clamped"),
        (PRESS, "clearance.JB", "Between the flange"),
        (PRESS, "mounting.rings", "The inner rings"),
        (PRESS, "mounting.shaft_fit", "Ø25 k6"),
        (PRESS, "mounting.bore_fit", "Ø52 H7"),
    ],
)
def test_the_right_options(exam, column, words):
    assert picked(sitting(exam), column, words).status == "right"


def test_only_the_grid_of_the_bottling_exam_has_one_key_for_all():
    sat, keys = drawn(f"exams/{BOTTLING}", 30), {}
    for variant in (v for paper in sat.papers.values() for v in sat.variants(paper)):
        for column, part in variant.question.columns.items():
            if part.kind != "open":
                keys.setdefault(column, set()).add(typed_key(variant, part))
    assert [column for column in keys if len(keys[column]) == 1] == ["joints.freedom"]


def test_the_rubric_of_the_press_names_its_boxes_from_left_to_right():
    boxes = [label for label in labels(drawing(PRESS, "kinematic")) if label.text in set("ABCDE")]
    boxes.sort(key=lambda label: float(label.get("x")))
    joints = ["fixed", "revolute", "prismatic", "revolute", "cylindrical"]
    variant = sitting(PRESS).variant(*sitting(PRESS).papers.values(), "diagram")
    rubric = variant.question.parts["symbols"].spec.rubric
    assert [variant.plain(line.what).split()[:2] for line in rubric] == [
        [f"{box.text}:", joint] for box, joint in zip(boxes, joints, strict=True)
    ]


@pytest.mark.parametrize(("exam", "heading"), [(BOTTLING, "Bottling line"), (PRESS, "Crank press")])
def test_the_order_of_assembly_places_every_part_of_the_section(exam, heading):
    page = (FOLDER.parents[1] / "docs/mechanisms.md").read_text(encoding="utf-8")
    steps = page.split(f"## {heading}")[1].split("###")[1]
    placed = set(re.findall(r"(?<= )\d+", steps))
    linings = {BOTTLING: {"30", "31"}, PRESS: {"37"}}[exam]  # bonded beforehand
    shown = {text for text in texts(drawing(exam, "section")) if text.isdigit()}
    assert shown - placed == linings


def test_the_freedoms_of_the_eight_joints():
    typed = "000000 100000 000100 100000 000000 000000 100000 100100"
    assert graded(sitting(BOTTLING), {"joints.freedom": typed})["joints.freedom"].status == "right"


def test_each_joint_is_keyed_to_the_symbol_that_draws_it():
    sat = sitting(BOTTLING)
    figure = sat.exam.questions["joints"].spec.figures["symbols"]
    assert figure["labels"] == [f"S_{number}" for number in range(1, 7)]
    assert picked(sat, "joints.symbols", "|".join(figure["types"]).title()).status == "right"


@pytest.mark.parametrize(("column", "side"), [("clutch_radii", 0), ("brake_radii", 1)])
def test_the_keyed_dimensions_end_at_the_edges_of_the_lining(column, side):
    svg = drawing(BOTTLING, "radii")
    lining = sorted(strokes(svg, "#555"), key=lambda stroke: stroke.xs)[side]
    tips = [head.points[0] for head in strokes(svg, "#000") if len(head.points) == 3]
    names = {float(label.get("x")): "".join(label.itertext()) for label in labels(svg)}
    names = {x: f"r_{name[-1]}" for x, name in names.items() if not name.isdigit()}
    found = []
    for radius in reversed(lining.ys):
        [tip] = [tip for tip in tips if abs(tip.imag - radius) < 0.01]
        found.append(names[max(x for x in names if x < tip.real)])
    assert picked(sitting(BOTTLING), f"torques.{column}", "|".join(found)).status == "right"


def test_the_section_shows_three_linings_in_the_clutch_and_one_in_the_brake():
    upper = [s for s in strokes(drawing(PRESS, "section"), "#555") if s.ys[0] > 0]
    brake, *clutch = sorted(upper, key=lambda stroke: stroke.xs)
    assert len(clutch) == 3
    assert len({lining.ys for lining in clutch}) == 1
    assert brake.ys != clutch[0].ys


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("exam", [BOTTLING, PRESS])
def test_the_parts_list_and_the_drawings_hold_the_same_parts(exam, language):
    cells = re.findall(r"\| ([\d, ]+) (?=\|)", sitting(exam).exam.spec.instructions[language])
    listed = ", ".join(cells).split(", ") + ["1"] * (exam == PRESS)  # which its text names
    shown = {
        text
        for file in (FOLDER / exam).glob("*.svg")
        for text in texts(drawing(exam, file.stem))
        if text.isdigit()
    }
    assert sorted(listed) == sorted(shown)


@pytest.mark.parametrize(
    ("bore", "key", "depth", "nut", "bearing_and_groove"),
    [
        (19, "6 × 6", 15.5, "M17", (25, 52, 15, 55, 2.15)),
        (22, "6 × 6", 18.5, "M17", (25, 52, 15, 55, 2.15)),
        (26, "8 × 7", 22, "M25", (35, 72, 17, 75, 2.65)),
        (30, "8 × 7", 26, "M25", (35, 72, 17, 75, 2.65)),
    ],
)
def test_sizes_come_from_the_standard_tables(bore, key, depth, nut, bearing_and_groove):
    sat = sitting(PRESS, f"mounting.d={bore}")
    assert picked(sat, "mounting.key", key).status == "right"
    assert picked(sat, "mounting.nut", nut).status == "right"
    assert graded(sat, {"mounting.j": str(depth)})["mounting.j"].status == "right"
    lets = examsmith.solve(FOLDER / PRESS / "mounting.yaml", {"d": bore})["let"]
    sizes = [lets[name]["value"] for name in ("seat", "bore", "width", "G", "L")]
    assert sizes == pytest.approx(bearing_and_groove)


def test_the_twenty_marks_of_the_press():
    tasks = [
        {"diagram.symbols": 1.5},
        {"clutch.path": 1.25, "clutch.control": 0.25, "clutch.n": 0.5, "clutch.R r C": 2},
        {"brake.force": 0.5, "brake.material": 0.5, "brake.states": 1},
        {
            "clearance.chain": 1,
            "clearance.why": 0.5,
            "clearance.JB": 0.5,
            "clearance.JA_max JA_min": 1,
        },
        {"bending.F_D F_E": 2, "bending.M_AB M_BC M_CD M_DE": 2, "bending.M_max sigma": 1},
        {
            "mounting.bearings": 2.25,
            "mounting.rings shaft_fit bore_fit": 0.75,
            "mounting.wheel key j nut": 1.5,
        },
    ]
    exam = sitting(PRESS).exam
    for task, marks in (item for section in tasks for item in section.items()):
        question, parts = task.split(".")
        assert sum(exam.questions[question].parts[p].marks for p in parts.split()) == marks, task
    sections = [
        sum(exam.questions[entry.pool[0]].marks for entry in section.questions)
        for section in exam.spec.sections
    ]
    assert sections == [1.5, 4, 2, 3, 5, 4.5]


@pytest.mark.parametrize("exam", [BOTTLING, PRESS])
def test_the_printed_marks_add_up_to_twenty_without_scaling(exam):
    assert sitting(exam).exam.marks == sitting(exam).exam.out_of == 20


def test_every_draw_of_the_shaft_is_in_balance(tmp_path):
    examsmith.build(FOLDER / PRESS / "bending.yaml", out=tmp_path, copies=60, seed=2, pdf=False)
    rows = list(zip(table(tmp_path / "values.csv"), table(tmp_path / "key.csv"), strict=True))
    assert len(rows) == 60
    for given, key in rows:
        p, force, d, *spans = numbers(given, "bending", "p F_C d AB BC CD DE")
        at_d, at_e, largest, stress = numbers(key, "bending", "F_D F_E M_max sigma")
        b, c, x_d, x_e = (sum(spans[: count + 1]) for count in range(4))
        assert min(at_d, at_e) > 0
        assert force + at_e == pytest.approx(at_d + p * b, rel=1e-3)
        assert force * c + at_e * x_e == pytest.approx(at_d * x_d + p * b**2 / 2, rel=1e-3)
        moments = [0.0]
        for x in (millimetre + 0.5 for millimetre in range(int(x_e))):
            shear = force * (x > c) - at_d * (x > x_d) - p * min(x, b)
            moments.append(moments[-1] + shear)
        assert largest == pytest.approx(max(map(abs, moments)), rel=1e-3)
        assert stress == pytest.approx(largest * (d / 2) / (pi * d**4 / 64), rel=2e-3)


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def numbers(row, question, names):
    return [float(row[f"{question}.{name}"].split()[0]) for name in names.split()]


PIXELS_PER_MM = 20
LINING_GREY = 0xBB


def _runs(strip):
    """The shade, start and end in millimetres of each stretch of a row or a column of pixels."""
    shades = ("ink" if v < 100 else "lining" if v == LINING_GREY else "" for v in strip.tobytes())
    start = 0
    for shade, pixels in groupby(shades):
        end = start + len(list(pixels))
        if shade:
            yield shade, start / PIXELS_PER_MM, end / PIXELS_PER_MM
        start = end


def measured_diameters(pdf):
    """The outer and inner diameters of the ring on the paper, across the page and then down it."""
    pages = [p for p in pypdfium2.PdfDocument(pdf) if "1:2" in p.get_textpage().get_text_range()]
    scan = pages[-1].render(scale=PIXELS_PER_MM * MM_PER_POINT).to_pil().convert("L")
    grey = scan.point(lambda value: 255 * (value == LINING_GREY))
    grey = ImageChops.darker(grey, ImageChops.offset(grey, 1))  # drops the blurred edges of lines
    rows = [grey.crop((0, y, scan.width, y + 1)) for y in range(scan.height)]
    wide = [y for y, row in enumerate(rows) if row.histogram()[255] > 9 * PIXELS_PER_MM]
    left, _, right, _ = grey.crop((0, wide[0], scan.width, wide[-1])).getbbox()
    # Just off the centre lines, whose dashes would be counted.
    x, y, room = (left + right) // 2 + 8, (wide[0] + wide[-1]) // 2 + 8, PIXELS_PER_MM
    for box in ((left - room, y, right + room, y + 1), (x, wide[0] - room, x + 1, wide[-1] + room)):
        lines = [
            (start + end) / 2
            for pair in pairwise(_runs(scan.crop(box)))
            if any(shade == "lining" and end - start > 3 for shade, start, end in pair)
            for shade, start, end in pair
            if shade == "ink"
        ]
        first, second, third, last = lines
        yield last - first, third - second


def ring_torque(faces, force, friction, outer, inner):
    """In N.m, by adding up a thousand thin rings under a uniform pressure."""
    radii = [inner + (outer - inner) * (step + 0.5) / 1000 for step in range(1000)]
    return faces * force * friction * sum(r * r for r in radii) / sum(radii) / 1000


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_a_student_with_a_ruler(engine, tmp_path):
    if engine == "latex":
        require_pdflatex()
    examsmith.build(f"bank:exams/{PRESS}", out=tmp_path, copies=3, seed=4, engine=engine, jobs=1)
    # One reads the ruler well, one reads 3 mm too much, and one forgets the scale.
    habits = [(2, 0, "right", "right"), (2, 3, "wrong", "follow-through")]
    habits.append((1, 0, "known-mistake", "follow-through"))
    lines = ["id,clutch.n,clutch.R,clutch.r,clutch.C"]
    for row, (scale, error, *_) in zip(table(tmp_path / "values.csv"), habits, strict=True):
        force, friction, outer, inner = numbers(row, "clutch", "N f R_drawn r_drawn")
        across, down = measured_diameters(tmp_path / "papers" / f"{row['id']}.pdf")
        # At 1:2, a diameter on the paper is as long as the real radius.
        assert across == pytest.approx((outer, inner), abs=0.2)
        assert down == pytest.approx((outer, inner), abs=0.2)
        big, small = (scale * (round(diameter) / 2 + error) for diameter in across)
        torque = ring_torque(3, force, friction, big, small)
        lines.append(f"{row['id']},3,{big},{small},{torque:.2f}")
    sheet = tmp_path / "measured.csv"
    sheet.write_text("\n".join(lines), encoding="utf-8")

    students = examsmith.grade(tmp_path, sheet).students
    for student, (*_, radii, torque) in zip(students, habits, strict=True):
        parts = [student.parts[f"clutch.{name}"] for name in "RrC"]
        assert [part.status for part in parts] == [radii, radii, torque]
        assert parts[-1].marks == 1
