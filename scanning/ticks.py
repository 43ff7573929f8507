"""Reads the tick boxes of one part."""

from collections.abc import Mapping

import numpy as np

from examsmith.scanning.aligning import PIXELS_PER_MM as MM
from examsmith.scanning.findings import CellFinding, Finding
from examsmith.scanning.page import Area, Page, blobs, cut, widened

_INSET_MM = 0.6  # clear of the frame
_SPECK_MM2 = 0.2
_SHORTEST_TICK_MM = 1.7
_OVERSHOOT_MM = 3.2
_STRAY_MM2 = 1.0
_FAINT = 44


def _cell(page: Page, frame: Area) -> CellFinding | None:
    inside = cut(page.smooth, frame.grown(-_INSET_MM))
    # A blurred frame shades the rim of its box, evenly along each side.
    rim = np.maximum.outer(inside.min(axis=1), inside.min(axis=0))
    rim[2:-2, 2:-2] = 0
    peak = int(inside.max())
    ink = inside > max(page.faintest, 0.45 * peak)
    if np.count_nonzero(ink & (inside > 1.3 * rim + page.faintest)) < _SPECK_MM2 * MM**2:
        return None
    rows, columns = np.nonzero(ink)
    found = CellFinding(cover=round(float(ink.mean()), 3))
    if peak < max(_FAINT, 2 * page.faintest):
        found.doubt = "faint"
    elif (
        np.hypot(np.ptp(rows), np.ptp(columns)) < _SHORTEST_TICK_MM * MM
        or not ink[5:-5, 5:-5].any()
    ):
        found.doubt = "odd_tick"
    return found


def _is_tail(page: Page, frame: Area, ticked: list[Area]) -> bool:
    """Whether the little ink in this box is the end of a neighbour's tick."""
    patch = frame.grown(2 * _OVERSHOOT_MM)
    dark = cut(page.smooth, patch) > max(page.faintest, 0.3 * page.clear)
    labels = blobs(dark)[0]
    own = set(np.unique(labels[frame.inside(patch).grown(-_INSET_MM).slices])) - {0}
    others = (labels[other.inside(patch).grown(-_INSET_MM).slices] for other in ticked)
    return bool(own) and own <= {label for found in others for label in np.unique(found)}


def read_ticks(page: Page, frames: Mapping[str, Area], room: Area) -> Finding:
    """Reads the `frames`, by cell. Other ink in `room` may be a correction, or a circled option."""
    cells = {cell: found for cell, frame in frames.items() if (found := _cell(page, frame))}
    ticked = [frames[cell] for cell, found in cells.items() if not found.doubt]
    for cell, found in list(cells.items()):
        if found.doubt == "odd_tick" and _is_tail(page, frames[cell], ticked):
            del cells[cell]
    ink = page.ink(room, page.clear if cells else page.stray)
    for frame in frames.values():
        ink[frame.inside(room).grown(0.4).slices] = False
    # A tick's own strokes may run past its box, but not far.
    labels, _ = blobs(widened(ink, round(0.6 * MM)))
    for cell in cells:
        frame = frames[cell].inside(room)
        near = frame.grown(_OVERSHOOT_MM).slices
        ink[near] &= ~np.isin(labels[near], np.unique(labels[frame.grown(1).slices]))
    has_more = any(blob.mm2 > _STRAY_MM2 for blob in blobs(ink)[1])
    return Finding(cells, "outside" if has_more else "")
