"""Files on their way in. They come in pieces, so that no request need be as large as a scan."""

import re
import shutil
import time
from pathlib import Path, PureWindowsPath

from examsmith.api.workspace.folder import Workspace
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.files import file_stem, writing

_KEPT_SECONDS = 7 * 24 * 3600


def _batch(workspace: Workspace, batch: str) -> Path:
    if not re.fullmatch("[0-9a-f]{16,32}", batch):
        raise RefusedError("no_file")
    return workspace.own / "incoming" / batch


def _safe_name(name: str) -> str:
    """The file's own name where every system allows it, since the teacher will see it again."""
    given = PureWindowsPath(name)
    stem = re.sub(r"[^\w .,()'@+-]", "_", given.stem).strip(" .")[:80] or "file"
    first = stem.partition(".")[0]
    if first.isalnum() and file_stem(first) != first:  # reserved on Windows
        stem = f"_{stem}"
    return stem + re.sub(r"[^\w.]", "", given.suffix)[:10]


def receive(
    workspace: Workspace, batch: str, number: int, name: str, offset: int, data: bytes
) -> None:
    """Adds a piece to the batch's file of that number."""
    path = _batch(workspace, batch) / f"{abs(number) % 10**6:06}" / _safe_name(name)
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("ab") as stream:
            if stream.tell() != offset:
                raise RefusedError("upload_cut")
            stream.write(data)


def received(workspace: Workspace, batch: str) -> list[Path]:
    if files := sorted(_batch(workspace, batch).glob("*/*")):
        return files
    raise RefusedError("no_file")


def clear_old(workspace: Workspace) -> None:
    """Deletes old uploads. They are only copies of files that the teacher still has."""
    for batch in (workspace.own / "incoming").glob("*"):
        if batch.stat().st_mtime < time.time() - _KEPT_SECONDS:
            shutil.rmtree(batch, ignore_errors=True)
