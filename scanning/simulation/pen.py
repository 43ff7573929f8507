"""A pen that writes on the pictures of a paper's pages."""

from collections.abc import Sequence
from contextlib import closing
from random import Random

import cv2
import numpy as np
import pypdfium2 as pdfium
from PIL import Image, ImageDraw, ImageFont

from examsmith.core.exams.prints import Box
from examsmith.scanning.files import PDFIUM, Grey, rendered

MM = 200 / 25.4
Stroke = Sequence[tuple[float, float]]

# Each stroke's points, as two digits: across from 0 to 6, and down from 0 to 9.
_SIGNS = {
    "0": "30 10 03 07 29 49 67 62 40 20",
    "1": "12 30 30 39",
    "2": "02 20 50 53 09 09 69",
    "3": "01 30 61 53 24 24 55 67 39 08",
    "4": "30 06 06 66|43 49",
    "5": "60 10 10 04 04 33 65 68 39 08",
    "6": "50 21 05 08 39 68 65 34 06",
    "7": "00 60 60 29",
    "8": "51 30 01 13 56 68 39 08 16 53 51",
    "9": "61 30 01 04 35 62 61 61 67 49 18",
    "-": "05 45",
}
_MARKS = {".": [(1.0, 8.5), (1.4, 8.9)], ",": [(1.8, 8.0), (1.4, 9.5), (0.4, 11.0)]}


def page_pictures(pdf: bytes) -> list[Grey]:
    """The PDF's pages as pictures, at 200 dpi."""
    with PDFIUM, closing(pdfium.PdfDocument(pdf)) as document:
        return [rendered(page, 200 / 72) for page in document]


def _rounded(stroke: Stroke) -> Stroke:
    """Cuts the corners. A point given twice stays sharp."""
    points = np.array(stroke, float)
    for _ in range(3):
        near, far = (share * points[:-1] + (1 - share) * points[1:] for share in (0.75, 0.25))
        points = np.vstack([points[0], np.stack([near, far], 1).reshape(-1, 2), points[-1]])
    return [(x, y) for x, y in points]


class Pen:
    """A simulated pen. Lengths are in mm. A pencil is a pale pen with a grain."""

    def __init__(self, pages: list[Grey], seed: object, *, is_pencil: bool = False) -> None:
        self.pages = pages
        self.random = Random(str(seed))
        self.darkness = self.random.uniform(*((0.35, 0.55) if is_pencil else (0.7, 0.95)))
        self._grain = 0.5 if is_pencil else 0.0
        self._width = self.random.uniform(0.3, 0.5)

    def _shaken(self, stroke: Stroke, by: float) -> Stroke:
        shake = self.random.gauss
        shaken = {(x, y): (shake(x, by), shake(y, by)) for x, y in stroke}
        return [shaken[point] for point in stroke]

    def paste(self, page: int, x: float, y: float, writing: Grey) -> None:
        """Pastes real writing, which is black on white at 200 dpi."""
        under = self.pages[page - 1][round(y * MM) :, round(x * MM) :]
        under = under[: writing.shape[0], : writing.shape[1]]
        ink = (255 - writing[: under.shape[0], : under.shape[1]]) / max(255 - int(writing.min()), 1)
        grain = np.random.default_rng(self.random.getrandbits(32)).random(ink.shape) - 0.5
        under[:] = under * (1 - np.clip(ink * self.darkness * (1 + self._grain * grain), 0, 1))

    def draw(self, page: int, strokes: Sequence[Stroke]) -> None:
        lines = [np.array(_rounded(stroke)) for stroke in strokes]
        corner = np.vstack(lines).min(axis=0) - 1
        width, height = ((np.vstack(lines).max(axis=0) + 1 - corner) * MM).astype(int)
        large = np.full((3 * height, 3 * width), 255, np.uint8)
        points = [((line - corner) * 3 * MM).astype(np.int32) for line in lines]
        cv2.polylines(large, points, False, 0, round(3 * MM * self._width))
        writing = cv2.resize(large, (width, height), interpolation=cv2.INTER_AREA)
        self.paste(page, corner[0], corner[1], np.asarray(writing, np.uint8))

    def write(self, box: Box, text: str, inset: float = 4.0) -> float:
        """Writes numbers in strokes, and anything else in type. Returns the writing's width."""
        if not set(text) <= {*_SIGNS, *_MARKS}:
            font = ImageFont.load_default(round(MM * min(6, 1.7 * (box.width - 6) / len(text))))
            line = Image.new("L", (round(font.getlength(text)) + 4, round(9 * MM)), 255)
            ImageDraw.Draw(line).text((2, 0), text, 0, font)
            self.paste(box.page, box.x + inset, box.y + 2, np.asarray(line))
            return line.width / MM
        size = min(self.random.uniform(0.55, 0.68), (box.width - 6) / 8.5 / len(text))
        slant, x, strokes = self.random.uniform(0, 0.15), box.x + inset, []
        for sign in text:
            top = box.y + (min(box.height, 12) - 9 * size) / 2 + self.random.gauss(-0.4, 0.15)
            coded = (stroke.split() for stroke in _SIGNS.get(sign, "").split("|"))
            shapes = [[(float(a), float(b)) for a, b in map(tuple, points)] for points in coded]
            for stroke in [_MARKS[sign]] if sign in _MARKS else shapes:
                placed = [(x + size * (a + slant * (9 - b)), top + size * b) for a, b in stroke]
                strokes.append(self._shaken(placed, 0.08))
            x += size * (4.5 if sign in _MARKS else 6.5 if sign in "1-" else 8.5)
        self.draw(box.page, strokes)
        return x - box.x - inset

    def _across(self, box: Box, strokes: Sequence[Stroke], shake: float) -> None:
        """Draws strokes that are given in shares of the box."""
        placed = ([(box.x + a * box.width, box.y + b * box.height) for a, b in s] for s in strokes)
        self.draw(box.page, [self._shaken(stroke, shake) for stroke in placed])

    def cross(self, box: Box) -> None:
        self._across(box, [[(0.05, 0.05), (0.95, 0.95)], [(0.95, 0.05), (0.05, 0.95)]], 0.35)

    def check(self, box: Box) -> None:
        reach = self.random.uniform(0, 0.35)
        foot = (0.4, 0.85)
        self._across(box, [[(0.1, 0.5), foot, foot, (0.95 + reach, 0.05 - reach)]], 0.25)

    def strike(self, box: Box) -> None:
        slope = self.random.uniform(-0.1, 0.35)
        self._across(box, [[(0, 0.5 + slope), (0.5, 0.5), (1, 0.5 - slope)]], 0.3)

    def scribble(self, box: Box, step_mm: float = 1.3) -> None:
        """Scribbles over a box. A step of 0.25 mm blacks it out."""
        shares = np.arange(0, 1.01, step_mm / box.width)
        zigzag = [(float(share), float(turn % 2)) for turn, share in enumerate(shares)]
        self._across(box, [[point for point in zigzag for _ in "12"]], min(0.3, step_mm / 4))
