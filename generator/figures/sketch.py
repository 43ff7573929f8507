"""A sheet of paper in millimetres, whose frame fits whatever is drawn on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element, tostring

from examsmith.generator.figures import lettering
from examsmith.generator.figures.base import Drawing, FigureError
from examsmith.generator.figures.geometry import UP, Outline, Point, Rectangle, hatching, rectangle

MAX_WIDTH, MAX_HEIGHT = 165, 210
MARGIN = 1.0
LABEL_GAP = 0.8

BLACK, DARK, GREY, PALE, WHITE = "#000", "#555", "#bbb", "#e8e8e8", "#fff"


@dataclass(frozen=True, slots=True)
class Pen:
    """A style of line."""

    width: float
    dashes: str | None = None
    colour: str = BLACK


BOLD = Pen(0.6)
OUTLINE = Pen(0.35)
THIN = Pen(0.18)
DASHED = Pen(0.18, "1.4 0.9")
CENTRE = Pen(0.18, "5 0.9 0.6 0.9")
GRID = Pen(0.13, colour=GREY)


class Sketch:
    """Shapes cover those drawn before them. Labels lie on top, and never on one another."""

    def __init__(self) -> None:
        self._paths: list[tuple[Pen | None, str | None, list[str]]] = []
        self._texts: list[Element] = []
        self._labels: list[Rectangle] = []
        self._extent: list[Point] = []

    @property
    def box(self) -> Rectangle:
        return Rectangle.around(self._extent)

    def reserve(self, *points: Point) -> None:
        """Keep these points in the frame, as room for the student to draw in."""
        self._extent += points

    def line(self, *points: Point, pen: Pen = OUTLINE) -> None:
        self._extent += points
        self._add(_polyline(points), pen, None)

    def guide(self, x: float, bottom: float, top: float, pen: Pen) -> None:
        """An upright line that breaks off at the labels already written."""
        crossed = [box for box in self._labels if box.left - 0.3 < x < box.right + 0.3]
        for box in sorted(crossed, key=lambda box: box.bottom):
            if bottom < box.bottom < top:
                self.line(complex(x, bottom), complex(x, box.bottom), pen=pen)
            if box.bottom < top:
                bottom = max(bottom, box.top)
        if bottom < top:
            self.line(complex(x, bottom), complex(x, top), pen=pen)

    def shape(self, outline: Outline, fill: str | None = WHITE, pen: Pen | None = OUTLINE) -> None:
        self._extent += outline
        self._add(_polyline(outline) + "Z", pen, fill)

    def circle(
        self, centre: Point, radius: float, fill: str | None = None, pen: Pen | None = OUTLINE
    ) -> None:
        self._extent += (centre - radius * (1 + 1j), centre + radius * (1 + 1j))
        half = f"A{radius:.2f} {radius:.2f} 0 0 0 "
        left, right = _pair(centre - radius), _pair(centre + radius)
        # Quarters, as rounding the ends of a half circle would shift its centre.
        top, bottom = _pair(centre + radius * UP), _pair(centre - radius * UP)
        self._add(f"M{right}{half}{top}{half}{left}{half}{bottom}{half}{right}Z", pen, fill)

    def hatch(self, outline: Outline, degrees: float = 45, spacing: float = 1.6) -> None:
        self._extent += outline
        for stroke in hatching(outline, math.radians(degrees), spacing):
            self._add(_polyline(stroke), THIN, None)

    def cut(self, outline: Outline, degrees: float = 45, spacing: float = 1.6) -> None:
        """A part seen in section."""
        self.shape(outline)
        self.hatch(outline, degrees, spacing)

    def label(
        self,
        at: Point,
        text: str,
        side: Point = 0,
        *,
        slide: Point | None = None,
        size: float = lettering.SIZE,
        turned: bool = False,
        italics: bool = True,
        backed: bool = False,
    ) -> None:
        """Write beside `at`, towards `side` (0: centred on it).

        A label that would touch an earlier one moves along `slide`, or else along `side`.
        `turned` text reads from the right; `backed` text blanks out what lies under it.
        """
        runs = lettering.runs(text)
        if not runs:
            return
        width = lettering.text_width(text, size)
        if width > MAX_WIDTH:
            raise FigureError(f"the label '{text[:30]}…' is wider than the page; shorten it")
        height = size * (lettering.ASCENT + lettering.DESCENT)
        half = complex(height, width) / 2 if turned else complex(width, height) / 2
        centre = self._free_place(_beside(at, side, half), half, slide or side or UP)
        box = Rectangle.around((centre - half, centre + half))
        self._labels.append(box)
        self._extent += (centre - half, centre + half)
        if backed:
            self.shape(rectangle(box.left - 0.3, box.bottom, box.right + 0.3, box.top), pen=None)
        if not italics:
            runs = tuple(replace(run, italic=False) for run in runs)
        drop = size * lettering.ASCENT - height / 2
        self._texts.append(_text(runs, centre + (drop if turned else -drop * UP), size, turned))

    def place(self, other: "Sketch", origin: Point) -> None:
        """Adds a whole sketch, whose origin goes there."""
        self._extent += (point + origin for point in other._extent)
        self._texts.append(
            _element("g", other._elements(), transform=f"translate({_pair(origin)})")
        )

    def _elements(self) -> list[Element]:
        return [*(_path(*path) for path in self._paths), *self._texts]

    def finish(self, cure: str = "shorten its labels") -> Drawing:
        """The SVG. `cure` tells the author what to do if it does not fit on a page."""
        box = self.box
        width = round(box.right - box.left + 2 * MARGIN, 1)
        height = round(box.top - box.bottom + 2 * MARGIN, 1)
        require_fit(width, height, cure)
        image = _element(
            "svg",
            self._elements(),
            xmlns="http://www.w3.org/2000/svg",
            width=f"{width}mm",
            height=f"{height}mm",
            viewBox=f"{round(box.left - MARGIN, 2)} {round(-box.top - MARGIN, 2)} {width} {height}",
            font_family=lettering.FONT,
            font_size=lettering.SIZE,
            # A browser with neither font shrinks its own, often wider, to the same x-height.
            style=f"font-size-adjust:{lettering.X_HEIGHT}",
            text_anchor="middle",
            stroke_linejoin="round",
        )
        return Drawing(tostring(image, "unicode"), width, height)

    def _add(self, data: str, pen: Pen | None, fill: str | None) -> None:
        # Few elements typeset faster. Filled shapes stay apart, since each hides the last.
        if fill is None and self._paths and self._paths[-1][:2] == (pen, None):
            self._paths[-1][2].append(data)
        else:
            self._paths.append((pen, fill, [data]))

    def _free_place(self, centre: Point, half: Point, slide: Point) -> Point:
        padded = half + (0.4 + 0.02j)
        while True:
            box = Rectangle.around((centre - padded, centre + padded))
            if not any(box.overlaps(other) for other in self._labels):
                return centre
            centre += 0.5 * slide / abs(slide)


def require_fit(width: float, height: float, cure: str) -> None:
    if width > MAX_WIDTH or height > MAX_HEIGHT:
        raise FigureError(
            f"the drawing needs {width:.0f} × {height:.0f} mm, and a page holds "
            f"{MAX_WIDTH} × {MAX_HEIGHT} mm; {cure}"
        )


def _beside(at: Point, side: Point, half: Point) -> Point:
    """The centre of a box that touches `at` from `side` without covering it."""
    if not side:
        return at
    side /= abs(side)
    # A slanting side puts the box's corner at the point, and an upright one its edge.
    across, up = (max(-1, min(1, 3 * part)) for part in (side.real, side.imag))
    return at + LABEL_GAP * side + complex(across * half.real, up * half.imag)


def _pair(point: Point) -> str:
    return f"{point.real:.2f} {-point.imag:.2f}"


def _polyline(points: Outline) -> str:
    return "M" + "L".join(map(_pair, points))


def _element(tag: str, children: Sequence[Element] = (), **attributes: object) -> Element:
    """An SVG element. `font_size` stands for `font-size`, and a None is left out."""
    kept = {name.replace("_", "-"): str(v) for name, v in attributes.items() if v is not None}
    element = Element(tag, kept)
    element.extend(children)
    return element


def _path(pen: Pen | None, fill: str | None, data: list[str]) -> Element:
    return _element(
        "path",
        d="".join(data),
        fill=fill or "none",
        stroke=pen and pen.colour,
        stroke_width=pen and pen.width,
        stroke_dasharray=pen and pen.dashes,
    )


def _text(runs: tuple[lettering.Run, ...], anchor: Point, size: float, turned: bool) -> Element:
    x, y = round(anchor.real, 2), round(-anchor.imag, 2)
    text = _element(
        "text",
        x=x,
        y=y,
        font_size=None if size == lettering.SIZE else size,
        transform=f"rotate(-90 {x} {y})" if turned else None,
    )
    lowered = False
    for run in runs:
        # dy rather than baseline-shift, which Firefox ignores.
        shift = round((run.subscript - lowered) * size * lettering.SUBSCRIPT_DROP, 2)
        lowered = run.subscript
        span = _element(
            "tspan",
            dy=shift or None,
            font_size=round(size * lettering.SUBSCRIPT_SIZE, 2) if run.subscript else None,
            font_style="italic" if run.italic else None,
        )
        span.text = run.text
        text.append(span)
    return text
