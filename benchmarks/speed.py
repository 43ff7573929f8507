"""Measures each target beside its baseline: `python benchmarks/speed.py [ROW]...`

It needs pdflatex, and Linux or macOS.
"""

import argparse
import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import count
from pathlib import Path
from statistics import median

import pint
from measuring import EXAMSMITH, Run, medians, run
from year_group import write_answers, write_exam

from examsmith.core.exams.store import load_sitting
from examsmith.generator.document.compose import paper_document, solution_document
from examsmith.generator.typeset.layouts import Layouts
from examsmith.generator.typeset.typst_engine import TypstEngine

_EXAM, _QUESTION = "bank:exams/bottling_line", "bank:clutches/single_disc"
_CORES, _TIMED_SOURCES = 2, 20
_SIZES = (1_000, 10_000)
_MEGABYTES = 600
_OPTIONS = argparse.Namespace()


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


def _seconds(timed: Run, cores: int = 1) -> float:
    return timed.cpu_seconds / cores if _OPTIONS.cpu else timed.seconds


def _pdflatex(sources: Iterable[Path]) -> float:
    command = ("pdflatex", "-no-shell-escape", "-interaction=batchmode")
    return sum(_seconds(run(*command, source.name, folder=source.parent)) for source in sources)


def _engine_alone(built: Path) -> float:
    sitting = load_sitting(built)
    layouts = Layouts(sitting.exam)
    sources = [
        layouts.typst(document(sitting, paper), links=document is paper_document)
        for paper in sitting.papers.values()
        for document in (paper_document, solution_document)
    ]
    start, cpu = time.perf_counter(), sum(os.times()[:4])
    with TypstEngine() as engine, ThreadPoolExecutor(_CORES) as pool:
        engine.has_much_work = True  # a process for each core, which is its quickest
        list(pool.map(lambda source: len(engine.pdf(source.text, source.files)), sources))
    return _seconds(Run(time.perf_counter() - start, 0, sum(os.times()[:4]) - cpu), _CORES)


def _class(folder: Path, *options: str) -> tuple[Run, float]:
    """The build, and what a run of pdflatex on each of its sources would take."""
    ours = _build(_EXAM, _OPTIONS.students, folder, "--jobs", str(_CORES), *options)
    sources = sorted((folder / "tex").glob("*.tex"))
    timed = sources[:_TIMED_SOURCES]
    return ours, _pdflatex(timed) * len(sources) / len(timed)


def build(folder: Path) -> Iterator[str]:
    turns = []
    for turn in range(5):
        timed, one_by_one = _class(built := folder / str(turn))
        turns.append((_seconds(timed, _CORES), one_by_one, _engine_alone(built)))
    ours, one_by_one, engine = map(median, zip(*turns, strict=True))
    yield _faster("build, against pdflatex", ours, one_by_one, 10)
    yield _at_most("build, against the engine", ours, engine, 1.25)
    yield f"build, peak: {timed.megabytes:.0f} MB"


def other_builds(folder: Path) -> Iterator[str]:
    latex, one_by_one = _class(folder / "latex", "--engine", "latex")
    yield _faster("build --engine latex", _seconds(latex, _CORES), one_by_one, 6)
    yield f"build --engine latex, peak: {latex.megabytes:.0f} MB"
    papers = _build(_EXAM, _OPTIONS.students, folder / "typst", "--no-solutions")
    yield f"build --no-solutions: {_seconds(papers, _CORES):.3f} s"
    again = _build(_EXAM, _OPTIONS.students + 1, folder / "typst", "--no-solutions")
    yield f"build again with one more student: {_seconds(again):.3f} s"


def tenfold(folder: Path) -> Iterator[str]:
    sizes = _OPTIONS.students, 10 * _OPTIONS.students
    runs = [_build(_EXAM, size, folder / str(size)) for size in sizes]
    yield from _growth("build of the bottling line", runs, sizes, _CORES)


def _growth(work: str, runs: Sequence[Run], sizes: Sequence[int], cores: int = 1) -> Iterator[str]:
    each = [1000 * _seconds(timed, cores) / size for timed, size in zip(runs, sizes, strict=True)]
    large = runs[1]
    yield (
        f"{work}, per student: {each[0]:.2f} ms of {sizes[0]:,}, {each[1]:.2f} ms of {sizes[1]:,}"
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
    clock = time.process_time if _OPTIONS.cpu else time.perf_counter
    start = clock()
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    for text, unit in typed:
        registry.Quantity(text if " " in text else f"{text} {unit}").to(unit)
    yield _faster("grade", _seconds(runs[1]), clock() - start, 7)
    yield from _growth("grade", runs, _SIZES)


def growth(folder: Path) -> Iterator[str]:
    exam = write_exam(folder)
    runs = [_build(exam, size, folder / str(size)) for size in _SIZES]
    yield from _growth("build", runs, _SIZES, _CORES)


def algebra(folder: Path) -> Iterator[str]:
    """sympy starts once and on one core, so the difference is not shared between the cores."""
    here, turns = Path(__file__).resolve().parent, count()
    files = (
        here.parent / "tests/fixtures/mathematics/cantilever.yaml",
        here / "plain_cantilever.yaml",
    )

    def seconds(file: Path) -> float:
        return _seconds(_build(file, _OPTIONS.students, folder / str(next(turns))))

    ours, plain = medians(3, *(partial(seconds, file) for file in files))
    figures = f"{ours:.2f} s, plain {plain:.2f} s: {ours - plain:.2f} s more"
    yield f"build with calculus: {figures} (at most 3: {_verdict(ours - plain <= 3)})"


def _beside_released(work: str, turns: int, *arguments: object) -> Iterator[str]:
    if not _OPTIONS.released:
        yield f"{work}: give --released to compare it with an earlier version"
        return
    ours, baseline = medians(
        turns,
        lambda: _seconds(run(EXAMSMITH, *arguments)),
        lambda: _seconds(run(_OPTIONS.released, *arguments)),
    )
    yield _at_most(f"{work}, against the earlier version", ours, baseline, 1)


def preview(folder: Path) -> Iterator[str]:
    yield from _beside_released("preview", 41, "preview", _QUESTION, "--out", folder)


def help_page(_: Path) -> Iterator[str]:
    yield from _beside_released("--help", 101, "--help")


_ROWS: dict[str, Callable[[Path], Iterator[str]]] = {
    "help": help_page,
    "preview": preview,
    "grade": grade,
    "build": build,
    "other-builds": other_builds,
    "algebra": algebra,
    "growth": growth,
    "tenfold": tenfold,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", help=f"any of: {' '.join(_ROWS)}")
    parser.add_argument("--students", type=int, default=300, help="the size of the bottling class")
    parser.add_argument("--cpu", action="store_true", help="use CPU time, on a busy machine")
    parser.add_argument("--released", help="the `examsmith` command of an earlier version")
    parser.parse_args(namespace=_OPTIONS)
    if not shutil.which("pdflatex") or not set(_OPTIONS.rows) <= set(_ROWS):
        parser.error(f"it needs pdflatex, and rows among: {' '.join(_ROWS)}")
    for name in _OPTIONS.rows or _ROWS:
        with tempfile.TemporaryDirectory(prefix="examsmith-") as scratch:
            for line in _ROWS[name](Path(scratch)):
                print(line, flush=True)
