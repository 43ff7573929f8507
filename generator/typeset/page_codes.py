"""Finishes a paper's PDF for scanning: takes down where its boxes are, and stamps its page codes.

Either engine marks each box with a link to `examsmith:<part's index>/<cell>`, removed here.
"""

import base64
import hashlib
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import pikepdf
import segno

from examsmith.core.exams.prints import CODE_MM, ID_LENGTH, Box, PageCode, Print, code_place

_MM = 72 / 25.4
_LINK = re.compile(r"examsmith:(\d+)/(.*)")
_FIRST, _LAST = "(first)", "(last)"
_TOP_MM, _FOOT_MM = 15, 19
_MODULES = 21


def _size(page: pikepdf.Page) -> tuple[float, float]:
    _, _, width, height = (round(float(side) / _MM, 2) for side in page.mediabox)
    return width, height


def _taken_links(page: pikepdf.Page, number: int, parts: Sequence[str]) -> Iterator[Box]:
    others, page_height = [], _size(page)[1]
    for link in list(page.obj.get("/Annots", pikepdf.Array())):
        if found := _LINK.fullmatch(str(link.get("/A", pikepdf.Dictionary()).get("/URI", ""))):
            left, bottom, right, top = (float(side) / _MM for side in list(link.Rect))
            lengths = (left, page_height - top, right - left, top - bottom)
            yield Box(parts[int(found[1])], found[2], number, *(round(n, 2) for n in lengths))
        else:
            others.append(link)
    if others:
        page.obj.Annots = pikepdf.Array(others)
    elif "/Annots" in page.obj:
        del page.obj.Annots


def _spans(links: list[Box], sizes: Sequence[Sequence[float]]) -> Iterator[Box]:
    """Free space is marked where it starts and ends, and gets a box on each page between."""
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


def _drawn(code: PageCode, width: float, height: float) -> str:
    x, y = code_place(code.corner, width, height)
    module = CODE_MM * _MM / _MODULES
    # Choosing the best mask would take longer than all the rest.
    rows = segno.make_qr(str(code), version=1, error="Q", mask=4, boost_error=False).matrix
    runs = (
        f"{run.start()} {row} {len(run[0])} 1 re"
        for row, modules in enumerate(rows)
        for run in re.finditer(b"\1+", bytes(modules))
    )
    place = f"{module:.4f} 0 0 {-module:.4f} {x * _MM:.3f} {(height - y) * _MM:.3f} cm"
    clear = f"1 g -3 -3 {_MODULES + 6} {_MODULES + 6} re f"
    return f"q {place} {clear} 0 g {' '.join(runs)} f Q\n"


def _untag_links(element: pikepdf.Object) -> None:
    """A tagged PDF names each link in its structure, where it would now lead nowhere."""
    kids = element.get("/K")
    kept = []
    for kid in list(kids) if isinstance(kids, pikepdf.Array) else [kids] * (kids is not None):
        if isinstance(kid, pikepdf.Dictionary):
            if "/Obj" in kid and _LINK.match(str(kid.Obj.get("/A", kid).get("/URI", ""))):
                element.S = pikepdf.Name.Span
                continue
            _untag_links(kid)
        kept.append(kid)
    if kids is not None:
        element.K = pikepdf.Array(kept)


def stamped(pdf: bytes, source: str, paper: str, parts: Sequence[str]) -> Print:
    """`source` is what the PDF was typeset from, and `parts` are all the exam's, in order."""
    with pikepdf.open(io.BytesIO(pdf)) as document:
        pages = list(document.pages)
        sizes = list(map(_size, pages))
        links = [box for n, page in enumerate(pages, 1) for box in _taken_links(page, n, parts)]
        boxes = list(_spans(links, sizes))
        digest = hashlib.sha256(repr((source, paper, sizes, boxes)).encode()).digest()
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
            stream_decode_level=pikepdf.StreamDecodeLevel.none,
        )
    return Print(print_id, paper, sizes, boxes, stream.getvalue())
