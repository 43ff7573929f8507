"""Reads one picture: which page it shows, and what is in that page's boxes."""

import hashlib
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

import cv2
import numpy as np

from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.prints import Box, Print, load_print
from examsmith.core.questions.shapes import FreeSpace, Line, Shape
from examsmith.core.questions.ticking import tick_rows
from examsmith.scanning import aligning, codes
from examsmith.scanning.aligning import PIXELS_PER_MM as MM
from examsmith.scanning.files import Grey, Scan
from examsmith.scanning.findings import CellFinding, Finding
from examsmith.scanning.numbers import find_writing, read_number
from examsmith.scanning.page import Area, Page, as_printed, blobs, jpeg
from examsmith.scanning.recogniser import Recogniser
from examsmith.scanning.standing import holds_numbers
from examsmith.scanning.ticks import read_ticks

_USUAL_AGREEMENT, _FULL_AGREEMENT = 0.6, 0.9
_WEAKEST_PRINT = 45
_FEWEST_PIXELS_PER_MM = 4.2
_NAME_MM = 62


@dataclass
class ReadPage:
    printed: Print
    number: int
    findings: dict[str, Finding]
    """By part."""
    cut_outs: dict[str, bytes]
    picture: bytes
    head: bytes
    """The top of a first page, where the name is."""


@dataclass
class ReadScan:
    digest: str
    pages: list[ReadPage] = field(default_factory=list)
    foreign: str = ""
    """The id in its codes, if they are not this folder's."""
    guess: tuple[str, int] | None = None
    """The paper and page that too few codes point to."""
    picture: bytes = b""
    """Of a page that was not placed, and is not blank."""


def digest_of(scan: Scan) -> str:
    return hashlib.sha256(np.ascontiguousarray(scan.pixels).data).hexdigest()[:32]


