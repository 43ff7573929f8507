"""A stack of parts with a clearance, and the chain of dimensions that sets it."""

from itertools import accumulate, pairwise

from pydantic import Field

from examsmith.generator.figures import annotations as note
from examsmith.generator.figures import sizes
from examsmith.generator.figures.base import Drawing, Figure, Label, Length, Settings, Values
from examsmith.generator.figures.geometry import LEFT, RIGHT, UP, path, rectangle
from examsmith.generator.figures.lettering import text_width
from examsmith.generator.figures.sketch import OUTLINE, THIN, Sketch

WIDTH, GAP, SHOULDER = 85, 6, 7
FLOOR, STACK = -9, 12
GAP_LEVEL, CHAIN_PITCH = STACK + 7, 8


class Link(Settings):
    """A part, and its dimension in the chain."""

    length: Length
    """Its nominal length."""
    label: Label
    """The label of its dimension."""
    part: Label = ""
    """Its number or name, written on it."""


class DimensionChain(Figure):
    """The clearance, drawn much enlarged, is the sum of `outer` less the sum of `inner`."""

    outer: list[Link] = Field(min_length=1, max_length=5)
    """The parts that enclose the stack, from left to right."""
    inner: list[Link] = Field(min_length=1, max_length=6)
    """The parts stacked inside them, from left to right."""
    clearance_label: Label = "J"
    """The label of the clearance."""
    blank: bool = False
    """Leaves out the chain, and keeps room for the student to draw it."""

    def draw(self, values: Values) -> Drawing:
        inner, outer = _widths(values, self.inner, WIDTH - GAP), _widths(values, self.outer, WIDTH)
        total = max(sum(inner) + GAP, sum(outer))
        inside, outside = _faces(inner, total - GAP), _faces(outer, total)
        sketch = Sketch()
        for index, (left, right) in enumerate(pairwise(outside)):
            outline = path((left, 0), (right, 0))
            if index == len(outer) - 1:
                edge = right + SHOULDER
                outline += path((right, STACK), (edge, STACK), (edge, FLOOR))
            else:
                outline += path((right, FLOOR))
            if index == 0:
                outline += path((-SHOULDER, FLOOR), (-SHOULDER, STACK), (0, STACK))
            else:
                outline += path((left, FLOOR))
            sketch.cut(outline, 45 if index % 2 else -45, 2.4)
            _name(sketch, complex(left + right, FLOOR) / 2, values.label(self.outer[index].part))
        for index, (left, right) in enumerate(pairwise(inside)):
            sketch.cut(rectangle(left, 0, right, STACK - 2), -45 if index % 2 else 45, 1.4)
            middle = complex(left + right, STACK - 2) / 2
            _name(sketch, middle, values.label(self.inner[index].part))

        start, end = complex(total - GAP, GAP_LEVEL), complex(total, GAP_LEVEL)
        for offset in (0.3j, -0.3j):
            sketch.line(start + offset, end + offset - 2, pen=THIN)
        note.arrowhead(sketch, end, RIGHT, 2.8)
        sketch.label(end + 0.5, values.label(self.clearance_label), RIGHT)
        levels = GAP_LEVEL + CHAIN_PITCH, GAP_LEVEL + 2 * CHAIN_PITCH
        sketch.reserve((levels[1] + 5) * UP)
        note.extension(sketch, complex(total - GAP, STACK - 2), start)
        note.extension(sketch, complex(total, STACK), end)
        if not self.blank:
            self._chain(sketch, values, inside, outside, *levels)
        return sketch.finish()

    def _chain(
        self,
        sketch: Sketch,
        values: Values,
        inside: list[float],
        outside: list[float],
        low: float,
        high: float,
    ) -> None:
        """Draws the chain, from the tail of the clearance's arrow back to its tip."""
        for links, faces, level, sense in (
            (self.inner, inside, low, LEFT),
            (self.outer, outside, high, RIGHT),
        ):
            for link, (left, right) in zip(links, pairwise(faces), strict=True):
                tail, tip = (left, right) if sense == RIGHT else (right, left)
                note.arrow(sketch, complex(tail, level), complex(tip, level), OUTLINE)
                sketch.label(complex((left + right) / 2, level), values.label(link.label), UP)
        for x in inside[1:]:
            sketch.guide(x, STACK - 2, low + 1.2, THIN)
        for x in outside:
            sketch.guide(x, 0, high + 1.2, THIN)


def _widths(values: Values, links: list[Link], total: float) -> list[float]:
    """The parts' widths: in proportion to their lengths, but never too narrow for their texts."""
    lengths = [sizes.length(values, "length", link.length) for link in links]
    return [
        max(
            total * length / sum(lengths),
            *(text_width(values.label(text)) + 4 for text in (link.label, link.part)),
        )
        for link, length in zip(links, lengths, strict=True)
    ]


def _faces(widths: list[float], total: float) -> list[float]:
    return [total * edge / sum(widths) for edge in accumulate(widths, initial=0.0)]


def _name(sketch: Sketch, at: complex, text: str) -> None:
    """Writes a part's name on a clear patch, as hatching close to a digit hides it."""
    if text:
        half = text_width(text) / 2 + 1.2
        sketch.shape([at + corner for corner in rectangle(-half, -2.3, half, 2.3)], pen=None)
        sketch.label(at, text, italics=False)
