"""Each kind's geometry against a separate calculation, and what it refuses."""

import cmath
import math
import re
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import pytest
from pydantic import ValidationError
from ruamel.yaml import YAML

from examsmith.generator.figures import KINDS, figure_class
from examsmith.generator.figures.base import FigureError
from examsmith.generator.loading.schema import _AsYamlSeesIt
from tests.figures.fake import FakeValues, draw, figure
from tests.figures.reading import strokes, texts
from tests.figures.samples import (
    BELT_KEYS,
    CHAIN,
    CONE_KEYS,
    DRUM_KEYS,
    JOINTS,
    SAMPLES,
    SHAFT_MOMENT,
    points,
    sized,
)

LINING, CURVE = "#555", 0.5
RING = sized("outer inner", "80 60")
LINE = {"formula": "line", "end": "10"}


def swept(curve):
    """Degrees through which a curve goes round the origin."""
    return math.degrees(sum(cmath.phase(b / a) for a, b in pairwise(curve)))


@pytest.mark.parametrize("faces", [1, 2, 3, 8, 9, 15, 24])
def test_rubbing_faces_can_be_counted(faces):
    linings = strokes(draw("disc_stack", **RING, faces=str(faces)).svg, LINING)
    assert len(linings) == faces
    assert all(b.xs[0] - a.xs[1] > 1.5 for a, b in pairwise(linings))


@pytest.mark.parametrize("degrees", [3, 15, 75])
def test_a_cone_keeps_its_angle(degrees):
    svg = draw("cone", **sized(CONE_KEYS, f"100 60 {degrees}°")).svg
    small, large = strokes(svg, LINING)[0].points[:2]
    assert math.degrees(cmath.phase(large - small)) == pytest.approx(degrees, abs=0.3)


