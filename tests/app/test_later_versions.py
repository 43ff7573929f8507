"""A later version, with its new look, checks and bank, leaves built papers alone."""

import json
import shutil
from pathlib import Path

import pytest

from examsmith.core.errors import AuthorError
from examsmith.generator.loading import locations
from tests.using import edit, rows, run, snapshot, write

BUILD = "build shaft.yaml --seed 1 --out class"
STAMPS = Path("class/.examsmith-made.json")


def as_the_first_release_stamped():
    made = json.loads(STAMPS.read_bytes())["made"]
    old = {name: "0123456789abcdef0123" + " typst" * name.endswith(".pdf") for name in made}
    STAMPS.write_text(json.dumps({"url": "", "made": old | {"print.pdf": made["print.pdf"]}}))


def in_an_older_look():
    for name in ("papers/001.pdf", "tex/001.tex", "solutions/001.pdf"):
        with Path("class", name).open("ab") as file:
            file.write(b"% older\n")
    return snapshot("class")


@pytest.mark.parametrize("age", [as_the_first_release_stamped, STAMPS.unlink, lambda: None])
def test_a_paper_is_never_set_again(here, monkeypatch, age):
    run(f"{BUILD} --copies 1")
    age()
    before = in_an_older_look()
    monkeypatch.setattr("examsmith.generator.building.stamps.version", lambda _: "99")
    for flags in ("--copies 1 --no-pdf", "--copies 2"):
        run(f"{BUILD} {flags}")
    after = snapshot("class")
    assert all(after[name] == before[name] for name in ("papers/001.pdf", "tex/001.tex"))
    assert after["solutions/001.pdf"] != before["solutions/001.pdf"]
    assert "papers/002.pdf" in after


@pytest.mark.parametrize("flags", ["--url http://localhost:8000", ""])
def test_a_paper_that_is_no_longer_true_is_set_again(here, flags):
    run(f"{BUILD} --copies 1")
    as_the_first_release_stamped()
    before = in_an_older_look()
    if not flags:
        Path("class/exam.json").unlink()
        run(f"{BUILD} --copies 1 --no-pdf")
    run(f"{BUILD} --copies 1 {flags}")
    assert snapshot("class")["papers/001.pdf"] != before["papers/001.pdf"]


def test_a_new_check_only_warns_of_a_question_that_is_built(here, monkeypatch):
    run(f"{BUILD} --copies 1 --no-pdf")
    found = {("text",): AuthorError("a new fault", "mend it")}
    monkeypatch.setattr("examsmith.generator.checks.checker.trial_faults", lambda *_: found)
    assert "a new fault; mend it [already-built]" in run(f"{BUILD} --copies 2 --no-pdf").stderr
    edit("shaft.yaml", "F_C + F_E - Q", "F_E + F_C - Q")
    assert "a new fault" in run(f"{BUILD} --copies 2 --no-pdf", status=1).stderr


@pytest.mark.parametrize("exam", ["bank:shaft", "bank:exam", "own.yaml"])
def test_the_folder_keeps_its_copy_of_the_bank_until_forced(here, monkeypatch, exam):
    shutil.copytree(here, bank := here / "bank")
    monkeypatch.setattr(locations, "files", lambda _: bank)
    write("own.yaml", "title: Own\nquestions: ['bank:shaft', kinds.yaml]")
    build = f"build {exam} --no-pdf --out class"
    assert "newer" not in run(f"{build} --copies 1").stdout + run(f"{build} --copies 1").stdout
    paper, key = Path("class/tex/001.tex").read_bytes(), rows("class/key.csv")[0]
    edit("bank/shaft.yaml", "A pinion loads", "A gear loads")
    edit("bank/shaft.yaml", "F_C + F_E - Q", "F_C + F_E - 2 * Q")
    edit("bank/exam.yaml", "total: 20", "total: 40")
    assert "The bank has a newer version of" in run(f"{build} --copies 2").stdout
    assert (Path("class/tex/001.tex").read_bytes(), rows("class/key.csv")[0]) == (paper, key)
    assert "A pinion loads" in Path("class/tex/002.tex").read_text("utf-8")
    assert "newer" not in run(f"{build} --copies 2 --force").stdout
    assert "A gear loads" in Path("class/tex/001.tex").read_text("utf-8")
