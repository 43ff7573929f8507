"""Interruptions, full disks and locks leave every file whole, and the next run finishes the job."""

import errno
import shutil
import subprocess
import sys
from itertools import count
from pathlib import Path

import pytest

from examsmith.core.files import working_in
from tests.using import edit, rows, run, snapshot, write_rows

BUILD = "build exam.yaml --out class --jobs 1 --copies"
GRADE = "grade class typed.csv --feedback"
KILLED_AT_THE_SEVENTH_FILE = """
import os, pathlib, sys
from examsmith.cli import main
replace, turns = pathlib.Path.replace, iter(range(7))
pathlib.Path.replace = lambda *paths: os._exit(9) if next(turns) == 6 else replace(*paths)
main(sys.argv[1:])
"""


def visible(folder):
    """All but the lock and the record of what was made."""
    return {
        name: data
        for name, data in snapshot(folder).items()
        if not Path(name).name.startswith(".examsmith")
    }


def fail_each_write_in_turn(monkeypatch, command, error, said):
    before = visible("class")
    shutil.copytree("class", "start")
    run(command)
    after, replace = visible("class"), Path.replace
    for failing in count():
        shutil.rmtree("class")
        shutil.copytree("start", "class")
        turns = count()

        def faulty(source, target, failing=failing, turns=turns):
            if next(turns) >= failing:
                raise error
            return replace(source, target)

        with monkeypatch.context() as patch:
            patch.setattr(Path, "replace", faulty)
            result = run(command, status=None)
        if result.exit_code == 0:
            break
        assert result.exit_code == 1 and said in result.stderr
        now = visible("class")
        assert before.keys() <= now.keys()
        assert all(data in (before.get(name), after[name]) for name, data in now.items())
        run(command)
        finished = visible("class")
        assert {n for n in after if finished[n] != after[n]} <= {"results/changes.csv"}
    return failing


FAILURES = [
    (OSError(errno.ENOSPC, "full"), "the disk is full"),
    (PermissionError(errno.EACCES, "denied"), "close it in the spreadsheet"),
    (KeyboardInterrupt(), "Aborted"),
]


@pytest.mark.parametrize(("error", "said"), FAILURES)
def test_a_build_fails_at_any_point(here, monkeypatch, error, said):
    run(f"{BUILD} 1")
    edit("clutch_brake.yaml", "tolerance: 2%", "tolerance: 3%")
    assert fail_each_write_in_turn(monkeypatch, f"{BUILD} 2", error, said) > 12


@pytest.mark.parametrize(("error", "said"), FAILURES)
def test_a_grading_fails_at_any_point(here, monkeypatch, error, said):
    run(f"{BUILD} 2 --no-pdf")
    shutil.copy("class/key.csv", "typed.csv")
    run(GRADE)
    write_rows("typed.csv", [row | {"shaft.F_E": "1 or 2"} for row in rows("typed.csv")])
    assert fail_each_write_in_turn(monkeypatch, f"{GRADE} --void P", error, said) > 6


def test_a_killed_build_is_finished_with_the_same_values(here):
    killed = subprocess.run([sys.executable, "-c", KILLED_AT_THE_SEVENTH_FILE, *BUILD.split(), "3"])
    assert killed.returncode == 9
    drawn = rows("class/values.csv")
    run(f"{BUILD} 3")
    assert rows("class/values.csv") == drawn
    assert len(snapshot("class/papers")) == 3 and not list(here.rglob("*.examsmith-part"))


def test_a_damaged_paper_is_named(here):
    run(f"{BUILD} 1")
    (here / "class/papers/001.pdf").write_bytes(b"")
    assert "001.pdf: is damaged" in run(f"{BUILD} 2", status=1).stderr
    (here / "class/papers/001.pdf").unlink()
    run(f"{BUILD} 2")


def test_two_runs_in_one_folder(here):
    with working_in(here / "class"):
        assert "already working" in run(f"{BUILD} 1", status=1).stderr
    assert not (here / "class/exam.json").exists()
