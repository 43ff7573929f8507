"""A kind of answer is known only in the `kinds/` folders, and a new one needs nothing else."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from examsmith.core.kinds import kinds
from examsmith.core.questions.shapes import FreeSpace, Holds, Line, LineTable, Ticks, TicksByRow

ROOT = Path(__file__).parents[1]
FOLDERS = ["core", "generator", "graders", "markbook", "scanning", "lms", "portal", "templates"]
NEW_KIND = Path(__file__).parent / "new_kind"

_NAME = rf"""["'](?:{"|".join(kinds())})["']"""
KNOWS_A_KIND = re.compile(
    "|".join(
        [
            rf"\b(?:{'|'.join(model.__name__ for model in kinds().values())})\b",
            rf"\bkinds(?:\.| import .*\b)(?:{'|'.join(kinds())})\b",
            rf"""["']kind["']: {_NAME}""",
            rf"kind\b\W* (?:[=!]==?|in|not in) [(\[{{]?{_NAME}",
            r"\bmatch [\w.]*\b(?:part|spec)\.kind\b",
            r"[gh][ea][ts]attr\((?:part|(?:\w+\.)*part\.spec),",
            # Keys that only one kind has.
            r"""(?<!class=)["'](?:pairs|unit_required|unit_credit)["']""",
        ]
    )
)


@pytest.mark.parametrize(
    "line",
    [
        "isinstance(part.spec, GridPart)",
        "from examsmith.graders.kinds.number import mark",
        "from examsmith.graders.kinds import GRADERS, text",
        'if part.kind != "open":',
        '{% if part.kind in ("match", "order") %}',
        'if (slot.dataset.kind === "grid") {',
        'return {"kind": "match"}',
        'getattr(part.spec, "options", ())',
    ],
)
def test_the_count_sees_each_way_of_knowing_a_kind(line):
    assert KNOWS_A_KIND.search(line)


def test_at_most_four_files_outside_kinds_folders_know_a_kind():
    paths = [
        path
        for folder in [*FOLDERS, "app"]
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".html", ".js", ".css", ".tex", ".typ")
        and "kinds" not in path.relative_to(ROOT).parts
    ]
    assert len(paths) > 200
    knowing = [path.name for path in paths if KNOWS_A_KIND.search(path.read_text("utf-8"))]
    assert len(knowing) <= 4, knowing


OPTIONS = {"A": "ash", "B": "beech", "C": "cedar"}
ROWS = TicksByRow(("up", "down"), ("x", "y"))


@pytest.mark.parametrize(
    ("shape", "filled", "typed", "words"),
    [
        (Line(Holds.NUMBER), {"": "12 N"}, "12 N", [("", ["12 N"])]),
        (Line(Holds.LETTERS, "ABC"), {"": "C ? A"}, "C ? A", [("", ["cedar", "ash"])]),
        (LineTable(("r", "s"), "ABC"), {"2": "B"}, "1? 2B", [("r", []), ("s", ["beech"])]),
        (Ticks("ABC", is_single=False), {"C": "1", "A": "1"}, "A C", [("", ["ash", "cedar"])]),
        (ROWS, {"1-2": "1"}, "01 00", [("up", ["y"]), ("down", [])]),
        (ROWS, {"1-1": "0"}, "00 00", [("up", []), ("down", [])]),
        (FreeSpace(), {"": "It slips."}, "It slips.", [("", ["It slips."])]),
    ],
)
def test_boxes_become_a_typed_answer_and_words(shape, filled, typed, words):
    assert shape.typed(filled) == typed
    assert filled.items() <= shape.filled(typed).items() and set(filled) <= set(shape.cells)
    assert shape.in_words(typed, OPTIONS) == words
    assert shape.typed({}) == "" and not shape.filled("")


def test_a_new_kind_needs_only_a_module_in_each_kinds_folder(tmp_path):
    """Uses a copy of the package, with those modules dropped in."""
    package = tmp_path / "site" / "examsmith"
    shutil.copytree(ROOT / "app", package)
    for folder in [*FOLDERS, "question_bank"]:
        shutil.copytree(ROOT / folder, package / folder)
    for module, folder in (("model", "core"), ("marking", "graders"), ("solution", "generator")):
        shutil.copy(NEW_KIND / f"{module}.py", package / folder / "kinds" / "parity.py")
    ran = subprocess.run(
        [sys.executable, "-m", "tests.new_kind.using"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": os.pathsep.join([str(package.parent), str(ROOT)])},
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert ran.returncode == 0, ran.stderr


def test_core_has_few_loose_modules():
    assert len(list((ROOT / "core").glob("*.py"))) <= 8
