"""Plane geometry. A point is a complex number: millimetres to the right, and upwards."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

Point = complex
Outline = Sequence[Point]

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
ARC_STEP = math.radians(4)


@dataclass(frozen=True, slots=True)
class Rectangle:
    """An upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Outline) -> "Rectangle":
        xs, ys = [p.real for p in points], [p.imag for p in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    def overlaps(self, other: "Rectangle") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )


def polar(radius: float, angle: float) -> Point:
    return cmath.rect(radius, angle)


def heading(start: Point, end: Point) -> Point:
    """The unit vector from one point to another."""
    return (end - start) / abs(end - start) if end != start else RIGHT


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    steps = max(2, math.ceil(abs(end - start) / ARC_STEP))
    return [centre + polar(radius, start + (end - start) * i / steps) for i in range(steps + 1)]


def sector(centre: Point, inner: float, outer: float, start: float, end: float) -> list[Point]:
    return arc(centre, outer, start, end) + arc(centre, inner, end, start)


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return path((left, bottom), (right, bottom), (right, top), (left, top))


def path(*corners: tuple[float, float]) -> list[Point]:
    return [complex(x, y) for x, y in corners]


def mirrored(outline: Outline) -> list[Point]:
    """The image of an outline in the horizontal axis."""
    return [point.conjugate() for point in outline]


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


def hatching(outline: Outline, angle: float, spacing: float) -> Iterator[tuple[Point, Point]]:
    """The strokes that hatch a polygon.

    They are cut here because SVG patterns and clips are slow, and blur in some PDF viewers.
    """
    turn = polar(1, angle)
    corners = [point / turn for point in outline]
    crossings: dict[int, list[float]] = {}
    for a, b in zip(corners, [*corners[1:], corners[0]], strict=True):
        low, high = sorted((a.imag, b.imag))
        for row in range(math.ceil(low / spacing), math.ceil(high / spacing)):
            share = (row * spacing - a.imag) / (b.imag - a.imag)
            crossings.setdefault(row, []).append(a.real + share * (b.real - a.real))
    for row, xs in sorted(crossings.items()):
        xs.sort()
        for start, end in zip(xs[::2], xs[1::2], strict=True):
            yield complex(start, row * spacing) * turn, complex(end, row * spacing) * turn


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is not below `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))
