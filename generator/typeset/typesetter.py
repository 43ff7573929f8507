"""Turns documents into PDFs and LaTeX sources on disk, with either engine, on every core."""

import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from examsmith.core.cores import usable_cores
from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams.exam import Exam
from examsmith.core.exams.prints import save_print
from examsmith.core.files import write_atomically
from examsmith.generator.document.nodes import Document
from examsmith.generator.typeset.layouts import Engine, Layouts
from examsmith.generator.typeset.typst_engine import TypstEngine, missing_glyphs

_Item = TypeVar("_Item")

ENGINES: tuple[Engine, ...] = ("typst", "latex")
_LARGEST_LATEX_RUN = 30  # students. Splitting a run takes about 4 MB for each
_FEWEST_FOR_PROCESSES = 8
_MOST_JOBS = 8  # past this, threads only wait for Python's lock
_LATEX_LINKS = (
    r"\def\scanmark#1#2#3{\pdfannot width #2 height 0pt depth #3"
    r"{/Subtype/Link/A<</S/URI/URI(examsmith:#1)>>}}"
)


@dataclass(frozen=True)
class Job:
    document: Document
    pdf: Path | None
    tex: Path | None = None
    """Needed for the LaTeX engine."""
    records_in: Path | None = None
    """The class's folder, for a paper that gets page codes."""


def engine_named(name: str) -> Engine:
    """The engine, once it is known to be on this computer."""
    if name not in ENGINES:
        raise InputError(Fault(f"unknown engine '{name}'", "use " + " or ".join(ENGINES)))
    if name == "typst":
        return "typst"
    from examsmith.generator.typeset.latex_engine import find_pdflatex

    find_pdflatex()
    return "latex"


class Typesetter:
    def __init__(self, exam: Exam, engine: Engine, typst: TypstEngine) -> None:
        self._engine = engine
        self._parts = list(exam.columns)
        self._layouts = Layouts(exam)
        self._typst = typst
        self._included: dict[Path, threading.Lock] = {}
        self._is_tagged = exam.spec.tagged
        self.warnings: list[Fault] = []
        if self._is_tagged and engine == "latex":
            message = "pdflatex cannot tag PDFs for screen readers"
            self.warnings.append(Fault(message, "leave out '--engine latex'", warning="untagged"))
        self.lacking_fonts: set[Path] = set()

    def run(
        self,
        items: Sequence[_Item],
        jobs_of: Callable[[_Item], Sequence[Job]],
        threads: int | None = None,
    ) -> Iterator[_Item]:
        """Makes every item's files, and yields each item once they are on disk."""
        threads = threads or min(_MOST_JOBS, usable_cores())
        self._typst.has_much_work = threads > 1 and len(items) >= _FEWEST_FOR_PROCESSES
        size = 1
        if self._engine == "latex":
            rounds = -(-len(items) // (threads * _LARGEST_LATEX_RUN)) or 1
            size = -(-len(items) // (threads * rounds)) or 1

        def make(batch: Sequence[_Item]) -> Sequence[_Item]:
            self._make([job for item in batch for job in jobs_of(item)])
            return batch

        pool = ThreadPoolExecutor(threads)
        try:
            batches = (items[start : start + size] for start in range(0, len(items), size))
            for batch in pool.map(make, batches):
                yield from batch
        finally:
            pool.shutdown(cancel_futures=True)

    def _make(self, jobs: list[Job]) -> None:
        for_latex = []
        for job in jobs:
            if job.tex:
                source = self._write_latex(job.document, job.tex)
                if job.pdf and self._engine == "latex":
                    for_latex.append((job, job.tex, source))
                    continue
            if job.pdf:
                typst = self._layouts.typst(
                    job.document, tagged=self._is_tagged, links=bool(job.records_in)
                )
                self._check_fonts(typst.text, job.pdf)
                pdf = self._typst.pdf(typst.text, typst.files, tagged=self._is_tagged)
                self._save(job, pdf, typst.text)
        if for_latex:
            from examsmith.generator.typeset.latex_engine import compile_sources

            made, texs, sources = zip(*for_latex, strict=True)
            links = _LATEX_LINKS * any(job.records_in for job in made)
            pdfs = compile_sources([links + source for source in sources], texs[0].parent)
            for job, pdf, source in zip(made, pdfs, sources, strict=True):
                self._save(job, pdf, source)

    def _save(self, job: Job, pdf: bytes, source: str) -> None:
        assert job.pdf
        if job.records_in:
            from examsmith.generator.typeset.page_codes import stamped

            printed = stamped(pdf, source, job.document.paper.student.id, self._parts)
            save_print(job.records_in, printed)  # first, so that no paper exists without it
            pdf = printed.pdf
        write_atomically(job.pdf, pdf)

    def _write_latex(self, document: Document, path: Path) -> str:
        source = self._layouts.latex(document)
        for name, included in source.files.items():
            if isinstance(included, str):
                self._check_fonts(included, path)
            # Each is named after its content, and many students share it.
            with self._included.setdefault(file := path.parent / name, threading.Lock()):
                if not file.exists():
                    write_atomically(file, self._typst.for_latex(included))
        write_atomically(path, source.text)
        return source.text

    def _check_fonts(self, text: str, path: Path) -> None:
        if missing := missing_glyphs(text):
            self.lacking_fonts.add(path)
            message = f"a font is missing for '{missing[:20]}', which will print as boxes"
            cure = "install a font for that script, such as Noto, and build again"
            if all(message != warning.message for warning in self.warnings):
                self.warnings.append(Fault(message, cure, str(path), warning="missing-font"))


@contextmanager
def open_typesetter(exam: Exam, engine: Engine, file: str) -> Iterator[Typesetter]:
    """Opens a typesetter. Whatever cannot be typeset is reported as a fault of `file`."""
    try:
        with TypstEngine() as typst:
            yield Typesetter(exam, engine, typst)
    except AuthorError as error:
        raise InputError(Fault(error.message, error.cure, file)) from None
