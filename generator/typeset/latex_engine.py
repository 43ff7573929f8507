"""Makes PDFs with the machine's pdflatex. Many papers share one run, and are split afterwards."""

import io
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from itertools import groupby, pairwise
from pathlib import Path

import pikepdf

from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.files import write_atomically

_BEGIN, _END = "\\begin{document}", "\\end{document}"
_SECONDS_FOR_A_RUN = 600
_QUICK = r"\pdfcompresslevel=1 \pdfobjcompresslevel=0 "
_DESCRIBED = re.compile(r"\\describepdf\{(\w+)\}\{(\w+)\}")
_PAPER = r"""
\begingroup\def\lastpage{}\def\pagecount{%d}\def\describepdf#1#2{}\setcounter{page}{1}
%s
\clearpage\endgroup\typeout{PAGES-SO-FAR \the\ReadonlyShipoutCounter}
"""


def find_pdflatex() -> str:
    if program := shutil.which("pdflatex"):
        return program
    cure = "install TeX Live or MiKTeX, or leave out '--engine latex'"
    raise InputError(Fault("pdflatex is not on this computer", cure))


def _run(folder: Path, figures: Path) -> str:
    command = [find_pdflatex(), "-no-shell-escape", "-interaction=batchmode", "-halt-on-error"]
    # Paranoid reading and writing: a layout reaches no file by an absolute path, nor by "..".
    settings = {"openin_any": "p", "openout_any": "p", "TEXINPUTS": f"{figures}{os.pathsep}"}
    try:
        finished = subprocess.run(
            [*command, "class.tex"],
            cwd=folder,
            env=os.environ | settings,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_SECONDS_FOR_A_RUN,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise AuthorError("pdflatex did not finish", "check the layout for a loop") from None
    path = folder / "class.log"
    log = path.read_text(encoding="utf-8", errors="replace") if path.exists() else ""
    if finished.returncode:
        said = re.search(r"(?ms)^!(.*?)(?:^l\.\d+(.*?)$|\Z)", log)
        if not said:
            raise AuthorError("pdflatex stopped with no message", "check that the disk is not full")
        why = " ".join(f"{said[1].splitlines()[0]} {said[2] or ''}".split())
        raise AuthorError(f"pdflatex stopped: {why}", "mend it, or leave out '--engine latex'")
    return log


def _shared_run(
    preamble: str, bodies: list[tuple[int, str]], figures: Path
) -> list[tuple[int, bytes]]:
    """Compiles many bodies in one run.

    Each is given a page count to print, and gets back its true one.
    """
    with tempfile.TemporaryDirectory(prefix="examsmith-") as name:
        folder, papers = Path(name), "".join(_PAPER % body for body in bodies)
        write_atomically(folder / "class.tex", preamble + _QUICK + _BEGIN + papers + _END)
        if "Rerun to get" in (log := _run(folder, figures)):  # a teacher's layout has references
            log = _run(folder, figures)
        ends = [int(count) for count in re.findall(r"PAGES-SO-FAR (\d+)", log)]
        pdfs = []
        with pikepdf.open(folder / "class.pdf") as whole:
            pages = list(whole.pages)
            for (_, body), (start, end) in zip(bodies, pairwise([0, *ends]), strict=True):
                with pikepdf.new() as single:
                    single.pages.extend(pages[start:end])
                    if described := _DESCRIBED.search(body):
                        single.Root.Lang = described[1]
                        single.docinfo.Title = bytes.fromhex(described[2]).decode("utf-16")
                    single.save(
                        stream := io.BytesIO(),
                        deterministic_id=True,
                        stream_decode_level=pikepdf.StreamDecodeLevel.none,
                    )
                pdfs.append((end - start, stream.getvalue()))
        return pdfs


def _compile_alike(preamble: str, bodies: list[str], figures: Path) -> list[bytes]:
    """Guesses that all are as long as the first, and compiles again only those that are not."""
    first = _shared_run(preamble, [(0, body) for body in bodies[:2]], figures)
    guesses = [(first[index % 2][0], body) for index, body in enumerate(bodies)]
    made = _shared_run(preamble, guesses, figures)
    if wrong := [index for index, (pages, _) in enumerate(made) if pages != guesses[index][0]]:
        again = _shared_run(preamble, [(made[index][0], bodies[index]) for index in wrong], figures)
        for index, mended in zip(wrong, again, strict=True):
            made[index] = mended
    return [pdf for _, pdf in made]


def compile_sources(sources: Sequence[str], folder: Path) -> list[bytes]:
    """One PDF for each source. `folder` holds the files that they include."""
    halves = [source.partition(_BEGIN) for source in sources]
    pdfs = []
    for preamble, alike in groupby(halves, key=lambda half: half[0]):
        bodies = [body.rpartition(_END)[0] for _, _, body in alike]
        pdfs += _compile_alike(preamble, bodies, folder.resolve())
    return pdfs
