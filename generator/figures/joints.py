"""The symbols of joints in kinematic diagrams, after ISO 3952."""

import math
from collections.abc import Callable
from string import ascii_uppercase
from typing import Literal, Self

from pydantic import Field, model_validator

from examsmith.generator.figures.base import Drawing, Figure, Label, Values
from examsmith.generator.figures.geometry import DOWN, UP, Point, arc, path, polar, rectangle
from examsmith.generator.figures.sketch import BLACK, GRID, WHITE, Pen, Sketch

JointType = Literal[
    "fixed",
    "revolute",
    "prismatic",
    "helical",
    "cylindrical",
    "spherical",
    "spherical_pin",
    "planar",
    "sphere_cylinder",
    "line_contact",
    "point_contact",
]
View = Callable[[Sketch, Point], None]

LINK = Pen(0.45)
CELL_WIDTH, CELL_HEIGHT, PER_ROW = 38, 20, 4
SLEEVE, BORE, STEM = 4.5, 2.3, 7


def _lines(sketch: Sketch, at: Point, *strokes: tuple[Point, ...]) -> None:
    for stroke in strokes:
        sketch.line(*(at + point for point in stroke), pen=LINK)


def _sleeve(sketch: Sketch, at: Point) -> None:
    sketch.shape([at + corner for corner in rectangle(-SLEEVE, -BORE, SLEEVE, BORE)], WHITE, LINK)
    _lines(sketch, at, (-BORE * UP, -STEM * UP))


def _fixed(sketch: Sketch, at: Point) -> None:
    _lines(sketch, at, (-8 + 3j, 8 + 3j), (3j, -6j))
    sketch.shape([at + corner for corner in path((-2.2, 3), (2.2, 3), (0, 0.6))], BLACK, None)


def _cylindrical(sketch: Sketch, at: Point) -> None:
    _sleeve(sketch, at)
    _lines(sketch, at, (-9, 9))


def _revolute(sketch: Sketch, at: Point) -> None:
    _cylindrical(sketch, at)
    _lines(sketch, at, (-6 - 2.3j, -6 + 2.3j), (6 - 2.3j, 6 + 2.3j))


def _prismatic(sketch: Sketch, at: Point) -> None:
    _sleeve(sketch, at)
    _lines(sketch, at, (-9, -SLEEVE), (SLEEVE, 9))


def _helical(sketch: Sketch, at: Point) -> None:
    _prismatic(sketch, at)
    thread = (complex(SLEEVE * (i / 18 - 1), 1.3 * math.sin(i * math.pi / 6)) for i in range(37))
    _lines(sketch, at, tuple(thread))


def _revolute_end(sketch: Sketch, at: Point) -> None:
    _bore(sketch, at)
    _lines(sketch, at, (polar(BORE + 0.4, 1), polar(STEM, 1)))


def _bore(sketch: Sketch, at: Point) -> None:
    sketch.circle(at, BORE + 0.4, WHITE, LINK)
    _lines(sketch, at, ((BORE + 0.4) * DOWN, STEM * DOWN))


def _cylindrical_end(sketch: Sketch, at: Point) -> None:
    _revolute_end(sketch, at)
    sketch.circle(at, 0.55, BLACK, None)


def _helical_end(sketch: Sketch, at: Point) -> None:
    _revolute_end(sketch, at)
    sketch.line(*arc(at, 1.5, -0.5 * math.pi, math.pi), pen=LINK)


def _prismatic_end(sketch: Sketch, at: Point) -> None:
    square = rectangle(-BORE, -BORE, BORE, BORE)
    sketch.shape([at + corner for corner in square], WHITE, LINK)
    _lines(sketch, at, (square[0], square[2]), (square[1], square[3]))
    _lines(sketch, at, (BORE * DOWN, STEM * DOWN), (BORE * UP, STEM * UP))


def _spherical(sketch: Sketch, at: Point) -> None:
    sketch.circle(at, 2.6, WHITE, LINK)
    sketch.line(*arc(at, 3.7, math.pi / 4, 7 * math.pi / 4), pen=LINK)
    _lines(sketch, at, (2.6, 9), (-3.7, -9))