def _is_blank(pixels: Grey) -> bool:
    """Whether the page is blank, ignoring its edges, its holes and what shows through it."""
    height, width = (max(1, side * 300 // max(pixels.shape)) for side in pixels.shape)
    coarse = np.asarray(cv2.resize(pixels, (width, height), interpolation=cv2.INTER_AREA), np.uint8)
    dark = cv2.GaussianBlur(aligning.darkness(pixels, coarse), (3, 3), 0)
    edge = min(dark.shape) // 12
    marks = blobs(dark[edge : -edge or None, edge : -edge or None] > 50)[1]
    return bool(np.median(coarse) > 100) and sum(mark.mm2 for mark in marks if mark.mm2 > 0.4) < 4


class PageReader:
    """Reads pages. All threads can share one."""

    def __init__(self, folder: Path, sitting: Sitting, recogniser: Recogniser | None) -> None:
        self._folder = folder
        self._exam, self._papers = sitting.exam, sitting.printed
        self._recogniser = recogniser

    def read(self, scan: Scan, digest: str) -> ReadScan:
        read = ReadScan(digest)
        try:
            has_codes = self._place(scan, read)
            if read.pages or (not has_codes and _is_blank(scan.pixels)):
                return read
        except (cv2.error, np.linalg.LinAlgError):  # a shape or a fold that no page can have
            read.pages.clear()
        read.picture = jpeg(np.asarray(255 - scan.pixels, np.uint8), 85)
        return read

    def _place(self, scan: Scan, read: ReadScan) -> bool:
        """Finds which page the scan shows. Returns whether it has any page code."""
        scan = Scan(scan.name, aligning.without_streaks(scan.pixels))
        found = codes.find_codes(scan.pixels)
        for (print_id, number), corners in sorted(found.items(), key=lambda page: -len(page[1])):
            printed = load_print(self._folder, print_id)
            if not printed or printed.paper not in self._papers or number > len(printed.sizes):
                read.foreign = read.foreign or print_id
                continue
            size = printed.sizes[number - 1]
            corners = codes.with_missed_codes(scan.pixels, (print_id, number), corners, size)
            matrix = codes.page_to_picture(corners, size)
            page, agreement = self._flattened(scan, printed, number, matrix)
            # A folded sheet shows two codes of each of two pages, and half of the print of each.
            if len(corners) > 2 or (len(corners) == 2 and agreement >= _FULL_AGREEMENT):
                read.pages.append(self._read_page(page, printed, number, agreement, matrix))
            else:
                read.guess = read.guess or (printed.paper, number)
        return bool(found)

    def read_as(self, scan: Scan, printed: Print, number: int) -> ReadPage:
        """Reads a picture that the teacher says is this page."""
        size, named = printed.sizes[number - 1], (printed.id, number)
        if len(corners := codes.find_codes(scan.pixels).get(named, {})) > 2:
            matrix = codes.page_to_picture(corners, size)
        else:
            matrix = aligning.matrix_without_codes(scan.pixels, as_printed(printed, number), size)
        page, agreement = self._flattened(scan, printed, number, matrix)
        return self._read_page(page, printed, number, agreement, matrix, _FULL_AGREEMENT)

    def _flattened(
        self, scan: Scan, printed: Print, number: int, matrix: codes.Points
    ) -> tuple[Page, float]:
        original, size = as_printed(printed, number), printed.sizes[number - 1]
        dark, agreement = aligning.flattened(scan.pixels, matrix, original, size)
        return Page(dark, original, [box for box in printed.boxes if box.page == number]), agreement

    def _read_page(
        self,
        page: Page,
        printed: Print,
        number: int,
        agreement: float,
        matrix: codes.Points,
        least_agreement: float = _USUAL_AGREEMENT,
    ) -> ReadPage:
        head = page.picture(Area(0, 6 * MM, page.whole.right, _NAME_MM * MM)) * (number == 1)
        read = ReadPage(printed, number, {}, {}, jpeg(page.dark, 50), head)
        middle = np.array(printed.sizes[number - 1]) / 2
        steps = np.diff(codes.moved(middle + np.array([(1, 0), (0, 0), (0, 1)]), matrix), axis=0)
        is_poor = (
            agreement < least_agreement
            or page.print_darkness < _WEAKEST_PRINT
            or np.hypot(*steps.T).min() < _FEWEST_PIXELS_PER_MM
        )
        by_part = defaultdict(list)
        for box in page.boxes:
            if box.part in self._exam.columns:
                by_part[box.part].append(box)
        for name, boxes in by_part.items():
            finding, shown = self._read_part(page, self._exam.columns[name][1].shape, boxes)
            if is_poor:
                finding.doubt = "poor_page"
            read.findings[name] = finding
            read.cut_outs[name] = page.picture(
                page.whole if agreement < _USUAL_AGREEMENT else shown
            )
        return read

    def _read_part(self, page: Page, shape: Shape, boxes: list[Box]) -> tuple[Finding, Area]:
        """What is there, and the area to show of it."""
        whole = Area.around(map(Area.of, boxes))
        room = page.room(whole)
        if isinstance(shape, FreeSpace):
            is_elsewhere = shape.lines == 0 and not shape.is_drawing  # as on an earlier figure
            is_used = is_elsewhere or shape.figure or page.strokes(room, 1.5 * page.faintest)
            finding = Finding({"": CellFinding("to_read")} if is_used else {})
            shown = page.whole if is_elsewhere else whole.grown(3)
        elif tick_rows(shape):
            finding = self._read_boxes(page, shape, boxes, room)
            shown = Area(
                room.left + 6 * MM, whole.top - 9 * MM, room.right - 6 * MM, whole.bottom + 3 * MM
            )
        else:
            finding = self._read_boxes(page, shape, boxes, room)
            shown = whole.grown(20, 3)
        others = [Area.of(box).grown(3) for box in page.boxes if box not in boxes]
        strokes = [
            stroke
            for stroke in page.strokes(room, page.stray)
            if not any(Area.around([stroke, other]) == other for other in others)
        ]
        if strokes and not finding.cells and not finding.doubt:
            finding.doubt = "elsewhere"
        return finding, Area.around([shown, *(stroke.grown(2) for stroke in strokes)])

    def _read_boxes(self, page: Page, shape: Shape, boxes: list[Box], room: Area) -> Finding:
        is_ticked = bool(tick_rows(shape))
        snapped = {box.cell: page.snapped(box, 0.9 if is_ticked else 2.0) for box in boxes}
        frames = {cell: frame for cell, frame in snapped.items() if frame}
        finding = read_ticks(page, frames, room) if is_ticked else Finding()
        for box in boxes:
            if box.cell not in frames:
                finding.cells[box.cell] = CellFinding("no_frame")
            elif not is_ticked and (found := self._read_line(page, shape, box, frames[box.cell])):
                finding.cells[box.cell] = found
        return finding

    def _read_line(self, page: Page, shape: Shape, box: Box, frame: Area) -> CellFinding | None:
        writing = find_writing(
            page, frame, [Area.of(other) for other in page.boxes if other != box]
        )
        if writing is None:
            return None
        if not isinstance(shape, Line) or not holds_numbers(shape) or box.cell not in shape.cells:
            return CellFinding("to_read")
        if self._recogniser is None:
            return CellFinding("no_model")
        return read_number(writing, self._recogniser, with_unit=shape.asks_unit)
