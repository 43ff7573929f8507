"""What printers, copiers and phones do to a page."""

import io
from collections.abc import Iterable
from pathlib import Path
from random import Random

import cv2
import numpy as np
import pikepdf

from examsmith.core.files import write_atomically
from examsmith.scanning.files import Grey
from examsmith.scanning.simulation.pen import MM


def _grainy(pixels: Grey, random: Random, blur: float, grain: float) -> Grey:
    cv2.setRNGSeed(random.getrandbits(31))
    noise = cv2.randn(np.empty(pixels.shape, np.int16), np.zeros(1), np.array([grain]))
    blurred = cv2.GaussianBlur(pixels, (0, 0), blur)
    return np.asarray(cv2.add(blurred, noise, dtype=cv2.CV_8U), np.uint8)


def stapled(page: Grey) -> Grey:
    """Folds over the top left corner, with its code."""
    folded, side = page.copy(), round(34 * MM)
    cv2.fillPoly(folded, [np.array([(0, 0), (side, 0), (0, side)])], 215)
    cv2.line(folded, (side, 0), (0, side), 90, 3)
    return folded


def showing_through(page: Grey, back: Grey) -> Grey:
    shadow = cv2.GaussianBlur(255 - back[:, ::-1], (0, 0), 1.6)
    return np.asarray(cv2.addWeighted(page, 1, shadow, -0.08, 0), np.uint8)


def copied(page: Grey, random: Random) -> Grey:
    """The page askew, shifted, perhaps shrunk by the printer, and one time in four upside down."""
    height, width = page.shape
    turn = random.uniform(-2.5, 2.5) + 180 * (random.random() < 0.25)
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), turn, random.uniform(0.92, 1))
    matrix[:, 2] = matrix[:, 2] + np.array([random.uniform(-2, 2) * MM for _ in "xy"])
    moved = cv2.warpAffine(page, matrix, (width, height), borderValue=255)
    toned = cv2.convertScaleAbs(moved, alpha=random.uniform(0.8, 0.9), beta=20)
    return _grainy(np.asarray(toned, np.uint8), random, random.uniform(0.4, 0.9), 4)


def in_one_bit(page: Grey, random: Random) -> Grey:
    return np.where(copied(page, random) > random.uniform(140, 175), 255, 0).astype(np.uint8)


def photographed(page: Grey, random: Random) -> Grey:
    """The page curled by up to 3 mm, on a dark table, seen from one side, in uneven light."""
    height, width = page.shape
    size = (2100, 2800)
    corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    seen = 0.08 + 0.84 * corners + [[random.uniform(-0.05, 0.05) for _ in "xy"] for _ in corners]
    back = cv2.getPerspectiveTransform(
        (seen * size).astype(np.float32), (corners * (width, height)).astype(np.float32)
    )
    grid = np.stack(np.meshgrid(*(np.arange(10, side, 20) for side in size)), -1).astype(np.float32)
    x, y = np.moveaxis(cv2.perspectiveTransform(grid, back), -1, 0)

    def wave(along: Grey, length: int) -> Grey:
        return np.sin(along / length * np.pi * random.uniform(1, 2.2) + random.uniform(0, 6))

    curl = random.uniform(1, 3) * MM
    sources = np.dstack([x + 0.6 * curl * wave(y, height), y + curl * wave(x, width)])
    sources = cv2.resize(sources.astype(np.float32), size)
    photo = cv2.remap(page, sources, None, cv2.INTER_LINEAR, None, cv2.BORDER_CONSTANT, 70)
    light = (185 + 25 * wave(x, width) + 20 * wave(y, height)).astype(np.uint8)
    lit = cv2.multiply(
        cv2.convertScaleAbs(photo, None, 0.88, 30), cv2.resize(light, size), None, 1 / 255
    )
    turned = np.ascontiguousarray(np.rot90(lit, random.randrange(4)), np.uint8)
    return _grainy(turned, random, random.uniform(0.6, 1.2), 4)


def write_pile(pages: Iterable[Grey], path: Path) -> None:
    """One PDF of JPEG pictures, as a copier sends it."""
    with pikepdf.new() as pile:
        for pixels in pages:
            height, width = pixels.shape
            data = cv2.imencode(".jpg", pixels, [cv2.IMWRITE_JPEG_QUALITY, 60])[1].tobytes()
            picture = pile.make_stream(
                data,
                Subtype=pikepdf.Name.Image,
                Filter=pikepdf.Name.DCTDecode,
                ColorSpace=pikepdf.Name.DeviceGray,
                BitsPerComponent=8,
                Width=width,
                Height=height,
            )
            page = pile.add_blank_page(page_size=(width * 0.36, height * 0.36))
            page.add_resource(picture, pikepdf.Name.XObject, pikepdf.Name.Scan)
            page.contents_add(f"{width * 0.36} 0 0 {height * 0.36} 0 0 cm /Scan Do".encode())
        pile.save(stream := io.BytesIO(), deterministic_id=True)
    write_atomically(path, stream.getvalue())
