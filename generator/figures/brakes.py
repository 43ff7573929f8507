"""Disc, band and drum brakes. They keep the angles of the values, but are not to scale."""

import math
from typing import Literal

from examsmith.generator.figures import annotations as note
from examsmith.generator.figures import sizes
from examsmith.generator.figures.base import (
    Angle,
    Drawing,
    Figure,
    FigureError,
    Label,
    Length,
    Values,
)
from examsmith.generator.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Point,
    arc,
    clamp,
    polar,
    rectangle,
    sector,
)
from examsmith.generator.figures.lettering import text_width
from examsmith.generator.figures.sketch import (
    BOLD,
    CENTRE,
    DARK,
    GREY,
    OUTLINE,
    PALE,
    THIN,
    WHITE,
    Pen,
    Sketch,
)

QUARTER = math.pi / 2


class DiscBrake(Figure):
    """A disc and its pad seen along the axis, and from the side between its two pads."""

    outer: Length
    """The outer radius of the pad."""
    inner: Length
    """The inner radius of the pad."""
    half_angle: Angle
    """Half the angle that the pad covers, from 5° to 90°."""
    outer_label: Label = ""
    """The label of the outer radius. With no label, it is not drawn."""
    inner_label: Label = ""
    """The label of the inner radius. With no label, it is not drawn."""
    half_angle_label: Label = ""
    """The label of the half-angle. With no label, it is not drawn."""
    force_label: Label = ""
    """The label of the force on each pad. With no label, it is not drawn."""

    def draw(self, values: Values) -> Drawing:
        real_outer, real_inner = sizes.radii(values, self.outer, self.inner)
        half = sizes.angle(values, "half_angle", self.half_angle, 5, 90)
        outer, disc = 21, 22.5
        inner = outer * clamp(real_inner / real_outer, 0.35, 0.85)
        sketch = Sketch()
        sketch.circle(0, disc, PALE)
        sketch.circle(0, 3.5, WHITE)
        sketch.shape(sector(0, inner, outer, QUARTER - half, QUARTER + half), GREY)
        note.centre_lines(sketch, 0, disc + 2.5)
        for size, label, turn in ((outer, self.outer_label, 0.5), (inner, self.inner_label, 1.2)):
            if text := values.label(label):
                angle = max(QUARTER + half, 2.1) + turn
                sketch.line(*arc(0, size, QUARTER + half, angle + 0.12), pen=THIN)
                note.radius(sketch, 0, size, angle, text, disc + 3)
        if text := values.label(self.half_angle_label):
            sketch.line(polar(disc + 6, QUARTER - half), 0, (disc + 6) * UP, pen=THIN)
            note.angle_arc(sketch, 0, disc + 4.5, QUARTER - half, QUARTER)
            middle = polar(1, QUARTER - half / 2)
            sketch.label((disc + 5.5) * middle, text, middle)

        text = values.label(self.force_label)
        x = disc + max(21, text_width(text) + 11)
        sketch.shape(rectangle(x - 9, -3.5, x + 9, 3.5))
        sketch.shape(rectangle(x - 1.5, -disc, x + 1.5, disc), PALE)
        sketch.line(x - 12, x + 12, pen=CENTRE)
        low = inner * math.cos(half) if half < 1 else inner / 2
        low = max(low, 5)
        for side in (-1, 1):
            sketch.shape(rectangle(x + 1.5 * side, low, x + 3.5 * side, outer), GREY)
            sketch.shape(rectangle(x + 3.5 * side, low, x + 4.7 * side, outer))
            if text:
                tip = complex(x + 4.7 * side, (inner + outer) / 2)
                note.arrow(sketch, tip + 10 * side, tip, BOLD)
                sketch.label(tip + 2 * side - 0.6j, text, complex(side, -1))
        return sketch.finish()


class BandBrake(Figure):
    """A band round a drum that turns clockwise, which makes the left end the tight one."""

    wrap: Angle
    """The angle of contact, from 30° to 340°."""
    wrap_label: Label = ""
    """The label of that angle. With no label, it is not drawn."""
    radius_label: Label = ""
    """The label of the drum's radius. With no label, it is not drawn."""
    tight_label: Label = ""
    """Text at the tight end."""
    slack_label: Label = ""
    """Text at the slack end."""

    def draw(self, values: Values) -> Drawing:
        wrap = sizes.angle(values, "wrap", self.wrap, 30, 340)
        drum, band = 18, 18.6
        start, end = QUARTER - wrap / 2, QUARTER + wrap / 2
        sketch = Sketch()
        sketch.circle(0, drum, PALE)
        sketch.circle(0, 2, WHITE)
        note.centre_lines(sketch, 0, 5)
        note.turning(sketch, 0, 11, QUARTER + 0.55, QUARTER - 0.55, OUTLINE)

        # Past half a turn the ends converge: they stop short of meeting, or else cross.
        meeting = band * math.tan(math.pi - wrap / 2) if wrap > 3.3 else math.inf
        crossed = meeting < 13
        free = meeting + 14 if crossed else min(19, meeting - 2)
        tips = []
        for angle, sense, label in ((end, 1, self.tight_label), (start, -1, self.slack_label)):
            direction = polar(sense, angle) * UP
            tip = polar(band, angle) + free * direction
            note.arrowhead(sketch, tip, direction, 3.6)
            tips.append(tip - 3 * direction)
            outwards = RIGHT if tip.real > 0 else LEFT
            sketch.label(tip + 2.5 * outwards, values.label(label), outwards + 0.5 * DOWN)
        sketch.line(tips[1], *arc(0, band, start, end), tips[0], pen=Pen(0.9))

        if text := values.label(self.wrap_label):
            sketch.line(polar(band + 6, start), 0, polar(band + 6, end), pen=THIN)
            note.angle_arc(sketch, 0, band + 4.5, start, end)
            sketch.label((band + 4.5) * UP, text, UP)
        # The radius keeps away from the free ends of the band.
        angle = 0.5 if wrap > 2.8 else -0.9
        note.radius(sketch, 0, drum, angle, values.label(self.radius_label), band + 7)
        return sketch.finish()


