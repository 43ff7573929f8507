"""Friction surfaces between two radii: a ring, a stack of discs and a cone."""

import math
from collections.abc import Iterator
from typing import Literal

from examsmith.generator.figures import annotations as note
from examsmith.generator.figures import sizes
from examsmith.generator.figures.base import (
    Angle,
    Count,
    Drawing,
    Figure,
    FigureError,
    Label,
    Length,
    Values,
)
from examsmith.generator.figures.geometry import (
    LEFT,
    RIGHT,
    UP,
    clamp,
    mirrored,
    path,
    polar,
    rectangle,
)
from examsmith.generator.figures.sketch import (
    CENTRE,
    DARK,
    GREY,
    PALE,
    THIN,
    WHITE,
    Sketch,
    require_fit,
)

MOST_FACES = 24
SMALLEST_INNER = 5
DIMENSION_PITCH = 7.5


class Annulus(Figure):
    """What the ring, the stack of discs and the cone share."""

    outer: Length
    """The outer radius of the rubbing surface."""
    inner: Length
    """The inner radius of the rubbing surface."""
    scale: sizes.Scale | None = None
    """Prints true to this scale, such as 1:2, with a scale bar."""
    outer_label: Label = ""
    """The label of the outer dimension. With no label, it is not drawn."""
    inner_label: Label = ""
    """The label of the inner dimension. With no label, it is not drawn."""
    dimensions: Literal["radii", "diameters"] = "radii"
    """Whether the two labels are on the radii or on the diameters."""

    def readable(self) -> Iterator[str]:
        if self.scale:
            yield from (self.outer, self.inner)

    def _printed_radii(self, values: Values, usual: float) -> tuple[float, float]:
        outer, inner = sizes.radii(values, self.outer, self.inner)
        if not self.scale:
            return usual, usual * clamp(inner / outer, 0.3, 0.9)
        outer, inner = (radius * sizes.ratio(self.scale) for radius in (outer, inner))
        require_fit(0, outer, sizes.SMALLER_SCALE)
        if inner < SMALLEST_INNER:
            raise FigureError(
                f"at {self.scale} the inner radius prints as {inner:.1f} mm, too small to measure; "
                f"choose a scale that makes it at least {SMALLEST_INNER} mm"
            )
        return outer, inner

    def _finish(self, sketch: Sketch, values: Values) -> Drawing:
        if not self.scale:
            return sketch.finish()
        sizes.scale_bar(sketch, values, self.scale)
        return sketch.finish(sizes.SMALLER_SCALE)


class Ring(Annulus):
    """A friction ring, seen along its axis."""

    def draw(self, values: Values) -> Drawing:
        outer, inner = self._printed_radii(values, 21)
        sketch = Sketch()
        sketch.circle(0, outer, GREY)
        sketch.circle(0, inner, WHITE)
        note.centre_lines(sketch, 0, outer + 2.5)
        for size, label, degrees in ((outer, self.outer_label, 40), (inner, self.inner_label, 140)):
            text, angle = values.label(label), math.radians(degrees)
            note.radius(sketch, 0, size, angle, text, outer + 3)
            if text and self.dimensions == "diameters":
                note.arrow(sketch, 0, -polar(size, angle))
        return self._finish(sketch, values)


class DiscStack(Annulus):
    """The upper half of a disc clutch in section. Each dark lining is one rubbing face."""

    faces: Count
    """The number of rubbing faces, from 1 to 24."""
    force_label: Label = ""
    """The label of the clamping force. With no label, it is not drawn."""

    def readable(self) -> Iterator[str]:
        yield self.faces
        yield from super().readable()

    def draw(self, values: Values) -> Drawing:
        faces = self._faces(values)
        outer, inner = self._printed_radii(values, 36)
        disc, lining = (2.4, 1.6) if faces <= 8 else (1.8, 1.2)
        end_plate, play = 4, min(2, inner / 5)
        hub, rim = inner - 2 * play, outer + 2 * play
        shaft = min(3, inner / 4)
        boss = 1.8 * shaft
        last = faces * (disc + lining) - disc
        right = last + end_plate

        sketch = Sketch()
        reach, web = right + 2, min(6, right - 1)
        drum = path(
            (-9, shaft), (-1.5, shaft), (-1.5, inner - play), (0, inner - play), (0, rim),
            (reach, rim), (reach, rim + 3), (-5, rim + 3), (-5, boss), (-9, boss),
        )  # fmt: skip
        spline = max(boss, hub - 3)
        carrier = path(
            (1, shaft), (web + 4, shaft), (web + 4, boss), (web, boss), (web, spline),
            (reach, spline), (reach, hub), (1, hub),
        )  # fmt: skip
        sketch.cut(drum)
        sketch.cut(carrier, -45)
        sketch.shape(rectangle(-16, -shaft, -1.5, shaft))
        sketch.shape(rectangle(1, -shaft, right + 14, shaft))
        for face in range(faces):
            x = face * (disc + lining)
            edge = x + lining + (end_plate if face == faces - 1 else disc)
            if face % 2:
                sketch.shape(rectangle(x + lining, inner - play, edge, rim), WHITE)
            else:
                sketch.shape(rectangle(x + lining, hub, edge, outer + play), PALE)
            sketch.shape(rectangle(x, inner, x + lining, outer), DARK, THIN)
        if text := values.label(self.force_label):
            middle = complex(right, (outer + inner) / 2)
            note.force(sketch, middle, LEFT, text)
        self._dimension(sketch, values, outer, inner)
        sketch.line(min(-19, sketch.box.left), right + 17, pen=CENTRE)
        return self._finish(sketch, values)

    def _faces(self, values: Values) -> int:
        faces = sizes.finite(values, self.faces)
        if abs(faces - round(faces)) > 1e-9 or not 1 <= round(faces) <= MOST_FACES:
            raise FigureError(f"'faces' is {faces:g}; make it a whole number, 1 to {MOST_FACES}")
        return round(faces)

    def _dimension(self, sketch: Sketch, values: Values, outer: float, inner: float) -> None:
        x = -20.0
        for size, label in ((inner, self.inner_label), (outer, self.outer_label)):
            if text := values.label(label):
                top = complex(x, size)
                note.extension(sketch, size * UP, top)
                # In a half section, a diameter runs past the axis and has one arrowhead.
                if self.dimensions == "diameters":
                    note.arrow(sketch, complex(x, -6), top)
                else:
                    note.span(sketch, x, top)
                note.upright_text(sketch, complex(x, size / 2), text, above=0)
                x -= DIMENSION_PITCH


