"""Graphs of formulas: a general plot, and the bending-moment diagram of a beam."""

import math
from collections.abc import Iterator, Sequence
from typing import Annotated

from pydantic import Field

from examsmith.generator.figures import axes, sizes
from examsmith.generator.figures.base import (
    Amount,
    Drawing,
    Figure,
    FigureError,
    Label,
    Length,
    Measures,
    Settings,
    Values,
)
from examsmith.generator.figures.beam import WIDTH, NamedPoint
from examsmith.generator.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, clamp
from examsmith.generator.figures.sketch import BLACK, DASHED, GRID, PALE, THIN, Sketch

DIAGRAM_HEIGHT = 36
PLOT_SAMPLES, DIAGRAM_SAMPLES = 240, 80

Moment = Annotated[str, Measures("N.m")]


class Piece(Settings):
    """A formula, over a stretch of the horizontal axis."""

    formula: Amount
    """The height of the curve, in terms of the plot's variable."""
    start: Amount | None = None
    """Where it starts. By default it carries on from the piece before, or starts at zero."""
    end: Amount
    """Where it ends."""
    label: Label = ""
    """Text at its end."""


class MomentPiece(Settings):
    """The bending moment over one span, which starts where the last one ended."""

    formula: Moment
    """The moment, in terms of x."""
    end: Length
    """Where the span ends."""


class Axis(Settings):
    """One axis of a plot."""

    label: Label = ""
    """Its name. The unit is added in brackets."""
    unit: str = ""
    """The unit of its graduations."""
    min: Amount | None = None
    """Its lowest value. By default the curve's, and on the vertical axis zero if that is less."""
    max: Amount | None = None
    """Its highest value. By default the curve's."""
    log: bool = False
    """Gives each power of ten the same length."""


class Dot(Settings):
    """A point marked on a plot."""

    x: Amount
    """Its place along the horizontal axis."""
    y: Amount
    """Its height."""
    label: Label = ""
    """Its text."""


class Plot(Figure):
    """The graph of one formula or several."""

    pieces: list[Piece] = Field(min_length=1, max_length=40)
    """What is plotted. A piece with its own `start` begins a new curve."""
    variable: str = Field(default="x", pattern=r"^[A-Za-z][A-Za-z0-9_]*$")
    """The name that the formulas give to the horizontal coordinate."""
    x: Axis = Field(default_factory=Axis)
    """The horizontal axis."""
    y: Axis = Field(default_factory=Axis)
    """The vertical axis."""
    points: list[Dot] = Field(default_factory=list, max_length=40)
    """Points to mark."""
    grid: bool = False
    """Draws a grid to read values from."""
    shade: bool = False
    """Shades the area between the curve and the horizontal axis."""
    blank: bool = False
    """Draws only the axes, for the student to plot on."""

    def variables(self) -> dict[str, str]:
        return {self.variable: self.x.unit}

    def readable(self) -> Iterator[str]:
        if not self.blank:
            for piece in self.pieces:
                yield from filter(None, (piece.formula, piece.start, piece.end))
            for dot in self.points:
                yield from (dot.x, dot.y)

    def draw(self, values: Values) -> Drawing:
        stretches = [(piece.formula, piece.start, piece.end) for piece in self.pieces]
        if self.x.log and stretches[0][1] is None:
            stretches[0] = (self.pieces[0].formula, self.x.min, self.pieces[0].end)
        pieces = _sample(values, stretches, self.variable, PLOT_SAMPLES, log=self.x.log)
        dots = [complex(sizes.finite(values, d.x), sizes.finite(values, d.y)) for d in self.points]
        *pieces, dots = _converted(values, [*pieces, dots], self.x.unit, self.y.unit)
        everything = [point for piece in (*pieces, dots) for point in piece]
        x = _ruler(values, self.x, [point.real for point in everything], axes.WIDTH, 10)
        y = _ruler(values, self.y, [point.imag for point in everything], axes.HEIGHT, 7, zero=True)
        *pieces, dots = _placed([*pieces, dots], x, y)
        curves: list[list[Point]] = []
        for piece, points in zip(self.pieces, pieces, strict=True):
            if piece.start is not None or not curves:
                curves.append([])
            curves[-1] += points

        sketch = Sketch()
        if self.shade and not self.blank:
            for curve in curves:
                inside = [
                    complex(clamp(p.real, 0, x.length), clamp(p.imag, 0, y.length)) for p in curve
                ]
                sketch.shape(_down_to_axis(inside, y.origin), PALE, None)
        if self.grid:
            axes.draw_grid(sketch, x, y)
        titles = (axes.title(values, values.label(a.label), a.unit) for a in (self.x, self.y))
        axes.draw_axes(sketch, x, y, *titles)
        axes.graduate(sketch, values, x, y)
        if self.blank:
            return sketch.finish()
        # Labels come first, so that they blank out the grid but never a curve.
        for piece, points in zip(self.pieces, pieces, strict=True):
            if piece.label and (strokes := axes.clipped(points, x, y)):
                text = values.label(piece.label)
                sketch.label(strokes[-1][-1], text, RIGHT + UP, slide=UP, backed=self.grid)
        for dot, at in zip(self.points, dots, strict=True):
            if axes.clipped([at, at], x, y):
                side = DOWN if at.imag < y.origin and at.imag > 5 else UP
                text = values.label(dot.label)
                sketch.label(at + 0.4 * (side + 1), text, side + 0.4, slide=side, backed=self.grid)
                sketch.circle(at, 0.7, BLACK, None)
        for curve in curves:
            for stroke in axes.clipped(curve, x, y):
                sketch.line(*stroke, pen=axes.CURVE)
        return sketch.finish()


