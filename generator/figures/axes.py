"""The graduated axes of a graph."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

from examsmith.core.quantities.numbers import SUPERSCRIPTS
from examsmith.generator.figures import annotations as note
from examsmith.generator.figures import sizes
from examsmith.generator.figures.base import FigureError, Values
from examsmith.generator.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, clamp, round_step
from examsmith.generator.figures.lettering import text_width
from examsmith.generator.figures.sketch import GRID, THIN, Pen, Sketch

TICK_SIZE = 3.0
OVERSHOOT = 6
EDGE = 1e-3
CURVE = Pen(0.5)
WIDTH, HEIGHT = 105, 44
_DECADE = Pen(0.16, colour="#777")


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

    def numbered(self, values: Values) -> dict[float, str]:
        return {tick: sizes.plain(values, tick, digits=10) for tick in self.ticks()}

    def widened(self, *, low: bool, high: bool) -> "Ruler":
        """The same ruler, with those ends moved out to a graduation."""
        return replace(
            self,
            low=math.floor(self.low / self.step + 1e-6) * self.step if low else self.low,
            high=math.ceil(self.high / self.step - 1e-6) * self.step if high else self.high,
        )


class LogRuler(Ruler):
    """Gives each power of ten the same length. `step` is in decades."""

    @classmethod
    def fitting(cls, low: float, high: float, length: float, ticks: int) -> "Ruler":
        if low <= 0:
            raise FigureError(f"a log axis would reach {low:g}; keep its values above zero")
        decades = Ruler.fitting(math.log10(low), math.log10(max(low, high)), length, ticks)
        return cls(low, high, length, max(1, decades.step))

    def place(self, value: float) -> float:
        if value <= 0:
            return -100 * self.length  # off the axis, where a curve is cut
        return self.length * math.log(value / self.low) / math.log(self.high / self.low)

    def _multiples(self, digits: Iterable[int]) -> list[float]:
        powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
        found = (
            float(f"{d}e{power}") for d in digits for power in powers if power % self.step == 0
        )
        return sorted(v for v in found if self.low * (1 - 1e-9) <= v <= self.high * (1 + 1e-9))

    def ticks(self, split: int = 1) -> list[float]:
        if split > 1 and self.step == 1:
            return self._multiples(range(1, 10))
        for digits in ((1,), (1, 2, 5), range(1, 10)):
            if len(ticks := self._multiples(digits)) > 2:
                return ticks
        return Ruler.fitting(self.low, self.high, self.length, 5).ticks()

    def numbered(self, values: Values) -> dict[float, str]:
        powers = {tick: round(math.log10(tick)) for tick in self.ticks()}
        are_powers = all(math.isclose(tick, 10.0**power) for tick, power in powers.items())
        if not are_powers or all(-3 < power < 4 for power in powers.values()):
            return super().numbered(values)
        return {tick: "10" + str(power).translate(SUPERSCRIPTS) for tick, power in powers.items()}

    def widened(self, *, low: bool, high: bool) -> Ruler:
        return replace(
            self,
            low=10.0 ** math.floor(math.log10(self.low) + 1e-6) if low else self.low,
            high=10.0 ** math.ceil(math.log10(self.high) - 1e-6) if high else self.high,
        )


def bound(values: Values, formula: str | None, unit: str, default: float) -> float:
    """An end of an axis, in the axis's unit."""
    if formula is None:
        return default
    value = sizes.finite(values, formula)
    return values.convert(value, unit) if unit else value


def spread(start: float, end: float, steps: int, *, log: bool = False) -> list[float]:
    """Places that lie evenly along an axis, both ends included."""
    if not log:
        return [start + (end - start) * step / steps for step in range(steps + 1)]
    if start <= 0:
        raise FigureError(f"a curve on a log axis starts at {start:g}; start it above zero")
    return [start * (end / start) ** (step / steps) for step in range(steps + 1)]


def title(values: Values, text: str, unit: str) -> str:
    return f"{text} ({values.printed(None, unit).strip()})".strip() if unit else text


def draw_grid(sketch: Sketch, x: Ruler, y: Ruler) -> None:
    for ruler, along, across in ((x, RIGHT, y.length * UP), (y, UP, x.length * RIGHT)):
        numbered = ruler.ticks() if isinstance(ruler, LogRuler) else []
        for ticks, pen in ((ruler.ticks(2), GRID), (numbered, _DECADE)):
            for place in map(ruler.place, ticks):
                sketch.line(place * along, place * along + across, pen=pen)


def from_below(y: Ruler) -> Ruler:
    """For `draw_axes`: keeps the horizontal axis at the foot when all the heights are negative."""
    return replace(y, low=0, high=1) if y.high < 0 else y


def draw_axes(sketch: Sketch, x: Ruler, y: Ruler, x_title: str, y_title: str) -> None:
    right, top = complex(x.length + OVERSHOOT, y.origin), (y.length + OVERSHOOT - 1) * UP
    note.arrow(sketch, y.origin * UP, right)
    note.arrow(sketch, 0, top)
    sketch.label(right, x_title, RIGHT)
    sketch.label(top, y_title, UP)


def graduate(
    sketch: Sketch, values: Values, x: Ruler, y: Ruler, x_texts: dict[float, str] | None = None
) -> None:
    """Graduates the axes. Numbers go along the left and lower edges, clear of the curves."""
    if y.origin:
        sketch.line(0, x.length, pen=THIN)
    for tick, text in y.numbered(values).items():
        at = y.place(tick) * UP
        sketch.line(at, at - 1, pen=THIN)
        sketch.label(at - 1, text, LEFT, size=TICK_SIZE)
    graduate_across(sketch, x, x_texts or x.numbered(values))


def graduate_across(sketch: Sketch, x: Ruler, texts: dict[float, str]) -> None:
    """Ticks under the horizontal axis, with as many of their numbers as there is room for."""
    widest = max(text_width(text, TICK_SIZE) for text in texts.values())
    gap = min((x.place(b) - x.place(a) for a, b in pairwise(texts)), default=x.length)
    every = math.ceil((widest + 1.5) / gap)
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
