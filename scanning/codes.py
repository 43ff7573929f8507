"""Finds the page codes in a picture, and from them where each page lies."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from examsmith.core.exams.prints import CODE_MM, PageCode, code_place
from examsmith.scanning.files import Grey

Points = NDArray[np.float64]
Corners = dict[int, Points]
"""By the corner of the page, the four corners of its code in the picture."""

_SQUARE = np.array([[0, 0], [1, 0], [1, 1], [0, 1]], np.float64)
_CLOSE_UP_MM = 46
_CLOSE_UP_PIXELS_PER_MM = 10


def _decoded(pixels: Grey) -> Iterator[tuple[PageCode, Points]]:
    formats: Any = zxingcpp.BarcodeFormat.QRCode  # version 3 takes one, though its stub does not
    for found in zxingcpp.read_barcodes(pixels, formats, try_rotate=False, try_invert=False):
        if code := PageCode.read(found.text):
            at = found.position
            points = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            yield code, np.array([(point.x, point.y) for point in points], np.float64)


def _retouched(pixels: Grey) -> Iterator[Grey]:
    """The picture, then with less grain, then sharper, then larger."""
    yield pixels
    smooth = cv2.normalize(cv2.GaussianBlur(pixels, (0, 0), 1), pixels.copy(), 0, 255, 32)
    yield np.asarray(smooth, np.uint8)
    sharp = cv2.addWeighted(smooth, 3, cv2.GaussianBlur(smooth, (0, 0), 2.5), -2, 0)
    yield np.asarray(sharp, np.uint8)
    if max(pixels.shape) < 2400:
        larger = cv2.resize(pixels, None, fx=2, fy=2, interpolation=cv2.INTER_CUBIC)
        yield np.asarray(larger, np.uint8)


def find_codes(pixels: Grey) -> dict[tuple[str, int], Corners]:
    """The codes found, by print and page. A picture may show two pages, or a corner of another."""
    pages: dict[tuple[str, int], Corners] = defaultdict(dict)
    for tried in _retouched(pixels):
        for code, points in _decoded(tried):
            pages[code.print_id, code.page][code.corner] = points * len(pixels) / len(tried)
        if pages:
            break
    return pages


def printed_corners(corner: int, size: Sequence[float]) -> Points:
    return np.asarray(code_place(corner, *size) + _SQUARE * CODE_MM)


def page_to_picture(corners: Mapping[int, Points], size: Sequence[float]) -> Points:
    """The matrix that takes mm on the page to pixels of the picture."""
    printed = np.vstack([printed_corners(corner, size) for corner in corners])
    seen = np.vstack(list(corners.values()))
    if len(corners) >= 3:
        return np.asarray(cv2.findHomography(printed, seen)[0], np.float64)
    affine = np.linalg.lstsq(np.c_[printed, np.ones(len(printed))], seen)[0].T
    return np.vstack([affine, [0, 0, 1]])


def moved(points: Points, matrix: Points) -> Points:
    return np.asarray(cv2.perspectiveTransform(points.reshape(1, -1, 2), matrix)[0], np.float64)


def with_missed_codes(
    pixels: Grey, page: tuple[str, int], corners: Corners, size: Sequence[float]
) -> Corners:
    """Looks again, closely, where the other codes should be."""
    corners = dict(corners)
    side, step = _CLOSE_UP_MM * _CLOSE_UP_PIXELS_PER_MM, 1 / _CLOSE_UP_PIXELS_PER_MM
    for corner in sorted({0, 1, 2, 3} - corners.keys()):
        x, y = printed_corners(corner, size).mean(axis=0) - _CLOSE_UP_MM / 2
        matrix = page_to_picture(corners, size) @ [[step, 0, x], [0, step, y], [0, 0, 1]]
        flags = cv2.INTER_CUBIC | cv2.WARP_INVERSE_MAP
        near = cv2.warpPerspective(pixels, matrix, (side, side), None, flags, cv2.BORDER_REPLICATE)
        for tried in _retouched(np.asarray(near, np.uint8)):
            if (points := dict(_decoded(tried)).get(PageCode(*page, corner))) is not None:
                corners[corner] = moved(points * side / len(tried), matrix)
                break
    return corners
