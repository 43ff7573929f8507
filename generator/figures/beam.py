"""A straight beam with its supports and loads."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Literal, Self

from pydantic import Field, model_validator

from examsmith.generator.figures import annotations as note
from examsmith.generator.figures import sizes
from examsmith.generator.figures.base import (
    Drawing,
    Figure,
    FigureError,
    Label,
    Length,
    Settings,
    Values,
)
from examsmith.generator.figures.geometry import DOWN, LEFT, RIGHT, UP, path, rectangle
from examsmith.generator.figures.lettering import text_width
from examsmith.generator.figures.sketch import BOLD, OUTLINE, PALE, THIN, WHITE, Sketch

WIDTH = 115
HALF_DEPTH = 1.3
SPREAD_HEIGHT, FORCE_HEIGHT = 7, 13


class NamedPoint(Settings):
    """A point along a beam."""

    name: Label = ""
    """Its letter."""
    at: Length
    """Its distance from the origin."""


class BeamPoint(NamedPoint):
    """A point along a beam, and what holds it."""

    support: Literal["pin", "roller", "fixed"] | None = None
    """The support there, if any."""


class Load(Settings):
    """A force, a couple, or a load spread evenly."""

    at: Length
    """Where it acts, or where a spread load starts."""
    to: Length | None = None
    """Where a spread load ends."""
    direction: Literal["down", "up", "clockwise", "anticlockwise"] = "down"
    """Which way it acts. `clockwise` and `anticlockwise` make it a couple."""
    label: Label = ""
    """Its text."""

    @model_validator(mode="after")
    def _couples_act_at_a_point(self) -> Self:
        if self.to is not None and self.direction not in ("down", "up"):
            raise ValueError("a couple acts at one point; remove `to`")
        return self


class Beam(Figure):
    """A beam that runs from its first point to its last. Arrows do not show a load's size."""

    points: list[BeamPoint] = Field(min_length=2, max_length=12)
    """Its ends and the points between, from left to right."""
    loads: list[Load] = Field(default_factory=list, max_length=12)
    """What acts on it."""
    spans: list[Label] = Field(default_factory=list)
    """The label of the dimension from each point to the next. An empty text draws none."""

    @model_validator(mode="after")
    def _one_text_per_span(self) -> Self:
        if self.spans and len(self.spans) != len(self.points) - 1:
            raise ValueError(f"give {len(self.points) - 1} spans, one from each point to the next")
        return self

    def draw(self, values: Values) -> Drawing:
        places = [sizes.finite(values, point.at) for point in self.points]
        if any(a >= b for a, b in pairwise(places)):
            raise FigureError("each point must lie beyond the last; list them from left to right")

        def printed(formula: str) -> float:
            share = (sizes.finite(values, formula) - places[0]) / (places[-1] - places[0])
            if not -1e-9 <= share <= 1 + 1e-9:
                raise FigureError(
                    f"the load at '{formula}' is off the beam; "
                    "keep it between the first point and the last"
                )
            return WIDTH * share

        xs = [printed(point.at) for point in self.points]
        sketch = Sketch()
        sketch.shape(rectangle(0, -HALF_DEPTH, WIDTH, HALF_DEPTH), PALE)
        for point, x in zip(self.points, xs, strict=True):
            sketch.line(complex(x, -HALF_DEPTH), complex(x, HALF_DEPTH), pen=THIN)
            if point.support:
                _support(sketch, x, point.support)
            # Names go under the beam and to one side, clear of supports and extension lines.
            side = RIGHT if x == 0 and point.support == "fixed" else LEFT
            offset = 2 if point.support in ("pin", "roller") else 0.3
            at = complex(x, -HALF_DEPTH) + offset * side
            sketch.label(at, values.label(point.name), side + DOWN, slide=DOWN, italics=False)
        self._loads(sketch, values, printed)
        self._spans(sketch, values, xs)
        return sketch.finish()

    def _loads(self, sketch: Sketch, values: Values, printed: Callable[[str], float]) -> None:
        """Draws the loads, all above the beam, which leaves the underside to the dimensions."""
        spread: list[tuple[float, float, float]] = []
        texts = []
        for load in self.loads:
            if load.to is not None:
                start, end = sorted((printed(load.at), printed(load.to)))
                under = (top for a, b, top in spread if a < end - 0.1 and start < b - 0.1)
                base = max((top + 5 for top in under), default=HALF_DEPTH)
                _spread(sketch, start, end, base, load.direction == "down")
                spread.append((start, end, base + SPREAD_HEIGHT))
                texts.append((start, end, base + SPREAD_HEIGHT, values.label(load.label)))
        height = max((top + 6 for _, _, top in spread), default=FORCE_HEIGHT)
        single = [(printed(load.at), load) for load in self.loads if load.to is None]
        for start, end, top, text in texts:
            inside = sorted(x for x, _ in single if start < x < end)
            a, b = max(pairwise([start, *inside, end]), key=lambda gap: gap[1] - gap[0])
            sketch.label(complex((a + b) / 2, top), text, UP, backed=True)
        for x, load in single:
            text = values.label(load.label)
            foot, top_end = complex(x, HALF_DEPTH), complex(x, height)
            if load.direction in ("down", "up"):
                ends = (top_end, foot) if load.direction == "down" else (foot, top_end)
                note.arrow(sketch, *ends, BOLD)
                sketch.label(top_end, text, UP)
            else:
                turn = (2.8, 0.3) if load.direction == "clockwise" else (0.3, 2.8)
                note.turning(sketch, x, 6, *turn, BOLD)
                sketch.label(complex(x, 6.5), text, UP, backed=True)

    def _spans(self, sketch: Sketch, values: Values, xs: list[float]) -> None:
        level = sketch.box.bottom - 5.5
        for index, label in enumerate(self.spans):
            if not (text := values.label(label)):
                continue
            for end in (index, index + 1):
                clear = {None: HALF_DEPTH + 0.7, "fixed": 7}.get(self.points[end].support, 9.5)
                note.extension(sketch, complex(xs[end], -clear), complex(xs[end], level))
            a, b = complex(xs[index], level), complex(xs[index + 1], level)
            if text_width(text) + 1 < abs(b - a):
                note.dimension(sketch, a, b, text)
            else:
                note.span(sketch, a, b)
                sketch.label((a + b) / 2 - 0.6j, text, DOWN)


def _support(sketch: Sketch, x: float, support: str) -> None:
    if support == "fixed":
        note.ground(sketch, x, LEFT if x < WIDTH / 2 else RIGHT, 13)
        return
    top, floor = -HALF_DEPTH, -7.0
    base = floor if support == "pin" else floor + 1.6
    sketch.shape(path((x, top), (x - 2.6, base), (x + 2.6, base)))
    if support == "roller":
        for wheel in (-1.5, 1.5):
            sketch.circle(complex(x + wheel, floor + 0.8), 0.8, WHITE, THIN)
    note.ground(sketch, complex(x, floor))


def _spread(sketch: Sketch, start: float, end: float, base: float, down: bool) -> None:
    top = base + SPREAD_HEIGHT
    sketch.line(complex(start, top), complex(end, top), pen=OUTLINE)
    gaps = max(1, math.ceil((end - start) / 5))
    for index in range(gaps + 1):
        x = start + (end - start) * index / gaps
        tail, tip = (top, base) if down else (base, top)
        note.arrow(sketch, complex(x, tail), complex(x, tip))
