"""Changes what a markbook holds besides marks: files, scans, who sat which paper, and voids."""

import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from pathlib import Path

from sqlalchemy import Connection

from examsmith.core.errors import Fault, InputError, suggest
from examsmith.core.exams.exam import Sitting
from examsmith.core.files import read_bytes, relative_name
from examsmith.core.limits import TABLE_BYTES
from examsmith.markbook.assembly import ATTEMPTS
from examsmith.markbook.gathering import Gatherer
from examsmith.markbook.notes import listing
from examsmith.markbook.records import (
    PORTAL,
    SCAN,
    TYPED,
    AnswerFile,
    Contents,
    Decision,
    Entry,
    bytes_digest,
)
from examsmith.markbook.results.voided import VoidFile, parts_named
from examsmith.markbook.seating import Seating
from examsmith.markbook.sheets.files import Reader
from examsmith.markbook.sheets.provenance import refuse_other_build
from examsmith.markbook.store import queries
from examsmith.markbook.store.store import Store

KEY_FILE = "key.csv"


class Holdings:
    def __init__(self, store: Store, sitting: Sitting, readers: Sequence[Reader]) -> None:
        self.store, self.sitting, self._readers = store, sitting, readers
        self.trial: Contents | None = None
        """While `key.csv` is marked, the files that stand in for every real answer."""
        self._passing: list[Decision] = []
        """Marks accepted during the trial, which are not stored."""
        self._files: list[AnswerFile] = []
        self._read: tuple[object, Gatherer] | None = None

    def _writing(self) -> AbstractContextManager[Connection]:
        return self.store.writing(self.sitting)

    def contents(self, student: str | None = None) -> Contents:
        """All that the markbook holds, or only what concerns one student."""
        contents = self._stored(student)
        contents.void = self._follow_void_file(contents.void)
        if self.trial:
            contents.files, contents.attempt = self.trial.files, self.trial.attempt
            contents.sat, contents.entries, contents.portal = {}, [], {}
            for decision in self._passing:
                contents.decisions.setdefault(decision.student, {})[decision.part] = decision
        return contents

    def _stored(self, student: str | None = None) -> Contents:
        if not self.store.exists():
            return Contents()
        with self.store.reading() as connection:
            contents = queries.read_contents(connection, student, self._files)
        self._files = contents.files
        return contents

    def _gatherer(self, contents: Contents) -> Gatherer:
        inputs, read = (contents.files, list(contents.sat.items())), self._read
        if read is None or read[0] != inputs:
            gatherer = Gatherer(self.sitting, contents.files, contents.sat, self._readers)
            read = self._read = inputs, gatherer
        return read[1]

    def files(self) -> list[AnswerFile]:
        return self._stored("").files

    def has_answers(self) -> bool:
        """Whether there is anything to mark. True once an exam is served, even to nobody."""
        if not self.store.exists():
            return False
        with self.store.reading() as connection:
            return queries.has_answers(connection)

    def notes_on_files(self, given: Sequence[Path]) -> list[str]:
        """Notes that name the remembered files, and those edited since they were given."""
        places = [relative_name(path, self.store.folder) for path in given]
        files = [file for file in self.files() if file.place not in places]
        notes = listing("Answer files from earlier runs", (file.name for file in files))
        for file in files:
            path = Path(os.path.normpath(self.store.folder / file.place))
            with suppress(InputError):
                if read_bytes(path, TABLE_BYTES) != file.data:
                    notes.append(
                        f"{path} has changed since it was given, and its changes are not marked. "
                        "Give it again, with --add."
                    )
        return notes

    def change_files(
        self,
        paths: Sequence[Path] = (),
        *,
        add: bool = False,
        forget: Iterable[str | Path] = (),
        attempt: str | None = None,
    ) -> list[str]:
        """Adds, replaces or forgets answer files, and returns notes for the teacher.

        Nothing changes if one of the files is refused.
        """
        if attempt not in (None, *ATTEMPTS):
            raise InputError(Fault(f"unknown attempt '{attempt}'", "use " + ", ".join(ATTEMPTS)))
        held, new, names = self._stored(""), self._loaded(paths), list(map(str, forget))
        sources = [name for name in names if name in (SCAN, TYPED)]
        dropped = [self._file_named(name, held.files) for name in names if name not in sources]
        is_replacing = bool(new) and not add
        attempt = attempt or (Contents.attempt if is_replacing else held.attempt)
        if KEY_FILE in new:
            self.trial = Contents(list(new.values()), attempt)
            new, is_replacing, attempt = {}, False, held.attempt
        kept = {file.place: file for file in held.files if file not in dropped}
        files = list((new if is_replacing else kept | new).values())
        if new:
            self._gatherer(replace(held, files=files))
        if (files, attempt) != (held.files, held.attempt) or sources:
            with self._writing() as connection:
                queries.write_files(connection, files, attempt)
                for source in sources:
                    queries.drop_entries(connection, source, None)
            self._files = files
        notes = [f"Forgotten: {', '.join(names)}."] if names else []
        if gone := [file.name for file in kept.values() if is_replacing and file.place not in new]:
            notes.append(f"No longer marked: {', '.join(gone)}. To keep earlier files, use --add.")
        return notes

    def _loaded(self, paths: Sequence[Path]) -> dict[str, AnswerFile]:
        files, refusals = {}, []
        for path in paths:
            try:
                data, place = read_bytes(path, TABLE_BYTES), relative_name(path, self.store.folder)
                refuse_other_build(path, data, self.sitting, self.store.folder)
                files[place] = AnswerFile(str(path), place, bytes_digest(data), data)
            except InputError as error:
                refusals += error.faults
        if refusals:
            raise InputError(*refusals)
        return files

    def _file_named(self, text: str, files: Sequence[AnswerFile]) -> AnswerFile:
        """Finds a remembered file by its path, which need not exist any more, or by its name."""
        place = relative_name(Path(text), self.store.folder)
        found = [file for file in files if file.place == place]
        found = found or [file for file in files if file.name == text]
        found = found or [f for f in files if Path(f.place).name.lower() == text.lower()]
        if len(found) == 1:
            return found[0]
        names = [file.name for file in found or files]
        cure = f"name one of {', '.join(names)}" if names else "leave out --forget"
        message = (
            "could mean several files" if found else "is not among the files that are remembered"
        )
        raise InputError(Fault(message, suggest(text, [PORTAL, SCAN], cure), f"--forget {text}"))

    def assign_papers(self, pairs: Iterable[tuple[str, str]]) -> list[str]:
        """Records who sat which paper, and returns notes. An empty paper undoes a choice."""
        held = self._stored("")
        before = Seating(self.sitting, held.sat)
        sat = before.with_papers(pairs)
        if sat != held.sat:
            with self._writing() as connection:
                queries.write_sat(connection, sat)
                for student, paper in sat.items():
                    if paper in before.unnamed:
                        queries.pass_decisions(connection, paper, student)
        notes = [
            f"{student} is not on the roster, and is added as a latecomer."
            for student in sat
            if student not in before.students
        ]
        after = Seating(self.sitting, sat)
        return notes + [
            f"{student} and {other} are both marked on paper {paper}, and its scan counts for"
            f" {other}. If that is a slip, undo it with --paper {student}= or --paper {other}="
            for student, paper in sat.items()
            if (other := after.sitter_of(paper)) != student
        ]

    def change_void(self, add: Iterable[str] = (), remove: Iterable[str] = ()) -> None:
        """Takes parts out, or puts them back. They are named as for `--void`."""
        added, removed = (
            [part for text in texts for part in parts_named(text, self.sitting.exam, "--void")]
            for texts in (add, remove)
        )
        if added or removed:
            self._write_void(added, removed)

    def store_void(self) -> None:
        """Copies the parts listed in `void.txt` into the database, before that file is moved."""
        if self.contents("").void:
            self._write_void([], [])

    def _follow_void_file(self, stored: list[str]) -> list[str]:
        file = VoidFile(self.store.folder, self.sitting.exam)
        parts = file.applied_to(stored)
        is_in_step = parts == stored and file.shows(parts)
        if is_in_step or not (self.store.exists() and self.store.can_write_folder):
            return parts
        return self._write_void([], [])

    def _write_void(self, added: list[str], removed: list[str]) -> list[str]:
        with self._writing() as connection:
            file = VoidFile(self.store.folder, self.sitting.exam)
            wanted = dict.fromkeys(file.applied_to(queries.read_void(connection)) + added)
            queries.write_void(connection, parts := sorted(wanted.keys() - removed))
        if self.store.can_write_folder:
            file.write(parts)
        return parts

    def entries(self, holders: Sequence[str] | None = None) -> list[Entry]:
        if not self.store.exists():
            return []
        with self.store.reading() as connection:
            return queries.read_entries(connection, holders)

    def picture(self, name: str) -> bytes | None:
        if not self.store.exists():
            return None
        with self.store.reading() as connection:
            return queries.read_picture(connection, name)

    def put_entries(
        self, entries: Iterable[Entry], images: Mapping[str, bytes] | None = None
    ) -> None:
        """Stores scanned answers. A missing page replaces nothing, and corrections stay."""
        with self._writing() as connection:
            queries.put_entries(connection, entries, images or {})

    def correct(self, source: str, holder: str, part: str, text: str | None) -> None:
        """Stores the teacher's own reading of a scanned answer. None removes it."""
        with self._writing() as connection:
            queries.correct_entry(connection, source, holder, part, text)

    def drop_entries(self, source: str, holders: Sequence[str] | None = None) -> None:
        with self._writing() as connection:
            queries.drop_entries(connection, source, holders)
