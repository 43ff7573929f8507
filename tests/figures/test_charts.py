"""Graphs are read back against their own graduations, as a student reads them."""

import math
import re

import pytest

from examsmith.generator.figures.base import FigureError
from tests.figures.fake import draw
from tests.figures.reading import labels, strokes
from tests.figures.samples import LAG, LOG_LOG, PINS, SAGS

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def number(text):
    if re.fullmatch("10[⁰¹²³⁴-⁹⁻]+", text):
        return 10 ** float(text[2:].translate(RAISED))
    return float(text.replace("−", "-")) if re.fullmatch(r"−?[\d.]+", text) else None


def scales(svg, log=""):
    """Functions from a place on the drawing to the value that each axis gives it."""
    ticks = [stroke.points for stroke in strokes(svg, width=0.18) if len(stroke.points) == 2]
    across = [a.real for a, b in ticks if abs(b - a + 1j) < 0.02]
    up = [a.imag for a, b in ticks if abs(b - a + 1) < 0.02]
    numbers = [(number("".join(label.itertext())), float(label.get("x"))) for label in labels(svg)]
    numbers = [(value, x) for value, x in numbers if value is not None]
    below = [(value, min(across, key=lambda a: abs(a - x))) for value, x in numbers[len(up) :]]
    beside = [(value, place) for (value, _), place in zip(numbers, up, strict=False)]

    def scale(marks, is_log):
        (low, start), (high, end) = marks[0], marks[-1]
        if is_log:
            return lambda at: low * (high / low) ** ((at - start) / (end - start))
        return lambda at: low + (high - low) * (at - start) / (end - start)

    return scale(below, "x" in log), beside and scale(beside, "y" in log)


def curve(svg, log, width=0.5):
    x, y = scales(svg, log)
    return [(x(point.real), y(point.imag)) for point in strokes(svg, width=width)[-1].points]


def test_a_power_law_on_log_axes():
    points = curve(draw("plot", **LOG_LOG).svg, "xy")
    assert (points[0][0], points[-1][0]) == pytest.approx((0.1, 100), rel=0.01)
    assert all(y == pytest.approx(x**2, rel=0.01) for x, y in points)


@pytest.mark.parametrize(
    ("transfer", "show", "expected"),
    [
        ("lag", "gain", lambda w: 20 - 10 * math.log10(1 + (w / 100) ** 2)),
        ("lag", "phase", lambda w: -math.degrees(math.atan(w / 100))),
        ("servo", "gain", lambda w: 20 * math.log10(50 / w**2 / math.hypot(1, w / 10))),
        ("servo", "phase", lambda w: -180 - math.degrees(math.atan(w / 10))),
    ],
)
def test_a_bode_plot(transfer, show, expected):
    points = curve(draw("bode", **LAG | {"transfer": transfer, "show": show}).svg, "x")
    assert (points[0][0], points[-1][0]) == pytest.approx((1, 10000), rel=0.01)
    assert all(height == pytest.approx(expected(w), abs=0.1) for w, height in points)


def test_a_scatter_plot_and_its_line():
    svg = draw("scatter", **SAGS, fit="true").svg
    x, y = scales(svg)
    dots = [dot for dot in strokes(svg, "#000") if len(dot.points) == 5]
    found = [place for dot in dots for place in (x(sum(dot.xs) / 2), y(sum(dot.ys) / 2))]
    assert found == pytest.approx([10, 1, 20, 3, 30, 2, 40, 6], abs=0.01)
    assert all(f == pytest.approx(0.14 * F - 0.5, abs=0.01) for F, f in curve(svg, "", 0.35))


@pytest.mark.parametrize(
    ("keys", "bars"),
    [
        ({"width": "0.1 mm"}, [19.9, 2, 20, 5, 20.1, 1, 20.4, 1]),
        ({"width": "0.2 mm", "start": "20.1 mm"}, [19.9, 7, 20.1, 1, 20.3, 1]),
    ],
)
def test_a_class_holds_its_lower_end(keys, bars):
    svg = draw("histogram", **PINS | keys).svg
    x, y = scales(svg)
    found = [value for bar in strokes(svg, "#e8e8e8") for value in (x(bar.xs[0]), y(bar.ys[1]))]
    assert found == pytest.approx(bars, abs=0.003)


@pytest.mark.parametrize(("outliers", "ends"), [("false", (19.9, 20.4)), ("true", (19.95, 20.1))])
def test_a_box_plot(outliers, ends):
    svg = draw("box_plot", **PINS, outliers=outliers).svg
    x, _ = scales(svg)
    [box], [median] = strokes(svg, "#e8e8e8"), strokes(svg, width=0.6)
    assert list(map(x, (*box.xs, median.xs[0]))) == pytest.approx([20, 20.05, 20.02], abs=0.001)
    whisker = next(s for s in strokes(svg, "none", 0.35) if s.ys == (sum(box.ys) / 2,) * 2)
    assert tuple(map(x, whisker.xs)) == pytest.approx(ends, abs=0.001)
    assert len(strokes(svg, "#fff")) == 2 * (outliers == "true")


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        ("plot", LOG_LOG | {"x": {"log": "true"}}, "start it above zero"),
        ("bode", LAG | {"start": "0"}, "above zero"),
        ("bode", LAG | {"start": "20000"}, "an axis would run"),
        ("scatter", SAGS | {"y": PINS}, "x has 4 values and y has 9"),
        ("histogram", PINS | {"width": "0.001 mm"}, "1 to 40 classes"),
        ("box_plot", PINS | {"max": "20.2 mm"}, "past their axis"),
        ("box_plot", PINS | {"names": ["a", "b"]}, "as many `names`"),
    ],
)
def test_what_cannot_be_drawn(kind, keys, message):
    with pytest.raises(FigureError, match=message):
        draw(kind, **keys)
