"""The graduated axes of a graph."""

import math
from dataclasses import dataclass
from itertools import pairwise

from examsmith.generator.figures import annotations as note
from examsmith.generator.figures import sizes
from examsmith.generator.figures.base import FigureError, Values
from examsmith.generator.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, clamp, round_step
from examsmith.generator.figures.lettering import text_width
from examsmith.generator.figures.sketch import GRID, THIN, Sketch

TICK_SIZE = 3.0
OVERSHOOT = 6
EDGE = 1e-3


@dataclass(frozen=True)
class Ruler:
    """Lays the numbers from `low` to `high` along `length` millimetres."""

    low: float
    high: float
    length: float
    step: float

    @classmethod
    def fitting(cls, low: float, high: float, length: float, ticks: int) -> "Ruler":
        if not 1e-9 * max(abs(low), abs(high), 1e-90) < high - low < 1e100:
            raise FigureError(
                f"an axis would run from {low:g} to {high:g}; give it a `min` below its `max`"
            )
        return cls(low, high, length, round_step((high - low) / ticks))

    def place(self, value: float) -> float:
        return self.length * (value - self.low) / (self.high - self.low)

    @property
    def origin(self) -> float:
        """Where the other axis crosses: at zero, or else at the nearest end."""
        return self.place(clamp(0, self.low, self.high))

    def ticks(self, split: int = 1) -> list[float]:
        step = self.step / split
        first, last = math.ceil(self.low / step - 1e-6), math.floor(self.high / step + 1e-6)
        return [index * step for index in range(first, last + 1)]


def title(values: Values, text: str, unit: str) -> str:
    return f"{text} ({values.printed(None, unit).strip()})".strip() if unit else text


def draw_grid(sketch: Sketch, x: Ruler, y: Ruler) -> None:
    for place in map(x.place, x.ticks(2)):
        sketch.line(place, complex(place, y.length), pen=GRID)
    for place in map(y.place, y.ticks(2)):
        sketch.line(place * UP, complex(x.length, place), pen=GRID)


def draw_axes(sketch: Sketch, x: Ruler, y: Ruler, x_title: str, y_title: str) -> None:
    right, top = complex(x.length + OVERSHOOT, y.origin), (y.length + OVERSHOOT - 1) * UP
    note.arrow(sketch, y.origin * UP, right)
    note.arrow(sketch, 0, top)
    sketch.label(right, x_title, RIGHT)
    sketch.label(top, y_title, UP)


def graduate(sketch: Sketch, values: Values, x: Ruler, y: Ruler) -> None:
    """Numbers go along the left and lower edges, where no curve can cross them."""
    if y.origin:
        sketch.line(0, x.length, pen=THIN)
    for tick in y.ticks():
        at = y.place(tick) * UP
        sketch.line(at, at - 1, pen=THIN)
        sketch.label(at - 1, sizes.plain(values, tick, digits=10), LEFT, size=TICK_SIZE)
    texts = {tick: sizes.plain(values, tick, digits=10) for tick in x.ticks()}
    widest = max(text_width(text, TICK_SIZE) for text in texts.values())
    every = math.ceil((widest + 1.5) / x.place(x.low + x.step))
    for index, (tick, text) in enumerate(texts.items()):
        at = complex(x.place(tick), 0)
        sketch.line(at, at - 1j, pen=THIN)
        if index % every == 0:
            sketch.label(at - 1j, text, DOWN, size=TICK_SIZE)


def clipped(curve: list[Point], x: Ruler, y: Ruler) -> list[list[Point]]:
    """The stretches of a curve that lie within the axes."""
    strokes: list[list[Point]] = []
    joined = False
    for a, b in pairwise(curve):
        enter, leave = 0.0, 1.0
        for start, end, size in ((a.real, b.real, x.length), (a.imag, b.imag, y.length)):
            low, high = -EDGE - start, size + EDGE - start
            if start != end:
                first, last = sorted((low / (end - start), high / (end - start)))
                enter, leave = max(enter, first), min(leave, last)
            elif not low <= 0 <= high:
                leave = -1
        if enter <= leave:
            if not joined:
                strokes.append([a + enter * (b - a)])
            strokes[-1].append(a + leave * (b - a))
        joined = enter <= leave == 1
    return strokes
