"""Turns what was found on one paper's pages into the markbook's entries, and back."""

import re
from dataclasses import asdict, dataclass, replace
from itertools import product
from statistics import median

from examsmith.core.exams.exam import Exam
from examsmith.core.exams.prints import Print
from examsmith.core.language import decimal_mark, say
from examsmith.core.questions.shapes import Shape
from examsmith.core.questions.ticking import has_rivals, tick_rows, typed_ticks
from examsmith.markbook.records import SCAN, Entry
from examsmith.scanning.findings import Doubt, Finding

_FILLED, _HEAVY = 0.82, 0.55  # shares of a tick box that are ink
_HEAVIER = 1.7  # than the student's other ticks
_MOST_READINGS = 40
_POINT = re.compile(r"\.(?=\d)")
_OF_THE_SCAN = {"poor_page", "no_frame", "no_model"}
"""Doubts that a better scan ends, whatever the student wrote."""

Pages = dict[int, Finding | None]
"""One part's findings, by the number of each page that it is printed on. None if not seen."""


def _contradict(old: Finding, new: Finding) -> bool:
    """Whether two good scans cannot be of the same sheet."""
    if old.doubts and "to_read" not in old.doubts:
        return False
    if not new.cells and not new.doubt:
        return bool(old.cells)
    if not old.cells or new.doubts:
        return False
    likely = [
        {cell: {text for text, p in held.readings if p > 0.01} for cell, held in one.cells.items()}
        for one in (old, new)
    ]
    return old.cells.keys() != new.cells.keys() or any(
        texts and texts.isdisjoint(likely[1][cell]) for cell, texts in likely[0].items()
    )


def _flaws(page: dict[str, Finding]) -> tuple[int, int]:
    doubts = [set(finding.doubts) for finding in page.values()]
    return sum("poor_page" in own for own in doubts), sum(
        bool(own & _OF_THE_SCAN) for own in doubts
    )


@dataclass
class ScannedPaper:
    name: str
    """The student's id, or the spare's name."""
    parts: dict[str, Pages]

    @classmethod
    def stored(cls, name: str, entries: list[Entry]) -> "ScannedPaper":
        return cls(
            name,
            {
                entry.part: {
                    int(number): found and Finding.from_json(found)
                    for number, found in entry.extra.get("pages", {}).items()
                }
                for entry in entries
                if entry.source == SCAN
            },
        )

    @property
    def findings(self) -> list[Finding]:
        return [found for pages in self.parts.values() for found in pages.values() if found]

    @property
    def missing_pages(self) -> list[int]:
        return sorted({n for own in self.parts.values() for n, found in own.items() if not found})

    @property
    def is_blank(self) -> bool:
        return not any(found.cells or found.doubt for found in self.findings)

    def _expect(self, printed: Print) -> None:
        """Lists the pages to expect. A paper made again may have its parts on other pages."""
        numbers: dict[str, set[int]] = {}
        for box in printed.boxes:
            numbers.setdefault(box.part, set()).add(box.page)
        for part, pages in numbers.items():
            held = list(self.parts.get(part, {}).values())
            held = held if len(held) == len(pages) else [None] * len(pages)
            self.parts[part] = dict(zip(sorted(pages), held, strict=True))

    def take(self, printed: Print, number: int, new: dict[str, Finding], digest: str) -> bool:
        """Keeps this scan of the page unless an earlier one is better. Returns whether it did."""
        self._expect(printed)
        old = {part: found for part in new if (found := self.parts[part][number])}
        scans = sorted({digest}.union(*(found.scans for found in old.values())))
        is_worse = len(old) == len(new) and _flaws(new) > _flaws(old)
        differ = not _flaws(new)[0] and any(_contradict(old[part], new[part]) for part in old)
        for part, found in new.items():
            if is_worse:
                found = old[part]
            elif differ and part in old and (old[part].cells or found.cells):
                shown, other = (found, old[part]) if found.cells else (old[part], found)
                found = replace(shown, doubt="scans_differ", rival=other.picture)
            elif part in old and not found.cells.keys() ^ old[part].cells.keys():
                is_less_sure = found.doubts and not old[part].doubts
                found = old[part] if is_less_sure else found
            self.parts[part][number] = replace(found, scans=scans)
        return not is_worse

    def entries(self, exam: Exam) -> list[Entry]:
        covers = [held.cover for found in self.findings for held in found.cells.values()]
        covers = [cover for cover in covers if cover]
        return [
            self._entry(exam, part, pages, covers)
            for part, pages in self.parts.items()
            if part in exam.columns
        ]

    def _entry(self, exam: Exam, part: str, pages: Pages, covers: list[float]) -> Entry:
        shape, language = exam.columns[part][1].shape, exam.language
        seen = [found for found in pages.values() if found]
        whole = Finding({cell: held for found in seen for cell, held in found.cells.items()})
        doubts = [doubt for found in seen for doubt in reversed(found.doubts)]
        readings: list[tuple[str, float]] = []
        if tick_rows(shape):
            text, doubt = _ticked(shape, whole, covers)
            doubts += [doubt] * bool(doubt)
        else:
            readings = _written(shape, whole, language)
            text = readings[0][0] if readings else ""
        rivals = [found.rival for found in seen]
        why = say(language, f"scanning.{doubts[0]}") if doubts else ""
        if lost := [str(number) for number, found in pages.items() if not found]:
            why = say(language, "scanning.missing", page=", ".join(lost))
        return Entry(
            SCAN,
            self.name,
            part,
            text,
            why,
            missing=bool(lost),
            pictures=tuple(name for found in seen for name in (found.picture, found.rival) if name),
            extra={
                "readings": readings,
                "ink": " ".join(["ink", *filter(None, rivals)]) if text or why else "",
                "pages": {str(n): found and asdict(found) for n, found in pages.items()},
            },
            origin="; ".join(found.origin for found in seen),
        )


def _ticked(shape: Shape, found: Finding, covers: list[float]) -> tuple[str, Doubt]:
    """The ticked answer, and any doubt. A filled box may be chosen or cancelled.

    `covers` tells how much ink each ticked box of the whole paper has.
    """
    marked = {cell: held.cover for cell, held in found.cells.items() if held.cover}
    fills_to_choose = len(covers) > 1 and min(covers) > _HEAVY
    light = [cover for cover in covers if cover < _FILLED]
    heaviest = min(_FILLED, max(_HEAVY, _HEAVIER * median(light))) if light else _FILLED
    cancelled = set() if fills_to_choose else {c for c, cover in marked.items() if cover > heaviest}
    # With nothing else ticked, a filled box is more likely a choice.
    ticked = marked.keys() - cancelled or marked.keys()
    doubt: Doubt = "filled" if cancelled else "two_ticks" if has_rivals(shape, ticked) else ""
    return typed_ticks(shape, ticked), doubt


def _written(shape: Shape, found: Finding, language: str) -> list[tuple[str, float]]:
    """The likely readings of all the part's boxes together, as they would be typed."""
    joint: list[tuple[dict[str, str], float]] = [({}, 1.0)]
    for cell, held in found.cells.items():
        grown = (
            (boxes | {cell: _POINT.sub(decimal_mark(language), text)}, before * p)
            for (boxes, before), (text, p) in product(joint, held.readings)
        )
        joint = sorted(grown, key=lambda reading: -reading[1])[:_MOST_READINGS]
    return [(shape.typed(boxes), float(f"{p:.4g}")) for boxes, p in joint if boxes]