class DrumBrake(Figure):
    """Two shoes pivoted at the foot of a drum that turns clockwise: the right one leads."""

    radius: Length
    """The inner radius of the drum."""
    pivot: Length
    """The distance from the drum's axis to each pivot."""
    arm: Length
    """The distance from a pivot to the line of the force."""
    start: Angle
    """Where a lining starts, as an angle from the line through the axis and its pivot."""
    end: Angle
    """Where a lining ends, measured likewise: at most 150°."""
    radius_label: Label = ""
    """The label of the radius. With no label, it is not drawn."""
    pivot_label: Label = ""
    """The label of the distance to the pivot. With no label, it is not drawn."""
    arm_label: Label = ""
    """The label of the force's arm. With no label, it is not drawn."""
    start_label: Label = ""
    """The label of the first angle. With no label, it is not drawn."""
    end_label: Label = ""
    """The label of the second angle. With no label, it is not drawn."""
    force_label: Label = ""
    """The label of the force that parts the shoes."""
    rotation: Literal["clockwise", "anticlockwise"] = "clockwise"
    """The way the drum turns. Anticlockwise, the left shoe leads."""

    def draw(self, values: Values) -> Drawing:
        radius = sizes.length(values, "radius", self.radius)
        distance = sizes.length(values, "pivot", self.pivot)
        arm = sizes.length(values, "arm", self.arm)
        if distance >= radius or arm >= distance + radius:
            raise FigureError(
                "the pivots and the force must lie inside the drum; require "
                f"`{self.pivot} < {self.radius}` and `{self.arm} < {self.pivot} + {self.radius}`"
            )
        start = sizes.angle(values, "start", self.start, 0, 140)
        end = sizes.angle(values, "end", self.end, round(math.degrees(start) + 10, 6), 150)

        drum = 30
        # The right pivot lies a little off the vertical, to leave room for the left one.
        origin = -QUARTER + math.radians(10)
        pivot = polar(drum * clamp(distance / radius, 0.62, 0.83), origin)
        height = clamp(pivot.imag + arm * drum / radius, 0.55 * drum, 0.8 * drum)
        sketch = Sketch()
        sketch.circle(0, drum + 2.2, PALE)
        sketch.circle(0, drum, WHITE)
        push = self._shoes(sketch, drum, pivot, height, origin + start, origin + end)
        note.centre_lines(sketch, 0, 4)
        sense = 1 if self.rotation == "clockwise" else -1
        note.turning(sketch, 0, drum + 5, QUARTER + 0.25 * sense, QUARTER - 0.25 * sense, OUTLINE)
        for side in (-1, 1):
            note.arrow(sketch, complex(side, height), complex(side * push, height), BOLD)
        sketch.label(complex(0, height - 1.5), values.label(self.force_label), DOWN, backed=True)

        for angle, label, size in ((start, self.start_label, 5), (end, self.end_label, 9)):
            if text := values.label(label):
                reach = drum + size + 1.2
                sketch.line(polar(reach, origin), 0, polar(reach, origin + angle), pen=THIN)
                note.angle_arc(sketch, 0, drum + size, origin, origin + angle)
                if size == 5:
                    foot = polar(drum + size + 2.5, origin) - 1
                    sketch.label(foot - 2.5 * (angle < 0.2), text, LEFT)
                else:
                    outwards = polar(1, origin + 0.7 * angle)
                    sketch.label((drum + size) * outwards, text, outwards)
        self._lengths(sketch, values, drum, -pivot.conjugate(), complex(-push, height))
        return sketch.finish()

    @staticmethod
    def _shoes(
        sketch: Sketch, drum: float, pivot: Point, height: float, start: float, end: float
    ) -> float:
        """Draws both shoes, and returns how far from the middle the force meets them."""
        back, web, push = drum - 2, drum - 7, 9.5
        top = math.acos(push / back)
        foot = math.acos(1.2 / back)
        heel = math.acos(1.2 / web)
        shoe = [
            *arc(0, back, -foot, max(top, end)),
            complex(push, math.sqrt(back**2 - push**2)),
            complex(push, min(height - 2.5, web - 4)),
            *arc(0, web, 0.75, -heel + 0.55),
            pivot + 2.5 + 3j,
            complex(1.2, pivot.imag + 3),
        ]
        for outline, fill in ((shoe, PALE), (sector(0, back, drum, start, end), DARK)):
            sketch.shape(outline, fill)
            sketch.shape([-point.conjugate() for point in outline], fill)
        for pin in (pivot, -pivot.conjugate()):
            sketch.circle(pin, 1.3, WHITE)
        return push

    def _lengths(
        self, sketch: Sketch, values: Values, drum: float, pivot: Point, push: Point
    ) -> None:
        if text := values.label(self.pivot_label):
            note.span(sketch, 0, pivot)
            sketch.label(pivot * 0.36, text, LEFT, backed=True)
        if text := values.label(self.radius_label):
            note.arrow(sketch, 0, polar(drum, math.pi - 0.12))
            sketch.label(complex(-11, 2.2), text, UP, backed=True)
        if text := values.label(self.arm_label):
            low, high = (complex(-drum - 7, point.imag) for point in (pivot, push))
            note.extension(sketch, pivot, low)
            note.extension(sketch, push, high)
            note.dimension(sketch, low, high, text)
