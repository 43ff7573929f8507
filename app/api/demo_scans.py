"""Simulates handwriting on the demo's papers, and then a copier."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from random import Random

from examsmith.core.exams import prints
from examsmith.core.exams.exam import Sitting
from examsmith.core.progress import Progress, tracked
from examsmith.scanning.files import Grey
from examsmith.scanning.simulation import copier, pupil


def _pages(folder: Path, sitting: Sitting, name: str, typed: Mapping[str, str]) -> Iterator[Grey]:
    """One student's filled pages. The third student crosses out their last number."""
    columns, answers = sitting.exam.columns, dict(typed)
    printed = prints.load_print(folder, prints.print_ids(folder, name)[0])
    assert printed
    numbers = [box for box in printed.boxes if columns[box.part][1].is_number]
    for box in numbers:
        if not columns[box.part][1].asks_unit:
            answers[box.part] = answers[box.part].split()[0]
    struck = answers.pop(numbers[-1].part) if name == list(sitting.papers)[2] else ""
    pen = pupil.filled_in(printed, sitting.exam, answers)
    if struck:
        pupil.cross_out(pen, numbers[-1], struck)
    random = Random(name)
    return (copier.copied(page, random) for page in pen.pages)


def write_pile(
    folder: Path,
    sitting: Sitting,
    answers: Mapping[str, Mapping[str, str]],
    path: Path,
    progress: Progress | None,
) -> None:
    """Writes the simulated scan. `answers` are by student and part."""
    students = tracked(answers.items(), "Filling in", len(answers), progress)
    copier.write_pile((page for one in students for page in _pages(folder, sitting, *one)), path)
