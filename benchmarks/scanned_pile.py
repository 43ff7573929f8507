"""Puts real handwriting into printed boxes, degrades the pages, scans them and marks them.

python benchmarks/scanned_pile.py SAMPLES [copier] [pencil] [photo] [one-bit]
    [crossed-out] [speed] [memory]

SAMPLES is a folder of pictures of numbers at 200 dpi, with a `labels.tsv` of `file`, `label` and
`writer`. The thresholds were chosen on every second writer; this measures the others.
SCANNED_PAGES sets the size of a pile, and PILES those of the piles for `memory`.
"""

import csv
import json
import os
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import cv2
import numpy as np
import pikepdf
from measuring import EXAMSMITH, run

import examsmith
from examsmith.core.exams import prints, store
from examsmith.core.exams.marks import Script
from examsmith.core.exams.prints import Box
from examsmith.graders.scripts import grade_script
from examsmith.scanning.files import Grey, ScanFile, scan_files
from examsmith.scanning.model import find_model
from examsmith.scanning.pile import threads
from examsmith.scanning.recogniser import Recogniser
from examsmith.scanning.simulation import copier
from examsmith.scanning.simulation.pen import MM, Pen, page_pictures

NUMBERS = 4  # to a page, with one choice
PAGES = int(os.environ.get("SCANNED_PAGES", "150"))
KINDS = ["right"] * 10 + ["nearly right"] * 4 + ["wrong"] * 4 + ["blank"] * 2
Truth = dict[tuple[str, str], tuple[str, str]]
"""By paper and part, the kind of answer and what it says."""
Degrade = Callable[[Grey, Random], Grey]


@dataclass(frozen=True)
class Case:
    key: float
    kind: str
    written: str
    picture: Path


@dataclass(frozen=True)
class Condition:
    name: str
    degrade: Degrade
    pages: int
    is_pencil: bool = False
    crosses_out: bool = False


def nearly(written: str, random: Random) -> float:
    """One digit differs, or one time in five the decimal mark's place."""
    if random.random() < 0.2:
        return float(written) * random.choice([0.1, 10])
    at = random.choice([at for at, sign in enumerate(written) if sign.isdigit()])
    return float(written[:at] + random.choice("0123456789") + written[at + 1 :])


