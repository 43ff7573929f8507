"""The embedded PDF engine, with a compiler for each thread."""

import re
import tempfile
import threading
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from types import TracebackType
from typing import Self

import typst

from examsmith.core.errors import AuthorError
from examsmith.core.files import write_atomically, writing
from examsmith.generator.document.nodes import Image
from examsmith.generator.typeset.typst_compiler import Compiler, CompilerProcess, fonts
from examsmith.generator.typeset.typst_math import string
from examsmith.generator.typeset.typst_writer import TypstWriter

_PERHAPS_MISSING = re.compile("[^\x00-\u017f\u0391-\u03c9\u2010-\u2026\u202f\u2212\u2192]")
_MOST_BYTES_READ = 40_000_000
_UNDATED = "#set document(date: none)\n"
_WORDS_PAGE = """#set page(width: auto, height: 1.5em, margin: 0pt, fill: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), top-edge: 1.1em, bottom-edge: -0.4em)
"""


@cache
def _has_glyph(sign: str, system: bool) -> bool:
    """Whether a font has the character. We ask for PDF/A, which refuses to draw a missing one."""
    compiler = typst.Compiler(font_paths=fonts(system), ignore_system_fonts=True)
    try:
        compiler.compile(input=f"#{string(sign)}".encode(), pdf_standards="a-2b")
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return True


@lru_cache(maxsize=16)  # each source is asked about twice
def _beyond(text: str, *, system: bool) -> frozenset[str]:
    signs = set(_PERHAPS_MISSING.findall(text))
    return frozenset(sign for sign in signs if not _has_glyph(sign, system))


def warm_up() -> None:
    """Loads Typst's fonts and functions on another core, while the caller prepares a source."""
    threading.Thread(target=_has_glyph, args=("·", False)).start()


def missing_glyphs(text: str) -> str:
    """The characters for which neither we nor this computer have a font."""
    missing = _beyond("".join(_beyond(text, system=False)), system=True)
    return "".join(sorted(missing, key=text.index))


class TypstEngine:
    """Its root is an empty folder, so that a layout can read no file of the teacher's."""

    def __enter__(self) -> Self:
        with writing(Path("the temporary folder")):
            self._folder = tempfile.TemporaryDirectory(prefix="examsmith-")
        self._root = Path(self._folder.name)
        self._compilers: dict[int, Compiler] = {}
        self.has_much_work = False
        self._writing = threading.Lock()
        return self

    def __exit__(
        self, kind: object, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        for compiler in self._compilers.values():
            compiler.close()
        self._folder.cleanup()

    def _compiler(self, files: Mapping[str, bytes]) -> Compiler:
        """This thread's compiler. It keeps every file that it reads, so a full one is replaced."""
        thread = threading.get_ident()
        if thread in self._compilers and self._compilers[thread].bytes_read > _MOST_BYTES_READ:
            self._compilers.pop(thread).close()
        if thread not in self._compilers:
            self._compilers[thread] = (CompilerProcess if self.has_much_work else Compiler)(
                self._root
            )
        self._compilers[thread].count(files)
        return self._compilers[thread]

    def pdf(self, source: str, files: Mapping[str, bytes], *, tagged: bool = False) -> bytes:
        with self._writing:
            for name, data in files.items():
                if not (self._root / name).exists():
                    write_atomically(self._root / name, data)
        # The computer's fonts cost time, and differ between machines: use them only if need be.
        pdf = self._compiler(files).compile(source, bool(_beyond(source, system=False)), tagged)
        if isinstance(pdf, str):
            cure = "check the layout, the images and the maths"
            raise AuthorError(f"the paper cannot be typeset: {pdf}", cure)
        return pdf

    def for_latex(self, included: Image | str) -> bytes:
        """An image, or words that pdflatex has no font for, as a file that it can include."""
        if isinstance(included, str):
            return self.pdf(f"{_UNDATED}{_WORDS_PAGE}#{string(included)}", {})
        if included.format != "svg":
            return included.data
        page = "#set page(width: auto, height: auto, margin: 0pt, fill: none)\n"
        writer = TypstWriter("en")
        return self.pdf(_UNDATED + page + writer.image(included), writer.files)