def test_a_pad_covers_twice_its_half_angle():
    pad = strokes(draw("disc_brake", **sized(CONE_KEYS, "130 90 30°")).svg, "#bbb")[0].points
    outer_edge = pad[: len(pad) // 2]
    assert swept(outer_edge) == pytest.approx(60, abs=0.1)
    assert abs(pad[-1]) / abs(pad[0]) == pytest.approx(90 / 130, abs=0.002)


@pytest.mark.parametrize("wrap", [30, 180, 270, 340])
def test_a_band_wraps_its_angle_and_leaves_on_a_tangent(wrap):
    (band,) = strokes(draw("band_brake", wrap=f"{wrap} deg").svg, width=0.9)
    first, *contact, last = band.points
    assert swept(contact) == pytest.approx(wrap, abs=0.1)
    for end, leaves in ((first, contact[0]), (last, contact[-1])):
        assert abs(cmath.phase((end - leaves) / leaves)) == pytest.approx(math.pi / 2, abs=0.01)


def test_linings_are_placed_from_the_line_of_their_pivot():
    svg = draw("drum_brake", **sized(DRUM_KEYS, "125 100 190 20° 130°")).svg
    _, drum, pin, _ = (s for s in strokes(svg) if len(s.points) == 5 and s.fill != "none")
    pivot = complex(sum(pin.xs), sum(pin.ys)) / 2
    lining = strokes(svg, LINING)[0].points
    angles = [math.degrees(cmath.phase(point / pivot)) for point in lining]
    assert (min(angles), max(angles)) == pytest.approx((20, 130), abs=0.1)
    assert abs(pivot) / drum.xs[1] == pytest.approx(100 / 125, abs=0.002)


def test_a_belt_is_tangent_to_its_pulleys():
    (belt,) = strokes(draw("belt", **sized(BELT_KEYS, "50 125 350")).svg, width=0.6)
    on_driver = [point for point in belt.points if abs(point) < 10]
    assert swept(on_driver) == pytest.approx(math.degrees(2 * math.acos(75 / 350)), abs=0.2)


def test_loads_stand_at_their_share_of_the_beam():
    loads = [{"at": "150 mm"}, {"at": "400 mm", "direction": "up"}]
    svg = draw("beam", points=points(100, 500), loads=loads).svg
    length = strokes(svg, "#e8e8e8")[0].xs[1]
    down, up = (arrow.points for arrow in strokes(svg, width=0.6))
    assert (down[0].real / length, up[0].real / length) == pytest.approx((0.125, 0.75), abs=1e-3)
    assert down[1].imag < down[0].imag and up[1].imag > up[0].imag


def test_the_reference_shaft_shows_its_moments():
    svg = draw("bending_moment", **SHAFT_MOMENT).svg
    assert [text for text in texts(svg) if text[-1].isdigit()] == ["0", "−16000", "−24000", "48000"]
    (curve,) = strokes(svg, width=CURVE)
    zero, end = curve.points[0], curve.points[-1]
    top = max(curve.points, key=lambda point: point.imag)
    assert top.real / end.real == pytest.approx(110 / 130, abs=1e-3)
    assert (curve.ys[0] - zero.imag) / (top.imag - zero.imag) == pytest.approx(-0.5, abs=1e-3)


@pytest.mark.parametrize("end", [1.24, 1.2494, 2, 2.468])
def test_a_peak_between_samples_is_exact(end):
    shown = texts(draw("bending_moment", pieces=[{"formula": "arch", "end": f"{end} m"}]).svg)
    assert shown[3] == f"{1234**2 / 2000:.4g}"


def test_a_blank_diagram_is_the_same_whatever_the_moment():
    blank = figure("bending_moment", pieces=[{"formula": "M", "end": "2 m"}], blank=True)
    sagging, hogging = ({"M": lambda x, k=k: k * x} for k in (3, -7000))
    assert blank.draw(FakeValues(sagging)) == blank.draw(FakeValues(hogging))


def test_a_plot_is_graduated_in_its_units():
    pieces = [{"formula": "cooling", "end": "400 s"}]
    svg = draw("plot", variable="t", pieces=pieces, x={"unit": "s"}, y={"unit": "°C"}).svg
    assert texts(svg)[:7] == ["(s)", "(°C)", "0", "20", "40", "60", "80"]
    (curve,) = strokes(svg, width=CURVE)
    width, height = curve.xs[1], curve.ys[1]
    for point in curve.points:
        celsius = 20 + 60 * math.exp(-4 * point.real / width)
        assert 80 * point.imag / height == pytest.approx(celsius, abs=0.05)


def test_a_curve_is_cut_at_the_bounds_of_its_axes():
    whole, cut = (draw("plot", pieces=[LINE], y={"max": top}).svg for top in ("20", "5"))
    ends = [strokes(svg, width=CURVE)[0].points[-1] for svg in (whole, cut)]
    assert ends[1] == pytest.approx(complex(ends[0].real / 4, ends[0].imag), abs=0.02)


def test_only_a_piece_with_a_start_begins_a_new_curve():
    pieces = [LINE, {"formula": "3", "end": "12"}, {"formula": "5", "start": "0", "end": "12"}]
    assert len(strokes(draw("plot", pieces=pieces).svg, width=CURVE)) == 2
    assert not strokes(draw("plot", pieces=pieces, blank=True).svg, width=CURVE)


def test_a_chain_closes_on_its_clearance_and_is_absent_when_blank():
    solved, blank = (draw("dimension_chain", **CHAIN, blank=hide) for hide in (False, True))
    assert set(texts(solved.svg)) - set(texts(blank.svg)) == {"A1", "A2", "A3", "A4"}
    assert solved.height_mm == blank.height_mm
    clearance, *inner, outer = (head.points[0].real for head in strokes(solved.svg, "#000"))
    assert inner[0] == 0 and inner == sorted(inner)
    assert outer == clearance


def test_joints_differ_and_are_lettered():
    assert len({draw("joints", types=[joint]).svg for joint in JOINTS}) == len(JOINTS)
    assert texts(draw("joints", types=JOINTS[:3]).svg) == ["A", "B", "C"]
    assert texts(draw("joints", types=["planar"]).svg) == []


@pytest.mark.parametrize(
    ("kind", "keys"),
    [s for s in SAMPLES if s[0] in ("ring", "cone", "belt") or s[0].endswith(("_brake", "_stack"))],
)
def test_without_labels_no_value_is_written(kind, keys):
    bare = {key: value for key, value in keys.items() if not key.endswith(("_label", "scale"))}
    assert texts(draw(kind, **bare).svg) == []


@pytest.mark.parametrize(
    ("kind", "keys", "readable"),
    [
        ("ring", RING, []),
        ("ring", RING | {"scale": "1:2"}, ["80 mm", "60 mm"]),
        ("disc_stack", RING | {"faces": "n"}, ["n"]),
        ("cone", RING | {"half_angle": "a", "scale": "1:2"}, ["80 mm", "60 mm", "a"]),
        ("plot", {"pieces": [LINE]}, ["line", "10"]),
        ("plot", {"pieces": [LINE], "blank": "true"}, []),
    ],
)
def test_what_can_be_read_off(kind, keys, readable):
    assert list(figure(kind, **keys).readable()) == readable


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        ("ring", sized("outer inner", "60 60"), "add `60 mm < 60 mm` under `require`"),
        ("ring", sized("outer inner", "60 -1"), "above zero"),
        ("ring", sized("outer inner", "inf 1"), "no finite value"),
        ("ring", RING | {"scale": "1:1"}, "smaller scale"),
        ("ring", RING | {"scale": "1:20"}, "too small to measure"),
        ("ring", RING | {"outer_label": "word " * 40}, "shorten"),
        ("cone", sized(CONE_KEYS, "9e9 8e9 3°") | {"scale": "1:1"}, "smaller scale"),
        ("cone", sized(CONE_KEYS, "80 60 90°"), "from 3° to 75°"),
        ("disc_stack", RING | {"faces": "2.5"}, "whole number"),
        ("disc_stack", RING | {"faces": "1e9"}, "1 to 24"),
        ("band_brake", {"wrap": "360 deg"}, "from 30° to 340°"),
        ("drum_brake", sized(DRUM_KEYS, "125 130 190 20° 130°"), "inside the drum"),
        ("drum_brake", sized(DRUM_KEYS, "125 100 190 90° 80°"), "from 100° to 150°"),
        ("belt", sized(BELT_KEYS, "50 125 175"), "pulleys touch"),
        ("beam", {"points": points(0, 50, 40)}, "left to right"),
        ("beam", {"points": points(0, 50), "loads": [{"at": "51 mm"}]}, "off the beam"),
        ("bending_moment", SHAFT_MOMENT | {"points": points(131)}, "off the beam"),
        ("plot", {"pieces": [LINE, LINE]}, "mend its `end`"),
        ("plot", {"pieces": [LINE], "y": {"min": "30"}}, "`min` below its `max`"),
    ],
)
def test_values_that_cannot_be_drawn_are_refused_with_a_cure(kind, keys, message):
    with pytest.raises(FigureError, match=re.escape(message)):
        draw(kind, **keys)