class BendingMoment(Figure):
    """The bending moment along a beam, as wide as a `beam` figure, with its extremes."""

    pieces: list[MomentPiece] = Field(min_length=1, max_length=12)
    """The spans, from x = 0 onwards."""
    points: list[NamedPoint] = Field(default_factory=list, max_length=12)
    """Points to name along the beam."""
    unit: str = "N.m"
    """The unit in which moments are printed."""
    label: Label = "M"
    """The name of the vertical axis."""
    blank: bool = False
    """Draws only the axes and the points, which tell nothing of the moment's size or sign."""

    def variables(self) -> dict[str, str]:
        return {"x": "m"}

    def readable(self) -> Iterator[str]:
        if not self.blank:
            yield from (piece.formula for piece in self.pieces)

    def draw(self, values: Values) -> Drawing:
        stretches = [(piece.formula, None, piece.end) for piece in self.pieces]
        pieces = _converted(values, _sample(values, stretches, "x", DIAGRAM_SAMPLES), "", self.unit)
        moments = [point.imag for piece in pieces for point in piece]
        largest = max(map(abs, moments)) or 1.0
        low, high = min(*moments, -0.05 * largest), max(*moments, 0.05 * largest)
        x = axes.Ruler.fitting(0, pieces[-1][-1].real, WIDTH, 10)
        y = axes.Ruler.fitting(low, high, DIAGRAM_HEIGHT, 4)

        sketch = Sketch()
        curve = [point for piece in _placed(pieces, x, y) for point in piece]
        if self.blank:
            y = axes.Ruler.fitting(-1, 1, DIAGRAM_HEIGHT + 12, 4)
            for place in map(y.place, y.ticks(2)):
                sketch.line(place * UP, complex(WIDTH, place), pen=GRID)
        else:
            sketch.shape(_down_to_axis(curve, y.origin), PALE, None)
            sketch.line(*_down_to_axis(curve, y.origin), pen=axes.CURVE)
        axes.draw_axes(sketch, x, y, "x", axes.title(values, values.label(self.label), self.unit))
        sketch.label(y.origin * UP, "0", LEFT)
        if not self.blank:
            for point in _extremes(pieces, largest):
                at = complex(x.place(point.real), y.place(point.imag))
                side = UP if point.imag > 0 else DOWN
                sketch.circle(at, 0.55, BLACK, None)
                text = sizes.plain(values, point.imag)
                sketch.label(
                    at, text, _clear_side(curve, at, side), slide=side, size=axes.TICK_SIZE
                )
        self._name_points(sketch, values, x, y)
        return sketch.finish()

    def _name_points(self, sketch: Sketch, values: Values, x: axes.Ruler, y: axes.Ruler) -> None:
        foot = min(0, sketch.box.bottom) - 1
        for point in self.points:
            place = x.place(sizes.finite(values, point.at))
            if not -1e-6 <= place <= WIDTH + 1e-6:
                raise FigureError(f"the point at '{point.at}' is off the beam; check `pieces`")
            sketch.guide(place, foot, y.length if place > 0.1 else 0, DASHED)
            sketch.line(complex(place, y.origin - 1), complex(place, y.origin + 1), pen=THIN)
            sketch.label(complex(place, foot), values.label(point.name), DOWN, italics=False)