def cases(samples: Path) -> list[Case]:
    with (samples / "labels.tsv").open(encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    held_back = sorted({row["writer"] for row in rows})[1::2]
    random, found = Random(0), []
    for row in (row for row in rows if row["writer"] in held_back):
        value = float(written := row["label"].replace(",", "."))
        for kind in KINDS if value else []:
            key = value
            while kind != "right" and (not key or abs(key - value) < 0.02 * abs(key)):
                far = value * 3 ** random.uniform(-1, 1)
                key = nearly(written, random) if kind == "nearly right" else far
            found.append(Case(float(f"{key:.9g}"), kind, written, samples / row["file"]))
    return found


def build(folder: Path, listed: list[Case], pages: int, seed: str) -> Path:
    """Each part draws a case, and so a key."""
    given, parts = {}, {}
    for n in range(NUMBERS):
        given[f"a{n}"] = [{"case": i, "key": c.key} for i, c in enumerate(listed)][n::NUMBERS]
        parts[f"p{n}"] = {"ask": "What does the gauge read?", "answer": f"a{n}.key", "marks": 1}
    options = [{"text": "Steel", "right": True}, "Wood", "Glass", "Cork"]
    choice = {"kind": "choice", "ask": "What is it made of?", "options": options, "marks": 1}
    question = {"given": given, "text": "Read each gauge.", "parts": {"made": choice} | parts}
    (file := folder / "q.yaml").write_text(json.dumps(question), encoding="utf-8")
    return examsmith.build(file, out=folder / seed, copies=pages, seed=seed, solutions=False).folder


def write(pen: Pen, box: Box, file: Path) -> Box:
    """Anywhere in the box, and smaller if it would not fit. Returns where."""
    picture = np.asarray(cv2.imread(str(file), cv2.IMREAD_GRAYSCALE), np.uint8)
    x, y, across, down = cv2.boundingRect((picture < 200).astype(np.uint8))
    scale = min(1, (box.width - 4) * MM / across, (box.height - 2) * MM / down)
    width, height = across * scale / MM, down * scale / MM
    size = round(width * MM), round(height * MM)
    fitted = cv2.resize(picture[y : y + down, x : x + across], size, interpolation=cv2.INTER_AREA)
    left = box.x + pen.random.uniform(1, box.width - width - 1)
    top = box.y + pen.random.uniform(0.6, box.height - height - 0.6)
    pen.paste(box.page, left, top, np.asarray(fitted, np.uint8))
    return replace(box, x=left - 0.5, y=top, width=width + 1, height=height)


def filled(folder: Path, listed: list[Case], condition: Condition, truth: Truth) -> Iterator[Grey]:
    """Notes each answer in `truth`."""
    sitting = store.load_sitting(folder)
    for record in sorted(folder.glob("boxes/prints/*.print")):
        printed = prints.load_print(folder, record.stem)
        assert printed and len(printed.sizes) == 1
        [variant] = sitting.variants(sitting.papers[name := printed.paper])
        pen = Pen(page_pictures(printed.pdf), name, is_pencil=condition.is_pencil)
        chosen = pen.random.choice("ABCD ")
        truth[name, "q.made"] = "tick", chosen.strip()
        for box in printed.boxes:
            if box.cell == chosen:
                pen.random.choice([pen.cross, pen.check])(box)
            elif not box.cell:
                case = listed[round(variant.values[f"a{box.part[-1]}.case"])]
                truth[name, box.part] = case.kind, case.written * (case.kind != "blank")
                if case.kind != "blank":
                    written = write(pen, box, case.picture)
                    if condition.crosses_out:
                        pen.random.choice([pen.strike, pen.cross, pen.scribble])(written)
                        truth[name, box.part] = "crossed out", ""
        page = copier.stapled(pen.pages[0]) if pen.random.random() < 0.2 else pen.pages[0]
        yield condition.degrade(page, pen.random)


def accuracy(condition: Condition, folder: Path, listed: list[Case]) -> None:
    built, pile = build(folder, listed, condition.pages, condition.name), folder / "pile.pdf"
    truth: Truth = {}
    copier.write_pile(filled(built, listed, condition, truth), pile)
    lost = len(examsmith.scan(built, pile).problems)
    students = {student.id: student for student in examsmith.grade(built).students}
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    sitting = store.load_sitting(built)
    for (name, part), (kind, text) in truth.items():
        result = students[name].parts.get(part)
        is_settled = result is not None and not result.waits
        typed = grade_script(sitting, Script.on(sitting.papers[name], {part: text})).parts[part]
        is_wrong = bool(is_settled and result and result.marks != typed.marks)
        if is_wrong or (is_settled and kind == "crossed out"):
            print(f"  {name} {part}: {kind} {text}, read as {result and result.typed}")
        for row in ["ticks"] if kind == "tick" else ["numbers", kind]:
            counts[row].update(all=1, settled=is_settled, wrong=is_wrong)
    print(f"{condition.name}: {condition.pages} pages, {lost} not placed")
    doubts = Counter(part.doubt for one in students.values() for part in one.parts.values())
    print(*(f"  {count} wait: {why}" for why, count in doubts.most_common() if why), sep="\n")
    for row, n in sorted(counts.items()):
        share, wrong = n["settled"] / n["all"], n["wrong"]
        print(f"  {row:14} {n['settled']:4} of {n['all']:4} settled, {share:6.1%}; wrong: {wrong}")


def baseline(pile: Path, boxes: list[Path]) -> None:
    """Renders the pages and runs the recogniser on bare pictures, on all cores."""
    recogniser, [file] = Recogniser(find_model(None, print)), scan_files([pile])
    assert isinstance(file, ScanFile)
    pictures = [np.asarray(cv2.imread(str(box), cv2.IMREAD_GRAYSCALE), np.uint8) for box in boxes]
    with ThreadPoolExecutor(threads()) as pool:
        read = pool.map(lambda picture: len(recogniser.chances(picture)), pictures)
        assert sum(1 for _ in file.scans()) and all(read)


def speed(folder: Path, listed: list[Case]) -> None:
    built, pile = build(folder, listed, PAGES, "speed"), folder / "pile.pdf"
    truth: Truth = {}
    copier.write_pile(filled(built, listed, Condition("", copier.copied, PAGES), truth), pile)
    count = sum(kind not in ("blank", "tick") for kind, _ in truth.values())
    boxes = [case.picture for case in Random(0).choices(listed, k=count)]
    times = []
    for work in (lambda: baseline(pile, boxes), lambda: examsmith.scan(built, pile)):
        start = time.perf_counter(), time.process_time()
        work()
        times.append(np.subtract((time.perf_counter(), time.process_time()), start))
    for name, alone, whole in zip(("elapsed", "processor"), *times, strict=True):
        print(f"{name}: {whole:.1f} s; baseline {alone:.1f} s; {whole / alone:.2f} times")


def memory(folder: Path, listed: list[Case]) -> None:
    for pages in map(int, os.environ.get("PILES", "300 3000").split()):
        built, pile = build(folder, listed, pages, f"memory-{pages}"), folder / "pile.pdf"
        copier.write_pile(filled(built, listed, Condition("", copier.copied, pages), {}), pile)
        with pikepdf.open(pile) as whole:
            size = f"{len(whole.pages)} pages in one PDF of {pile.stat().st_size / 1e6:.0f} MB"
        measured = run(EXAMSMITH, "scan", built, pile, may_report="too few page codes")
        print(f"{size}: peak {measured.megabytes:.0f} MB, in {measured.seconds:.0f} s")


CONDITIONS = (
    Condition("copier", copier.copied, PAGES),
    Condition("pencil", copier.copied, PAGES // 3, is_pencil=True),
    Condition("photo", copier.photographed, PAGES // 3),
    Condition("one-bit", copier.in_one_bit, PAGES // 3),
    Condition("crossed-out", copier.copied, PAGES // 3, crosses_out=True),
)
MEASURES: dict[str, Callable[[Path, list[Case]], None]] = {
    **{condition.name: partial(accuracy, condition) for condition in CONDITIONS},
    "speed": speed,
    "memory": memory,
}

if __name__ == "__main__":
    if len(sys.argv) < 2 or not MEASURES.keys() >= set(sys.argv[2:]):
        sys.exit(__doc__)
    for name in sys.argv[2:] or MEASURES:
        with TemporaryDirectory() as scratch:
            MEASURES[name](Path(scratch), cases(Path(sys.argv[1])))