@pytest.mark.parametrize(
    ("kind", "keys", "message"),
    [
        *(("ring", RING | {"scale": s}, "such as 1:2") for s in ("2", "1:0", "1:2:3", "nan:1")),
        ("beam", {"points": points(0, 1), "spans": ["a", "b"]}, "give 1 spans"),
        (
            "beam",
            {"points": points(0, 1), "loads": [{"at": "a", "to": "b", "direction": "clockwise"}]},
            "remove `to`",
        ),
        ("joints", {"types": ["fixed"], "labels": ["a", "b"]}, "give 1 labels"),
    ],
)
def test_faulty_keys_are_refused_on_loading(kind, keys, message):
    with pytest.raises(ValidationError, match=message):
        figure(kind, **keys)


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_is_described_and_documented(kind):
    page = (Path(__file__).parents[2] / "docs/figures.md").read_text(encoding="utf-8")
    example = re.search(rf"```yaml\n(kind: {kind}\n.*?)```", page, re.DOTALL)
    keys = YAML(typ="base").load(example[1])
    model = figure_class(kind)
    model.model_validate(keys)
    model.model_validate(keys | keys.get("solution", {}))

    schema = model.model_json_schema(schema_generator=_AsYamlSeesIt)
    for part in (schema, *schema.get("$defs", {}).values()):
        for key, field in part.get("properties", {}).items():
            assert f"`{key}`" in page
            assert key == "kind" or field["description"]


def test_listing_the_kinds_imports_no_drawing_code():
    script = "import sys, examsmith.generator.figures; sys.exit('sketch' in str(sys.modules))"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
