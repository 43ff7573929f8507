"""The embedded PDF engine. It runs outside Python's lock, so threads use every core."""

import tempfile
import threading
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from types import TracebackType
from typing import Self

import typst

from examsmith.core.errors import AuthorError
from examsmith.core.files import write_atomically
from examsmith.generator.document.nodes import Image
from examsmith.generator.typeset.typst_math import string
from examsmith.generator.typeset.typst_writer import TypstWriter

_SURELY_EMBEDDED = frozenset(
    map(chr, [*range(0x180), *range(0x391, 0x3CA), *range(0x2010, 0x2027), 0x202F, 0x2212, 0x2192])
)
_UNDATED = "#set document(date: none)\n"
_WORDS_PAGE = """#set page(width: auto, height: 1.5em, margin: 0pt, fill: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), top-edge: 1.1em, bottom-edge: -0.4em)
"""


@cache
def _fonts(system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system)


@cache
def _has_glyph(sign: str, system: bool) -> bool:
    """PDF/A forbids a missing glyph, which any other PDF draws as a box without a word."""
    compiler = typst.Compiler(font_paths=_fonts(system), ignore_system_fonts=True)
    try:
        compiler.compile(input=f"#{string(sign)}".encode(), pdf_standards="a-2b")
    except typst.TypstError as error:
        return "could not be displayed" not in error.message
    return True


def _beyond(text: str, *, system: bool) -> set[str]:
    return {sign for sign in set(text) - _SURELY_EMBEDDED if not _has_glyph(sign, system)}


def missing_glyphs(text: str) -> str:
    """The characters for which neither we nor this computer have a font."""
    missing = _beyond("".join(_beyond(text, system=False)), system=True)
    return "".join(sign for sign in dict.fromkeys(text) if sign in missing)


class TypstEngine:
    """Its root is an empty folder, so that a layout can read no file of the teacher's."""

    def __enter__(self) -> Self:
        self._folder = tempfile.TemporaryDirectory(prefix="examsmith-")
        self._root = Path(self._folder.name)
        self._local = threading.local()
        self._writing = threading.Lock()
        return self

    def __exit__(
        self, kind: object, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._folder.cleanup()

    def _compiler(self, system_fonts: bool) -> typst.Compiler:
        compilers: dict[bool, typst.Compiler] = vars(self._local).setdefault("compilers", {})
        if system_fonts not in compilers:
            compilers[system_fonts] = typst.Compiler(
                root=self._root, font_paths=_fonts(system_fonts), ignore_system_fonts=True
            )
        return compilers[system_fonts]

    def pdf(self, source: str, files: Mapping[str, bytes]) -> bytes:
        with self._writing:
            for name, data in files.items():
                if not (self._root / name).exists():
                    write_atomically(self._root / name, data)
        # The computer's fonts cost time, and differ between machines: use them only if need be.
        compiler = self._compiler(bool(_beyond(source, system=False)))
        try:
            pdf = compiler.compile(input=source.encode(), pdf_tags=False)
        except typst.TypstError as error:
            cure = "check the layout, the images and the maths"
            raise AuthorError(f"the paper cannot be typeset: {error.message}", cure) from None
        assert isinstance(pdf, bytes)
        return pdf

    def for_latex(self, included: Image | str) -> bytes:
        """An image, or words that pdflatex has no font for, as a file that it can include."""
        if isinstance(included, str):
            return self.pdf(f"{_UNDATED}{_WORDS_PAGE}#{string(included)}", {})
        if included.format != "svg":
            return included.data
        page = "#set page(width: auto, height: auto, margin: 0pt, fill: none)\n"
        return self.pdf(_UNDATED + page + TypstWriter("en").image(included), {})
