"""A scanned page beside the page as it was printed: what is print, and what is the student's."""

import io
from collections.abc import Iterable, Sequence
from contextlib import closing
from functools import cached_property
from typing import NamedTuple

import cv2
import numpy as np
import pypdfium2 as pdfium
from numpy.typing import NDArray
from PIL import Image

from examsmith.core.exams.prints import Box, Print
from examsmith.scanning.aligning import PIXELS_PER_MM as MM
from examsmith.scanning.files import PDFIUM, Grey, rendered

Mask = NDArray[np.bool_]

_PRINT_PIXELS_PER_MM = 4
_FAINTEST, _STRAY_INK, _CLEAR_INK = 17, 30, 56  # out of 255
_SMALLEST_STROKE_MM2 = 0.7
_FRAME_SHARE = 0.6


class Area(NamedTuple):
    """A rectangle, in pixels of the flattened page. `right` and `bottom` are just outside it."""

    left: int
    top: int
    right: int
    bottom: int

    @classmethod
    def of(cls, box: Box) -> "Area":
        left, top = round(box.x * MM), round(box.y * MM)
        return cls(left, top, left + round(box.width * MM), top + round(box.height * MM))

    @classmethod
    def around(cls, areas: Iterable["Area"]) -> "Area":
        lefts, tops, rights, bottoms = zip(*areas, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def slices(self) -> tuple[slice, slice]:
        return np.s_[max(self.top, 0) : max(self.bottom, 0), max(self.left, 0) : max(self.right, 0)]

    def grown(self, across_mm: float, down_mm: float | None = None) -> "Area":
        x, y = round(across_mm * MM), round((across_mm if down_mm is None else down_mm) * MM)
        return Area(self.left - x, self.top - y, self.right + x, self.bottom + y)

    def shifted(self, x: int, y: int) -> "Area":
        return Area(self.left + x, self.top + y, self.right + x, self.bottom + y)

    def inside(self, outer: "Area") -> "Area":
        """The same area, counted from the corner of `outer`."""
        return self.shifted(-outer.left, -outer.top)


class Blob(NamedTuple):
    """A connected patch of ink."""

    label: int
    area: Area
    mm2: float


def blobs(ink: Mask) -> tuple[NDArray[np.int32], list[Blob]]:
    """Each pixel's label, and the blobs."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(ink.astype(np.uint8))
    return np.asarray(labels, np.int32), [
        Blob(label, Area(x, y, x + width, y + height), pixels / MM**2)
        for label, (x, y, width, height, pixels) in enumerate(stats.tolist()[1:], 1)
    ]


def widened(mask: Mask, pixels: int) -> Mask:
    square = np.ones((2 * pixels + 1, 2 * pixels + 1), np.uint8)
    return np.asarray(cv2.dilate(mask.astype(np.uint8), square) > 0)


def cut(pixels: Grey, area: Area) -> Grey:
    """A copy of the area, which is 0 beyond the page."""
    piece, part = np.zeros((area.height, area.width), np.uint8), pixels[area.slices]
    top, left = max(-area.top, 0), max(-area.left, 0)
    piece[top : top + part.shape[0], left : left + part.shape[1]] = part
    return piece


def as_printed(printed: Print, page: int) -> Grey:
    """The darkness of the page before anyone wrote on it."""
    with PDFIUM, closing(pdfium.PdfDocument(printed.pdf)) as document:
        pixels = rendered(document[page - 1], _PRINT_PIXELS_PER_MM * 25.4 / 72)
    return np.asarray(cv2.bitwise_not(pixels), np.uint8)


def jpeg(dark: Grey, quality: int = 70) -> bytes:
    """The picture as a JPEG that records its resolution, so that it prints at its true size."""
    dpi = round(MM * 25.4)
    Image.fromarray(255 - dark).save(
        stream := io.BytesIO(), "JPEG", quality=quality, dpi=(dpi, dpi)
    )
    return stream.getvalue()


class Page:
    def __init__(self, dark: Grey, printed: Grey, boxes: Sequence[Box]) -> None:
        self.dark = dark
        self.boxes = boxes
        self.whole = Area(0, 0, dark.shape[1], dark.shape[0])
        self._printed = printed
        near_print = cv2.dilate((printed > 10).astype(np.uint8), np.ones((5, 5), np.uint8))
        self.near_print = np.asarray(
            cv2.resize(near_print, dark.shape[::-1], interpolation=cv2.INTER_NEAREST), np.uint8
        )
        smooth = cv2.GaussianBlur(dark, (3, 3), 0)
        bare = smooth[::7, ::7][self.near_print[::7, ::7] == 0]
        paper, grain = np.percentile(bare, [50, 93]) if len(bare) else (0, 0)
        self.smooth = np.asarray(cv2.subtract(smooth, np.full_like(smooth, paper)), np.uint8)
        self.faintest = max(_FAINTEST, min(2.5 * float(grain - paper), _CLEAR_INK))
        """The least darkness that is not grain."""
        self.stray = max(_STRAY_INK, 1.5 * self.faintest)
        """The least that counts outside the boxes, where the other side has more room to show."""
        self.clear = max(_CLEAR_INK, 1.5 * self.faintest)

    @cached_property
    def print_darkness(self) -> float:
        """How dark the printed strokes are. It is low on a scan that is blurred or washed out."""
        seen = self.smooth[::3, ::3][self.near_print[::3, ::3] > 0]
        return float(np.percentile(seen, 93)) if len(seen) else 0.0

    def snapped(self, box: Box, reach_mm: float) -> Area | None:
        """Where the box's frame really is; None if a side of it is not there."""
        area, reach = Area.of(box), round(reach_mm * MM)
        frame = np.zeros((area.height + 6, area.width + 6), np.uint8)
        cv2.rectangle(frame, (3, 3), (area.width + 2, area.height + 2), 255, 2)
        around = cut(self.smooth, area.grown((reach + 3) / MM))
        x, y = cv2.minMaxLoc(cv2.matchTemplate(around, frame, cv2.TM_CCORR))[3]
        seen = around[y : y + len(frame), x : x + frame.shape[1]] > self.faintest
        sides = (seen[:7].any(0), seen[-7:].any(0), seen[:, :7].any(1), seen[:, -7:].any(1))
        if min(side.mean() for side in sides) < _FRAME_SHARE:
            return None
        return area.shifted(x - reach, y - reach)

    def ink(self, area: Area, least: float) -> Mask:
        """What is darker than `least`, and was not printed."""
        return np.asarray((cut(self.smooth, area) > least) & (cut(self.near_print, area) == 0))

    def strokes(self, area: Area, least: float) -> list[Area]:
        """Where there is more ink than a speck."""
        ink = self.ink(area, least)
        x, y, width, height = cv2.boundingRect(ink.view(np.uint8))  # most of it is bare
        found = blobs(ink[y : y + height, x : x + width])[1] if width else []
        large = (blob.area for blob in found if blob.mm2 > _SMALLEST_STROKE_MM2)
        return [stroke.shifted(area.left + x, area.top + y) for stroke in large]

    def room(self, boxes: Area) -> Area:
        """The band across the page from the print above the boxes to the print below them."""
        scale = MM // _PRINT_PIXELS_PER_MM
        left, right = 19 * MM, self.whole.right - 19 * MM  # between the codes
        rows = (
            np.flatnonzero((self._printed[:, left // scale : right // scale] > 60).any(1)) * scale
        )
        top = rows[rows < boxes.top - MM].max(initial=12 * MM)
        bottom = rows[rows > boxes.bottom + MM].min(initial=self.whole.bottom - 12 * MM)
        return Area(
            left - 7 * MM, int(top), right + 7 * MM, min(int(bottom), boxes.bottom + 40 * MM)
        )

    def picture(self, area: Area) -> bytes:
        return jpeg(self.dark[area.slices])
