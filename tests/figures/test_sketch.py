"""The layer that every kind draws on."""

import math

import pytest

from examsmith.generator.figures import sizes
from examsmith.generator.figures.geometry import hatching, path
from examsmith.generator.figures.lettering import Run, runs
from examsmith.generator.figures.sketch import Sketch
from tests.figures.fake import FakeValues
from tests.figures.reading import labels


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("F_C", [Run("F", italic=True), Run("C", subscript=True)]),
        ("T_{max} = 2 N", [Run("T", italic=True), Run("max", subscript=True), Run(" = 2 N")]),
        ("α = 15°", [Run("α", italic=True), Run(" = 15°")]),
        ("A wall, 2 m", [Run("A wall, 2 m")]),
        (" ", []),
    ],
)
def test_symbols_and_subscripts(text, expected):
    assert list(runs(text)) == expected


@pytest.mark.parametrize("degrees", [0, 45, -60])
def test_hatching_covers_the_area_of_a_hollow_shape(degrees):
    channel = path((0, 0), (30, 0), (30, 20), (25, 20), (25, 5), (5, 5), (5, 20), (0, 20))
    length = sum(abs(b - a) for a, b in hatching(channel, math.radians(degrees), 0.1))
    assert length * 0.1 == pytest.approx(30 * 20 - 20 * 15, rel=0.01)


def test_a_label_slides_off_an_earlier_one():
    sketch = Sketch()
    for text in ("first", "second"):
        sketch.label(0, text, slide=-1j)
    first, second = (float(label.attrib["y"]) for label in labels(sketch.finish().svg))
    assert 3.4 < second - first < 4.5


@pytest.mark.parametrize(
    ("number", "text"), [(0.1 + 0.2, "0.3"), (48000.2, "48000"), (-761.378, "−761.4"), (-0.0, "0")]
)
def test_graduations_are_not_padded_with_zeros(number, text):
    assert sizes.plain(FakeValues(), number) == text
