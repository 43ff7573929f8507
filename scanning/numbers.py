"""Cuts the writing out of a box, and checks that a reading of it explains all its ink."""

import re
from dataclasses import dataclass

import cv2
import numpy as np

from examsmith.scanning.aligning import PIXELS_PER_MM as MM
from examsmith.scanning.files import Grey
from examsmith.scanning.findings import CellFinding, Doubt
from examsmith.scanning.page import Area, Blob, Mask, Page, blobs, cut, widened
from examsmith.scanning.recogniser import Recogniser

_BESIDE_MM, _ABOVE_MM = 18, 4
_BAND_MM = 0.5  # on each side of the frame's line
_OVERSHOOT_MM = 1.6  # a comma's tail may hang below the box
_SPECK_MM2, _DOT_MM2 = 0.09, 0.6
_FAINT = 50
_BLOT_SHARE = 0.75
_WORTH_SHOWING = 0.02
_LOOPS = dict.fromkeys("023456790", 1) | {"1": 0, "8": 2}


@dataclass
class Writing:
    dark: Grey
    """Without the frame."""
    ink: Mask
    blobs: list[Blob]
    doubt: Doubt

    @property
    def area(self) -> Area:
        return Area.around(blob.area for blob in self.blobs)

    @property
    def tall(self) -> list[Area]:
        """The digits, or groups of them, from left to right."""
        tallest = max(blob.area.height for blob in self.blobs)
        return sorted(blob.area for blob in self.blobs if blob.area.height > 0.42 * tallest)

    @property
    def height(self) -> float:
        return float(np.median([area.height for area in self.tall]))

    def picture(self) -> Grey:
        """The writing in black on white, as the recogniser expects."""
        kept = np.where(widened(self.ink, 2), self.dark, 0).astype(np.uint8)
        full = cv2.convertScaleAbs(kept, alpha=255 / np.percentile(self.dark[self.ink], 80))
        height_mm = max(self.area.height / MM, 2)
        framed = self.area.grown(0.15 * height_mm, 0.6 * height_mm - self.area.height / MM / 2)
        return np.asarray(255 - cut(np.asarray(full, np.uint8), framed), np.uint8)


def _without_frame(dark: Grey, box: Area) -> tuple[Grey, Mask]:
    """Erases the frame's lines and mends the strokes across them. Also returns the frame's band."""
    band = np.zeros(dark.shape, bool)
    band[box.grown(_BAND_MM).slices] = True
    band[box.grown(-_BAND_MM).slices] = False
    thick = cv2.dilate(dark, np.ones((2, 2), np.uint8))
    thick = cv2.morphologyEx(thick, cv2.MORPH_CLOSE, np.ones((3, 3), np.uint8))
    across, down = np.ones((1, 5 * MM + 1), np.uint8), np.ones((7 * MM + 1, 1), np.uint8)
    lines = np.maximum(*(cv2.morphologyEx(thick, cv2.MORPH_OPEN, k) for k in (across, down)))
    lines = cv2.convertScaleAbs(cv2.dilate(lines, np.ones((3, 3), np.uint8)), alpha=1.4)
    rest = np.where(band, cv2.subtract(dark, lines), dark).astype(np.uint8)
    mended = np.maximum(
        cv2.morphologyEx(rest, cv2.MORPH_CLOSE, np.ones((MM + 3, 3), np.uint8)),
        cv2.morphologyEx(rest, cv2.MORPH_CLOSE, np.ones((3, MM + 3), np.uint8)),
    )
    return np.where(band, np.minimum(mended, dark), dark).astype(np.uint8), band


def _without_dust(found: list[Blob]) -> list[Blob]:
    """The blobs without specks of dust. A dot is kept only if it lies among the digits."""
    if not (large := [blob.area for blob in found if blob.mm2 > _DOT_MM2]):
        return found
    line = Area.around(large)
    near = line.grown(1.3 * line.height / MM, 0.3 * line.height / MM)
    return [blob for blob in found if _overlap(blob.area, near)]


def _overlap(one: Area, other: Area) -> bool:
    across = max(one.left, other.left) < min(one.right, other.right)
    return across and max(one.top, other.top) < min(one.bottom, other.bottom)


