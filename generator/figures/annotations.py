"""The conventions of engineering drawing: arrows, dimensions, axes and ground."""

import math

from examsmith.generator.figures.geometry import (
    DOWN,
    LEFT,
    UP,
    Point,
    arc,
    heading,
    polar,
)
from examsmith.generator.figures.lettering import text_width
from examsmith.generator.figures.sketch import BLACK, BOLD, CENTRE, THIN, Pen, Sketch

HEAD = 2.2
SHORT_TEXT = 6


def arrowhead(sketch: Sketch, tip: Point, direction: Point, length: float = HEAD) -> None:
    back = direction * length
    sketch.shape([tip, tip - back * (1 + 0.24j), tip - back * (1 - 0.24j)], BLACK, None)


def arrow(sketch: Sketch, tail: Point, tip: Point, pen: Pen = THIN) -> None:
    direction = heading(tail, tip)
    length = HEAD + 3 * (pen.width - THIN.width)
    sketch.line(tail, tip - 0.8 * length * direction, pen=pen)
    arrowhead(sketch, tip, direction, length)


def force(sketch: Sketch, tip: Point, direction: Point, text: str, length: float = 11) -> None:
    """A force that pushes on `tip`, named at its tail."""
    tail = tip - length * direction
    arrow(sketch, tail, tip, BOLD)
    sketch.label(tail, text, -direction)


def turning(
    sketch: Sketch, centre: Point, radius: float, start: float, end: float, pen: Pen = THIN
) -> None:
    """A curved arrow, from one angle to another."""
    length = HEAD + 3 * (pen.width - THIN.width)
    head = length / radius * (1 if end > start else -1)
    sketch.line(*arc(centre, radius, start, end - 0.8 * head), pen=pen)
    tip = centre + polar(radius, end)
    arrowhead(sketch, tip, heading(centre + polar(radius, end - head), tip), length)


def extension(sketch: Sketch, feature: Point, to: Point) -> None:
    """A thin line from a feature to just past its dimension line."""
    if abs(to - feature) > 0.1:
        sketch.line(feature, to + 1.2 * heading(feature, to), pen=THIN)


def span(sketch: Sketch, a: Point, b: Point) -> None:
    """A dimension line. Dots stand for its arrowheads where these would not fit."""
    direction = heading(a, b)
    sketch.line(a, b, pen=THIN)
    for end, outwards in ((a, -direction), (b, direction)):
        if abs(b - a) > 2.3 * HEAD:
            arrowhead(sketch, end, outwards)
        else:
            sketch.circle(end, 0.4, BLACK, None)


def dimension(sketch: Sketch, a: Point, b: Point, text: str) -> None:
    """A level or upright dimension line, with its text above it or on its left."""
    span(sketch, a, b)
    if abs((b - a).real) > abs((b - a).imag):
        sketch.label((a + b) / 2 - 0.5j, text, UP)
    else:
        upright_text(sketch, (a + b) / 2, text)


def upright_text(sketch: Sketch, at: Point, text: str, above: float = -math.inf) -> None:
    """The text of an upright dimension: along the line, unless it is a mere symbol."""
    turned = text_width(text) > SHORT_TEXT
    if turned:
        at = complex(at.real, max(at.imag, above + 0.6 + text_width(text) / 2))
    sketch.label(at, text, LEFT, turned=turned, backed=turned)


def radius(sketch: Sketch, centre: Point, size: float, angle: float, text: str, to: float) -> None:
    """An arrow from the centre to a circle, drawn on as far as `to`, where its text is."""
    if not text:
        return
    direction = polar(1, angle)
    sketch.line(centre, centre + to * direction, pen=THIN)
    arrowhead(sketch, centre + size * direction, direction)
    sketch.label(centre + to * direction, text, direction)


def angle_arc(sketch: Sketch, centre: Point, size: float, start: float, end: float) -> None:
    """The arc that dimensions an angle, anticlockwise. A short one has its arrows outside."""
    head = HEAD / size
    if end - start > 2.4 * head:
        middle = (start + end) / 2
        turning(sketch, centre, size, middle, start)
        turning(sketch, centre, size, middle, end)
    else:
        sketch.line(*arc(centre, size, start, end), pen=THIN)
        turning(sketch, centre, size, start - 1.7 * head, start)
        turning(sketch, centre, size, end + 1.7 * head, end)


def centre_lines(sketch: Sketch, centre: Point, reach: float) -> None:
    """Each arm starts at the centre, so that dashes always cross there."""
    for direction in (1, UP, LEFT, DOWN):
        sketch.line(centre, centre + reach * direction, pen=CENTRE)


def ground(sketch: Sketch, at: Point, away: Point = DOWN, width: float = 8) -> None:
    """The fixed frame: a line through `at`, hatched on the side `away`."""
    along = away * UP * width / 2
    sketch.line(at - along, at + along)
    depth = 1.8 * away
    sketch.hatch([at - along, at + along, at + along + depth, at - along + depth], spacing=1)