class Cone(Annulus):
    """A cone clutch in section."""

    half_angle: Angle
    """The angle between the rubbing surface and the axis, from 3° to 75°."""
    half_angle_label: Label = ""
    """The label of that angle. With no label, it is not drawn."""
    force_label: Label = ""
    """The label of the axial force. With no label, it is not drawn."""

    def readable(self) -> Iterator[str]:
        yield from super().readable()
        if self.scale:
            yield self.half_angle

    def draw(self, values: Values) -> Drawing:
        slope = sizes.angle(values, "half_angle", self.half_angle, 3, 75)
        outer, inner = self._printed_radii(values, 23)
        if not self.scale:
            inner = max(inner, outer - 45 * math.tan(slope))
        depth = (outer - inner) / math.tan(slope)
        require_fit(depth, 2 * outer, sizes.SMALLER_SCALE)
        shaft, wall = min(3, inner / 3), 3.5
        lining = min(1.5 / math.cos(slope), inner / 4)
        rim = min(lining + 2.5 / math.cos(slope), inner / 2)
        web = min(3, depth)

        cup = path(
            (-3 - wall, shaft), (-3 - wall, inner + wall), (0, inner + wall),
            (depth, outer + wall), (depth, outer), (0, inner), (-3, inner), (-3, shaft),
        )  # fmt: skip
        plug = path(
            (0, inner - lining), (depth, outer - lining), (depth, outer - rim),
            (web, inner - rim + web * math.tan(slope)), (web, shaft), (0, shaft),
        )  # fmt: skip
        facing = path((0, inner), (depth, outer), (depth, outer - lining), (0, inner - lining))
        sketch = Sketch()
        for outline, degrees in ((cup, 60), (plug, -45)):
            sketch.cut(outline, degrees)
            sketch.cut(mirrored(outline), degrees)
        sketch.shape(rectangle(-15, -shaft, -3, shaft))
        sketch.shape(rectangle(0, -shaft, depth + 14, shaft))
        for half in (facing, mirrored(facing)):
            sketch.shape(half, DARK, THIN)
        if text := values.label(self.force_label):
            note.force(sketch, depth + 14, LEFT, text)
        self._dimension(sketch, values, complex(0, inner), complex(depth, outer))
        sketch.line(min(-18, sketch.box.left), depth + 14, pen=CENTRE)
        if text := values.label(self.half_angle_label):
            corner, size = complex(depth, outer), 17
            sketch.line(corner + size + 2, corner, corner + polar(size + 2, slope), pen=THIN)
            note.angle_arc(sketch, corner, size, 0, slope)
            sketch.label(corner + polar(size + 2, slope / 2), text, RIGHT)
        return self._finish(sketch, values)

    def _dimension(self, sketch: Sketch, values: Values, small: complex, large: complex) -> None:
        x = -18.0
        for corner, label in ((small, self.inner_label), (large, self.outer_label)):
            if text := values.label(label):
                top = complex(x, corner.imag)
                note.extension(sketch, corner, top)
                if self.dimensions == "diameters":
                    note.extension(sketch, corner.conjugate(), top.conjugate())
                note.span(sketch, top.conjugate() if self.dimensions == "diameters" else x, top)
                note.upright_text(sketch, complex(x, corner.imag / 2), text, above=0)
                x -= DIMENSION_PITCH