def find_writing(page: Page, frame: Area, neighbours: list[Area]) -> Writing | None:
    """The writing in a box; None if it is empty. `neighbours` are the page's other boxes."""
    patch = frame.grown(_BESIDE_MM, _ABOVE_MM)
    box = frame.inside(patch)
    dark, band = _without_frame(cut(page.smooth, patch), box)
    hidden = cut(page.near_print, patch) > 0
    for other in neighbours:
        hidden[other.inside(patch).grown(1).slices] = True
    hidden[box.grown(0.9).slices] = False
    dark[hidden] = 0
    within = dark[box.grown(-_BAND_MM).slices]
    if np.count_nonzero(within > page.faintest) < 0.25 * MM**2:
        return None
    peak = float(np.percentile(within[within > page.faintest], 92))
    labels, found = blobs(dark > max(page.faintest, 0.27 * peak))
    inner = set(np.unique(labels[box.grown(-_BAND_MM).slices]).tolist())
    on_frame = set(np.unique(labels[band & (dark > 0.55 * peak)]).tolist())
    own = [blob for blob in found if blob.label in inner | on_frame and blob.mm2 > _SPECK_MM2]
    if not (own := _without_dust(own)):
        return None
    sharp = np.where(widened(band, 1), dark, cut(page.dark, patch)).astype(np.uint8)
    writing = Writing(sharp, np.isin(labels, [blob.label for blob in own]), own, "")
    line, rows = writing.area, box.grown(_BESIDE_MM, -1.5)
    beside = (b for b in found if b not in own and b.mm2 > _DOT_MM2 and _overlap(b.area, rows))
    if peak < max(_FAINT, 2 * page.faintest) or sum(blob.mm2 for blob in own) < _DOT_MM2:
        writing.doubt = "faint"
    elif Area.around([line, allowed := box.grown(0, _OVERSHOOT_MM)]) != allowed or any(beside):
        writing.doubt = "outside"
    return writing


def _loops(writing: Writing) -> int:
    outlines, nesting = cv2.findContours(
        writing.ink.astype(np.uint8), cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE
    )
    holes = (line for line, nest in zip(outlines, nesting[0], strict=True) if nest[3] >= 0)
    return sum(cv2.contourArea(hole) > 6 for hole in holes)


def _longest_stroke(ink: Mask) -> int:
    """How far a pen can go from left to right on the ink, if it climbs or falls only gently."""
    reached, longest = np.zeros((len(ink), 1), np.uint8), 0
    for column in ink[:, :500:2].T:
        reached = (cv2.dilate(reached, np.ones((3, 1), np.uint8)) + 1) * column[:, None]
        longest = max(longest, int(reached.max()))
    return 2 * longest


def _is_crossed_out(writing: Writing, text: str) -> bool:
    """Whether the ink is crossed out. The recogniser cannot tell: it reads through the stroke."""
    signs = re.sub(r"[-+.\s]", "", text) or "0"
    height, line = writing.height, Area.around(writing.tall)
    widest = max(writing.tall, key=lambda area: area.width)
    sign_width = line.width / len(signs)
    stroke = _longest_stroke(writing.ink[widest.slices])
    joins_all = len(signs) > 1 and widest.width > 0.85 * line.width
    round_ones = (area for area in writing.tall if area.width > 0.45 * area.height)
    return (
        widest.width > min(2.1 * height, 2.6 * sign_width)
        or (joins_all and (widest.width > 1.35 * height or stroke > 0.85 * line.width))
        or stroke > max(1.45 * height, 1.9 * sign_width)
        or any(blob.area.width > 2.1 * height for blob in writing.blobs)
        or any(writing.ink[area.slices].mean() > _BLOT_SHARE for area in round_ones)
        or _loops(writing) > sum(_LOOPS.get(sign, 1) for sign in signs)
    )


def read_number(writing: Writing, recogniser: Recogniser, *, with_unit: bool) -> CellFinding:
    readings = recogniser.read(writing.picture(), with_unit=with_unit)
    found = CellFinding(writing.doubt, readings)
    if not readings or readings[0][1] < _WORTH_SHOWING:
        found.doubt, found.readings = found.doubt or "unclear", []
    elif not found.doubt and _is_crossed_out(writing, readings[0][0]):
        found.doubt = "crossed_out"
    return found
