"""Reads a pile of pages on all cores, and puts their answers into the markbook as it goes."""

from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

import cv2

from examsmith.core.cores import usable_cores
from examsmith.core.errors import Fault, InputError
from examsmith.core.files import write_atomically
from examsmith.markbook.book import Markbook
from examsmith.markbook.records import SCAN, bytes_digest
from examsmith.scanning.answers import ScannedPaper
from examsmith.scanning.files import Scan
from examsmith.scanning.kept import Stray, Strays, name_file, page_file
from examsmith.scanning.reading import PageReader, ReadPage, ReadScan, digest_of
from examsmith.scanning.recogniser import Recogniser

_MOST_THREADS = 4  # each holds a page several times over
_PAGES_TO_A_SAVE = 25


@dataclass
class Tally:
    read: int = 0
    blank: int = 0
    known: int = 0
    """Read before, by this run or an earlier one."""
    worse: list[str] = field(default_factory=list)
    """Scans that are poorer than the one already kept."""
    papers: set[str] = field(default_factory=set)
    strays: list[Stray] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def threads() -> int:
    return min(_MOST_THREADS, usable_cores())


class Pile:
    def __init__(self, folder: Path, book: Markbook, recogniser: Recogniser | None) -> None:
        self.tally = Tally()
        self.reader = PageReader(folder, book.sitting, recogniser)
        self._folder, self._book = folder, book
        self._strays = Strays(folder)
        self._has_model = recogniser is not None
        self._unsaved: list[tuple[ReadPage, str, str]] = []

    def _known_scans(self) -> dict[str, str]:
        """The paper of each scan that need not be read again, by its digest."""
        known, unread = {}, set()
        for name in self._book.sitting.printed:
            for found in ScannedPaper.stored(name, self._book.entries([name])).findings:
                known.update(dict.fromkeys(found.scans, name))
                if self._has_model and "no_model" in found.doubts:
                    unread.update(found.scans)
        return {digest: name for digest, name in known.items() if digest not in unread}

    def read(self, scans: Iterable[Scan | Fault]) -> Iterator[None]:
        """Reads the pages, and yields after each. An interrupted run keeps what it has read."""
        cv2.setNumThreads(1)  # each page has its own
        known = self._known_scans()
        reading: deque[tuple[str, Future[ReadScan]]] = deque()
        try:
            with ThreadPoolExecutor(threads()) as pool:
                for scan in scans:
                    if isinstance(scan, Fault):
                        self.tally.faults.append(scan)
                    elif (digest := digest_of(scan)) in known or self._strays.is_discarded(digest):
                        self.tally.known += 1
                        self.tally.papers.update(filter(None, [known.get(digest)]))
                    else:
                        reading.append((scan.name, pool.submit(self.reader.read, scan, digest)))
                        if len(reading) <= threads():
                            continue
                        self._collect(*reading.popleft(), known)
                    yield
                while reading:
                    self._collect(*reading.popleft(), known)
                    yield
        finally:
            self.save()

    def _collect(self, name: str, result: Future[ReadScan], known: dict[str, str]) -> None:
        try:
            read = result.result()
        except InputError as error:
            self.tally.faults += [*error.faults, Fault("was not read", "scan it again", name)]
            return
        if read.digest in known:
            self.tally.known += 1
        elif read.pages:
            known[read.digest] = read.pages[0].printed.paper
            for page in read.pages:
                self.add(page, name, read.digest)
            self._strays.note_placed(read.digest)
        elif read.picture:
            stray = Stray(read.digest, name, bool(read.foreign), *read.guess or ())
            self._strays.add(stray, read.picture)
            self.tally.strays.append(stray)
        else:
            self.tally.blank += 1

    def add(self, page: ReadPage, origin: str, digest: str) -> None:
        self._unsaved.append((page, origin, digest))
        if len(self._unsaved) >= _PAGES_TO_A_SAVE:
            self.save()

    def save(self) -> None:
        pages, self._unsaved = self._unsaved, []
        names = {page.printed.paper for page, _, _ in pages}
        papers = {name: ScannedPaper.stored(name, self._book.entries([name])) for name in names}
        images = {}
        for page, origin, digest in pages:
            name = page.printed.paper
            for part, found in page.findings.items():
                found.picture, found.origin = bytes_digest(page.cut_outs[part]), origin
                images[found.picture] = page.cut_outs[part]
            if not papers[name].take(page.printed, page.number, page.findings, digest):
                self.tally.worse.append(origin)
                continue
            self.tally.read += 1
            write_atomically(page_file(self._folder, name, page.number), page.picture)
            if page.head:
                write_atomically(name_file(self._folder, name), page.head)
        exam = self._book.sitting.exam
        if entries := [entry for paper in papers.values() for entry in paper.entries(exam)]:
            shown = {name for entry in entries for name in entry.pictures}
            self._book.put_entries(entries, {n: images[n] for n in shown & images.keys()})
        self.tally.papers |= names

    def drop_unused_spares(self) -> None:
        """Drops the blank spare papers that went through the copier with the others."""
        for name in self.tally.papers & self._book.sitting.spares.keys():
            if ScannedPaper.stored(name, self._book.entries([name])).is_blank:
                self._book.drop_entries(SCAN, [name])
                self.tally.papers.remove(name)
