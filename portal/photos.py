"""Turns an upload into a plain JPEG, so that nothing else in the file is kept or served."""

import io
import threading
from typing import IO

from PIL import Image, ImageOps

from examsmith.core import limits
from examsmith.portal.storage.answers import Outcome

MOST_BYTES = limits.IMAGE_BYTES
MOST_PIXELS = 40_000_000
"""To decode. A larger JPEG is decoded at a fraction of its size."""
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF")
_LONGEST_SIDE = 2400
_ONE_AT_A_TIME = threading.Lock()  # each may take hundreds of megabytes


class RefusedPhotoError(Exception):
    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome)
        self.outcome = outcome


def _as_jpeg(image: Image.Image) -> bytes:
    scale = min(_LONGEST_SIDE / max(image.size), 1)
    image.draft("RGB", (max(int(image.width * scale), 1), max(int(image.height * scale), 1)))
    if image.width * image.height > MOST_PIXELS:
        raise RefusedPhotoError(Outcome.HUGE_IMAGE)
    upright = ImageOps.exif_transpose(image)
    if upright.mode.startswith("I"):  # 16-bit greys would be clipped to white
        upright = upright.point(lambda level: level / 256)
    upright = upright.convert("RGBA" if upright.has_transparency_data else "RGB")
    upright.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    page = Image.new("RGB", upright.size, "white")  # black ink on nothing must stay readable
    page.paste(upright, mask=upright if upright.mode == "RGBA" else None)
    page.save(jpeg := io.BytesIO(), "JPEG", quality=85)
    return jpeg.getvalue()


def cleaned_photo(upload: IO[bytes]) -> bytes:
    """The photo turned upright, scaled down, and without the camera's place and time."""
    if upload.seek(0, io.SEEK_END) > MOST_BYTES:
        raise RefusedPhotoError(Outcome.HUGE_IMAGE)
    upload.seek(0)
    try:
        with Image.open(upload, formats=_FORMATS) as image, _ONE_AT_A_TIME:
            return _as_jpeg(image)
    except Image.DecompressionBombError:
        raise RefusedPhotoError(Outcome.HUGE_IMAGE) from None
    except (OSError, ValueError, SyntaxError, EOFError):  # Pillow's ways to say "damaged"
        raise RefusedPhotoError(Outcome.NO_IMAGE) from None
