"""An open belt drive."""

import math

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
from examsmith.generator.figures.geometry import DOWN, LEFT, UP, arc, path, polar
from examsmith.generator.figures.sketch import BOLD, DARK, OUTLINE, PALE, THIN, WHITE, Sketch

LARGEST_PULLEY, SMALLEST_PULLEY, LONGEST_CENTRES = 20, 5, 62


class Belt(Figure):
    """The left pulley drives, clockwise, which makes the lower strand the tight one."""

    driver: Length
    """The radius of the driving pulley."""
    driven: Length
    """The radius of the driven pulley."""
    distance: Length
    """The distance between their axes."""
    groove: Angle | None = None
    """The whole angle of a V-belt's groove, from 20° to 90°. Adds a section of the groove."""
    driver_label: Label = ""
    """The label of the driving radius. With no label, it is not drawn."""
    driven_label: Label = ""
    """The label of the driven radius. With no label, it is not drawn."""
    distance_label: Label = ""
    """The label of the distance. With no label, it is not drawn."""
    wrap_label: Label = ""
    """The label of the angle of contact on the driver. With no label, it is not drawn."""
    groove_label: Label = ""
    """The label of the groove's angle. With no label, it is not drawn."""
    tight_label: Label = ""
    """Text on the tight strand."""
    slack_label: Label = ""
    """Text on the slack strand."""

    def draw(self, values: Values) -> Drawing:
        first, second, centres = self._printed_sizes(values)
        half_wrap = math.acos((second - first) / centres)
        # Both pulleys meet the upper strand in this direction from their centres.
        upper = math.pi - half_wrap
        sketch = Sketch()
        for centre, size in ((0, first), (centres, second)):
            sketch.circle(centre, size, PALE, THIN)
            sketch.circle(centre, 1, WHITE)
            note.centre_lines(sketch, centre, size + 2)
        belt = arc(0, first, upper, 2 * math.pi - upper) + arc(centres, second, -upper, upper)
        sketch.shape(belt, None, BOLD)
        # Only the larger pulley has room for an arrow that crosses nothing.
        note.turning(
            sketch, 0 if first > second else centres, 0.7 * max(first, second), -0.25, -1.3, OUTLINE
        )

        for label, side in ((self.slack_label, 1), (self.tight_label, -1)):
            normal = polar(1, side * upper)
            middle = centres / 2 + normal * (first + second) / 2
            note.arrowhead(sketch, middle - 1.7j * normal, -1j * normal, 3.4)
            inwards = LEFT if second > first else -LEFT
            sketch.label(middle + normal, values.label(label), normal, slide=normal + inwards)
        if text := values.label(self.wrap_label):
            reach = first + 6.5
            sketch.line(polar(reach, upper), 0, polar(reach, -upper), pen=THIN)
            note.angle_arc(sketch, 0, first + 5, upper, 2 * math.pi - upper)
            sketch.label(-first - 5, text, LEFT + 0.4 * DOWN)
        note.radius(sketch, 0, first, 2.45, values.label(self.driver_label), first + 8)
        note.radius(sketch, centres, second, 1.1, values.label(self.driven_label), second + 3)
        if text := values.label(self.distance_label):
            level = (sketch.box.bottom - 5) * UP
            for centre in (0, centres):
                note.extension(sketch, centre - 1j, centre + level)
            note.dimension(sketch, level, centres + level, text)
        if self.groove:
            groove = sizes.angle(values, "groove", self.groove, 20, 90)
            _groove(sketch, centres + second + 18, groove, values.label(self.groove_label))
        return sketch.finish()

    def _printed_sizes(self, values: Values) -> tuple[float, float, float]:
        first = sizes.length(values, "driver", self.driver)
        second = sizes.length(values, "driven", self.driven)
        centres = sizes.length(values, "distance", self.distance)
        if centres <= (first + second) * (1 + 1e-9):
            raise FigureError(
                f"the pulleys touch; add `{self.distance} > {self.driver} + {self.driven}` "
                "under `require`"
            )
        # A long drive is drawn shortened, so that its pulleys stay legible.
        factor = min(LARGEST_PULLEY / max(first, second), 1.3 * LONGEST_CENTRES / centres)
        factor = max(factor, 12 / max(first, second))
        first, second = (max(SMALLEST_PULLEY, size * factor) for size in (first, second))
        return first, second, max(first + second + 12, min(LONGEST_CENTRES, centres * factor))


def _groove(sketch: Sketch, x: float, angle: float, text: str) -> None:
    spread = math.tan(angle / 2)
    top, half_top = -5.0, 5.0
    depth = min(8, 0.8 * half_top / spread)

    def half(below: float) -> float:
        return half_top - below * spread

    rim = path(
        (-9, top), (-half_top, top), (-half(depth), top - depth), (half(depth), top - depth),
        (half_top, top), (9, top), (9, top - depth - 4), (-9, top - depth - 4),
    )  # fmt: skip
    low = 0.7 * depth
    belt = path((-half_top, top), (half_top, top), (half(low), top - low), (-half(low), top - low))
    sketch.cut([x + point for point in rim])
    sketch.shape([x + point for point in belt], DARK)
    if text:
        apex = complex(x, top - half_top / spread)
        flank = half_top / math.sin(angle / 2)
        edges = (math.pi - angle) / 2, (math.pi + angle) / 2
        for edge in edges:
            sketch.line(apex + polar(flank, edge), apex + polar(flank + 6, edge), pen=THIN)
        note.angle_arc(sketch, apex, flank + 4.5, *edges)
        sketch.label(apex + (flank + 4.5) * UP, text, UP)
