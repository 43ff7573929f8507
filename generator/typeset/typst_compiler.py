"""The Typst compiler, in this process or in one of its own.

Compilers in one process share a cache and wait for its lock, so a class is quicker with several.
This file is also that process's program, and so imports nothing of ours.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path

import typst

_BYTES_FOR_A_FILE = 2_000  # at least, since a process can name only 65,535
_LARGE_PAGES = {"GLIBC_TUNABLES": "glibc.malloc.hugetlb=1"}  # quicker on Linux; ignored elsewhere


@cache
def fonts(system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system)


class Compiler:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._compilers: dict[bool, typst.Compiler] = {}
        self._read: set[str] = set()
        self.bytes_read = 0

    def count(self, files: Mapping[str, bytes]) -> None:
        """Takes note of files that the next source includes."""
        new = files.keys() - self._read
        self.bytes_read += sum(len(files[name]) + _BYTES_FOR_A_FILE for name in new)
        self._read.update(files)

    def compile(self, source: str, system_fonts: bool, tagged: bool) -> bytes | str:
        """The PDF, or else why there is none."""
        if system_fonts not in self._compilers:
            self._compilers[system_fonts] = typst.Compiler(
                root=self._root, font_paths=fonts(system_fonts), ignore_system_fonts=True
            )
        try:
            pdf = self._compilers[system_fonts].compile(input=source.encode(), pdf_tags=tagged)
        except typst.TypstError as error:
            return error.message
        assert isinstance(pdf, bytes)
        return pdf

    def close(self) -> None:
        self._compilers.clear()


class CompilerProcess(Compiler):
    """A compiler in a subprocess. multiprocessing would rerun the caller's script on Windows."""

    def __init__(self, root: Path) -> None:
        super().__init__(root)
        command = [sys.executable, "-P", __file__, str(root)]
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=_LARGE_PAGES | os.environ
        )

    def compile(self, source: str, system_fonts: bool, tagged: bool) -> bytes | str:
        assert self._process.stdin and self._process.stdout
        try:
            pickle.dump((source, system_fonts, tagged), self._process.stdin)
            self._process.stdin.flush()
            result: bytes | str = pickle.load(self._process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):  # it could not start, or was ended
            return super().compile(source, system_fonts, tagged)
        return result

    def close(self) -> None:
        self._process.kill()
        with suppress(OSError):
            self._process.communicate()


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends us
    compiler = Compiler(Path(sys.argv[1]))
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            pickle.dump(compiler.compile(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
            sys.stdout.buffer.flush()
