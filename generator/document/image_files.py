"""A teacher's own PNG, JPEG or SVG. In an SVG, `<< R >>` becomes the student's value."""

import io
import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from html import escape
from typing import TYPE_CHECKING

from examsmith.core.errors import AuthorError
from examsmith.core.files import detect_encoding
from examsmith.core.texts.prose import escape_svg_values
from examsmith.generator.document.nodes import TEXT_WIDTH_MM, Image

if TYPE_CHECKING:
    from lxml.etree import _Element

WIDEST_MM = TEXT_WIDTH_MM - 5
_TALLEST_MM = 200
_USUAL_DPI = 150
_MOST_PIXELS = 50_000_000
_MM_IN = {"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72, "pc": 25.4 / 6, "px": 25.4 / 96}
_VALUE = re.compile(r"<<.{1,80}?>>")
_MARKED = re.compile("\ue000(.*?)\ue001")


def _raster(name: str, data: bytes) -> Image:
    import PIL.Image
    import PIL.ImageOps

    try:
        picture: PIL.Image.Image = PIL.Image.open(io.BytesIO(data), formats=["PNG", "JPEG"])
        if picture.width * picture.height > _MOST_PIXELS:
            raise PIL.Image.DecompressionBombError
        picture.load()
    except PIL.Image.DecompressionBombError:
        raise AuthorError(f"'{name}' is past the limit of 50 megapixels", "shrink it") from None
    except (OSError, SyntaxError, ValueError):
        raise AuthorError(f"'{name}' is not a PNG or JPEG image", "save it again", name) from None
    is_png, dpi = picture.format == "PNG", float(picture.info.get("dpi", [0])[0])
    if picture.getexif().get(0x0112, 1) != 1:  # a phone's turned photo: pdflatex ignores the tag
        picture = PIL.ImageOps.exif_transpose(picture)
        picture.save(turned := io.BytesIO(), "PNG" if is_png else "JPEG", quality=92)
        data = turned.getvalue()
    pixel = 25.4 / (dpi if dpi >= 90 else _USUAL_DPI)
    return Image(data, "png" if is_png else "jpg", picture.width * pixel, picture.height * pixel)


def _mark_values(text: "_Element") -> None:
    """Marks each `<< R >>`, even one that a drawing program cut into several spans."""
    holders = [(text, "text")]

    def gather(parent: "_Element") -> None:
        for child in parent:
            holders.append((child, "text"))
            gather(child)
            holders.append((child, "tail"))

    gather(text)
    pieces = [getattr(element, side) or "" for element, side in holders]
    letters = list("".join(pieces))
    for found in _VALUE.finditer("".join(pieces)):
        letters[found.start() : found.end()] = [f"\ue000{found[0][2:-2]}\ue001"] + [""] * (
            len(found[0]) - 1
        )
    start = 0
    for (element, side), piece in zip(holders, pieces, strict=True):
        setattr(element, side, "".join(letters[start : start + len(piece)]))
        start += len(piece)


def _svg_size(root: "_Element") -> tuple[float, float] | None:
    sides = [re.fullmatch(r"(\d*\.?\d+) ?(\w\w)?", root.get(s, "")) for s in ("width", "height")]
    size = [float(side[1]) * _MM_IN.get(side[2] or "px", 0) for side in sides if side]
    if len(size) == 2 and all(size):
        if not root.get("viewBox"):
            root.set("viewBox", f"0 0 {size[0] / _MM_IN['px']:g} {size[1] / _MM_IN['px']:g}")
        return size[0], size[1]
    box = [float(side) for side in re.findall(r"-?\d*\.?\d+", root.get("viewBox", ""))]
    if len(box) == 4 and box[2] > 0 and box[3] > 0:
        width = size[0] if sides[0] and size[0] else box[2] * _MM_IN["px"]
        return width, width * box[3] / box[2]
    return None


def _svg(name: str, data: bytes) -> Image:
    from lxml import etree

    source = escape_svg_values(data.decode(detect_encoding(data), "replace"))
    parser = etree.XMLParser(resolve_entities="internal", no_network=True, remove_comments=True)
    try:
        root = etree.fromstring(re.sub(r"^\s*<\?xml.*?\?>", "", source), parser)
    except etree.XMLSyntaxError as error:
        raise AuthorError(f"'{name}' is not an SVG ({error.msg})", "save it again", name) from None
    size = _svg_size(root)
    if size is None or etree.QName(root).localname != "svg":
        raise AuthorError(f"'{name}' is an SVG with no size", "give it a width and a height", name)
    etree.strip_elements(root, "{*}script", "{*}foreignObject", "{*}metadata", with_tail=False)
    for element in root.iter("{*}*"):
        for attribute, value in element.attrib.items():
            is_link = attribute.endswith("href") and not value.startswith(("#", "data:image/"))
            if attribute.startswith("on") or (is_link and etree.QName(element).localname == "a"):
                del element.attrib[attribute]
            elif is_link:
                message = f"'{name}' links to '{value[:60]}', outside itself"
                raise AuthorError(message, "embed that image in the drawing", name)
    for text in root.iter("{*}text"):
        _mark_values(text)
    if not etree.QName(root).namespace:
        root.set("xmlns", "http://www.w3.org/2000/svg")
    return Image(etree.tostring(root, encoding="unicode").encode(), "svg", *size)


@lru_cache(maxsize=256)
def _loaded(name: str, data: bytes, width_mm: float | None) -> Image:
    image = _svg(name, data) if name.lower().endswith(".svg") else _raster(name, data)
    wanted = width_mm / image.width_mm if width_mm else 1.0
    scale = min(wanted, WIDEST_MM / image.width_mm, _TALLEST_MM / image.height_mm)
    return replace(image, width_mm=image.width_mm * scale, height_mm=image.height_mm * scale)


def file_image(name: str, data: bytes, width_mm: float | None, fill: Callable[[str], str]) -> Image:
    """The image at its own size, or at `width_mm`, but never larger than the page."""
    image = _loaded(name, data, width_mm)
    if image.format != "svg" or "\ue000".encode() not in image.data:
        return image
    filled = _MARKED.sub(lambda found: escape(fill(f"<<{found[1]}>>")), image.data.decode())
    return replace(image, data=filled.encode())
