"""Writes a question file for each question of a Moodle XML file."""

import re
from dataclasses import dataclass, field
from itertools import chain, count
from pathlib import Path

from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.files import file_stem, write_atomically, writing
from examsmith.core.language import fold, known_language
from examsmith.core.progress import Progress, tracked
from examsmith.lms.moodle_import.bank import read_bank
from examsmith.lms.moodle_import.conversion import convert, language_of
from examsmith.lms.moodle_import.draft import Draft

_ASK_NOTHING = ("description", "random")
_LONGEST_STEM = 50


@dataclass
class Imported:
    files: list[Path] = field(default_factory=list)
    """A question file for each question that could be imported. Each passes `check`."""
    losses: list[Fault] = field(default_factory=list)
    """The details that were not kept."""
    refused: list[Fault] = field(default_factory=list)
    """The questions that have no file, each with the reason."""

    @property
    def summary(self) -> str:
        total = len(self.files) + len(self.refused)
        changed = len({loss.file for loss in self.losses} & set(map(str, self.files)))
        words = f"Imported {len(self.files)} of {total} question{'s' * (total != 1)}"
        return f"{words}; {changed} lost some detail." if changed else f"{words}."


def _stem(name: str) -> str:
    words = re.sub(r"[\W_]+", "_", fold(name))[:_LONGEST_STEM].strip("_")
    return file_stem(words or "question")


def _write(draft: Draft, folder: Path, written: set[Path]) -> Path:
    """Writes the file under a free name, unless an earlier import wrote the same text."""
    data = draft.yaml().encode()
    with writing(folder):
        for name, picture in draft.images.items():
            if not (folder / name).exists():
                write_atomically(folder / name, picture)
        for suffix in chain([""], (f"-{turn}" for turn in count(2))):
            path = folder / f"{draft.stem}{suffix}.yaml"
            if path in written:
                continue
            if not path.exists() and not path.is_symlink():
                write_atomically(path, data)
                break
            if path.is_file() and path.read_bytes() == data:
                break
    written.add(path)
    return path


def import_questions(
    file: str | Path,
    *,
    out: str | Path,
    language: str | None = None,
    progress: Progress | None = None,
) -> Imported:
    """Does what `examsmith import` does. An unreadable file raises `InputError`."""
    try:
        language = known_language(language) if language else None
    except AuthorError as error:
        raise InputError(Fault(error.message, error.cure)) from None
    entries, imported = read_bank(Path(file)), Imported()
    usual = language_of(entries)
    written: set[Path] = set()
    for done, entry in enumerate(tracked(entries, "Questions", len(entries), progress), 1):
        name, line = entry.name or f"question {done}", entry.element.sourceline
        try:
            if entry.type in _ASK_NOTHING:
                message = f"'{name}' is left out: a {entry.type} entry asks nothing of its own"
                imported.losses.append(Fault(message, "", str(file), line))
            else:
                draft = convert(entry, _stem(name), language or language_of([entry], usual))
                imported.files.append(path := _write(draft, Path(out), written))
                imported.losses += [Fault(loss, "", str(path)) for loss in draft.losses]
        except AuthorError as error:
            message = f"'{name}' is not imported: {error.message}"
            imported.refused.append(Fault(message, error.cure, str(file), line))
    return imported
