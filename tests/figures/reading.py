"""Reading a drawing back, from its SVG or from the PDF that it prints to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import pypdfium2
import typst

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
    for element in ElementTree.fromstring(svg).iter(f"{SVG}path"):
        for data in element.attrib["d"].split("M")[1:]:
            ends = [step.split()[-2:] for step in re.split("[LA]", data.rstrip("Z"))]
            points = [complex(float(x), -float(y)) for x, y in ends]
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
