"""Lays a scan flat on the page as it was printed.

The codes give the perspective. What is left, from a curled sheet or a slipping roller, is measured
by matching tiles of the printed page with the scan, and smoothed between them.
"""

from collections.abc import Iterator, Sequence

import cv2
import numpy as np

from examsmith.scanning.codes import Points, moved
from examsmith.scanning.files import Grey

PIXELS_PER_MM = 8
_COARSE = 2  # pixels to the mm, for matching and for the light
_TILE_MM, _STEP_MM, _REACH_MM = 30, 20, 7
_GRID_MM = 4
_BAND = 12  # rows of the grid
_SMOOTH_OVER_MM = 55.0
_USUAL_BEND_MM = 2.5
_TILE_ERROR_MM = 0.2
_FAIR_MATCH = 0.45
_WIDEST_INK_MM = 8
_STREAK = 7  # pixels: a wider one could hide a digit, and stays


def _shrunk(pixels: Grey, size: Sequence[int]) -> Grey:
    return np.asarray(cv2.resize(pixels, size, interpolation=cv2.INTER_AREA), np.uint8)


def darkness(pixels: Grey, coarse: Grey) -> Grey:
    """The page's darkness, from 0 for bare paper to 255 for black, in any light.

    `coarse` is the same picture at a lower resolution.
    """
    side = _WIDEST_INK_MM * _COARSE + 1
    light = cv2.morphologyEx(coarse, cv2.MORPH_CLOSE, np.ones((side, side), np.uint8))
    floor = max(1, int(np.median(light[::4, ::4])) // 3)  # darker than any shadow: a blot
    light = cv2.resize(np.maximum(light, floor), pixels.shape[::-1])
    return np.asarray(cv2.bitwise_not(cv2.divide(pixels, light, scale=255)), np.uint8)


def without_streaks(pixels: Grey) -> Grey:
    """Removes the thin lines that dust on a feeder's glass draws along every page."""
    cleaned = pixels.copy()
    for view in (cleaned, cleaned.T):
        lightest = np.percentile(view[:: len(view) // 60 + 1], 85, axis=0).astype(np.uint8)[None]
        around = cv2.morphologyEx(lightest, cv2.MORPH_CLOSE, np.ones((1, _STREAK), np.uint8))
        is_streak = cv2.dilate((around - lightest > 14).astype(np.uint8), np.ones((1, 3), np.uint8))
        edges = np.flatnonzero(np.diff(is_streak[0], prepend=0, append=0))
        for start, end in edges.reshape(-1, 2):
            left, right = view[:, max(start - 1, 0)], view[:, min(end, view.shape[1] - 1)]
            view[:, start:end] = np.linspace(left, right, int(end - start) + 2)[1:-1].T
    return cleaned


def _coarse_view(pixels: Grey, matrix: Points, size: Sequence[float]) -> Grey:
    height, width = pixels.shape
    smaller = _shrunk(pixels[: height // 3 * 3, : width // 3 * 3], (width // 3, height // 3))
    to_smaller = np.array([[1, 0, -1], [0, 1, -1], [0, 0, 3]])
    from_coarse = np.array([[1, 0, 0.5], [0, 1, 0.5], [0, 0, _COARSE]])
    view = cv2.warpPerspective(
        smaller,
        to_smaller @ matrix @ from_coarse,
        [round(side * _COARSE) for side in size],
        flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP,
        borderMode=cv2.BORDER_REPLICATE,
    )
    return darkness(grey := np.asarray(view, np.uint8), grey)


def _peak(before: float, top: float, after: float) -> tuple[float, float]:
    """Where three scores peak, and how sharply. A ruled line has no peak along itself."""
    sharpness = max(2 * top - before - after, 1e-4)
    return float(np.clip((after - before) / (2 * sharpness), -1, 1)), sharpness


def _tiles(view: Grey, printed: Grey) -> Iterator[tuple[float, ...]]:
    """For each printed tile: its middle, its shift, the shift's weights, and its score."""
    tile, step, reach = (length * _COARSE for length in (_TILE_MM, _STEP_MM, _REACH_MM))
    padded = cv2.GaussianBlur(np.pad(view, reach), (0, 0), 0.7)
    smooth = cv2.GaussianBlur(printed, (0, 0), 0.8)
    offsets = np.arange(-reach, reach + 1) / _COARSE
    # Rows of boxes repeat, so the nearer of two equal matches wins.
    penalty = 0.002 * np.add.outer(offsets**2, offsets**2)
    tops, lefts = (
        np.linspace(0, side - tile, (side - tile) // step + 2, dtype=int) for side in view.shape
    )
    for top in tops:
        for left in lefts:
            wanted = smooth[top : top + tile, left : left + tile]
            moments = cv2.moments(wanted)
            if moments["m00"] < 3000:
                continue
            around = padded[top : top + tile + 2 * reach, left : left + tile + 2 * reach]
            scores = cv2.matchTemplate(around, wanted, cv2.TM_CCOEFF_NORMED)
            x, y = (at + 1 for at in cv2.minMaxLoc((scores - penalty)[1:-1, 1:-1])[3])
            dx, across = _peak(*scores[y, x - 1 : x + 2])
            dy, down = _peak(*scores[y - 1 : y + 2, x])
            yield (
                (left + moments["m10"] / moments["m00"]) / _COARSE,
                (top + moments["m01"] / moments["m00"]) / _COARSE,
                (x + dx - reach) / _COARSE,
                (y + dy - reach) / _COARSE,
                min(1, across / 0.06) ** 2,
                min(1, down / 0.06) ** 2,
                scores[y, x],
            )


def _nearness(these: Points, those: Points) -> Points:
    """How near points are along one axis. Multiply both axes' to get that of two points."""
    spread = np.subtract.outer(these, those) / _SMOOTH_OVER_MM
    return np.asarray(_USUAL_BEND_MM * np.exp(-(spread**2) / 2))


def _bend(tiles: Points, xs: Points, ys: Points) -> tuple[Points, float]:
    """The shift at each point of a grid, and the share of the tiles that agree with it."""
    good = tiles[tiles[:, 6] > _FAIR_MATCH]
    if not len(good):
        return np.zeros((len(ys), len(xs), 2)), 0.0
    x, y, shifts, weights = good[:, 0], good[:, 1], good[:, 2:4], good[:, 4:6]
    nearness, trust = _nearness(x, x) * _nearness(y, y), np.full(len(good), 0.01)
    for allowed in (2.0, 1.0, 0.6, 0.5, 0.5):  # each turn heeds the false matches less
        errors = _TILE_ERROR_MM**2 / (weights * trust[:, None] + 1e-6)
        pulls = np.column_stack(
            [np.linalg.solve(nearness + np.diag(errors[:, i]), shifts[:, i]) for i in (0, 1)]
        )
        misses = np.hypot(*((nearness @ pulls - shifts) * np.sqrt(weights)).T)
        trust = 1 / (1 + (misses / allowed) ** 2) ** 2
    bend = np.einsum("rt,ct,ta->rca", _nearness(ys, y), _nearness(xs, x), pulls)
    return bend, float(np.sum(misses < 1) / len(tiles))


def flattened(
    pixels: Grey, matrix: Points, printed: Grey, size: Sequence[float]
) -> tuple[Grey, float]:
    """The scan's darkness on the page's own grid, and the share of the print found in it."""
    view = _coarse_view(pixels, matrix, size)
    tiles = np.array(list(_tiles(view, _shrunk(printed, view.shape[::-1])))).reshape(-1, 7)
    # The grid overhangs the page by a step, since enlarging it repeats its outer half step.
    xs, ys = ((np.arange(-1, side // _GRID_MM + 2) + 0.5) * _GRID_MM for side in size)
    grid = np.stack(np.meshgrid(xs, ys), axis=-1)
    shifts, agreement = _bend(tiles, xs, ys)
    sources = moved(grid + shifts, matrix).reshape(len(ys), len(xs), 2).astype(np.float32)
    step = _GRID_MM * PIXELS_PER_MM
    width, height = (round(side * _COARSE) * PIXELS_PER_MM // _COARSE for side in size)
    flat = np.empty((height, width), np.uint8)
    for top in range(0, height, _BAND * step):  # a whole page's map would take 30 MB
        band, rows = flat[top : top + _BAND * step], sources[top // step :][: _BAND + 2]
        within = cv2.resize(rows, None, fx=step, fy=step)[step:, step:][: len(band), :width]
        band[:] = cv2.remap(pixels, within, None, cv2.INTER_LINEAR, None, cv2.BORDER_REPLICATE)
    return darkness(flat, _shrunk(flat, view.shape[::-1])), agreement


def matrix_without_codes(pixels: Grey, printed: Grey, size: Sequence[float]) -> Points:
    """Aligns a page by matching it with its print. If that fails, the picture is the whole page."""
    scale = printed.shape[0] / size[1]
    shrink = 1.15 * max(printed.shape) / max(pixels.shape)
    smaller = _shrunk(pixels, [max(1, round(side * shrink)) for side in pixels.shape[::-1]])
    detector = cv2.SIFT.create(3000)
    ours, our_traits = detector.detectAndCompute(cv2.bitwise_not(printed), None)
    theirs, their_traits = detector.detectAndCompute(smaller, None)
    if min(len(ours), len(theirs)) > 20:
        pairs = cv2.BFMatcher().knnMatch(our_traits, their_traits, 2)
        sure = [best for best, next_best in pairs if best.distance < 0.8 * next_best.distance]
        if len(sure) > 20:
            on_page = np.array([ours[match.queryIdx].pt for match in sure]) / scale
            seen = np.array([theirs[match.trainIdx].pt for match in sure]) / shrink
            matrix, fitting = cv2.findHomography(on_page, seen, cv2.RANSAC, 4 / shrink)
            if fitting.sum() > 15:
                return np.asarray(matrix, np.float64)
    return np.diag([pixels.shape[1] / size[0], pixels.shape[0] / size[1], 1])
