"""Remembers the files that a folder was built from, to notice one that was edited since."""

import hashlib
import json
import os
from collections.abc import Iterable
from pathlib import Path

from examsmith.core.errors import Fault
from examsmith.core.files import relative_name, write_if_changed

_FILE_NAME = ".examsmith-sources.json"


def _digest(path: Path) -> str | None:
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest()[:16]
    except OSError:
        return None


def note_sources(folder: Path, paths: Iterable[Path]) -> None:
    digests = {relative_name(path, folder): _digest(path) for path in paths}
    write_if_changed(folder / _FILE_NAME, json.dumps(digests).encode())


def edited_sources(folder: Path) -> list[Fault]:
    """Warns of files edited since the build, but not of missing ones: folders get moved."""
    try:
        noted = dict(json.loads((folder / _FILE_NAME).read_bytes()))
    except (OSError, ValueError, TypeError):
        return []
    message = "has changed since the build, so these marks use the earlier version"
    cure = "build again (or export again), then grade"
    return [
        Fault(message, cure, os.path.normpath(folder / name))
        for name, digest in noted.items()
        if _digest(folder.resolve() / name) not in (None, digest)
    ]
