"""Figures of lists and of complex formulas, as `check` and the exports see them."""

import re
import zipfile
from pathlib import Path

import pytest

import examsmith
from examsmith.generator.document.pictures import picture
from tests.figures.reading import strokes
from tests.using import Student, write

QUESTION = """
    complex: j
    given:
      d: {count: 9, from: 10 to 99 mm}
      f_c: 100 to 900 Hz
    tables:
      T: [{h: 1 m, W: 2 kN}, {h: 2 m, W: 5 kN}, {h: 4 m, W: 6 kN}]
    figures:
      it: {alt: A graph., %s}
    text: '![](it)'
    parts:
      y: {ask: y, answer: %s, marks: 1}
"""
BODE = "kind: bode, variable: f, unit: Hz, start: '10 [Hz]', end: '10 [kHz]', transfer: "


def faults(figure, answer="1, expect: little-variation"):
    return list(map(str, examsmith.check(write("q.yaml", QUESTION % (figure, answer)))))


@pytest.mark.parametrize(
    ("figure", "answer"),
    [
        ("kind: box_plot, values: d, unit: mm", "median(d), unit: mm"),
        ("kind: histogram, values: d / 2, unit: cm", "mean(d), unit: mm, tolerance: 0.1%"),
        (BODE + "1 / (1 + j * f / f_c)", "f_c, unit: Hz"),
    ],
)
def test_what_a_figure_draws_is_not_hidden(here, figure, answer):
    assert faults(figure, answer) == []
    assert "hidden-given" in faults(f"{figure}, blank: true", answer)[0]


def test_the_columns_of_a_table_are_points(here):
    assert faults("kind: scatter, x: {values: T.h, unit: m}, y: {values: T.W, unit: kN}") == []
    svg = picture(Student("q.yaml").variant, "it", "", in_solution=False).image.data.decode()
    a, b, c = (sum(dot.xs) for dot in strokes(svg, "#000") if len(dot.points) == 5)
    assert (c - b) / (b - a) == pytest.approx(2, abs=0.01)


@pytest.mark.parametrize(
    ("figure", "said"),
    [
        ("kind: histogram, values: f_c, unit: Hz", "is a number; give the figure a list"),
        ("kind: histogram, values: d", "is a length.*give its axis a 'unit'"),
        ("kind: box_plot, values: [d, T.W], unit: mm", "'T.W' is a force"),
        ("kind: box_plot, values: d, unit: mm, max: 5", "'5' is a pure number"),
        ("kind: box_plot, values: d, unit: mmm", "unknown unit"),
        ("kind: scatter, x: {values: d, unit: mm}, y: {values: T.h, unit: m}", "9 values.* 3"),
        ("kind: plot, pieces: [{formula: j * x, end: 1}]", "is a complex number"),
        (BODE + "1 / (1 + j * f)", "different dimensions"),
        (BODE + "0 * j", "zero or undefined"),
    ],
)
def test_faults(here, figure, said):
    [fault] = faults(figure)
    assert re.search(rf"q.yaml:\d+: .*{said}", fault)


def test_each_variant_of_a_package_has_its_own_chart(here):
    faults("kind: box_plot, values: d, unit: mm")
    examsmith.export("q.yaml", to="moodle", out="quiz.xml", variants=3)
    assert len(set(re.findall(r'<file name="([^"]+)"', Path("quiz.xml").read_text("utf-8")))) == 3
    for lms in ("canvas", "qti21"):
        examsmith.export("q.yaml", to=lms, out=f"{lms}.zip", variants=3)
        with zipfile.ZipFile(f"{lms}.zip") as package:
            assert sum(name.endswith((".svg", ".png")) for name in package.namelist()) == 3
