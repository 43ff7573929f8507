"""Reading a drawing back, from its SVG or from the PDF that it prints to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, islice
from pathlib import Path
from xml.etree import ElementTree

import pypdfium2
import typst

from examsmith.generator.figures.geometry import Rectangle

SVG = "{http://www.w3.org/2000/svg}"
MM_PER_POINT = 25.4 / 72


@dataclass(frozen=True)
class Stroke:
    """One unbroken line or outline, as complex points in millimetres with y upwards."""

    points: list[complex]
    fill: str
    width: float

    @property
    def xs(self) -> tuple[float, float]:
        return min(p.real for p in self.points), max(p.real for p in self.points)

    @property
    def ys(self) -> tuple[float, float]:
        return min(p.imag for p in self.points), max(p.imag for p in self.points)


def strokes(svg: str, fill: str | None = None, width: float | None = None) -> list[Stroke]:
    found = []
    root = ElementTree.fromstring(svg)
    moves = {child: group.get("transform", "") for group in root.iter(f"{SVG}g") for child in group}
    for element in root.iter(f"{SVG}path"):
        right, down = map(float, re.findall(r"[-\d.]+", moves.get(element, "0 0")))
        for data in element.attrib["d"].split("M")[1:]:
            ends = [step.split()[-2:] for step in re.split("[LA]", data.rstrip("Z"))]
            points = [complex(float(x) + right, -float(y) - down) for x, y in ends]
            pen = float(element.get("stroke-width", 0))
            found.append(Stroke(points, element.attrib["fill"], pen))
    return [s for s in found if fill in (None, s.fill) and width in (None, s.width)]


def labels(svg: str) -> list[ElementTree.Element]:
    return list(ElementTree.fromstring(svg).iter(f"{SVG}text"))


def texts(svg: str) -> list[str]:
    return ["".join(label.itertext()) for label in labels(svg)]


def printed(svgs: Sequence[str], folder: Path) -> pypdfium2.PdfDocument:
    """A page for each image, exactly its size."""
    pages = []
    for index, svg in enumerate(svgs):
        (folder / f"{index}.svg").write_text(svg, encoding="utf-8")
        pages.append(f'#page(width: auto, height: auto, margin: 0pt, image("{index}.svg"))')
    source = folder / "figures.typ"
    source.write_text("\n".join(pages), encoding="utf-8")
    return pypdfium2.PdfDocument(typst.compile(str(source), ignore_system_fonts=True))


def misplaced_labels(svg, page):
    """The labels that leave the frame once printed, and the pairs that overlap."""
    glyphs = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])
    boxes = []
    for label in labels(svg):
        text = "".join(label.itertext())
        # Typst writes each glyph of an SVG as its own object.
        count = len(re.sub("ff[il]?|f[il]", "f", text))  # a ligature is one glyph
        bounds = [glyph.get_bounds() for glyph in islice(glyphs, count)]
        corners = [complex(*pair) for box in bounds for pair in (box[:2], box[2:])]
        boxes.append((text, Rectangle.around(corners)))
    assert next(glyphs, None) is None

    width, height = page.get_size()
    outside = [
        text
        for text, box in boxes
        if not (0 < box.left < box.right < width and 0 < box.bottom < box.top < height)
    ]
    pairs = combinations(boxes, 2)
    return outside + [(a, b) for (a, one), (b, other) in pairs if one.overlaps(other)]