def _sample(
    values: Values,
    pieces: Sequence[tuple[str, str | None, str]],
    variable: str,
    samples: int,
    *,
    log: bool = False,
) -> list[list[Point]]:
    """Points along each (formula, start, end) in SI units, about `samples` to the whole width."""
    bounds, end = [], 0.0
    for formula, first, last in pieces:
        start = end if first is None else sizes.finite(values, first)
        end = sizes.finite(values, last)
        if end <= start:
            raise FigureError(f"the piece '{formula}' does not end after it starts; mend its `end`")
        bounds.append((start, end))
    width = max(end for _, end in bounds) - min(start for start, _ in bounds)
    curves = []
    for (formula, _, _), (start, end) in zip(pieces, bounds, strict=True):
        share = 1 / len(pieces) if log else (end - start) / width
        places = axes.spread(start, end, 2 * math.ceil(max(2, samples * share / 2)), log=log)
        curves.append(
            [complex(at, sizes.finite(values, formula, **{variable: at})) for at in places]
        )
    return curves


def _converted(
    values: Values, curves: list[list[Point]], x_unit: str, y_unit: str
) -> list[list[Point]]:
    # Two conversions fix any unit, °C included, and spare one for each sample.
    (x0, x1), (y0, y1) = (
        (values.convert(0, unit), values.convert(1, unit)) if unit else (0, 1)
        for unit in (x_unit, y_unit)
    )
    return [
        [complex(x0 + p.real * (x1 - x0), y0 + p.imag * (y1 - y0)) for p in curve]
        for curve in curves
    ]


def _placed(curves: list[list[Point]], x: axes.Ruler, y: axes.Ruler) -> list[list[Point]]:
    return [[complex(x.place(p.real), y.place(p.imag)) for p in curve] for curve in curves]


def _ruler(
    values: Values, axis: Axis, data: list[float], length: float, ticks: int, zero: bool = False
) -> axes.Ruler:
    """An axis's ruler. With `zero`, an end that was not set extends to zero and to a graduation."""
    if axis.log:
        data = [value for value in data if value > 0] or data
    elif zero:
        data = [*data, 0 if any(data) else 1]
    low = axes.bound(values, axis.min, axis.unit, min(data))
    high = axes.bound(values, axis.max, axis.unit, max(data))
    ruler = (axes.LogRuler if axis.log else axes.Ruler).fitting(low, high, length, ticks)
    return ruler.widened(low=zero and axis.min is None, high=zero and axis.max is None)


def _down_to_axis(curve: list[Point], level: float) -> list[Point]:
    return [complex(curve[0].real, level), *curve, complex(curve[-1].real, level)]


def _clear_side(curve: list[Point], at: Point, side: Point) -> Point:
    """Leans a value's text away from the vertical axis, and from a curve that runs on past it."""
    beyond = [p for p in curve if abs(p.real - at.real) < 6 and ((p - at) / side).real > 0.3]
    if at.real < 6:
        return side + RIGHT
    if not beyond:
        return side
    return side + (LEFT if beyond[-1].real >= at.real else RIGHT)


def _extremes(pieces: list[list[Point]], largest: float) -> list[Point]:
    """The ends of each span and the peaks inside it, once each, leaving out the zeros."""
    found: list[Point] = []
    for piece in pieces:
        for point in (piece[0], *_peaks(piece, largest), piece[-1]):
            repeated = (
                found
                and math.isclose(found[-1].real, point.real, rel_tol=1e-3)
                and abs(found[-1].imag - point.imag) < 1e-4 * largest
            )
            if abs(point.imag) > 1e-6 * largest and not repeated:
                found.append(point)
    return found


def _peaks(piece: list[Point], largest: float) -> Iterator[Point]:
    """The peaks, each as the top of a parabola through three samples: exact under an even load."""
    for index, (a, b, c) in enumerate(zip(piece, piece[1:], piece[2:], strict=False)):
        bend = a.imag - 2 * b.imag + c.imag
        if abs(bend) > 1e-9 * largest:
            shift = (a.imag - c.imag) / (2 * bend)
            reach = (-1 if index == 0 else -0.5, 1 if index == len(piece) - 3 else 0.5)
            if reach[0] + 1e-6 < shift <= reach[1] + 1e-6:
                height = b.imag - (a.imag - c.imag) * shift / 4
                yield complex(b.real + shift * (c.real - b.real), height)
