"""Charts of a student's own data: a scatter plot, a histogram and box plots."""

import math
import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated

from pydantic import Field

from examsmith.generator.figures import annotations as note
from examsmith.generator.figures import axes, sizes
from examsmith.generator.figures.base import (
    Drawing,
    Figure,
    FigureError,
    Label,
    Measures,
    Settings,
    Values,
)
from examsmith.generator.figures.geometry import LEFT, RIGHT, UP, rectangle, round_step
from examsmith.generator.figures.sketch import BLACK, BOLD, GRID, OUTLINE, PALE, WHITE, Sketch

MOST_BARS = 40
_BOX_HEIGHT, _BOX_PITCH = 8, 14
_WHISKER_REACH = 1.5

Data = Annotated[str, Measures(None, "list", in_own_unit=True)]
OnAxis = Annotated[str, Measures(None, in_own_unit=True)]


class DataAxis(Settings):
    """An axis along which data lie."""

    label: Label = ""
    """Its name. The unit is added in brackets."""
    unit: str = ""
    """The unit of its graduations."""
    min: OnAxis | None = None
    """Its lowest value. By default a graduation below the data."""
    max: OnAxis | None = None
    """Its highest value. By default a graduation above the data."""

    def read(self, values: Values, formula: str) -> list[float]:
        """The items of a list, in the axis's unit."""
        return [float(f"{values.convert(si, self.unit):.12g}") for si in values.numbers(formula)]

    def title(self, values: Values) -> str:
        return axes.title(values, values.label(self.label), self.unit)

    def ruler(
        self, values: Values, data: Sequence[float], length: float, ticks: int, *, log: bool = False
    ) -> axes.Ruler:
        least, most = min(data), max(data)
        room = 0.02 * (most - least) or 0.1 * abs(most) or 1
        spare = 1 if most > least else 2
        below = least - room if least < 0 else max(0, least - room)
        low = axes.bound(values, self.min, self.unit, least / spare if log else below)
        high = axes.bound(values, self.max, self.unit, most * spare if log else most + room)
        slack = 1e-9 * abs(high - low)
        if least < low - slack or most > high + slack:
            message = f"the data run from {least:g} to {most:g}, which is past their axis"
            raise FigureError(f"{message}; widen its `min` and `max`, or leave them out")
        ruler = (axes.LogRuler if log else axes.Ruler).fitting(low, high, length, ticks)
        return ruler.widened(low=self.min is None, high=self.max is None)


class Coordinates(DataAxis):
    """One axis of a scatter plot, with its data."""

    values: Data
    """The list of the points' coordinates along this axis."""
    log: bool = False
    """Gives each power of ten the same length."""


class Scatter(Figure):
    """Points whose coordinates are two lists."""

    x: Coordinates
    """The horizontal axis."""
    y: Coordinates
    """The vertical axis."""
    fit: bool = False
    """Draws the least-squares line. On a log axis, it fits the logarithms."""
    grid: bool = True
    """Draws a grid to read values from."""
    blank: bool = False
    """Draws only the axes, for the student to plot on."""

    def readable(self) -> Iterator[str]:
        if not self.blank:
            yield from (self.x.values, self.y.values)

    def draw(self, values: Values) -> Drawing:
        xs, ys = (axis.read(values, axis.values) for axis in (self.x, self.y))
        if len(xs) != len(ys):
            raise FigureError(
                f"x has {len(xs)} values and y has {len(ys)}; give both the same number"
            )
        x = self.x.ruler(values, xs, axes.WIDTH, 10, log=self.x.log)
        y = self.y.ruler(values, ys, axes.HEIGHT + 16, 8, log=self.y.log)
        across, up = list(map(x.place, xs)), list(map(y.place, ys))
        sketch = Sketch()
        if self.grid:
            axes.draw_grid(sketch, x, y)
        axes.draw_axes(sketch, x, axes.from_below(y), self.x.title(values), self.y.title(values))
        axes.graduate(sketch, values, x, y)
        if self.blank:
            return sketch.finish()
        if self.fit:
            if len(set(xs)) < 2:
                raise FigureError("no line fits points that all have one x; remove `fit`")
            slope, intercept = statistics.linear_regression(across, up)
            line = [complex(at, slope * at + intercept) for at in (0, x.length)]
            for stroke in axes.clipped(line, x, y):
                sketch.line(*stroke, pen=OUTLINE)
        for at in zip(across, up, strict=True):
            sketch.circle(complex(*at), 0.7, BLACK, None)
        return sketch.finish()