def _spherical_pin(sketch: Sketch, at: Point) -> None:
    _spherical(sketch, at)
    _lines(sketch, at, (polar(2.6, 2.1), polar(5.8, 2.1)))


def _planar(sketch: Sketch, at: Point) -> None:
    _lines(sketch, at, (-6 + 0.7j, 6 + 0.7j), (-6 - 0.7j, 6 - 0.7j), (0.7j, 7j), (-0.7j, -7j))


def _ball(sketch: Sketch, at: Point) -> None:
    sketch.circle(at + 0.6j, 2.6, WHITE, LINK)
    _lines(sketch, at, (3.2j, 7j))


def _point_contact(sketch: Sketch, at: Point) -> None:
    _ball(sketch, at)
    _lines(sketch, at, (-6 - 2.2j, 6 - 2.2j), (-2.2j, -7j))


def _sphere_cylinder(sketch: Sketch, at: Point) -> None:
    _ball(sketch, at)
    sketch.shape([at + corner for corner in rectangle(-6, -2.6, 6, 0.4)], WHITE, LINK)
    _lines(sketch, at, (-2.6j, -7j))


def _sphere_cylinder_end(sketch: Sketch, at: Point) -> None:
    _ball(sketch, at)
    sketch.line(*arc(at + 0.6j, 3.4, math.pi, 2 * math.pi), pen=LINK)
    _lines(sketch, at, (-4 - 2.8j, 4 - 2.8j), (-2.8j, -7j))


def _line_contact(sketch: Sketch, at: Point) -> None:
    _lines(sketch, at, (-4 - 2j, -6 + 2.5j, 6 + 2.5j, 4 - 2j), (-8 - 2j, 8 - 2j))
    _lines(sketch, at, (2.5j, 7j), (-2j, -7j))


def _line_contact_end(sketch: Sketch, at: Point) -> None:
    _lines(sketch, at, (-2j, -2.6 + 2.5j, 2.6 + 2.5j, -2j), (-4 - 2j, 4 - 2j))
    _lines(sketch, at, (2.5j, 7j), (-2j, -7j))


# From the side, then along the axis where that differs.
VIEWS: dict[JointType, tuple[View, ...]] = {
    "fixed": (_fixed,),
    "revolute": (_revolute, _revolute_end),
    "prismatic": (_prismatic, _prismatic_end),
    "helical": (_helical, _helical_end),
    "cylindrical": (_cylindrical, _cylindrical_end),
    "spherical": (_spherical,),
    "spherical_pin": (_spherical_pin,),
    "planar": (_planar,),
    "sphere_cylinder": (_sphere_cylinder, _sphere_cylinder_end),
    "line_contact": (_line_contact, _line_contact_end),
    "point_contact": (_point_contact,),
}


class Joints(Figure):
    """One symbol, or a lettered row of several."""

    types: list[JointType] = Field(min_length=1, max_length=16)
    """The joints, in order."""
    labels: list[Label] | None = None
    """Text under each. By default A, B, C…, and none under a single joint."""

    @model_validator(mode="after")
    def _one_label_each(self) -> Self:
        if self.labels is not None and len(self.labels) != len(self.types):
            raise ValueError(f"give {len(self.types)} labels, one for each of `types`")
        return self

    def draw(self, values: Values) -> Drawing:
        count = len(self.types)
        labels = self.labels or list(ascii_uppercase if count > 1 else " ")
        columns = math.ceil(count / math.ceil(count / PER_ROW))
        sketch = Sketch()
        for index, joint in enumerate(self.types):
            row, column = divmod(index, columns)
            centre = complex(column * (CELL_WIDTH + 2), -row * (CELL_HEIGHT + 7))
            if count > 1:
                frame = rectangle(-CELL_WIDTH / 2, -CELL_HEIGHT / 2 - 4, CELL_WIDTH / 2, 9)
                sketch.shape([centre + corner for corner in frame], None, GRID)
            views = VIEWS[joint]
            for view, shift in zip(views, (-7, 11) if len(views) == 2 else (0,), strict=True):
                view(sketch, centre + shift)
            sketch.label(centre - 8.5j, values.label(labels[index]), DOWN, italics=False)
        return sketch.finish()
