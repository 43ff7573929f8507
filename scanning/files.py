"""Turns PDFs, pictures and folders of them into grey pictures, one page at a time."""

import re
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import pillow_heif
import pypdfium2 as pdfium
from numpy.typing import NDArray
from PIL import Image, ImageOps

from examsmith.core import limits
from examsmith.core.errors import Fault, suggest

Grey = NDArray[np.uint8]

PDFIUM = threading.RLock()
"""PDFium serves one thread at a time."""

_FORMATS = ("JPEG", "PNG", "TIFF", "HEIF", "WEBP", "BMP")
_SYSTEM_FILES = re.compile(r"(?i)\..*|thumbs\.db|desktop\.ini|__MACOSX")
_SHEET_PIXELS = 2340  # A4 at 200 dpi
_PHOTO_PIXELS = 3200  # the page may fill only part of it
_LONGEST_SHEET_POINTS = 880
_PAGES_BEFORE_REOPENING = 20  # PDFium keeps all that it has read
_PASSWORD_ERRORS = (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY)
_AGAIN = "scan it again, at 200 dpi in grey"
_TOO_LARGE = f"is larger than the limit of {limits.SCAN_PIXELS // 1_000_000} million pixels"

pillow_heif.register_heif_opener()
# Pillow warns of size, which we check, and of odd tags, which a teacher can do nothing about.
warnings.filterwarnings("ignore", module=r"PIL\.")


@dataclass(frozen=True)
class Scan:
    """One page of a file."""

    name: str
    pixels: Grey


@dataclass(frozen=True)
class ScanFile:
    path: Path
    pages: int
    is_pdf: bool

    def name(self, index: int) -> str:
        return f"{self.path}, page {index + 1}" if self.is_pdf or self.pages > 1 else str(self.path)

    def scans(self) -> Iterator[Scan | Fault]:
        """Each page, or its fault. A bad page does not stop the next."""
        indexes = range(self.pages)
        for start in range(0, len(indexes), _PAGES_BEFORE_REOPENING):
            some = indexes[start : start + _PAGES_BEFORE_REOPENING]
            yield from (self._rendered if self.is_pdf else self._decoded)(some)

    def _rendered(self, indexes: range) -> Iterator[Scan | Fault]:
        document = None
        try:
            for index in indexes:
                try:
                    with PDFIUM:
                        document = document or pdfium.PdfDocument(self.path)
                        with closing(document[index]) as page:
                            pixels = _pdf_pixels(page)
                except (pdfium.PdfiumError, OSError, ValueError):
                    yield Fault("is damaged", _AGAIN, self.name(index))
                else:
                    yield self._scan(index, pixels)
        finally:
            with PDFIUM:
                if document:
                    document.close()

    def _decoded(self, indexes: range) -> Iterator[Scan | Fault]:
        for index in indexes:
            try:
                with closing(_opened(self.path)) as picture:
                    if self.pages > 1:
                        picture.seek(index)
                    pixels = _picture_pixels(picture)
            except Exception:  # each of Pillow's decoders has errors of its own
                yield Fault("is damaged", _AGAIN, self.name(index))
            else:
                yield self._scan(index, pixels)

    def _scan(self, index: int, pixels: Grey | None) -> Scan | Fault:
        name = self.name(index)
        return Fault(_TOO_LARGE, _AGAIN, name) if pixels is None else Scan(name, pixels)


def rendered(page: pdfium.PdfPage, scale: float) -> Grey:
    """A PDF page as a picture, at `scale` pixels to the point. The caller must hold `PDFIUM`."""
    with closing(page.render(scale=scale, grayscale=True)) as bitmap:
        return np.array(bitmap.to_numpy(), np.uint8).reshape(bitmap.height, bitmap.width)


def _pdf_pixels(page: pdfium.PdfPage) -> Grey | None:
    for picture in page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE]):
        width, height = picture.get_px_size()
        if width * height > limits.SCAN_PIXELS:
            return None
    longest = max(*page.get_size(), 1)
    pixels = _SHEET_PIXELS if longest < _LONGEST_SHEET_POINTS else _PHOTO_PIXELS
    return rendered(page, pixels / longest)


def _opened(path: Path) -> Image.Image:
    return Image.open(path, formats=_FORMATS)


def _picture_pixels(picture: Image.Image) -> Grey | None:
    if picture.width * picture.height > limits.SCAN_PIXELS:
        return None
    picture.draft("L", (_SHEET_PIXELS, _SHEET_PIXELS))
    ImageOps.exif_transpose(picture, in_place=True)
    if picture.mode.startswith(("I", "F")):  # 16 bits, which Pillow would clip
        grey = cv2.convertScaleAbs(deep := np.asarray(picture, np.float32), alpha=255 / deep.max())
    elif picture.has_transparency_data:
        light, opacity = picture.convert("LA").split()
        grey = np.asarray(Image.composite(light, Image.new("L", picture.size, 255), opacity))
    else:
        grey = np.asarray(picture.convert("L"))
    if (scale := _PHOTO_PIXELS / max(grey.shape)) < 1:
        size = [max(1, round(side * scale)) for side in grey.shape[::-1]]
        grey = cv2.resize(grey, size, interpolation=cv2.INTER_AREA)
    return np.asarray(grey, np.uint8)


def _pdf_file(path: Path) -> ScanFile | Fault:
    try:
        with PDFIUM, closing(pdfium.PdfDocument(path)) as document:
            return ScanFile(path, len(document), is_pdf=True)
    except pdfium.PdfiumError as error:
        if error.err_code in _PASSWORD_ERRORS:
            cure = "open it, print it to a new PDF, and scan that one"
            return Fault("is locked by a password", cure, str(path))
        return Fault("is damaged", "copy it again from the copier", str(path))


def _scan_file(path: Path) -> ScanFile | Fault:
    try:
        with path.open("rb") as stream:
            start = stream.read(1024)
    except FileNotFoundError:
        others = [other.name for other in path.parent.glob("*")]
        cure = suggest(path.name, others, "check its name and folder")
        return Fault("there is no such file", cure, str(path))
    except OSError as error:
        cure = "close it in any program that has it open"
        return Fault(f"cannot be read ({error.strerror})", cure, str(path))
    if b"%PDF-" in start:
        return _pdf_file(path)
    try:
        with closing(_opened(path)) as picture:
            # The other frames of a phone's picture are previews and depth maps.
            pages = getattr(picture, "n_frames", 1) if picture.format == "TIFF" else 1
    except Image.DecompressionBombError:
        return Fault(_TOO_LARGE, _AGAIN, str(path))
    except Exception:  # each of Pillow's decoders has errors of its own
        message = "is damaged, or is not a PDF, JPEG, PNG, TIFF or HEIC file"
        return Fault(message if start else "is empty", "scan it again", str(path))
    return ScanFile(path, pages, is_pdf=False)


def _inside(folder: Path) -> list[Path]:
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file() and not any(map(_SYSTEM_FILES.fullmatch, path.relative_to(folder).parts))
    )


def scan_files(paths: Iterable[Path]) -> Iterator[ScanFile | Fault]:
    """Each file, known by what it holds and not by its name."""
    for path in paths:
        if not path.exists() and "*" in path.name:  # Windows leaves `*.jpg` to the program
            yield from map(_scan_file, sorted(path.parent.glob(path.name)) or [path])
        elif not path.is_dir():
            yield _scan_file(path)
        elif inside := _inside(path):
            yield from map(_scan_file, inside)
        else:
            yield Fault("holds no file", "name the folder that has the scans", str(path))