class Histogram(Figure):
    """How many values of a list fall in each class. A class holds its lower end, not its upper."""

    values: Data
    """The list."""
    label: Label = ""
    """The name of the horizontal axis."""
    unit: str = ""
    """The unit of its graduations."""
    width: OnAxis | None = None
    """The width of a class. By default a round one that gives about 5 to 10 classes."""
    start: OnAxis | None = None
    """Where a class starts. By default at a multiple of the width."""
    count_label: Label = ""
    """The name of the vertical axis."""
    blank: bool = False
    """Draws only the axes, for the student to draw on."""

    def readable(self) -> Iterator[str]:
        if not self.blank:
            yield self.values

    def _width(self, values: Values, data: Sequence[float]) -> float:
        if self.width is None:
            span = max(data) - min(data) or 0.1 * abs(data[0]) or 1
            return round_step(span / (3 + math.log2(len(data))))
        width = axes.bound(values, self.width, self.unit, 0) - values.convert(0, self.unit)
        if width <= 0 or (max(data) - min(data)) / width >= MOST_BARS:
            cure = f"take a `width` that gives 1 to {MOST_BARS} classes"
            raise FigureError(f"classes of {width:g} do not suit the data; {cure}")
        return width

    def draw(self, values: Values) -> Drawing:
        axis = DataAxis(label=self.label, unit=self.unit)
        data = axis.read(values, self.values)
        width, start = self._width(values, data), axes.bound(values, self.start, self.unit, 0)
        counts = Counter(math.floor(round((value - start) / width, 6)) for value in data)
        edges = {n: start + n * width for n in range(min(counts), max(counts) + 2)}
        low, high = start + (min(edges) - 0.5) * width, start + (max(edges) + 0.5) * width
        x = axes.Ruler.fitting(low, high, axes.WIDTH, 10)
        y = axes.Ruler.fitting(0, max(counts.values()) + 1, axes.HEIGHT, 10)
        y = replace(y, step=max(1, y.step)).widened(low=False, high=True)
        sketch = Sketch()
        for place in map(y.place, y.ticks(int(y.step) if y.step <= 5 else 2)[1:]):
            sketch.line(place * UP, complex(x.length, place), pen=GRID)
        for n, count in () if self.blank else sorted(counts.items()):
            left, right = x.place(edges[n]), x.place(edges[n + 1])
            sketch.shape(rectangle(left, 0, right, y.place(count)), PALE)
        title = values.label(self.count_label) or values.word("count")
        axes.draw_axes(sketch, x, y, axis.title(values), title)
        texts = {
            e: sizes.plain(values, e * (abs(e) > 1e-9 * width), digits=8) for e in edges.values()
        }
        axes.graduate(sketch, values, x, y, texts)
        return sketch.finish()


class BoxPlot(Figure, DataAxis):
    """The quartiles and the extremes of a list, or of several along one axis."""

    values: Data | list[Data]
    """The list; or several, each with a box of its own."""
    names: list[Label] = Field(default_factory=list)
    """The text beside each box."""
    outliers: bool = False
    """Stops each whisker within 1.5 times the box's length, and draws what lies beyond as dots."""
    blank: bool = False
    """Draws only the axis, for the student to draw on."""

    @property
    def _lists(self) -> list[str]:
        return [self.values] if isinstance(self.values, str) else self.values

    def readable(self) -> Iterator[str]:
        if not self.blank:
            yield from self._lists

    def draw(self, values: Values) -> Drawing:
        if not self._lists or len(self.names) not in (0, len(self._lists)):
            raise FigureError("each box needs a list and a name; give as many `names` as `values`")
        samples = [self.read(values, formula) for formula in self._lists]
        x = self.ruler(values, [value for data in samples for value in data], axes.WIDTH, 10)
        height = _BOX_PITCH * len(samples)
        sketch = Sketch()
        for place in map(x.place, x.ticks(4 if f"{x.step:e}"[0] == "2" else 5)):
            sketch.line(place, complex(place, height), pen=GRID)
        note.arrow(sketch, 0, x.length + axes.OVERSHOOT)
        sketch.label(x.length + axes.OVERSHOOT, self.title(values), RIGHT)
        axes.graduate_across(sketch, x, x.numbered(values))
        for index, (formula, data) in enumerate(zip(self._lists, samples, strict=True)):
            middle = height - _BOX_PITCH * (index + 0.5)
            if self.names:
                sketch.label(
                    complex(-1, middle), values.label(self.names[index]), LEFT, italics=False
                )
            if not self.blank:
                shares = (f"quantile({formula}, {share})" for share in (0.25, 0.5, 0.75))
                quartiles = [x.place(values.convert(values.number(q), self.unit)) for q in shares]
                self._draw_box(sketch, list(map(x.place, data)), quartiles, middle)
        return sketch.finish("draw fewer boxes")

    def _draw_box(
        self, sketch: Sketch, data: list[float], quartiles: list[float], y: float
    ) -> None:
        first, median, third = quartiles
        reach = _WHISKER_REACH * (third - first) + 1e-6 if self.outliers else math.inf
        inside = [place for place in data if first - reach <= place <= third + reach]
        half = _BOX_HEIGHT / 2
        sketch.line(complex(min(inside), y), complex(max(inside), y))
        for end in (min(inside), max(inside)):
            sketch.line(complex(end, y - half / 2), complex(end, y + half / 2))
        sketch.shape(rectangle(first, y - half, third, y + half), PALE)
        sketch.line(complex(median, y - half), complex(median, y + half), pen=BOLD)
        for place in sorted(set(data) - set(inside)):
            sketch.circle(complex(place, y), 0.7, WHITE)
