"""Finishes a paper's PDF for scanning: takes down where its boxes are, and stamps its page codes.

Either engine marks each box with a link to `examsmith:<part's index>/<cell>`, removed here.
Links are slow, so one can stand for a row of a table: `2-A=1-A,2-B=1-B` has 2-B under 1-B.
"""

import base64
import hashlib
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache

import pikepdf
import segno

from examsmith.core.exams.prints import CODE_MM, ID_LENGTH, Box, PageCode, Print, code_place

_MM = 72 / 25.4
_LINK = re.compile(r"examsmith:(\d+)/(\S*)\)")
_RECT = re.compile(r"/Rect \[(.*?)\]")
_FIRST, _LAST = "(first)", "(last)"
_TOP_MM, _FOOT_MM = 15, 19
_MODULES = 21


def _size(page: pikepdf.Page) -> tuple[float, float]:
    _, _, width, height = (round(float(side) / _MM, 2) for side in page.mediabox)
    return width, height


def _taken_links(page: pikepdf.Page) -> tuple[str, ...]:
    """Takes out our links as raw text: asking pikepdf for each of their fields is much slower."""
    ours, others = [], []
    for link in page.obj.get("/Annots", pikepdf.Array()).as_list():
        if _LINK.search(written := link.unparse(resolved=True).decode("latin-1")):
            ours.append(written)
        else:
            others.append(link)
    if others:
        page.obj.Annots = pikepdf.Array(others)
    elif "/Annots" in page.obj:
        del page.obj.Annots
    return tuple(ours)


@lru_cache(maxsize=8)  # most of a class's papers have their boxes in the same places
def _boxes(
    links: Sequence[Sequence[str]], sizes: Sequence[Sequence[float]], parts: Sequence[str]
) -> list[Box]:
    boxes: dict[tuple[str, str], Box] = {}
    for page, (on_page, (_, page_height)) in enumerate(zip(links, sizes, strict=True), 1):
        for link in on_page:
            index, cells = _LINK.findall(link)[0]
            left, bottom, right, top = (float(n) / _MM for n in _RECT.findall(link)[0].split())
            lengths = (left, page_height - top, right - left, top - bottom)
            x, y, width, height = (round(length, 2) for length in lengths)
            part = parts[int(index)]
            for name in cells.replace("\\", "").split(","):
                cell, _, above = name.partition("=")
                x = boxes[part, above].x if above else x
                boxes[part, cell] = Box(part, cell, page, x, y, width, height)
    return list(_spans(list(boxes.values()), sizes))


def _spans(links: list[Box], sizes: Sequence[Sequence[float]]) -> Iterator[Box]:
    """The boxes of a free space: one on each page from its start mark to its end mark."""
    starts = {link.part: link for link in links if link.cell == _FIRST}
    for link in links:
        if link.cell == _LAST:
            start = starts[link.part]
            for page in range(start.page, link.page + 1):
                top = start.y if page == start.page else _TOP_MM
                bottom = link.y if page == link.page else sizes[page - 1][1] - _FOOT_MM
                if bottom - top > 3:
                    yield replace(start, cell="", page=page, y=top, height=round(bottom - top, 2))
        elif link.cell != _FIRST:
            yield link


@lru_cache(maxsize=4096)
def _modules(code: PageCode) -> int:
    """A QR code's squares, one bit each, row by row."""
    # Choosing the best mask would take longer than all the rest.
    rows = segno.make_qr(str(code), version=1, error="Q", mask=4, boost_error=False).matrix
    return int("".join(str(module) for row in rows for module in row), 2)


def _code_modules(code: PageCode) -> int:
    """A page code's squares, combined from cached codes to save encoding each one.

    A QR code is linear in its characters, taken in pairs, and the id fills whole pairs. So one code
    for each paper, and one for each corner of a page, give all the others.
    """
    anyone = "A" * ID_LENGTH
    own, place = PageCode(code.print_id, 0, 0), PageCode(anyone, code.page, code.corner)
    return _modules(own) ^ _modules(place) ^ _modules(PageCode(anyone, 0, 0))


@cache
def _rectangles(start: int, modules: str) -> str:
    row, column = divmod(start, _MODULES)
    runs = re.finditer("1+", modules)
    return "".join(f"{column + run.start()} {row} {len(run[0])} 1 re " for run in runs)


def _drawn(code: PageCode, width: float, height: float) -> str:
    x, y = code_place(code.corner, width, height)
    module = CODE_MM * _MM / _MODULES
    bits = f"{_code_modules(code):0{_MODULES**2}b}"
    thirds = range(0, len(bits), 7)  # of a row, which have few enough patterns to remember
    dark = "".join([_rectangles(start, bits[start : start + 7]) for start in thirds])
    place = f"{module:.4f} 0 0 {-module:.4f} {x * _MM:.3f} {(height - y) * _MM:.3f} cm"
    clear = f"1 g -3 -3 {_MODULES + 6} {_MODULES + 6} re f"
    return f"q {place} {clear} 0 g {dark}f Q\n"


def _untag_links(element: pikepdf.Object) -> None:
    """Removes our links from a tagged PDF's structure, where they would now lead nowhere."""
    kids = element.get("/K")
    kept = []
    for kid in list(kids) if isinstance(kids, pikepdf.Array) else [kids] * (kids is not None):
        if isinstance(kid, pikepdf.Dictionary):
            if "/Obj" in kid and _LINK.search(kid.Obj.unparse(resolved=True).decode("latin-1")):
                element.S = pikepdf.Name.Span
                continue
            _untag_links(kid)
        kept.append(kid)
    if kids is not None:
        element.K = pikepdf.Array(kept)


def stamped(pdf: bytes, source: str, paper: str, parts: Sequence[str]) -> Print:
    """The finished PDF. It was typeset from `source`. `parts` are all the exam's, in order."""
    with pikepdf.open(io.BytesIO(pdf)) as document:
        pages = list(document.pages)
        sizes = tuple(map(_size, pages))
        links = tuple(map(_taken_links, pages))
        boxes = _boxes(links, sizes, tuple(parts))
        digest = hashlib.sha256(repr((source, paper, sizes, links)).encode()).digest()
        print_id = base64.b32encode(digest).decode()[:ID_LENGTH]
        for number, (page, size) in enumerate(zip(pages, sizes, strict=True), 1):
            codes = (_drawn(PageCode(print_id, number, corner), *size) for corner in range(4))
            page.contents_add(b"q\n", prepend=True)
            page.contents_add(f"\nQ /Artifact BMC\n{''.join(codes)}EMC\n".encode())
        if "/StructTreeRoot" in document.Root:
            _untag_links(document.Root.StructTreeRoot)
        document.save(
            stream := io.BytesIO(),
            deterministic_id=True,
            fix_metadata_version=False,
            stream_decode_level=pikepdf.StreamDecodeLevel.none,
        )
    return Print(print_id, paper, sizes, boxes, stream.getvalue())
