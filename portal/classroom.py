"""A built exam while it is served: its folder, its database and its latest `exam.json`."""

import logging
import sys
import threading
from collections.abc import Mapping
from pathlib import Path
from weakref import WeakKeyDictionary

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Sitting
from examsmith.core.files import file_state, read_bytes, write_if_changed
from examsmith.core.tables import csv_bytes
from examsmith.lms.downloads import READERS
from examsmith.markbook.book import Markbook
from examsmith.markbook.records import bytes_digest
from examsmith.markbook.store.opening import (
    explained,
    mark_folder,
    marked_database,
    open_database,
    place,
)
from examsmith.markbook.store.store import Store
from examsmith.portal.links import replace_invitations
from examsmith.portal.storage.enrolment import enrol
from examsmith.portal.storage.seats import Seat, all_seats

LINKS_FILE = "links.csv"
_log = logging.getLogger(__name__)


class Classroom:
    def __init__(self, folder: Path, database: str | None, url: str) -> None:
        self.folder, self.url = folder, url
        self.build_fault = ""
        """Why the latest `exam.json` is not the one that is served."""
        self.links_fault = ""
        self.editions: WeakKeyDictionary[Sitting, str] = WeakKeyDictionary()
        """Names each build, so that an open page can tell when there is a new one."""
        self._loading = threading.Lock()
        self._path = folder / store.FILE_NAME
        self._state = file_state(self._path)
        sitting = self._load()
        self.database = open_database(folder, database)
        try:
            with explained(folder, self.database):
                self._adopt(sitting)
        except BaseException:
            self.close()
            raise

    def _load(self) -> Sitting:
        sitting = store.load_sitting(self.folder)
        if sitting.lms_format:
            message = "holds the variants of an LMS package, not a class's papers"
            cure = "name the folder that 'examsmith build' wrote"
            raise InputError(Fault(message, cure, str(self.folder)))
        self.editions[sitting] = bytes_digest(read_bytes(self._path, sys.maxsize))[:8]
        return sitting

    def _adopt(self, sitting: Sitting) -> None:
        is_own = marked_database(self.folder) == self.database.name
        with self.database.writing_alone() as connection:
            enrol(
                connection, sitting, self.folder, place(self.folder, self.database), is_own=is_own
            )
        self.markbook = Markbook(Store.on(self.folder, self.database), sitting, READERS)
        self._sitting = sitting
        mark_folder(self.folder, self.database)
        self.write_links()

    def sitting(self) -> Sitting:
        """The latest build, which may have a mended key or a new student."""
        if file_state(self._path) != self._state:
            with self._loading:
                if (state := file_state(self._path)) != self._state:
                    self._reload()
                    self._state = state
        return self._sitting

    def _reload(self) -> None:
        try:
            self._adopt(self._load())
            self.build_fault = ""
        except InputError as error:
            self.build_fault = str(error)
            _log.warning("The earlier build is still served. %s", error)

    def links_csv(self, seats: Mapping[str, Seat]) -> bytes:
        rows = [
            [seat.id, paper.student.name, seat.invitation.link(self.url), seat.code]
            for paper in self._sitting.papers.values()
            for seat in [seats[paper.student.id]]
        ]
        return csv_bytes([["id", "name", "link", "code"], *rows], self._sitting.exam.language)

    def write_links(self) -> None:
        """Writes `links.csv`. If a spreadsheet has it locked, the exam still goes on."""
        with self.database.reading() as connection:
            seats = all_seats(connection)
        try:
            replace_invitations(self.folder, {seat.id: seat.invitation for seat in seats.values()})
            write_if_changed(self.folder / LINKS_FILE, self.links_csv(seats))
            self.links_fault = ""
        except InputError as error:
            self.links_fault = str(error)
            _log.warning("%s", error)

    def close(self) -> None:
        self.database.close()
