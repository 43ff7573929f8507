"""Reading users' files in any usual encoding, and replacing files without ever losing one."""

import codecs
import errno
import hashlib
import os
import re
import sys
import time
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain, count
from pathlib import Path

from platformdirs import user_cache_path

from examsmith.core.errors import Fault, InputError, suggest

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_RESERVED_ON_WINDOWS = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_LEFTOVER = ".examsmith-part"
_PAUSES = (0.02, 0.05, 0.1, 0.3, 0.5, 1.0)  # seconds


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a user's file. Raises `InputError` if it cannot be read or is too large."""
    try:
        with path.open("rb") as stream:
            size = os.fstat(stream.fileno()).st_size
            data = stream.read(min(size or limit, limit) + 1)
    except FileNotFoundError:
        others = [other.name for other in path.parent.glob("*")] if path.parent.is_dir() else []
        cure = suggest(path.name, others, "check its name and folder")
        raise InputError(Fault("there is no such file", cure, str(path))) from None
    except OSError as error:
        cure = "name a file in it" if path.is_dir() else "close it in any program that has it open"
        raise InputError(Fault(f"cannot be read ({error.strerror})", cure, str(path))) from None
    if len(data) > limit:
        message = f"is larger than the limit of {limit // 1_000_000} MB"
        raise InputError(Fault(message, "split it, or make it smaller", str(path)))
    return data


def detect_encoding(data: bytes) -> str:
    """Tries a byte-order mark, UTF-16, UTF-8, then a code page. Libraries misread short French."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    if start.count(0) * 4 > len(start):
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    text = data.decode("utf-8", "surrogateescape")
    strays = 0 if text.isascii() else len(_STRAY_BYTE.findall(text))
    accents = len(text) - len(text.encode("ascii", "ignore")) - strays
    return "utf-8" if strays <= accents else _code_page(data[:200_000])


def _code_page(data: bytes) -> str:
    if re.search(rb"[\xc0-\xff]{4}", data):  # whole words of accented letters: not a Latin script
        from charset_normalizer import from_bytes

        if best := from_bytes(data, cp_isolation=["cp1251", "cp1253", "cp1255", "cp1256"]).best():
            return best.encoding

    def misplaced(encoding: str) -> int:
        text = data.decode(encoding, "replace")
        return len(re.findall(r"(?<=[a-z])[‚ƒ„†‡ˆ‰Š‹ŒŽ˜™›ÈÁÎÔÊËÒÚ]|[‚ƒ‡ˆŠŽ](?=[a-z]\B)|�", text))

    # Excel's "CSV (Macintosh)" and "CSV (MS-DOS)" show as odd signs in the middle of words.
    if not misplaced("cp1252"):
        return "cp1252"
    western = re.compile("[éèêëàâçîïôöùûüÉñáíóú]")
    return max(
        ("cp1252", "mac_roman", "cp850"),
        key=lambda encoding: len(western.findall(data.decode(encoding, "replace"))),
    )


def decode(data: bytes, path: Path) -> str:
    try:
        text = data.decode(detect_encoding(data))
    except UnicodeDecodeError as error:
        text = error.object[: error.start].decode(error.encoding, "replace") + "\0"
    if "\0" in text:
        cure = "retype any odd character on this line, and save the file as UTF-8"
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(Fault("is not text in one known encoding", cure, str(path), line))
    return unicodedata.normalize("NFC", text.lstrip("\ufeff"))


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turns a failure to write into a message that says what to do."""
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            why, cure = "the disk is full", "free some space"
        elif isinstance(error, PermissionError) or error.errno == errno.EBUSY:
            why, cure = "it is locked or read-only", "close it in the spreadsheet or PDF reader"
        else:
            why, cure = str(error.strerror), "choose another place or move what is in the way"
        fault = Fault(f"cannot be written: {why}", f"{cure}, then run this again", str(path))
        raise InputError(fault) from error


def move(path: Path, target: Path) -> None:
    """Renames a file, with retries: on Windows, antivirus software holds each new file briefly."""
    for pause in _PAUSES:
        try:
            path.replace(target)
            return
        except PermissionError:
            time.sleep(pause)
    path.replace(target)


def _sync(descriptor: int) -> None:
    os.fsync(descriptor)
    if sys.platform == "darwin":  # there, fsync stops at the disk's own cache
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)


def _sync_folder(folder: Path) -> None:
    """Flushes a rename to the disk. Windows, and some network drives, cannot sync a folder."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            _sync(descriptor)
        finally:
            os.close(descriptor)


def write_atomically(path: Path, data: bytes | str, *, durable: bool = False) -> None:
    """Replaces the file whole or not at all. With `durable`, this holds through a power cut too."""
    unfinished = path.with_name(f".{uuid.uuid4().hex[:12]}{_LEFTOVER}")
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with unfinished.open("xb") as stream:
                stream.write(data.encode() if isinstance(data, str) else data)
                if durable:
                    stream.flush()
                    _sync(stream.fileno())
            move(unfinished, path)
            if durable:
                _sync_folder(path.parent)
        except BaseException:
            with suppress(OSError):
                unfinished.unlink()
            raise


def write_if_changed(path: Path, data: bytes) -> None:
    """Leaves alone a file that is already right, so that it may stay open in a spreadsheet."""
    with suppress(OSError):
        if path.stat().st_size == len(data) and path.read_bytes() == data:
            return
    write_atomically(path, data)


@contextmanager
def working_in(folder: Path) -> Iterator[None]:
    """Keeps a second run out of the folder, and clears what an interrupted one left there."""
    from filelock import FileLock, Timeout

    lock = FileLock(folder / ".examsmith-lock")
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            message = "another run of Examsmith is already working in this folder"
            raise InputError(Fault(message, "wait for it to end", str(folder))) from None
    try:
        for pattern in ("", "papers/", "solutions/", "tex/", "tex/figures/", "feedback/"):
            for leftover in folder.glob(f"{pattern}.*{_LEFTOVER}"):
                leftover.unlink(missing_ok=True)
        yield
    finally:
        lock.release()


def cache_file(name: str, *ingredients: str) -> Path:
    """Where to keep what is slow to work out from these ingredients. It may be unwritable."""
    folder = user_cache_path("examsmith")
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder / f"{name}-{hashlib.sha256(repr(ingredients).encode()).hexdigest()[:16]}"


def file_state(path: Path) -> tuple[int, int, int] | None:
    """A value that changes when the file is edited or replaced."""
    try:
        found = path.stat()
    except OSError:
        return None
    return found.st_mtime_ns, found.st_size, found.st_ino


def relative_name(path: Path, folder: Path) -> str:
    """The file's path relative to the folder, which still holds when both are moved together."""
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another Windows drive
        return path.resolve().as_posix()


def unused_name(path: Path) -> Path:
    """The path itself, or else the first of `name-2`, `name-3`… that is free."""
    stem, suffix = (path.name, "") if path.is_dir() else (path.stem, path.suffix)
    others = (path.with_name(f"{stem}-{turn}{suffix}") for turn in count(2))
    return next(free for free in chain([path], others) if not free.exists())


def file_stem(identifier: str) -> str:
    """A student's id as a file name that is safe on every system, and that no other id gets."""
    stem = re.sub(r"[^\w@.+-]", "_", identifier).strip(".-")[:80]
    clashes = _RESERVED_ON_WINDOWS.match(stem) or stem.lower().endswith("-solution")
    if stem == identifier and not clashes:
        return stem
    return f"{stem.replace('.', '_')}_{hashlib.sha256(identifier.encode()).hexdigest()[:8]}"
