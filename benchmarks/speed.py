"""Measures each target beside its baseline: `python benchmarks/speed.py [ROW]...`

It needs pdflatex, and Linux or macOS.
"""

import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pint
from measuring import EXAMSMITH, Run, medians, run
from year_group import write_answers, write_exam

from examsmith.core.exams.store import load_sitting
from examsmith.generator.document.compose import paper_document, solution_document
from examsmith.generator.typeset.layouts import Layouts
from examsmith.generator.typeset.typst_engine import TypstEngine

_EXAM, _QUESTION = "bank:exams/bottling_line", "bank:clutches/single_disc"
_CLASS, _TIMED_SOURCES = 300, 20
_SIZES = (1_000, 10_000)
_MEGABYTES = 500


def _verdict(holds: bool) -> str:
    return "met" if holds else "MISSED"


def _faster(work: str, ours: float, baseline: float, target: float) -> str:
    ratio = baseline / ours
    figures = f"{ours:.3f} s, baseline {baseline:.3f} s: {ratio:.2f} times faster"
    return f"{work}: {figures} (at least {target}: {_verdict(ratio >= target)})"


def _at_most(work: str, ours: float, baseline: float, target: float) -> str:
    ratio = ours / baseline
    figures = f"{ours:.3f} s, baseline {baseline:.3f} s: {ratio:.2f} times its time"
    return f"{work}: {figures} (at most {target}: {_verdict(ratio <= target)})"


def _build(exam: object, copies: int, out: Path, *options: str) -> Run:
    return run(EXAMSMITH, "build", exam, "--copies", copies, "--out", out, "--seed", 1, *options)


def _pdflatex(sources: Iterable[Path]) -> float:
    command = ("pdflatex", "-no-shell-escape", "-interaction=batchmode")
    return sum(run(*command, source.name, folder=source.parent).seconds for source in sources)


def _engine_alone(built: Path) -> float:
    sitting = load_sitting(built)
    layouts = Layouts(sitting.exam)
    sources = [
        layouts.typst(document(sitting, paper))
        for paper in sitting.papers.values()
        for document in (paper_document, solution_document)
    ]
    start = time.perf_counter()
    with TypstEngine() as engine, ThreadPoolExecutor(2) as pool:
        engine.has_much_work = True  # a process for each core, which is its quickest
        list(pool.map(lambda source: len(engine.pdf(source.text, source.files)), sources))
    return time.perf_counter() - start


def build(folder: Path) -> Iterator[str]:
    ours = _build(_EXAM, _CLASS, folder / "typst")
    sources = sorted((folder / "typst" / "tex").glob("*.tex"))
    one_by_one = _pdflatex(sources[:_TIMED_SOURCES]) * len(sources) / _TIMED_SOURCES
    yield _faster("build, against pdflatex", ours.seconds, one_by_one, 15)
    yield _at_most("build, against the engine", ours.seconds, _engine_alone(folder / "typst"), 1.5)
    latex = _build(_EXAM, _CLASS, folder / "latex", "--engine", "latex")
    yield _faster("build --engine latex", latex.seconds, one_by_one, 6)
    again = _build(_EXAM, _CLASS + 1, folder / "typst")
    yield f"build again with one more student: {again.seconds:.3f} s"
    yield f"build, peak: {ours.megabytes:.0f} MB, and {latex.megabytes:.0f} MB with --engine latex"


def _growth(work: str, small: Run, large: Run) -> Iterator[str]:
    each = [1000 * timed.seconds / size for timed, size in zip((small, large), _SIZES, strict=True)]
    yield (
        f"{work}, per student: {each[0]:.2f} ms of {_SIZES[0]:,}, {each[1]:.2f} ms of {_SIZES[1]:,}"
        f" (at most 20% more: {_verdict(each[1] <= 1.2 * each[0])})"
    )
    holds = _verdict(large.megabytes <= _MEGABYTES)
    yield f"{work}, peak: {large.megabytes:.0f} MB (at most {_MEGABYTES}: {holds})"


def grade(folder: Path) -> Iterator[str]:
    exam, runs = write_exam(folder), []
    for size in _SIZES:
        _build(exam, size, built := folder / str(size), "--no-pdf")
        typed = write_answers(built, answers := folder / f"{size}.csv")
        runs.append(run(EXAMSMITH, "grade", built, answers))
    start = time.perf_counter()
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    for text, unit in typed:
        registry.Quantity(text if " " in text else f"{text} {unit}").to(unit)
    yield _faster("grade", runs[1].seconds, time.perf_counter() - start, 5)
    yield from _growth("grade", *runs)


def growth(folder: Path) -> Iterator[str]:
    exam = write_exam(folder)
    yield from _growth("build", *(_build(exam, size, folder / str(size)) for size in _SIZES))


def preview(folder: Path) -> Iterator[str]:
    _build(_QUESTION, 1, folder, "--no-pdf")
    ours, baseline = medians(
        9,
        lambda: run(EXAMSMITH, "preview", _QUESTION, "--out", folder / "preview").seconds,
        lambda: _pdflatex((folder / "tex").glob("*.tex")),
    )
    yield _at_most("preview", ours, baseline, 1.5)


def help_page(_: Path) -> Iterator[str]:
    ours, baseline = medians(
        21,
        lambda: run(EXAMSMITH, "--help").seconds,
        lambda: run(sys.executable, "-c", "import click").seconds,
    )
    yield _at_most("--help", ours, baseline, 2)


_ROWS: dict[str, Callable[[Path], Iterator[str]]] = {
    "help": help_page,
    "preview": preview,
    "grade": grade,
    "build": build,
    "growth": growth,
}

if __name__ == "__main__":
    if not shutil.which("pdflatex") or not set(sys.argv[1:]) <= set(_ROWS):
        raise SystemExit(f"{__doc__}\nRows: {', '.join(_ROWS)}")
    for name in sys.argv[1:] or _ROWS:
        with tempfile.TemporaryDirectory(prefix="examsmith-") as scratch:
            for line in _ROWS[name](Path(scratch)):
                print(line, flush=True)
