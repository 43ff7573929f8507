"""Writes the result files, and first keeps a copy of any that a teacher has typed in."""

from collections.abc import Mapping
from datetime import date
from pathlib import Path

from examsmith.core.files import unused_name, write_atomically, write_if_changed
from examsmith.markbook.records import bytes_digest

_WRITTEN = ".examsmith-written"
_SHEETS = ("grades.xlsx", "grades.csv", "changes.csv")


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError:
        return b""


def _is_edited(data: bytes, ours: list[str]) -> bool:
    """Whether the teacher has saved over the file. `ours` are the digests of what we wrote.

    The first release kept no digests. There we look for `docProps`, which only a spreadsheet adds.
    """
    return bytes_digest(data) not in ours if ours else b"docProps/" in data


def write_results(out: Path, files: Mapping[str, bytes]) -> list[str]:
    """Writes the files, and returns notes for the teacher."""
    ours, notes = _content(out / _WRITTEN).decode("ascii", "ignore").split(), []
    known: list[str] = []
    for name in filter(files.__contains__, _SHEETS):
        old, path = _content(out / name), out / name
        if old not in (b"", files[name]) and _is_edited(old, ours):
            kept = unused_name(path.with_stem(f"{path.stem}-before-{date.today()}"))
            write_atomically(kept, old, durable=True)
            notes.append(f"{path} may hold notes of yours, so it is kept as {kept.name}.")
        known += map(bytes_digest, (old, files[name]))  # either may be there after an interruption
    if not set(known) - {bytes_digest(b"")} <= set(ours):
        write_if_changed(out / _WRITTEN, " ".join(known).encode())
    for name, data in files.items():
        write_if_changed(out / name, data)
    return notes
